# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.2.4"
element: wall
applies: grouted or modality == "confined" and internal
inputs:
  grout_lift: {field: site.grout_lift, symbol: h_col}
constants:
  small_cell: 8000 mm2
check:
  lift_small_cell:
    clause: "9.2.2.4.a"
    label: {es: Tramo de colado en celdas pequeñas, en: Lift in small cells}
    applies: cell_area <= small_cell
    require: grout_lift <= 500 mm
  lift_large_cell:
    clause: "9.2.2.4.b"
    label: {es: Tramo de colado en celdas grandes, en: Lift in large cells}
    applies: cell_area > small_cell
    require: grout_lift <= 1.5 m
common: {grouted: true, grout_lift: 50}
examples:
  - {given: {cell_area: 80}, expect: {lift_small_cell: 1, lift_large_cell: not_applicable}}
  - given: {cell_area: 81, grout_lift: 150}
    expect: {lift_small_cell: not_applicable, lift_large_cell: 1}
  - given: {grouted: false, internal: true, cell_area: 50, grout_lift: 60}
    expect: {lift_small_cell: 1.2}
  - {given: {grouted: false}, expect: {lift_small_cell: not_applicable}}
