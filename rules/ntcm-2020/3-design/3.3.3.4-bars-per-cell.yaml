# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.3.4"
element: wall
applies: modality == "reinforced" or (modality == "confined" and internal)
note:
  es: >-
    Un espesor que no está en la tabla usa la fila inmediata menor de su material, y la arcilla no pasa de la de 12 cm.
    Las barras de una celda cuentan todas como la más gruesa, redondeada al tamaño siguiente de la tabla.
  en: >-
    A thickness that the table lacks takes the next thinner row of its material, and clay goes no further than the 12 cm row.
    All the bars of a cell count as the thickest one, rounded up to the table's next size.
define:
  cell_row:
    label: {es: Fila de la tabla de barras por celda, en: Row of the table of bars in a cell}
    symbol: Fila
    unit: text
    choices:
      any_10: {es: 10 cm, en: 10 cm}
      concrete_12: {es: "12 cm, concreto", en: "12 cm, concrete"}
      clay_12: {es: "12 cm, arcilla u otro", en: "12 cm, clay or other"}
      concrete_14: {es: "14 cm, concreto", en: "14 cm, concrete"}
      concrete_20: {es: "20 cm, concreto", en: "20 cm, concrete"}
    cases:
      - when: t < 10 cm
        out_of_scope: {es: La tabla empieza en muros de 10 cm, en: The table starts at walls of 10 cm}
      - {when: t < 12 cm, value: '"any_10"'}
      - {when: not concrete_unit, value: '"clay_12"'}
      - {when: t < 14 cm, value: '"concrete_12"'}
      - {when: t < 20 cm, value: '"concrete_14"'}
      - value: '"concrete_20"'
  d_b_outer:
    label: {es: Diámetro de las barras de las celdas extremas, en: Diameter of the bars in the end cells}
    symbol: d_b,x
    unit: length
    cases:
      - {when: modality == "confined", value: d_b}
      - value: d_b_end
  n_b_outer:
    label: {es: Barras en cada celda extrema, en: Bars in each end cell}
    symbol: n_b,x
    cases:
      - {when: modality == "confined", value: n_b}
      - value: n_b_end
  size_outer:
    label: {es: Número de varilla de las celdas extremas, en: Bar number in the end cells}
    symbol: No_x
    jump: Bars come in sizes.
    cases:
      - {when: d_b_outer <= 9.5 mm, value: 3}
      - {when: d_b_outer <= 12.7 mm, value: 4}
      - {when: d_b_outer <= 15.9 mm, value: 5}
      - {when: d_b_outer <= 19.05 mm, value: 6}
      - {when: d_b_outer <= 25.4 mm, value: 8}
      - value: 10
  size_inner:
    label: {es: Número de varilla de las celdas intermedias, en: Bar number in the inner cells}
    symbol: No_v
    applies: modality == "reinforced"
    jump: Bars come in sizes.
    cases:
      - {when: d_b_inner <= 9.5 mm, value: 3}
      - {when: d_b_inner <= 12.7 mm, value: 4}
      - {when: d_b_inner <= 15.9 mm, value: 5}
      - {when: d_b_inner <= 19.05 mm, value: 6}
      - {when: d_b_inner <= 25.4 mm, value: 8}
      - value: 10
  n_max_outer:
    label: {es: Barras que admite una celda extrema, en: Bars that an end cell can take}
    symbol: n_max,x
    table:
      number: "3.3.1"
      by: [cell_row, size_outer]
      rows: &bars_in_a_cell
        - [any_10, 3, 2]
        - [any_10, 4, 1]
        - [any_10, [5, 6, 8, 10], 0]
        - [concrete_12, [3, 4], 2]
        - [concrete_12, 5, 1]
        - [concrete_12, [6, 8, 10], 0]
        - [[clay_12, concrete_14], 3, 4]
        - [[clay_12, concrete_14], [4, 5], 2]
        - [[clay_12, concrete_14], 6, 1]
        - [[clay_12, concrete_14], [8, 10], 0]
        - [concrete_20, [3, 4], 4]
        - [concrete_20, [5, 6], 2]
        - [concrete_20, 8, 1]
        - [concrete_20, 10, 0]
  n_max_inner:
    label: {es: Barras que admite una celda intermedia, en: Bars that an inner cell can take}
    symbol: n_max,v
    applies: modality == "reinforced"
    table:
      number: "3.3.1"
      by: [cell_row, size_inner]
      rows: *bars_in_a_cell
check:
  end_cell_bars:
    label: {es: Barras por celda en los extremos o en el castillo interno, en: Bars in each end cell or internal tie column}
    require: n_b_outer <= n_max_outer
  inner_cell_bars:
    label: {es: Barras por celda intermedia, en: Bars in each inner cell}
    applies: modality == "reinforced"
    require: n_b_inner <= n_max_inner
