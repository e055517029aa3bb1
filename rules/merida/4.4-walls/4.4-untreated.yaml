# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4"
element: wall
applies: system == "confined"
inputs:
  damage: damage
  r_left: {field: remaining_capacity, symbol: r_e}
  point_loads: point_loads
  beam: beam
  bar_steel: {field: tie_column.bar_steel, symbol: Acero_c}
conditions:
  usual_bars:
    label:
      es: Las barras son corrugadas, y su fluencia no pasa de 500 MPa si forman una armadura electrosoldada
      en: The bars are deformed, and yield at 500 MPa or less if they are a welded cage
    when: not given(bar_steel) or bar_steel != "plain" and (bar_steel != "welded_cage" or f_y <= 500 MPa)
check:
  sound_wall:
    label:
      es: Muro sin daño, pues no se da resistencia para uno dañado
      en: An undamaged wall, as no strength is given for a damaged one
    topic: scope
    applies: given(damage) or given(r_left)
    require: (not given(damage) or damage in ("none", "insignificant")) and (not given(r_left) or r_left == 1)
    otherwise: out_of_scope
  no_point_loads:
    label:
      es: Se acepta la lectura de Dictamen de revisar con NTCM 2.8.3 el aplastamiento bajo cargas concentradas
      en: Dictamen's reading is accepted, that bearing under concentrated loads is checked by NTCM 2.8.3
    applies: given(point_loads)
    manual: project
  rigid_base:
    label:
      es: Se acepta la lectura de Dictamen de revisar con NTCM 3.1.14 los muros sobre vigas
      en: Dictamen's reading is accepted, that walls on beams are checked by NTCM 3.1.14
    applies: given(beam)
    manual: project
  no_parapet:
    label:
      es: Un pretil es un muro no estructural
      en: A parapet is a non-structural wall
    topic: scope
    applies: parapet
    require: not parapet
    otherwise: out_of_scope
  forces_across:
    label:
      es: Las fuerzas normales al plano (normal_forces) se dan como presión (wind_pressure)
      en: The forces across the plane (normal_forces) are given as a pressure (wind_pressure)
    topic: scope
    applies: given(normal_forces) and normal_forces and not given(stretches)
    require: W_u > 0
    otherwise: out_of_scope
  usual_steel:
    label:
      es: Barras del castillo corrugadas, con fluencia de 600 MPa o menos (500 en una armadura electrosoldada)
      en: Deformed bars in the tie column, which yield at 600 MPa or less (500 in a welded cage)
    topic: scope
    note:
      es: La tesis no fija el acero. Se admite el de NTCM 2.7 y su comentario.
      en: The thesis does not specify the steel. That of NTCM 2.7 and its commentary is allowed.
    applies: given(f_y) and (given(bar_steel) or f_y > 500 MPa)
    require: f_y <= 600 MPa and usual_bars
    otherwise: out_of_scope
examples:
  - expect:
      {sound_wall: not_applicable, no_point_loads: not_applicable, rigid_base: not_applicable, forces_across: not_applicable,
       usual_steel: not_applicable}
  - {given: {damage: none}, expect: {sound_wall: pass}}
  - {given: {damage: insignificant, r_left: 1}, expect: {sound_wall: pass}}
  - {given: {damage: light}, expect: {sound_wall: out_of_scope}}
  - {given: {r_left: 0.99}, expect: {sound_wall: out_of_scope}}
  - {given: {point_loads: true, beam: true}, expect: {no_point_loads: manual, rigid_base: manual}}
  - {given: {normal_forces: false}, expect: {forces_across: not_applicable}}
  - {given: {normal_forces: true}, expect: {forces_across: missing_data}}
  - {given: {normal_forces: true, W_u: 0}, expect: {forces_across: out_of_scope}}
  - {given: {normal_forces: true, W_u: 1 kgf/m2}, expect: {forces_across: pass}}
  - {given: {f_y: 500 MPa}, expect: {usual_steel: not_applicable}}
  - {given: {f_y: 505 MPa}, expect: {usual_steel: pass}}
  - {given: {f_y: 600 MPa}, expect: {usual_steel: pass}}
  - {given: {f_y: 600 MPa, bar_steel: deformed_wire}, expect: {usual_steel: pass}}
  - {given: {f_y: 605 MPa}, expect: {usual_steel: out_of_scope}}
  - {given: {f_y: 500 MPa, bar_steel: welded_cage}, expect: {usual_steel: pass}}
  - {given: {f_y: 505 MPa, bar_steel: welded_cage}, expect: {usual_steel: out_of_scope}}
  - {given: {f_y: 2530, bar_steel: plain}, expect: {usual_steel: out_of_scope}}
  - {given: {system: reinforced, damage: severe}, expect: {sound_wall: not_applicable}}
  - {given: {parapet: true}, expect: {no_parapet: out_of_scope}}
  - {given: {parapet: false}, expect: {no_parapet: not_applicable}}
