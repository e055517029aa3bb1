# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.2.2"
element: wall
note:
  es: Las NTCM de 2020 piden en 5.2 que las fuerzas y los momentos provengan del análisis.
  en: The NTCM of 2020 asks in 5.2 that forces and moments come from the analysis.
constants:
  near_peak_share: 0.7
  negligible_shear: 100 kgf
  least_moment_share: 0.3
  least_shear_share: 0.05
define:
  V_peak:
    label: {es: Mayor cortante de diseño, en: Greatest design shear}
    symbol: V_u,max
    unit: force
    value: greatest(loads, Abs(V_u), given(V_u))
  near_peak:
    label: {es: El caso es de los de mayor cortante, en: The case is among those of greatest shear}
    unit: boolean
    value: given(V_u) and Abs(V_u) >= near_peak_share*V_peak
  M_peak:
    label: {es: Mayor momento en los casos de mayor cortante, en: Greatest moment in the cases of greatest shear}
    symbol: M_u,max
    unit: moment
    value: greatest(loads, Abs(M_u), given(M_u) and near_peak)
  M_double_curvature:
    label: {es: Momento con ambos extremos empotrados, en: Moment with both ends fixed}
    symbol: M_0
    unit: moment
    value: V_peak*H/2
  n_cases:
    label: {es: Casos de carga del muro, en: The wall's load cases}
    symbol: n_c
    unit: number
    value: count(loads)
  V_by_area:
    label: {es: Cortante que le toca por su área, en: Its share of the shear by area}
    symbol: V_A
    unit: force
    cases:
      - {when: direction == "x", value: V_walls_x*L*t/A_x}
      - value: V_walls_y*L*t/A_y
check:
  moment:
    label: {es: Momento demasiado bajo para el cortante, en: A moment too low for the shear}
    says:
      es: El momento es de {M_peak}, y un cortante de {V_peak} produce al menos {M_double_curvature} en un extremo.
      en: The moment is {M_peak}, and a shear of {V_peak} gives at least {M_double_curvature} at one end.
    applies: bearing and V_peak >= negligible_shear
    require: M_peak >= least_moment_share*M_double_curvature
    otherwise: inconsistent
  takes_shear:
    label: {es: Muro casi sin cortante, en: A wall with almost no shear}
    says:
      es: Su mayor cortante es de {V_peak}, y por su área le tocarían {V_by_area}.
      en: Its greatest shear is {V_peak}, and its share by area would be {V_by_area}.
    applies: held and given(direction)
    require: V_peak >= least_shear_share*V_by_area
    otherwise: inconsistent
  all_cases:
    label: {es: Faltan casos de carga del muro, en: Load cases missing from a wall}
    says:
      es: "Casos de carga del muro: {n_cases}. Los de casi todos los demás del entrepiso: {n_cases_usual}."
      en: "The wall's load cases: {n_cases}. Those of nearly all the others in the storey: {n_cases_usual}."
    applies: held and cases_are_shared
    require: n_cases >= n_cases_usual
    otherwise: inconsistent
common: {L: 400, t: 10, H: 200, direction: x}
examples:
  - {given: {V_u: -100, M_u: 3000}, expect: {M_double_curvature: 10000, moment: pass, takes_shear: pass, all_cases: pass}}
  - {given: {V_u: 100, M_u: 2990}, expect: {moment: out_of_scope}}
  - {given: {V_u: 99, M_u: 0}, expect: {moment: not_applicable}}
  - given: {loads: [{V_u: 1000, M_u: 0}, {V_u: 700, M_u: 10}, {V_u: 695, M_u: 90000}]}
    expect: {M_peak: 10, moment: out_of_scope}
  - {given: {V_u: 100, V_walls_x: 4000, A_x: 8000}, expect: {V_by_area: 2000, takes_shear: pass}}
  - {given: {V_u: 99, direction: y, V_walls_y: 4000, A_y: 8000}, expect: {takes_shear: out_of_scope}}
  - {given: {V_u: 100, n_cases_usual: 2, cases_are_shared: true}, expect: {all_cases: out_of_scope}}
