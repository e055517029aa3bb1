# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1.1.2"
element: wall
applies: of_masonry and unit != "aac_block"
inputs:
  t_shell: {field: masonry.shell, symbol: t_p}
  t_web: {field: masonry.web, symbol: t_i}
  unit_cells: {field: masonry.cells, symbol: n_p}
constants:
  most_cells: 7
define:
  t_web_min:
    label: {es: Espesor mínimo de las paredes interiores, en: Least thickness of the inner webs}
    symbol: t_i,min
    unit: length
    applies: unit_form != "solid"
    cases:
      - when: unit_form == "hollow"
        value: 13 mm
        note:
          es: La norma da este espesor para dos a cuatro celdas y calla sobre cinco a siete. Se les pide el mismo.
          en: The norm gives this thickness for two to four cells, and is silent on five to seven. The same is asked of them.
      - {when: concrete_unit, value: 10 mm}
      - value: 7 mm
check:
  hollow_net_area:
    label: {es: Área neta de la pieza hueca, en: Net area of the hollow unit}
    applies: unit_form != "solid"
    require: f_an >= 0.5
  hollow_shell:
    label: {es: Paredes exteriores de la pieza hueca, en: Outer shells of the hollow unit}
    applies: unit_form != "solid"
    require: t_shell >= 15 mm
  hollow_web:
    label: {es: Paredes interiores de la pieza, en: Inner webs of the unit}
    applies: unit_form != "solid" and not (given(unit_cells) and unit_cells == 1)
    require: t_web >= t_web_min
  hollow_cells:
    label:
      es: Celdas de la pieza hueca; con más debe declararse multiperforada
      en: Cells of the hollow unit; with more it must be declared multiperforated
    applies: unit_form == "hollow"
    require: unit_cells <= most_cells
  perforations:
    label: {es: Perforaciones de la pieza multiperforada, en: Perforations of the multiperforated unit}
    applies: unit_form == "multiperforated"
    require: unit_cells > most_cells
  upright_cells:
    label:
      es: Las celdas son perpendiculares a la cara de apoyo, y las paredes de las piezas cumplen la NMX-C-404-ONNCCE
      en: The cells are square to the bed face, and the shells and webs meet NMX-C-404-ONNCCE
    applies: unit_form != "solid"
    manual: project
  even_perforations:
    label:
      es: Las perforaciones de las piezas multiperforadas son iguales y están repartidas de modo uniforme
      en: The perforations of multiperforated units are equal and evenly spread
    applies: unit_form == "multiperforated"
    manual: project
common: {unit: hollow_concrete_block}
examples:
  - given: {f_an: 0.5, t_shell: 1.5, t_web: 1.3, unit_cells: 7}
    expect:
      hollow_net_area: 1
      hollow_shell: 1
      hollow_web: 1
      hollow_cells: 1
      perforations: not_applicable
      upright_cells: manual
      even_perforations: not_applicable
  - given: {f_an: 0.4, t_shell: 1.2, t_web: 1, unit_cells: 8}
    expect: {hollow_net_area: 1.25, hollow_shell: 1.25, hollow_web: 1.3, hollow_cells: fail}
  - {given: {unit_cells: 1}, expect: {hollow_web: not_applicable}}
  - expect: {hollow_net_area: missing_data, hollow_shell: missing_data, hollow_web: missing_data, hollow_cells: missing_data}
  - given: {unit: multiperforated_clay_brick, t_web: 0.7, unit_cells: 8}
    expect: {hollow_web: 1, perforations: pass, hollow_cells: not_applicable, even_perforations: manual}
  - {given: {unit: multiperforated_concrete_block, t_web: 0.8, unit_cells: 7}, expect: {hollow_web: 1.25, perforations: fail}}
  - {given: {unit: solid_concrete_brick}, expect: {hollow_net_area: not_applicable, t_web_min: not_applicable}}
  - {given: {unit: aac_block}, expect: {hollow_net_area: not_applicable}}
