# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.14"
element: wall
applies: system != "non_structural"
inputs:
  beam: beam
  beam_section: beam.section
  L_v: beam.span
  b_v: beam.width
  h_v: beam.depth
  I_given: {field: beam.inertia, symbol: I_v}
  E_v: {field: beam.modulus, symbol: E_f}
  c_v: {field: beam.offset, symbol: c}
  w_u: beam.load
  L_segment: {field: derived.segment_length, symbol: L_s}
  A_segment: {field: derived.segment_area, symbol: "A_T,s"}
  P_segment: {field: derived.segment_load, symbol: "P_u,s"}
define:
  L_on_beam:
    clause: "3.1.14.4"
    label: {es: Longitud de muro que se revisa sobre la viga, en: Length of wall that is checked on the beam}
    symbol: L_m
    unit: length
    applies: given(beam)
    note:
      es: El muro se corta en los apoyos de la viga y en las aberturas que requieren refuerzo, y rige su peor segmento. Un volado se toma como la mitad de un claro del doble de largo, que se flecha igual.
      en: The wall is cut at the beam's supports and at the openings that need reinforcement, and its worst segment governs. A cantilever is taken as half of a span twice as long, which deflects alike.
    cases:
      - {when: given(L_segment), value: L_segment}
      - value: L
  P_on_beam:
    clause: "3.1.14.1"
    label: {es: Carga axial de diseño sobre la viga, en: Design axial load on the beam}
    symbol: P_u,m
    unit: force
    applies: given(beam)
    cases:
      - {when: given(P_segment), value: P_segment}
      - value: P_u
  A_on_beam:
    clause: "3.1.14.1"
    label: {es: Área de muro sobre la viga, en: Area of wall on the beam}
    symbol: A_T,m
    unit: area
    applies: given(beam)
    cases:
      - {when: given(A_segment), value: A_segment}
      - value: A_T
  I_v:
    label: {es: Inercia bruta de la viga, en: Gross inertia of the beam}
    symbol: I
    unit: inertia
    applies: given(beam)
    cases:
      - {when: beam_section == "rectangular_concrete", value: b_v*h_v**3/12}
      - value: I_given
  a_v:
    label: {es: Longitud del muro entre el claro de la viga, en: Length of the wall over the beam's span}
    symbol: a
    applies: given(beam)
    valid:
      - when: L_on_beam <= L_v and (not given(c_v) or L_on_beam + 2*c_v <= L_v)
        label:
          es: El muro debe quedar dentro del claro de la viga
          en: The wall must lie within the beam's span
    value: L_on_beam/L_v
  W_p:
    clause: "3.1.14.1"
    equation: "3.1.11"
    label: {es: Carga característica del muro sobre la viga, en: Characteristic load of the wall on the beam}
    unit: line_load
    applies: given(beam)
    note:
      es: La norma habla de la combinación de cargas verticales. Se revisan todos los casos, y una tensión no alivia a la viga.
      en: The norm speaks of the vertical load combination. Every case is checked, and tension does not relieve the beam.
    value: Max(P_on_beam, 0)/A_on_beam*t*(a_v**4 - 4*a_v**3 + 8*a_v)
check:
  beams_listed:
    label:
      es: Todo muro de carga desplantado sobre una viga que no es de cimentación la declara, con el resto de la carga de esa viga
      en: Every bearing wall that stands on a beam other than a foundation declares it, with the rest of that beam's load
    applies: load_bearing
    manual: project
common: {L: 200, t: 12, L_v: 400, P_u: 10000}
examples:
  - given: {beam_section: rectangular_concrete, b_v: 20, h_v: 30, I_given: 1}
    expect: {I_v: 45000, a_v: 0.5, W_p: 178.125, beams_listed: manual}
    source: 50 (0.0625 - 0.5 + 4)
  - {given: {beam_section: other, I_given: 9000, L: 400}, expect: {I_v: 9000, W_p: 125}}
  - {given: {L: 300}, expect: {W_p: 154.2969}}
  - given: {L: 900, L_segment: 100, A_segment: 1200, P_segment: 2560}
    expect: {L_on_beam: 100, A_on_beam: 1200, P_on_beam: 2560, a_v: 0.25, W_p: 49.7}
    source: 25.6 (0.00390625 - 0.0625 + 2)
  - {given: {L: 401}, expect: {W_p: out_of_scope}}
  - {given: {c_v: 100}, expect: {a_v: 0.5}}
  - {given: {c_v: 100.5}, expect: {a_v: out_of_scope}}
  - {given: {P_u: -5000}, expect: {W_p: 0}}
  - {given: {L_v: null}, expect: {I_v: not_applicable, a_v: not_applicable, W_p: not_applicable, L_on_beam: not_applicable, P_on_beam: not_applicable, A_on_beam: not_applicable}}
  - {given: {system: infill}, expect: {beams_listed: not_applicable}}
  - {given: {system: non_structural}, expect: {a_v: not_applicable}}
