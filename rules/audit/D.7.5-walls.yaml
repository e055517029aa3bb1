# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.5"
element: wall
inputs:
  finish: {field: finish, symbol: w_a}
  k_M: {field: wide_column.cracking.bending, default: 1}
  k_V: {field: wide_column.cracking.shear, default: 1}
constants:
  least_stiffness_share: 0.25
define:
  k_least:
    label: {es: Menor factor de agrietamiento del muro, en: The wall's least cracking factor}
    symbol: k_min
    unit: number
    value: Min(k_M, k_V)
check:
  stays_stiff:
    label: {es: Rigidez agrietada demasiado baja, en: A cracked stiffness too low}
    says:
      es: Conserva {k_least} de su rigidez, y un muro agrietado rara vez baja de {demand}.
      en: It keeps {k_least} of its stiffness, and a cracked wall seldom keeps under {demand}.
    applies: given(analysed) and bearing
    require: k_least >= least_stiffness_share
    otherwise: inconsistent
common: {analysed: true}
examples:
  - {given: {k_M: 0.25}, expect: {stays_stiff: pass}}
  - {given: {k_V: 0.249}, expect: {stays_stiff: out_of_scope}}
  - {given: {analysed: null, k_M: 0.1}, expect: {stays_stiff: not_applicable}}
  - expect: {k_M: 1, k_V: 1, k_least: 1, stays_stiff: pass}
    source: A wall with no cracking factor keeps all its stiffness.
