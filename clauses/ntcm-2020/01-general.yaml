# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "1.1"
    kind: computed
    stage: design
    title: {es: Alcance, en: Scope}
    summary:
      es: Una obra nueva de piezas artificiales debe ser confinada o reforzada interiormente.
      en: New work in manufactured units must be confined or internally reinforced.
  - clause: "1.4"
    kind: computed
    stage: design
    title: {es: Otras piezas y modalidades de refuerzo, en: Other units and kinds of reinforcement}
    summary:
      es: Lo que la norma no cubre solo se acepta mediante los ensayes del apéndice A.
      en: What the norm does not cover is accepted only through the tests of appendix A.
  - clause: "1.5"
    kind: computed
    stage: design
    title: {es: Clasificación de las estructuras, en: Classification of structures}
    summary:
      es: Una estructura pequeña, baja y de uso ordinario es Tipo I; cualquier otra es Tipo II.
      en: A small, low structure in ordinary use is Type I, and any other is Type II.
