# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.2.2.b"
element: wall
applies: modality == "reinforced" and (not parapet or parapet_top_steel)
constants:
  stirrup_constant: {si: 10000, mks: 1000}
check:
  slab_depth:
    label: {es: Peralte de la losa que hace de dala, en: Depth of the slab that acts as the bond beam}
    applies: in_slab
    require: h_beam >= 100 mm
  bond_beam_bars:
    label: {es: Número de barras de la dala, en: Number of bars in the bond beam}
    require: n_b_beam >= 4
  bond_beam_steel:
    equation: "6.1.3"
    label: {es: Acero longitudinal de la dala, en: Longitudinal steel of the bond beam}
    require: A_s_beam >= 0.2*(f_c_beam/f_y_beam)*b_beam*h_beam
  bond_beam_stirrup_area:
    equation: "6.1.4"
    label: {es: Área de estribos de la dala (dos ramas), en: Stirrup area of the bond beam (two legs)}
    fitted_in: [si, mks]
    require: 2*A_leg_beam >= stirrup_constant*s_beam/(f_ye_beam*h_beam)
  bond_beam_stirrup_spacing:
    label: {es: Separación de estribos de la dala, en: Stirrup spacing of the bond beam}
    require: s_beam <= Min(1.5*t, 200 mm)
  bond_beam_places:
    label:
      es: Los bordes superior e inferior de los muros tienen una dala, o un elemento de concreto armado como tal
      en: The top and bottom edges of the walls have a bond beam, or a concrete member reinforced as one
    manual: project
  bond_beam_strut_force:
    label:
      es: Las barras de la dala resisten la componente horizontal del puntal de compresión
      en: The bars of the bond beam carry the horizontal component of the compression strut
    manual: project
common: {system: reinforced, t: 15, b_beam: 15, h_beam: 20, f_c_beam: 150, n_b_beam: 4, A_s_beam: 2, f_y_beam: 4500, A_leg_beam: 0.2, s_beam: 20, f_ye_beam: 2500}
examples:
  - expect:
      slab_depth: not_applicable
      bond_beam_bars: pass
      bond_beam_steel: pass
      bond_beam_stirrup_area: pass
      bond_beam_stirrup_spacing: pass
      bond_beam_places: manual
      bond_beam_strut_force: manual
    source: Every limit met exactly
  - given: {n_b_beam: 3, A_s_beam: 1.6, s_beam: 25}
    expect: {bond_beam_bars: 1.3333, bond_beam_steel: 1.25, bond_beam_stirrup_area: 1.25, bond_beam_stirrup_spacing: 1.25}
  - {given: {t: 12}, expect: {bond_beam_stirrup_spacing: 1.1111}}
  - {given: {in_slab: true, h_beam: 10}, expect: {slab_depth: pass}}
  - {given: {in_slab: true, h_beam: 8}, expect: {slab_depth: 1.25}}
  - {given: {parapet: true, H: 50}, expect: {bond_beam_bars: not_applicable}}
  - {given: {parapet: true, H: 90}, expect: {bond_beam_bars: pass}}
  - {units: si, given: {h_beam: 200, s_beam: 200, f_ye_beam: 250, A_leg_beam: 31}, expect: {bond_beam_stirrup_area: 0.6452}}
