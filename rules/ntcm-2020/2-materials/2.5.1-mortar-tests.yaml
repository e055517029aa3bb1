# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.1"
element: wall
inputs:
  lot: {field: masonry.specimens.lot, symbol: Lote}
  mortar_production: {field: masonry.mortar.production, symbol: Elaboración, default: '"site"'}
define:
  fj_count:
    label: {es: Cubos de mortero ensayados, en: Mortar cubes tested}
    symbol: n_j,e
    applies: given(specimens) and count(masonry.specimens, test_of == "fj") > 0
    value: count(masonry.specimens, test_of == "fj")
  fj_lots:
    label: {es: Muestras del mortero, en: Samples of the mortar}
    symbol: N_j,e
    applies: known(fj_count)
    value: distinct(masonry.specimens, lot, test_of == "fj")
  fj_lot_size:
    label: {es: Cubos de la muestra más pequeña, en: Cubes in the smallest sample}
    symbol: n_j,e,min
    applies: known(fj_count)
    value: fewest(masonry.specimens, lot, test_of == "fj")
  fj_mean:
    label: {es: Resistencia media del mortero, en: Mean strength of the mortar}
    symbol: f_j,med
    unit: stress
    applies: known(fj_count)
    value: mean(masonry.specimens, z_i, test_of == "fj")
  fj_cv:
    label: {es: Coeficiente de variación medido del mortero, en: Measured coefficient of variation of the mortar}
    symbol: CV_j,e
    applies: known(fj_count)
    value: stdev(masonry.specimens, z_i, test_of == "fj")/fj_mean
  fj_c:
    label: {es: Coeficiente de variación del mortero, en: Coefficient of variation of the mortar}
    symbol: c_j
    applies: known(fj_count)
    note:
      es: La norma fija el coeficiente según la elaboración. Si el medido es mayor, se usa el medido.
      en: The norm fixes the coefficient by how the mix is made. If the measured one is higher, it is used.
    cases:
      - {when: mortar_production == "industrial", value: "Max(fj_cv, 0.1)"}
      - value: Max(fj_cv, 0.2)
  fj_design:
    equation: "2.5.1"
    label: {es: Resistencia de diseño del mortero ensayado, en: Design strength of the tested mortar}
    symbol: "f'_j,ens"
    unit: stress
    applies: known(fj_count)
    valid:
      - when: fj_count >= 9
        label: {es: Se requieren al menos nueve cubos de mortero, en: At least nine mortar cubes are needed}
      - when: fj_lots >= 3 and fj_lot_size >= 3
        label:
          es: Se requieren al menos tres muestras, ninguna con menos de tres cubos
          en: At least three samples are needed, none with fewer than three cubes
    value: fj_mean/(1 + 2.5*fj_c)
  f_j:
    label: {es: Resistencia de diseño del mortero, en: Design strength of the mortar}
    symbol: "f'_j"
    unit: stress
    applies: of_masonry
    cases:
      - {when: not known(fj_count), value: f_j_given}
      - {when: given(f_j_given), value: "Min(f_j_given, fj_design)"}
      - value: fj_design
check:
  mortar_test_record:
    label:
      es: La resistencia del mortero viene de cubos ensayados con la NMX-C-061-ONNCCE
      en: The mortar's strength comes from cubes tested to NMX-C-061-ONNCCE
    applies: of_masonry
    manual: project
examples:
  - given:
      mortar_production: industrial
      masonry.specimens:
        - {test_of: fj, z_i: 150, lot: A}
        - {test_of: fj, z_i: 200, lot: A}
        - {test_of: fj, z_i: 250, lot: A}
        - {test_of: fj, z_i: 150, lot: B}
        - {test_of: fj, z_i: 200, lot: B}
        - {test_of: fj, z_i: 250, lot: B}
        - {test_of: fj, z_i: 150, lot: C}
        - {test_of: fj, z_i: 200, lot: C}
        - {test_of: fj, z_i: 250, lot: C}
        - {test_of: vm, z_i: 5, lot: Z}
    expect: {fj_count: 9, fj_lots: 3, fj_lot_size: 3, fj_mean: 200, fj_cv: 0.21651, fj_c: 0.21651, f_j: 129.76}
    source: The deviation is sqrt(6 × 50²/8) = 43.30
  - {given: {masonry.specimens: [{test_of: fj, z_i: 200}]}, expect: {fj_count: 1, f_j: out_of_scope}}
  - {given: {f_j_given: 90, masonry.specimens: [{test_of: fp, z_i: 200}]}, expect: {fj_count: not_applicable, f_j: 90}}
  - {given: {fj_count: 9, fj_mean: 180, fj_cv: 0.05}, expect: {fj_c: 0.2, fj_design: unconfirmed, f_j: 120}}
  - {given: {fj_count: 9, fj_mean: 180, fj_cv: 0.05, mortar_production: industrial}, expect: {f_j: 144}}
  - {given: {fj_count: 8, f_j_given: 125}, expect: {f_j: out_of_scope}}
  - {given: {fj_count: 10, fj_lots: 2, fj_lot_size: 5}, expect: {fj_design: out_of_scope}}
  - {given: {fj_count: 10, fj_lots: 3, fj_lot_size: 2}, expect: {fj_design: out_of_scope}}
  - {given: {fj_count: 9, fj_design: 120, f_j_given: 125}, expect: {f_j: 120}}
  - {given: {fj_count: 9, fj_design: 130, f_j_given: 125}, expect: {f_j: 125}}
  - expect: {f_j: missing_data, mortar_test_record: manual}
