# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.3.1"
element: storey
note:
  es: Las NTCM de 2020 definen el cortante de entrepiso en 3.1.8.1. Se suma el mayor cortante de cada muro.
  en: The NTCM of 2020 defines the storey shear in 3.1.8.1. Each wall's greatest shear is summed.
constants:
  shared_cases_share: 0.75
  greatest_column_share: 0.5
  few_walls_for_direction: 2
  least_shear_to_axial_load: 0.02
  least_shear_sum_share: 0.85
define:
  n_held:
    label: {es: Muros de carga que el piso sujeta, en: Bearing walls that the floor holds}
    symbol: n_m
    unit: number
    value: count(walls, held)
  n_undirected:
    label: {es: Muros estructurales sin dirección, en: Structural walls with no direction}
    symbol: n_s
    unit: number
    value: count(walls, structural and not given(direction))
  loaded:
    label: {es: Todos los muros de carga tienen fuerzas, en: Every bearing wall has forces}
    unit: boolean
    value: count(walls, bearing and not (known(V_peak) and known(P_u_peak))) == 0
  n_cases_usual:
    label: {es: Mayor número de casos de un muro, en: The most cases that a wall has}
    symbol: n_c,max
    unit: number
    value: greatest(walls, n_cases, held)
  cases_are_shared:
    label: {es: Casi todos los muros tienen tantos casos, en: Nearly all the walls have that many cases}
    unit: boolean
    value: count(walls, held and n_cases == n_cases_usual) >= shared_cases_share*n_held
  column_share:
    label: {es: Parte del cortante que pueden tomar las columnas, en: Share of the shear that the columns may take}
    symbol: k_c
    unit: number
    cases:
      - {when: not given(W), value: 0}
      - {when: 'count(walls, structural and system == "infill") > 0', value: W_c/W}
      - value: Min(W_c/W, greatest_column_share)
    jump: Frames around infill walls may take all the shear.
  n_x:
    label: {es: Muros estructurales en x, en: Structural walls along x}
    unit: number
    value: count(walls, structural and direction == "x")
  A_x:
    label: {es: Área de los muros estructurales en x, en: Area of the structural walls along x}
    unit: area
    value: total(walls, L*t, structural and direction == "x")
  V_walls_x:
    label: {es: Suma de los cortantes de los muros en x, en: Sum of the shears of the walls along x}
    symbol: ΣV_u,x
    unit: force
    value: total(walls, V_peak, structural and direction == "x" and known(V_peak))
  P_walls_x:
    label: {es: Carga axial de los muros en x, en: Axial load on the walls along x}
    symbol: ΣP_u,x
    unit: force
    value: total(walls, P_u_peak, held and direction == "x")
  V_listed_x:
    label: {es: Cortante de los muros de concreto descritos en x, en: Shear of the concrete walls listed along x}
    symbol: ΣV_c,x
    unit: force
    value: total(walls, V_peak, of_concrete and direction == "x" and known(V_peak))
  V_due_x:
    label: {es: Cortante que toca a los muros en x, en: Shear left to the walls along x}
    symbol: V_m,x
    unit: force
    value: V_x - Max(V_c_x - V_listed_x, column_share*V_x - V_listed_x, 0 kgf)
  n_y:
    label: {es: Muros estructurales en y, en: Structural walls along y}
    unit: number
    value: count(walls, structural and direction == "y")
  A_y:
    label: {es: Área de los muros estructurales en y, en: Area of the structural walls along y}
    unit: area
    value: total(walls, L*t, structural and direction == "y")
  V_walls_y:
    label: {es: Suma de los cortantes de los muros en y, en: Sum of the shears of the walls along y}
    symbol: ΣV_u,y
    unit: force
    value: total(walls, V_peak, structural and direction == "y" and known(V_peak))
  P_walls_y:
    label: {es: Carga axial de los muros en y, en: Axial load on the walls along y}
    symbol: ΣP_u,y
    unit: force
    value: total(walls, P_u_peak, held and direction == "y")
  V_listed_y:
    label: {es: Cortante de los muros de concreto descritos en y, en: Shear of the concrete walls listed along y}
    symbol: ΣV_c,y
    unit: force
    value: total(walls, V_peak, of_concrete and direction == "y" and known(V_peak))
  V_due_y:
    label: {es: Cortante que toca a los muros en y, en: Shear left to the walls along y}
    symbol: V_m,y
    unit: force
    value: V_y - Max(V_c_y - V_listed_y, column_share*V_y - V_listed_y, 0 kgf)
