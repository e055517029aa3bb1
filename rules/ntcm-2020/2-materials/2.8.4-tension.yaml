# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.4"
element: wall
applies: system == "unreinforced"
check:
  no_tension:
    label: {es: Sin tensión en un muro que no tiene acero, en: No tension in a wall that has no steel}
    require: not P_u < 0
examples:
  - {given: {system: unreinforced, P_u: 0}, expect: {no_tension: pass}}
  - {given: {system: unreinforced, P_u: -1}, expect: {no_tension: fail}}
  - {given: {P_u: -1}, expect: {no_tension: not_applicable}}
