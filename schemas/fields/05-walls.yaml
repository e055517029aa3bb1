# Infill, confined, internally reinforced and non-structural walls.
ties:
  fields:
    internal:
      type: boolean
      label: {es: Colado dentro de piezas huecas, en: Cast within hollow units}
      help: {es: Un castillo interno no se ve desde fuera., en: An internal tie column is not seen from outside.}
    in_slab:
      type: boolean
      label: {es: Armado dentro de la losa, en: Formed within the slab}
      help:
        es: Una losa u otro elemento de concreto hace de dala. El peralte es el de ese elemento.
        en: A slab or another concrete member acts as the bond beam. The depth is that member's.

walls:
  fields:
    reinforcement:
      type: choice
      label: {es: Modalidad de refuerzo, en: Kind of reinforcement}
      help: {es: Para muros diafragma y no estructurales., en: For infill and non-structural walls.}
      choices:
        confined: {es: confinado, en: confined}
        reinforced: {es: reforzado interiormente, en: internally reinforced}
        unreinforced: {es: sin refuerzo, en: unreinforced}
        lightweight: {es: "material ligero, no mampostería", en: "light material, not masonry"}
    parapet: {type: boolean, label: {es: Es pretil, en: Is a parapet}}
    flexure_method:
      type: choice
      label: {es: Método para flexocompresión, en: Method for flexure}
      help: {es: "Si se omite, el optativo.", en: "The optional one, if left out."}
      choices:
        optional: {es: optativo, en: optional}
        general: {es: general, en: general}
    shear_method:
      type: choice
      label: {es: Procedimiento para cortante, en: Procedure for shear}
      help: {es: "Si se omite, el general.", en: "The general one, if left out."}
      choices:
        general: {es: general, en: general}
        type_i: {es: optativo para Tipo I, en: optional for Type I}
    vertical_steel:
      type: object
      label: {es: Refuerzo vertical interior, en: Vertical steel}
      help: {es: Sin el de los extremos., en: Without that of the ends.}
      fields:
        bars: {type: bars, label: {es: Barras por celda, en: Bars in each cell}}
        spacing:
          type: length
          plausible: [10 cm, 200 cm]
          label: {es: Separación máxima, en: Largest spacing}
        fy:
          type: stress
          plausible: [2000 kgf/cm2, 7000 kgf/cm2]
          label: {es: Fluencia, en: Yield stress}
    end_steel:
      type: object
      label: {es: Refuerzo vertical de los extremos, en: End steel}
      help:
        es: Celdas consecutivas reforzadas en cada extremo de un muro con refuerzo interior.
        en: The consecutive reinforced cells at each end of an internally reinforced wall.
      fields:
        bars: {type: bars, label: {es: Barras por celda, en: Bars in each cell}}
        cells:
          type: integer
          plausible: [1, 6]
          label: {es: Celdas en cada extremo, en: Cells at each end}
        fy:
          type: stress
          plausible: [2000 kgf/cm2, 7000 kgf/cm2]
          label: {es: Fluencia, en: Yield stress}
        offset:
          type: length
          plausible: [4 cm, 100 cm]
          at_most: length
          label: {es: Distancia del borde al centroide, en: Distance from the edge to the centroid}
        spacing:
          type: length
          plausible: [40 cm, 12 m]
          at_most: length
          label: {es: Separación máxima entre grupos, en: Largest spacing of groups}
          help:
            es: Cuando el mismo refuerzo se repite a lo largo del muro.
            en: Where the same steel is repeated along the wall.
    empty_cell_area:
      type: area
      range: nonnegative
      label: {es: Área en planta de las celdas sin relleno, en: Plan area of the unfilled cells}
      help: {es: De todo el muro. Sirve para calcular fnm., en: Over the whole wall. It gives fnm.}
    mesh:
      type: object
      label: {es: Malla de alambre soldado, en: Welded wire mesh}
      fields:
        wires: {type: stirrups, label: {es: Alambres horizontales, en: Horizontal wires}}
        cross_wires: {type: stirrups, label: {es: Alambres verticales, en: Vertical wires}}
        fy:
          type: stress
          plausible: [2000 kgf/cm2, 7000 kgf/cm2]
          label: {es: Fluencia de diseño, en: Design yield stress}
        both_faces: {type: boolean, label: {es: En ambas caras, en: On both faces}}
        angle:
          type: degrees
          range: nonnegative
          label: {es: Inclinación de los alambres horizontales, en: Slope of the horizontal wires}
        mortar_type:
          type: choice
          label: {es: Tipo de mortero del recubrimiento, en: Mortar type of the coat}
          choices: {I: {es: I, en: I}, II: {es: II, en: II}}
        mortar_thickness:
          type: length
          plausible: [5 mm, 80 mm]
          label: {es: Espesor del recubrimiento, en: Thickness of the coat}
    openings:
      type: list
      key: id
      label: {es: Aberturas, en: Openings}
      singular: {es: Abertura, en: Opening}
      help:
        es: Las que quedan dentro de la longitud del muro. Se descuentan de su sección.
        en: Those within the wall's length. They are taken out of its section.
      fields:
        id: {type: text, label: {es: Clave, en: Id}}
        width:
          type: length
          at_most: length
          plausible: [5 cm, 10 m]
          label: {es: Ancho de la abertura, en: Width of the opening}
        height:
          type: length
          at_most: height
          plausible: [5 cm, 6 m]
          label: {es: Altura de la abertura, en: Height of the opening}
        framed:
          type: boolean
          label: {es: Reforzada en su perímetro, en: Reinforced all round}
          help:
            es: Con el castillo y la dala del muro, o con su refuerzo de extremos y su dala.
            en: With the wall's tie column and bond beam, or with its end steel and bond beam.
        sill_steel:
          type: object
          label: {es: Barras en lugar de la dala inferior, en: Bars in place of the sill's bond beam}
          fields:
            bars: {type: bars, label: {es: Barras, en: Bars}}
            fy:
              type: stress
              plausible: [2000 kgf/cm2, 7000 kgf/cm2]
              label: {es: Fluencia, en: Yield stress}
    connectors:
      type: object
      label: {es: Conectores con otro muro, en: Connectors to another wall}
      help:
        es: Cuando este muro de carga llega a tope contra otro, sin traslapar las piezas.
        en: Where this bearing wall butts against another, with no overlap of units.
      fields:
        area:
          type: area
          plausible: [0.1 cm2, 10 cm2]
          label: {es: Área a cada separación, en: Area at each spacing}
        spacing:
          type: length
          at_most: height
          plausible: [5 cm, 100 cm]
          label: {es: Separación, en: Spacing}
        fy:
          type: stress
          plausible: [2000 kgf/cm2, 7000 kgf/cm2]
          label: {es: Fluencia, en: Yield stress}
        strength:
          type: force
          label: {es: Resistencia de todos los conectores, en: Strength of all the connectors}
          help: {es: "Si se da, se revisa en lugar del área.", en: "If given, it is checked in place of the area."}
    frame:
      type: object
      label: {es: Marco del muro diafragma, en: Frame of the infill wall}
      fields:
        modulus:
          type: stress
          plausible: [50000 kgf/cm2, 2200000 kgf/cm2]
          label: {es: Módulo de elasticidad, en: Elastic modulus}
          help:
            es: Para cargas de corta duración, según las NTC de concreto o de acero.
            en: For short loads, from the norm for concrete or for steel.
        column_inertia:
          type: inertia
          plausible: [500 cm4, 50000000 cm4]
          label: {es: Inercia bruta de la columna, en: Gross inertia of the column}
        beam_inertia:
          type: inertia
          plausible: [500 cm4, 50000000 cm4]
          label: {es: Inercia bruta de la viga, en: Gross inertia of the beam}
        column_shear_strength:
          type: force
          plausible: [500 kgf, 500 t]
          label: {es: Cortante resistente de cada columna, en: Design shear strength of each column}
          help:
            es: En sus extremos, según las NTC de concreto o de acero.
            en: At its ends, from the norm for concrete or for steel.
        column_end_length:
          type: length
          plausible: [20 cm, 6 m]
          label: {es: Longitud de columna con esa resistencia, en: Length of column with that strength}
          help: {es: Desde el paño de cada viga., en: From the face of each beam.}
        column_height:
          type: length
          plausible: [1 m, 12 m]
          label: {es: Altura libre de la columna, en: Clear height of the column}
          help: {es: "Si se omite, la del muro.", en: "The wall's, if left out."}
    freestanding:
      type: boolean
      label: {es: Lejos de la estructura, en: Clear of the structure}
      help:
        es: Un muro no estructural sin columna ni muro estructural a sus lados, como una barda.
        en: A non-structural wall with no column or structural wall at its ends, such as a boundary wall.
    gaps:
      type: object
      label: {es: Holguras del muro no estructural, en: Gaps of the non-structural wall}
      fields:
        side:
          type: length
          range: nonnegative
          plausible: [5 mm, 15 cm]
          label: {es: Holgura lateral, en: Gap at each end}
        top:
          type: length
          range: nonnegative
          plausible: [5 mm, 8 cm]
          label: {es: Holgura vertical, en: Gap at the top}
        drift:
          type: number
          plausible: [0.001, 0.03]
          range: fraction
          label: {es: Distorsión inelástica del entrepiso, en: Inelastic storey drift}
          help:
            es: En la dirección del muro, con Q y R de las NTC para Diseño por Sismo.
            en: Along the wall, with Q and R from the seismic design norm.
        beam_deflection:
          type: length
          plausible: [0.5 mm, 8 cm]
          range: nonnegative
          label: {es: Flecha a largo plazo de la viga, en: Long-term deflection of the beam}
          help:
            es: Al centro del claro, según las NTC de concreto o de acero.
            en: At midspan, from the norm for concrete or for steel.
    loads:
      fields:
        Mu_out:
          type: moment
          plausible: [10 kgf-m, 50 t-m]
          range: any
          label: {es: Momento de diseño fuera del plano, en: Design out-of-plane moment}
          help:
            es: Sobre toda la longitud del muro, sin el de la excentricidad de la losa. El de sismo viene de las NTC para Diseño por Sismo. El signo no cuenta.
            en: Over the wall's whole length, without that of the slab's eccentricity. That of an earthquake comes from the seismic design norm. The sign does not count.
        strut_force:
          type: force
          plausible: [100 kgf, 1000 t]
          range: any
          label: {es: Fuerza de diseño en la diagonal equivalente, en: Design force in the equivalent strut}
          help:
            es: De un muro diafragma, en lugar de Vu. Incluye el factor de carga. El signo no cuenta.
            en: Of an infill wall, in place of Vu. It includes the load factor. The sign does not count.
