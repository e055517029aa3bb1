format:
  type: integer
  required: true
  label: {es: Versión del formato, en: Format version}
  aliases: [formato]
name:
  type: text
  required: true
  label: {es: Nombre del proyecto, en: Project name}
  aliases: [nombre, proyecto, obra, project]
units:
  type: choice
  required: true
  label: {es: Sistema de unidades, en: Unit system}
  aliases: [unidades]
  choices:
    mks: {es: "kgf, cm", en: "kgf, cm"}
    si: {es: "N, mm, MPa", en: "N, mm, MPa"}
description: {type: text, label: {es: Descripción, en: Description}}

building:
  type: object
  label: {es: Edificio, en: Building}
  fields:
    storeys:
      type: integer
      label: {es: Número de niveles, en: Number of storeys}
      aliases: [niveles, pisos, storeys, stories]
      plausible: [1, 25]
      help: {es: Incluye los de estacionamiento., en: Parking levels count.}
    floor_area:
      type: floor_area
      label: {es: Superficie construida, en: Floor area}
      aliases: [área construida, superficie construida, floor area]
      plausible: [4 m2, 100000 m2]
    use:
      type: choice
      label: {es: Uso, en: Use}
      aliases: [uso, use]
      choices:
        single_family: {es: unifamiliar, en: single family}
        multi_family: {es: plurifamiliar, en: multi-family}
        services: {es: servicios, en: services}
        industry: {es: industria, en: industry}
        infrastructure: {es: infraestructura, en: infrastructure}
        agricultural: {es: "agrícola, pecuario o forestal", en: "farming or forestry"}
        other: {es: otro, en: other}
    group:
      type: choice
      label: {es: Grupo, en: Group}
      aliases: [grupo, group]
      help: {es: Según la norma de diseño por sismo., en: As the seismic design norm classifies it.}
      choices: {A: {es: A, en: A}, B: {es: B, en: B}}
    dwellings:
      type: integer
      range: nonnegative
      label: {es: Viviendas en el predio, en: Dwellings on the lot}
      aliases: [viviendas, dwellings]
    existing:
      type: boolean
      label: {es: Es existente, en: Already built}
      aliases: [existente, existing]

masonry:
  type: list
  key: id
  label: {es: Mamposterías, en: Masonry}
  singular: {es: Mampostería, en: Masonry}
  aliases: [materiales, materials]
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    unit:
      type: choice
      label: {es: Pieza, en: Unit}
      aliases: [tipo de pieza]
      choices:
        hollow_concrete_block: {es: bloque hueco de concreto, en: hollow concrete block, aliases: [block hueco de concreto]}
        solid_concrete_block: {es: bloque macizo de concreto, en: solid concrete block}
        multiperforated_concrete_block: {es: bloque multiperforado de concreto, en: multiperforated concrete block}
        solid_concrete_brick: {es: tabique macizo de concreto, en: solid concrete brick, aliases: [tabicón]}
        hollow_concrete_brick: {es: tabique hueco de concreto, en: hollow concrete brick}
        multiperforated_concrete_brick: {es: tabique multiperforado de concreto, en: multiperforated concrete brick}
        handmade_clay_brick: {es: tabique macizo de arcilla artesanal, en: handmade clay brick, aliases: [tabique artesanal, tabique rojo recocido]}
        extruded_clay_brick: {es: tabique hueco de arcilla extruida, en: hollow extruded clay brick}
        solid_clay_brick: {es: tabique macizo de arcilla, en: solid machine-made clay brick}
        multiperforated_clay_brick: {es: tabique multiperforado de arcilla, en: multiperforated clay brick}
        hollow_clay_block: {es: bloque hueco de arcilla, en: hollow clay block}
        solid_clay_block: {es: bloque macizo de arcilla, en: solid clay block}
        multiperforated_clay_block: {es: bloque multiperforado de arcilla, en: multiperforated clay block}
        aac_block: {es: bloque de concreto celular, en: autoclaved aerated concrete block, aliases: [concreto celular, AAC, CCA]}
    fp:
      type: stress
      label: {es: Resistencia de diseño de la pieza, en: Design strength of the unit}
      plausible: [20 kgf/cm2, 600 kgf/cm2]
      help: {es: "A compresión, sobre área bruta.", en: "In compression, on the gross area."}
    fm:
      type: stress
      label: {es: Resistencia a compresión ensayada, en: Tested compressive strength}
      plausible: [10 kgf/cm2, 300 kgf/cm2]
      help:
        es: Valor de diseño obtenido de pilas. Sustituye a las tablas de la norma.
        en: The design value from prisms. It stands in place of a code's tables.
    vm:
      type: stress
      label: {es: Resistencia a compresión diagonal ensayada, en: Tested diagonal strength}
      plausible: [1 kgf/cm2, 15 kgf/cm2]
      help:
        es: Valor de diseño obtenido de muretes. Sustituye a las tablas de la norma.
        en: The design value from wallettes. It stands in place of a code's tables.
    fan: {type: number, range: fraction, label: {es: Área neta entre área bruta, en: Net-area ratio}}
    unit_height:
      type: length
      label: {es: Altura de la pieza, en: Height of a unit}
      plausible: [4 cm, 45 cm]
    joint:
      type: length
      label: {es: Espesor de la junta, en: Bed-joint thickness}
      aliases: [junta]
      plausible: [1.5 mm, 30 mm]
    mortar:
      type: object
      label: {es: Mortero, en: Mortar}
      fields:
        type:
          type: choice
          label: {es: Tipo, en: Type}
          aliases: [tipo de mortero]
          choices:
            I: {es: I, en: I, aliases: [tipo I, type I, 1]}
            II: {es: II, en: II, aliases: [tipo II, type II, 2]}
        mix:
          type: mix
          label: {es: Proporción, en: Mix}
          aliases: [mix, mezcla, proporción, dosificación]
        fj:
          type: stress
          label: {es: Resistencia de diseño, en: Design strength}
          aliases: [fj]
          plausible: [15 kgf/cm2, 400 kgf/cm2]

