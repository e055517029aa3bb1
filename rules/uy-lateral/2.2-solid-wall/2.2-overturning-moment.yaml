# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.2"
element: lateral_wall
applies: type == "freestanding"
define:
  m_A:
    label: {es: Momento de diseño en la base, en: Design moment at the base}
    unit: line_moment
    value: w_d*h**2/2
examples:
  - {given: {type: freestanding, w_d: 126 kgf/m2, h: 300}, expect: {m_A: 567}, source: The source's 1.4 × 405}
  - {given: {type: panel}, expect: {m_A: not_applicable}}
