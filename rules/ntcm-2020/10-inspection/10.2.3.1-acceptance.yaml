# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10.2.3.1"
element: wall
applies: site_control
note:
  es: La ec. 10.2.1 está impresa con la desigualdad al revés, lo que aceptaría los lotes más débiles. Se sigue su texto.
  en: Eq. 10.2.1 is printed with its inequality reversed, which would accept the weakest lots. Its prose is followed.
define:
  z_prism:
    label: {es: Resistencia corregida de la pila de obra, en: Corrected strength of the site prism}
    symbol: z_c
    unit: stress
    applies: site_test == "fm"
    valid:
      - when: 2 <= site_slenderness <= 6
        label: {es: La esbeltez está fuera de la tabla 2.8.1, en: The slenderness is outside table 2.8.1}
    value: z_site*interpolate(site_slenderness, (2, 0.75), (3, 0.90), (4, 1.00), (5, 1.05), (6, 1.06))
  fj_site_mean:
    label: {es: Resistencia media en obra del mortero, en: Mean site strength of the mortar}
    symbol: z_med
    unit: stress
    value: mean(masonry.site_specimens, z_site, site_test == "fj")
  fj_site_c:
    label:
      es: Coeficiente de variación en obra del mortero
      en: Site coefficient of variation of the mortar
    symbol: c_z
    value: Max(stdev(masonry.site_specimens, z_site, site_test == "fj")/fj_site_mean, 0.20)
  grout_site_mean:
    label: {es: Resistencia media en obra del relleno, en: Mean site strength of the grout}
    symbol: z_med
    unit: stress
    applies: filled_cells
    value: mean(masonry.site_specimens, z_site, site_test == "grout")
  grout_site_c:
    label:
      es: Coeficiente de variación en obra del relleno
      en: Site coefficient of variation of the grout
    symbol: c_z
    applies: filled_cells
    value: Max(stdev(masonry.site_specimens, z_site, site_test == "grout")/grout_site_mean, 0.20)
  fm_site_mean:
    label: {es: Resistencia media en obra de las pilas, en: Mean site strength of the prisms}
    symbol: z_med
    unit: stress
    value: mean(masonry.site_specimens, z_prism, site_test == "fm")
  fm_site_c:
    label:
      es: Coeficiente de variación en obra de las pilas
      en: Site coefficient of variation of the prisms
    symbol: c_z
    value: Max(stdev(masonry.site_specimens, z_prism, site_test == "fm")/fm_site_mean, 0.15)
  vm_site_mean:
    label: {es: Resistencia media en obra de los muretes, en: Mean site strength of the wallettes}
    symbol: z_med
    unit: stress
    value: mean(masonry.site_specimens, z_site, site_test == "vm")
  vm_site_c:
    label:
      es: Coeficiente de variación en obra de los muretes
      en: Site coefficient of variation of the wallettes
    symbol: c_z
    value: Max(stdev(masonry.site_specimens, z_site, site_test == "vm")/vm_site_mean, 0.20)
check:
  fj_accepted:
    label: {es: Aceptación del mortero, en: Acceptance of the mortar}
    equation: "10.2.1"
    require: fj_site_mean/(1 + 2.5*fj_site_c) >= f_j
  grout_accepted:
    label: {es: Aceptación del relleno, en: Acceptance of the grout}
    applies: grouted
    equation: "10.2.1"
    require: grout_site_mean/(1 + 2.5*grout_site_c) >= f_j_grout
  tie_fill_accepted:
    label: {es: Aceptación del relleno de los castillos internos, en: Acceptance of the fill of the internal tie columns}
    applies: filled_cells and not grouted
    equation: "10.2.1"
    note:
      es: Si la mampostería no declara un relleno, su resistencia de diseño es la del concreto del castillo.
      en: Where the masonry declares no grout, its design strength is that of the tie column's concrete.
    require: grout_site_mean/(1 + 2.5*grout_site_c) >= f_c
  fm_accepted:
    label: {es: Aceptación de las pilas, en: Acceptance of the prisms}
    equation: "10.2.1"
    require: fm_site_mean/(1 + 2.5*fm_site_c) >= f_m
  vm_accepted:
    label: {es: Aceptación de los muretes, en: Acceptance of the wallettes}
    equation: "10.2.1"
    require: vm_site_mean/(1 + 2.5*vm_site_c) >= v_m
