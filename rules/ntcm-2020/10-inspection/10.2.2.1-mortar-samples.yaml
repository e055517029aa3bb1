# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10.2.2.1"
element: wall
applies: site_control
check:
  fj_samples:
    label: {es: Muestras de mortero, en: Samples of mortar}
    unit: number
    require: distinct(masonry.site_specimens, sample, site_test == "fj") >= 6*site_lots
  fj_sample_size:
    label: {es: Probetas por muestra de mortero, en: Specimens in a sample of mortar}
    require: fewest(masonry.site_specimens, sample, site_test == "fj") >= 3
  fj_ground_samples:
    label: {es: Muestras de mortero de la planta baja, en: Samples of mortar from the ground floor}
    applies: not in_development
    require: distinct(masonry.site_specimens, sample, site_test == "fj" and level == 1) >= 2
  fj_upper_samples:
    label: {es: Muestras de mortero del primer entrepiso, en: Samples of mortar from the storey above}
    applies: not in_development and n_storeys > 3
    require: distinct(masonry.site_specimens, sample, site_test == "fj" and level == 2) >= 2
    note:
      es: Con más de tres niveles se pide ese número de muestras en cada uno de los dos primeros.
      en: Above three storeys, that number of samples is asked of each of the first two.
common: {site_control: true, site_lots: 1, n_storeys: 4}
examples:
  - given: {masonry.site_specimens: [{site_test: fj, sample: s0, level: 1, z_site: 100}, {site_test: fj, sample: s0, level: 1, z_site: 100}, {site_test: fj, sample: s0, level: 1, z_site: 100}, {site_test: fj, sample: s1, level: 1, z_site: 100}, {site_test: fj, sample: s1, level: 1, z_site: 100}, {site_test: fj, sample: s1, level: 1, z_site: 100}, {site_test: fj, sample: s2, level: 2, z_site: 100}, {
          site_test: fj, sample: s2, level: 2, z_site: 100}, {site_test: fj, sample: s2, level: 2, z_site: 100}, {site_test: fj, sample: s3, level: 2, z_site: 100}, {site_test: fj, sample: s3, level: 2, z_site: 100}, {site_test: fj, sample: s3, level: 2, z_site: 100}, {site_test: fj, sample: s4, level: 4, z_site: 100}, {site_test: fj, sample: s4, level: 4, z_site: 100}, {site_test: fj, sample: s4, level: 4,
          z_site: 100}, {site_test: fj, sample: s5, level: 4, z_site: 100}, {site_test: fj, sample: s5, level: 4, z_site: 100}, {site_test: fj, sample: s5, level: 4, z_site: 100}]}
    expect: {fj_samples: 1, fj_sample_size: 1, fj_ground_samples: 1, fj_upper_samples: 1}
  - given: {site_lots: 2, masonry.site_specimens: [{site_test: fj, sample: a, level: 1, z_site: 100}, {site_test: fm, sample: b, level: 2, z_site: 100}]}
    expect: {fj_samples: 12, fj_sample_size: 3, fj_ground_samples: 2, fj_upper_samples: fail}
  - given: {masonry.site_specimens: [{site_test: fj, sample: a, level: 1, z_site: 100}, {site_test: fj, sample: b, level: 1, z_site: 100}]}
    expect: {fj_upper_samples: fail}
  - {given: {n_storeys: 3}, expect: {fj_samples: missing_data, fj_upper_samples: not_applicable}}
  - {given: {in_development: true}, expect: {fj_ground_samples: not_applicable}}
