# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.14.3"
element: wall
applies: system != "non_structural" and given(beam)
constants:
  divisor: {si: 160, mks: 1600}
check:
  beam_slenderness:
    label: {es: Claro entre peralte de la viga, en: Span over depth of the beam}
    applies: beam_section == "rectangular_concrete"
    require: L_v/h_v <= 14
  beam_inertia:
    label: {es: Inercia mínima de la viga, en: Least inertia of the beam}
    applies: beam_section != "rectangular_concrete"
    fitted_in: [si, mks]
    require: I_v >= L_v**3/divisor
  beam_depth:
    label: {es: Peralte mínimo de la viga, en: Least depth of the beam}
    require: h_v >= 250 mm
examples:
  - given: {beam_section: rectangular_concrete, L_v: 350, h_v: 25}
    expect: {beam_slenderness: pass, beam_depth: pass, beam_inertia: not_applicable}
  - {given: {beam_section: rectangular_concrete, L_v: 350, h_v: 20}, expect: {beam_slenderness: 1.25, beam_depth: 1.25}}
  - {given: {beam_section: other, L_v: 400, I_given: 40000}, expect: {beam_inertia: pass, beam_slenderness: not_applicable}}
  - {given: {beam_section: other, L_v: 400, I_given: 32000}, expect: {beam_inertia: 1.25}}
  - {units: si, given: {beam_section: other, L_v: 4000, I_given: 500000000}, expect: {beam_inertia: 0.8}}
  - {given: {h_v: 20, system: non_structural}, expect: {beam_depth: not_applicable}}
