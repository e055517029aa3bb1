# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: wall
applies: system == "confined" and unit == "aac_block" and given(panels) and H/L < squattest
constants:
  squattest: 0.71
define:
  V_agr:
    equation: "2.8"
    label: {es: "Cortante nominal de agrietamiento, suma de los paneles", en: "Nominal cracking shear, summed over the panels"}
    unit: force
    note:
      es: >-
        Lectura de Dictamen, no de la tesis: se suma la ec. 2.8 de cada panel entre castillos, con su parte de la carga axial y
        sin contar dos veces ningún castillo.
      en: >-
        Dictamen's reading, not the thesis's: eq. 2.8 is summed over the panels between tie columns, each with its share of the axial load
        and with no tie column counted twice.
    jump: Several panels are more slender, and so weaker, than one of their total length.
    value: total(panels, 0.78*L_tested - 0.14*H, L_tested > 0)/L * V_principal
  V_fc:
    equation: "2.13"
    label: {es: Resistencia nominal a flexo-cortante del muro largo, en: Nominal flexo-shear strength of the long wall}
    unit: force
    note:
      es: Lectura de Dictamen, del lado seguro. La grieta de flexión se sitúa en la base, por lo que el brazo es toda la altura.
      en: Dictamen's reading, on the safe side. The flexural crack is placed at the base, so the arm is the whole height.
    jump: The arm of a long wall is taken on the safe side.
    value: Max(0.82*S_tc*(f_r + P_f/A_tc)/H_t, 0)
check:
  long_wall_moment:
    label: {es: Momento de flexo-cortante en la base del muro largo, en: Flexo-shear moment at the base of the long wall}
    applies: given(M_u) and known(V_fcR) and Abs(M_u) > Abs(V_u)*H_t
    unit: moment
    require: Abs(M_u) <= V_fcR*H_t
  long_wall_reading:
    label:
      es: Se acepta la lectura de Dictamen de revisar los muros con H/L menor que 0.71 como suma de sus paneles entre castillos
      en: Dictamen's reading is accepted, that walls with H/L below 0.71 are checked as the sum of their panels between tie columns
    manual: project
common: {L: 600, H: 250, t: 15, f_t: 2, P: 18000, panels: [{L_panel: 300}, {L_panel: 300}]}
examples:
  - {expect: {V_agr: 16886, long_wall_reading: manual}, source: Two walls of 300 cm. Each is (0.78 − 0.14 × 250/300) × 9000 × √2}
  - {given: {panels: [{L_panel: 60}, {L_panel: 270}, {L_panel: 270}]}, expect: {V_agr: 14900}, source: 2 × 0.6504 × 8100 × √2}
  - {given: {H: 425}, expect: {long_wall_reading: manual}}
  - {given: {H: 426}, expect: {long_wall_reading: not_applicable}}
  - {given: {f_r: 28, A_tc: 2000, S_tc: 250000}, expect: {V_fc: 30340}, source: 0.82 × 37 × 250000/250}
  - {given: {f_r: 28, A_tc: 2000, S_tc: 250000, P: -90000}, expect: {V_fc: 0}}
  - {given: {V_fcR: 8000, V_u: 1000, M_u: -2000000}, expect: {long_wall_moment: 1}}
  - {given: {V_fcR: 8000, V_u: -1000, M_u: 250000}, expect: {long_wall_moment: not_applicable}}
