# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "8.2.1"
element: stone_element
inputs:
  f_normal: {field: stone.strength_normal, symbol: f_n}
  f_parallel: {field: stone.strength_parallel, symbol: f_par}
  absorption: {field: stone.absorption, symbol: Abs_p}
  weathering_loss: {field: stone.weathering_loss, symbol: Δ_w}
  stone_weight: {field: stone.large_weight, symbol: w_p}
  large_share: {field: stone.large_share, symbol: V_p}
constants:
  least_normal: {si: 15 MPa, mks: 150 kgf/cm2}
  least_parallel: {si: 10 MPa, mks: 100 kgf/cm2}
  least_weight: {si: 300 N, mks: 30 kgf}
check:
  stone_strength_normal:
    label: {es: Resistencia de la piedra normal a sus planos de formación, en: Strength of the stone across its bedding planes}
    require: f_normal >= least_normal
  stone_strength_parallel:
    label: {es: Resistencia de la piedra paralela a sus planos de formación, en: Strength of the stone along its bedding planes}
    require: f_parallel >= least_parallel
  stone_absorption:
    label: {es: Absorción de la piedra, en: Absorption of the stone}
    require: absorption <= 4
  stone_weathering:
    label: {es: Pérdida de peso de la piedra por intemperismo, en: Weight that the stone loses to weathering}
    require: weathering_loss <= 10
  stone_weight:
    label: {es: Peso de las piedras grandes, en: Weight of the large stones}
    require: stone_weight >= least_weight
  stone_share:
    label: {es: Volumen de piedras grandes, en: Volume of large stones}
    require: large_share >= 70
  stone_record:
    label:
      es: Las piedras se ensayaron según su norma mexicana, y se evitan las redondeadas y los cantos rodados
      en: The stones were tested to their Mexican standard, and rounded ones and boulders are avoided
    manual: project
examples:
  - given: {f_normal: 150, f_parallel: 100, absorption: 4, weathering_loss: 10, stone_weight: 30, large_share: 70}
    expect:
      stone_strength_normal: 1
      stone_strength_parallel: 1
      stone_absorption: 1
      stone_weathering: 1
      stone_weight: 1
      stone_share: 1
      stone_record: manual
  - units: si
    given: {f_normal: 12, f_parallel: 8, absorption: 5, weathering_loss: 12, stone_weight: 250, large_share: 50}
    expect:
      stone_strength_normal: 1.25
      stone_strength_parallel: 1.25
      stone_absorption: 1.25
      stone_weathering: 1.2
      stone_weight: 1.2
      stone_share: 1.4
