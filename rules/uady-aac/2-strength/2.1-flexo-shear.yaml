# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: wall
applies: system == "confined" and unit == "aac_block"
inputs:
  f_r_test: {field: tie_column.fr, symbol: "f_r,exp"}
define:
  E_c:
    label: {es: Módulo de elasticidad del concreto, en: Elastic modulus of the concrete}
    unit: stress
    fitted_in: [mks]
    note:
      es: La tesis no lo da. Es la ec. 2.3 de la tesis de Mérida, para agregado calizo, que reproduce las inercias de la tabla 5.3.
      en: The thesis does not give it. This is eq. 2.3 of the Mérida thesis, for limestone aggregate, which reproduces the inertias of table 5.3.
    value: 11236*sqrt(f_c)
  f_r:
    label: {es: Resistencia a tensión por flexión del concreto, en: Flexural tensile strength of the concrete}
    unit: stress
    fitted_in: [mks]
    cases:
      - {when: given(f_r_test), value: f_r_test}
      - value: 2*sqrt(f_c)
        note:
          es: La tesis usa un valor ensayado. Sin él se toma la ecuación de la propuesta de Mérida.
          en: The thesis uses a tested value. Without one, the Mérida proposal's equation is taken.
  V_fc:
    equation: "2.13"
    label: {es: Resistencia nominal a flexo-cortante, en: Nominal flexo-shear strength}
    unit: force
    applies: not (given(panels) and H/L < 0.71)
    note:
      es: La ec. 2.12, de la que proviene, imprime P/L en lugar de P/A. H es la altura hasta la carga lateral.
      en: Eq. 2.12, from which it comes, prints P/L for P/A. H is the height up to the lateral load.
    valid:
      - when: H_t > L/2
        label: {es: El muro es demasiado largo para la ecuación, en: The wall is too long for the equation}
    value: Max(0.82*S_tc*(f_r + P_f/A_tc)/(H_t - L/2), 0)
  V_fcR:
    label: {es: Resistencia de diseño a flexo-cortante, en: Design flexo-shear strength}
    unit: force
    value: F_R_shear*V_fc
common: {L: 195, t: 15, H: 240, b_c: 15, h_c: 15, f_c: 158.34, E_m: 20993, P: 9650}
examples:
  - given: {f_r_test: 27.52}
    expect: {E_c: 141386, V_fc: 10414, V_fcR: 7290}
    source: Wall M-1.23-3.0, as 0.82 × 46022 × (27.52 + 9650/817.5)/142.5
  - {given: {f_c: 225}, expect: {f_r: 30}}
  - {given: {H: 97.5}, expect: {V_fc: out_of_scope}}
  - {given: {f_r_test: 27.52, H: 98}, expect: {V_fc: 2968076}, source: 10414.3 × 142.5/0.5}
  - {given: {f_r_test: 27.52, P_u: -8175}, expect: {V_fc: 4639.8}, source: 0.82 × 46022 × 17.52/142.5}
  - {given: {P: -40000}, expect: {V_fc: 0}}
  - {given: {unit: hollow_concrete_block}, expect: {V_fc: not_applicable}}
  - {given: {system: reinforced}, expect: {V_fc: not_applicable}}
  - {given: {L: 400, H: 284, P: 0, f_r: 25, S_tc: 84000, panels: [{L_panel: 400}]}, expect: {V_fc: 20500}, source: 0.82 × 84000 × 25/84}
  - {given: {L: 400, H: 283, P: 0, f_r: 25, S_tc: 283000, panels: [{L_panel: 400}]}, expect: {V_fc: 20500}, source: 0.82 × 283000 × 25/283}
