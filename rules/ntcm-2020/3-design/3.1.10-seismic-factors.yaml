# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.10"
element: project
inputs:
  Q_x: seismic.Q
  R_x: seismic.R
  gamma_max_x: {field: seismic.drift_limit, symbol: "γ_max,x"}
  Q_y: {field: seismic.Q_y, default: Q_x}
  R_y: {field: seismic.R_y, default: R_x}
  gamma_max_y: {field: seismic.drift_limit_y, default: gamma_max_x, symbol: "γ_max,y"}
check:
  seismic_factors:
    clause: "3.1.9"
    label:
      es: Q, R y la distorsión máxima son los de las NTC para Diseño por Sismo para estas piezas, este refuerzo y esta estructuración
      en: Q, R and the drift limit are those of the seismic design norm for these units, this reinforcement and this structure
    applies: count(walls, system != "non_structural") > 0 or given(Q_x)
    manual: project
examples:
  - {given: {system: confined, Q_x: 2, R_x: 2.5, gamma_max_x: 0.005}, expect: {Q_y: 2, R_y: 2.5, gamma_max_y: 0.005, seismic_factors: manual}}
  - {given: {system: non_structural}, expect: {seismic_factors: not_applicable}}
  - {given: {system: non_structural, Q_x: 2}, expect: {seismic_factors: manual}}
