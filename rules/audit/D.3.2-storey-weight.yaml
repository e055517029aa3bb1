# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.3.2"
element: storey
constants:
  least_design_load_to_weight: 1.15
  greatest_service_load_to_weight: 1.15
  least_concrete_load_share: 0.01
define:
  P_u_walls:
    label: {es: Suma de las mayores cargas axiales de diseño, en: Sum of the greatest design axial loads}
    symbol: ΣP_u
    unit: force
    value: total(walls, P_u_peak, structural and known(P_u_peak))
  P_walls:
    label: {es: Suma de las cargas axiales sin factorizar, en: Sum of the unfactored axial loads}
    symbol: ΣP
    unit: force
    value: Max(total(walls, P_mean, bearing), total(walls, P_with_shear, bearing))
  W_walls:
    label: {es: Peso sobre los muros, en: Weight on the walls}
    symbol: W_m
    unit: force
    value: W - W_c
  W_at_base:
    label: {es: Peso con la mitad inferior de los muros, en: Weight with the lower half of the walls}
    symbol: W_b
    unit: force
    value: W + total(walls, volume_weight, bearing)/2
check:
  axial_sum:
    label: {es: Las cargas axiales no suman el peso, en: Axial loads short of the weight}
    says:
      es: Las mayores cargas axiales, ya factorizadas, suman {P_u_walls} para un peso sin factorizar de {W_walls}. Falta carga o el caso gravitacional.
      en: The greatest axial loads, once factored, add up to {P_u_walls} for an unfactored weight of {W_walls}. Load is missing, or the gravity case.
    applies: not partial and loaded and n_held > 0
    require: P_u_walls >= least_design_load_to_weight*W_walls
    otherwise: inconsistent
  service_sum:
    label: {es: Cargas sin factorizar mayores que el peso, en: Unfactored loads above the weight}
    says:
      es: Las cargas axiales sin factorizar suman {P_walls} para un peso de {W}, y elevan la resistencia a cortante.
      en: The unfactored axial loads add up to {P_walls} for a weight of {W}, and raise the shear strength.
    applies: not partial and loaded and n_held > 0
    require: P_walls <= greatest_service_load_to_weight*W_at_base
    otherwise: inconsistent
  concrete_carries:
    label: {es: Muros de concreto sin peso, en: Concrete walls that carry no weight}
    says:
      es: Unos muros de concreto con la resistencia declarada pesan {demand} o más, pero el peso sobre ellos es de {W_c}.
      en: Concrete walls of the strength declared weigh {demand} or more, but the weight on them is {W_c}.
    applies: (given(W_c) or given(W)) and (given(V_c_x) or given(V_c_y))
    require: W_c >= least_concrete_load_share*Max(V_c_x, V_c_y)
    otherwise: inconsistent
common: {system: confined, L: 500, t: 10, H: 200, V_u: 1000, W: 10000}
examples:
  - {given: {P_u: 11500, P: 12880}, expect: {W_at_base: 11200, axial_sum: pass, service_sum: pass}}
  - {given: {P_u: 11450, P: 12900}, expect: {axial_sum: out_of_scope, service_sum: out_of_scope}}
  - {given: {P_u: 6900, W_c: 4000}, expect: {axial_sum: pass}}
  - {given: {P_u: 100, partial: true}, expect: {axial_sum: not_applicable}}
  - {given: {system: infill}, expect: {axial_sum: not_applicable, service_sum: not_applicable}}
  - {given: {V_c_x: 5000, W_c: 49.8}, expect: {concrete_carries: out_of_scope}}
  - {given: {V_c_y: 5000, W_c: 50}, expect: {concrete_carries: pass}}
