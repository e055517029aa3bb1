# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.10"
element: storey
applies: count(walls, system != "non_structural" and not parapet) > 0 or given(gamma_lr_x) or given(gamma_lr_y)
inputs:
  gamma_lr_x: {field: drift_x, symbol: "γ_lr,x"}
  gamma_lr_y: {field: drift_y, symbol: "γ_lr,y"}
define:
  gamma_li_x:
    equation: "3.1.3"
    label: {es: Distorsión inelástica en x, en: Inelastic drift along x}
    symbol: γ_li,x
    valid:
      - when: Q_x*R_x >= 1
        label: &amplified {es: Los factores Q y R amplifican la distorsión y su producto no puede ser menor que 1, en: The factors Q and R amplify the drift and their product cannot be below 1}
    value: gamma_lr_x*Q_x*R_x
  gamma_li_y:
    equation: "3.1.3"
    label: {es: Distorsión inelástica en y, en: Inelastic drift along y}
    symbol: γ_li,y
    valid:
      - when: Q_y*R_y >= 1
        label: *amplified
    value: gamma_lr_y*Q_y*R_y
check:
  drift_x:
    equation: "3.1.3"
    label: {es: Distorsión del entrepiso en x, en: Storey drift along x}
    require: gamma_li_x <= gamma_max_x
  drift_y:
    equation: "3.1.3"
    label: {es: Distorsión del entrepiso en y, en: Storey drift along y}
    require: gamma_li_y <= gamma_max_y
common: {system: confined, Q_x: 2, R_x: 2.5, gamma_max_x: 0.005, gamma_lr_x: 0.001, gamma_lr_y: 0.001}
examples:
  - expect: {gamma_li_x: 0.005, drift_x: pass, drift_y: pass}
  - {given: {gamma_lr_x: 0.0011, gamma_lr_y: 0.0012}, expect: {drift_x: 1.1, drift_y: 1.2}}
  - {given: {Q_y: 1.5, R_y: 2, gamma_max_y: 0.006}, expect: {drift_x: 1, drift_y: 0.5}}
  - {given: {R_x: null}, expect: {drift_x: missing_data, drift_y: missing_data}}
  - {given: {system: infill}, expect: {drift_x: pass}}
  - {given: {system: non_structural, gamma_lr_x: 0.002}, expect: {drift_x: 2}}
  - {given: {system: non_structural, gamma_lr_x: null, gamma_lr_y: null}, expect: {drift_x: not_applicable}}
  - {given: {parapet: true, gamma_lr_x: null, gamma_lr_y: null}, expect: {drift_x: not_applicable}}
  - {given: {gamma_lr_x: null, gamma_lr_y: null}, expect: {drift_x: missing_data}}
  - {given: {Q_x: 1, R_x: 1}, expect: {drift_x: 0.2, drift_y: 0.2}}
  - {given: {Q_x: 0.99, R_x: 1}, expect: {drift_x: out_of_scope, drift_y: out_of_scope}}
