# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.2.1"
element: wall
applies: unit == "hollow_concrete_block"
define:
  f_j_min:
    label: {es: Resistencia mínima del mortero, en: Least strength of the mortar}
    symbol: "f'_j,min"
    unit: stress
    cases:
      - {when: "lime/cement == 2 and sand/cement in (5, 6)", value: 30 kgf/cm2}
      - {when: lime/cement == 2 and sand/cement == 7, value: 20 kgf/cm2}
      - out_of_scope:
          es: La propuesta solo cubre morteros 1:2:5, 1:2:6 y 1:2:7
          en: The proposal covers only 1:2:5, 1:2:6 and 1:2:7 mortars
check:
  mortar_strength:
    label: {es: Resistencia del mortero, en: Strength of the mortar}
    require: f_j >= f_j_min
common: {cement: 1, lime: 2, f_j: 20}
examples:
  - {given: {sand: 7}, expect: {f_j_min: 20, mortar_strength: pass}}
  - {given: {sand: 6}, expect: {mortar_strength: 1.5}}
  - {given: {sand: 5}, expect: {f_j_min: 30}}
  - {given: {cement: 2, lime: 4, sand: 10}, expect: {f_j_min: 30}}
  - {given: {cement: 2, lime: 4, sand: 14}, expect: {f_j_min: 20}}
  - {given: {sand: 8}, expect: {mortar_strength: out_of_scope}}
  - {given: {lime: 3, sand: 6}, expect: {mortar_strength: out_of_scope}}
  - {given: {lime: 3, sand: 7}, expect: {mortar_strength: out_of_scope}}
  - {given: {unit: aac_block}, expect: {mortar_strength: not_applicable}}
