# Storey shear and drift, floors, walls on beams, and the detailing of the steel.
building:
  fields:
    length:
      type: length
      label: {es: Longitud de la estructura, en: Length of the structure}
      plausible: [2 m, 300 m]
      help: {es: "La mayor en planta, entre juntas de separación.", en: "The greatest in plan, between separation joints."}
    thermal_analysis:
      type: boolean
      label: {es: El análisis incluye la temperatura, en: The analysis includes temperature}
    design_life:
      type: number
      label: {es: Vida útil de diseño en años, en: Design life in years}
    exposure:
      type: choice
      label: {es: Clase de exposición, en: Exposure class}
      help: {es: "La más severa, según las NTC de concreto.", en: "The most severe, as the concrete norm classifies it."}
      choices:
        A1: {es: A1, en: A1}
        A2: {es: A2, en: A2}
        aggressive: {es: más agresiva, en: more aggressive}

seismic:
  type: object
  label: {es: Sismo, en: Earthquake}
  fields:
    Q:
      type: number
      label: {es: Factor de comportamiento sísmico, en: Seismic behaviour factor}
      plausible: [1, 4]
      help: &seismic_norm {es: Según las NTC para Diseño por Sismo., en: From the seismic design norm.}
    R:
      type: number
      label: {es: Factor de sobrerresistencia, en: Overstrength factor}
      plausible: [1, 4]
      help: *seismic_norm
    drift_limit:
      type: number
      range: fraction
      label: {es: Distorsión máxima, en: Drift limit}
      plausible: [0.001, 0.03]
      help:
        es: Según las NTC para Diseño por Sismo. Es una fracción de la altura, no un porcentaje.
        en: From the seismic design norm. It is a fraction of the height, not a percentage.
    Q_y:
      type: number
      label: {es: Factor de comportamiento sísmico en y, en: Seismic behaviour factor along y}
      plausible: [1, 4]
      help: &if_different
        es: Según las NTC para Diseño por Sismo, si difiere del valor en x.
        en: From the seismic design norm, if it differs from the value along x.
    R_y:
      type: number
      label: {es: Factor de sobrerresistencia en y, en: Overstrength factor along y}
      plausible: [1, 4]
      help: *if_different
    drift_limit_y:
      type: number
      range: fraction
      label: {es: Distorsión máxima en y, en: Drift limit along y}
      plausible: [0.001, 0.03]
      help: *if_different

floors:
  type: object
  label: {es: Pisos y techos, en: Floors and roofs}
  fields:
    system:
      type: choice
      label: {es: Sistema de piso, en: Floor system}
      help:
        es: Si hay varios y uno es de vigueta y bovedilla, elija ese.
        en: If there are several and one is of joists and blocks, choose that one.
      choices:
        solid_slab: {es: losa maciza, en: solid slab}
        joist_and_block: {es: vigueta y bovedilla, en: joist and block}
        panels: {es: paneles, en: panels}
        other: {es: otro, en: other}
    one_way:
      type: boolean
      label: {es: Todas las viguetas van en una dirección, en: All the joists run one way}
    blocks_on_walls:
      type: boolean
      label: {es: Hay bovedillas apoyadas en muros, en: Some floor blocks bear on walls}
    block_bearing:
      type: length
      label: {es: Apoyo de las bovedillas, en: Bearing of the floor blocks}
      plausible: [1 cm, 20 cm]
      help: {es: En los muros paralelos a las viguetas., en: On the walls that run along the joists.}

