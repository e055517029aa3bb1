# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.3.2.1"
element: wall
applies: system == "confined" and flexure_method == "general"
define:
  A_s_end:
    label: {es: Acero en cada extremo, en: Steel at each end}
    symbol: A_s,e
    unit: area
    value: A_s
  r_end:
    label: {es: Distancia del borde al acero extremo, en: Distance from the edge to the end steel}
    symbol: r
    unit: length
    jump: An internal tie column lies behind the unit's shell.
    cases:
      - {when: internal, value: h_c/2 + t_shell}
      - value: h_c/2
  n_inner:
    label: {es: Grupos intermedios de acero que cuentan, en: Inner groups of steel that count}
    symbol: n_s
    jump: Tie columns whose places are not known are left out.
    note:
      es: Los castillos intermedios cuentan solo si su separación máxima muestra que están repartidos por igual.
      en: Inner tie columns count only if their largest spacing shows that they are evenly spread.
    cases:
      - {when: given(s_c) and s_c <= L/(n_i + 1), value: n_i}
      - value: 0
  A_s_inner:
    label: {es: Acero de cada grupo intermedio, en: Steel of each inner group}
    symbol: A_s,i
    unit: area
    value: A_s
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
common: {flexure_method: general, L: 400, t: 15, h_c: 15, A_s: 2.84, f_y: 4200, f_m: 40, P_R: 90000}
examples:
  - given: {P_u: 20000, M_u: -5000000}
    expect: {r_end: 7.5, n_inner: 0, M_R: 7118268, flexure: 0.70242}
    source: The section cut into 4000 fibres, under 20000/0.8
  - given: {P_u: 20000, n_i: 1, s_c: 200}
    expect: {n_inner: 1, M_R: 8301155}
  - {given: {n_i: 1, s_c: 201}, expect: {n_inner: 0}}
  - {given: {n_i: 1}, expect: {n_inner: 0}}
  - {given: {P_u: 60000, M_n: 1000, M_u: 600}, expect: {M_R: 600, flexure: pass}}
  - {given: {P_u: 90000, M_u: 1}, expect: {M_R: 0, flexure: fail}}
  - {given: {flexure_method: optional}, expect: {flexure: not_applicable}}
  - {given: {internal: true, t_shell: 2.5}, expect: {r_end: 10}}
