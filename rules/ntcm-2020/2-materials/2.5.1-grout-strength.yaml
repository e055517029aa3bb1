# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.1"
element: wall
inputs:
  grout: masonry.grout
  grout_type: masonry.grout.type
  f_j_grout_given: {field: masonry.grout.fj, symbol: "f'_j,r,dec"}
define:
  f_j_grout:
    label: {es: Resistencia de diseño del relleno, en: Design strength of the grout}
    symbol: "f'_j,r"
    unit: stress
    applies: given(grout) or modality == "reinforced"
    cases:
      - {when: given(grout_type) and grout_type == "bedding", value: f_j}
      - value: f_j_grout_given
examples:
  - {given: {grout_type: bedding, f_j: 130}, expect: {f_j_grout: 130}}
  - {given: {f_j_grout_given: 150, f_j: 130}, expect: {f_j_grout: 150}}
