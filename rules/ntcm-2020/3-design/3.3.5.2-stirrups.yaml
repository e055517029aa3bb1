# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.5.2"
element: wall
inputs:
  stirrup_hook: tie_column.hook
  stirrup_tail: {field: tie_column.hook_tail, symbol: l_g}
  stirrup_hook_beam: bond_beam.hook
  stirrup_tail_beam: {field: bond_beam.hook_tail, symbol: "l_g,d"}
  stirrup_steel: tie_column.stirrup_steel
  stirrup_steel_beam: bond_beam.stirrup_steel
constants:
  diameters: 6
  shortest: 35 mm
define:
  welded_stirrups:
    label: {es: Los estribos del castillo son soldados, en: The tie column's stirrups are welded}
    unit: boolean
    applies: modality == "confined"
    value: given(stirrup_steel) and stirrup_steel == "welded_cage" and not given(stirrup_hook)
  welded_stirrups_beam:
    label: {es: Los estribos de la dala son soldados, en: The bond beam's stirrups are welded}
    unit: boolean
    applies: has_bond_beam
    value: given(stirrup_steel_beam) and stirrup_steel_beam == "welded_cage" and not given(stirrup_hook_beam)
check:
  tie_column_hook:
    label: {es: Los estribos del castillo rematan a 135° o son de vuelta un cuarto, en: The tie column's stirrups end in 135° hooks or a turn and a quarter}
    applies: modality == "confined" and not welded_stirrups
    require: stirrup_hook in ("hook_135", "quarter_turn")
  tie_column_hook_tail:
    label: {es: Tramo recto de los estribos del castillo, en: Tail of the tie column's stirrups}
    applies: modality == "confined" and not welded_stirrups
    require: stirrup_tail >= Max(diameters*d_e, shortest)
  bond_beam_hook:
    label: {es: Los estribos de la dala rematan a 135°, en: The bond beam's stirrups end in 135° hooks}
    applies: has_bond_beam and not welded_stirrups_beam
    note:
      es: El estribo de vuelta un cuarto solo se permite en castillos.
      en: The turn and a quarter is allowed in tie columns only.
    require: stirrup_hook_beam == "hook_135"
  bond_beam_hook_tail:
    label: {es: Tramo recto de los estribos de la dala, en: Tail of the bond beam's stirrups}
    applies: has_bond_beam and not welded_stirrups_beam
    require: stirrup_tail_beam >= Max(diameters*d_e_beam, shortest)
  quarter_turn_side:
    label:
      es: El lado traslapado de los estribos de vuelta un cuarto queda junto al muro
      en: The lapped side of each turn-and-a-quarter stirrup lies next to the wall
    applies: modality == "confined" and not internal and not welded_stirrups and stirrup_hook == "quarter_turn"
    manual: project
  welded_cages:
    label:
      es: Los estribos de las armaduras electrosoldadas son cerrados y cumplen la NMX-B-456-CANACERO
      en: The stirrups of welded cages are closed, and meet NMX-B-456-CANACERO
    applies: (modality == "confined" and welded_stirrups) or (has_bond_beam and welded_stirrups_beam)
    note:
      es: La sección 2.7 admite estas armaduras, cuyos estribos no llevan ganchos. Lo decide quien revisa.
      en: Section 2.7 allows these cages, whose stirrups have no hooks. The reviewer decides.
    manual: project
common: {d_e: 0.4, d_e_beam: 0.4, stirrup_tail: 3.5, stirrup_tail_beam: 3.5, stirrup_hook: quarter_turn, stirrup_hook_beam: quarter_turn}
examples:
  - expect: {tie_column_hook: pass, bond_beam_hook: fail, tie_column_hook_tail: pass, bond_beam_hook_tail: pass, quarter_turn_side: manual}
  - given: {stirrup_hook: hook_135, stirrup_hook_beam: hook_135, d_e: 0.7, d_e_beam: 0.7}
    expect: {tie_column_hook: pass, bond_beam_hook: pass, tie_column_hook_tail: 1.2, bond_beam_hook_tail: 1.2, quarter_turn_side: not_applicable}
  - {given: {stirrup_hook: other, stirrup_tail: 2.8}, expect: {tie_column_hook: fail, tie_column_hook_tail: 1.25}}
  - given: {internal: true, parapet: true}
    expect: {quarter_turn_side: not_applicable, bond_beam_hook: not_applicable, bond_beam_hook_tail: not_applicable}
  - given: {system: reinforced}
    expect: {tie_column_hook: not_applicable, tie_column_hook_tail: not_applicable, quarter_turn_side: not_applicable}
  - given: {stirrup_steel: welded_cage, stirrup_hook: null}
    expect: {tie_column_hook: not_applicable, tie_column_hook_tail: not_applicable, quarter_turn_side: not_applicable, welded_cages: manual}
  - given: {stirrup_steel_beam: welded_cage, stirrup_hook_beam: null}
    expect: {bond_beam_hook: not_applicable, bond_beam_hook_tail: not_applicable, welded_cages: manual}
  - {given: {stirrup_steel: welded_cage, stirrup_steel_beam: welded_cage}, expect: {bond_beam_hook: fail, welded_cages: not_applicable}}
  - {given: {stirrup_steel: plain, stirrup_hook: null, stirrup_hook_beam: null}, expect: {tie_column_hook: missing_data, bond_beam_hook: missing_data}}
