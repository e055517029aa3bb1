# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "10"
    kind: informative
    stage: site
    title: {es: Inspección y control de obra, en: Inspection and site control}
    summary:
      es: Qué se inspecciona, qué se muestrea y cuándo se acepta.
      en: What is inspected, what is sampled and when it is accepted.
  - clause: "10.1"
    kind: informative
    stage: site
    title: {es: Inspección, en: Inspection}
    summary:
      es: La hace el director responsable de obra.
      en: The director of works carries it out.
  - clause: "10.1.1"
    kind: manual
    stage: site
    title: {es: Antes de construir los muros, en: Before the walls are built}
    summary:
      es: Se revisan la cimentación y el anclaje y la posición del acero vertical.
      en: The foundation is checked, with the anchorage and position of the vertical steel.
  - clause: "10.1.2"
    kind: informative
    stage: site
    title: {es: Durante la construcción, en: During construction}
    summary:
      es: Lista de lo que se inspecciona en los muros.
      en: The list of what is inspected in the walls.
  - clause: "10.1.2.a"
    kind: manual
    stage: site
    title: {es: Piezas especificadas, en: Specified units}
    summary:
      es: Llegan las piezas que piden los planos.
      en: The units delivered are those on the drawings.
  - clause: "10.1.2.b"
    kind: computed
    stage: site
    title: {es: Remojo, en: Soaking}
    summary:
      es: La arcilla pasa 2 h en agua.
      en: Clay spends 2 h in water.
  - clause: "10.1.2.c"
    kind: manual
    stage: site
    title: {es: Piezas de concreto, en: Concrete units}
    summary:
      es: Están secas y solo se rocían al asentarlas.
      en: They are dry, and only sprinkled as they are laid.
  - clause: "10.1.2.d"
    kind: manual
    stage: site
    title: {es: Piezas limpias, en: Clean units}
    summary:
      es: Nada en ellas estorba la adherencia.
      en: Nothing on them hinders the bond.
  - clause: "10.1.2.e"
    kind: manual
    stage: site
    title: {es: Barras especificadas, en: Specified bars}
    summary:
      es: El acero es el de los planos.
      en: The steel is that on the drawings.
  - clause: "10.1.2.f"
    kind: manual
    stage: site
    title: {es: Aparejo, en: Bond}
    summary:
      es: Las hiladas van cuatrapeadas.
      en: The courses are in running bond.
  - clause: "10.1.2.g"
    kind: manual
    stage: site
    title: {es: Bordes del muro, en: Edges of the wall}
    summary:
      es: Hay dentado, conectores o acero contra cada castillo externo.
      en: There is toothing, connectors or steel against each outer tie column.
  - clause: "10.1.2.h"
    kind: manual
    stage: site
    title: {es: Acero limpio y fijo, en: 'Clean, fixed steel'}
    summary:
      es: Las barras verticales están limpias y no se mueven al colar.
      en: Vertical bars are clean and do not move during casting.
  - clause: "10.1.2.i"
    kind: manual
    stage: site
    title: {es: Refuerzo horizontal, en: Horizontal steel}
    summary:
      es: Es de una pieza y termina en ganchos en escuadra.
      en: It is in one piece and ends in square hooks.
  - clause: "10.1.2.j"
    kind: manual
    stage: site
    title: {es: Fabricación del mortero, en: Making the mortar}
    summary:
      es: Se dosifica y no toca el suelo.
      en: It is measured out and kept off the ground.
  - clause: "10.1.2.k"
    kind: manual
    stage: site
    title: {es: Altura de relleno, en: Height of grouting}
    summary:
      es: Los tramos son los de planos.
      en: The lifts are those on the drawings.
  - clause: "10.1.2.l"
    kind: manual
    stage: site
    title: {es: Juntas llenas, en: Full joints}
    summary:
      es: No queda ninguna junta con huecos.
      en: No joint is left with voids.
  - clause: "10.1.2.m"
    kind: computed
    stage: site
    title: {es: Penetración del mortero, en: Penetration of the mortar}
    summary:
      es: Entra en las perforaciones lo que dicen los planos, y 10 mm al menos.
      en: It enters the perforations as far as the drawings say, and 10 mm at least.
  - clause: "10.1.2.n"
    kind: computed
    stage: site
    title: {es: Espesor de juntas, en: Thickness of joints}
    summary:
      es: Ninguna es más gruesa que en planos.
      en: None is thicker than on the drawings.
  - clause: "10.1.2.o"
    kind: computed
    stage: site
    title: {es: Desplomo, en: Plumb}
    summary:
      es: Se mide contra 0.004 H y 15 mm.
      en: It is measured against 0.004 H and 15 mm.
  - clause: "10.1.2.p"
    kind: manual
    stage: site
    title: {es: Castillos internos, en: Internal tie columns}
    summary:
      es: Quedan llenos, sin oquedades.
      en: They are full, with no voids.
  - clause: "10.1.2.q"
    kind: manual
    stage: site
    title: {es: Piezas huecas intercaladas, en: Hollow units among others}
    summary:
      es: En un muro multiperforado quedan rellenas.
      en: In a multiperforated wall they are grouted.
  - clause: "10.1.2.r"
    kind: manual
    stage: site
    title: {es: Anclaje de la malla, en: Fixing of the mesh}
    summary:
      es: Los conectores están firmes y a la separación de planos.
      en: The fasteners are firm and spaced as on the drawings.
  - clause: "10.1.2.s"
    kind: manual
    stage: site
    title: {es: Muros a tope, en: Butting walls}
    summary:
      es: Los muros de carga se conectan con los que encuentran.
      en: Bearing walls are connected to those that they meet.
  - clause: "10.1.2.t"
    kind: manual
    stage: site
    title: {es: Aberturas, en: Openings}
    summary:
      es: Tienen el refuerzo que marcan los planos.
      en: They have the framing that the drawings show.
  - clause: "10.1.2.u"
    kind: manual
    stage: site
    title: {es: Pretiles, en: Parapets}
    summary:
      es: Están confinados o reforzados.
      en: They are confined or reinforced.
  - clause: "10.2"
    kind: informative
    stage: site
    title: {es: Control de obra, en: Site control}
    summary:
      es: Muestreo y aceptación de los materiales.
      en: Sampling and acceptance of the materials.
  - clause: "10.2.1"
    kind: computed
    stage: site
    title: {es: Alcance, en: Scope}
    summary:
      es: Se pide a cada edificio y constructor, salvo en estructuras Tipo I.
      en: It is asked of each building and builder, except in Type I structures.
  - clause: "10.2.2"
    kind: manual
    stage: site
    title: {es: Muestreo y ensayes, en: Sampling and tests}
    summary:
      es: Las probetas se ensayan a 28 días en un laboratorio acreditado.
      en: Specimens are tested at 28 days in an accredited laboratory.
  - clause: "10.2.2.1"
    kind: computed
    stage: site
    title: {es: Mortero de pega, en: Bedding mortar}
    summary:
      es: Seis muestras de tres cubos por cada 3000 m² de muro, dos de los niveles bajos.
      en: Six samples of three cubes for each 3000 m² of wall, two from the lowest storeys.
  - clause: "10.2.2.2"
    kind: computed
    stage: site
    title: {es: Relleno, en: Grout}
    summary:
      es: Tres muestras de tres probetas por cada 3000 m², una de los niveles bajos.
      en: Three samples of three specimens for each 3000 m², one from the lowest storeys.
  - clause: "10.2.2.3"
    kind: computed
    stage: site
    title: {es: Mampostería, en: Masonry}
    summary:
      es: Tres muestras de pila y murete por cada 3000 m² y tipo de pieza.
      en: Three samples of a prism and a wallette for each 3000 m² and type of unit.
  - clause: "10.2.2.4"
    kind: manual
    stage: site
    title: {es: Control de la penetración, en: Control of the penetration}
    summary:
      es: Se comprueba en los niveles bajos con uno de dos métodos.
      en: It is checked on the lowest storeys by one of two methods.
  - clause: "10.2.2.4.a"
    kind: informative
    stage: site
    title: {es: Por extracción, en: By removal}
    summary:
      es: Se saca una pieza y se mide el mortero.
      en: A unit is taken out and the mortar is measured.
  - clause: "10.2.2.4.b"
    kind: informative
    stage: site
    title: {es: Por consumo, en: By consumption}
    summary:
      es: Se lleva la cuenta del mortero gastado.
      en: The mortar used is counted.
  - clause: "10.2.3"
    kind: informative
    stage: site
    title: {es: Criterio de aceptación, en: Acceptance}
    summary:
      es: Cuándo se dan por buenos los ensayes de obra.
      en: When the site tests are taken as good.
  - clause: "10.2.3.1"
    kind: computed
    stage: site
    title: {es: Morteros y mampostería, en: Mortars and masonry}
    summary:
      es: La media reducida por su dispersión debe alcanzar la resistencia de diseño.
      en: The mean, reduced for its scatter, must reach the design strength.
  - clause: "10.2.3.2"
    kind: computed
    stage: site
    title: {es: Penetración del mortero, en: Penetration of the mortar}
    summary:
      es: Se aceptan 10 mm de media, o un consumo de 0.8 a 1.2 veces el previsto.
      en: A mean of 10 mm is accepted, or 0.8 to 1.2 times the planned consumption.
  - clause: "10.3"
    kind: manual
    stage: site
    title: {es: Obras de rehabilitación, en: Rehabilitation works}
    summary:
      es: Además se ensayan los materiales nuevos y se comprueban los conectores.
      en: The new materials are tested too, and the connectors are proved.
