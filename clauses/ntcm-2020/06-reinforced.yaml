# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "6"
    kind: informative
    stage: design
    title: {es: Mampostería reforzada interiormente, en: Internally reinforced masonry}
    summary:
      es: Muros con acero vertical y horizontal repartido en celdas y juntas.
      en: Walls with vertical and horizontal steel spread through cells and joints.
  - clause: "6.1"
    kind: informative
    stage: design
    title: {es: Alcance, en: Scope}
    summary:
      es: Un muro cuenta como reforzado si cumple de 6.1.1 a 6.1.9.
      en: A wall counts as reinforced if it meets 6.1.1 to 6.1.9.
  - clause: "6.1.1"
    kind: computed
    stage: design
    title: {es: Cuantías de refuerzo horizontal y vertical, en: Horizontal and vertical steel}
    summary:
      es: La cuantía de refuerzo por su fluencia debe ser de al menos 0.3 MPa en cada dirección y de 0.84 MPa entre las dos, sin contar el acero de los extremos.
      en: At least 0.3 MPa each way and 0.84 MPa together, without the end steel.
  - clause: "6.1.2"
    kind: informative
    stage: design
    title: {es: "Tamaño, colocación y separación del refuerzo", en: "Size, placing and spacing of the steel"}
    summary:
      es: Sus requisitos se suman a los de 3.3.
      en: Its requirements add to those of 3.3.
  - clause: "6.1.2.1"
    kind: computed
    stage: design
    title: {es: Refuerzo vertical, en: Vertical steel}
    summary:
      es: El refuerzo vertical debe separarse no más de seis veces el espesor del muro ni de 800 mm.
      en: No more than six thicknesses or 800 mm apart.
  - clause: "6.1.2.2"
    kind: informative
    stage: design
    title: {es: Refuerzo en los extremos, en: Steel at the edges}
    summary:
      es: Agrupa el refuerzo de los bordes verticales y horizontales.
      en: Groups the steel of the vertical and horizontal edges.
  - clause: "6.1.2.2.a"
    kind: computed
    stage: design
    about: [walls.system, walls.length, walls.x, walls.y, walls.angle, walls.direction,
      walls.end_steel, walls.openings]
    title: {es: Celdas extremas, en: End cells}
    summary:
      es: En los extremos, en las intersecciones y cada 3 m deben reforzarse dos celdas seguidas, con una barra del No. 3 o equivalente.
      en: Two cells in a row with a No. 3 bar or its equal, at ends, junctions and every 3 m.
  - clause: "6.1.2.2.b"
    kind: computed
    stage: design
    title: {es: Dalas, en: Bond beams}
    summary:
      es: Cada borde horizontal lleva una dala, o una losa de 100 mm, con barras y estribos mínimos.
      en: Each horizontal edge has a bond beam, or a 100 mm slab, with least bars and stirrups.
  - clause: "6.1.3"
    kind: computed
    stage: design
    about: [masonry.grout, masonry.cell_width, masonry.cell_area, walls.vertical_steel]
    title: {es: Mortero y concreto de relleno, en: Grout}
    summary:
      es: Las celdas reforzadas deben medir al menos 50 mm y 3000 mm², y colarse con relleno o con mortero de pega tipo I.
      en: Cells of at least 50 mm and 3000 mm², filled with grout or with type I bedding mortar.
  - clause: "6.1.4"
    kind: manual
    stage: design
    about: [ties, walls.horizontal_steel, walls.vertical_steel, walls.end_steel, walls.mesh,
      anchorages]
    title: {es: Anclaje del refuerzo, en: Anchorage of the steel}
    summary:
      es: Las barras horizontales y verticales se anclan según 3.3.6.
      en: Horizontal and vertical bars are anchored as 3.3.6 says.
  - clause: "6.1.5"
    kind: computed
    stage: design
    about: [walls.system, walls.length, walls.x, walls.y, walls.angle, walls.direction,
      walls.connectors]
    title: {es: Muros transversales, en: Cross walls}
    summary:
      es: Un muro de carga que llega a tope con otro debe unirse con conectores separados no más de 300 mm.
      en: A bearing wall that butts against another is tied with connectors, no more than 300 mm apart.
  - clause: "6.1.6"
    kind: computed
    stage: design
    about: [walls.system, walls.length, walls.x, walls.y, walls.angle, walls.direction,
      walls.openings]
    title: {es: Muros con aberturas, en: Walls with openings}
    summary:
      es: Debe reforzarse toda abertura de más de 600 mm en estructuras Tipo I, o de más de 400 mm en las Tipo II.
      en: Any opening over 600 mm in Type I, or 400 mm in Type II, is reinforced.
  - clause: "6.1.7"
    kind: computed
    stage: design
    title: {es: Espesor y relación altura a espesor, en: Thickness and height-to-thickness ratio}
    summary:
      es: Al menos 100 mm en Tipo I y 120 mm en Tipo II, con H/t hasta 25.
      en: At least 100 mm in Type I and 120 mm in Type II, with H/t up to 25.
  - clause: "6.1.8"
    kind: computed
    stage: design
    title: {es: Pretiles, en: Parapets}
    summary:
      es: Los pretiles deben llevar barras verticales como las de los extremos de un muro y, si exceden de 500 mm, refuerzo en su parte superior.
      en: They have vertical bars like those of the ends and, if over 500 mm, steel along the top.
  - clause: "6.1.9"
    kind: manual
    stage: site
    title: {es: Supervisión, en: Supervision}
    summary:
      es: La colocación del acero y el colado de las celdas se vigilan de forma continua.
      en: The placing of the steel and the filling of the cells are watched throughout.
  - clause: "6.2"
    kind: manual
    stage: design
    unless: analysed_here
    look_in: calculation
    about: [walls.loads, combinations]
    title: {es: Fuerzas y momentos de diseño, en: Design forces and moments}
    summary:
      es: Vienen del análisis del capítulo 3, con factores de carga, e incluyen la flexión fuera del plano si la hay.
      en: They come from the analysis of chapter 3, factored, and include any out-of-plane flexure.
  - clause: "6.3"
    kind: informative
    stage: design
    title: {es: Compresión y flexocompresión en el plano, en: Compression and in-plane flexure}
    summary:
      es: Agrupa las resistencias a carga axial y a momento.
      en: Groups the strengths under axial load and moment.
  - clause: "6.3.1"
    kind: computed
    stage: design
    title: {es: Resistencia a compresión, en: Strength in compression}
    summary:
      es: La carga axial no debe exceder la resistente, a la que el acero vertical añade hasta un cuarto de lo que resiste la mampostería.
      en: The vertical steel adds up to a quarter of what the masonry carries.
  - clause: "6.3.2"
    kind: informative
    stage: design
    title: {es: Resistencia a flexocompresión en el plano, en: Strength in in-plane flexure}
    summary:
      es: Hay un método general y uno optativo.
      en: There is a general method and an optional one.
  - clause: "6.3.2.1"
    kind: computed
    stage: design
    title: {es: Método general, en: General method}
    summary:
      es: Equilibrio de la sección con las hipótesis de 3.1.6.
      en: Equilibrium of the section under the hypotheses of 3.1.6.
  - clause: "6.3.2.2"
    kind: computed
    stage: design
    title: {es: Método optativo, en: Optional method}
    summary:
      es: Diagrama de interacción de tramos rectos, para acero simétrico en los extremos.
      en: An interaction diagram of straight lines, for symmetric steel at the ends.
  - clause: "6.4"
    kind: informative
    stage: design
    title: {es: Resistencia a cargas laterales, en: Strength under lateral load}
    summary:
      es: Agrupa los incisos de fuerza cortante.
      en: Groups the clauses on shear.
  - clause: "6.4.1"
    kind: computed
    stage: design
    title: {es: Consideraciones generales, en: General}
    summary:
      es: La fuerza cortante de diseño no debe exceder la que resiste la mampostería más la que resiste el refuerzo horizontal.
      en: The strength is the masonry's plus the horizontal steel's.
  - clause: "6.4.2"
    kind: computed
    stage: design
    look_in: calculation
    about: [walls.loads]
    title: {es: Cortante resistido por la mampostería, en: Shear carried by the masonry}
    summary:
      es: Crece con la compresión y con la longitud relativa del muro, y es nulo en tensión.
      en: It grows with compression and with the wall's relative length, and is nil in tension.
  - clause: "6.4.3"
    kind: informative
    stage: design
    title: {es: Cortante resistido por el refuerzo horizontal, en: Shear carried by horizontal steel}
    summary:
      es: Agrupa los incisos del acero en las juntas.
      en: Groups the clauses on steel in the joints.
  - clause: "6.4.3.1"
    kind: computed
    stage: design
    about: [walls.horizontal_steel]
    title: {es: Tipos de acero, en: Kinds of steel}
    summary:
      es: Barras o alambres corrugados continuos, sin escalerilla, con fluencia de diseño hasta 600 MPa.
      en: Continuous deformed bar or wire, no welded ladder, with a design yield up to 600 MPa.
  - clause: "6.4.3.2"
    kind: computed
    stage: design
    title: {es: Separación del refuerzo horizontal, en: Spacing of horizontal steel}
    summary:
      es: A no más de seis hiladas ni 450 mm.
      en: No more than six courses or 450 mm apart.
  - clause: "6.4.3.3"
    kind: computed
    stage: design
    title: {es: Factor de área neta del muro, en: Net-area factor of the wall}
    summary:
      es: El área neta es la parte del área bruta que queda al descontar las celdas vacías.
      en: The share of the gross area left when the empty cells are taken out.
  - clause: "6.4.3.4"
    kind: computed
    stage: design
    title: {es: Cuantías mínima y máxima, en: Least and greatest steel}
    summary:
      es: Desde 0.3 MPa hasta lo que admiten la mampostería y la junta.
      en: From 0.3 MPa up to what the masonry and the joint can take.
  - clause: "6.4.3.5"
    kind: computed
    stage: design
    title: {es: Diseño del refuerzo horizontal, en: Design of horizontal steel}
    summary:
      es: Su aporte es su fuerza de fluencia por un factor de eficiencia.
      en: It adds its yield force times an efficiency factor.
  - clause: "6.4.3.5.a"
    kind: computed
    stage: design
    title: {es: Eficiencia con compresión, en: Efficiency in compression}
    summary:
      es: Depende de la relación de aspecto, la cuantía y la resistencia de la mampostería.
      en: It depends on the aspect ratio, the amount of steel and the masonry's strength.
  - clause: "6.4.3.5.b"
    kind: computed
    stage: design
    title: {es: Eficiencia con tensión, en: Efficiency in tension}
    summary:
      es: Depende solo de la cuantía y de la resistencia de la mampostería.
      en: It depends only on the amount of steel and the masonry's strength.
  - clause: "6.4.4"
    kind: computed
    stage: design
    title: {es: Procedimiento optativo para Tipo I, en: Optional procedure for Type I}
    summary:
      es: Un cálculo más simple del cortante, solo para estructuras Tipo I.
      en: A simpler calculation of shear, for Type I structures only.
  - clause: "6.4.4.1"
    kind: computed
    stage: design
    title: {es: Cortante de la mampostería en Tipo I, en: Masonry's shear in Type I}
    summary:
      es: Como en 6.4.2, sin el factor por relación de aspecto.
      en: As in 6.4.2, without the aspect-ratio factor.
  - clause: "6.4.4.2"
    kind: computed
    stage: design
    title: {es: Cortante del refuerzo horizontal en Tipo I, en: Horizontal steel's shear in Type I}
    summary:
      es: Usa una eficiencia que no depende de la carga.
      en: Uses an efficiency that does not depend on the load.
