# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.5.1"
element: wall
applies: given(E_m_test)
inputs:
  E_m_test: {field: masonry.Em, symbol: "E_m,exp"}
  E_m_sustained_test: {field: masonry.Em_sustained, symbol: "E_m,sost,exp"}
define:
  E_m:
    label: {es: Módulo de elasticidad para cargas de corta duración, en: Elastic modulus for short loads}
    unit: stress
    value: E_m_test
  E_m_sustained:
    label: {es: Módulo de elasticidad para cargas sostenidas, en: Elastic modulus for sustained loads}
    symbol: E_m,sost
    unit: stress
    cases:
      - {when: given(E_m_sustained_test), value: E_m_sustained_test}
      - {when: concrete_unit, value: E_m/2.3}
      - value: E_m/1.7
check:
  elastic_modulus_record:
    label:
      es: El módulo de elasticidad viene de pilas como las de 2.8.1.1, según la NMX-C-464-ONNCCE
      en: The elastic modulus comes from prisms like those of 2.8.1.1, to NMX-C-464-ONNCCE
    manual: project
examples:
  - given: {unit: hollow_concrete_block, E_m_test: 46000, f_m: 40}
    expect: {E_m: 46000, E_m_sustained: 20000, elastic_modulus_record: manual}
  - {given: {unit: handmade_clay_brick, E_m_test: 17000}, expect: {E_m_sustained: 10000}}
  - {given: {E_m_test: 17000, E_m_sustained_test: 8000}, expect: {E_m_sustained: 8000}}
  - expect: {elastic_modulus_record: not_applicable}
