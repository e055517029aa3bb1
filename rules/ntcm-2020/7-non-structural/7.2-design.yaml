# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "7.2"
element: wall
applies: system == "non_structural"
inputs:
  freestanding: {field: freestanding, default: false}
  gap_side: {field: gaps.side, symbol: δ_h}
  gap_top: {field: gaps.top, symbol: δ_v}
  gap_drift: {field: gaps.drift, symbol: γ_li}
  beam_deflection: {field: gaps.beam_deflection, symbol: δ_lp}
  H_t: {field: total_height, default: H, unfavourable: H + 20 cm}
check:
  side_gap:
    label: {es: Holgura lateral, en: Gap at the ends}
    applies: given(gap_side) or not freestanding
    note:
      es: >-
        La fórmula entre paréntesis omite los 10 mm que pide el texto; se suman. Como el desplazamiento
        es el del entrepiso, se usa la altura total cuando el proyecto la da.
      en: >-
        The formula in brackets leaves out the 10 mm that the text asks for; they are added. As the
        displacement is the storey's, the total height is used where the project gives it.
    require: gap_side >= gap_drift*H_t + 10 mm
  top_gap:
    label: {es: Holgura vertical, en: Gap at the top}
    applies: given(gap_top) or not (parapet or (given(support) and support == "free_top"))
    require: gap_top >= beam_deflection + 5 mm
  out_of_plane:
    label: {es: Flexión fuera del plano, en: Out-of-plane flexure}
    applies: modality != "lightweight" and bends_out and (not given(stretches) or given(M_u_out))
    require: Abs(M_u_out) <= M_R_out
  lateral_support:
    label:
      es: Los apoyos de los muros no estructurales, y los muros ligeros, resisten las fuerzas normales al plano que fija la norma de sismo
      en: The supports of non-structural walls, and light walls themselves, carry the out-of-plane forces that the seismic norm sets
    manual: project
unnoticed:
  - in: H_t
    what: 20 cm
    reason: An unfavourable value is tried only on a project, never in an example. tests/rules/test_unfavourable_values.py holds it.
common: {system: non_structural, reinforcement: confined, H: 250, gap_drift: 0.01, beam_deflection: 1.5, M_R_out: 50000}
examples:
  - given: {gap_side: 3.5, gap_top: 2, M_u_out: 50000}
    expect: {side_gap: pass, top_gap: pass, out_of_plane: pass, lateral_support: manual}
  - given: {H_t: 300, gap_side: 3.2, gap_top: 1.6, M_u_out: -60000}
    expect: {side_gap: 1.25, top_gap: 1.25, out_of_plane: 1.2}
  - {given: {support: interior}, expect: {side_gap: missing_data, top_gap: missing_data, out_of_plane: missing_data}}
  - {given: {gap_side: 0, gap_top: 0, freestanding: true, parapet: true}, expect: {side_gap: fail, top_gap: fail}}
  - {given: {freestanding: true, support: free_top}, expect: {side_gap: not_applicable, top_gap: not_applicable}}
  - {given: {parapet: true}, expect: {side_gap: missing_data, top_gap: not_applicable}}
  - {given: {reinforcement: lightweight}, expect: {out_of_plane: not_applicable}}
  - {given: {M_u_out: 0, M_R_out: null}, expect: {out_of_plane: out_of_scope}}
  - {given: {loads: [{M_u_out: 0}, {M_u_out: -1}]}, expect: {out_of_plane: pass}}
