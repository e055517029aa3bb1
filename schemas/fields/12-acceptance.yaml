tested_walls:
  type: list
  key: id
  element: tested_wall
  label: {es: Muros ensayados, en: Tested walls}
  singular: {es: Muro ensayado, en: Tested wall}
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    R:
      type: force
      label: {es: Resistencia calculada, en: Calculated strength}
      help: {es: Con factor de resistencia unitario., en: With a resistance factor of 1.}
    Ra: {type: force, label: {es: Resistencia con propiedades medidas, en: Strength with measured properties}}
    connection_strength:
      type: force
      label:
        es: Carga lateral que hace fallar la conexión más débil
        en: Lateral load that fails the weakest connection
    overstrength: {type: number, label: {es: Sobrerresistencia de las conexiones, en: Overstrength of the connections}}
    Q:
      type: number
      label: {es: Factor de comportamiento sísmico, en: Seismic behaviour factor}
      help: {es: De la norma de diseño por sismo., en: From the seismic design norm.}
    drift_limit:
      type: number
      label: {es: Distorsión límite de entrepiso, en: Storey drift limit}
      help: {es: De la norma de diseño por sismo., en: From the seismic design norm.}
    horizontal_steel: {type: boolean, label: {es: Tiene refuerzo horizontal, en: It has horizontal steel}}
    scale: {type: number, range: fraction, label: {es: Escala, en: Scale}}
    cycles_per_drift: {type: integer, label: {es: Ciclos en cada distorsión, en: Cycles at each drift}}
    cracking_load:
      type: force
      label: {es: Carga calculada de agrietamiento o fluencia, en: Calculated cracking or yield load}
    intact_drift:
      type: number
      label: {es: Distorsión hasta la que conservó su integridad, en: Drift up to which it stayed whole}
    first_stiffness:
      type: force
      label: {es: Rigidez del primer ciclo, en: Stiffness of the first cycle}
      help: {es: Fuerza entre distorsión., en: Force over drift.}
    half_limit_stiffness:
      type: force
      range: nonnegative
      label: {es: Rigidez de ciclo a media distorsión límite, en: Cycle stiffness at half the drift limit}
      help: {es: Fuerza entre distorsión., en: Force over drift.}
    directions:
      type: list
      key: sense
      expected: true
      label: {es: Sentidos de carga, en: Loading directions}
      help: {es: 'Magnitudes, sin signo.', en: 'Magnitudes, with no sign.'}
      singular: {es: Sentido, en: Direction}
      fields:
        sense:
          type: choice
          choices:
            positive: {es: positivo, en: positive}
            negative: {es: negativo, en: negative}
          label: {es: Sentido, en: Direction}
        R_max: {type: force, label: {es: Resistencia medida, en: Measured strength}}
        theta_max: {type: number, label: {es: Distorsión a la resistencia, en: Drift at the strength}}
        R_y:
          type: force
          label: {es: Fluencia del modelo elastoplástico, en: Yield strength of the elastoplastic model}
        theta_y: {type: number, label: {es: Distorsión de fluencia, en: Yield drift}}
        theta_u: {type: number, label: {es: Distorsión última, en: Ultimate drift}}
        R_half_limit:
          type: force
          range: nonnegative
          label: {es: Resistencia a media distorsión límite, en: Strength at half the drift limit}