check:
  walls_along_x:
    label: {es: No hay muros en x, en: No walls along x}
    says:
      es: Ningún muro resiste las fuerzas laterales en x.
      en: No wall resists the lateral forces along x.
    applies: >-
      not partial and not given(V_c_x)
      and (given(V_x) and not W_c > 0 or n_held > few_walls_for_direction or n_held > 0 and given(n_declared))
    require: n_x > 0
    otherwise: inconsistent
  lateral_case_x:
    label: {es: Falta un caso de carga lateral en x, en: No lateral load case along x}
    says:
      es: Los muros en x toman {V_walls_x} de cortante bajo {P_walls_x} de carga axial. Falta un caso de sismo o de viento.
      en: The walls along x take {V_walls_x} of shear under {P_walls_x} of axial load. An earthquake or wind case is missing.
    applies: not partial and P_walls_x > 0 and not given(V_x) and not given(V_c_x)
    require: V_walls_x >= least_shear_to_axial_load*P_walls_x
    otherwise: inconsistent
  shear_sum_x:
    label: {es: Los muros no suman el cortante del entrepiso en x, en: Wall shears short of the storey's along x}
    says:
      es: Los cortantes de los muros en x suman {V_walls_x}, y el del entrepiso es de {V_x}.
      en: The shears of the walls along x add up to {V_walls_x}, and the storey's is {V_x}.
    applies: not partial and loaded and (n_x > 0 or given(V_x) and (given(V_c_x) or W_c > 0))
    require: V_walls_x >= least_shear_sum_share*V_due_x
    otherwise: inconsistent
  walls_along_y:
    label: {es: No hay muros en y, en: No walls along y}
    says:
      es: Ningún muro resiste las fuerzas laterales en y.
      en: No wall resists the lateral forces along y.
    applies: >-
      not partial and not given(V_c_y)
      and (given(V_y) and not W_c > 0 or n_held > few_walls_for_direction or n_held > 0 and given(n_declared))
    require: n_y > 0
    otherwise: inconsistent
  lateral_case_y:
    label: {es: Falta un caso de carga lateral en y, en: No lateral load case along y}
    says:
      es: Los muros en y toman {V_walls_y} de cortante bajo {P_walls_y} de carga axial. Falta un caso de sismo o de viento.
      en: The walls along y take {V_walls_y} of shear under {P_walls_y} of axial load. An earthquake or wind case is missing.
    applies: not partial and P_walls_y > 0 and not given(V_y) and not given(V_c_y)
    require: V_walls_y >= least_shear_to_axial_load*P_walls_y
    otherwise: inconsistent
  shear_sum_y:
    label: {es: Los muros no suman el cortante del entrepiso en y, en: Wall shears short of the storey's along y}
    says:
      es: Los cortantes de los muros en y suman {V_walls_y}, y el del entrepiso es de {V_y}.
      en: The shears of the walls along y add up to {V_walls_y}, and the storey's is {V_y}.
    applies: not partial and loaded and (n_y > 0 or given(V_y) and (given(V_c_y) or W_c > 0))
    require: V_walls_y >= least_shear_sum_share*V_due_y
    otherwise: inconsistent
common: {system: confined, L: 400, t: 10, P_u: 10000}
examples:
  - given: {V_x: 1000, V_y: 1000, walls: [{direction: x, V_u: 450}, {direction: x, V_u: -400}, {direction: y, V_u: 850}]}
    expect: {A_x: 8000, A_y: 4000, walls_along_x: pass, walls_along_y: pass, shear_sum_x: pass, shear_sum_y: pass}
  - given: {V_x: 1000, V_y: 1000, walls: [{direction: x, V_u: 845}, {direction: y, V_u: 845}]}
    expect: {shear_sum_x: out_of_scope, shear_sum_y: out_of_scope}
  - given: {V_x: 1000, V_y: 1000, walls: []}
    expect: {walls_along_x: out_of_scope, walls_along_y: out_of_scope, shear_sum_x: not_applicable, shear_sum_y: not_applicable}
  - given: {V_x: 1000, V_y: 1000, W: 1000, W_c: 0.5, walls: []}
    expect: {walls_along_x: not_applicable, walls_along_y: not_applicable, shear_sum_x: out_of_scope, shear_sum_y: out_of_scope}
  - given: {walls: [{direction: x, V_u: 200}, {direction: y, V_u: 200}]}
    expect: {lateral_case_x: pass, lateral_case_y: pass, shear_sum_x: missing_data, walls_along_x: not_applicable, walls_along_y: not_applicable}
  - given: {walls: [{direction: x, V_u: 199}, {direction: y, V_u: 199}]}
    expect: {lateral_case_x: out_of_scope, lateral_case_y: out_of_scope}
  - given: {P_u: 0.5, walls: [{direction: x, V_u: 0}, {direction: y, V_u: 0}]}
    expect: {lateral_case_x: out_of_scope, lateral_case_y: out_of_scope}
  - {given: {direction: x, walls: [{}, {}, {}]}, expect: {walls_along_x: pass, walls_along_y: out_of_scope, lateral_case_y: not_applicable}}
  - {given: {direction: y, n_declared: 1}, expect: {walls_along_x: out_of_scope, walls_along_y: pass, lateral_case_x: not_applicable}}
  - {given: {n_declared: 1, walls: []}, expect: {walls_along_x: not_applicable, walls_along_y: not_applicable}}
  - {given: {V_x: 1000, V_y: 1000, V_c_x: 600, W: 10000, W_c: 2000}, expect: {V_due_x: 400, V_due_y: 800}}
  - {given: {W: 10000, W_c: 8000}, expect: {column_share: 0.5}}
  - {given: {W: 10000, W_c: 8000, system: infill}, expect: {column_share: 0.8}}
  - {given: {n_held: 4, walls: [{n_cases: 4}, {n_cases: 4}, {n_cases: 4}, {n_cases: 3}]}, expect: {n_cases_usual: 4, cases_are_shared: true}}
  - {given: {n_held: 4.02, walls: [{n_cases: 4}, {n_cases: 4}, {n_cases: 4}, {n_cases: 3}]}, expect: {cases_are_shared: false}}
  - {given: {walls: [{direction: x, V_u: 300}, {direction: y, V_u: 700}]}, expect: {V_walls_x: 300, V_walls_y: 700}}
  - given: {V_x: 1000, V_y: 1000, V_c_x: 600, V_c_y: 600, walls: [{system: concrete, direction: x, V_u: 400}, {system: concrete, direction: y, V_u: 700}]}
    expect: {V_due_x: 800, V_due_y: 1000}
  - given: {V_x: 50, V_y: 40, walls: [{system: concrete, direction: x, V_u: 30}, {system: concrete, direction: y, V_u: 20}]}
    expect: {V_due_x: 50, V_due_y: 40}
    source: Every member that takes shear is a listed wall, so nothing comes off the storey's shear.
