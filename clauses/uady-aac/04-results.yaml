# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "4"
    kind: informative
    stage: design
    title: {es: Resultados, en: Results}
    summary:
      es: Reúne lo medido.
      en: It gathers what was measured.
  - clause: "4.1"
    kind: informative
    stage: design
    title: {es: Propiedades mecánicas de los materiales, en: Mechanical properties of the materials}
    summary:
      es: Resistencias medias de bloques, concreto, acero y morteros.
      en: Mean strengths of the blocks, concrete, steel and mortars.
  - clause: "4.2"
    kind: informative
    stage: design
    title: {es: Ensaye de muros, en: Tests of the walls}
    summary:
      es: Cargas y desplazamientos de agrietamiento, máximos y últimos.
      en: Loads and displacements at cracking, at the peak and at the end.
