# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.2"
element: wall
applies: of_masonry
inputs:
  mortar_type: masonry.mortar.type
constants:
  type_I: {si: 12.5 MPa, mks: 125 kgf/cm2}
  type_II: {si: 7.5 MPa, mks: 75 kgf/cm2}
define:
  mortar_class:
    label: {es: Tipo de mortero, en: Mortar type}
    symbol: Mortero
    unit: text
    choices: {I: {es: I, en: I}, II: {es: II, en: II}}
    note:
      es: Si se dan el tipo y la resistencia, rige el menor de los dos.
      en: Where both the type and the strength are given, the lower of the two governs.
    cases:
      - {when: not known(f_j) and not known(fj_count), value: mortar_type}
      - when: f_j >= type_I and (not given(mortar_type) or mortar_type == "I")
        value: '"I"'
      - {when: f_j >= type_II, value: '"II"'}
      - out_of_scope: {es: El mortero no alcanza el tipo II, en: The mortar is weaker than type II}
examples:
  - {given: {f_j: 125}, expect: {mortar_class: I}}
  - {given: {f_j: 124, mortar_type: I}, expect: {mortar_class: II}}
  - {given: {f_j: 150, mortar_type: II}, expect: {mortar_class: II}}
  - {given: {f_j: 75}, expect: {mortar_class: II}}
  - {given: {f_j: 74.5}, expect: {mortar_class: out_of_scope}}
  - {given: {mortar_type: I}, expect: {mortar_class: I}}
  - {units: si, given: {f_j: 12.5}, expect: {mortar_class: I}}
  - {units: si, given: {f_j: 7.5}, expect: {mortar_class: II}}
  - {units: si, given: {f_j: 12.4}, expect: {mortar_class: II}}
  - {units: si, given: {f_j: 7.45}, expect: {mortar_class: out_of_scope}}
  - {given: {mortar_type: I, fj_count: 3}, expect: {mortar_class: out_of_scope}}
