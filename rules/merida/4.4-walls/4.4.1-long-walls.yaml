# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.1"
element: wall
applies: system == "confined" and given(long_walls)
inputs:
  long_walls: building.long_walls
  s_c_least: {field: derived.least_tie_spacing, symbol: "s_c,min"}
constants:
  squattest: 0.71
  slenderest: 2.64
define:
  by_panels:
    label: {es: El muro largo se revisa por paneles, en: The long wall is checked by panels}
    symbol: Paneles
    unit: boolean
    value: H/L < squattest
  n_panels:
    label: {es: Paneles entre castillos, en: Panels between tie columns}
    symbol: n_p
    applies: by_panels and not given(panels)
    value: n_i + 1
  L_longest:
    label: {es: "Longitud del panel más largo, con su parte de los castillos", en: "Length of the longest panel, with its share of the tie columns"}
    symbol: L_p,max
    unit: length
    applies: by_panels and not given(panels)
    note:
      es: Cada castillo intermedio se reparte por mitades entre sus dos paneles. Si no se da su separación, se suponen equidistantes.
      en: Each inner tie column is shared by halves between its two panels. With no spacing given, they are taken as evenly spaced.
    jump: With no inner tie column, the one panel has both end columns whole.
    cases:
      - {when: n_i == 0, value: L}
      - {when: given(s_c), value: "Max(s_c, (L - h_c)/n_panels) + h_c/2"}
      - value: (L - h_c)/n_panels + h_c/2
  L_shortest:
    label: {es: Menor longitud que puede tener un panel, en: Least length that a panel can have}
    symbol: L_p,min
    unit: length
    applies: by_panels and not given(panels)
    cases:
      - {when: given(s_c_least), value: "Max(L - n_i*L_longest, s_c_least)"}
      - value: L - n_i*L_longest
  V_agr:
    equation: "4.16"
    label: {es: "Cortante nominal de agrietamiento, suma de los paneles", en: "Nominal cracking shear, summed over the panels"}
    unit: force
    applies: by_panels and not given(panels)
    note:
      es: >-
        Lectura de Dictamen, no de la tesis: se suma la ec. 4.16 de cada panel, con su parte de la carga axial y sin contar
        dos veces ningún castillo. La suma no depende de cómo se reparta la longitud.
      en: >-
        Dictamen's reading, not the thesis's: eq. 4.16 is summed over the panels, each with its share of the axial load and
        with no tie column counted twice. The sum does not depend on how the length is divided.
    jump: Several panels are more slender, and so weaker, than one of their total length.
    valid:
      - when: H/L_longest >= squattest
        label:
          es: Un panel es más largo que los ensayados; añada un castillo intermedio
          en: A panel is longer than those tested; add an inner tie column
      - when: H <= slenderest*L_shortest
        label:
          es: Un panel puede ser más esbelto que los ensayados; dé la separación real de los castillos
          en: A panel may be more slender than those tested; give the tie columns' real spacing
    value: (0.75 - 0.13*n_panels*H/L) * V_principal
  V_fc:
    clause: "4.4.2"
    equation: "4.20"
    label: {es: Resistencia nominal a flexo-cortante del muro largo, en: Nominal flexo-shear strength of the long wall}
    unit: force
    applies: by_panels and not given(panels)
    note:
      es: >-
        Lectura de Dictamen, del lado seguro: la grieta de flexión se sitúa en la base y no a una altura L/2,
        por lo que el brazo es toda la altura. Rige la menor de las dos secciones transformadas.
      en: >-
        Dictamen's reading, on the safe side: the flexural crack is placed at the base and not at a height of L/2,
        so the arm is the whole height. The lesser of the two transformed sections governs.
    jump: The arm of a long wall is taken on the safe side.
    value: Max(0.82*Min((f_r + P_f/A_tc)*S_tc, (f_tpe + P_f/A_tm)*S_tm)/H_t, 0)
