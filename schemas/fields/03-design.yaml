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