detailing:
  type: object
  label: {es: Detalles del refuerzo, en: Detailing of the steel}
  fields:
    clear_spacing:
      type: length
      label: {es: "Menor distancia libre entre barras, paquetes o traslapes", en: "Least clear distance between bars, bundles or laps"}
      plausible: [5 mm, 300 mm]
      help:
        es: Se necesita si hay traslapes, paquetes, castillos o dalas de más de cuatro barras, o celdas con barras separadas.
        en: Needed where there are laps, bundles, ties with more than four bars, or cells with separate bars.
    bundle:
      type: integer
      label: {es: Barras del mayor paquete, en: Bars in the largest bundle}
    cell_cover:
      type: length
      label: {es: Relleno entre las barras y la pared de la celda, en: Grout between the bars and the cell's wall}
      plausible: [3 mm, 100 mm]
      help: {es: "El menor, incluso en los traslapes.", en: "The least, laps included."}
    render:
      type: object
      label: {es: Aplanado de castillos y dalas exteriores, en: Render on exterior ties}
      fields:
        thickness: {type: length, plausible: [2 mm, 50 mm], label: {es: Espesor, en: Thickness}}
        premixed:
          type: boolean
          label: {es: Mortero predosificado que protege al acero, en: Premixed mortar made to protect the steel}
    joint_steel:
      type: object
      label: {es: Refuerzo de las juntas, en: Steel in the joints}
      fields:
        cover:
          type: length
          label: {es: Distancia libre a la cara del muro, en: Clear distance to the wall's face}
          plausible: [3 mm, 150 mm]
        hook_tail:
          type: number
          label: {es: "Tramo recto del gancho a 90°, en diámetros", en: "Tail of the 90° hook, in bar diameters"}
          plausible: [3, 60]
        anchorage:
          type: length
          label: {es: Longitud de anclaje, en: Anchorage length}
          help:
            es: Desde la cara del castillo o de la celda. Se necesita si algún muro queda sin compresión.
            en: From the face of the tie column or cell. Needed if any wall is left without compression.
        required_anchorage:
          type: length
          label: {es: Longitud de anclaje requerida, en: Required anchorage length}
          help: &concrete_norm {es: Según las NTC de concreto., en: From the concrete norm.}
    cross_ties:
      type: object
      label: {es: Grapas, en: Cross-ties}
      fields:
        diameter: {type: length, plausible: [3 mm, 20 mm], label: {es: Diámetro, en: Diameter}}
        angle: {type: degrees, label: {es: Ángulo del doblez, en: Angle of the bend}}
        hook_tail: {type: length, plausible: [1 cm, 20 cm], label: {es: Tramo recto del gancho, en: Tail of the hook}}
    tie_column_laps:
      type: object
      label: {es: Traslapes en castillos, en: Laps in tie columns}
      fields:
        length: &lap_length
          type: number
          label: {es: "Longitud, en diámetros", en: "Length, in bar diameters"}
          plausible: [15, 150]
        required_length: &required_lap
          type: number
          label: {es: "Longitud requerida, en diámetros", en: "Required length, in bar diameters"}
          plausible: [15, 150]
          help: {es: "La mayor de las barras usadas, según las NTC de concreto.", en: "The greatest among the bars used, from the concrete norm."}
        share: &lap_share
          type: percent
          label: {es: Refuerzo traslapado en una sección, en: Steel lapped at one section}
          plausible: [10, 100]
        first_storey: &first_storey
          type: choice
          label: {es: Posición en el primer nivel, en: Place in the first storey}
          choices: &lap_places
            none: {es: sin traslapes, en: no laps}
            lower_third: {es: tercio inferior, en: lower third}
            middle_third: {es: tercio medio, en: middle third}
            upper_third: {es: tercio superior, en: upper third}
        stirrup_spacing:
          type: length
          label: {es: Separación de estribos en el traslape, en: Stirrup spacing along the lap}
          help: {es: "En el primer nivel. Si se omite, la del castillo.", en: "In the first storey. The tie column's, if left out."}
    bond_beam_laps:
      type: object
      label: {es: Traslapes en dalas, en: Laps in bond beams}
      fields:
        length: *lap_length
        required_length: *required_lap
        share: *lap_share
    cell_laps:
      type: object
      label: {es: Traslapes del refuerzo vertical interior, en: Laps of the vertical steel in cells}
      fields:
        length: *lap_length
        single:
          type: boolean
          label: {es: Solo una barra del muro se traslapa a cada altura, en: Only one bar of a wall is lapped at each height}
        first_storey: *first_storey
        upper_storeys:
          type: choice
          label: {es: Posición en los demás niveles, en: Place in the other storeys}
          choices: *lap_places
    mesh:
      type: object
      label: {es: Fijación de las mallas, en: Fixing of the mesh}
      fields:
        fixing:
          type: choice
          label: {es: Fijación a la mampostería, en: Fixing to the masonry}
          choices:
            fasteners: {es: clavos o conectores disparados, en: nails or shot fasteners}
            other: {es: otra, en: other}
        fastener_spacing:
          type: length
          plausible: [10 cm, 150 cm]
          label: {es: Separación de clavos o conectores, en: Spacing of nails or fasteners}
        embedded_wires:
          type: integer
          range: nonnegative
          label: {es: Alambres transversales ahogados, en: Cross wires embedded}
          help: {es: Si la malla se ahoga en el concreto., en: If the mesh is embedded in the concrete.}
        embedded_distance:
          type: length
          range: nonnegative
          label: {es: Distancia al primer alambre ahogado, en: Distance to the first embedded wire}
        wrap:
          type: length
          range: nonnegative
          label: {es: Vuelta alrededor de los bordes, en: Return round the edges}
          help: {es: Si la malla va en una sola cara., en: If the mesh is on one face only.}
        edge_wire:
          type: length
          plausible: [2 mm, 12 mm]
          label: {es: Diámetro del alambre de las piezas en C, en: Wire diameter of the C pieces}
          help: {es: Si la malla no puede doblarse en los bordes., en: If the mesh cannot be bent round the edges.}
        lap:
          type: length
          label: {es: Traslape, en: Lap}
          help: {es: Entre los alambres transversales extremos de las hojas., en: Between the outermost cross wires of the sheets.}

anchorages:
  type: list
  key: id
  label: {es: Anclajes, en: Anchorages}
  singular: {es: Anclaje, en: Anchorage}
  help: {es: Los detalles de anclaje de barras a tensión que dan los planos., en: The drawings' details for anchoring bars in tension.}
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    bars: {type: bars, label: {es: Barras, en: Bars}}
    end:
      type: choice
      label: {es: Remate, en: End}
      choices:
        straight: {es: recto, en: straight}
        hook_90: {es: doblez a 90°, en: 90° hook}
        hook_180: {es: doblez a 180°, en: 180° hook}
    length: {type: length, label: {es: Longitud de anclaje, en: Anchorage length}}
    required_length:
      type: length
      label: {es: Longitud de anclaje requerida, en: Required anchorage length}
      help: *concrete_norm
    hook_tail: {type: length, label: {es: Tramo recto del gancho, en: Tail of the hook}}
    radius: {type: length, label: {es: Radio interior del doblez, en: Inside radius of the bend}}
    required_radius:
      type: length
      label: {es: Radio interior requerido, en: Required inside radius}
      help: *concrete_norm

ties:
  fields:
    hook:
      type: choice
      label: {es: Remate de los estribos, en: Hook of the stirrups}
      choices:
        hook_135: {es: dobleces a 135°, en: 135° hooks}
        quarter_turn: {es: vuelta un cuarto, en: turn and a quarter}
        other: {es: otro, en: other}
    hook_tail:
      type: length
      label: {es: Tramo recto del gancho del estribo, en: Tail of the stirrup's hook}
      plausible: [1 cm, 20 cm]

storeys:
  fields:
    first:
      type: boolean
      label: {es: Es el primer nivel de mampostería, en: Is the first masonry storey}
      help: {es: "Si se omite, se revisa como si lo fuera.", en: "If left out, it is checked as if it were."}
    Vu_x:
      type: force
      label: {es: Cortante de diseño en x, en: Design shear along x}
      plausible: [100 kgf, 10000 t]
      help: &storey_shear
        es: Suma de las fuerzas sísmicas arriba del entrepiso, por el método estático de las NTC para Diseño por Sismo, con su factor de carga.
        en: The sum of the seismic forces above the storey, by the static method of the seismic design norm, with its load factor.
    Vu_y:
      type: force
      label: {es: Cortante de diseño en y, en: Design shear along y}
      plausible: [100 kgf, 10000 t]
      help: *storey_shear
    weight:
      type: force
      label: {es: Peso total arriba del entrepiso, en: Total weight above the storey}
      plausible: [1 t, 50000 t]
      help: &unfactored {es: Sin factor de carga., en: Unfactored.}
    column_load:
      type: force
      range: nonnegative
      at_most: weight
      label: {es: Peso sobre columnas y muros de concreto, en: Weight on columns and concrete walls}
      help: *unfactored
    weight_x:
      type: force
      range: nonnegative
      at_most: weight
      label: {es: Peso sobre los muros de carga en x, en: Weight on the bearing walls along x}
      help: &one_way
        es: Sin factor de carga. Solo para viguetas en una dirección.
        en: Unfactored. Only for joists that run one way.
    weight_y:
      type: force
      range: nonnegative
      at_most: weight
      label: {es: Peso sobre los muros de carga en y, en: Weight on the bearing walls along y}
      help: *one_way
    concrete_shear_x:
      type: force
      label: {es: Cortante resistente de los muros de concreto en x, en: Shear strength of the concrete walls along x}
      help: &concrete_walls
        es: Según las NTC de concreto, con su factor de resistencia.
        en: From the concrete norm, with its resistance factor.
    concrete_shear_y:
      type: force
      label: {es: Cortante resistente de los muros de concreto en y, en: Shear strength of the concrete walls along y}
      help: *concrete_walls
    drift_x:
      type: number
      range: fraction
      label: {es: Distorsión elástica en x, en: Elastic drift along x}
      help: &drift
        es: La mayor del entrepiso con las fuerzas reducidas, antes de multiplicarla por Q y R.
        en: The storey's greatest under the reduced forces, before it is multiplied by Q and R.
    drift_y:
      type: number
      range: fraction
      label: {es: Distorsión elástica en y, en: Elastic drift along y}
      help: *drift

walls:
  fields:
    live_to_dead:
      type: number
      range: nonnegative
      label: {es: Carga viva entre carga muerta de diseño, en: Design live load over dead load}
      help: {es: "Si se omite, rige lo que indica el apoyo.", en: "If left out, the support says which is greater."}
    normal_forces:
      type: boolean
      label: {es: Recibe fuerzas significativas normales a su plano, en: Takes significant forces across its plane}
      help:
        es: Si se omite, las recibe cuando tiene un momento fuera del plano o una presión de viento.
        en: If left out, it does where it has an out-of-plane moment or a wind pressure.
    outdoors:
      type: boolean
      label: {es: Da al exterior, en: Faces the outdoors}
    against_earth:
      type: boolean
      label: {es: Está en contacto con tierra, en: Is in contact with earth}
    horizontal_steel:
      fields:
        diameter:
          type: length
          label: {es: Diámetro de cada barra o alambre, en: Diameter of each bar or wire}
          plausible: [2 mm, 16 mm]
    beam:
      type: object
      label: {es: Viga que soporta al muro, en: Beam under the wall}
      help: {es: Solo si no es parte de la cimentación., en: Only if it is not part of the foundation.}
      fields:
        section:
          type: choice
          label: {es: Sección, en: Section}
          choices:
            rectangular_concrete: {es: rectangular de concreto, en: rectangular concrete}
            other: {es: otra, en: other}
        span: {type: length, plausible: [50 cm, 20 m], label: {es: Claro, en: Span}}
        width: {type: length, plausible: [8 cm, 150 cm], label: {es: Ancho, en: Width}}
        depth: {type: length, plausible: [10 cm, 200 cm], label: {es: Peralte, en: Depth}}
        inertia:
          type: inertia
          label: {es: Inercia bruta, en: Gross inertia}
          help: {es: Solo si la sección no es rectangular de concreto., en: Only if the section is not rectangular concrete.}
        modulus:
          type: stress
          label: {es: Módulo de elasticidad, en: Elastic modulus}
          plausible: [50000 kgf/cm2, 2200000 kgf/cm2]
          help: {es: Según las NTC de concreto o de acero., en: From the norm for concrete or for steel.}
        offset:
          type: length
          range: nonnegative
          at_most: span
          label: {es: Distancia del centro del muro al de la viga, en: Distance from the wall's centre to the beam's}
        load:
          type: line_load
          range: nonnegative
          label: {es: Carga de diseño repartida sobre la viga, en: Design load spread along the beam}
          help:
            es: Toda la que no baja por este muro, con el peso propio y los demás muros. Escríbala con su unidad, como 900 kgf/m.
            en: All that does not come down this wall, with its own weight and other walls. Write it with its unit, such as 900 kgf/m.
