# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.3.3"
element: wall
applies: existing
inputs:
  technique: repairs.technique
  f_old: {field: repairs.old_strength, symbol: f_o}
  f_new: {field: repairs.new_strength, symbol: f_n}
  stripped: {field: repairs.stripped, symbol: b_a}
  repair_mortar: repairs.mortar_type
  section_loss: {field: repairs.section_loss, symbol: p_c}
  bars_added: repairs.bars_added
check:
  replacement_strength:
    clause: "11.3.3.2"
    label: {es: Resistencia del material de reemplazo, en: Strength of the replacement}
    applies: technique == "replacement"
    require: f_new >= f_old
  replacement_kind:
    clause: "11.3.3.2"
    label:
      es: El material de reemplazo es del tipo del original, se adhiere bien y se coloca con el elemento apuntalado
      en: The replacement is of the original's kind, bonds well and is placed with the element propped
    applies: technique == "replacement"
    manual: project
  no_vacuum:
    clause: "11.3.3.3.a"
    label: {es: Sin inyección por vacío, en: No vacuum injection}
    applies: technique in ("injection", "vacuum_injection")
    require: technique != "vacuum_injection"
  finish_removed:
    clause: "11.3.3.3.a"
    label: {es: Acabado retirado junto a la grieta, en: Finish removed beside the crack}
    applies: technique in ("injection", "vacuum_injection", "wedging")
    require: stripped >= 300 mm
  wedge_mortar:
    clause: "11.3.3.3.a"
    label: {es: Mortero de las rajuelas, en: Mortar of the wedges}
    applies: technique == "wedging"
    require: repair_mortar == "I"
  metal_inserts:
    clause: "11.3.3.3.b"
    applies: technique == "metal"
    manual: project
  mesh_bands:
    clause: "11.3.3.3.c"
    applies: technique == "mesh"
    manual: project
  corroded_bars:
    clause: "11.3.3.4"
    label: {es: Barras corroídas repuestas, en: Corroded bars made good}
    applies: technique == "corrosion"
    require: section_loss <= 25 or bars_added
common: {existing: true}
examples:
  - given: {technique: replacement, f_old: 100, f_new: 100}
    expect: {replacement_strength: 1, replacement_kind: manual, metal_inserts: not_applicable, mesh_bands: not_applicable}
  - {given: {technique: injection, stripped: 30}, expect: {no_vacuum: pass, finish_removed: 1}}
  - {given: {technique: vacuum_injection}, expect: {no_vacuum: fail}}
  - given: {technique: wedging, repair_mortar: II, stripped: 20}
    expect: {wedge_mortar: fail, finish_removed: 1.5}
  - {given: {technique: corrosion, section_loss: 25}, expect: {corroded_bars: pass}}
  - {given: {technique: corrosion, section_loss: 25.3, bars_added: false}, expect: {corroded_bars: fail}}
  - {given: {technique: corrosion, section_loss: 40, bars_added: true}, expect: {corroded_bars: pass}}
