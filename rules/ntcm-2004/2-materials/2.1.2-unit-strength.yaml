# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1.2"
element: wall
define:
  concrete_block:
    label: {es: La pieza es un bloque de concreto, en: The unit is a concrete block}
    symbol: Bloque
    unit: boolean
    value: unit in ("hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block")
  concrete_unit:
    label: {es: La pieza es de concreto, en: The unit is of concrete}
    symbol: Concreto
    unit: boolean
    value: concrete_block or unit in ("solid_concrete_brick", "hollow_concrete_brick", "multiperforated_concrete_brick")
check:
  unit_strength:
    label: {es: Resistencia de la pieza, en: Strength of the unit}
    note:
      es: La tesis de Mérida (tabla 4.5) toma este mínimo de la NMX-C-404-ONNCCE-2012, y solo para bloques.
      en: The Mérida thesis (table 4.5) takes this minimum from NMX-C-404-ONNCCE-2012, and for blocks only.
    valid:
      - when: concrete_block
        label: {es: Las fuentes solo dan el mínimo de los bloques de concreto, en: The sources give the minimum for concrete blocks only}
    require: f_p >= 70 kgf/cm2
examples:
  - {given: {unit: hollow_concrete_block, f_p: 70}, expect: {unit_strength: 1, concrete_unit: true}}
  - {given: {unit: solid_concrete_block, f_p: 69.5}, expect: {unit_strength: fail}}
  - {given: {unit: solid_concrete_brick, f_p: 100}, expect: {unit_strength: out_of_scope, concrete_unit: true}}
  - {given: {unit: handmade_clay_brick}, expect: {concrete_unit: false}}
