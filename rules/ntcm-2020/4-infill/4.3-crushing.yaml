# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3"
element: wall
applies: system == "infill"
define:
  V_R_crushing:
    equation: "4.3.1"
    label: {es: Cortante resistente por aplastamiento, en: Design shear strength in crushing}
    symbol: V_R,a
    unit: force
    value: 0.4*F_R_axial*f_m*b_d*t*cos(theta_d)
check:
  infill_crushing:
    label: {es: Aplastamiento de la diagonal, en: Crushing of the strut}
    require: V_u_infill <= V_R_crushing
common: {system: infill, H: 300, L: 400, t: 15, f_m: 50, b_d: 125}
examples:
  - {given: {V_u: 18000}, expect: {V_R_crushing: 18000, infill_crushing: pass}, source: 0.24 × 50 × 125 × 15 × 0.8}
  - {given: {V_u: 19800}, expect: {infill_crushing: 1.1}}
