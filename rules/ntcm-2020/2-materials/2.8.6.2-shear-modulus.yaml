# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.6.2"
element: wall
define:
  G_m:
    equation: "2.8.7"
    label: {es: Módulo de cortante, en: Shear modulus}
    unit: stress
    value: 0.2*E_m
examples:
  - {given: {E_m: 20000}, expect: {G_m: 4000}}
