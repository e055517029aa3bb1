# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.14.4"
element: wall
applies: system != "non_structural" and given(beam) and given(openings)
inputs:
  opening_offset: {field: openings.offset, symbol: x_a}
conditions:
  cut_at_openings:
    label:
      es: El muro se cortó en sus aberturas, y se conoce la posición de todas
      en: The wall was cut at its openings, and the place of each is known
    when: given(L_segment) and count(openings, not given(opening_offset)) == 0
  no_large_opening:
    label:
      es: Ninguna abertura requiere refuerzo
      en: No opening needs reinforcement
    when: count(openings, large_opening) == 0
  small_in_type_I:
    label:
      es: En una estructura Tipo I, ninguna abertura mide más de 400 mm
      en: In a Type I structure, no opening measures over 400 mm
    when: structure_type != "I" or greatest(openings, Max(L_opening, H_opening)) <= 400 mm
check:
  beam_segments:
    label:
      es: Cada segmento del muro sobre viga, a los lados de una abertura que requiere refuerzo, se revisa por separado
      en: Each segment of a wall on a beam, beside an opening that needs reinforcement, is checked apart
    note:
      es: El inciso remite a los tamaños de 5.1.3. En un muro con refuerzo interior cuentan también los de 6.1.6.
      en: The clause refers to the sizes of 5.1.3. In an internally reinforced wall those of 6.1.6 count too.
    require: cut_at_openings or (no_large_opening and small_in_type_I)
    otherwise: out_of_scope
common: {L_v: 400, H: 250, H_opening: 30}
examples:
  - {given: {structure_type: II, L_opening: 60}, expect: {beam_segments: pass}}
  - {given: {structure_type: II, L_opening: 61}, expect: {beam_segments: out_of_scope}}
  - {given: {structure_type: I, system: reinforced, L_opening: 40}, expect: {beam_segments: pass}}
  - {given: {structure_type: I, system: reinforced, L_opening: 40.2}, expect: {beam_segments: out_of_scope}}
  - {given: {structure_type: II, L_opening: 61, L_segment: 100, opening_offset: 100}, expect: {beam_segments: pass}}
  - {given: {structure_type: II, L_opening: 61, L_segment: 100}, expect: {beam_segments: out_of_scope}}
  - {given: {structure_type: II, L_opening: 61, opening_offset: 100}, expect: {beam_segments: out_of_scope}}
  - {given: {H_opening: null}, expect: {beam_segments: not_applicable}}
  - {given: {L_v: null}, expect: {beam_segments: not_applicable}}
  - {given: {system: non_structural}, expect: {beam_segments: not_applicable}}
