format: {type: integer, required: true, label: {es: Versión del formato, en: Format version}}
name: {type: text, required: true, label: {es: Nombre del proyecto, en: Project name}}
units:
  type: choice
  required: true
  label: {es: Sistema de unidades, en: Unit system}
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
      help: {es: Incluye los de estacionamiento., en: Parking levels count.}
    floor_area: {type: floor_area, label: {es: Superficie construida, en: Floor area}}
    use:
      type: choice
      label: {es: Uso, en: Use}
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
      help: {es: Según la norma de diseño por sismo., en: As the seismic design norm classifies it.}
      choices: {A: {es: A, en: A}, B: {es: B, en: B}}
    dwellings:
      type: integer
      range: nonnegative
      label: {es: Viviendas en el predio, en: Dwellings on the lot}
    existing: {type: boolean, label: {es: Es existente, en: Already built}}

masonry:
  type: list
  key: id
  label: {es: Mamposterías, en: Masonry}
  singular: {es: Mampostería, en: Masonry}
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    unit:
      type: choice
      label: {es: Pieza, en: Unit}
      choices:
        hollow_concrete_block: {es: bloque hueco de concreto, en: hollow concrete block}
        solid_concrete_block: {es: bloque macizo de concreto, en: solid concrete block}
        multiperforated_concrete_block: {es: bloque multiperforado de concreto, en: multiperforated concrete block}
        solid_concrete_brick: {es: tabique macizo de concreto, en: solid concrete brick}
        hollow_concrete_brick: {es: tabique hueco de concreto, en: hollow concrete brick}
        multiperforated_concrete_brick: {es: tabique multiperforado de concreto, en: multiperforated concrete brick}
        handmade_clay_brick: {es: tabique macizo de arcilla artesanal, en: handmade clay brick}
        extruded_clay_brick: {es: tabique hueco de arcilla extruida, en: hollow extruded clay brick}
        solid_clay_brick: {es: tabique macizo de arcilla, en: solid machine-made clay brick}
        multiperforated_clay_brick: {es: tabique multiperforado de arcilla, en: multiperforated clay brick}
        hollow_clay_block: {es: bloque hueco de arcilla, en: hollow clay block}
        solid_clay_block: {es: bloque macizo de arcilla, en: solid clay block}
        multiperforated_clay_block: {es: bloque multiperforado de arcilla, en: multiperforated clay block}
        aac_block: {es: bloque de concreto celular, en: autoclaved aerated concrete block}
    fp:
      type: stress
      label: {es: Resistencia de diseño de la pieza, en: Design strength of the unit}
      help: {es: "A compresión, sobre área bruta.", en: "In compression, on the gross area."}
    fm:
      type: stress
      label: {es: Resistencia a compresión ensayada, en: Tested compressive strength}
      help:
        es: Valor de diseño obtenido de pilas. Sustituye a las tablas de la norma.
        en: The design value from prisms. It stands in place of a code's tables.
    vm:
      type: stress
      label: {es: Resistencia a compresión diagonal ensayada, en: Tested diagonal strength}
      help:
        es: Valor de diseño obtenido de muretes. Sustituye a las tablas de la norma.
        en: The design value from wallettes. It stands in place of a code's tables.
    fan: {type: number, range: fraction, label: {es: Área neta entre área bruta, en: Net-area ratio}}
    unit_height: {type: length, label: {es: Altura de la pieza, en: Height of a unit}}
    joint: {type: length, label: {es: Espesor de la junta, en: Bed-joint thickness}}
    mortar:
      type: object
      label: {es: Mortero, en: Mortar}
      fields:
        type:
          type: choice
          label: {es: Tipo, en: Type}
          choices: {I: {es: I, en: I}, II: {es: II, en: II}}
        mix: {type: mix, label: {es: Proporción, en: Mix}}
        fj: {type: stress, label: {es: Resistencia de diseño, en: Design strength}}

