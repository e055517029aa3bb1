# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.6.2"
element: wall
applies: of_masonry and not given(E_m_test)
inputs:
  E_m_test: {field: masonry.Em, symbol: "E_m,exp"}
define:
  G_m:
    equation: "2.8.7"
    label: {es: Módulo de cortante, en: Shear modulus}
    unit: stress
    value: 0.2*E_m
  G_m_sustained:
    equation: "2.8.7"
    label: {es: Módulo de cortante para cargas sostenidas, en: Shear modulus for sustained loads}
    symbol: G_m,sost
    unit: stress
    value: 0.2*E_m_sustained
examples:
  - {given: {E_m: 20000, E_m_sustained: 8750}, expect: {G_m: 4000, G_m_sustained: 1750}}
