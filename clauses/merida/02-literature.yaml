# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "2"
    kind: informative
    stage: design
    title: {es: Revisión de la literatura, en: Review of the literature}
    summary:
      es: Reúne los ensayes de la Facultad de Ingeniería de la UADY.
      en: It gathers the tests of the UADY's Facultad de Ingeniería.
  - clause: "2.1"
    kind: informative
    stage: design
    title: {es: "Propiedades de piezas, morteros y concretos", en: "Properties of units, mortars and concretes"}
    summary:
      es: Ensayes de bloques, morteros y concreto de agregado calizo.
      en: Tests of blocks, mortars and concrete of limestone aggregate.
  - clause: "2.2"
    kind: informative
    stage: design
    title: {es: Propiedades de la mampostería, en: Properties of the masonry}
    summary:
      es: Ensayes de pilas, muretes y juntas.
      en: Tests of prisms, wallettes and joints.
  - clause: "2.3"
    kind: informative
    stage: design
    title: {es: Comportamiento de muros confinados, en: Behaviour of confined walls}
    summary:
      es: Agrupa los ensayes de muros completos.
      en: It groups the tests of whole walls.
  - clause: "2.3.1"
    kind: informative
    stage: design
    title: {es: Muros bajo cargas laterales, en: Walls under lateral load}
    summary:
      es: Ensayes cíclicos en el plano del muro.
      en: Cyclic tests in the plane of the wall.
  - clause: "2.3.2"
    kind: informative
    stage: design
    title: {es: Muros bajo cargas fuera del plano, en: Walls under out-of-plane load}
    summary:
      es: Ensayes con presión uniforme sobre el panel.
      en: Tests with a uniform pressure on the panel.
  - clause: "2.4"
    kind: informative
    stage: design
    title: {es: Conclusiones de la revisión, en: Conclusions of the review}
    summary:
      es: Resume lo que muestran los ensayes.
      en: It sums up what the tests show.
