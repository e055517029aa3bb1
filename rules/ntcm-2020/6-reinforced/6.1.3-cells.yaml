# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.3"
element: wall
applies: modality == "reinforced"
inputs:
  grout_type: masonry.grout.type
  cell_width: {field: masonry.cell_width, symbol: b_celda}
  cell_area: {field: masonry.cell_area, symbol: A_celda}
check:
  cell_least_side:
    label: {es: Dimensión menor de la celda, en: Least dimension of a cell}
    require: cell_width >= 50 mm
  cell_least_area:
    label: {es: Área de la celda, en: Area of a cell}
    require: cell_area >= 3000 mm2
  bedding_mortar_as_grout:
    label: {es: El mortero de pega usado como relleno es tipo I, en: Bedding mortar used as grout is type I}
    applies: grout_type == "bedding"
    require: mortar_class == "I"
  filled_by_course:
    label: {es: Las celdas se rellenan hilada por hilada, en: The cells are filled course by course}
    applies: given(grout_type) and grout_type == "bedding"
    stage: site
    manual: project
common: {system: reinforced}
examples:
  - given: {cell_width: 5, cell_area: 30, grout_type: bedding, mortar_class: I}
    expect: {cell_least_side: pass, cell_least_area: pass, bedding_mortar_as_grout: pass, filled_by_course: manual}
  - given: {cell_width: 4, cell_area: 20, grout_type: bedding, mortar_class: II}
    expect: {cell_least_side: 1.25, cell_least_area: 1.5, bedding_mortar_as_grout: fail}
  - {given: {grout_type: concrete}, expect: {bedding_mortar_as_grout: not_applicable, filled_by_course: not_applicable}}
  - expect: {bedding_mortar_as_grout: missing_data}
