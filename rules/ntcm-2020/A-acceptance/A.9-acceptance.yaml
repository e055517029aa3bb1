# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "A.9"
element: tested_wall
inputs:
  sense: directions.sense
  R_max: directions.R_max
  theta_max: directions.theta_max
  R_half: {field: directions.R_half_limit, symbol: R_γmax}
  with_steel: horizontal_steel
  K_first: {field: first_stiffness, symbol: K_0}
  K_half: {field: half_limit_stiffness, symbol: K_γ}
  Q: Q
check:
  both_directions:
    label: {es: Ambos sentidos de carga, en: Both directions of loading}
    require: distinct(directions, sense) >= 2
  strength_ceiling:
    clause: "A.9.1"
    label:
      es: Resistencia por debajo de la de las conexiones
      en: Strength below that of the connections
    require: R_max < lambda_c*R
  connections_held:
    clause: "A.9.1"
    label: {es: No falló ninguna conexión, en: No connection failed}
    manual: element
  strength_reached:
    clause: "A.9.2"
    label: {es: Se alcanza la resistencia calculada, en: The calculated strength is reached}
    require: R_max >= R
  drift_at_strength:
    clause: "A.9.2"
    label: {es: Distorsión a la resistencia, en: Drift at the strength}
    require: theta_max >= theta_service
  envelope_below_peak:
    label:
      es: La carga a media distorsión límite no supera la máxima medida
      en: The load at half the drift limit is not above the measured peak
    require: not R_half > R_max
    otherwise: out_of_scope
  cycle_stiffness:
    clause: "A.9.4"
    label: {es: Rigidez de ciclo que se conserva, en: Cycle stiffness that is kept}
    require: K_half >= 0.1*K_first
  ductility:
    clause: "A.9.5"
    label: {es: Ductilidad, en: Ductility}
    unit: number
    valid:
      - when: Q >= 1
        label: {es: El factor de comportamiento sísmico no puede ser menor que 1, en: The seismic behaviour factor cannot be below 1}
    require: theta_max/theta_y >= 1 + 4*(Q - 1)
common: {R: 1000, lambda_c: 1.3, gamma_max: 0.01, Q: 2, theta_y: 0.001}
examples:
  - given: {R_max: 1000, theta_max: 0.005, K_first: 900, K_half: 90}
    expect: {strength_ceiling: 0.7692, strength_reached: 1, drift_at_strength: 1, cycle_stiffness: 1, ductility: 1}
  - given: {R_max: 1300, theta_max: 0.004, K_first: 900, K_half: 45}
    expect: {strength_ceiling: fail, drift_at_strength: 1.25, cycle_stiffness: 2, ductility: 1.25}
  - {given: {directions: [{sense: positive}, {sense: negative}]}, expect: {both_directions: 1}}
  - {given: {directions: [{sense: positive}]}, expect: {both_directions: 2}}
  - {given: {theta_max: 0.005, Q: 1}, expect: {ductility: 0.2}}
  - {given: {theta_max: 0.005, Q: 0.99}, expect: {ductility: out_of_scope}}
  - {given: {R_max: 1000, R_half: 1000}, expect: {envelope_below_peak: pass}}
  - {given: {R_max: 1000, R_half: 1001}, expect: {envelope_below_peak: out_of_scope}}
