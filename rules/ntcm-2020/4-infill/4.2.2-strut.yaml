# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.2.2"
element: wall
applies: system == "infill"
inputs:
  E_frame: {field: frame.modulus, symbol: E_f}
  I_column: {field: frame.column_inertia, symbol: I_c}
  I_frame_beam: {field: frame.beam_inertia, symbol: I_v}
define:
  theta_d:
    label: {es: Ángulo de la diagonal, en: Angle of the diagonal}
    unit: radians
    value: atan(H/L)
  l_c:
    equation: "4.2.2"
    label: {es: Longitud de contacto con la columna, en: Length of contact with the column}
    unit: length
    value: pi/2 * (4*E_frame*I_column*H/(E_m*t*sin(2*theta_d)))**(1/4)
  l_v:
    equation: "4.2.3"
    label: {es: Longitud de contacto con la viga, en: Length of contact with the beam}
    unit: length
    value: pi * (4*E_frame*I_frame_beam*L/(E_m*t*sin(2*theta_d)))**(1/4)
  l_d:
    equation: "4.2.4"
    label: {es: Longitud de la diagonal, en: Length of the diagonal}
    unit: length
    value: sqrt(H**2 + L**2)
  b_d:
    equation: "4.2.1"
    label: {es: Ancho de la diagonal equivalente, en: Width of the equivalent strut}
    unit: length
    valid:
      - when: count(openings, large_opening) == 0
        label:
          es: La norma no da la diagonal de un tablero con aberturas grandes
          en: The norm gives no strut for a panel with large openings
    value: Min(sqrt(l_c**2 + l_v**2)/2, l_d/4)
common: {system: infill, reinforcement: confined, H: 300, L: 400, t: 15, E_m: 40000, E_frame: 200000}
examples:
  - given: {I_column: 10000, I_frame_beam: 15000}
    expect: {theta_d: 0.6435, l_c: 70.969, l_v: 168.79, l_d: 500, b_d: 91.553}
  - {given: {I_column: 213333, I_frame_beam: 312500}, expect: {b_d: 125}}
  - {given: {L_opening: 100, H_opening: 100}, expect: {b_d: out_of_scope}}
