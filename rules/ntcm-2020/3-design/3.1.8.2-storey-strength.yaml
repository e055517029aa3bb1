# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.8.2"
element: storey
applies: count(walls, load_bearing and not parapet) > 0
inputs:
  W_i: weight
  W_columns: {field: column_load, default: 0, symbol: W_c}
  W_x: {field: weight_x, symbol: "W_i,x"}
  W_y: {field: weight_y, symbol: "W_i,y"}
  V_concrete_x: {field: concrete_shear_x, default: 0, symbol: "V_cR,x"}
  V_concrete_y: {field: concrete_shear_y, default: 0, symbol: "V_cR,y"}
define:
  floor_holds_walls:
    label: {es: El piso sujeta a algún muro de carga, en: The floor holds some bearing wall}
    symbol: Sujeta
    unit: boolean
    value: count(walls, load_bearing and not parapet and support != "free_top") > 0
  W_walls:
    label: {es: Peso sobre los muros de mampostería, en: Weight on the masonry walls}
    symbol: W_m
    unit: force
    applies: not one_way_joists
    valid:
      - when: given(W_columns) or not (given(V_concrete_x) or given(V_concrete_y))
        label:
          es: Si hay muros de concreto, dé en column_load el peso que soportan
          en: Where there are concrete walls, give the weight that they carry in column_load
    cases:
      - when: count(walls, system == "infill") > 0 and not given(W_columns)
        out_of_scope:
          es: Si hay muros diafragma, dé en column_load el peso que soportan sus marcos
          en: Where there are infill walls, give the weight that their frames carry in column_load
      - value: W_i - W_columns
  A_walls_x:
    label: {es: Área de los muros de carga en x, en: Area of the bearing walls along x}
    symbol: ΣA_T,x
    unit: area
    value: total(walls, A_T, in_storey_shear and direction == "x")
  A_walls_y:
    label: {es: Área de los muros de carga en y, en: Area of the bearing walls along y}
    symbol: ΣA_T,y
    unit: area
    value: total(walls, A_T, in_storey_shear and direction == "y")
  sigma_x:
    label: {es: Esfuerzo normal promedio de los muros en x, en: Mean normal stress of the walls along x}
    symbol: σ_i,x
    unit: stress
    applies: A_walls_x > 0
    cases:
      - when: one_way_joists
        valid: &shared_out
          - when: not (given(W_i) and given(W_x) and given(W_y)) or W_x + W_y + W_columns <= W_i
            label:
              es: Los pesos sobre los muros en x, los muros en y y las columnas no pueden sumar más que el total
              en: The weights on the walls along x, those along y and the columns cannot add up to more than the total
        value: W_x/A_walls_x
      - value: W_walls/(A_walls_x + A_walls_y)
  sigma_y:
    label: {es: Esfuerzo normal promedio de los muros en y, en: Mean normal stress of the walls along y}
    symbol: σ_i,y
    unit: stress
    applies: A_walls_y > 0
    cases:
      - {when: one_way_joists, valid: *shared_out, value: W_y/A_walls_y}
      - value: W_walls/(A_walls_x + A_walls_y)
  V_R_x:
    equation: "3.1.2"
    label: {es: Cortante resistente del entrepiso en x, en: Shear strength of the storey along x}
    symbol: V_Ri,x
    unit: force
    note: &counted
      es: >-
        Se suman los muros de carga, uno por uno; los muros diafragma y los no estructurales no cuentan.
        La resistencia de los muros de concreto se suma tal como se declara; el comentario sugiere reducirla al 80 %.
      en: >-
        The bearing walls are summed one by one; infill and non-structural walls do not count.
        The strength of concrete walls is added as declared; the commentary suggests reducing it to 80 %.
    value: total(walls, V_R_share, in_storey_shear and direction == "x") + V_concrete_x
  V_R_y:
    equation: "3.1.2"
    label: {es: Cortante resistente del entrepiso en y, en: Shear strength of the storey along y}
    symbol: V_Ri,y
    unit: force
    note: *counted
    value: total(walls, V_R_share, in_storey_shear and direction == "y") + V_concrete_y
common:
  system: confined
  support: interior
  floor_system: solid_slab
  v_m: 2
  W_i: 30000
  walls:
    - {A_T: 4000, direction: x}
    - {A_T: 2000, direction: x}
    - {A_T: 4000, direction: y}
    - {A_T: 9000, direction: x, support: free_top}
    - {A_T: 9000, direction: y, parapet: true}
    - {A_T: 9000, direction: y, system: non_structural}
examples:
  - expect: {W_columns: 0, sigma_x: 3, sigma_y: 3, V_R_x: 7980, V_R_y: 5320}
    source: 0.7 (1 + 0.9) times 6000 and 4000
  - {given: {W_columns: 10000}, expect: {sigma_x: 2, V_R_x: 6720}}
  - given: {W_columns: 10000, V_concrete_x: 5000, V_concrete_y: 3000}
    expect: {V_R_x: 11720, V_R_y: 7480}
  - {given: {V_concrete_x: 5000}, expect: {V_R_x: out_of_scope}}
  - {given: {V_concrete_y: 5000}, expect: {V_R_x: out_of_scope}}
  - given: {floor_system: joist_and_block, one_way: true, W_x: 24000, W_y: 6000}
    expect: {sigma_x: 4, sigma_y: 1.5, V_R_x: 9240, V_R_y: 4060, W_walls: not_applicable}
  - {given: {floor_system: joist_and_block, one_way: true}, expect: {V_R_x: missing_data}}
  - {given: {walls: [{A_T: 6000, direction: x}]}, expect: {sigma_x: 5, sigma_y: not_applicable, V_R_y: 0}}
  - {given: {walls: [{A_T: 6000, direction: y}]}, expect: {sigma_y: 5, sigma_x: not_applicable, V_R_x: 0}}
  - {given: {walls: [{A_T: 6000, direction: y, system: infill}]}, expect: {V_R_x: not_applicable}}
  - given: {floor_system: joist_and_block, one_way: true, W_x: 24000, W_y: 6010}
    expect: {V_R_x: out_of_scope, V_R_y: out_of_scope}
  - given: {floor_system: joist_and_block, one_way: true, W_x: 24000, W_y: 6000, W_columns: 10}
    expect: {V_R_x: out_of_scope}
  - {given: {walls: &framed [{A_T: 6000, direction: x}, {A_T: 9000, direction: x, system: infill}]}, expect: {V_R_x: out_of_scope}}
  - {given: {walls: *framed, W_columns: 12000}, expect: {V_R_x: 7980}}
  - {given: {walls: [{A_T: 6000, direction: x, support: free_top}]}, expect: {floor_holds_walls: false, sigma_x: 5}}
  - {given: {walls: [{A_T: 6000, direction: x, parapet: true}]}, expect: {V_R_x: not_applicable}}
