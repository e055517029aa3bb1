# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "5.4.3.2"
    kind: computed
    stage: design
    title: {es: Separación del refuerzo horizontal, en: Spacing of horizontal steel}
    summary:
      es: A no más de cuatro hiladas ni 450 mm.
      en: No more than four courses or 450 mm apart.
