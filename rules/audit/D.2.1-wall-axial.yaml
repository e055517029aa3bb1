# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.2.1"
element: wall
constants:
  lightest_wall: 400 kgf/m3
  tiny_load_share: 0.005
  greatest_service_to_design_load: 1.2
  greatest_partition_load_to_weight: 2
define:
  P_u_peak:
    label: {es: Mayor carga axial de diseño, en: Greatest design axial load}
    symbol: P_u,max
    unit: force
    value: greatest(loads, Abs(P_u), given(P_u))
  P_peak:
    label: {es: Mayor carga axial sin factorizar, en: Greatest unfactored axial load}
    symbol: P_max
    unit: force
    value: greatest(loads, P, given(P))
  least_weight:
    label: {es: Peso del muro con la mampostería más ligera, en: The wall's weight in the lightest masonry}
    symbol: W_min
    unit: force
    value: lightest_wall*L*t*H
  tiny_cases:
    label: {es: Casos con fuerzas diminutas, en: Cases with tiny forces}
    symbol: n_t
    unit: number
    value: >-
      count(loads, given(P_u) and given(P) and 0 < Abs(P_u) < tiny_load_share*P_u_peak and 0 < Abs(P) < tiny_load_share*P_u_peak)
check:
  carries_itself:
    label: {es: Carga axial menor que el peso del muro, en: An axial load under the wall's own weight}
    says:
      es: Su mayor carga axial es de {P_u_peak}, y el muro solo ya pesa {least_weight} o más.
      en: Its greatest axial load is {P_u_peak}, and the wall alone weighs {least_weight} or more.
    applies: bearing
    require: P_u_peak >= least_weight
    otherwise: inconsistent
  service_load:
    label: {es: Carga sin factorizar mayor que la de diseño, en: An unfactored load above the design load}
    says:
      es: La carga sin factorizar, {P_peak}, supera por mucho a la mayor de diseño, {P_u_peak}, y eleva la resistencia a cortante.
      en: The unfactored load, {P_peak}, is far above the greatest design load, {P_u_peak}, and raises the shear strength.
    applies: bearing
    require: P_peak <= greatest_service_to_design_load*P_u_peak
    otherwise: inconsistent
  cases_in_one_unit:
    label: {es: Casos de carga en otra unidad, en: Load cases in another unit}
    says:
      es: "Casos con cargas diminutas junto a la mayor, de {P_u_peak}: {tiny_cases}. Pueden estar en toneladas."
      en: "Cases whose loads are tiny beside the greatest, of {P_u_peak}: {tiny_cases}. They may be in tonnes."
    applies: bearing and not (given(analysed) and analysed)
    require: tiny_cases == 0
    otherwise: inconsistent
  carries_no_floor:
    label: {es: Muro no estructural o pretil con carga, en: A non-structural wall or a parapet under load}
    says:
      es: Se declara no estructural o pretil, pero carga {P_u_peak} y no pesa más de {volume_weight}.
      en: It is declared non-structural or a parapet, but carries {P_u_peak} and weighs no more than {volume_weight}.
    applies: given(system) and not structural and known(P_u_peak)
    require: P_u_peak <= greatest_partition_load_to_weight*volume_weight
    otherwise: inconsistent
common: {L: 500, t: 10, H: 200}
examples:
  - given: {P: 480, P_u: 400}
    expect: {least_weight: 400, carries_itself: pass, service_load: pass, cases_in_one_unit: pass, carries_no_floor: not_applicable}
  - {given: {P: 480, P_u: 399}, expect: {carries_itself: out_of_scope, service_load: out_of_scope}}
  - {given: {P: 0, P_u: 0}, expect: {carries_itself: out_of_scope}}
  - given: {loads: [{P_u: 10000, P: 7000}, {P_u: 49.5, P: 49.5}, {P_u: 0.5, P: 0.5}]}
    expect: {tiny_cases: 2, cases_in_one_unit: out_of_scope}
  - given: {loads: [{P_u: 10000, P: 7000}, {P_u: 50, P: 7}, {P_u: 7, P: 50}, {P_u: 0, P: 7}, {P_u: 7, P: 0}]}
    expect: {cases_in_one_unit: pass}
  - {given: {system: non_structural, P_u: 4800}, expect: {carries_no_floor: pass, carries_itself: not_applicable}}
  - {given: {parapet: true, P_u: 4810}, expect: {carries_no_floor: out_of_scope}}
  - {given: {analysed: true, tiny_cases: 1}, expect: {cases_in_one_unit: not_applicable}}
  - {given: {analysed: false, tiny_cases: 1}, expect: {cases_in_one_unit: out_of_scope}}
