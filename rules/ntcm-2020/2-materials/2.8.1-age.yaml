# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1"
element: wall
applies: of_masonry
inputs:
  loading_age: {field: masonry.loading_age, symbol: Edad_c}
  test_age: {field: masonry.tests.age, symbol: Edad_e}
constants:
  standard_age: 28
define:
  loaded_early:
    label: {es: El muro se carga antes de la edad de referencia, en: The wall is loaded before the reference age}
    symbol: Temprana
    unit: boolean
    applies: given(loading_age)
    value: loading_age < standard_age
check:
  early_prisms:
    label: {es: Con carga temprana se ensayan pilas a esa edad, en: Under early load prisms are tested at that age}
    applies: given(loading_age) and loaded_early
    require: f_m_tested and test_age <= loading_age
  early_wallettes:
    clause: "2.8.2"
    label: {es: Con carga temprana se ensayan muretes a esa edad, en: Under early load wallettes are tested at that age}
    applies: given(loading_age) and loaded_early
    require: v_m_tested and test_age <= loading_age
  test_age:
    label: {es: Edad de ensaye de pilas y muretes, en: Age of the prisms and wallettes at testing}
    applies: given(test_age)
    note:
      es: Se acepta un ensaye a menor edad, pues da menos resistencia.
      en: An earlier test is accepted, as it gives less strength.
    require: test_age <= standard_age
common: {f_m_test: 40, v_m_test: 3}
examples:
  - {given: {loading_age: 28, test_age: 28}, expect: {early_prisms: not_applicable, early_wallettes: not_applicable, test_age: 1}}
  - {given: {loading_age: 27.5, test_age: 35}, expect: {early_prisms: fail, early_wallettes: fail, test_age: 1.25}}
  - {given: {loading_age: 14, test_age: 14}, expect: {early_prisms: pass, early_wallettes: pass}}
  - {given: {loading_age: 14, test_age: 14, f_m_test: null}, expect: {early_prisms: fail, early_wallettes: pass}}
  - {given: {loading_age: 14, test_age: 14, v_m_test: null}, expect: {early_prisms: pass, early_wallettes: fail}}
  - {given: {loading_age: 14}, expect: {early_prisms: missing_data}}
  - expect: {early_prisms: not_applicable, test_age: not_applicable}
