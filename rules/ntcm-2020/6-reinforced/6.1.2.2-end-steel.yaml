# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.2.2.a"
element: wall
applies: modality == "reinforced"
inputs:
  A_s_cell: {field: end_steel.bars.area, symbol: "a_s,e"}
  n_end_cells: {field: end_steel.cells, symbol: n_e}
  f_y_end: {field: end_steel.fy, symbol: "f_y,e"}
  end_offset: {field: end_steel.offset, symbol: r_e}
  s_end: {field: end_steel.spacing, symbol: s_g}
constants:
  bar_area: 0.71 cm2
  bar_yield: {si: 412 MPa, mks: 4200 kgf/cm2}
  greatest_spacing: 3 m
define:
  T_cell_min:
    label: {es: Tensión de fluencia de una barra del No. 3, en: Yield tension of one No. 3 bar}
    symbol: T_min
    unit: force
    value: bar_area*bar_yield
  L_groups:
    label: {es: Separación entre grupos de celdas reforzadas, en: Distance between groups of reinforced cells}
    symbol: L_g
    unit: length
    cases:
      - {when: given(s_end), value: s_end}
      - value: L - 2*r_end
check:
  end_cells:
    label: {es: Celdas consecutivas reforzadas en cada extremo, en: Consecutive reinforced cells at each end}
    require: n_end_cells >= 2
  end_cell_steel:
    label: {es: Refuerzo de cada celda extrema, en: Steel in each end cell}
    require: A_s_cell*f_y_end >= T_cell_min
  end_steel_spacing:
    label: {es: Separación de los grupos de celdas reforzadas, en: Spacing of the groups of reinforced cells}
    require: L_groups <= greatest_spacing
  end_steel_places:
    label:
      es: Hay dos celdas reforzadas consecutivas en cada intersección de muros
      en: Two consecutive cells are reinforced wherever walls meet
    manual: project
common: {system: reinforced, L: 340, end_offset: 20}
examples:
  - given: {n_end_cells: 2, A_s_cell: 0.71, f_y_end: 4200}
    expect: {end_cells: pass, end_cell_steel: pass, end_steel_spacing: pass, end_steel_places: manual}
  - given: {n_end_cells: 1, A_s_cell: 0.49, f_y_end: 6000, L: 400}
    expect: {end_cells: 2, end_cell_steel: 1.0143, end_steel_spacing: 1.2}
  - {given: {L: 600, s_end: 280}, expect: {end_steel_spacing: 0.9333}}
  - {units: si, expect: {T_cell_min: 29252}}
