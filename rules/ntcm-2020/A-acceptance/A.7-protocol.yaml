# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "A.7"
element: tested_wall
inputs:
  R_cracking: {field: cracking_load, symbol: R_agr}
define:
  first_load:
    label: {es: Carga del primer par de ciclos, en: Load of the first pair of cycles}
    symbol: R_1
    unit: force
    value: R_cracking/4
  second_load:
    label: {es: Carga del segundo par de ciclos, en: Load of the second pair of cycles}
    symbol: R_2
    unit: force
    value: R_cracking/2
  failure_share:
    label:
      es: Fracción de la carga máxima que marca la falla
      en: Share of the greatest load that marks failure
    symbol: r_u
    value: 0.8
  theta_service:
    clause: "A.9"
    label:
      es: Distorsión a la que se juzgan resistencia y rigidez
      en: Drift at which strength and stiffness are judged
    symbol: γ_max/2
    value: gamma_max/2
examples:
  - given: {R_cracking: 8000, gamma_max: 0.01}
    expect: {first_load: 2000, second_load: 4000, failure_share: 0.8, theta_service: 0.005}
