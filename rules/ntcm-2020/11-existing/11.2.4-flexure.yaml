# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.2.4"
element: wall
applies: existing and load_bearing and as_plain
note:
  es: El factor de resistencia afecta a la carga y al momento, y no queda momento a partir de la carga vertical resistente. El daño reduce el esfuerzo en el borde, y también el momento.
  en: The resistance factor applies to both the load and the moment, and no moment is left from the axial strength up. Damage lowers the stress at the edge, and the moment too.
constants:
  F_R: 0.3
define:
  e_plain:
    label:
      es: Excentricidad que lleva el borde a f'm, entre el peralte
      en: Eccentricity that brings the edge to f'm, over the depth
    symbol: e/h
    jump: No moment is counted on past the axial strength.
    cases:
      - {when: P_u <= 0 or P_u >= r_damage*P_R_plain, value: 0}
      - {when: P_u <= F_R*r_damage*f_m*A_T/2, value: 1/2 - 2*P_u/(3*F_R*r_damage*f_m*A_T)}
      - {value: (F_R*r_damage*f_m*A_T/P_u - 1)/6}
  M_R_plain:
    label: {es: Momento resistente sin refuerzo, en: Flexural strength without reinforcement}
    symbol: M_R,s
    unit: moment
    value: Max(P_u, 0)*e_plain*A_T/t
  M_R:
    label: {es: Momento flexionante resistente, en: Design flexural strength}
    unit: moment
    applies: system == "unreinforced"
    value: M_R_plain
check:
  flexure:
    label: {es: Flexocompresión en el plano, en: In-plane flexure}
    applies: system == "unreinforced"
    unit: moment
    require: Abs(M_u) <= r_damage*M_R_plain
  flexure_as_plain:
    label:
      es: Flexocompresión en el plano, como mampostería simple
      en: In-plane flexure, as unreinforced masonry
    applies: system != "unreinforced"
    unit: moment
    require: Abs(M_u) <= r_damage*M_R_plain
  plain_out_of_plane:
    label:
      es: Flexión fuera del plano, como mampostería simple
      en: Out-of-plane flexure, as unreinforced masonry
    applies: known(bends_out) and bends_out
    require: M_u_across <= r_damage*Max(P_u, 0)*e_plain*t
common: {existing: true, support: interior, system: unreinforced, L: 300, t: 15, f_m: 20, v_m: 2, F_E: 0.7}
examples:
  - source: A nominal 22,500 on a triangle 150 deep, so 100 from the centre.
    given: {P_u: 6750, M_u: -675000, M_u_out: 33750}
    expect: {M_R: 675000, flexure: 1, plain_out_of_plane: 1}
  - {given: {support: exterior, P_u: 6750, M_u_out: 33750}, expect: {plain_out_of_plane: 1.5}, source: 33750 + 6750 × 15/6}
  - given: {system: confined, as_plain: true, P_u: 6750, M_u: 675000}
    expect: {flexure_as_plain: 1, plain_out_of_plane: not_applicable}
  - source: A nominal 60,000 gives 13.33 of the 20, which leaves 6.67 × 225,000 × 0.3.
    given: {P_u: 18000}
    expect: {M_R: 450000}
  - {tolerance: 1.0e-07, given: {P_u: 13400}, expect: {M_R: 679925.93}}
  - {tolerance: 1.0e-07, given: {P_u: 13600}, expect: {M_R: 670000}}
  - {given: {P_u: 18900}, expect: {M_R: 0}}
  - {given: {P_u: 0}, expect: {e_plain: 0, M_R: 0}}
  - {given: {P_u: -100, M_u: 1, M_u_out: 0.001}, expect: {flexure: fail, plain_out_of_plane: fail}}
  - {given: {P_u: 0.5, M_u_out: 3.75}, expect: {M_R: 75, plain_out_of_plane: 1.00002}}
  - source: Under 0.8 × 27,000, e/h is (21,600/14,400 - 1)/6 = 1/12 of 300, and 0.8 of that moment counts.
    given: {r_given: 0.8, P_u: 14400, M_u: 288000}
    expect: {flexure: 1}
  - {given: {r_given: 0.8, P_u: 15120}, expect: {M_R: 0}, source: 0.8 × 18900}
  - {given: {P_u: 6750, p_wind: 0.01, M_u_out: 0}, expect: {plain_out_of_plane: out_of_scope}}
