# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.5.2"
element: project
applies: count(walls, held) > 0
inputs:
  Q_y: {field: seismic.Q_y, default: Q_x}
  limit_x: {field: seismic.drift_limit, symbol: γ_max}
  limit_y: {field: seismic.drift_limit_y, default: limit_x, symbol: "γ_max,y"}
constants:
  greatest_Q: 2
  greatest_drift_limit: "0.010"
  least_base_shear_to_weight: 0.04
  least_share_of_coefficient: 0.85
define:
  Q_high:
    label: {es: Mayor factor de comportamiento sísmico, en: Greatest seismic behaviour factor}
    symbol: Q
    unit: number
    value: Max(Q_x, Q_y)
  limit_high:
    label: {es: Mayor distorsión permitida, en: Greatest drift allowed}
    symbol: γ_lim
    unit: number
    value: Max(limit_x, limit_y)
  V_base:
    label: {es: Menor de los cortantes basales, en: The lesser base shear}
    symbol: V_0
    unit: force
    value: Min(greatest(storeys, V_x, counted), greatest(storeys, V_y, counted))
check:
  behaviour_factor:
    label: {es: Factor Q demasiado alto para mampostería, en: A factor Q too high for masonry}
    says:
      es: Se declara Q = {Q_high}, y con muros de carga de mampostería no suele pasar de {capacity}.
      en: Q = {Q_high} is declared, and with masonry bearing walls it seldom exceeds {capacity}.
    applies: given(Q_x)
    require: Q_high <= greatest_Q
    otherwise: inconsistent
  drift_limit:
    label: {es: Distorsión máxima demasiado alta para mampostería, en: A drift limit too high for masonry}
    says:
      es: Se declara una distorsión máxima de {limit_high}, y con muros de carga de mampostería no suele pasar de {capacity}.
      en: A drift limit of {limit_high} is declared, and with masonry bearing walls it seldom exceeds {capacity}.
    applies: given(limit_x)
    require: limit_high <= greatest_drift_limit
    otherwise: inconsistent
  base_shear:
    label: {es: Cortante basal demasiado bajo para el peso, en: A base shear too low for the weight}
    says:
      es: El cortante basal es de solo {V_base} para un peso de {W_building}.
      en: The base shear is only {V_base} for a weight of {W_building}.
    applies: not partial
    require: V_base >= least_base_shear_to_weight*W_building
    otherwise: inconsistent
  coefficient_applied:
    label: {es: Cortante basal menor que el del coeficiente sísmico, en: A base shear under that of the seismic coefficient}
    says:
      es: El cortante basal es de {V_base}, para un peso de {W_building} y un coeficiente de {seismic_coefficient}.
      en: The base shear is {V_base}, for a weight of {W_building} and a coefficient of {seismic_coefficient}.
    applies: not partial and given(seismic_coefficient) and not given(analysed)
    require: V_base >= least_share_of_coefficient*seismic_coefficient*W_building
    otherwise: inconsistent
common: {system: confined, W: 10000}
examples:
  - given: {Q_x: 2, limit_x: 0.010, V_x: 400, V_y: 900}
    expect: {behaviour_factor: pass, drift_limit: pass, base_shear: pass}
  - given: {Q_x: 2, Q_y: 2.01, limit_x: 0.005, limit_y: 0.0101, V_x: 900, V_y: 399}
    expect: {behaviour_factor: out_of_scope, drift_limit: out_of_scope, base_shear: out_of_scope}
  - {given: {Q_x: 4, system: infill}, expect: {behaviour_factor: not_applicable}}
  - {given: {seismic_coefficient: 0.2, V_x: 1700, V_y: 2000}, expect: {coefficient_applied: pass}}
  - {given: {seismic_coefficient: 0.2, V_x: 2000, V_y: 1695}, expect: {coefficient_applied: out_of_scope}}
