# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.7.1"
element: wall
applies: modality == "confined" and given(tie_column_laps) and tie_lap_place != "none" and (first_storey or no_first_storey)
define:
  s_lap:
    label: {es: Separación de estribos en el traslape, en: Stirrup spacing along the lap}
    symbol: s_t
    unit: length
    cases:
      - {when: given(s_lap_given), value: s_lap_given}
      - value: s
check:
  lap_stirrups:
    label: {es: Estribos en los traslapes del primer nivel, en: Stirrups along the laps of the first storey}
    require: s_lap <= h_c/2
common: {tie_lap_place: middle_third, h_c: 15, s: 18}
examples:
  - {given: {s_lap_given: 7.5}, expect: {lap_stirrups: pass}}
  - expect: {lap_stirrups: 2.4}
  - {given: {first_storey: false, no_first_storey: false}, expect: {lap_stirrups: not_applicable}}
  - {given: {first_storey: false}, expect: {lap_stirrups: 2.4}}
  - {given: {tie_lap_place: none}, expect: {lap_stirrups: not_applicable}}
  - {given: {tie_lap_place: null}, expect: {lap_stirrups: not_applicable}}
  - {given: {system: reinforced}, expect: {lap_stirrups: not_applicable}}
