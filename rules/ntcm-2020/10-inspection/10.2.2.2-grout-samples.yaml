# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10.2.2.2"
element: wall
applies: site_control and filled_cells
check:
  grout_samples:
    label: {es: Muestras de relleno, en: Samples of grout}
    unit: number
    require: distinct(masonry.site_specimens, sample, site_test == "grout") >= 3*site_lots
  grout_sample_size:
    label: {es: Probetas por muestra de relleno, en: Specimens in a sample of grout}
    require: fewest(masonry.site_specimens, sample, site_test == "grout") >= 3
  grout_ground_samples:
    label: {es: Muestras de relleno de la planta baja, en: Samples of grout from the ground floor}
    applies: not in_development
    require: distinct(masonry.site_specimens, sample, site_test == "grout" and level == 1) >= 1
  grout_upper_samples:
    label: {es: Muestras de relleno del primer entrepiso, en: Samples of grout from the storey above}
    applies: not in_development and n_storeys > 3
    require: distinct(masonry.site_specimens, sample, site_test == "grout" and level == 2) >= 1
    note:
      es: Con más de tres niveles se pide ese número de muestras en cada uno de los dos primeros.
      en: Above three storeys, that number of samples is asked of each of the first two.
common: {site_control: true, site_lots: 1, n_storeys: 4, grouted: true}
examples:
  - given: {masonry.site_specimens: [{site_test: grout, sample: s0, level: 1, z_site: 100}, {site_test: grout, sample: s0, level: 1, z_site: 100}, {site_test: grout, sample: s0, level: 1, z_site: 100}, {site_test: grout, sample: s1, level: 2, z_site: 100}, {site_test: grout, sample: s1, level: 2, z_site: 100}, {site_test: grout, sample: s1, level: 2, z_site: 100}, {site_test: grout, sample: s2, level: 4,
          z_site: 100}, {site_test: grout, sample: s2, level: 4, z_site: 100}, {site_test: grout, sample: s2, level: 4, z_site: 100}]}
    expect: {grout_samples: 1, grout_sample_size: 1, grout_ground_samples: 1, grout_upper_samples: 1}
  - given: {site_lots: 2, masonry.site_specimens: [{site_test: grout, sample: a, level: 1, z_site: 100}, {site_test: fj, sample: b, level: 2, z_site: 100}]}
    expect: {grout_samples: 6, grout_sample_size: 3, grout_ground_samples: 1, grout_upper_samples: fail}
  - given: {masonry.site_specimens: [{site_test: grout, sample: a, level: 1, z_site: 100}, {site_test: grout, sample: b, level: 1, z_site: 100}]}
    expect: {grout_upper_samples: fail}
  - {given: {n_storeys: 3}, expect: {grout_samples: missing_data, grout_upper_samples: not_applicable}}
  - {given: {in_development: true}, expect: {grout_ground_samples: not_applicable}}
  - {given: {grouted: false, internal: true}, expect: {grout_samples: missing_data}}
  - {given: {grouted: false}, expect: {grout_samples: not_applicable}}
