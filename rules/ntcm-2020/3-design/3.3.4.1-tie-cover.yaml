# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.4.1"
element: wall
inputs:
  outdoors: outdoors
  against_earth: {field: against_earth, default: false}
constants:
  bar_cover: 20 mm
  stirrup_cover: 10 mm
  extra: 10 mm
  dense_concrete: {si: 20 MPa, mks: 200 kgf/cm2}
define:
  weathered:
    label: {es: Muro exterior sin aplanado protector, en: Exterior wall with no protective render}
    unit: boolean
    applies: modality in ("confined", "reinforced")
    value: not rendered and (against_earth or outdoors)
check:
  tie_column_cover:
    label: {es: Recubrimiento de las barras del castillo, en: Cover to the tie column's bars}
    applies: modality == "confined"
    note:
      es: Se exige también en castillos internos, sin contar la pared de la pieza.
      en: It is asked of internal tie columns too, without counting the unit's shell.
    require: c_tie >= bar_cover
  tie_column_stirrup_cover:
    label: {es: Recubrimiento de los estribos del castillo, en: Cover to the tie column's stirrups}
    applies: modality == "confined"
    unit: length
    require: c_tie - d_e >= stirrup_cover
  tie_column_outdoor_cover:
    label: {es: Recubrimiento de barras y estribos del castillo exterior, en: Cover to an exterior tie column's bars and stirrups}
    applies: modality == "confined" and f_c < dense_concrete and weathered
    require: c_tie >= Max(bar_cover, stirrup_cover + d_e) + extra
  bond_beam_cover:
    label: {es: Recubrimiento de las barras de la dala, en: Cover to the bond beam's bars}
    applies: has_bond_beam
    require: c_beam >= bar_cover
  bond_beam_stirrup_cover:
    label: {es: Recubrimiento de los estribos de la dala, en: Cover to the bond beam's stirrups}
    applies: has_bond_beam
    unit: length
    require: c_beam - d_e_beam >= stirrup_cover
  bond_beam_outdoor_cover:
    label: {es: Recubrimiento de barras y estribos de la dala exterior, en: Cover to an exterior bond beam's bars and stirrups}
    applies: has_bond_beam and f_c_beam < dense_concrete and weathered
    require: c_beam >= Max(bar_cover, stirrup_cover + d_e_beam) + extra
common: {c_tie: 2, d_e: 1, f_c: 199, c_beam: 2, d_e_beam: 1, f_c_beam: 199, outdoors: true}
examples:
  - expect:
      tie_column_cover: pass
      tie_column_stirrup_cover: pass
      tie_column_outdoor_cover: 1.5
      bond_beam_cover: pass
      bond_beam_stirrup_cover: pass
      bond_beam_outdoor_cover: 1.5
  - given: {c_tie: 1.6, c_beam: 1.25}
    expect: {tie_column_cover: 1.25, tie_column_stirrup_cover: 1.6667, bond_beam_cover: 1.6, bond_beam_stirrup_cover: 4}
  - given: {c_tie: 3, d_e: 0.6, c_beam: 3, d_e_beam: 0.6}
    expect: {tie_column_outdoor_cover: pass, bond_beam_outdoor_cover: pass}
  - given: {c_tie: 3, d_e: 1.3, c_beam: 3, d_e_beam: 1.3}
    expect: {tie_column_outdoor_cover: 1.1, bond_beam_outdoor_cover: 1.1}
  - {given: {f_c: 200, f_c_beam: 200}, expect: &sheltered {tie_column_outdoor_cover: not_applicable, bond_beam_outdoor_cover: not_applicable}}
  - {units: si, given: {f_c: 20, f_c_beam: 20}, expect: *sheltered}
  - {units: si, given: {f_c: 19.9, f_c_beam: 19.9}, expect: {tie_column_outdoor_cover: fail, bond_beam_outdoor_cover: fail}}
  - {given: {outdoors: false}, expect: *sheltered}
  - {given: {t_render: 1.5}, expect: *sheltered}
  - {given: {outdoors: null}, expect: {tie_column_cover: pass, tie_column_outdoor_cover: missing_data}}
  - {given: {outdoors: false, against_earth: true}, expect: {tie_column_outdoor_cover: fail}}
  - given: {system: reinforced}
    expect: {tie_column_cover: not_applicable, tie_column_stirrup_cover: not_applicable, tie_column_outdoor_cover: not_applicable, bond_beam_outdoor_cover: fail}
  - given: {parapet: true}
    expect: {bond_beam_cover: not_applicable, bond_beam_stirrup_cover: not_applicable, bond_beam_outdoor_cover: not_applicable}
  - {given: {system: unreinforced}, expect: {weathered: not_applicable}}
