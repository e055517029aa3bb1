# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.4.1"
element: wall
applies: system == "reinforced"
define:
  V_R:
    equation: "6.4.1"
    label: {es: Cortante resistente, en: Design shear strength}
    unit: force
    value: V_mR + V_sR
check:
  shear:
    label: {es: Cortante, en: Shear}
    require: Abs(V_u) <= V_R
common: {system: reinforced, V_mR: 4000}
examples:
  - {given: {V_sR: 1000, V_u: -5000}, expect: {V_R: 5000, shear: pass}}
  - {given: {V_u: -5000}, expect: {shear: 1.25}}
