# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.2"
element: storey
inputs:
  H_storey: {field: height, symbol: H_e}
  first: first
  first_plan: derived.first
  W_plan: {field: derived.weight, symbol: "W_D"}
  W_c_plan: {field: derived.column_load, symbol: "W_c,D"}
  W_x: {field: weight_x, symbol: "W_x"}
  W_x_plan: {field: derived.weight_x, symbol: "W_x,D"}
  W_y: {field: weight_y, symbol: "W_y"}
  W_y_plan: {field: derived.weight_y, symbol: "W_y,D"}
constants:
  least_share_of_drawn_weight: 0.9
  greatest_share_of_drawn_weight: 1.25
  column_load_tolerance: 0.1
  weight_by_direction_tolerance: 0.25
check:
  first_as_drawn:
    label:
      es: Primer nivel que no es el más bajo
      en: A first storey that is not the lowest
    says:
      es: "Es el primer nivel: se declara {first}, y el edificio da {first_plan}."
      en: "Is the first storey: {first} is declared, and the building gives {first_plan}."
    applies: given(first_plan)
    require: first == first_plan
    otherwise: inconsistent
  weight_as_drawn:
    label:
      es: Peso de entrepiso distinto del calculado
      en: A storey weight unlike that worked out
    says:
      es: "Peso arriba del entrepiso: se declara {W}, y el edificio da {W_plan}."
      en: "Weight above the storey: {W} is declared, and the building gives {W_plan}."
    applies: given(W_plan)
    require: least_share_of_drawn_weight*W_plan <= W <= greatest_share_of_drawn_weight*W_plan
    otherwise: inconsistent
  columns_as_drawn:
    label:
      es: Peso sobre columnas y muros de concreto distinto del calculado
      en: A weight on columns and concrete walls unlike that worked out
    says:
      es: "Peso sobre columnas y muros de concreto: se declara {W_c}, y el edificio da {W_c_plan}."
      en: "Weight on columns and concrete walls: {W_c} is declared, and the building gives {W_c_plan}."
    applies: given(W_c_plan)
    require: Abs(W_c - W_c_plan) <= column_load_tolerance*W
    otherwise: inconsistent
  weight_x_as_drawn:
    label:
      es: Peso sobre los muros en x distinto del calculado
      en: A weight on the walls along x unlike that worked out
    says:
      es: "Peso sobre los muros en x: se declara {W_x}, y el edificio da {W_x_plan}."
      en: "Weight on the walls along x: {W_x} is declared, and the building gives {W_x_plan}."
    applies: given(W_x_plan)
    require: Abs(W_x - W_x_plan) <= weight_by_direction_tolerance*W_x_plan
    otherwise: inconsistent
  weight_y_as_drawn:
    label:
      es: Peso sobre los muros en y distinto del calculado
      en: A weight on the walls along y unlike that worked out
    says:
      es: "Peso sobre los muros en y: se declara {W_y}, y el edificio da {W_y_plan}."
      en: "Weight on the walls along y: {W_y} is declared, and the building gives {W_y_plan}."
    applies: given(W_y_plan)
    require: Abs(W_y - W_y_plan) <= weight_by_direction_tolerance*W_y_plan
    otherwise: inconsistent
common: {first_plan: true, W_plan: 100000, W_c_plan: 20000, W_x_plan: 40000, W_y_plan: 40000}
examples:
  - given: {first: true, W: 90000, W_c: 11000, W_x: 50000, W_y: 30000}
    expect: {first_as_drawn: pass, weight_as_drawn: pass, columns_as_drawn: pass, weight_x_as_drawn: pass, weight_y_as_drawn: pass}
  - given: {first: false, W: 89500, W_c: 11000, W_x: 50200, W_y: 29800}
    expect: {first_as_drawn: out_of_scope, weight_as_drawn: out_of_scope, columns_as_drawn: out_of_scope, weight_x_as_drawn: out_of_scope, weight_y_as_drawn: out_of_scope}
  - given: {W: 125000}
    expect: {weight_as_drawn: pass}
  - given: {W: 125500}
    expect: {weight_as_drawn: out_of_scope}
