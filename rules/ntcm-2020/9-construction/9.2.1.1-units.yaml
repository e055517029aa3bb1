# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.1.1"
element: wall
applies: of_masonry
inputs:
  soaking: {field: site.clay_soaking, symbol: t_r}
define:
  is_block:
    clause: "9.2.1.1.d"
    label: {es: La pieza es un bloque, en: The unit is a block}
    symbol: Bloque
    unit: boolean
    value: unit in ("hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block", "hollow_clay_block", "solid_clay_block", "multiperforated_clay_block")
check:
  clay_soaking:
    clause: "9.2.1.1.b"
    label: {es: Remojo de las piezas de arcilla, en: Soaking of clay units}
    applies: not concrete_unit and unit != "aac_block"
    require: soaking >= 2
  clay_soaking_seen:
    clause: "10.1.2.b"
    label: {es: Inspección del remojo, en: Inspection of the soaking}
    applies: not concrete_unit and unit != "aac_block"
    require: soaking >= 2
  block_length:
    clause: "9.2.1.1.d"
    label: {es: Longitud modular del bloque, en: Modular length of the block}
    applies: is_block
    require: l_p + h_j >= 400 mm
  block_height:
    clause: "9.2.1.1.d"
    label: {es: Altura modular del bloque, en: Modular height of the block}
    applies: is_block
    require: h_p + h_j >= 200 mm
  block_modules:
    clause: "9.2.1.1.d"
    label: {es: Medidas del bloque en módulos enteros, en: Block sizes in whole modules}
    applies: is_block
    require: floor((l_p + h_j)/module)*module == l_p + h_j and floor((h_p + h_j)/module)*module == h_p + h_j
  block_length_drawn:
    clause: "9.2.1.1.d"
    stage: design
    label: {es: Longitud modular del bloque de proyecto, en: Modular length of the specified block}
    applies: is_block and not existing and given(l_p)
    require: l_p + h_j >= 400 mm
  block_height_drawn:
    clause: "9.2.1.1.d"
    stage: design
    label: {es: Altura modular del bloque de proyecto, en: Modular height of the specified block}
    applies: is_block and not existing
    require: h_p + h_j >= 200 mm
  block_size_drawn:
    clause: "9.2.1.1.d"
    stage: design
    label:
      es: Con su junta, el bloque de los planos mide 400 por 200 mm, o más en pasos de 100 mm
      en: With its joint, the block on the drawings is 400 by 200 mm, or more in steps of 100 mm
    applies: is_block and not existing
    manual: project
constants:
  module: 100 mm
common: {unit: hollow_concrete_block, l_p: 39, h_p: 19, h_j: 1}
examples:
  - expect: {block_length: 1, block_height: 1, block_modules: pass, clay_soaking: not_applicable}
  - {given: {l_p: 49, h_p: 29}, expect: {block_length: 0.8, block_modules: pass}}
  - {given: {l_p: 40}, expect: {block_modules: fail}}
  - {given: {h_p: 18}, expect: {block_height: 1.0526, block_modules: fail}}
  - given: {unit: handmade_clay_brick, soaking: 2}
    expect: {clay_soaking: 1, clay_soaking_seen: 1, block_length: not_applicable, block_height: not_applicable}
  - {given: {unit: handmade_clay_brick, soaking: 1}, expect: {clay_soaking: 2, clay_soaking_seen: 2}}
  - expect: {block_length_drawn: 1, block_height_drawn: 1, block_size_drawn: manual}
  - {given: {l_p: 31, h_p: 15}, expect: {block_length_drawn: 1.25, block_height_drawn: 1.25}}
  - {given: {l_p: null}, expect: {block_length_drawn: not_applicable, block_size_drawn: manual}}
  - {given: {h_p: 15, existing: true}, expect: {block_height_drawn: not_applicable}}
  - {given: {h_p: null}, expect: {block_height_drawn: missing_data}}
