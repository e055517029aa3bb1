# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.3.1"
element: wall
constants:
  least: 25 mm
check:
  tie_column_clear_spacing:
    label: {es: Distancia libre entre las barras de esquina del castillo, en: Clear distance between the tie column's corner bars}
    applies: modality == "confined"
    unit: length
    require: Min(b_c, h_c) - 2*(c_tie + d_b) >= Max(d_b, least)
  bond_beam_clear_spacing:
    label: {es: Distancia libre entre las barras de esquina de la dala, en: Clear distance between the bond beam's corner bars}
    applies: has_bond_beam
    unit: length
    require: Min(b_beam, h_beam) - 2*(c_beam + d_b_beam) >= Max(d_b_beam, least)
  tie_column_drawn_spacing:
    label: {es: "Distancia libre entre barras, paquetes y traslapes del castillo", en: "Clear distance between the tie column's bars, bundles and laps"}
    applies: modality == "confined" and (given(clear_spacing) or given(tie_column_laps) or n_b > 4)
    require: clear_spacing >= Max(d_b, least)
  bond_beam_drawn_spacing:
    label: {es: "Distancia libre entre barras, paquetes y traslapes de la dala", en: "Clear distance between the bond beam's bars, bundles and laps"}
    applies: has_bond_beam and (given(clear_spacing) or given(bond_beam_laps) or n_b_beam > 4)
    require: clear_spacing >= Max(d_b_beam, least)
  cell_clear_spacing:
    label: {es: "Distancia libre entre barras, paquetes y traslapes de una celda", en: "Clear distance between the bars, bundles and laps of a cell"}
    applies: modality == "reinforced" and (given(clear_spacing) or Max(n_b_inner, n_b_end) > n_bundle)
    require: clear_spacing >= Max(d_b_cell, least)
common: {b_c: 10, h_c: 15, c_tie: 2.5, d_b: 1.25, n_b: 4, b_beam: 15, h_beam: 10, c_beam: 2.75, d_b_beam: 1, n_b_beam: 4}
examples:
  - expect:
      tie_column_clear_spacing: pass
      bond_beam_clear_spacing: pass
      tie_column_drawn_spacing: not_applicable
      bond_beam_drawn_spacing: not_applicable
      cell_clear_spacing: not_applicable
  - {given: {c_tie: 2.75, c_beam: 3}, expect: {tie_column_clear_spacing: 1.25, bond_beam_clear_spacing: 1.25}}
  - {given: {b_c: 20, d_b: 3, h_beam: 20, d_b_beam: 3}, expect: {tie_column_clear_spacing: 0.75, bond_beam_clear_spacing: 0.85714}}
  - {given: {c_tie: 5}, expect: {tie_column_clear_spacing: fail}}
  - {given: {n_b: 5, n_b_beam: 5}, expect: {tie_column_drawn_spacing: missing_data, bond_beam_drawn_spacing: missing_data}}
  - {given: {tie_lap: 40, beam_lap: 40}, expect: {tie_column_drawn_spacing: missing_data, bond_beam_drawn_spacing: missing_data}}
  - {given: {clear_spacing: 2.5}, expect: {tie_column_drawn_spacing: pass, bond_beam_drawn_spacing: pass, cell_clear_spacing: not_applicable}}
  - {given: {clear_spacing: 2.5, d_b: 3, d_b_beam: 2.75}, expect: {tie_column_drawn_spacing: 1.2, bond_beam_drawn_spacing: 1.1}}
  - {given: {clear_spacing: 2.5, parapet: true}, expect: {bond_beam_clear_spacing: not_applicable, bond_beam_drawn_spacing: not_applicable}}
  - given: {system: reinforced, clear_spacing: 2.5, d_b_cell: 1}
    expect: {cell_clear_spacing: pass, tie_column_clear_spacing: not_applicable, tie_column_drawn_spacing: not_applicable}
  - {given: {system: reinforced, clear_spacing: 2, d_b_cell: 1}, expect: {cell_clear_spacing: 1.25}}
  - {given: {system: reinforced, n_b_inner: 1, n_b_end: 1}, expect: {cell_clear_spacing: not_applicable}}
  - {given: {system: reinforced, n_b_inner: 1, n_b_end: 2}, expect: {cell_clear_spacing: missing_data}}
  - {given: {system: reinforced, n_b_inner: 2, n_b_end: 2, n_bundle: 2}, expect: {cell_clear_spacing: not_applicable}}
