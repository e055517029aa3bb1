# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.6.1"
element: wall
applies: given(E_m_test)
inputs:
  E_m_test: {field: masonry.Em, symbol: "E_m,exp"}
  G_m_test: {field: masonry.Gm, symbol: "G_m,exp"}
define:
  G_m:
    label: {es: Módulo de cortante, en: Shear modulus}
    unit: stress
    note:
      es: La ecuación 2.8.7 es solo para el módulo de elasticidad de 2.8.5.2. Si este se ensaya, el de cortante también.
      en: Equation 2.8.7 is only for the elastic modulus of 2.8.5.2. If that is tested, so is the shear modulus.
    value: G_m_test
check:
  shear_modulus_record:
    label:
      es: El módulo de cortante viene de muretes como los de 2.8.2.1, según la NMX-C-464-ONNCCE
      en: The shear modulus comes from wallettes like those of 2.8.2.1, to NMX-C-464-ONNCCE
    manual: project
examples:
  - {given: {E_m_test: 40000, G_m_test: 11000}, expect: {G_m: 11000, shear_modulus_record: manual}}
  - {given: {E_m_test: 40000}, expect: {G_m: missing_data}}
  - {given: {G_m_test: 11000, E_m: 20000}, expect: {G_m: 4000, shear_modulus_record: not_applicable}}
