# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.13"
element: project
applies: count(walls, load_bearing) > 0
inputs:
  floor_system: floors.system
  one_way: floors.one_way
  blocks_on_walls: {field: floors.blocks_on_walls, default: true}
  block_bearing: {field: floors.block_bearing, symbol: l_b}
define:
  one_way_joists:
    clause: "3.1.8.2"
    label: {es: El piso descarga en una dirección, en: The floor spans one way}
    unit: boolean
    cases:
      - {when: given(one_way) or floor_system == "joist_and_block", value: one_way}
      - value: false
check:
  block_bearing:
    label: {es: Apoyo de las bovedillas en los muros, en: Bearing of the floor blocks on the walls}
    applies: given(block_bearing) or (floor_system == "joist_and_block" and blocks_on_walls)
    require: block_bearing >= 50 mm
  floor_design:
    label:
      es: Pisos y techos cumplen las normas de su material, actúan como diafragma donde se requiere y se anclan a los muros sin depender de la fricción
      en: Floors and roofs meet the norms for their material, act as diaphragms where needed, and are anchored to the walls without relying on friction
    manual: project
  floor_panels:
    label: {es: Los paneles de piso o techo cumplen la NMX-C-405-ONNCCE, en: Floor and roof panels meet NMX-C-405-ONNCCE}
    applies: floor_system == "panels"
    manual: project
  floor_joists:
    label:
      es: Las viguetas y bovedillas cumplen la NMX-C-406-ONNCCE y no interrumpen las dalas
      en: Joists and floor blocks meet NMX-C-406-ONNCCE, and do not interrupt the bond beams
    applies: floor_system == "joist_and_block"
    manual: project
common: {system: confined, floor_system: joist_and_block}
examples:
  - given: {block_bearing: 5, one_way: true}
    expect: {block_bearing: pass, one_way_joists: true, floor_design: manual, floor_joists: manual, floor_panels: not_applicable}
  - {given: {block_bearing: 4, one_way: false}, expect: {block_bearing: 1.25, one_way_joists: false}}
  - expect: {block_bearing: missing_data, one_way_joists: missing_data}
  - {given: {blocks_on_walls: false}, expect: {block_bearing: not_applicable}}
  - given: {floor_system: panels}
    expect: {block_bearing: not_applicable, one_way_joists: false, floor_panels: manual, floor_joists: not_applicable}
  - {given: {floor_system: panels, one_way: true}, expect: {one_way_joists: true}}
  - {given: {system: infill}, expect: {floor_design: not_applicable}}
