# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.2.1"
element: wall
applies: of_masonry and not existing and unit != "aac_block"
note:
  es: El texto aparece bajo el rótulo «Comentario», pero es el requisito del inciso.
  en: The text stands under a "Comentario" label, but it is the clause's requirement.
define:
  h_j_max:
    label: {es: Espesor máximo de la junta, en: Greatest thickness of a joint}
    symbol: h_j,max
    unit: length
    cases:
      - when: unit == "handmade_clay_brick" or given(unit_production) and unit_production == "artisanal"
        value: 15 mm
      - {when: has_joint_steel, value: 12 mm}
      - {value: 10 mm}
check:
  joint_greatest:
    label: {es: Espesor máximo de la junta, en: Greatest thickness of the joint}
    require: h_j <= h_j_max
  joint_least:
    label: {es: Espesor mínimo de la junta, en: Least thickness of the joint}
    require: h_j >= 6 mm
common: {unit: hollow_concrete_block}
examples:
  - {given: {h_j: 1}, expect: {joint_greatest: 1, joint_least: 0.6}}
  - {given: {h_j: 1.2}, expect: {joint_greatest: 1.2}}
  - {given: {h_j: 1.2, A_sh: 0.3}, expect: {joint_greatest: 1}}
  - {given: {h_j: 0.6, unit: handmade_clay_brick}, expect: {h_j_max: 1.5, joint_least: 1}}
  - {given: {unit_production: artisanal}, expect: {h_j_max: 1.5}}
  - {given: {unit_production: controlled}, expect: {h_j_max: 1}}
  - {given: {h_j: 2, existing: true}, expect: {joint_greatest: not_applicable}}