ties:
  type: list
  key: id
  label: {es: Castillos y dalas, en: Tie columns and bond beams}
  singular: {es: Castillo o dala, en: Tie}
  aliases: [castillos, tie columns]
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    width:
      type: length
      label: {es: Ancho, en: Width}
      plausible: [5 cm, 60 cm]
      help: {es: Perpendicular al plano del muro., en: Across the plane of the wall.}
    depth:
      type: length
      label: {es: Peralte, en: Depth}
      plausible: [5 cm, 100 cm]
      help:
        es: En el plano del muro. El acero actúa a la mitad del peralte, que en un castillo interno empieza tras la pared de la pieza.
        en: In the plane of the wall. The steel acts at half the depth, which in an internal tie column starts behind the unit's shell.
    fc: {type: stress, label: {es: Resistencia del concreto, en: Concrete strength}}
    bars:
      type: bars
      label: {es: Barras, en: Bars}
      aliases: [varillas, armado]
    fy: {type: stress, label: {es: Fluencia de las barras, en: Yield stress of the bars}}
    stirrups: {type: stirrups, label: {es: Estribos, en: Stirrups}}
    fy_stirrups:
      type: stress
      label: {es: Fluencia de los estribos, en: Yield stress of the stirrups}
      aliases: [fy estribos]
    end_stirrups: {type: stirrups, label: {es: Estribos en los extremos, en: Stirrups at the ends}}
    end_length:
      type: length
      label: {es: Longitud de cada extremo confinado, en: Length of each confined end}
      plausible: [10 cm, 300 cm]
    cover:
      type: length
      at_most: width
      label: {es: Recubrimiento, en: Cover}
      plausible: [5 mm, 80 mm]
      help: {es: Libre hasta las barras longitudinales., en: Clear to the longitudinal bars.}

storeys:
  type: list
  key: id
  element: storey
  label: {es: Entrepisos, en: Storeys}
  singular: {es: Entrepiso, en: Storey}
  aliases: [niveles, pisos, stories]
  fields:
    id:
      type: text
      required: true
      label: {es: Clave, en: Id}
      help: {es: El nivel que indican sus muros., en: The storey that its walls name.}

