# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1.2"
element: wall
inputs:
  lot: {field: masonry.specimens.lot, symbol: Lote}
  unit_production: {field: masonry.production, symbol: Fabricación, default: '"artisanal"'}
define:
  fp_count:
    label: {es: Piezas ensayadas, en: Units tested}
    symbol: n_p,e
    applies: given(specimens) and count(masonry.specimens, test_of == "fp") > 0
    value: count(masonry.specimens, test_of == "fp")
  fp_lots:
    label: {es: Lotes de las piezas, en: Lots of the units}
    symbol: N_p,e
    applies: known(fp_count)
    value: distinct(masonry.specimens, lot, test_of == "fp")
  fp_lot_size:
    label: {es: Piezas del lote más pequeño, en: Units in the smallest lot}
    symbol: n_p,e,min
    applies: known(fp_count)
    value: fewest(masonry.specimens, lot, test_of == "fp")
  fp_mean:
    label: {es: Resistencia media de las piezas, en: Mean strength of the units}
    symbol: f_p,med
    unit: stress
    applies: known(fp_count)
    value: mean(masonry.specimens, z_i, test_of == "fp")
  fp_cv:
    label: {es: Coeficiente de variación medido de las piezas, en: Measured coefficient of variation of the units}
    symbol: CV_p,e
    applies: known(fp_count)
    value: stdev(masonry.specimens, z_i, test_of == "fp")/fp_mean
  fp_c_min:
    label: {es: Coeficiente de variación mínimo de las piezas, en: Least coefficient of variation of the units}
    symbol: c_p,min
    applies: known(fp_count)
    note:
      es: El muestreo cuenta como completo si cada pieza indica su lote y ningún lote tiene menos de diez.
      en: The sampling counts as complete if each unit names its lot, and no lot has fewer than ten.
    cases:
      - {when: known(fp_lots) and fp_lots >= 3 and fp_lot_size >= 10, value: 0.1}
      - {when: given(unit) and unit == "handmade_clay_brick" or unit_production == "artisanal", value: 0.35}
      - {when: unit_production == "controlled", value: 0.2}
      - value: 0.3
  fp_c:
    label: {es: Coeficiente de variación de las piezas, en: Coefficient of variation of the units}
    symbol: c_p
    applies: known(fp_count)
    value: Max(fp_cv, fp_c_min)
  fp_design:
    equation: "2.1.1"
    label: {es: Resistencia de diseño de las piezas ensayadas, en: Design strength of the tested units}
    symbol: "f'_p,ens"
    unit: stress
    applies: known(fp_count)
    value: fp_mean/(1 + 2.5*fp_c)
  f_p:
    label: {es: Resistencia de diseño de la pieza, en: Design strength of the unit}
    symbol: "f'_p"
    unit: stress
    applies: of_masonry
    cases:
      - {when: not known(fp_count), value: f_p_given}
      - {when: given(f_p_given), value: "Min(f_p_given, fp_design)"}
      - value: fp_design
examples:
  - given:
      unit_production: controlled
      masonry.specimens:
        - {test_of: fp, z_i: 90, lot: A}
        - {test_of: fp, z_i: 120, lot: A}
        - {test_of: fp, z_i: 150, lot: B}
        - {test_of: fj, z_i: 5, lot: Z}
        - {test_of: fj, z_i: 5, lot: Z}
    expect: {fp_count: 3, fp_lots: 2, fp_lot_size: 1, fp_mean: 120, fp_cv: 0.25, fp_c_min: 0.2, fp_c: 0.25, f_p: 73.846}
    source: 120/(1 + 2.5 × 30/120)
  - given: {unit_production: mechanised, masonry.specimens: [{test_of: fp, z_i: 135}, {test_of: fp, z_i: 145}]}
    expect: {fp_lots: missing_data, fp_c: 0.3, f_p: 80}
  - {given: {masonry.specimens: [{test_of: fp, z_i: 135}]}, expect: {fp_count: 1, f_p: missing_data}}
  - {given: {f_p_given: 70, masonry.specimens: [{test_of: fj, z_i: 135}]}, expect: {fp_count: not_applicable, f_p: 70}}
  - {given: {fp_count: 30, fp_lots: 3, fp_lot_size: 10, fp_mean: 100, fp_cv: 0.05}, expect: {fp_c: 0.1, fp_design: 80}}
  - {given: {fp_count: 30, fp_lots: 2, fp_lot_size: 15, unit_production: controlled}, expect: {fp_c_min: 0.2}}
  - {given: {fp_count: 30, fp_lots: 3, fp_lot_size: 9, unit_production: mechanised}, expect: {fp_c_min: 0.3}}
  - {given: {fp_count: 5, unit_production: controlled, unit: handmade_clay_brick}, expect: {fp_c_min: 0.35}}
  - {given: {fp_count: 5}, expect: {fp_c_min: 0.35}}
  - {given: {fp_count: 30, fp_design: 80, f_p_given: 75}, expect: {f_p: 75}}
  - {given: {fp_count: 30, fp_design: 80, f_p_given: 100}, expect: {f_p: 80}}
  - expect: {f_p: missing_data}
