# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.2.3"
element: wall
applies: existing and load_bearing and as_plain
define:
  P_R_plain:
    label: {es: Carga vertical resistente sin refuerzo, en: Axial strength without reinforcement}
    equation: "11.2.1"
    symbol: P_R,s
    unit: force
    value: 0.3*F_E*f_m*A_T
  P_R:
    label: {es: Carga vertical resistente, en: Design axial strength}
    equation: "11.2.1"
    unit: force
    applies: system == "unreinforced"
    value: P_R_plain
check:
  axial:
    label: {es: Carga axial, en: Axial load}
    applies: system == "unreinforced"
    unit: force
    require: P_u <= r_damage*P_R_plain
  axial_as_plain:
    label: {es: 'Carga axial, como mampostería simple', en: 'Axial load, as unreinforced masonry'}
    applies: system != "unreinforced"
    unit: force
    require: P_u <= r_damage*P_R_plain
  tension_as_plain:
    clause: "11.2.4"
    label: {es: 'Sin tensión, como mampostería simple', en: 'No tension, as unreinforced masonry'}
    applies: system != "unreinforced"
    require: P_u >= 0
common: {existing: true, system: unreinforced, L: 300, t: 15, f_m: 20, v_m: 2, F_E: 0.7}
examples:
  - source: 0.3 × 0.7 × 20 × 4500
    given: {P_u: 18900}
    expect: {P_R: 18900, axial: 1, axial_as_plain: not_applicable}
  - given: {system: confined, as_plain: true, P_u: 18900}
    expect: {axial_as_plain: 1, axial: not_applicable}
  - {given: {P_u: 18900, r_given: 0.5}, expect: {axial: 2}}
  - {given: {system: confined, as_plain: true, P_u: 0}, expect: {tension_as_plain: pass}}
  - {given: {system: confined, as_plain: true, P_u: -1}, expect: {tension_as_plain: fail}}
  - {given: {system: confined, as_plain: false}, expect: {axial_as_plain: not_applicable}}
