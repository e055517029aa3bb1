# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.2.1"
element: wall
applies: given(v_m_test)
define:
  v_m:
    label: {es: Resistencia a compresión diagonal, en: Diagonal compressive strength}
    symbol: "v'_m"
    unit: stress
    valid:
      - when: unit != "aac_block"
        label: {es: La norma no cubre esta pieza (1.4), en: The norm does not cover this unit (1.4)}
    value: v_m_test
examples:
  - {given: {v_m_test: 3.2, unit: hollow_concrete_block}, expect: {v_m: 3.2}}
  - {given: {v_m_test: 3.2, unit: aac_block}, expect: {v_m: out_of_scope}}
