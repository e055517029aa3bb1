# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.3.3"
element: wall
constants:
  least: 6 mm
define:
  c_grout:
    label: {es: Relleno que cubre a las barras de las celdas, en: Grout that covers the bars in the cells}
    symbol: r_r
    unit: length
    applies: modality == "reinforced"
    note:
      es: No se cuenta más relleno que el que deja la barra centrada en la celda.
      en: No more grout is counted than a bar leaves at the centre of its cell.
    value: Min(c_cell, (cell_width - d_b_cell)/2)
check:
  grout_cover:
    label: {es: Relleno entre las barras y la pieza, en: Grout between the bars and the unit}
    applies: modality == "reinforced"
    require: c_grout >= least
  internal_tie_grout_cover:
    label: {es: Concreto entre los estribos del castillo interno y la pieza, en: Concrete between an internal tie column's stirrups and the unit}
    applies: modality == "confined" and internal
    unit: length
    require: c_tie - d_e >= least
examples:
  - given: {system: reinforced, c_cell: 0.6, cell_width: 8, d_b_cell: 1, internal: true}
    expect: {grout_cover: pass, internal_tie_grout_cover: not_applicable}
  - {given: {system: reinforced, c_cell: 0.5, cell_width: 8, d_b_cell: 1}, expect: {grout_cover: 1.2}}
  - {given: {system: reinforced, c_cell: 5, cell_width: 8, d_b_cell: 1}, expect: {c_grout: 3.5}}
  - {given: {internal: true, c_tie: 1.2, d_e: 0.6}, expect: {internal_tie_grout_cover: pass}}
  - {given: {internal: true, c_tie: 1, d_e: 0.6}, expect: {internal_tie_grout_cover: 1.5}}
  - expect: {grout_cover: not_applicable, c_grout: not_applicable, internal_tie_grout_cover: not_applicable}
