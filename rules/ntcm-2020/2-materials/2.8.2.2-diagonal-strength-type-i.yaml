# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.2.2"
element: wall
applies: of_masonry and not v_m_tested
constants:
  strength: {si: 0.2 MPa, mks: 2 kgf/cm2}
define:
  v_m:
    label: {es: Resistencia a compresión diagonal, en: Diagonal compressive strength}
    unit: stress
    valid:
      - when: structure_type == "I"
        label:
          es: Una estructura Tipo II requiere ensayar muretes (masonry.vm)
          en: A Type II structure needs tested wallettes (masonry.vm)
      - when: tables_allowed
        label:
          es: Piezas, mortero o juntas no cumplen 2.8.1.2; se requiere ensayar muretes (masonry.vm)
          en: The units, mortar or joints do not meet 2.8.1.2; wallettes must be tested (masonry.vm)
    table:
      number: "2.8.5"
      by: [unit]
      rows:
        - [handmade_clay_brick, strength]
        - [[extruded_clay_brick, multiperforated_clay_brick], strength]
        - [[hollow_concrete_block, solid_concrete_block, multiperforated_concrete_block], strength]
        - [solid_concrete_brick, strength]
common: {structure_type: I, unit: hollow_concrete_block, tables_allowed: true}
examples:
  - expect: {v_m: 2}
  - {units: si, expect: {v_m: 0.2}}
  - {given: {structure_type: II}, expect: {v_m: out_of_scope}}
  - {given: {structure_type: null}, expect: {v_m: unconfirmed}}
  - {given: {tables_allowed: false}, expect: {v_m: out_of_scope}}
