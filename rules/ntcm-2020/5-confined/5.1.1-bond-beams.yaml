# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.1.1"
element: wall
applies: >-
  (system == "confined" or (system in ("infill", "non_structural") and reinforcement == "confined"))
  and (not parapet or H > 500 mm)
inputs:
  reinforcement: reinforcement
  parapet: {field: parapet, default: false}
  internal: {field: tie_column.internal, default: false}
  in_slab: {field: bond_beam.in_slab, default: false}
  s_d: bond_beam_spacing
  s_d_or_H: {field: bond_beam_spacing, symbol: s_d, default: H}
  b_beam: {field: bond_beam.width, symbol: "b_c,d"}
  h_beam: {field: bond_beam.depth, symbol: "h_c,d"}
  f_c_beam: {field: bond_beam.fc, symbol: "f'_c,d"}
  n_b_beam: {field: bond_beam.bars.count, symbol: "n_b,d"}
  A_s_beam: {field: bond_beam.bars.area, symbol: "A_s,d"}
  f_y_beam: {field: bond_beam.fy, symbol: "f_y,d"}
  A_leg_beam: {field: bond_beam.stirrups.area, symbol: "a_e,d"}
  s_beam: {field: bond_beam.stirrups.spacing, symbol: "s_e,d"}
  f_ye_beam: {field: bond_beam.fy_stirrups, symbol: "f_ye,d"}
constants:
  greatest_spacing: 3 m
  least_concrete: {si: 15 MPa, mks: 150 kgf/cm2}
  stirrup_constant: {si: 10000, mks: 1000}
define:
  H_panel:
    clause: "5.1.1.b"
    label: {es: Separación entre dalas, en: Distance between bond beams}
    symbol: H_d
    unit: length
    cases:
      - {when: not given(s_d) and H <= greatest_spacing, value: s_d_or_H}
      - value: s_d
check:
  bond_beam_spacing:
    clause: "5.1.1.b"
    label: {es: Separación de dalas, en: Spacing of bond beams}
    require: H_panel <= greatest_spacing
  bond_beam_size:
    clause: "5.1.1.c"
    label: {es: Dimensión mínima de la dala, en: Least side of the bond beam}
    applies: not internal and (not in_slab or H > greatest_spacing)
    note:
      es: Un muro con dalas intermedias necesita este tamaño aunque la dala superior quede en la losa.
      en: A wall with intermediate bond beams needs this size even if the top one lies in the slab.
    require: Min(b_beam, h_beam) >= t
  slab_depth:
    clause: "5.1.1.b"
    label: {es: Peralte de la losa que hace de dala, en: Depth of the slab that acts as the bond beam}
    applies: in_slab
    require: h_beam >= 100 mm
  slab_width:
    clause: "5.1.1.c"
    label: {es: Ancho de la dala dentro de la losa, en: Width of the bond beam within the slab}
    applies: in_slab and not internal
    require: b_beam >= t
  bond_beam_concrete:
    clause: "5.1.1.d"
    label: {es: Concreto de la dala, en: Concrete of the bond beam}
    require: f_c_beam >= least_concrete
  bond_beam_bars:
    clause: "5.1.1.e"
    label: {es: Número de barras de la dala, en: Number of bars in the bond beam}
    require: n_b_beam >= 4
  bond_beam_steel:
    clause: "5.1.1.e"
    equation: "5.1.1"
    label: {es: Acero longitudinal de la dala, en: Longitudinal steel of the bond beam}
    require: A_s_beam >= 0.2*(f_c_beam/f_y_beam)*b_beam*h_beam
  bond_beam_stirrup_area:
    clause: "5.1.1.g"
    equation: "5.1.2"
    label: {es: Área de estribos de la dala (dos ramas), en: Stirrup area of the bond beam (two legs)}
    fitted_in: [si, mks]
    require: 2*A_leg_beam >= stirrup_constant*s_beam/(f_ye_beam*h_beam)
  bond_beam_stirrup_spacing:
    clause: "5.1.1.g"
    label: {es: Separación de estribos de la dala, en: Stirrup spacing of the bond beam}
    require: s_beam <= Min(1.5*t, 200 mm)
common: {H: 300, t: 15, b_beam: 15, h_beam: 20, f_c_beam: 150, n_b_beam: 4, A_s_beam: 2.84, f_y_beam: 4200, A_leg_beam: 0.31, s_beam: 20, f_ye_beam: 2500}
examples:
  - expect:
      bond_beam_spacing: 1
      bond_beam_size: 1
      bond_beam_concrete: 1
      bond_beam_bars: 1
      bond_beam_steel: 0.7545
      bond_beam_stirrup_area: 0.6452
      bond_beam_stirrup_spacing: 1
  - {given: {H: 320}, expect: {bond_beam_spacing: missing_data}}
  - {given: {H: 320, s_d: 320, t: 12}, expect: {bond_beam_spacing: fail, bond_beam_stirrup_spacing: 1.1111}}
  - given: {f_y_beam: 4500, A_s_beam: 2, A_leg_beam: 0.2}
    expect:
      bond_beam_spacing: pass
      bond_beam_size: pass
      bond_beam_concrete: pass
      bond_beam_bars: pass
      bond_beam_steel: pass
      bond_beam_stirrup_area: pass
      bond_beam_stirrup_spacing: pass
      slab_depth: not_applicable
      slab_width: not_applicable
    source: Every limit met exactly
  - given: {h_beam: 12, f_c_beam: 149, n_b_beam: 3, A_s_beam: 1.2}
    expect: {bond_beam_size: 1.25, bond_beam_concrete: fail, bond_beam_bars: fail, bond_beam_steel: fail, bond_beam_stirrup_area: fail}
  - {given: {s_d: 150}, expect: {H_panel: 150}}
  - given: {in_slab: true, h_beam: 10}
    expect: {slab_depth: pass, slab_width: pass, bond_beam_size: not_applicable}
  - {given: {in_slab: true, h_beam: 8, b_beam: 12}, expect: {slab_depth: 1.25, slab_width: 1.25}}
  - {given: {in_slab: true, h_beam: 10, H: 302}, expect: {bond_beam_size: 1.5}}
  - {given: {internal: true, b_beam: 12}, expect: {bond_beam_size: not_applicable}}
  - {given: {internal: true, in_slab: true}, expect: {slab_width: not_applicable}}
  - {given: {parapet: true, H: 50}, expect: {bond_beam_bars: not_applicable}}
  - {given: {parapet: true, H: 50.2}, expect: {bond_beam_bars: pass}}
  - {given: {H: 50}, expect: {bond_beam_bars: pass}}
  - {given: {system: infill, reinforcement: confined}, expect: {bond_beam_bars: pass}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {bond_beam_bars: pass}}
  - {given: {system: infill, reinforcement: reinforced}, expect: {bond_beam_bars: not_applicable}}
  - units: si
    given: {f_c_beam: 20, h_beam: 200, s_beam: 200, f_ye_beam: 250, A_leg_beam: 31}
    expect: {bond_beam_concrete: 0.75, bond_beam_stirrup_area: 0.6452}
