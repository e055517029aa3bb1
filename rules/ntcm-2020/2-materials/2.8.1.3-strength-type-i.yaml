# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1.3"
element: wall
applies: of_masonry and not f_m_tested and not f_m_from_units
constants:
  low: {si: 1.5 MPa, mks: 15 kgf/cm2}
  high: {si: 2.0 MPa, mks: 20 kgf/cm2}
define:
  f_m:
    label: {es: Resistencia a compresión de la mampostería, en: Compressive strength of the masonry}
    unit: stress
    valid:
      - when: structure_type == "I"
        label: {es: La tabla es solo para estructuras Tipo I, en: The table is for Type I structures only}
      - when: tables_allowed
        label:
          es: Piezas, mortero o juntas no cumplen 2.8.1.2; se requiere ensayar pilas (masonry.fm)
          en: The units, mortar or joints do not meet 2.8.1.2; prisms must be tested (masonry.fm)
    table:
      number: "2.8.4"
      by: [unit]
      rows:
        - [handmade_clay_brick, low]
        - [[extruded_clay_brick, multiperforated_clay_brick], high]
        - [[hollow_concrete_block, solid_concrete_block, multiperforated_concrete_block], low]
        - [solid_concrete_brick, low]
common: {structure_type: I}
examples:
  - {given: {unit: hollow_concrete_block}, expect: {f_m: 15}}
  - {given: {unit: extruded_clay_brick}, expect: {f_m: 20}}
  - {units: si, given: {unit: handmade_clay_brick}, expect: {f_m: 1.5}}
  - {given: {unit: hollow_concrete_block, f_j: 40}, expect: {f_m: out_of_scope}}
  - {units: si, given: {unit: multiperforated_clay_brick}, expect: {f_m: 2}}
  - {given: {unit: hollow_clay_block}, expect: {f_m: out_of_scope}}
  - {given: {unit: solid_concrete_brick, structure_type: null}, expect: {f_m: unconfirmed}}
