# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.5"
element: wall
define:
  E_m:
    label: {es: Módulo de elasticidad para cargas de corta duración, en: Elastic modulus for short loads}
    unit: stress
    note: {es: Según la ec. 4.11 de la tesis de Mérida., en: As in eq. 4.11 of the Mérida thesis.}
    valid:
      - when: concrete_unit
        label: {es: Las fuentes solo lo dan para piezas de concreto, en: The sources give it for concrete units only}
    value: 800*f_m
  G_m:
    clause: "2.8.6"
    label: {es: Módulo de cortante, en: Shear modulus}
    unit: stress
    note:
      es: Es la ec. 4.12 de la tesis de Mérida, que la declara similar a la de 2004.
      en: This is eq. 4.12 of the Mérida thesis, which calls it similar to that of 2004.
    value: 0.4*E_m
examples:
  - {given: {unit: hollow_concrete_block, f_m: 40}, expect: {E_m: 32000, G_m: 12800}}
  - {given: {unit: handmade_clay_brick, f_m: 40}, expect: {E_m: out_of_scope}}
