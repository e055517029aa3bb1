# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "D.7"
    kind: informative
    stage: design
    title: {es: Análisis del edificio, en: Analysis of the building}
    summary:
      es: Si el proyecto da sus losas, Dictamen calcula las fuerzas y las coteja con lo declarado.
      en: Where the project gives its slabs, Dictamen works out the forces and holds what is declared against them.
  - clause: "D.7.1"
    kind: manual
    stage: design
    look_in: drawings
    about: [storeys, slabs, beams, point_loads, line_loads, placed_ties, combinations, seismic, wind, walls.x1, walls.y1, walls.x2, walls.y2,
      walls.x, walls.y, walls.length, walls.system, walls.finish, masonry.unit_weight]
    title: {es: Modelo del edificio, en: Model of the building}
    summary:
      es: Toda carga llega al suelo, cada piso es un cuerpo rígido, y el modelo es el de los planos.
      en: Every load reaches the ground, each floor is a rigid body, and the model is that of the drawings.
  - clause: "D.7.2"
    kind: computed
    stage: design
    title: {es: Datos declarados contra la planta, en: Declared values against the plan}
    summary:
      es: Un valor declarado rige, pero no contradice al que dan los muros, las losas y los castillos.
      en: A declared value governs, but does not contradict what the walls, slabs and tie columns give.
  - clause: "D.7.3"
    kind: computed
    stage: design
    title: {es: Fuerzas declaradas contra las calculadas, en: Declared forces against those worked out}
    summary:
      es: Ningún total de entrepiso es más de 10 % menor que el calculado, ni más de 25 % menor la fuerza de un muro que con ella no cumpliría.
      en: No storey's total is over 10 % below Dictamen's, and no force is over 25 % below on a wall that would fail under Dictamen's.
  - clause: "D.7.5"
    kind: computed
    stage: design
    title: {es: Datos del análisis, en: Inputs of the analysis}
    summary:
      es: Las cargas, los factores, las presiones y el agrietamiento son los que puede tener un edificio real.
      en: The loads, factors, pressures and cracking are such as a real building can have.
