# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.5"
element: project
applies: given(analysed)
inputs:
  F_D: {field: combinations.D, default: 0}
  F_L: {field: combinations.L, default: 0}
  F_E: {field: combinations.E, default: 0}
  F_W: {field: combinations.W, default: 0}
  p_building: {field: wind.pressure, symbol: p_z}
  p_wall: {field: wind.wall_pressure, symbol: p_m}
  eccentricity: {field: seismic.eccentricity, symbol: e_a}
constants:
  least_dead_load_factor: 1.2
  least_live_load_factor: 1.2
  least_earthquake_factor: 1
  least_wind_factor: 1
  greatest_ratio_of_wind_pressures: 4
  least_eccentricity: 0.05
define:
  F_E_peak:
    label: {es: Mayor factor del sismo, en: Greatest factor on the earthquake}
    symbol: F_E,max
    unit: number
    value: greatest(combinations, F_E)
  F_W_peak:
    label: {es: Mayor factor del viento, en: Greatest factor on the wind}
    symbol: F_W,max
    unit: number
    value: greatest(combinations, F_W)
check:
  gravity_factors:
    label: {es: Factores de carga gravitacional demasiado bajos, en: Gravity load factors too low}
    says:
      es: Ninguna combinación multiplica la carga muerta por {least_dead_load_factor} o más y la viva máxima por {least_live_load_factor} o más.
      en: No combination multiplies the dead load by {least_dead_load_factor} or more and the greatest live load by {least_live_load_factor} or more.
    require: count(combinations, F_D >= least_dead_load_factor and F_L >= least_live_load_factor) > 0
    otherwise: inconsistent
  earthquake_factor:
    label: {es: Las combinaciones reducen el sismo, en: Combinations that reduce the earthquake}
    says:
      es: El mayor factor del sismo es {F_E_peak}, y un factor de carga no baja de {least_earthquake_factor}.
      en: The greatest factor on the earthquake is {F_E_peak}, and a load factor is not under {least_earthquake_factor}.
    applies: F_E_peak > 0
    require: F_E_peak >= least_earthquake_factor
    otherwise: inconsistent
  wind_factor:
    label: {es: Las combinaciones reducen el viento, en: Combinations that reduce the wind}
    says:
      es: El mayor factor del viento es {F_W_peak}, y un factor de carga no baja de {least_wind_factor}.
      en: The greatest factor on the wind is {F_W_peak}, and a load factor is not under {least_wind_factor}.
    applies: F_W_peak > 0
    require: F_W_peak >= least_wind_factor
    otherwise: inconsistent
  pressures_agree:
    label: {es: Presiones de viento que no concuerdan, en: Wind pressures that do not agree}
    says:
      es: El viento da {p_building} sobre el edificio y {p_wall} sobre un muro exterior. Una rara vez pasa de {greatest_ratio_of_wind_pressures} veces la otra.
      en: The wind gives {p_building} on the building and {p_wall} on an outer wall. One is seldom over {greatest_ratio_of_wind_pressures} times the other.
    applies: F_W_peak > 0
    require: p_building <= greatest_ratio_of_wind_pressures*p_wall and p_wall <= greatest_ratio_of_wind_pressures*p_building
    otherwise: inconsistent
  accidental_torsion:
    label: {es: Sismo sin torsión accidental, en: An earthquake with no accidental torsion}
    says:
      es: La excentricidad accidental es de {eccentricity} del ancho de la planta, y rara vez baja de {demand}.
      en: The accidental eccentricity is {eccentricity} of the plan's width, and is seldom under {demand}.
    applies: F_E_peak > 0 and given(eccentricity) and count(storeys, counted and not given(own_eccentricity)) > 0
    require: eccentricity >= least_eccentricity
    otherwise: inconsistent
common: {system: confined, analysed: true, p_wall: 100 kgf/m2}
examples:
  - given: {combinations: [{F_D: 1.2, F_L: 1.2}, {F_D: 1, F_E: 1, F_W: 1}], p_building: 25 kgf/m2, eccentricity: 0.05}
    expect: {gravity_factors: pass, earthquake_factor: pass, wind_factor: pass, pressures_agree: pass, accidental_torsion: pass}
  - given: {combinations: [{F_D: 1.195, F_L: 1.5}, {F_D: 1.3, F_L: 1.195, F_E: 0.995, F_W: 0.995}], p_building: 24.9 kgf/m2, eccentricity: 0.0498}
    expect: {gravity_factors: out_of_scope, earthquake_factor: out_of_scope, wind_factor: out_of_scope, pressures_agree: out_of_scope, accidental_torsion: out_of_scope}
  - given: {combinations: [{F_W: 1.1}], p_building: 401 kgf/m2}
    expect: {pressures_agree: out_of_scope, earthquake_factor: not_applicable}
  - given: {combinations: [{F_E: 1.1}], eccentricity: 0, own_eccentricity: 0.1}
    expect: {wind_factor: not_applicable, pressures_agree: not_applicable, accidental_torsion: not_applicable}
  - given: {combinations: [{F_W: 1.1}], p_building: 400 kgf/m2, eccentricity: 0}
    expect: {pressures_agree: pass, accidental_torsion: not_applicable}
    source: 400 is exactly 4 × 100, and no combination has an earthquake.
  - given: {combinations: [{F_E: 1.1}]}
    expect: {F_D: 0, F_L: 0, gravity_factors: out_of_scope}
    source: A load that a combination does not name takes no part in it.
