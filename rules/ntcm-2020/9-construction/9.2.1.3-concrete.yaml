# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.1.3"
element: wall
applies: modality in ("confined", "reinforced")
inputs:
  site_aggregate: {field: site.aggregate, symbol: TMA}
check:
  concrete_aggregate:
    label: {es: Tamaño del agregado del concreto, en: Size of the concrete's aggregate}
    require: site_aggregate <= 10 mm
examples:
  - {given: {site_aggregate: 1}, expect: {concrete_aggregate: 1}}
  - {given: {site_aggregate: 1.9}, expect: {concrete_aggregate: 1.9}}
  - {given: {system: unreinforced}, expect: {concrete_aggregate: not_applicable}}
