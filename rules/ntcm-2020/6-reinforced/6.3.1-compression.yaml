# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.3.1"
element: wall
applies: system == "reinforced"
define:
  P_R:
    equation: "6.3.1"
    label: {es: Carga vertical resistente, en: Design axial strength}
    unit: force
    value: Min(F_R_axial*F_E*(f_m*A_T + T_y), 1.25*F_R_axial*F_E*f_m*A_T)
check:
  axial:
    label: {es: Carga axial, en: Axial load}
    applies: P_u >= 0
    require: P_u <= P_R
common: {system: reinforced, L: 200, t: 15, F_E: 0.7, T_y: 18000}
examples:
  - {given: {f_m: 40, P_u: 57960}, expect: {P_R: 57960, axial: pass}, source: 0.42 × (120000 + 18000)}
  - {given: {f_m: 20, P_u: 32000}, expect: {P_R: 31500, axial: fail}, source: 1.25 × 0.42 × 60000}
  - {given: {f_m: 20, P_u: 0}, expect: {axial: pass}}
  - {given: {P_u: -1}, expect: {axial: not_applicable}}
