# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.3.1"
element: wall
applies: system == "confined"
inputs:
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
  P_R:
    equation: "5.3.1"
    label: {es: Carga vertical resistente, en: Design axial strength}
    unit: force
    value: F_R_axial*F_E*(f_m*A_T + A_s_total*f_y)
check:
  axial:
    label: {es: Carga axial, en: Axial load}
    applies: P_u >= 0
    require: P_u <= P_R
common: {L: 200, t: 15, F_E: 0.7, f_m: 20, A_s: 2.84, f_y: 4200}
examples:
  - {given: {L: 20, one_tie: true}, expect: {P_R: 7529.76}, source: 0.42 × (6000 + 11928)}
  - {given: {P_u: 14000}, expect: {P_R: 35219.5, axial: 0.3975}, source: 0.42 × (60000 + 23856)}
  - {given: {P_u: 41000, n_i: 1}, expect: {P_R: 40229.3, axial: fail}}
  - {given: {P_u: 35219.52}, expect: {axial: pass}}
  - {given: {P_u: 0}, expect: {axial: pass}}
  - {given: {P_u: -1}, expect: {axial: not_applicable}}
