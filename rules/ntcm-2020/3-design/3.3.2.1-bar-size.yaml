# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.2.1"
element: wall
inputs:
  cell_width: {field: masonry.cell_width, symbol: b_celda}
check:
  tie_column_bar_size:
    label: {es: Diámetro de las barras del castillo, en: Size of the tie column's bars}
    applies: modality == "confined"
    require: d_b <= Min(b_c, h_c)/6
  bond_beam_bar_size:
    label: {es: Diámetro de las barras de la dala, en: Size of the bond beam's bars}
    applies: has_bond_beam
    require: d_b_beam <= Min(b_beam, h_beam)/6
  cell_bar_size:
    label: {es: Diámetro de las barras de las celdas, en: Size of the bars in the cells}
    applies: modality == "reinforced"
    require: d_b_cell <= cell_width/4
  internal_tie_bar_size:
    label: {es: Diámetro de las barras del castillo interno en su celda, en: Size of an internal tie column's bars in their cell}
    applies: modality == "confined" and internal
    require: d_b <= cell_width/4
examples:
  - given: {b_c: 12, h_c: 15, d_b: 2, b_beam: 15, h_beam: 9, d_b_beam: 1.5}
    expect: {tie_column_bar_size: pass, bond_beam_bar_size: pass, cell_bar_size: not_applicable}
  - given: {b_c: 20, h_c: 15, d_b: 2.54, b_beam: 12, h_beam: 20, d_b_beam: 2.2}
    expect: {tie_column_bar_size: 1.016, bond_beam_bar_size: 1.1}
  - {given: {system: reinforced, d_b_cell: 2, cell_width: 8}, expect: {cell_bar_size: pass, tie_column_bar_size: not_applicable}}
  - {given: {system: reinforced, d_b_cell: 1.59, cell_width: 6}, expect: {cell_bar_size: 1.06}}
  - {given: {parapet: true}, expect: {bond_beam_bar_size: not_applicable}}
  - {given: {internal: true, d_b: 2, cell_width: 8}, expect: {internal_tie_bar_size: pass}}
  - {given: {internal: true, d_b: 1.59, cell_width: 6}, expect: {internal_tie_bar_size: 1.06}}
  - {given: {internal: true, system: reinforced}, expect: {internal_tie_bar_size: not_applicable}}
  - expect: {internal_tie_bar_size: not_applicable}
