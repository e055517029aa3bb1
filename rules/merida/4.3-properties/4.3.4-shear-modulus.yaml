# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.4"
element: wall
inputs:
  G_m_test: {field: masonry.Gm, symbol: "G_m,exp"}
define:
  G_m:
    label: {es: Módulo de cortante de la mampostería, en: Shear modulus of the masonry}
    unit: stress
    applies: given(G_m_test) or unit == "hollow_concrete_block"
    cases:
      - {when: given(G_m_test), value: G_m_test}
      - {equation: "4.12", value: 0.40*E_m}
examples:
  - {given: {E_m: 29500}, expect: {G_m: 11800}}
  - {given: {unit: aac_block, G_m_test: 8700}, expect: {G_m: 8700}}
  - {given: {unit: aac_block, E_m: 21000}, expect: {G_m: not_applicable}}