ties:
  type: list
  key: id
  label: {es: Castillos y dalas, en: Tie columns and bond beams}
  singular: {es: Castillo o dala, en: Tie}
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    width:
      type: length
      label: {es: Ancho, en: Width}
      help: {es: Perpendicular al plano del muro., en: Across the plane of the wall.}
    depth:
      type: length
      label: {es: Peralte, en: Depth}
      help:
        es: En el plano del muro. El acero actúa a la mitad del peralte.
        en: In the plane of the wall. The steel acts at half the depth.
    fc: {type: stress, label: {es: Resistencia del concreto, en: Concrete strength}}
    bars: {type: bars, label: {es: Barras, en: Bars}}
    fy: {type: stress, label: {es: Fluencia de las barras, en: Yield stress of the bars}}
    stirrups: {type: stirrups, label: {es: Estribos, en: Stirrups}}
    fy_stirrups: {type: stress, label: {es: Fluencia de los estribos, en: Yield stress of the stirrups}}
    end_stirrups: {type: stirrups, label: {es: Estribos en los extremos, en: Stirrups at the ends}}
    end_length:
      type: length
      label: {es: Longitud de cada extremo confinado, en: Length of each confined end}
    cover:
      type: length
      at_most: width
      label: {es: Recubrimiento, en: Cover}
      help: {es: Libre hasta las barras longitudinales., en: Clear to the longitudinal bars.}

storeys:
  type: list
  key: id
  element: storey
  label: {es: Entrepisos, en: Storeys}
  singular: {es: Entrepiso, en: Storey}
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
      help: {es: Única dentro de su nivel., en: Unique within its storey.}
    storey: {type: text, label: {es: Nivel, en: Storey}}
    direction:
      type: choice
      label: {es: Dirección, en: Direction}
      choices: {x: {es: x, en: x}, y: {es: y, en: y}}
    system:
      type: choice
      label: {es: Sistema, en: System}
      choices:
        confined: {es: confinado, en: confined}
        reinforced: {es: reforzado interiormente, en: internally reinforced}
        unreinforced: {es: sin refuerzo, en: unreinforced}
        infill: {es: diafragma, en: infill}
        non_structural: {es: no estructural, en: non-structural}
    masonry: {type: ref, to: masonry, label: {es: Mampostería, en: Masonry}}
    tie_column:
      type: ref
      to: ties
      label: {es: Castillo, en: Tie column}
      help: {es: Hay uno en cada extremo., en: One stands at each end.}
    bond_beam: {type: ref, to: ties, label: {es: Dala, en: Bond beam}}
    inner_tie_columns:
      type: integer
      range: nonnegative
      label: {es: Castillos intermedios, en: Inner tie columns}
    length:
      type: length
      label: {es: Longitud, en: Length}
      help: {es: Incluye los castillos., en: Tie columns included.}
    thickness: {type: length, label: {es: Espesor, en: Thickness}}
    height:
      type: length
      at_most: total_height
      label: {es: Altura libre, en: Clear height}
      help: {es: Entre apoyos laterales., en: Between lateral supports.}
    total_height:
      type: length
      label: {es: Altura total, en: Total height}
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
    stiffener_spacing:
      type: length
      label: {es: Separación de elementos rigidizantes, en: Spacing of stiffening elements}
    tie_column_spacing:
      type: length
      label: {es: Separación máxima de castillos, en: Largest spacing of tie columns}
    bond_beam_spacing:
      type: length
      label: {es: Separación máxima de dalas, en: Largest spacing of bond beams}
    horizontal_steel:
      type: object
      label: {es: Refuerzo horizontal, en: Horizontal steel}
      fields:
        area: {type: area, label: {es: Área por junta reforzada, en: Area in each reinforced joint}}
        spacing: {type: length, label: {es: Separación, en: Spacing}}
        fy: {type: stress, label: {es: Fluencia, en: Yield stress}}
    fnm:
      type: number
      range: fraction
      label: {es: Factor de área neta del muro, en: Net-area factor of the wall}
    loads:
      type: list
      key: case
      expected: true
      label: {es: Cargas, en: Loads}
      singular: {es: Caso, en: Case}
      fields:
        case: {type: text, label: {es: Caso, en: Case}}
        P:
          type: force
          range: any
          label: {es: Carga axial sin factorizar, en: Unfactored axial load}
          help:
            es: La menor que acompaña al cortante. La compresión es positiva.
            en: The least that acts with the shear. Compression is positive.
        Pu:
          type: force
          range: any
          label: {es: Carga axial de diseño, en: Design axial load}
          help: {es: La compresión es positiva., en: Compression is positive.}
        Vu:
          type: force
          range: any
          label: {es: Cortante de diseño, en: Design shear}
          help: {es: El signo no cuenta., en: The sign does not count.}
        Mu:
          type: moment
          range: any
          label: {es: Momento de diseño en el plano, en: Design in-plane moment}
          help: {es: El signo no cuenta., en: The sign does not count.}
