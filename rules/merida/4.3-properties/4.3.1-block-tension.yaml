# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.1"
element: wall
define:
  f_tpe:
    label: {es: Resistencia a tensión perpendicular del bloque, en: Perpendicular tensile strength of the block}
    unit: stress
    cases:
      - {when: given(f_t) or unit == "aac_block", value: f_t}
      - equation: "4.2"
        value: 0.1*f_p
        note:
          es: El factor por espesor vale 1, como propone la tesis. Se ensayaron bloques de 15 y 20 cm; se usa igual para los de 12 cm.
          en: The thickness factor is 1, as the thesis proposes. Blocks of 15 and 20 cm were tested, and it is used for 12 cm too.
        valid:
          - when: unit == "hollow_concrete_block" and blocks_in_range
            label:
              es: El bloque está fuera del intervalo de la tabla 4.19; se requieren ensayes (masonry.ft)
              en: The block is outside the range of table 4.19; tests are needed (masonry.ft)
  alpha_2:
    label: {es: Factor por espesor para la tensión paralela, en: Thickness factor for parallel tension}
    applies: unit == "hollow_concrete_block"
    table:
      by: [t]
      rows:
        - [12 cm, 0.9]
        - [15 cm, 1]
        - [20 cm, 1.3]
  f_tpa:
    equation: "4.4"
    label: {es: Resistencia a tensión paralela del bloque, en: Parallel tensile strength of the block}
    unit: stress
    applies: unit == "hollow_concrete_block" and blocks_in_range
    value: alpha_2*0.06*f_p
examples:
  - {given: {f_p: 57, t: 15}, expect: {f_tpe: 5.7, f_tpa: 3.42}, source: Example B.1 of the thesis}
  - {given: {f_p: 50, t: 12}, expect: {f_tpe: 5, f_tpa: 2.7}}
  - {given: {f_p: 50, t: 20}, expect: {f_tpe: 5, f_tpa: 3.9}}
  - {given: {f_p: 101, t: 15}, expect: {f_tpe: out_of_scope, f_tpa: not_applicable}}
  - {given: {f_p: 101, t: 15, f_t: 8}, expect: {f_tpe: 8}}
  - {given: {unit: aac_block, f_t: 3.88}, expect: {f_tpe: 3.88, alpha_2: not_applicable, f_tpa: not_applicable}}
  - {given: {unit: aac_block}, expect: {f_tpe: missing_data}}
  - {given: {unit: solid_clay_brick, f_p: 57, blocks_in_range: true}, expect: {f_tpe: out_of_scope}}
