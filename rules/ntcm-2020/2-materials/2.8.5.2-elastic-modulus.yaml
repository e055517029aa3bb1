# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.5.2"
element: wall
applies: of_masonry and not given(E_m_test)
inputs:
  E_m_test: {field: masonry.Em, symbol: "E_m,exp"}
define:
  E_m:
    label: {es: Módulo de elasticidad para cargas de corta duración, en: Elastic modulus for short loads}
    unit: stress
    cases:
      - {when: concrete_unit, clause: "2.8.5.2.a", equation: "2.8.3", value: 800*f_m}
      - {clause: "2.8.5.2.b", equation: "2.8.5", value: 600*f_m}
  E_m_sustained:
    label: {es: Módulo de elasticidad para cargas sostenidas, en: Elastic modulus for sustained loads}
    symbol: E_m,sost
    unit: stress
    cases:
      - {when: concrete_unit, clause: "2.8.5.2.a", equation: "2.8.4", value: 350*f_m}
      - {clause: "2.8.5.2.b", equation: "2.8.6", value: 350*f_m}
examples:
  - {given: {unit: hollow_concrete_block, f_m: 25}, expect: {E_m: 20000, E_m_sustained: 8750}}
  - {given: {unit: handmade_clay_brick, f_m: 25}, expect: {E_m: 15000, E_m_sustained: 8750}}
