# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "A.9.3"
element: tested_wall
note:
  es: La edición de 2017 imprime el cociente invertido, con lo que casi cualquier muro lo cumple. La de 2020 lo corrige.
  en: The 2017 edition prints the ratio inverted, which nearly any wall meets. That of 2020 corrects it.
define:
  least_ratio:
    label: {es: Cociente mínimo de resistencias, en: Least ratio of strengths}
    symbol: r_min
    cases:
      - {when: with_steel, value: 0.8}
      - {value: 0.6}
check:
  strength_ratio:
    label: {es: Resistencia a media distorsión límite, en: Strength at half the drift limit}
    require: R_max/R_half >= least_ratio
common: {R_max: 1000}
examples:
  - {given: {with_steel: false, R_half: 500}, expect: {strength_ratio: 0.3}}
  - {given: {with_steel: true, R_half: 1250}, expect: {strength_ratio: 1}}
