# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1.2"
element: wall
applies: of_masonry and unit != "aac_block"
inputs:
  f_p_mean_given: {field: masonry.fp_mean, symbol: "f_p,med,dec"}
constants:
  low: {si: 9 MPa, mks: 90 kgf/cm2}
  high: {si: 15 MPa, mks: 150 kgf/cm2}
  least_c: 0.1
define:
  f_p_mean_min:
    label: {es: Resistencia media mínima de la pieza, en: Least mean strength of the unit}
    symbol: f_p,med,min
    unit: stress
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
  f_p_mean_implied:
    equation: "2.1.1"
    label: {es: Menor media compatible con la resistencia de diseño, en: Least mean that gives the design strength}
    symbol: f_p,med,0
    unit: stress
    applies: given(f_p_given)
    value: (1 + 2.5*least_c)*f_p_given
  f_p_mean:
    label: {es: Resistencia media de la pieza, en: Mean strength of the unit}
    symbol: f_p,m
    unit: stress
    cases:
      - {when: known(fp_count) and given(f_p_mean_given), value: "Min(fp_mean, f_p_mean_given)"}
      - {when: known(fp_count), value: fp_mean}
      - when: not given(f_p_mean_given) and given(f_p_given) and f_p_mean_implied >= f_p_mean_min
        value: f_p_mean_implied
        note:
          es: La media no se pide cuando la resistencia de diseño ya asegura que alcanza el mínimo.
          en: The mean is not asked for where the design strength already shows that it is high enough.
      - value: f_p_mean_given
check:
  unit_mean_strength:
    label: {es: Resistencia media de la pieza, en: Mean strength of the unit}
    require: f_p_mean >= f_p_mean_min
  unit_strength_margin:
    equation: "2.1.1"
    label: {es: La resistencia media respalda la de diseño, en: The mean strength bears out the design strength}
    applies: given(f_p_given) and given(f_p_mean_given)
    require: f_p_mean_given >= f_p_mean_implied
  unit_test_record:
    label:
      es: La resistencia de las piezas viene de ensayes con la NMX-C-036-ONNCCE en un laboratorio acreditado, o de la estadística del producto
      en: The units' strength comes from tests to NMX-C-036-ONNCCE in an accredited laboratory, or from the product's statistics
    manual: project
common: {unit: hollow_concrete_block}
examples:
  - {given: {f_p_given: 72}, expect: {unit_mean_strength: 1, unit_strength_margin: not_applicable, unit_test_record: manual}}
  - {given: {f_p_given: 71}, expect: {unit_mean_strength: missing_data}}
  - {given: {f_p_given: 60, f_p_mean_given: 75}, expect: {unit_mean_strength: 1.2, unit_strength_margin: 1}}
  - {given: {f_p_given: 100, f_p_mean_given: 100}, expect: {unit_mean_strength: 0.9, unit_strength_margin: 1.25}}
  - {given: {fp_count: 30, fp_mean: 100, f_p_mean_given: 120}, expect: {f_p_mean: 100}}
  - {given: {fp_count: 30, fp_mean: 100, f_p_mean_given: 80}, expect: {f_p_mean: 80}}
  - {given: {unit: solid_concrete_brick, fp_count: 30, fp_mean: 120, f_p_given: 200}, expect: {unit_mean_strength: 1.25}}
  - {units: si, given: {unit: handmade_clay_brick, f_p_mean_given: 10}, expect: {unit_mean_strength: 0.9}}
  - {units: si, given: {unit: multiperforated_clay_block, f_p_mean_given: 12}, expect: {unit_mean_strength: 1.25}}
  - {given: {unit: aac_block}, expect: {unit_mean_strength: not_applicable}}
  - {given: {f_p_mean_given: 120, f_an: 0.75, t_shell: 2}, expect: {unit_mean_strength: 1.25}}
  - {given: {f_p_mean_given: 120, f_an: 0.74, t_shell: 2}, expect: {unit_mean_strength: 0.75}}
