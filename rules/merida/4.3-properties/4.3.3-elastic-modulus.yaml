# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.3"
element: wall
inputs:
  E_m_test: {field: masonry.Em, symbol: "E_m,exp"}
define:
  E_m:
    label: {es: Módulo de elasticidad de la mampostería, en: Elastic modulus of the masonry}
    unit: stress
    fitted_in: [mks]
    applies: unit in ("hollow_concrete_block", "aac_block")
    cases:
      - {when: given(E_m_test) or unit == "aac_block", value: E_m_test}
      - equation: "4.10"
        value: 6200*sqrt(f_m)
        note:
          es: El factor por espesor vale 1 para todos, como admite la tesis y usan sus ejemplos.
          en: The thickness factor is 1 throughout, as the thesis allows and its examples do.
  eta:
    label: {es: Factor por espesor para el módulo, en: Thickness factor for the modulus}
    applies: unit == "hollow_concrete_block"
    table:
      by: [t]
      rows:
        - [12 cm, 1.2]
        - [15 cm, 1]
        - [20 cm, 0.9]
  E_m_from_unit:
    equation: "4.8"
    label: {es: Módulo de elasticidad a partir del bloque, en: Elastic modulus from the block}
    symbol: E_m,p
    unit: stress
    fitted_in: [mks]
    applies: unit == "hollow_concrete_block" and blocks_in_range
    note:
      es: Se da como información. La tesis ajusta ambas ecuaciones y propone la 4.10.
      en: It is given as information. The thesis fits both equations and proposes 4.10.
    value: eta*4150*sqrt(f_p)
examples:
  - {given: {f_m: 22.65}, expect: {E_m: 29507}, source: Example B.1 of the thesis}
  - {given: {f_m: 22.65, E_m_test: 35000}, expect: {E_m: 35000}}
  - {given: {unit: aac_block, f_m: 30}, expect: {E_m: missing_data, eta: not_applicable, E_m_from_unit: not_applicable}}
  - {given: {t: 12, f_p: 64}, expect: {E_m_from_unit: 39840}}
  - {given: {t: 15, f_p: 64}, expect: {E_m_from_unit: 33200}}
  - {given: {t: 20, f_p: 64}, expect: {E_m_from_unit: 29880}}
  - {given: {t: 20, f_p: 101}, expect: {E_m_from_unit: not_applicable}}
