# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "5"
    kind: informative
    stage: design
    title: {es: Mampostería confinada, en: Confined masonry}
    summary:
      es: Muros enmarcados por castillos y dalas.
      en: Walls framed by tie columns and bond beams.
  - clause: "5.1"
    kind: computed
    stage: design
    title: {es: Alcance, en: Scope}
    summary:
      es: Un muro cuenta como confinado si cumple de 5.1.1 a 5.1.4.
      en: A wall counts as confined if it meets 5.1.1 to 5.1.4.
  - clause: "5.1.1"
    kind: computed
    stage: design
    title: {es: Castillos y dalas, en: Tie columns and bond beams}
    summary:
      es: Dónde van, qué tamaño tienen y cómo se arman.
      en: Where they go, their size and their steel.
  - clause: "5.1.1.a"
    kind: computed
    stage: design
    about: [walls.system, walls.length, walls.x, walls.y, walls.angle, walls.direction,
      walls.tie_column_spacing, walls.inner_tie_columns, walls.openings]
    title: {es: Ubicación de los castillos, en: Places of tie columns}
    summary:
      es: Debe haber castillos en los extremos y las intersecciones de los muros, y a no más de 1.5H ni de 4 m; en pretiles, a no más de 4 m.
      en: At ends and junctions, and no further apart than 1.5H or 4 m; in parapets, 4 m.
  - clause: "5.1.1.b"
    kind: computed
    stage: design
    about: [walls.system, walls.bond_beam, walls.bond_beam_spacing, walls.height, floors]
    title: {es: Ubicación de las dalas, en: Places of bond beams}
    summary:
      es: Debe haber una dala, o una losa de 100 mm, en cada borde horizontal del muro; dalas a no más de 3 m; y una sobre los pretiles de más de 500 mm.
      en: At each horizontal edge, or in a 100 mm slab; every 3 m; and on parapets over 500 mm.
  - clause: "5.1.1.c"
    kind: computed
    stage: design
    title: {es: Dimensiones mínimas, en: Least sizes}
    summary:
      es: Ningún lado de un castillo o una dala debe ser menor que el espesor del muro, y el castillo debe medir al menos 150 mm a lo largo del muro.
      en: No side less than the wall's thickness, and 150 mm of tie column along the wall.
  - clause: "5.1.1.d"
    kind: computed
    stage: design
    title: {es: Concreto, en: Concrete}
    summary:
      es: El concreto de castillos y dalas debe resistir al menos 15 MPa (150 kgf/cm²).
      en: At least 15 MPa (150 kgf/cm²).
  - clause: "5.1.1.e"
    kind: computed
    stage: design
    look_in: calculation
    about: [ties, walls.tie_column, walls.bond_beam, walls.loads, walls.length, walls.height]
    title: {es: Refuerzo longitudinal, en: Longitudinal steel}
    summary:
      es: Los castillos y las dalas deben tener cuatro barras o más, con un área mínima, capaces de tomar las fuerzas del puntal de compresión.
      en: Four bars or more, with a least area, able to carry the strut's forces.
  - clause: "5.1.1.f"
    kind: manual
    stage: design
    about: [ties, anchorages]
    title: {es: Anclaje del refuerzo longitudinal, en: Anchorage of the longitudinal steel}
    summary:
      es: Las barras se anclan de modo que puedan fluir.
      en: The bars are anchored so that they can yield.
  - clause: "5.1.1.g"
    kind: computed
    stage: design
    title: {es: Estribos, en: Stirrups}
    summary:
      es: Los estribos deben ser cerrados, tener un área mínima y separarse no más de 1.5 veces el espesor del muro ni de 200 mm.
      en: Closed, with a least area, and no further apart than 1.5t or 200 mm.
  - clause: "5.1.1.h"
    kind: computed
    stage: design
    title: {es: Estribos en los extremos de castillos, en: Stirrups at the ends of tie columns}
    summary:
      es: En estructuras Tipo II, los estribos de los extremos del castillo se separan no más de medio peralte, en una longitud de al menos H/6 y 400 mm.
      en: In Type II they close up to half the depth, over at least H/6 and 400 mm.
  - clause: "5.1.1.i"
    kind: informative
    stage: design
    title: {es: Estribos de vuelta y un cuarto, en: Stirrups of a turn and a quarter}
    summary:
      es: Se permiten en castillos para facilitar el colado.
      en: They are allowed in tie columns to ease the pour.
  - clause: "5.1.2"
    kind: computed
    stage: design
    title: {es: Muros con castillos internos, en: Walls with internal tie columns}
    summary:
      es: Los castillos internos requieren un muro de 200 mm, y estribos más juntos en sus extremos en cualquier tipo de estructura.
      en: They need a 200 mm wall, and close stirrups at the ends in either structure type.
  - clause: "5.1.3"
    kind: computed
    stage: design
    about: [walls.system, walls.length, walls.x, walls.y, walls.angle, walls.direction,
      walls.openings]
    title: {es: Muros con aberturas, en: Walls with openings}
    summary:
      es: Debe confinarse toda abertura de más de 400 mm en estructuras Tipo I, o de más de 600 mm en las Tipo II.
      en: Any opening over 400 mm in Type I, or 600 mm in Type II, is confined.
  - clause: "5.1.4"
    kind: computed
    stage: design
    title: {es: Espesor y relación altura a espesor, en: Thickness and height-to-thickness ratio}
    summary:
      es: El espesor del muro debe ser de al menos 100 mm en estructuras Tipo I y de 120 mm en las Tipo II, y la relación H/t no debe exceder de 25.
      en: At least 100 mm in Type I and 120 mm in Type II, with H/t up to 25.
  - clause: "5.2"
    kind: manual
    stage: design
    unless: analysed_here
    look_in: calculation
    about: [walls.loads, combinations]
    title: {es: Fuerzas y momentos de diseño, en: Design forces and moments}
    summary:
      es: Vienen del análisis del capítulo 3, con factores de carga, e incluyen la flexión fuera del plano si la hay.
      en: They come from the analysis of chapter 3, factored, and include any out-of-plane flexure.
  - clause: "5.3"
    kind: informative
    stage: design
    title: {es: Compresión y flexocompresión en el plano, en: Compression and in-plane flexure}
    summary:
      es: Agrupa las resistencias a carga axial y a momento.
      en: Groups the strengths under axial load and moment.
  - clause: "5.3.1"
    kind: computed
    stage: design
    title: {es: Resistencia a compresión, en: Strength in compression}
    summary:
      es: La carga axial no debe exceder la que resisten la mampostería y el acero de los castillos, reducida por esbeltez.
      en: Adds the masonry and the tie columns' steel, and reduces for slenderness.
  - clause: "5.3.2"
    kind: informative
    stage: design
    title: {es: Resistencia a flexocompresión en el plano, en: Strength in in-plane flexure}
    summary:
      es: Hay un método general y uno optativo.
      en: There is a general method and an optional one.
  - clause: "5.3.2.1"
    kind: computed
    stage: design
    title: {es: Método general, en: General method}
    summary:
      es: El momento resistente se obtiene del equilibrio de la sección, con las hipótesis de 3.1.6.
      en: Equilibrium of the section under the hypotheses of 3.1.6.
  - clause: "5.3.2.2"
    kind: computed
    stage: design
    title: {es: Método optativo, en: Optional method}
    summary:
      es: Con acero simétrico en los extremos, el momento resistente puede tomarse de un diagrama de interacción de tramos rectos.
      en: An interaction diagram of straight lines, for symmetric steel at the ends.
  - clause: "5.4"
    kind: informative
    stage: design
    title: {es: Resistencia a cargas laterales, en: Strength under lateral load}
    summary:
      es: Agrupa los incisos de fuerza cortante.
      en: Groups the clauses on shear.
  - clause: "5.4.1"
    kind: computed
    stage: design
    title: {es: Consideraciones generales, en: General}
    summary:
      es: La fuerza cortante de diseño no debe exceder la que resiste la mampostería más la que resiste el refuerzo horizontal o la malla.
      en: The design shear must not exceed the masonry's strength plus that of the horizontal steel or mesh.
  - clause: "5.4.2"
    kind: computed
    stage: design
    look_in: calculation
    about: [walls.loads]
    title: {es: Cortante resistido por la mampostería, en: Shear carried by the masonry}
    summary:
      es: El cortante que resiste la mampostería crece con la compresión y con la longitud relativa del muro, y es nulo en tensión.
      en: It grows with compression and with the wall's relative length, and is nil in tension.
  - clause: "5.4.3"
    kind: informative
    stage: design
    title: {es: Cortante resistido por el refuerzo horizontal, en: Shear carried by horizontal steel}
    summary:
      es: Agrupa los incisos del acero en las juntas.
      en: Groups the clauses on steel in the joints.
  - clause: "5.4.3.1"
    kind: computed
    stage: design
    about: [walls.horizontal_steel]
    title: {es: Tipos de acero, en: Kinds of steel}
    summary:
      es: El refuerzo horizontal debe ser de barras o alambres corrugados continuos, sin escalerilla, con fluencia de diseño de hasta 600 MPa.
      en: Continuous deformed bar or wire, no welded ladder, with a design yield up to 600 MPa.
  - clause: "5.4.3.2"
    kind: computed
    stage: design
    title: {es: Separación del refuerzo horizontal, en: Spacing of horizontal steel}
    summary:
      es: El refuerzo horizontal debe separarse no más de seis hiladas ni de 450 mm.
      en: No more than six courses or 450 mm apart.
  - clause: "5.4.3.3"
    kind: computed
    stage: design
    title: {es: Cuantías mínima y máxima, en: Least and greatest steel}
    summary:
      es: La cuantía de refuerzo horizontal por su fluencia debe ser de al menos 0.3 MPa, sin exceder lo que admiten la mampostería y la junta.
      en: From 0.3 MPa up to what the masonry and the joint can take.
  - clause: "5.4.3.4"
    kind: computed
    stage: design
    title: {es: Diseño del refuerzo horizontal, en: Design of horizontal steel}
    summary:
      es: El refuerzo horizontal aporta su fuerza de fluencia, multiplicada por un factor de eficiencia.
      en: It adds its yield force times an efficiency factor.
  - clause: "5.4.3.4.a"
    kind: computed
    stage: design
    title: {es: Eficiencia con compresión, en: Efficiency in compression}
    summary:
      es: Depende de la relación de aspecto, la cuantía y la resistencia de la mampostería.
      en: It depends on the aspect ratio, the amount of steel and the masonry's strength.
  - clause: "5.4.3.4.b"
    kind: computed
    stage: design
    title: {es: Eficiencia con tensión, en: Efficiency in tension}
    summary:
      es: Depende solo de la cuantía y de la resistencia de la mampostería.
      en: It depends only on the amount of steel and the masonry's strength.
  - clause: "5.4.4"
    kind: informative
    stage: design
    title: {es: Cortante resistido por malla de alambre soldado, en: Shear carried by welded wire mesh}
    summary:
      es: Agrupa los incisos de la malla recubierta de mortero.
      en: Groups the clauses on mesh coated with mortar.
  - clause: "5.4.4.1"
    kind: computed
    stage: design
    title: {es: Tipo de malla y de mortero, en: Kind of mesh and mortar}
    summary:
      es: La malla debe tener igual acero en ambas direcciones y fluencia de diseño de hasta 500 MPa, y recubrirse con 15 mm de mortero tipo I.
      en: The same steel both ways, a design yield up to 500 MPa, and 15 mm of type I mortar.
  - clause: "5.4.4.2"
    kind: computed
    stage: design
    title: {es: Cuantías mínima y máxima de la malla, en: Least and greatest steel in a mesh}
    summary:
      es: La cuantía de la malla es la de sus alambres horizontales, y debe quedar dentro de los límites de 5.4.3.3.
      en: The horizontal wires count, within the limits of 5.4.3.3.
  - clause: "5.4.4.3"
    kind: computed
    stage: design
    title: {es: Diseño de la malla, en: Design of the mesh}
    summary:
      es: Como el refuerzo horizontal, con eficiencia parcial de 0.5 y sin contar el mortero.
      en: As for horizontal steel, with a partial efficiency of 0.5 and nothing for the mortar.
  - clause: "5.4.5"
    kind: computed
    stage: design
    title: {es: Procedimiento optativo para Tipo I, en: Optional procedure for Type I}
    summary:
      es: Solo en estructuras Tipo I puede usarse el procedimiento optativo, más simple, para el cortante.
      en: A simpler calculation of shear, for Type I structures only.
  - clause: "5.4.5.1"
    kind: computed
    stage: design
    title: {es: Cortante de la mampostería en Tipo I, en: Masonry's shear in Type I}
    summary:
      es: Como en 5.4.2, sin el factor por relación de aspecto.
      en: As in 5.4.2, without the aspect-ratio factor.
  - clause: "5.4.5.2"
    kind: computed
    stage: design
    title: {es: Cortante del refuerzo horizontal en Tipo I, en: Horizontal steel's shear in Type I}
    summary:
      es: Usa una eficiencia que no depende de la carga.
      en: Uses an efficiency that does not depend on the load.
  - clause: "5.4.5.3"
    kind: computed
    stage: design
    title: {es: Cortante de la malla en Tipo I, en: Mesh's shear in Type I}
    summary:
      es: Como en 5.4.5.2, con eficiencia parcial de 0.5.
      en: As in 5.4.5.2, with a partial efficiency of 0.5.
