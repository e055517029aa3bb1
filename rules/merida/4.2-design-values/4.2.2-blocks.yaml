# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.2.2"
element: wall
applies: unit == "hollow_concrete_block"
define:
  f_p_min:
    label: {es: Resistencia mínima del bloque, en: Least strength of the block}
    symbol: "f'_p,min"
    unit: stress
    table:
      number: "4.5"
      by: [t]
      rows:
        - [12 cm, 40 kgf/cm2]
        - [15 cm, 45 kgf/cm2]
        - [20 cm, 50 kgf/cm2]
check:
  unit_strength:
    label: {es: Resistencia del bloque, en: Strength of the block}
    require: f_p >= f_p_min
examples:
  - {given: {t: 12, f_p: 40}, expect: {f_p_min: 40, unit_strength: pass}}
  - {given: {t: 15, f_p: 40}, expect: {unit_strength: 1.125}}
  - {given: {t: 20, f_p: 100}, expect: {unit_strength: 0.5}}
  - {given: {t: 14, f_p: 60}, expect: {unit_strength: out_of_scope}}
