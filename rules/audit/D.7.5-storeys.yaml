# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.5"
element: storey
inputs:
  own_eccentricity: {field: eccentricity, symbol: e_a}
constants:
  least_eccentricity: 0.05
check:
  storey_torsion:
    label: {es: Entrepiso sin torsión accidental, en: A storey with no accidental torsion}
    says:
      es: La excentricidad accidental es de {own_eccentricity} del ancho de la planta, y rara vez baja de {demand}.
      en: The accidental eccentricity is {own_eccentricity} of the plan's width, and is seldom under {demand}.
    applies: given(analysed) and given(own_eccentricity) and F_E_peak > 0
    require: own_eccentricity >= least_eccentricity
    otherwise: inconsistent
common: {analysed: true, F_E_peak: 1.1}
examples:
  - {given: {own_eccentricity: 0.05}, expect: {storey_torsion: pass}}
  - {given: {own_eccentricity: 0.0498}, expect: {storey_torsion: out_of_scope}}
  - {given: {own_eccentricity: 0, F_E_peak: 0}, expect: {storey_torsion: not_applicable}}
