# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.14.2"
element: wall
applies: system != "non_structural" and given(beam)
note:
  es: El inciso habla de cargas permanentes, pero sus ecuaciones usan las de diseño. Se usa el caso con mayor carga axial.
  en: The clause speaks of permanent loads, but its equations use the design ones. The case with the greatest axial load is used.
define:
  w_beam:
    label: {es: Término de carga de la viga, en: Load term of the beam}
    symbol: W_v
    unit: line_load
    value: greatest(loads, W_p) + 5*w_u
check:
  beam_deflection:
    equation: "3.1.12"
    label: {es: Esbeltez de la viga por flecha, en: Slenderness of the beam for deflection}
    applies: beam_section == "rectangular_concrete" and w_beam > 0
    unit: number
    require: L_v/h_v <= (E_v*b_v/(15*w_beam))**(1/3)
  beam_deflection_inertia:
    equation: "3.1.13"
    label: {es: Inercia de la viga por flecha, en: Inertia of the beam for deflection}
    applies: beam_section != "rectangular_concrete"
    require: I_v >= 5/4*L_v**3/E_v*w_beam
common: {L: 400, L_v: 400, t: 15, E_v: 150000, w_u: 15, loads: [{P_u: 4000}, {P_u: 10000}]}
examples:
  - given: {beam_section: rectangular_concrete, b_v: 20, h_v: 40}
    expect: {w_beam: 200, beam_deflection: pass, beam_deflection_inertia: not_applicable}
    source: 125 + 75, and the cube root of 1000
  - {given: {beam_section: rectangular_concrete, b_v: 20, h_v: 32}, expect: {beam_deflection: 1.25}}
  - {given: {beam_section: rectangular_concrete, w_u: 0, loads: [{P_u: 0}]}, expect: {beam_deflection: not_applicable}}
  - {given: {beam_section: other, E_v: 2000000, I_given: 8000}, expect: {beam_deflection_inertia: pass, beam_deflection: not_applicable}}
  - {given: {beam_section: other, E_v: 2000000, I_given: 6400}, expect: {beam_deflection_inertia: 1.25}}
  - {given: {system: non_structural}, expect: {beam_deflection: not_applicable}}
