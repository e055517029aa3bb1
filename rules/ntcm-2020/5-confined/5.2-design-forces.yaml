# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.2"
element: wall
applies: system == "confined"
inputs:
  n_piers: {field: derived.piers, symbol: n_seg}
check:
  design_forces:
    label:
      es: Las cargas vienen del análisis del capítulo 3, factorizadas, con el momento fuera del plano donde lo hay, y en cada dirección cuentan solo los muros casi paralelos a ella
      en: The loads come from the analysis of chapter 3, factored, with the out-of-plane moment where there is one, and in each direction only the walls nearly parallel to it count
    manual: project
    beside: [P, P_u, V_u, M_u]
  segments:
    label:
      es: Cada segmento a los lados de las aberturas resiste su parte de las fuerzas
      en: Each segment beside the openings carries its share of the forces
    applies: count(openings, large_opening) > 0 and not given(n_piers)
    manual: element
examples:
  - {given: {large_opening: true, n_piers: 2}, expect: {segments: not_applicable}}
  - {given: {large_opening: true}, expect: {design_forces: manual, segments: manual}}
  - {given: {large_opening: false}, expect: {segments: not_applicable}}
  - {given: {system: reinforced}, expect: {design_forces: not_applicable}}
