# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.4"
element: wall
applies: unit == "hollow_concrete_block"
define:
  G_m:
    equation: "4.12"
    label: {es: Módulo de cortante de la mampostería, en: Shear modulus of the masonry}
    unit: stress
    value: 0.40*E_m
examples:
  - {given: {E_m: 29500}, expect: {G_m: 11800}}
