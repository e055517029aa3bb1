# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.1.2"
element: wall
applies: grouted
inputs:
  site_slump: {field: site.grout_slump, symbol: Rev_o}
check:
  site_slump:
    clause: "9.2.1.2.d"
    label: {es: Revenimiento medido frente al de planos, en: Measured slump against the drawings'}
    require: Abs(site_slump - slump) <= 25 mm
  site_slump_nominal:
    clause: "9.2.1.2.d"
    label: {es: Revenimiento medido frente al de la tabla 2.5.2, en: Measured slump against that of table 2.5.2}
    applies: known(slump_nominal)
    require: Abs(site_slump - slump_nominal) <= 25 mm
common: {grouted: true, slump: 17.5}
examples:
  - {given: {site_slump: 20}, expect: {site_slump: 1}}
  - {given: {site_slump: 14.5}, expect: {site_slump: 1.2}}
  - {given: {grouted: false}, expect: {site_slump: not_applicable}}
  - {given: {unit_absorption: 12, slump: 15, site_slump: 15}, expect: {site_slump_nominal: 1}}
  - {given: {unit_absorption: 12, slump: 15, site_slump: 12.5}, expect: {site_slump: 1, site_slump_nominal: 2}}
  - {given: {unit_absorption: 5, site_slump: 15}, expect: {site_slump_nominal: not_applicable}}
