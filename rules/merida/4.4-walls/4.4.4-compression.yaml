# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.4"
element: wall
applies: system == "confined"
define:
  A_s_total:
    label: {es: Acero longitudinal de todos los castillos, en: Longitudinal steel of all the tie columns}
    symbol: ΣA_s
    unit: area
    value: (2 + n_i)*A_s
  P_R:
    equation: "4.26"
    label: {es: Carga vertical resistente, en: Design axial strength}
    unit: force
    value: F_R_axial*F_E*(f_m*A_T + A_s_total*f_y)
check:
  axial:
    label: {es: Carga axial, en: Axial load}
    valid:
      - when: P_u >= 0
        label: {es: La propuesta no da resistencia a tensión axial, en: The proposal gives no strength in axial tension}
    require: P_u <= P_R
common: {L: 200, t: 15, H: 290, support: interior, f_m: 22.65, A_s: 2.84, f_y: 4200}
examples:
  - {given: {P_u: 14000}, expect: {P_R: 38558, axial: 0.3631}, source: Example B.1 of the thesis}
  - {given: {P_u: -1}, expect: {axial: out_of_scope}}
