# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.1.1"
element: wall
applies: of_masonry
inputs:
  soaking: {field: site.clay_soaking, symbol: t_r}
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
    applies: unit in ("hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block", "hollow_clay_block", "solid_clay_block", "multiperforated_clay_block")
    require: l_p + h_j >= 400 mm
  block_height:
    clause: "9.2.1.1.d"
    label: {es: Altura modular del bloque, en: Modular height of the block}
    applies: unit in ("hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block", "hollow_clay_block", "solid_clay_block", "multiperforated_clay_block")
    require: h_p + h_j >= 200 mm
  block_modules:
    clause: "9.2.1.1.d"
    label: {es: Medidas del bloque en módulos enteros, en: Block sizes in whole modules}
    applies: unit in ("hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block", "hollow_clay_block", "solid_clay_block", "multiperforated_clay_block")
    require: floor((l_p + h_j)/module)*module == l_p + h_j and floor((h_p + h_j)/module)*module == h_p + h_j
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
