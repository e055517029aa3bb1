# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.3.3"
element: stone_element
inputs:
  header_share: {field: site.header_share, symbol: p_t}
check:
  through_stones:
    label: {es: Piedras a tizón, en: Through stones}
    require: header_share >= 20
examples:
  - {given: {header_share: 20}, expect: {through_stones: 1}}
  - {given: {header_share: 10}, expect: {through_stones: 2}}
