# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.4"
element: wall
applies: system == "confined"
inputs:
  axial_method: axial_method
  one_tie: derived.one_tie
define:
  A_s_total:
    label: {es: Acero longitudinal de todos los castillos, en: Longitudinal steel of all the tie columns}
    symbol: ΣA_s
    unit: area
    jump: A pier too short for two tie columns has one.
    cases:
      - when: given(one_tie)
        value: A_s
        note:
          es: En el segmento no caben dos castillos.
          en: The pier has no room for two tie columns.
      - value: (2 + n_i)*A_s
  P_R_alt:
    equation: "4.27"
    label: {es: Carga vertical resistente alternativa, en: Alternative design axial strength}
    symbol: P_R,alt
    unit: force
    value: F_R_axial*F_E*(f_m + 4 kgf/cm2)*A_T
  P_R:
    label: {es: Carga vertical resistente, en: Design axial strength}
    unit: force
    cases:
      - {when: given(axial_method) and axial_method == "alternative", equation: "4.27", value: P_R_alt}
      - equation: "4.26"
        value: F_R_axial*F_E*(f_m*A_T + A_s_total*f_y)
check:
  axial:
    label: {es: Carga axial, en: Axial load}
    applies: not (given(own_loads) and P_u < 0)
    valid:
      - when: P_u >= 0
        label: {es: La propuesta no da resistencia a tensión axial, en: The proposal gives no strength in axial tension}
    require: P_u <= P_R
common: {L: 200, t: 15, H: 290, support: interior, f_m: 22.65, A_s: 2.84, f_y: 4200}
examples:
  - {given: {L: 20, one_tie: true}, expect: {A_s_total: 2.84}}
  - {given: {P_u: 14000}, expect: {P_R: 38558, P_R_alt: 33579, axial: 0.3631}, source: Example B.1 of the thesis}
  - {given: {axial_method: general, n_i: 1}, expect: {P_R: 43568}, source: 0.42 × (67950 + 35784)}
  - {given: {axial_method: alternative, P_u: 33579}, expect: {P_R: 33579, axial: pass}, source: 0.42 × 26.65 × 3000}
  - {given: {axial_method: alternative, P_u: 33600}, expect: {axial: fail}}
  - {given: {P_u: 0}, expect: {axial: pass}}
  - {given: {P_u: -1}, expect: {axial: out_of_scope}}
  - {given: {own_loads: true, P_u: -1}, expect: {axial: not_applicable}}
  - {given: {own_loads: true, P_u: 0}, expect: {axial: pass}}
