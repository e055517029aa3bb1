# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "A.4"
element: tested_wall
inputs:
  R: R
  R_a: Ra
  R_connection: {field: connection_strength, symbol: R_con}
  lambda_c: {field: overstrength, symbol: λ}
  gamma_max: {field: drift_limit, symbol: γ_max}
  theta_intact: {field: intact_drift, symbol: θ_i}
  scale: {field: scale, symbol: e}
  n_cycles: {field: cycles_per_drift, symbol: n_c}
check:
  integrity:
    clause: "A.3"
    label: {es: Integridad hasta la distorsión límite, en: Integrity up to the drift limit}
    require: theta_intact >= gamma_max
  overstrength:
    label: {es: Sobrerresistencia mínima, en: Least overstrength}
    require: lambda_c >= 1.3
  connection:
    label: {es: Resistencia de la conexión más débil, en: Strength of the weakest connection}
    require: R_connection >= lambda_c*R_a
  scale:
    clause: "A.5"
    label: {es: Escala del espécimen, en: Scale of the specimen}
    require: scale >= 0.5
  cycles:
    clause: "A.7"
    label: {es: Ciclos en cada distorsión, en: Cycles at each drift}
    require: n_cycles >= 2
examples:
  - given: {theta_intact: 0.005, gamma_max: 0.005, lambda_c: 1.3, R_a: 1000, R_connection: 1300, scale: 0.5, n_cycles: 2}
    expect: {integrity: 1, overstrength: 1, connection: 1, scale: 1, cycles: 1}
  - given: {theta_intact: 0.004, gamma_max: 0.005, lambda_c: 1, scale: 0.25, n_cycles: 1}
    expect: {integrity: 1.25, overstrength: 1.3, scale: 2, cycles: 2}
