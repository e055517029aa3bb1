# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "A.8.11"
element: tested_wall
inputs:
  R_yield: {field: directions.R_y, symbol: R_y}
  theta_y: directions.theta_y
  theta_u: directions.theta_u
define:
  model_area:
    clause: "A.8.11.a"
    label: {es: Área bajo el modelo elastoplástico, en: Area under the elastoplastic model}
    symbol: W
    unit: force
    value: R_yield*(theta_u - theta_y/2)
  meeting_share:
    clause: "A.8.11.b"
    label:
      es: Fracción de la fluencia donde el modelo corta a la envolvente
      en: Share of the yield strength at which the model meets the envelope
    symbol: r_y
    value: 0.6
examples:
  - {given: {R_yield: 1000, theta_y: 0.002, theta_u: 0.011}, expect: {model_area: 10, meeting_share: 0.6}}
