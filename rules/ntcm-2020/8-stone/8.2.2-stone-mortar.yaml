# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "8.2.2"
element: stone_element
inputs:
  f_j: {field: stone.mortar.fj, symbol: "f'_j"}
  cement: {field: stone.mortar.mix.cement, symbol: p_cem}
  lime: {field: stone.mortar.mix.lime, symbol: p_cal}
  sand: {field: stone.mortar.mix.sand, symbol: p_are}
  masonry_cement: {field: stone.mortar.masonry_cement, symbol: p_alb, default: 0}
  mortar_production: {field: stone.mortar.production, symbol: Elaboración, default: '"site"'}
define:
  f_j_min:
    label: {es: Resistencia mínima del mortero, en: Least strength of the mortar}
    symbol: "f'_j,min"
    unit: stress
    value: {si: 7.5 MPa, mks: 75 kgf/cm2}
check:
  mortar_strength:
    label: {es: Resistencia del mortero, en: Strength of the mortar}
    require: f_j >= f_j_min
  mortar_cement:
    label: {es: Partes de mezcla que admite el cemento, en: Parts of mix that the cement allows}
    applies: &batched given(cement) or mortar_production == "site"
    note:
      es: El inciso remite a la tabla 2.5.1. La proporción se revisa como en 2.5.3.
      en: The clause refers to table 2.5.1. The mix is checked as in 2.5.3.
    require: cement + masonry_cement + lime + sand <= 6*cement + 2*Min(masonry_cement, cement)
  mortar_sand:
    label: {es: Arena del mortero, en: Sand in the mortar}
    applies: *batched
    require: sand <= 3*(cement + masonry_cement + lime)
  mortar_masonry_cement:
    label: {es: Cemento de albañilería del mortero, en: Masonry cement in the mortar}
    applies: given(masonry_cement)
    require: masonry_cement <= cement
  stone_mortar_record:
    label:
      es: El mortero de la piedra se ensayó con la NMX-C-061-ONNCCE y, si es industrializado, es al menos del tipo II
      en: The stone's mortar was tested to NMX-C-061-ONNCCE and, if factory-made, is at least of type II
    manual: project
examples:
  - {given: {f_j: 75, cement: 1, lime: 0.5, sand: 4.5}, expect: {mortar_strength: 1, mortar_cement: 1, mortar_sand: 1}}
  - {units: si, given: {f_j: 5, cement: 1, lime: 0, sand: 6}, expect: {mortar_strength: 1.5, mortar_cement: 1.1667, mortar_sand: 2}}
  - {given: {cement: 1, lime: 0, sand: 6, masonry_cement: 1}, expect: {mortar_cement: 1, mortar_sand: 1, mortar_masonry_cement: 1}}
  - {given: {cement: 1, lime: 0, sand: 6, masonry_cement: 2}, expect: {mortar_cement: 1.125, mortar_masonry_cement: 2}}
  - {given: {mortar_production: industrial}, expect: {mortar_cement: not_applicable, mortar_sand: not_applicable, stone_mortar_record: manual}}
  - expect: {mortar_strength: missing_data, mortar_cement: missing_data}
