# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.2"
element: wall
applies: system == "confined"
define:
  E_c:
    label: {es: Módulo de elasticidad del concreto, en: Elastic modulus of the concrete}
    unit: stress
    fitted_in: [mks]
    note: {es: Como en el ejemplo B.1 (ec. 2.6 de la propuesta)., en: As in example B.1 (the proposal's eq. 2.6).}
    value: 11000*sqrt(f_c)
  f_r:
    label: {es: Resistencia a tensión por flexión del concreto, en: Flexural tensile strength of the concrete}
    unit: stress
    fitted_in: [mks]
    note: {es: Como en el ejemplo B.1 (ec. 2.7 de la propuesta)., en: As in example B.1 (the proposal's eq. 2.7).}
    value: 2*sqrt(f_c)
  A_tm:
    label: {es: Área transformada a mampostería, en: Area turned into masonry}
    symbol: A_t,m
    unit: area
    value: A_tc/n
  S_tm:
    label: {es: Módulo de la sección transformada a mampostería, en: Modulus of the section turned into masonry}
    symbol: S_t,m
    unit: section_modulus
    value: S_tc/n
  V_fc_concrete:
    equation: "4.20"
    label: {es: Flexo-cortante de la sección de concreto, en: Flexo-shear of the concrete section}
    symbol: V_fc,c
    unit: force
    applies: &whole not (given(long_walls) and by_panels) and not (given(panels) and H/L < 0.71)
    valid: &arm
      - when: H_t > L/2
        label: {es: El muro es demasiado largo para la ecuación, en: The wall is too long for the equation}
    value: 0.82*(f_r + P_f/A_tc)*S_tc/(H_t - L/2)
  V_fc_masonry:
    equation: "4.20"
    label: {es: Flexo-cortante de la sección de mampostería, en: Flexo-shear of the masonry section}
    symbol: V_fc,m
    unit: force
    applies: *whole
    valid: *arm
    value: 0.82*(f_tpe + P_f/A_tm)*S_tm/(H_t - L/2)
  V_fc:
    equation: "4.20"
    label: {es: Resistencia nominal a flexo-cortante, en: Nominal flexo-shear strength}
    unit: force
    applies: *whole
    note:
      es: Rige la menor de las dos secciones, como pide la tesis, aunque su ejemplo B.1 toma la mayor. H es la altura total. El ejemplo B.2 imprime un bloque de 75 kgf/cm² y calcula con 57.
      en: The lesser of the two sections governs, as the thesis asks, although its example B.1 takes the greater. H is the total height. Example B.2 prints a block of 75 kgf/cm² and computes with 57.
    value: Max(Min(V_fc_concrete, V_fc_masonry), 0)
  V_fcR:
    label: {es: Resistencia de diseño a flexo-cortante, en: Design flexo-shear strength}
    unit: force
    value: F_R_shear*V_fc
check:
  flexo_shear_alone:
    label: {es: Carga lateral por flexo-cortante, en: Lateral load by flexo-shear}
    applies: not known(V_R) and known(V_fcR)
    require: Abs(V_u) <= V_fcR
common: {L: 200, t: 15, b_c: 15, h_c: 15, f_c: 200, f_m: 22.65, f_p: 57, P: 10000}
examples:
  - given: {H: 290}
    expect: {E_c: 155563, f_r: 28.284, A_tm: 4922, S_tm: 264851, V_fc_concrete: 8454, V_fc_masonry: 8837, V_fc: 8454, V_fcR: 5918}
    source: Example B.1 of the thesis
  - given: {H: 300, H_t: 900, V_u: 1500}
    expect: {V_fc_masonry: 2099, V_fc: 2008, V_fcR: 1406, flexo_shear_alone: fail}
    source: Example B.2 of the thesis
  - {given: {H: 100}, expect: {V_fc_concrete: out_of_scope, V_fc_masonry: out_of_scope}}
  - {given: {H: 100.5}, expect: {V_fc: 3212520}, source: 8454 × 190/0.5}
  - {given: {H: 290, f_tpe: 4}, expect: {V_fc: 6894}, source: 0.82 × (4 + 10000/4922) × 264851/190}
  - {given: {V_fcR: 1500, V_u: -1500}, expect: {flexo_shear_alone: pass}}
  - {given: {V_fcR: 1500, V_u: -1501}, expect: {flexo_shear_alone: fail}}
  - {given: {V_fcR: 1500, V_R: 1500}, expect: {flexo_shear_alone: not_applicable}}
  - {given: {H: 290, P: -40000}, expect: {V_fc: 0}}
  - given: {H: 290, P_u: -9000}
    expect: {V_fc_concrete: 4042.4, V_fc_masonry: 4425.3}
    source: 0.82 × (28.284 − 9000/933.7) × 50236/190, and 0.82 × (5.7 − 9000/4922) × 264851/190
  - {given: {L_panel: 200, H: 141.5}, expect: {V_fc_concrete: not_applicable, V_fc_masonry: not_applicable}}
