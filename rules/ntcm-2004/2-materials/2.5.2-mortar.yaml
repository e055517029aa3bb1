# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.2"
element: wall
inputs:
  mortar_type: masonry.mortar.type
constants:
  type_I: 125 kgf/cm2
  type_II: 75 kgf/cm2
  type_III: 40 kgf/cm2
define:
  mortar_class:
    label: {es: Tipo de mortero, en: Type of mortar}
    symbol: Mortero
    unit: text
    choices: {I: {es: I, en: I}, II: {es: II, en: II}, III: {es: III, en: III}}
    note:
      es: Los tipos I y II llevan los límites de 2020, cuyo comentario solo señala que se eliminó el tipo III.
      en: Types I and II have the limits of 2020, whose commentary says only that type III was dropped.
    cases:
      - {when: not given(f_j) and mortar_type == "I", value: '"I"'}
      - {when: not given(f_j), value: '"II"'}
      - when: f_j >= type_I and (not given(mortar_type) or mortar_type == "I")
        value: '"I"'
      - {when: f_j >= type_II, value: '"II"'}
      - {when: f_j >= type_III, value: '"III"'}
      - out_of_scope: {es: El mortero no alcanza el tipo III, en: The mortar is weaker than type III}
check:
  mortar_strength:
    label: {es: Resistencia del mortero, en: Strength of the mortar}
    note: {es: Según la tabla 4.3 de la tesis de Mérida., en: As in table 4.3 of the Mérida thesis.}
    require: f_j >= type_III
examples:
  - {given: {f_j: 125}, expect: {mortar_class: I}}
  - {given: {f_j: 125, mortar_type: II}, expect: {mortar_class: II}}
  - {given: {f_j: 124}, expect: {mortar_class: II}}
  - {given: {f_j: 75}, expect: {mortar_class: II}}
  - {given: {f_j: 74.5}, expect: {mortar_class: III}}
  - {given: {f_j: 40}, expect: {mortar_class: III, mortar_strength: 1}}
  - {given: {f_j: 39.8}, expect: {mortar_class: out_of_scope, mortar_strength: fail}}
  - {given: {mortar_type: I}, expect: {mortar_class: I, mortar_strength: missing_data}}
  - {given: {mortar_type: II}, expect: {mortar_class: II}}
