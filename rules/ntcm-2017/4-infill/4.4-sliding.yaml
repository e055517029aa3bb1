# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4"
element: wall
applies: system == "infill" and H/L <= 1
note:
  es: La edición de 2017 imprime 0.5 en la ec. 4.4.1. La de 2020 lo señala como errata y da 0.4, con lo que la resistencia es 20 % menor.
  en: The 2017 edition prints 0.5 in eq. 4.4.1. That of 2020 calls it a misprint and gives 0.4, which makes the strength 20 % lower.
constants:
  adhesion: 0.5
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
  - {given: {V_u: 12000}, expect: {V_R_sliding: 11943, V_n_sliding: 27692, infill_sliding: fail}, source: 6300/0.5275 and 9000/0.325}
  - {given: {H: 400, v_m: 3.7, V_u: 21000}, expect: {V_R_sliding: 21000, infill_sliding: pass}, source: 0.35 × 3.7 × 6000/0.37}
  - {given: {H: 401}, expect: {infill_sliding: not_applicable}}