check:
  long_wall_moment:
    clause: "4.4.2"
    label: {es: Momento de flexo-cortante en la base del muro largo, en: Flexo-shear moment at the base of the long wall}
    applies: by_panels and not given(panels) and given(M_u) and known(V_fcR) and Abs(M_u) > Abs(V_u)*H_t
    unit: moment
    require: Abs(M_u) <= V_fcR*H_t
  long_wall_reading:
    label:
      es: >-
        Se acepta revisar los muros con H/L menor que 0.71 como suma de sus paneles entre castillos.
        Es una lectura de Dictamen que el proyecto eligió; la propuesta no trata estos muros
      en: >-
        Walls with H/L below 0.71 may be checked as the sum of their panels between tie columns.
        This is Dictamen's reading, which the project chose; the proposal does not treat such walls
    applies: by_panels and not given(panels)
    manual: project
common: {long_walls: panels, L: 600, H: 250, t: 15, h_c: 15, n_i: 1, v_m: 2, P: 18000}
examples:
  - expect: {n_panels: 2, L_longest: 300, L_shortest: 300, V_agr: 16334, long_wall_reading: manual}
    source: Two walls of 300 cm under 9000 kgf, each (0.75 − 0.13 × 250/300) × 9000 × √2 = 8167
  - given: {s_c: 330}
    expect: {L_longest: 337.5, L_shortest: 262.5, V_agr: 16334}
    source: (0.6537 × 10125 + 0.6262 × 7875) × √2
  - {given: {s_c: 100, L: 900, n_i: 2}, expect: {L_longest: 302.5, L_shortest: 295}, tolerance: 0.00001}
  - {given: {L: 900, n_i: 2}, expect: {L_longest: 302.5}, tolerance: 0.00001}
  - {given: {L: 1000, n_i: 3, s_c: 300, s_c_least: 200}, expect: {L_shortest: 200}}
  - {given: {s_c: 292.5, s_c_least: 292.5}, expect: {L_shortest: 300}}
  - {given: {n_i: 0}, expect: {L_longest: 600, V_agr: out_of_scope}}
  - {given: {L: 400, H: 142}, expect: {V_agr: 12479.0}, source: 2 × 0.6577 × 6000 × √2.5}
  - {given: {L: 400, H: 141.5}, expect: {V_agr: out_of_scope}}
  - {given: {L: 400, H: 264, L_longest: 300}, expect: {V_agr: 10974.4}, source: (0.6356 × 9000 + 0.4068 × 3000) × √2.5}
  - {given: {L: 400, H: 264, L_longest: 300.5}, expect: {V_agr: out_of_scope}}
  - {given: {L: 400, H: 283.5}, expect: {by_panels: true}}
  - {given: {L: 400, H: 284}, expect: {by_panels: false, V_agr: 12479.0, long_wall_reading: not_applicable}, source: 0.6577 × 12000 × √2.5}
  - {given: {long_walls: null}, expect: {V_agr: out_of_scope, long_wall_reading: not_applicable}}
  - given: {f_r: 28, A_tc: 2000, S_tc: 250000, f_tpe: 5.7, A_tm: 10000, S_tm: 1250000}
    expect: {V_fc: 30340}
    source: 0.82 × 37 × 250000/250; the masonry's section gives 30750
  - {given: {f_r: 28, A_tc: 2000, S_tc: 250000, f_tpe: 4, A_tm: 10000, S_tm: 1250000, H_t: 500}, expect: {V_fc: 11890}, source: 0.82 × 5.8 × 1250000/500}
  - {given: {f_r: 28, A_tc: 2000, S_tc: 250000, f_tpe: 4, A_tm: 10000, S_tm: 1250000, P: -90000}, expect: {V_fc: 0}}
  - {given: {V_fcR: 8000, V_u: 1000, M_u: -2000000}, expect: {long_wall_moment: pass}}
  - {given: {V_fcR: 8000, V_u: 1000, M_u: 2000100}, expect: {long_wall_moment: fail}}
  - {given: {V_fcR: 8000, V_u: -1000, M_u: 250000}, expect: {long_wall_moment: not_applicable}}
