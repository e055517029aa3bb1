# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.3.4"
element: storey
applies: not partial and loaded and n_held > 0
inputs:
  drift_x: {field: drift_x, symbol: γ_x}
  drift_y: {field: drift_y, symbol: γ_y}
constants:
  least_moment_sum_share: 0.8
  least_share_of_shear_drift: 0.5
define:
  drift_worked_out:
    label: {es: Dictamen calcula la distorsión sísmica, en: Dictamen works out the seismic drift}
    unit: boolean
    value: given(analysed) and given(seismic_coefficient)
  M_walls_x:
    label: {es: Suma de los momentos de los muros en x, en: Sum of the moments of the walls along x}
    symbol: ΣM_u,x
    unit: moment
    value: total(walls, M_peak, held and direction == "x")
  M_least_x:
    label: {es: Momentos en x con ambos extremos empotrados, en: Moments along x with both ends fixed}
    symbol: ΣM_0,x
    unit: moment
    value: total(walls, M_double_curvature, held and direction == "x")
  drift_least_x:
    label: {es: Distorsión en x solo por cortante, en: Drift along x from shear alone}
    symbol: γ_V,x
    unit: number
    value: total(walls, V_peak, held and direction == "x")/total(walls, G_high*L*t, held and direction == "x")
  M_walls_y:
    label: {es: Suma de los momentos de los muros en y, en: Sum of the moments of the walls along y}
    symbol: ΣM_u,y
    unit: moment
    value: total(walls, M_peak, held and direction == "y")
  M_least_y:
    label: {es: Momentos en y con ambos extremos empotrados, en: Moments along y with both ends fixed}
    symbol: ΣM_0,y
    unit: moment
    value: total(walls, M_double_curvature, held and direction == "y")
  drift_least_y:
    label: {es: Distorsión en y solo por cortante, en: Drift along y from shear alone}
    symbol: γ_V,y
    unit: number
    value: total(walls, V_peak, held and direction == "y")/total(walls, G_high*L*t, held and direction == "y")
check:
  moment_sum_x:
    label: {es: Momentos en x demasiado bajos para los cortantes, en: Moments along x too low for the shears}
    says:
      es: Los momentos de los muros en x suman {M_walls_x}, y sus cortantes producen al menos {M_least_x}.
      en: The moments of the walls along x add up to {M_walls_x}, and their shears give at least {M_least_x}.
    require: M_walls_x >= least_moment_sum_share*M_least_x
    otherwise: inconsistent
  drift_matches_x:
    label: {es: Distorsión en x demasiado baja para el cortante, en: A drift along x too low for the shear}
    says:
      es: La distorsión declarada en x es de {drift_x}, y solo el cortante de los muros produce {drift_least_x}.
      en: The declared drift along x is {drift_x}, and the walls' shear alone gives {drift_least_x}.
    applies: given(drift_x) and not drift_worked_out and count(walls, held and direction == "x") > 0
    require: drift_x >= least_share_of_shear_drift*drift_least_x
    otherwise: inconsistent
  moment_sum_y:
    label: {es: Momentos en y demasiado bajos para los cortantes, en: Moments along y too low for the shears}
    says:
      es: Los momentos de los muros en y suman {M_walls_y}, y sus cortantes producen al menos {M_least_y}.
      en: The moments of the walls along y add up to {M_walls_y}, and their shears give at least {M_least_y}.
    require: M_walls_y >= least_moment_sum_share*M_least_y
    otherwise: inconsistent
  drift_matches_y:
    label: {es: Distorsión en y demasiado baja para el cortante, en: A drift along y too low for the shear}
    says:
      es: La distorsión declarada en y es de {drift_y}, y solo el cortante de los muros produce {drift_least_y}.
      en: The declared drift along y is {drift_y}, and the walls' shear alone gives {drift_least_y}.
    applies: given(drift_y) and not drift_worked_out and count(walls, held and direction == "y") > 0
    require: drift_y >= least_share_of_shear_drift*drift_least_y
    otherwise: inconsistent
common: {system: confined, L: 400, t: 10, H: 200, P_u: 9000, V_u: 4000, G_high: 10000, walls: [{direction: x}, {direction: y}]}
examples:
  - given: {M_u: 320000, drift_x: 0.00005, drift_y: 0.00005}
    expect: {M_least_x: 400000, drift_least_y: 0.0001, moment_sum_x: pass, moment_sum_y: pass, drift_matches_x: pass, drift_matches_y: pass}
  - given: {M_u: 319000, drift_x: 0.0000499, drift_y: 0.0000499}
    expect: {moment_sum_x: out_of_scope, moment_sum_y: out_of_scope, drift_matches_x: out_of_scope, drift_matches_y: out_of_scope}
  - {given: {drift_x: 0.001, M_u: 400000, walls: [{direction: y}]}, expect: {drift_matches_x: not_applicable, moment_sum_y: pass}}
  - {given: {drift_y: 0.001, walls: [{direction: x}]}, expect: {drift_matches_y: not_applicable}}
  - {given: {support: free_top}, expect: {moment_sum_x: not_applicable}}
  - {given: {analysed: true, seismic_coefficient: 0.1}, expect: {drift_worked_out: true}}
  - {given: {analysed: true}, expect: {drift_worked_out: false}}
  - {given: {seismic_coefficient: 0.1}, expect: {drift_worked_out: false}}
  - given: {walls: [{direction: x, V_u: 2000, M_u: 5000, L: 100}, {direction: y, M_u: 7000}]}
    expect: {M_walls_x: 5000, M_least_x: 200000, M_least_y: 400000, drift_least_x: 0.0002, drift_least_y: 0.0001}
