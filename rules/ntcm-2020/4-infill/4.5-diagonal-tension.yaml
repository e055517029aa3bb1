# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.5"
element: wall
applies: system == "infill"
define:
  V_mR:
    label: {es: Cortante resistido por la mampostería, en: Shear carried by the masonry}
    unit: force
    cases:
      - {when: shear_method == "type_i", value: F_R_shear*0.5*v_m*A_T}
      - value: F_R_shear*0.5*v_m*A_T*f
  V_R_tension:
    label: {es: Cortante resistente a tensión diagonal, en: Design shear strength in diagonal tension}
    symbol: V_R,t
    unit: force
    value: V_mR + V_sR
check:
  infill_diagonal_tension:
    label: {es: Tensión diagonal, en: Diagonal tension}
    require: V_u_infill <= V_R_tension
common: {system: infill, reinforcement: confined, H: 240, L: 400, t: 15, v_m: 3}
examples:
  - {given: {P: 20000, V_u: 7875}, expect: {V_mR: 7875, infill_diagonal_tension: pass}, source: 0.35 × 3 × 6000 × 1.25}
  - {given: {shear_method: type_i, V_u: 7875}, expect: {V_mR: 6300, infill_diagonal_tension: 1.25}}
  - given: {reinforcement: reinforced, A_sh: 0.4, s_h: 40, f_yh: 6000, f_nm: 0.8, f_m: 60}
    expect: {V_R_tension: 17635}
