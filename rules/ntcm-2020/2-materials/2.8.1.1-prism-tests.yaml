# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1.1"
element: wall
applies: given(f_m_test)
define:
  f_m:
    label: {es: Resistencia a compresión de la mampostería, en: Compressive strength of the masonry}
    symbol: "f'_m"
    unit: stress
    valid:
      - when: unit != "aac_block"
        label: {es: La norma no cubre esta pieza (1.4), en: The norm does not cover this unit (1.4)}
    value: f_m_test
examples:
  - {given: {f_m_test: 33, unit: hollow_concrete_block, f_p: 100}, expect: {f_m: 33}}
  - {given: {f_m_test: 33, unit: aac_block}, expect: {f_m: out_of_scope}}