common: {site_control: true, grouted: true}
examples:
  - given: {f_j: 100, masonry.site_specimens: [{site_test: fj, sample: a, level: 1, z_site: 150.0}, {site_test: fj, sample: b, level: 1, z_site: 150.0}]}
    expect: {fj_accepted: 1}
  - source: Mean 100 and deviation 40, so 100 / (1 + 2.5 × 0.4) = 50.
    given: {f_j: 60, masonry.site_specimens: [{site_test: fj, sample: a, level: 1, z_site: 60}, {site_test: fj, sample: a, level: 1, z_site: 100}, {site_test: fj, sample: a, level: 1, z_site: 140}]}
    expect: {fj_site_c: 0.4, fj_accepted: 1.2}
  - given: {f_j_grout: 100, masonry.site_specimens: [{site_test: grout, sample: a, level: 1, z_site: 150.0}, {site_test: grout, sample: b, level: 1, z_site: 150.0}]}
    expect: {grout_accepted: 1}
  - source: Mean 100 and deviation 40, so 100 / (1 + 2.5 × 0.4) = 50.
    given: {f_j_grout: 60, masonry.site_specimens: [{site_test: grout, sample: a, level: 1, z_site: 60}, {site_test: grout, sample: a, level: 1, z_site: 100}, {site_test: grout, sample: a, level: 1, z_site: 140}]}
    expect: {grout_site_c: 0.4, grout_accepted: 1.2}
  - given: {f_m: 100, site_slenderness: 4, masonry.site_specimens: [{site_test: fm, sample: a, level: 1, z_site: 137.5}, {site_test: fm, sample: b, level: 1, z_site: 137.5}]}
    expect: {fm_accepted: 1}
  - source: Mean 100 and deviation 40, so 100 / (1 + 2.5 × 0.4) = 50.
    given: {f_m: 60, site_slenderness: 4, masonry.site_specimens: [{site_test: fm, sample: a, level: 1, z_site: 60}, {site_test: fm, sample: a, level: 1, z_site: 100}, {site_test: fm, sample: a, level: 1, z_site: 140}]}
    expect: {fm_site_c: 0.4, fm_accepted: 1.2}
  - given: {v_m: 100, masonry.site_specimens: [{site_test: vm, sample: a, level: 1, z_site: 150.0}, {site_test: vm, sample: b, level: 1, z_site: 150.0}]}
    expect: {vm_accepted: 1}
  - source: Mean 100 and deviation 40, so 100 / (1 + 2.5 × 0.4) = 50.
    given: {v_m: 60, masonry.site_specimens: [{site_test: vm, sample: a, level: 1, z_site: 60}, {site_test: vm, sample: a, level: 1, z_site: 100}, {site_test: vm, sample: a, level: 1, z_site: 140}]}
    expect: {vm_site_c: 0.4, vm_accepted: 1.2}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 1.98}, expect: {z_prism: out_of_scope}}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 2}, expect: {z_prism: 75}}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 2.5}, expect: {z_prism: 82.5}}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 3.5}, expect: {z_prism: 95}}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 4.5}, expect: {z_prism: 102.5}, tolerance: 1.0e-05}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 5.5}, expect: {z_prism: 105.5}, tolerance: 1.0e-05}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 6}, expect: {z_prism: 106}}
  - {given: {site_test: fm, z_site: 100, site_slenderness: 6.1}, expect: {z_prism: out_of_scope}}
  - source: 225 / (1 + 2.5 × 0.2) = 150.
    given: {grouted: false, internal: true, f_c: 150, masonry.site_specimens: &fill [{site_test: grout, z_site: 225}, {site_test: grout, z_site: 225}]}
    expect: {tie_fill_accepted: 1, grout_accepted: not_applicable}
  - {given: {grouted: false, internal: true, f_c: 180, masonry.site_specimens: *fill}, expect: {tie_fill_accepted: 1.2}}
