# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.1"
element: wall
applies: unit == "hollow_concrete_block"
define:
  f_tpe:
    equation: "4.2"
    label: {es: Resistencia a tensión perpendicular del bloque, en: Perpendicular tensile strength of the block}
    unit: stress
    note:
      es: El factor por espesor vale 1, como propone la tesis. Se ensayaron bloques de 15 y 20 cm; se usa igual para los de 12 cm.
      en: The thickness factor is 1, as the thesis proposes. Blocks of 15 and 20 cm were tested, and it is used for 12 cm too.
    valid:
      - when: blocks_in_range
        label: {es: El bloque está fuera del intervalo de la tabla 4.19, en: The block is outside the range of table 4.19}
    value: 0.1*f_p
examples:
  - {given: {f_p: 57, t: 15}, expect: {f_tpe: 5.7}, source: Example B.1 of the thesis}
  - {given: {f_p: 101, t: 15}, expect: {f_tpe: out_of_scope}}
