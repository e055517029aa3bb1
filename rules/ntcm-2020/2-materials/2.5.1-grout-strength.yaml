# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.1"
element: wall
inputs:
  lot: {field: masonry.specimens.lot, symbol: Lote}
  grout: masonry.grout
  grout_type: {field: masonry.grout.type, symbol: Relleno}
  grout_production: {field: masonry.grout.production, symbol: Elaboración_r, default: '"site"'}
  f_j_grout_given: {field: masonry.grout.fj, symbol: "f'_j,r,dec"}
define:
  grout_count:
    label: {es: Probetas de relleno ensayadas, en: Grout specimens tested}
    symbol: n_r,e
    applies: given(specimens) and count(masonry.specimens, test_of == "grout") > 0
    value: count(masonry.specimens, test_of == "grout")
  grout_lots:
    label: {es: Muestras del relleno, en: Samples of the grout}
    symbol: N_r,e
    applies: known(grout_count)
    value: distinct(masonry.specimens, lot, test_of == "grout")
  grout_lot_size:
    label: {es: Probetas de la muestra más pequeña, en: Specimens in the smallest sample}
    symbol: n_r,e,min
    applies: known(grout_count)
    value: fewest(masonry.specimens, lot, test_of == "grout")
  grout_mean:
    label: {es: Resistencia media del relleno, en: Mean strength of the grout}
    symbol: f_j,r,med
    unit: stress
    applies: known(grout_count)
    value: mean(masonry.specimens, z_i, test_of == "grout")
  grout_cv:
    label: {es: Coeficiente de variación medido del relleno, en: Measured coefficient of variation of the grout}
    symbol: CV_r,e
    applies: known(grout_count)
    value: stdev(masonry.specimens, z_i, test_of == "grout")/grout_mean
  grout_c:
    label: {es: Coeficiente de variación del relleno, en: Coefficient of variation of the grout}
    symbol: c_j,r
    applies: known(grout_count)
    note:
      es: La norma fija el coeficiente según la elaboración. Si el medido es mayor, se usa el medido.
      en: The norm fixes the coefficient by how the mix is made. If the measured one is higher, it is used.
    cases:
      - {when: grout_production == "industrial", value: "Max(grout_cv, 0.1)"}
      - value: Max(grout_cv, 0.2)
  grout_design:
    equation: "2.5.1"
    label: {es: Resistencia de diseño del relleno ensayado, en: Design strength of the tested grout}
    symbol: "f'_j,r,ens"
    unit: stress
    applies: known(grout_count)
    valid:
      - when: grout_count >= 3
        label: {es: Se requieren al menos tres probetas, en: At least three specimens are needed}
      - when: grout_type == "concrete" or grout_count >= 9 and grout_lots >= 3 and grout_lot_size >= 3
        label:
          es: Un mortero requiere al menos tres muestras, ninguna con menos de tres cubos
          en: A mortar needs at least three samples, none with fewer than three cubes
    value: grout_mean/(1 + 2.5*grout_c)
  grouted:
    label: {es: Hay celdas con relleno, en: Some cells are grouted}
    symbol: Celdas_r
    unit: boolean
    value: >-
      given(grout) or known(grout_count) or system == "reinforced"
      or given(reinforcement) and reinforcement == "reinforced"
  f_j_grout:
    label: {es: Resistencia de diseño del relleno, en: Design strength of the grout}
    symbol: "f'_j,r"
    unit: stress
    applies: grouted
    cases:
      - {when: known(grout_count) and given(f_j_grout_given), value: "Min(f_j_grout_given, grout_design)"}
      - {when: known(grout_count), value: grout_design}
      - {when: given(grout_type) and grout_type == "bedding" and not given(f_j_grout_given), value: f_j}
      - {when: given(grout_type) and grout_type == "bedding", value: "Min(f_j_grout_given, f_j)"}
      - value: f_j_grout_given
examples:
  - given:
      grout_production: industrial
      masonry.specimens:
        - {test_of: grout, z_i: 150, lot: A}
        - {test_of: grout, z_i: 200, lot: A}
        - {test_of: grout, z_i: 250, lot: A}
        - {test_of: grout, z_i: 150, lot: B}
        - {test_of: grout, z_i: 200, lot: B}
        - {test_of: grout, z_i: 250, lot: B}
        - {test_of: grout, z_i: 150, lot: C}
        - {test_of: grout, z_i: 200, lot: C}
        - {test_of: grout, z_i: 250, lot: C}
        - {test_of: vm, z_i: 5, lot: Z}
    expect: {grout_count: 9, grout_lots: 3, grout_lot_size: 3, grout_mean: 200, grout_cv: 0.21651, f_j_grout: 129.76}
    source: The deviation is sqrt(6 × 50²/8) = 43.30
  - {given: {masonry.specimens: [{test_of: grout, z_i: 200}]}, expect: {grout_count: 1, f_j_grout: out_of_scope}}
  - {given: {masonry.specimens: [{test_of: fp, z_i: 200}]}, expect: {grout_count: not_applicable, grouted: false}}
  - {given: {grout_type: concrete, grout_count: 3, grout_mean: 210, grout_cv: 0.05}, expect: {grout_c: 0.2, f_j_grout: 140}}
  - given: {grout_type: concrete, grout_production: industrial, grout_count: 3, grout_mean: 210, grout_cv: 0.05}
    expect: {f_j_grout: 168}
  - {given: {grout_type: concrete, grout_count: 2}, expect: {grout_design: out_of_scope}}
  - {given: {grout_type: mortar, grout_count: 8}, expect: {grout_design: out_of_scope}}
  - given: {grout_type: mortar, grout_count: 9, grout_lots: 3, grout_lot_size: 3, grout_mean: 210, grout_cv: 0.05}
    expect: {grout_design: 140}
  - {given: {grout_type: mortar, grout_count: 10, grout_lots: 2, grout_lot_size: 5}, expect: {grout_design: out_of_scope}}
  - {given: {grout_type: mortar, grout_count: 10, grout_lots: 3, grout_lot_size: 2}, expect: {grout_design: out_of_scope}}
  - {given: {grout_count: 9, grout_design: 140, f_j_grout_given: 150}, expect: {f_j_grout: 140}}
  - {given: {grout_count: 9, grout_design: 140, f_j_grout_given: 125}, expect: {f_j_grout: 125}}
  - {given: {grout_type: bedding, f_j: 130}, expect: {f_j_grout: 130}}
  - {given: {grout_type: bedding, f_j: 90, f_j_grout_given: 150}, expect: {f_j_grout: 90}}
  - {given: {grout_type: mortar, f_j: 90, f_j_grout_given: 150}, expect: {f_j_grout: 150}}
  - {given: {system: reinforced}, expect: {f_j_grout: missing_data}}
  - {given: {system: infill, reinforcement: reinforced}, expect: {grouted: true}}
  - expect: {f_j_grout: not_applicable}
