# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.4.1"
element: wall
inputs:
  specimens: masonry.specimens
  property: masonry.specimens.property
  z_i: masonry.specimens.value
  lot: {field: masonry.specimens.lot, default: '"—"'}
  prism_slenderness: {field: masonry.specimens.slenderness, symbol: λ_p}
constants:
  z: 1.645
define:
  z_prism:
    label: {es: Resistencia de la pila corregida por esbeltez, en: Strength of the prism corrected for slenderness}
    symbol: z_i,c
    unit: stress
    applies: property == "fm"
    note:
      es: La corrección de la propuesta falta con su apéndice A. Se toman los factores de la tabla 2.8.1 de las NTCM que reducen la resistencia, y no los que la aumentan. Una pila sin su esbeltez queda sin corregir, y la revisión queda incompleta.
      en: The proposal's correction is missing with its appendix A. The factors of NTCM table 2.8.1 that lower the strength are taken, and not those that raise it. A prism without its slenderness is left uncorrected, and the check is incomplete.
    valid:
      - when: 2 <= prism_slenderness <= 6
        label: {es: La esbeltez de la pila está fuera de la que admite la figura 4.33, en: The prism's slenderness is outside what figure 4.33 allows}
    cases:
      - when: given(prism_slenderness)
        value: z_i*interpolate(prism_slenderness, (2, 0.75), (3, 0.90), (4, 1))
      - value: z_i
  fp_count:
    label: {es: Número de bloques, en: Number of blocks}
    symbol: n_p
    applies: count(masonry.specimens, property == "fp") > 0
    value: count(masonry.specimens, property == "fp")
  fp_mean:
    label: {es: Media de bloques por planta, en: Mean of the blocks by plant}
    symbol: f_p,med
    unit: stress
    applies: known(fp_count)
    value: mean(masonry.specimens, z_i, property == "fp", lot)
  fp_cv:
    label: {es: Coeficiente de variación de bloques, en: Coefficient of variation of the blocks}
    symbol: c_p
    applies: known(fp_count)
    note: &lots
      es: Es la desviación media de los lotes entre su media. Los especímenes que no indican lote forman uno solo.
      en: It is the lots' mean deviation over their mean. Specimens that name no lot make a single one.
    value: stdev(masonry.specimens, z_i, property == "fp", lot)/fp_mean
  fp_design:
    label: {es: Percentil 5 de bloques, en: 5th percentile of the blocks}
    symbol: f_p,5%
    unit: stress
    applies: known(fp_count)
    valid:
      - when: known(fp_cv) or not known(fp_mean)
        label: &few {es: Cada planta o lote necesita al menos dos especímenes, en: Each plant or lot needs two specimens at least}
      - when: z*fp_cv < 1
        label: &scatter {es: La dispersión no deja resistencia de diseño, en: The scatter leaves no design strength}
    value: fp_mean*(1 - z*fp_cv)
  fj_count:
    label: {es: Número de cubos de mortero, en: Number of mortar cubes}
    symbol: n_j
    applies: count(masonry.specimens, property == "fj") > 0
    value: count(masonry.specimens, property == "fj")
  fj_mean:
    label: {es: Media de cubos de mortero por planta, en: Mean of the mortar cubes by plant}
    symbol: f_j,med
    unit: stress
    applies: known(fj_count)
    value: mean(masonry.specimens, z_i, property == "fj", lot)
  fj_cv:
    label: {es: Coeficiente de variación de cubos de mortero, en: Coefficient of variation of the mortar cubes}
    symbol: c_j
    applies: known(fj_count)
    note: *lots
    value: stdev(masonry.specimens, z_i, property == "fj", lot)/fj_mean
  fj_design:
    label: {es: Percentil 5 de cubos de mortero, en: 5th percentile of the mortar cubes}
    symbol: f_j,5%
    unit: stress
    applies: known(fj_count)
    note:
      es: Se promedia por lote, como los bloques, aunque la tesis reunió en una sola muestra sus propios morteros.
      en: It is averaged by lot, as the blocks are, although the thesis pooled its own mortars into one sample.
    valid:
      - when: known(fj_cv) or not known(fj_mean)
        label: *few
      - when: z*fj_cv < 1
        label: *scatter
    value: fj_mean*(1 - z*fj_cv)
  fm_count:
    label: {es: Número de pilas, en: Number of prisms}
    symbol: n_m
    applies: count(masonry.specimens, property == "fm") > 0
    value: count(masonry.specimens, property == "fm")
  fm_mean:
    label: {es: Media de pilas por planta, en: Mean of the prisms by plant}
    symbol: f_m,med
    unit: stress
    applies: known(fm_count)
    value: mean(masonry.specimens, z_prism, property == "fm", lot)
  fm_cv:
    label: {es: Coeficiente de variación de pilas, en: Coefficient of variation of the prisms}
    symbol: c_m
    applies: known(fm_count)
    note: *lots
    value: stdev(masonry.specimens, z_prism, property == "fm", lot)/fm_mean
  fm_design:
    label: {es: Percentil 5 de pilas, en: 5th percentile of the prisms}
    symbol: f_m,5%
    unit: stress
    applies: known(fm_count)
    valid:
      - when: known(fm_cv) or not known(fm_mean)
        label: *few
      - when: z*fm_cv < 1
        label: *scatter
    value: fm_mean*(1 - z*fm_cv)
  vm_count:
    label: {es: Número de muretes, en: Number of wallettes}
    symbol: n_v
    applies: count(masonry.specimens, property == "vm") > 0
    value: count(masonry.specimens, property == "vm")
  vm_mean:
    label: {es: Media de muretes por planta, en: Mean of the wallettes by plant}
    symbol: v_m,med
    unit: stress
    applies: known(vm_count)
    value: mean(masonry.specimens, z_i, property == "vm", lot)
  vm_cv:
    label: {es: Coeficiente de variación de muretes, en: Coefficient of variation of the wallettes}
    symbol: c_v
    applies: known(vm_count)
    note: *lots
    value: stdev(masonry.specimens, z_i, property == "vm", lot)/vm_mean
  vm_design:
    label: {es: Percentil 5 de muretes, en: 5th percentile of the wallettes}
    symbol: v_m,5%
    unit: stress
    applies: known(vm_count)
    valid:
      - when: known(vm_cv) or not known(vm_mean)
        label: *few
      - when: z*vm_cv < 1
        label: *scatter
    value: vm_mean*(1 - z*vm_cv)
check:
  enough_specimens:
    label:
      es: Los especímenes bastan y representan la obra; la tesis no fija un número mínimo
      en: The specimens are enough and stand for the works; the thesis sets no least number
    applies: given(specimens)
    manual: project
examples:
  - given:
      masonry.specimens: [{property: fp, z_i: 48, lot: A}, {property: fp, z_i: 50, lot: A}, {property: fp, z_i: 52, lot: A},
        {property: fp, z_i: 56, lot: B}, {property: fp, z_i: 60, lot: B}, {property: fj, z_i: 9}]
    expect: {fp_count: 5, fp_mean: 54, fp_cv: 0.044708, fp_design: 50.0286}
    tolerance: 0.00002
    source: The mean of 50 − 1.645 × 2 and 58 − 1.645 × 2.8284
  - {given: {masonry.specimens: [{property: fp, z_i: 50}]}, expect: {fp_design: out_of_scope, fj_design: not_applicable}}
  - {given: {fp_count: 3, fp_mean: 50, fp_cv: 0.6}, expect: {fp_design: 0.65}}
  - {given: {fp_count: 3, fp_mean: 50, fp_cv: 0.607902735562}, expect: {fp_design: out_of_scope}}
  - given:
      masonry.specimens: [{property: fj, z_i: 48, lot: A}, {property: fj, z_i: 50, lot: A}, {property: fj, z_i: 52, lot: A},
        {property: fj, z_i: 56, lot: B}, {property: fj, z_i: 60, lot: B}, {property: fp, z_i: 9}]
    expect: {fj_count: 5, fj_mean: 54, fj_cv: 0.044708, fj_design: 50.0286}
    tolerance: 0.00002
  - {given: {masonry.specimens: [{property: fj, z_i: 50}]}, expect: {fj_design: out_of_scope, fp_design: not_applicable}}
  - {given: {fj_count: 3, fj_mean: 50, fj_cv: 0.6}, expect: {fj_design: 0.65}}
  - {given: {fj_count: 3, fj_mean: 50, fj_cv: 0.607902735562}, expect: {fj_design: out_of_scope}}
  - given:
      masonry.specimens: [{property: fm, z_i: 48, lot: A}, {property: fm, z_i: 50, lot: A}, {property: fm, z_i: 52, lot: A},
        {property: fm, z_i: 56, lot: B}, {property: fm, z_i: 60, lot: B}, {property: fp, z_i: 9}]
    expect: {fm_count: 5, fm_mean: 54, fm_cv: 0.044708, fm_design: 50.0286}
    tolerance: 0.00002
  - {given: {masonry.specimens: [{property: fm, z_i: 50}]}, expect: {fm_design: out_of_scope, fp_design: not_applicable}}
  - {given: {fm_count: 3, fm_mean: 50, fm_cv: 0.6}, expect: {fm_design: 0.65}}
  - {given: {fm_count: 3, fm_mean: 50, fm_cv: 0.607902735562}, expect: {fm_design: out_of_scope}}
  - given:
      masonry.specimens: [{property: vm, z_i: 48, lot: A}, {property: vm, z_i: 50, lot: A}, {property: vm, z_i: 52, lot: A},
        {property: vm, z_i: 56, lot: B}, {property: vm, z_i: 60, lot: B}, {property: fp, z_i: 9}]
    expect: {vm_count: 5, vm_mean: 54, vm_cv: 0.044708, vm_design: 50.0286}
    tolerance: 0.00002
  - {given: {masonry.specimens: [{property: vm, z_i: 50}]}, expect: {vm_design: out_of_scope, fp_design: not_applicable}}
  - {given: {vm_count: 3, vm_mean: 50, vm_cv: 0.6}, expect: {vm_design: 0.65}}
  - {given: {vm_count: 3, vm_mean: 50, vm_cv: 0.607902735562}, expect: {vm_design: out_of_scope}}
  - {given: {fp_count: 254, fp_mean: 58.39, fp_cv: 0.10481}, expect: {fp_design: 48.28}, source: The 15 cm blocks of table 4.4}
  - {given: {property: fm, z_i: 40, prism_slenderness: 2}, expect: {z_prism: 30, enough_specimens: manual}}
  - {given: {property: fm, z_i: 40, prism_slenderness: 3}, expect: {z_prism: 36}}
  - {given: {property: fm, z_i: 40, prism_slenderness: 3.5}, expect: {z_prism: 38}}
  - {given: {property: fm, z_i: 40, prism_slenderness: 6}, expect: {z_prism: 40}}
  - {given: {property: fm, z_i: 40, prism_slenderness: 1.99}, expect: {z_prism: out_of_scope}}
  - {given: {property: fm, z_i: 40, prism_slenderness: 6.02}, expect: {z_prism: out_of_scope}}
  - {given: {property: fm, z_i: 40, prism_slenderness: 2.5}, expect: {z_prism: 33}}
  - {given: {property: fm, z_i: 40}, expect: {z_prism: unconfirmed}}
  - expect: {enough_specimens: not_applicable, fm_count: not_applicable, vm_count: not_applicable}
    given: {masonry.specimens: []}
