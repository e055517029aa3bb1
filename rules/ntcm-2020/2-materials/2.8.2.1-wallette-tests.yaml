# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.2.1"
element: wall
inputs:
  lot: {field: masonry.specimens.lot, symbol: Lote}
  wallette_side: {field: masonry.tests.wallette_side, symbol: L_murete}
  full_size_test: {field: masonry.tests.full_size, symbol: Completo}
  l_p: masonry.unit_length
define:
  vm_count:
    label: {es: Muretes ensayados, en: Wallettes tested}
    symbol: n_v,e
    applies: given(specimens) and count(masonry.specimens, test_of == "vm") > 0
    value: count(masonry.specimens, test_of == "vm")
  vm_lots:
    label: {es: Lotes de los muretes, en: Lots of the wallettes}
    symbol: N_v,e
    applies: known(vm_count)
    value: distinct(masonry.specimens, lot, test_of == "vm")
  vm_mean:
    label: {es: Resistencia media de los muretes, en: Mean strength of the wallettes}
    symbol: v_m,med
    unit: stress
    applies: known(vm_count)
    value: mean(masonry.specimens, z_i, test_of == "vm")
  vm_cv:
    label: {es: Coeficiente de variación medido de los muretes, en: Measured coefficient of variation of the wallettes}
    symbol: CV_v,e
    applies: known(vm_count)
    value: stdev(masonry.specimens, z_i, test_of == "vm")/vm_mean
  vm_c:
    label: {es: Coeficiente de variación de los muretes, en: Coefficient of variation of the wallettes}
    symbol: c_v
    applies: known(vm_count)
    value: Max(vm_cv, 0.2)
  vm_design:
    equation: "2.8.2"
    label: {es: Resistencia de diseño de los muretes, en: Design strength of the wallettes}
    symbol: "v'_m,ens"
    unit: stress
    applies: known(vm_count)
    valid:
      - when: vm_count >= 9
        label: {es: Se requieren al menos nueve muretes, en: At least nine wallettes are needed}
      - when: vm_lots >= 3
        label: {es: Se requieren muretes de al menos tres lotes, en: The wallettes must come from at least three lots}
    value: vm_mean/(1 + 2.5*vm_c)
  v_m_tested:
    label: {es: La resistencia viene de muretes, en: The strength comes from wallettes}
    symbol: Muretes
    unit: boolean
    value: given(v_m_test) or known(vm_count)
  v_m:
    label: {es: Resistencia a compresión diagonal, en: Diagonal compressive strength}
    symbol: "v'_m"
    unit: stress
    applies: v_m_tested
    valid:
      - when: unit != "aac_block"
        label: {es: La norma no cubre esta pieza (1.4), en: The norm does not cover this unit (1.4)}
    cases:
      - {when: not known(vm_count), value: v_m_test}
      - {when: given(v_m_test), value: "Min(v_m_test, vm_design)"}
      - value: vm_design
check:
  wallette_side:
    label: {es: Lado del murete, en: Side of a wallette}
    applies: given(wallette_side)
    require: wallette_side >= 1.5*l_p
  full_size_side:
    label: {es: Lado del muro ensayado en lugar del murete, en: Side of the wall tested in place of a wallette}
    applies: given(full_size_test) and full_size_test
    require: wallette_side >= 2 m
  wallette_record:
    label:
      es: El informe de los muretes cumple 2.8.2.1 y la NMX-C-464-ONNCCE en materiales, tamaño, número, lotes y edad
      en: The report on the wallettes meets 2.8.2.1 and NMX-C-464-ONNCCE in materials, size, number, lots and age
    applies: v_m_tested
    manual: project
common: {unit: hollow_concrete_block}
examples:
  - {given: {v_m_test: 3.2}, expect: {v_m: 3.2, wallette_record: manual, wallette_side: not_applicable}}
  - {given: {v_m_test: 3.2, unit: aac_block}, expect: {v_m: out_of_scope}}
  - given:
      masonry.specimens:
        - {test_of: vm, z_i: 3, lot: A}
        - {test_of: vm, z_i: 4, lot: A}
        - {test_of: vm, z_i: 5, lot: A}
        - {test_of: vm, z_i: 3, lot: B}
        - {test_of: vm, z_i: 4, lot: B}
        - {test_of: vm, z_i: 5, lot: B}
        - {test_of: vm, z_i: 3, lot: C}
        - {test_of: vm, z_i: 4, lot: C}
        - {test_of: vm, z_i: 5, lot: C}
        - {test_of: fj, z_i: 5, lot: Z}
    expect: {vm_count: 9, vm_lots: 3, vm_mean: 4, vm_cv: 0.21651, vm_c: 0.21651, v_m: 2.5953}
    source: The deviation is sqrt(6/8) = 0.8660
  - {given: {masonry.specimens: [{test_of: vm, z_i: 4}]}, expect: {vm_count: 1, v_m: out_of_scope}}
  - {given: {masonry.specimens: [{test_of: fp, z_i: 90}]}, expect: {vm_count: not_applicable, v_m_tested: false, wallette_record: not_applicable}}
  - {given: {vm_count: 9, vm_lots: 3, vm_mean: 4.5, vm_cv: 0.1}, expect: {vm_c: 0.2, v_m: 3}}
  - {given: {vm_count: 9, vm_mean: 4.5, vm_cv: 0.1}, expect: {vm_design: unconfirmed}}
  - {given: {vm_count: 8, vm_lots: 3, v_m_test: 2}, expect: {v_m: out_of_scope}}
  - {given: {vm_count: 9, vm_lots: 2}, expect: {v_m: out_of_scope}}
  - {given: {vm_count: 9, vm_design: 3, v_m_test: 4}, expect: {v_m: 3}}
  - {given: {vm_count: 9, vm_design: 3, v_m_test: 2.5}, expect: {v_m: 2.5}}
  - {given: {wallette_side: 60, l_p: 40}, expect: {wallette_side: 1, full_size_side: not_applicable}}
  - {given: {wallette_side: 50, l_p: 40, full_size_test: true}, expect: {wallette_side: 1.2, full_size_side: 4}}
  - {given: {wallette_side: 200, full_size_test: true}, expect: {full_size_side: 1}}
