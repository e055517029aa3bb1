# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.3.2.1"
element: wall
applies: system == "reinforced" and flexure_method == "general"
define:
  M_R:
    label: {es: Momento flexionante resistente, en: Design flexural strength}
    unit: moment
    jump: The diagram is cut off at the axial strength, which allows for slenderness.
    cases:
      - {when: P_u >= P_R, value: 0}
      - value: F_R_flexure*M_n
check:
  flexure:
    label: {es: Flexocompresión en el plano, en: In-plane flexure}
    require: Abs(M_u) <= M_R
common:
  {system: reinforced, flexure_method: general, L: 260, t: 15, f_m: 60, P_R: 90000, n_end_cells: 2, A_s_cell: 0.71, f_y_end: 4200, end_offset: 20, A_sv: 0.71, s_v: 60, f_yv: 4200}
examples:
  - given: {P_u: 16000, M_u: -3000000}
    expect: {M_R: 3328827, flexure: 0.90122}
    source: The section cut into 4000 fibres, with two inner cells, under 16000/0.8
  - {given: {P_u: 60000, M_n: 1000, M_u: 600}, expect: {M_R: 600, flexure: pass}}
  - {given: {P_u: 90000, M_u: 1}, expect: {M_R: 0, flexure: fail}}
  - {given: {flexure_method: optional}, expect: {flexure: not_applicable}}
