# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.3.2"
element: project
inputs:
  floor_system: floors.system
constants:
  least_weight_per_m2_with_slab: 400 kgf
  least_weight_per_m2: 150 kgf
  few_walls: 3
  least_design_load_to_weight: 1.15
define:
  by_level:
    label: {es: Todos los entrepisos dan su nivel, en: Every storey gives its level}
    unit: boolean
    value: count(storeys, counted and not given(level)) == 0
  by_weight:
    label: {es: Todos los entrepisos dan su peso, en: Every storey gives its weight}
    unit: boolean
    value: count(storeys, counted and not given(W)) == 0
  W_building:
    label: {es: Peso del edificio, en: The building's weight}
    symbol: W_T
    unit: force
    value: greatest(storeys, W, counted)
  W_of_area:
    label: {es: Menor peso creíble para la superficie, en: Least credible weight for the floor area}
    symbol: W_A
    unit: force
    cases:
      - {when: 'given(floor_system) and floor_system in ("solid_slab", "joist_and_block")', value: least_weight_per_m2_with_slab*floor_area}
      - value: least_weight_per_m2*floor_area
  P_u_building:
    label: {es: Carga axial del entrepiso más cargado, en: Axial load of the most loaded storey}
    symbol: ΣP_u,0
    unit: force
    value: greatest(storeys, P_u_walls + W_c, counted)
check:
  weight_of_area:
    label: {es: Peso demasiado bajo para la superficie, en: A weight too low for the floor area}
    says:
      es: El edificio pesa {W_building}, y {floor_area} de construcción pesan {W_of_area} o más.
      en: The building weighs {W_building}, and {floor_area} of floor weigh {W_of_area} or more.
    applies: not partial and n_listed > 0 and (not given(n_declared) or n_listed == n_declared)
    require: W_building >= W_of_area
    otherwise: inconsistent
  load_of_area:
    label: {es: Cargas axiales demasiado bajas para la superficie, en: Axial loads too low for the floor area}
    says:
      es: Los muros de un entrepiso cargan a lo más {P_u_building}, y {floor_area} de construcción pesan {W_of_area} o más.
      en: The walls of a storey carry at most {P_u_building}, and {floor_area} of floor weigh {W_of_area} or more.
    applies: not partial and not by_weight and count(walls, held) > few_walls and count(storeys, not loaded) == 0
    require: P_u_building >= least_design_load_to_weight*W_of_area
    otherwise: inconsistent
common: {system: confined, floor_area: 100}
examples:
  - {given: {W: 40000, floor_system: solid_slab}, expect: {W_of_area: 40000, weight_of_area: pass, by_weight: true, by_level: false}}
  - {given: {W: 14900, level: 1, n_declared: 1}, expect: {W_of_area: 15000, weight_of_area: out_of_scope, by_level: true}}
  - {given: {storeys: []}, expect: {weight_of_area: not_applicable}}
  - {given: {V_u: 100, P_u: 4312.5, walls: [{}, {}, {}, {}]}, expect: {load_of_area: pass}}
  - {given: {V_u: 100, P_u: 4300, walls: [{}, {}, {}, {}]}, expect: {load_of_area: out_of_scope}}
  - {given: {V_u: 100, P_u: 100, walls: [{}, {}, {}]}, expect: {load_of_area: not_applicable}}
