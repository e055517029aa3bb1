# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4"
element: wall
define:
  blocks_in_range:
    label: {es: El bloque está en el intervalo de la tabla 4.19, en: The block is within the range of table 4.19}
    unit: boolean
    applies: unit == "hollow_concrete_block"
    value: f_p_min <= f_p <= 100 kgf/cm2
check:
  covered_wall:
    label:
      es: Muro confinado de bloque hueco de concreto o de concreto celular
      en: A confined wall of hollow concrete block or aerated concrete
    topic: scope
    applies: not (given(reinforcement) and system == "non_structural" and reinforcement != "reinforced")
    require: system == "confined" and unit in ("hollow_concrete_block", "aac_block")
    otherwise: out_of_scope
  built_as_tested:
    label:
      es: Los bloques huecos son de dos o tres celdas, y los castillos y dalas se cuelan contra el panel ya levantado
      en: Hollow blocks have two or three cells, and the tie columns and bond beams are cast against the finished panel
    manual: project
examples:
  - {given: {t: 15, f_p: 100}, expect: {covered_wall: pass, blocks_in_range: true, built_as_tested: manual}}
  - {given: {t: 15, f_p: 100.5}, expect: {blocks_in_range: false}}
  - {given: {t: 15, f_p: 45}, expect: {blocks_in_range: true}}
  - {given: {t: 15, f_p: 44.9}, expect: {blocks_in_range: false}}
  - {given: {unit: aac_block}, expect: {covered_wall: pass, blocks_in_range: not_applicable}}
  - {given: {system: reinforced}, expect: {covered_wall: out_of_scope}}
  - {given: {unit: handmade_clay_brick}, expect: {covered_wall: out_of_scope}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {covered_wall: not_applicable}}
  - {given: {system: non_structural, reinforcement: reinforced}, expect: {covered_wall: out_of_scope}}
