# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4"
element: wall
applies: system == "infill" and H/L <= 1
constants:
  adhesion: 0.4
  friction: 0.9
define:
  V_R_sliding:
    equation: "4.4.1"
    label: {es: Cortante resistente por deslizamiento, en: Design shear strength in sliding}
    symbol: V_R,d
    unit: force
    value: adhesion*F_R_shear*v_m*A_T/(1 - friction*F_R_shear*tan(theta_d))
  V_n_sliding:
    equation: "4.4.1"
    label: {es: Cortante nominal por deslizamiento, en: Nominal shear strength in sliding}
    symbol: V_n,d
    unit: force
    value: adhesion*v_m*A_T/(1 - friction*tan(theta_d))
check:
  infill_sliding:
    label: {es: Deslizamiento, en: Sliding}
    require: V_u_infill <= V_R_sliding
common: {system: infill, H: 300, L: 400, t: 15, v_m: 3}
examples:
  - {given: {V_u: 10000}, expect: {V_R_sliding: 9554.5, V_n_sliding: 22154, infill_sliding: fail}}
  - {given: {H: 400, v_m: 3.7, V_u: 16800}, expect: {V_R_sliding: 16800, infill_sliding: pass}, source: 0.28 × 3.7 × 6000/0.37}
  - {given: {H: 401}, expect: {infill_sliding: not_applicable}}
