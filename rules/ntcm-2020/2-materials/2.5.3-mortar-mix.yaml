# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.3"
element: wall
applies: of_masonry
inputs:
  mortar_mix: masonry.mortar.mix
  cement: {field: masonry.mortar.mix.cement, symbol: p_cem}
  lime: {field: masonry.mortar.mix.lime, symbol: p_cal}
  sand: {field: masonry.mortar.mix.sand, symbol: p_are}
  masonry_cement: {field: masonry.mortar.masonry_cement, symbol: p_alb, default: 0}
check:
  mortar_cement:
    clause: "2.5.3.b"
    label: {es: Partes de mezcla que admite el cemento, en: Parts of mix that the cement allows}
    applies: &batched given(mortar_mix) or mortar_production == "site"
    note:
      es: >-
        La tabla 2.5.1 se dice indicativa, pero los apartados b y e la hacen obligatoria. Se exige el cemento de sus
        mezclas más pobres: una parte en seis, o una en ocho con otra de cemento de albañilería, y se interpola entre
        ambas. El tipo de mortero lo decide la resistencia.
      en: >-
        Table 2.5.1 calls itself indicative, but items b and e make it binding. The cement of its leanest mixes is
        required: one part in six, or one in eight with another of masonry cement, interpolating between the two.
        The strength decides the mortar's type.
    require: cement + masonry_cement + lime + sand <= 6*cement + 2*Min(masonry_cement, cement)
  mortar_sand:
    clause: "2.5.3.c"
    label: {es: Arena del mortero, en: Sand in the mortar}
    applies: *batched
    note:
      es: Este límite rige sobre la tabla 2.5.1, que admitiría 4½ partes de arena sin cal.
      en: This limit governs over table 2.5.1, which would allow 4½ parts of sand with no lime.
    require: sand <= 3*(cement + masonry_cement + lime)
  mortar_masonry_cement:
    clause: "2.5.3.e"
    label: {es: Cemento de albañilería del mortero, en: Masonry cement in the mortar}
    applies: given(masonry_cement)
    require: masonry_cement <= cement
  factory_mortar:
    label:
      es: El mortero industrializado contiene el cemento y la arena que admite 2.5.3
      en: The factory-made mortar holds the cement and the sand that 2.5.3 allows
    applies: not given(mortar_mix) and mortar_production == "industrial"
    manual: project
examples:
  - given: {cement: 1, lime: 0.5, sand: 4.5}
    expect: {mortar_cement: 1, mortar_sand: 1, mortar_masonry_cement: not_applicable, factory_mortar: not_applicable}
  - {given: {cement: 1, lime: 0, sand: 6, masonry_cement: 1}, expect: {mortar_cement: 1, mortar_sand: 1, mortar_masonry_cement: 1}}
  - given: {cement: 1, lime: 0, sand: 4.5, masonry_cement: 0.5}
    expect: {mortar_cement: 0.85714, mortar_sand: 1, mortar_masonry_cement: 0.5}
  - {given: {cement: 1, lime: 0, sand: 6, masonry_cement: 2}, expect: {mortar_cement: 1.125, mortar_masonry_cement: 2}}
  - {given: {cement: 1, lime: 2, sand: 7}, expect: {mortar_cement: 1.6667, mortar_sand: 0.77778}}
  - {given: {cement: 1, lime: 0, sand: 4.5}, expect: {mortar_cement: pass, mortar_sand: 1.5}}
  - {given: {cement: 1, lime: 0, sand: 6, mortar_mix: "1:6", mortar_production: industrial}, expect: {mortar_sand: 2}}
  - {given: {mortar_production: industrial}, expect: {mortar_cement: not_applicable, factory_mortar: manual}}
  - expect: {mortar_cement: missing_data, mortar_sand: missing_data}
