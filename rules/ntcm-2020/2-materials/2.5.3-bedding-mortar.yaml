# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.3"
element: wall
applies: of_masonry
define:
  f_j_min:
    clause: "2.5.3.a"
    label: {es: Resistencia mínima del mortero, en: Least strength of the mortar}
    symbol: "f'_j,min"
    unit: stress
    value: {si: 7.5 MPa, mks: 75 kgf/cm2}
check:
  mortar_strength:
    clause: "2.5.3.a"
    label: {es: Resistencia del mortero, en: Strength of the mortar}
    require: f_j >= f_j_min
examples:
  - {given: {f_j: 20}, expect: {mortar_strength: 3.75}}
  - {given: {f_j: 75}, expect: {mortar_strength: pass}}
  - {units: si, given: {f_j: 12.5}, expect: {mortar_strength: 0.6}}
