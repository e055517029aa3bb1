# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.2"
element: project
inputs:
  n_plan: {field: derived.storeys, symbol: "n_D"}
  area_plan: {field: derived.floor_area, symbol: "A_c,D"}
  L_plan: {field: derived.length, symbol: "L_e,D"}
  one_way: floors.one_way
  one_way_plan: derived.one_way
constants:
  plan_size_tolerance: 0.1
check:
  storeys_as_drawn:
    label:
      es: Número de niveles distinto del modelo
      en: A number of storeys unlike the model's
    says:
      es: "Número de niveles: se declara {n_declared}, y el edificio da {n_plan}."
      en: "Number of storeys: {n_declared} is declared, and the building gives {n_plan}."
    applies: given(n_plan)
    require: n_declared == n_plan
    otherwise: inconsistent
  area_as_drawn:
    label:
      es: Superficie construida distinta de la de las losas
      en: A floor area unlike the slabs'
    says:
      es: "Superficie construida: se declara {floor_area}, y el edificio da {area_plan}."
      en: "Floor area: {floor_area} is declared, and the building gives {area_plan}."
    applies: given(area_plan)
    require: Abs(floor_area - area_plan) <= plan_size_tolerance*area_plan
    otherwise: inconsistent
  length_as_drawn:
    label:
      es: Longitud de la estructura distinta de la planta
      en: A length of structure unlike the plan's
    says:
      es: "Longitud de la estructura: se declara {L_building}, y el edificio da {L_plan}."
      en: "Length of the structure: {L_building} is declared, and the building gives {L_plan}."
    applies: given(L_plan)
    require: Abs(L_building - L_plan) <= plan_size_tolerance*L_plan
    otherwise: inconsistent
  span_as_drawn:
    label:
      es: Dirección de las viguetas distinta de la de las losas
      en: A direction of joists unlike the slabs'
    says:
      es: "Viguetas en una sola dirección: se declara {one_way}, y el edificio da {one_way_plan}."
      en: "Joists all one way: {one_way} is declared, and the building gives {one_way_plan}."
    applies: given(one_way_plan)
    require: one_way == one_way_plan
    otherwise: inconsistent
common: {n_plan: 2, area_plan: 200, L_plan: 1000, one_way_plan: true}
examples:
  - given: {n_declared: 2, floor_area: 180, L_building: 900, one_way: true}
    expect: {storeys_as_drawn: pass, area_as_drawn: pass, length_as_drawn: pass, span_as_drawn: pass}
  - given: {n_declared: 3, floor_area: 179, L_building: 895, one_way: false}
    expect: {storeys_as_drawn: out_of_scope, area_as_drawn: out_of_scope, length_as_drawn: out_of_scope, span_as_drawn: out_of_scope}
  - given: {floor_area: 221, L_building: 1105}
    expect: {area_as_drawn: out_of_scope, length_as_drawn: out_of_scope}
  - given: {floor_area: 220.2, L_building: 1101}
    expect: {area_as_drawn: out_of_scope, length_as_drawn: out_of_scope}