walls:
  type: list
  key: id
  element: wall
  parent: storey
  label: {es: Muros, en: Walls}
  singular: {es: Muro, en: Wall}
  fields:
    id:
      type: text
      required: true
      label: {es: Clave, en: Id}
      aliases: [pier]
      help: {es: Única dentro de su nivel., en: Unique within its storey.}
    storey:
      type: text
      label: {es: Nivel, en: Storey}
      aliases: [piso, planta, entrepiso, story, level]
    direction:
      type: choice
      label: {es: Dirección, en: Direction}
      aliases: [dir]
      choices: {x: {es: x, en: x}, y: {es: y, en: y}}
    system:
      type: choice
      label: {es: Sistema, en: System}
      choices:
        confined: {es: confinado, en: confined, aliases: [confinada, mampostería confinada]}
        reinforced: {es: reforzado interiormente, en: internally reinforced, aliases: [reforzado, reforzada, refuerzo interior]}
        unreinforced: {es: sin refuerzo, en: unreinforced, aliases: [no reforzado, no reforzada, simple]}
        infill: {es: diafragma, en: infill}
        non_structural: {es: no estructural, en: non-structural}
    masonry:
      type: ref
      to: masonry
      label: {es: Mampostería, en: Masonry}
      aliases: [material]
    tie_column:
      type: ref
      to: ties
      label: {es: Castillo, en: Tie column}
      help: {es: Hay uno en cada extremo., en: One stands at each end.}
    bond_beam:
      type: ref
      to: ties
      label: {es: Dala, en: Bond beam}
      aliases: [cadena]
    inner_tie_columns:
      type: integer
      range: nonnegative
      label: {es: Castillos intermedios, en: Inner tie columns}
      plausible: [0, 20]
    length:
      type: length
      label: {es: Longitud, en: Length}
      aliases: [largo, L]
      plausible: [15 cm, 40 m]
      help: {es: Incluye los castillos., en: Tie columns included.}
    thickness:
      type: length
      label: {es: Espesor, en: Thickness}
      aliases: [grosor, t]
      plausible: [7 cm, 60 cm]
    height:
      type: length
      at_most: total_height
      label: {es: Altura libre, en: Clear height}
      aliases: [altura, alto, H]
      plausible: [40 cm, 12 m]
      help: {es: Entre apoyos laterales., en: Between lateral supports.}
    total_height:
      type: length
      label: {es: Altura total, en: Total height}
      plausible: [40 cm, 80 m]
      help: {es: Hasta la carga lateral., en: Up to the lateral load.}
    support:
      type: choice
      label: {es: Apoyo, en: Support}
      help:
        es: Un muro interior es desigual si sus claros difieren en más de la mitad, o si la carga viva supera a la muerta.
        en: An interior wall is unequal if its spans differ by more than half, or if live load exceeds dead load.
      choices:
        interior: {es: interior, en: interior}
        interior_unequal: {es: interior desigual, en: unequal interior}
        exterior: {es: extremo, en: exterior}
        free_top: {es: libre arriba, en: free at the top}
    slab_bearing:
      type: length
      at_most: thickness
      label: {es: Apoyo de la losa, en: Slab bearing}
      plausible: [2 cm, 60 cm]
    stiffener_spacing:
      type: length
      label: {es: Separación de elementos rigidizantes, en: Spacing of stiffening elements}
      plausible: [60 cm, 40 m]
    tie_column_spacing:
      type: length
      label: {es: Separación máxima de castillos, en: Largest spacing of tie columns}
      aliases: [separación de castillos]
      plausible: [50 cm, 15 m]
    bond_beam_spacing:
      type: length
      label: {es: Separación máxima de dalas, en: Largest spacing of bond beams}
      aliases: [separación de dalas]
      plausible: [50 cm, 12 m]
    horizontal_steel:
      type: object
      label: {es: Refuerzo horizontal, en: Horizontal steel}
      fields:
        area:
          type: area
          label: {es: Área por junta reforzada, en: Area in each reinforced joint}
          plausible: [0.05 cm2, 6 cm2]
        spacing:
          type: length
          label: {es: Separación, en: Spacing}
          plausible: [5 cm, 150 cm]
        fy: {type: stress, label: {es: Fluencia, en: Yield stress}}
    fnm:
      type: number
      range: fraction
      label: {es: Factor de área neta del muro, en: Net-area factor of the wall}
    x:
      type: length
      range: any
      label: {es: Coordenada x, en: x coordinate}
      help: {es: Del centro del muro., en: Of the wall's centre.}
    y:
      type: length
      range: any
      label: {es: Coordenada y, en: y coordinate}
      help: {es: Del centro del muro., en: Of the wall's centre.}
    angle:
      type: degrees
      range: any
      label: {es: Ángulo en planta, en: Angle in plan}
      aliases: [ángulo]
      help:
        es: Del eje x al muro, en sentido antihorario.
        en: From the x axis to the wall, anticlockwise.
    loads:
      type: list
      key: case
      expected: true
      label: {es: Cargas, en: Loads}
      singular: {es: Caso, en: Case}
      fields:
        case:
          type: text
          label: {es: Caso, en: Case}
          aliases: [combinación, caso de carga, load case, combo]
        P:
          type: force
          range: any
          label: {es: Carga axial sin factorizar, en: Unfactored axial load}
          plausible: [100 kgf, 2000 t]
          help:
            es: La menor que acompaña al cortante. La compresión es positiva.
            en: The least that acts with the shear. Compression is positive.
        Pu:
          type: force
          range: any
          label: {es: Carga axial de diseño, en: Design axial load}
          plausible: [100 kgf, 3000 t]
          help: {es: La compresión es positiva., en: Compression is positive.}
        Vu:
          type: force
          range: any
          label: {es: Cortante de diseño, en: Design shear}
          plausible: [30 kgf, 1000 t]
          help: {es: El signo no cuenta., en: The sign does not count.}
        Mu:
          type: moment
          range: any
          label: {es: Momento de diseño en el plano, en: Design in-plane moment}
          plausible: [10 kgf-m, 20000 t-m]
          help: {es: El signo no cuenta., en: The sign does not count.}
