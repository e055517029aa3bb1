# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.3"
element: wall
applies: unit == "hollow_concrete_block"
define:
  E_m:
    equation: "4.10"
    label: {es: Módulo de elasticidad de la mampostería, en: Elastic modulus of the masonry}
    unit: stress
    fitted_in: [mks]
    note:
      es: El factor por espesor vale 1 para todos, como admite la tesis y usan sus ejemplos.
      en: The thickness factor is 1 throughout, as the thesis allows and its examples do.
    value: 6200*sqrt(f_m)
examples:
  - {given: {f_m: 22.65}, expect: {E_m: 29507}, source: Example B.1 of the thesis}
