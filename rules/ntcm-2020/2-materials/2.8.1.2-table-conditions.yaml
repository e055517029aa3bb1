# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1.2"
element: wall
applies: of_masonry and (not f_m_tested or not v_m_tested)
define:
  table_materials:
    clause: "2.8.1.2.a"
    label: {es: Piezas y mortero permiten usar las tablas, en: The units and the mortar allow the tables}
    symbol: Materiales
    unit: boolean
    note:
      es: Del mortero cuentan aquí la resistencia y la arena. Lo que depende de la tabla 2.5.1, que es indicativa, se revisa aparte.
      en: Of the mortar, its strength and its sand count here. What rests on table 2.5.1, which is indicative, is checked apart.
    value: f_p >= f_p_min and meets("2.1") and meets("2.5.3.a") and meets("2.5.3.c")
  table_shape:
    clause: "2.8.1.2.b"
    label: {es: La altura de la pieza permite usar las tablas, en: The unit's height allows the tables}
    symbol: Altura
    unit: boolean
    note:
      es: El espesor de la pieza se toma igual al del muro.
      en: The unit is taken to be as thick as the wall.
    value: h_p/t >= 0.5
  table_joints:
    clause: "2.8.1.2.c"
    label: {es: Las juntas permiten usar las tablas, en: The joints allow the tables}
    symbol: Juntas
    unit: boolean
    value: >-
      h_j >= 10 mm and (h_j <= 12 mm or h_j <= 15 mm
      and (unit == "handmade_clay_brick"
      or unit != "extruded_clay_brick" and given(unit_production) and unit_production == "artisanal"))
  tables_allowed:
    label:
      es: Piezas, mortero y juntas permiten usar las tablas
      en: The units, mortar and joints allow the tables
    symbol: Tablas
    unit: boolean
    value: table_materials and table_shape and table_joints
common:
  unit: hollow_concrete_block
  f_p_given: 75
  unit_density: 1800 kgf/m3
  f_an: 0.55
  t_shell: 2.5
  t_web: 2.5
  unit_cells: 2
  f_j: 75
  cement: 1
  lime: 0.5
  sand: 4.5
  h_p: 7.5
  t: 15
  h_j: 1
examples:
  - expect: {tables_allowed: true}
  - {given: {f_p_given: 60, f_p_mean_given: 90}, expect: {tables_allowed: true}}
  - {given: {f_p_given: 59}, expect: {table_materials: false, tables_allowed: false}}
  - {given: {t_shell: 1.4}, expect: {table_materials: false}}
  - {given: {f_j: 74}, expect: {table_materials: false}}
  - {given: {sand: 5}, expect: {table_materials: false}}
  - {given: {unit_density: null}, expect: {tables_allowed: missing_data}}
  - {given: {h_p: 7.4}, expect: {table_shape: false, tables_allowed: false}}
  - {given: {h_j: 0.99}, expect: {table_joints: false, tables_allowed: false}}
  - {given: {h_j: 1.2}, expect: {table_joints: true}}
  - {given: {h_j: 1.21}, expect: {table_joints: false}}
  - {given: {h_j: 1.5, unit_production: artisanal}, expect: {table_joints: true}}
  - {given: {h_j: 1.5, unit: handmade_clay_brick}, expect: {table_joints: true}}
  - {given: {h_j: 1.51, unit: handmade_clay_brick}, expect: {table_joints: false}}
  - {given: {f_m_test: 40, v_m_test: 3}, expect: {tables_allowed: not_applicable}}
  - {given: {h_j: 1.5, unit: extruded_clay_brick, unit_production: artisanal}, expect: {table_joints: false}}
