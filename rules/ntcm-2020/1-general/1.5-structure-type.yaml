# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "1.5"
element: project
inputs:
  floor_area: {field: building.floor_area, symbol: A_c}
  n_storeys: {field: building.storeys, symbol: n}
  use: building.use
  dwellings: {field: building.dwellings, symbol: n_v}
  group: building.group
define:
  structure_type:
    label: {es: Tipo de estructura, en: Structure type}
    symbol: Tipo
    unit: text
    choices: {I: {es: I, en: I}, II: {es: II, en: II}}
    cases:
      - when: >-
          floor_area <= 250 and n_storeys <= 2 and use != "other"
          and (use != "multi_family" or dwellings <= 10) and group != "A"
        value: '"I"'
      - value: '"II"'
common: {floor_area: 250, n_storeys: 2, use: multi_family, dwellings: 10, group: B}
examples:
  - expect: {structure_type: I}
  - {given: {floor_area: 251}, expect: {structure_type: II}}
  - {given: {n_storeys: 3}, expect: {structure_type: II}}
  - {given: {dwellings: 11}, expect: {structure_type: II}}
  - {given: {use: single_family, dwellings: null}, expect: {structure_type: I}}
  - {given: {use: other}, expect: {structure_type: II}}
  - {given: {group: A, floor_area: null}, expect: {structure_type: II}}
  - {given: {group: null}, expect: {structure_type: missing_data}}
