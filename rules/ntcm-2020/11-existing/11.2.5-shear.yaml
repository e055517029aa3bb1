# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.2.5"
element: wall
applies: existing and load_bearing
constants:
  F_R: 0.4
define:
  V_R_plain:
    label: {es: Cortante resistente sin refuerzo, en: Shear strength without reinforcement}
    equation: "11.2.2"
    symbol: V_mR,s
    unit: force
    jump: The masonry carries nothing under any tension.
    cases:
      - {when: P < 0, value: 0}
      - {value: 'Min(F_R*(0.5*v_m*A_T + 0.3*P), 1.5*F_R*v_m*A_T)'}
  V_mR:
    label: {es: Cortante resistido por la mampostería, en: Shear carried by the masonry}
    equation: "11.2.2"
    unit: force
    applies: system == "unreinforced"
    value: V_R_plain
  V_R:
    label: {es: Cortante resistente, en: Design shear strength}
    equation: "11.2.2"
    unit: force
    applies: system == "unreinforced"
    value: V_mR
check:
  shear:
    label: {es: Cortante, en: Shear}
    applies: system == "unreinforced"
    unit: force
    require: Abs(V_u) <= r_damage*V_R_plain
  shear_as_plain:
    label: {es: 'Cortante, como mampostería simple', en: 'Shear, as unreinforced masonry'}
    applies: system != "unreinforced" and as_plain
    unit: force
    require: Abs(V_u) <= r_damage*V_R_plain
common: {existing: true, system: unreinforced, L: 300, t: 15, f_m: 20, v_m: 2, F_E: 0.7}
examples:
  - source: 0.4 × (4500 + 3000)
    given: {P: 10000, V_u: -3000}
    expect: {V_R: 3000, shear: 1}
  - {given: {system: confined, as_plain: true, P: 10000, V_u: 3000}, expect: {shear_as_plain: 1}}
  - {given: {P: 50000}, expect: {V_mR: 5400}}
  - {given: {P: 0}, expect: {V_mR: 1800}}
  - {given: {P: -1}, expect: {V_mR: 0}}
