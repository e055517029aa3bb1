# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1.2"
element: wall
applies: of_masonry
constants:
  low: {si: 6 MPa, mks: 60 kgf/cm2}
  high: {si: 10 MPa, mks: 100 kgf/cm2}
define:
  f_p_min:
    label: {es: Resistencia mínima de la pieza, en: Least strength of the unit}
    symbol: "f'_p,min"
    unit: stress
    note:
      es: Una pieza declarada hueca que es maciza según 2.1.1.1 lleva el mínimo de las macizas.
      en: A unit declared hollow that is solid by 2.1.1.1 takes the minimum of solid units.
    jump: Solid units have a higher minimum than hollow ones.
    table:
      number: "2.1.2"
      by: [unit, solid_section]
      rows:
        - [handmade_clay_brick, [true, false], low]
        - [[solid_clay_brick, multiperforated_clay_brick, solid_concrete_brick, multiperforated_concrete_brick], [true, false], high]
        - [[extruded_clay_brick, hollow_concrete_brick], false, low]
        - [[solid_clay_block, multiperforated_clay_block, solid_concrete_block, multiperforated_concrete_block], [true, false], high]
        - [[hollow_clay_block, hollow_concrete_block], false, low]
        - [[extruded_clay_brick, hollow_concrete_brick, hollow_clay_block, hollow_concrete_block], true, high]
check:
  unit_strength:
    label: {es: Resistencia de la pieza, en: Strength of the unit}
    require: f_p >= f_p_min
examples:
  - {given: {unit: hollow_concrete_block, f_p: 57}, expect: {unit_strength: 1.0526}}
  - {given: {unit: handmade_clay_brick, f_p: 60}, expect: {unit_strength: pass}}
  - {given: {unit: solid_concrete_brick, f_p: 80}, expect: {unit_strength: 1.25}}
  - {units: si, given: {unit: extruded_clay_brick, f_p: 8}, expect: {unit_strength: 0.75}}
  - {units: si, given: {unit: solid_concrete_block, f_p: 10}, expect: {f_p_min: 10}}
  - {given: {unit: aac_block, f_p: 60}, expect: {unit_strength: out_of_scope}}
  - {given: {of_masonry: false}, expect: {unit_strength: not_applicable}}
  - {given: {unit: hollow_concrete_block, f_p: 80, f_an: 0.75, t_shell: 2}, expect: {unit_strength: 1.25}}
  - {given: {unit: hollow_concrete_block, f_p: 80, f_an: 0.74, t_shell: 2}, expect: {unit_strength: 0.75}}
  - {given: {unit: handmade_clay_brick, f_p: 80, f_an: 0.9, t_shell: 3}, expect: {unit_strength: 0.75}}
