# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.3"
element: wall
inputs:
  P_u_point: {field: point_loads.Pu, symbol: "P_u,c"}
  l_contact: {field: point_loads.length, symbol: l_a}
  b_contact: {field: point_loads.width, symbol: b_a}
define:
  contact_stress:
    label: {es: Esfuerzo de contacto, en: Contact stress}
    symbol: σ_a
    unit: stress
    value: P_u_point/(l_contact*b_contact)
check:
  bearing:
    label: {es: Aplastamiento bajo una carga concentrada, en: Bearing under a concentrated load}
    note:
      es: El inciso no menciona factores. Se usa la carga factorizada, sin otro factor de resistencia.
      en: The clause names no factors. The factored load is used, with no further resistance factor.
    require: contact_stress <= 0.6*f_m
common: {f_m: 40, l_contact: 20, b_contact: 15}
examples:
  - {given: {P_u_point: 7200}, expect: {contact_stress: 24, bearing: 1}}
  - {given: {P_u_point: 9000}, expect: {bearing: 1.25}}
  - {given: {P_u_point: 3600}, expect: {bearing: 0.5}}
