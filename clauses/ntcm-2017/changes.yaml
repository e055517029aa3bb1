# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "5.4.3.2"
    kind: computed
    stage: design
    title: {es: Separación del refuerzo horizontal, en: Spacing of horizontal steel}
    summary:
      es: A no más de cuatro hiladas ni 450 mm.
      en: No more than four courses or 450 mm apart.
  - clause: "A.9.3"
    kind: computed
    stage: design
    title: {es: Cociente de resistencias, en: Ratio of strengths}
    summary:
      es: Por una errata, la máxima entre la de media distorsión límite es al menos 0.6, o 0.8 con refuerzo horizontal.
      en: By a misprint, the peak over the strength at half the drift limit is at least 0.6, or 0.8 with horizontal steel.
