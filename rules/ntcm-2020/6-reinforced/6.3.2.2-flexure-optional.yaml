# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.3.2.2"
element: wall
applies: system == "reinforced"
define:
  d:
    label: {es: Peralte efectivo, en: Effective depth}
    unit: length
    value: L - r_end
  d_prime:
    label: {es: Distancia entre los aceros extremos, en: Distance between the end steels}
    unit: length
    value: L - 2*r_end
  M_0:
    label: {es: Resistencia a flexión pura, en: Strength in pure flexure}
    unit: moment
    note:
      es: El área es la de cada extremo, como en 5.3.2.2, y no la suma de los dos.
      en: The area is that of each end, as in 5.3.2.2, and not the sum of the two.
    value: A_s_end*f_y_end*d_prime
  T_R:
    label: {es: Carga resistente a tensión pura, en: Design strength in pure tension}
    unit: force
    value: 0.8*T_y
  M_R:
    label: {es: Momento flexionante resistente, en: Design flexural strength}
    applies: flexure_method == "optional"
    unit: moment
    jump: The resistance factor steps from 0.8 to 0.6 at a third of the axial strength.
    cases:
      - when: P_u < 0
        value: Max(F_R_flexure*M_0*(1 - Abs(P_u)/T_R), 0)
        note:
          es: En tensión se interpola linealmente entre la flexión pura y la tensión pura, ambas con su factor de resistencia.
          en: In tension the strength is a straight line from pure flexure to pure tension, each with its resistance factor.
      - when: P_u <= P_R/3
        equation: "6.3.2"
        value: F_R_flexure*M_0 + 0.3*P_u*d
      - {when: P_u >= P_R, value: 0}
      - equation: "6.3.3"
        value: (1.5*F_R_flexure*M_0 + 0.15*P_R*d) * (1 - P_u/P_R)
check:
  flexure:
    label: {es: Flexocompresión en el plano, en: In-plane flexure}
    applies: flexure_method == "optional"
    require: Abs(M_u) <= M_R
  tension:
    label: {es: Tensión axial, en: Axial tension}
    topic: axial
    applies: given(P_u) and P_u < 0
    require: Abs(P_u) <= T_R
unnoticed:
  - {in: M_R, what: P_u >= P_R, reason: "The next case also gives zero at the axial strength."}
common: {system: reinforced, L: 240, end_offset: 20, A_s_end: 1.5, f_y_end: 4000, T_y: 20000, P_R: 36000}
examples:
  - {given: {P_u: 12000, M_u: -876000}, expect: {M_0: 1200000, M_R: 1752000, flexure: 0.5}, source: 960000 + 3600 × 220}
  - {given: {P_u: 12060}, expect: {M_R: 1508220}, source: (1080000 + 1188000) × 0.665}
  - {given: {P_u: 0, M_u: 960000}, expect: {M_R: 960000, flexure: pass, tension: not_applicable}}
  - {given: {P_u: -4000}, expect: {M_R: 720000, tension: 0.25}}
  - {given: {P_u: -16000}, expect: {tension: pass}}
  - {given: {P_u: -17000}, expect: {M_R: 0, tension: fail}}
  - {given: {P_u: 40000, M_u: 1}, expect: {M_R: 0, flexure: fail}}
  - {given: {P_u: 0, flexure_method: general}, expect: {flexure: not_applicable}}
  - {given: {P_u: 11900}, expect: {M_R: 1745400}}
