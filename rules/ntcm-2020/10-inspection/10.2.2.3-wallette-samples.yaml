# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10.2.2.3"
element: wall
applies: site_control
check:
  vm_samples:
    label: {es: Muestras de muretes, en: Samples of wallettes}
    unit: number
    require: distinct(masonry.site_specimens, sample, site_test == "vm") >= 3*site_lots
  vm_ground_samples:
    label: {es: Muestras de muretes de la planta baja, en: Samples of wallettes from the ground floor}
    applies: not in_development
    require: distinct(masonry.site_specimens, sample, site_test == "vm" and level == 1) >= 1
  vm_upper_samples:
    label: {es: Muestras de muretes del primer entrepiso, en: Samples of wallettes from the storey above}
    applies: not in_development and n_storeys > 3
    require: distinct(masonry.site_specimens, sample, site_test == "vm" and level == 2) >= 1
    note:
      es: Con más de tres niveles se pide ese número de muestras en cada uno de los dos primeros.
      en: Above three storeys, that number of samples is asked of each of the first two.
common: {site_control: true, site_lots: 1, n_storeys: 4}
examples:
  - given: {masonry.site_specimens: [{site_test: vm, sample: s0, level: 1, z_site: 100}, {site_test: vm, sample: s1, level: 2, z_site: 100}, {site_test: vm, sample: s2, level: 4, z_site: 100}]}
    expect: {vm_samples: 1, vm_ground_samples: 1, vm_upper_samples: 1}
  - given: {site_lots: 2, masonry.site_specimens: [{site_test: vm, sample: a, level: 1, z_site: 100}, {site_test: fj, sample: b, level: 2, z_site: 100}]}
    expect: {vm_samples: 6, vm_ground_samples: 1, vm_upper_samples: fail}
  - given: {masonry.site_specimens: [{site_test: vm, sample: a, level: 1, z_site: 100}, {site_test: vm, sample: b, level: 1, z_site: 100}]}
    expect: {vm_upper_samples: fail}
  - {given: {n_storeys: 3}, expect: {vm_samples: missing_data, vm_upper_samples: not_applicable}}
  - {given: {in_development: true}, expect: {vm_ground_samples: not_applicable}}
