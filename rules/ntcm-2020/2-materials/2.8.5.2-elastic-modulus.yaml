# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.5.2"
element: wall
define:
  E_m:
    label: {es: Módulo de elasticidad para cargas de corta duración, en: Elastic modulus for short loads}
    unit: stress
    cases:
      - {when: concrete_unit, equation: "2.8.3", value: 800*f_m}
      - {equation: "2.8.5", value: 600*f_m}
examples:
  - {given: {unit: hollow_concrete_block, f_m: 25}, expect: {E_m: 20000}}
  - {given: {unit: handmade_clay_brick, f_m: 25}, expect: {E_m: 15000}}
