# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.1"
element: project
inputs:
  analysed: derived.own_forces
  seismic_coefficient: {field: seismic.coefficient, symbol: c}
  n_lintels: {field: derived.lintels, symbol: n_d}
  n_posts: {field: derived.posts, symbol: n_c}
  n_beams: {field: derived.beams, symbol: n_t}
check:
  model_as_drawn:
    label:
      es: Las losas, sus cargas y los acabados son los de los planos, sin otro peso importante; el sismo, el viento y las combinaciones, los de sus normas
      en: The slabs, their loads and the finishes are those of the drawings, with no other great weight; the earthquake, wind and combinations are those of their norms
    note:
      es: Un tinaco o una escalera pesan solo si el proyecto los da. No se incluye el empuje de tierras. Con columnas anchas, castillos y dalas pesan como la mampostería, y nada pesa sobre un vano.
      en: A water tank or a stair weighs only if the project gives it. Earth pressure is left out. Under wide columns, tie columns and bond beams weigh as masonry, and nothing weighs over a gap.
    applies: given(analysed)
    manual: project
  lintels_exist:
    label:
      es: Hay un cerramiento capaz de cargar la losa sobre cada vano entre dos muros alineados
      en: A lintel that can carry the slab spans each gap between two walls in line
    applies: given(n_lintels) and n_lintels > 0
    manual: project
    beside: [n_lintels]
  concrete_members:
    label:
      es: Las trabes y las columnas resisten sus fuerzas, según la norma de concreto
      en: The beams and posts resist their forces, by the concrete norm
    applies: given(n_beams) and n_beams + n_posts > 0
    manual: project
examples:
  - expect: {model_as_drawn: not_applicable, lintels_exist: not_applicable, concrete_members: not_applicable}
  - given: {analysed: false, n_lintels: 0, n_beams: 0, n_posts: 0}
    expect: {model_as_drawn: manual, lintels_exist: not_applicable, concrete_members: not_applicable}
  - given: {n_lintels: 1, n_beams: 1, n_posts: 0}
    expect: {lintels_exist: manual, concrete_members: manual}
  - {given: {n_beams: 0, n_posts: 1}, expect: {concrete_members: manual}}
