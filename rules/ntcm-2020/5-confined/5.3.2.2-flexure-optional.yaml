# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.3.2.2"
element: wall
applies: system == "confined"
inputs:
  flexure_method: {field: flexure_method, default: '"optional"'}
define:
  d:
    label: {es: Peralte efectivo, en: Effective depth}
    unit: length
    jump: An internal tie column lies behind the unit's shell.
    cases:
      - {when: internal, value: L - h_c/2 - t_shell}
      - value: L - h_c/2
  d_prime:
    label: {es: Distancia entre los aceros extremos, en: Distance between the end steels}
    symbol: "d'"
    unit: length
    jump: An internal tie column lies behind the unit's shell.
    cases:
      - when: internal
        value: L - h_c - 2*t_shell
        note:
          es: Un castillo interno queda detrás de la pared de la pieza, lo que acorta el brazo de su acero.
          en: An internal tie column lies behind the unit's shell, which shortens the lever arm of its steel.
      - value: L - h_c
  M_0:
    label: {es: Resistencia a flexión pura, en: Strength in pure flexure}
    unit: moment
    value: A_s*f_y*d_prime
  T_R:
    label: {es: Carga resistente a tensión pura, en: Design strength in pure tension}
    unit: force
    value: 0.8*A_s_total*f_y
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
        equation: "5.3.2"
        value: F_R_flexure*M_0 + 0.3*P_u*d
      - {when: P_u >= P_R, value: 0}
      - equation: "5.3.3"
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
common: {L: 200, h_c: 15, A_s: 2.84, f_y: 4200, P_R: 36000}
examples:
  - {given: {P_u: 12000, M_u: -1000000}, expect: {M_0: 2206680, M_R: 2458344, flexure: 0.4068}}
  - {given: {P_u: 18000}, expect: {M_R: 1512756}, source: (1986012 + 1039500) × 0.5}
  - {given: {P_u: 0}, expect: {M_R: 1765344, tension: not_applicable}}
  - {given: {P_u: -9542.4}, expect: {M_R: 882672, tension: 0.5}}
  - {given: {P_u: -20000, M_u: 0}, expect: {M_R: 0, tension: fail}}
  - {given: {P_u: 40000, M_u: 1}, expect: {M_R: 0, flexure: fail}}
  - {given: {P_u: 0, M_u: 1765344}, expect: {flexure: pass}}
  - {given: {P_u: 12060}, expect: {M_R: 2011965}, source: (1986012 + 1039500) × 0.665}
  - {given: {P_u: -19084.8}, expect: {tension: pass}}
  - {given: {P_u: 0, flexure_method: general}, expect: {flexure: not_applicable}}
  - {given: {P_u: 11900}, expect: {d: 192.5, M_R: 2452569}, tolerance: 0.00001}
  - given: {internal: true, t_shell: 2.5, P_u: 10000}
    expect: {d: 190, d_prime: 180, M_R: 2287632}
    source: 0.8 × 11928 × 180 + 3000 × 190
    tolerance: 0.00001
  - {given: {internal: true, P_u: 10000}, expect: {M_R: missing_data}}