common: {system: reinforced, unit: hollow_concrete_block, n_b_end: 2, n_b_inner: 2}
examples:
  - {given: {t: 10, d_b_end: 0.95, d_b_inner: 0.95}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 10, d_b_end: 1.27, d_b_inner: 1.27}, expect: {n_max_outer: 1, n_max_inner: 1}}
  - {given: {t: 10, d_b_end: 1.59, d_b_inner: 1.59}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 10, d_b_end: 1.905, d_b_inner: 1.905}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 10, d_b_end: 2.54, d_b_inner: 2.54}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 10, d_b_end: 3.175, d_b_inner: 3.175}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 12, d_b_end: 0.95, d_b_inner: 0.95}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 12, d_b_end: 1.27, d_b_inner: 1.27}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 12, d_b_end: 1.59, d_b_inner: 1.59}, expect: {n_max_outer: 1, n_max_inner: 1}}
  - {given: {t: 12, d_b_end: 1.905, d_b_inner: 1.905}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 12, d_b_end: 2.54, d_b_inner: 2.54}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 12, d_b_end: 3.175, d_b_inner: 3.175}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 12, unit: extruded_clay_brick, d_b_end: 0.95, d_b_inner: 0.95}, expect: {n_max_outer: 4, n_max_inner: 4}}
  - {given: {t: 12, unit: extruded_clay_brick, d_b_end: 1.27, d_b_inner: 1.27}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 12, unit: extruded_clay_brick, d_b_end: 1.59, d_b_inner: 1.59}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 12, unit: extruded_clay_brick, d_b_end: 1.905, d_b_inner: 1.905}, expect: {n_max_outer: 1, n_max_inner: 1}}
  - {given: {t: 12, unit: extruded_clay_brick, d_b_end: 2.54, d_b_inner: 2.54}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 12, unit: extruded_clay_brick, d_b_end: 3.175, d_b_inner: 3.175}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 14, d_b_end: 0.95, d_b_inner: 0.95}, expect: {n_max_outer: 4, n_max_inner: 4}}
  - {given: {t: 14, d_b_end: 1.27, d_b_inner: 1.27}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 14, d_b_end: 1.59, d_b_inner: 1.59}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 14, d_b_end: 1.905, d_b_inner: 1.905}, expect: {n_max_outer: 1, n_max_inner: 1}}
  - {given: {t: 14, d_b_end: 2.54, d_b_inner: 2.54}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 14, d_b_end: 3.175, d_b_inner: 3.175}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {t: 20, d_b_end: 0.95, d_b_inner: 0.95}, expect: {n_max_outer: 4, n_max_inner: 4}}
  - {given: {t: 20, d_b_end: 1.27, d_b_inner: 1.27}, expect: {n_max_outer: 4, n_max_inner: 4}}
  - {given: {t: 20, d_b_end: 1.59, d_b_inner: 1.59}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 20, d_b_end: 1.905, d_b_inner: 1.905}, expect: {n_max_outer: 2, n_max_inner: 2}}
  - {given: {t: 20, d_b_end: 2.54, d_b_inner: 2.54}, expect: {n_max_outer: 1, n_max_inner: 1}}
  - {given: {t: 20, d_b_end: 3.175, d_b_inner: 3.175}, expect: {n_max_outer: 0, n_max_inner: 0}}
  - {given: {d_b_end: 0.954, d_b_inner: 0.954}, expect: {size_outer: 4, size_inner: 4}}
  - {given: {d_b_end: 1.275, d_b_inner: 1.275}, expect: {size_outer: 5, size_inner: 5}}
  - {given: {d_b_end: 1.595, d_b_inner: 1.595}, expect: {size_outer: 6, size_inner: 6}}
  - {given: {d_b_end: 1.91, d_b_inner: 1.91}, expect: {size_outer: 8, size_inner: 8}}
  - {given: {d_b_end: 2.55, d_b_inner: 2.55}, expect: {size_outer: 10, size_inner: 10}}
  - {given: {t: 10, d_b_end: 0.95, d_b_inner: 0.635}, expect: {end_cell_bars: pass, inner_cell_bars: pass}}
  - {given: {t: 10, d_b_end: 1.27, d_b_inner: 1.59}, expect: {end_cell_bars: 2, inner_cell_bars: fail}}
  - {given: {t: 9.95}, expect: {cell_row: out_of_scope}}
  - {given: {t: 11.95, unit: extruded_clay_brick}, expect: {cell_row: any_10}}
  - {given: {t: 13.95}, expect: {cell_row: concrete_12}}
  - {given: {t: 19.95}, expect: {cell_row: concrete_14}}
  - {given: {t: 20, unit: extruded_clay_brick}, expect: {cell_row: clay_12}}
  - given: {system: confined, internal: true, t: 20, d_b: 1.59, n_b: 4}
    expect: {end_cell_bars: 2, inner_cell_bars: not_applicable, size_inner: not_applicable, n_max_inner: not_applicable}
  - {given: {system: confined}, expect: {end_cell_bars: not_applicable}}
  - {given: {system: unreinforced, internal: true}, expect: {end_cell_bars: not_applicable}}
