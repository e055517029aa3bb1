# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "A.9.3"
element: tested_wall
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
    require: R_half/R_max >= least_ratio
common: {R_max: 1000}
examples:
  - {given: {with_steel: false, R_half: 600}, expect: {strength_ratio: 1}}
  - {given: {with_steel: true, R_half: 640}, expect: {strength_ratio: 1.25}}
