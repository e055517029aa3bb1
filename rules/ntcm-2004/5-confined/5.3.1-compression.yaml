# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.3.1"
element: wall
applies: system == "confined"
note: {es: Según las ecs. 4.26 y 4.27 de la tesis de Mérida., en: As in eqs. 4.26 and 4.27 of the Mérida thesis.}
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
    label: {es: Carga vertical resistente, en: Design axial strength}
    unit: force
    value: F_R_axial*F_E*(f_m*A_T + A_s_total*f_y)
  P_R_alt:
    label: {es: "Carga vertical resistente, forma alternativa", en: "Design axial strength, alternative form"}
    symbol: P_R,alt
    unit: force
    value: F_R_axial*F_E*(f_m + 4 kgf/cm2)*A_T
check:
  axial:
    label: {es: Carga axial, en: Axial load}
    applies: P_u >= 0
    require: P_u <= P_R
    beside: [P_R_alt]
common: {F_E: 0.7, f_m: 20, L: 250, t: 12, A_s: 2, f_y: 4200}
examples:
  - {given: {L: 20, one_tie: true}, expect: {A_s_total: 2}}
  - given: {P_u: 32256}
    expect: {P_R: 32256, P_R_alt: 30240, axial: 1}
    source: 0.42·(60000 + 16800), and 0.42·24·3000
  - {given: {P_u: 0, n_i: 1}, expect: {P_R: 35784, axial: pass}}
  - {given: {P_u: 33000}, expect: {axial: fail}}
  - {given: {P_u: -1}, expect: {axial: not_applicable}}
