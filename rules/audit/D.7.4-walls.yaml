# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.4"
element: wall
inputs:
  in_tension: {field: derived.in_tension, default: false}
  k_wall: {field: wide_column.cracking.bending, symbol: "k_f,muro"}
  k_model: {field: analysis.cracking.bending, symbol: "k_f,mod"}
  L_overhang: {field: derived.overhang, symbol: l_v}
  L_lintel: {field: derived.lintel_span, symbol: l_d}
  unknown_across: {field: derived.unknown_across, default: false}
check:
  forces_across_given:
    label:
      es: Las fuerzas normales al plano que declara el muro se dan como presión o como momento
      en: The forces that the wall declares across its plane are given as a pressure or as a moment
    topic: scope
    applies: unknown_across
    require: not unknown_across
    otherwise: out_of_scope
  uncracked_accepted:
    label:
      es: Los muros con tensión vertical se analizaron sin agrietar, contra NTCM 3.2.3.1; las distorsiones y los cortantes cumplen también con su rigidez agrietada (analysis.cracking)
      en: The walls with vertical tension were analysed uncracked, against NTCM 3.2.3.1; the drifts and shears also hold with their cracked stiffness (analysis.cracking)
    applies: in_tension
    manual: project
  cracked_stiffness:
    label:
      es: La rigidez agrietada que da el proyecto es la de la sección agrietada y transformada (NTCM 3.2.1)
      en: The cracked stiffness that the project gives is that of the cracked, transformed section (NTCM 3.2.1)
    applies: relied_on and structural and (given(k_model) and k_model < 1 or given(k_wall) and k_wall < 1)
    manual: project
  overhang_moment:
    label:
      es: El refuerzo de cada volado continúa en la losa o la trabe que sigue detrás o a sus lados; donde no la hay, se ancla en la dala y los castillos
      en: Each overhang's steel runs on into the slab or beam behind it or beside it; where there is none, it is anchored in the bond beam and tie columns
    applies: given(L_overhang)
    manual: project
    beside: [L_overhang]
  wall_on_lintel:
    label:
      es: Donde un muro de carga pasa sobre un vano del nivel de abajo, el cerramiento lo carga y cumple NTCM 3.1.14
      en: Where a bearing wall passes over a gap in the storey below, the lintel carries it and meets NTCM 3.1.14
    applies: given(L_lintel)
    manual: project
    beside: [L_lintel]
common: {relied_on: true}
examples:
  - {given: {unknown_across: true}, expect: {forces_across_given: out_of_scope}}
  - {given: {unknown_across: false}, expect: {forces_across_given: not_applicable}}
  - expect: {uncracked_accepted: not_applicable, cracked_stiffness: not_applicable, overhang_moment: not_applicable, wall_on_lintel: not_applicable}
  - given: {in_tension: true, L_overhang: 100, L_lintel: 120, k_wall: 1, k_model: 1}
    expect: {uncracked_accepted: manual, cracked_stiffness: not_applicable, overhang_moment: manual, wall_on_lintel: manual}
  - {given: {k_model: 0.99}, expect: {cracked_stiffness: manual}}
  - {given: {k_wall: 0.99}, expect: {cracked_stiffness: manual}}
