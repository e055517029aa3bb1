# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1.1"
element: wall
inputs:
  lot: {field: masonry.specimens.lot, symbol: Lote}
  prism_slenderness: {field: masonry.specimens.slenderness, symbol: λ_i}
  prism_courses: {field: masonry.tests.prism_courses, symbol: n_pila}
define:
  prism_factor:
    label: {es: Factor correctivo de la pila, en: Correction factor of the prism}
    symbol: k_i
    applies: test_of == "fm" and given(prism_slenderness)
    table:
      number: "2.8.1"
      by: [prism_slenderness]
      interpolate: true
      rows:
        - [2, 0.75]
        - [3, 0.90]
        - [4, 1.00]
        - [5, 1.05]
        - [6, 1.06]
  prism_strength:
    label: {es: Resistencia corregida de la pila, en: Corrected strength of the prism}
    symbol: f_m,i
    unit: stress
    applies: test_of == "fm"
    valid:
      - when: 2 <= prism_slenderness <= 6
        label:
          es: La pila debe medir de dos a seis veces su espesor
          en: A prism must be two to six times as high as it is thick
    cases:
      - {when: given(prism_slenderness), value: prism_factor*z_i}
      - value: z_i
        note:
          es: Una pila sin su relación altura a espesor queda sin corregir, y la revisión queda incompleta.
          en: A prism without its height-to-thickness ratio is left uncorrected, and the check is incomplete.
  fm_count:
    label: {es: Pilas ensayadas, en: Prisms tested}
    symbol: n_m,e
    applies: given(specimens) and count(masonry.specimens, test_of == "fm") > 0
    value: count(masonry.specimens, test_of == "fm")
  fm_lots:
    label: {es: Lotes de las pilas, en: Lots of the prisms}
    symbol: N_m,e
    applies: known(fm_count)
    value: distinct(masonry.specimens, lot, test_of == "fm")
  fm_mean:
    label: {es: Resistencia media de las pilas, en: Mean strength of the prisms}
    symbol: f_m,med
    unit: stress
    applies: known(fm_count)
    value: mean(masonry.specimens, prism_strength, test_of == "fm")
  fm_cv:
    label: {es: Coeficiente de variación medido de las pilas, en: Measured coefficient of variation of the prisms}
    symbol: CV_m,e
    applies: known(fm_count)
    value: stdev(masonry.specimens, prism_strength, test_of == "fm")/fm_mean
  fm_c:
    label: {es: Coeficiente de variación de las pilas, en: Coefficient of variation of the prisms}
    symbol: c_m
    applies: known(fm_count)
    value: Max(fm_cv, 0.15)
  fm_design:
    equation: "2.8.1"
    label: {es: Resistencia de diseño de las pilas, en: Design strength of the prisms}
    symbol: "f'_m,ens"
    unit: stress
    applies: known(fm_count)
    valid:
      - when: fm_count >= 9
        label: {es: Se requieren al menos nueve pilas, en: At least nine prisms are needed}
      - when: fm_lots >= 3
        label: {es: Se requieren pilas de al menos tres lotes, en: The prisms must come from at least three lots}
    value: fm_mean/(1 + 2.5*fm_c)
  f_m_tested:
    label: {es: La resistencia viene de pilas, en: The strength comes from prisms}
    symbol: Pilas
    unit: boolean
    value: given(f_m_test) or known(fm_count)
  f_m:
    label: {es: Resistencia a compresión de la mampostería, en: Compressive strength of the masonry}
    symbol: "f'_m"
    unit: stress
    applies: f_m_tested
    valid:
      - when: unit != "aac_block"
        label: {es: La norma no cubre esta pieza (1.4), en: The norm does not cover this unit (1.4)}
    cases:
      - {when: not known(fm_count), value: f_m_test}
      - {when: given(f_m_test), value: "Min(f_m_test, fm_design)"}
      - value: fm_design
check:
  prism_courses:
    label: {es: Piezas por pila, en: Units in a prism}
    applies: given(prism_courses)
    require: prism_courses >= 3
  prism_record:
    label:
      es: El informe de las pilas cumple 2.8.1.1 y la NMX-C-464-ONNCCE en materiales, tamaño, número, lotes y edad
      en: The report on the prisms meets 2.8.1.1 and NMX-C-464-ONNCCE in materials, size, number, lots and age
    applies: f_m_tested
    manual: project
common: {unit: hollow_concrete_block}
examples:
  - {given: {f_m_test: 33, f_p: 100}, expect: {f_m: 33, prism_record: manual, prism_courses: not_applicable}}
  - {given: {f_m_test: 33, unit: aac_block}, expect: {f_m: out_of_scope}}
  - given:
      masonry.specimens:
        - {test_of: fm, z_i: 80, lot: A, prism_slenderness: 2}
        - {test_of: fm, z_i: 80, lot: A, prism_slenderness: 2}
        - {test_of: fm, z_i: 80, lot: A, prism_slenderness: 2}
        - {test_of: fm, z_i: 60, lot: B, prism_slenderness: 3.5}
        - {test_of: fm, z_i: 60, lot: B, prism_slenderness: 3.5}
        - {test_of: fm, z_i: 60, lot: B, prism_slenderness: 3.5}
        - {test_of: fm, z_i: 50, lot: C, prism_slenderness: 6}
        - {test_of: fm, z_i: 50, lot: C, prism_slenderness: 6}
        - {test_of: fm, z_i: 50, lot: C, prism_slenderness: 6}
        - {test_of: vm, z_i: 5, lot: Z}
    expect: {fm_count: 9, fm_lots: 3, fm_mean: 56.667, fm_cv: 0.053671, fm_c: 0.15, f_m: 41.212}
    source: Corrected to 60, 57 and 53; 56.667/1.375
  - {given: {masonry.specimens: [{test_of: fm, z_i: 50, prism_slenderness: 3}]}, expect: {prism_strength: 45, fm_count: 1, f_m: out_of_scope}}
  - {given: {masonry.specimens: [{test_of: vm, z_i: 4}]}, expect: {fm_count: not_applicable, f_m_tested: false, prism_record: not_applicable}}
  - {given: {test_of: fm, prism_slenderness: 2.5}, expect: {prism_factor: 0.825}}
  - {given: {test_of: fm, prism_slenderness: 3.5}, expect: {prism_factor: 0.95}}
  - {given: {test_of: fm, prism_slenderness: 4.5}, expect: {prism_factor: 1.025}, tolerance: 0.00001}
  - {given: {test_of: fm, prism_slenderness: 5.5}, expect: {prism_factor: 1.055}, tolerance: 0.00001}
  - {given: {test_of: fm, z_i: 50, prism_slenderness: 1.99, prism_factor: 1}, expect: {prism_strength: out_of_scope}}
  - {given: {test_of: fm, z_i: 50, prism_slenderness: 6.01, prism_factor: 1}, expect: {prism_strength: out_of_scope}}
  - {given: {test_of: fm, z_i: 50}, expect: {prism_strength: unconfirmed}}
  - {given: {fm_count: 9, fm_lots: 3, fm_mean: 60, fm_cv: 0.2}, expect: {fm_c: 0.2, f_m: 40}}
  - {given: {fm_count: 9, fm_mean: 60, fm_cv: 0.2}, expect: {fm_design: unconfirmed}}
  - {given: {fm_count: 8, fm_lots: 3, f_m_test: 30}, expect: {f_m: out_of_scope}}
  - {given: {fm_count: 9, fm_lots: 2}, expect: {f_m: out_of_scope}}
  - {given: {fm_count: 9, fm_design: 40, f_m_test: 50}, expect: {f_m: 40}}
  - {given: {fm_count: 9, fm_design: 40, f_m_test: 35}, expect: {f_m: 35}}
  - {given: {prism_courses: 3}, expect: {prism_courses: 1}}
  - {given: {prism_courses: 2}, expect: {prism_courses: 1.5}}
