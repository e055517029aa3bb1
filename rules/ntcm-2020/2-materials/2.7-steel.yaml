# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.7"
element: wall
inputs:
  tie_column_bar_steel: {field: tie_column.bar_steel, symbol: Acero_c}
  tie_column_stirrup_steel: {field: tie_column.stirrup_steel, symbol: "Acero_e,c"}
  bond_beam_bar_steel: {field: bond_beam.bar_steel, symbol: Acero_d}
  bond_beam_stirrup_steel: {field: bond_beam.stirrup_steel, symbol: "Acero_e,d"}
  d_stirrup: {field: tie_column.stirrups.diameter, symbol: "d_e,1"}
  d_stirrup_end: {field: tie_column.end_stirrups.diameter, symbol: "d_e,0"}
  d_e_beam: {field: bond_beam.stirrups.diameter, symbol: "d_e,d"}
  f_ye: tie_column.fy_stirrups
  f_ye_beam: {field: bond_beam.fy_stirrups, symbol: "f_ye,d"}
constants:
  least_yield: {si: 210 MPa, mks: 2100 kgf/cm2}
  least_diameter: 5.5 mm
check:
  # The rules of each wall system ask for absent stirrups. A thin one must name its steel here.
  tie_column_bar_steel:
    label: {es: Las barras del castillo no son lisas, en: The tie column's bars are not plain}
    applies: given(tie_column_bar_steel)
    require: tie_column_bar_steel != "plain"
  tie_column_stirrup_yield:
    label: {es: Fluencia de los estribos del castillo, en: Yield stress of the tie column's stirrups}
    applies: given(f_ye)
    note: &any_stirrup
      es: El mínimo del alambrón, el acero más débil que se admite, se pide a todo estribo.
      en: The minimum for wire rod, the weakest steel allowed, is asked of every stirrup.
    require: f_ye >= least_yield
  tie_column_stirrup_diameter:
    label: {es: Diámetro del alambrón de los estribos del castillo, en: Diameter of the wire rod in the tie column's stirrups}
    applies: given(d_stirrup) and (tie_column_stirrup_steel == "plain" or not given(tie_column_stirrup_steel) and d_stirrup >= least_diameter)
    require: d_stirrup >= least_diameter
  tie_column_end_stirrup_diameter:
    label: {es: Diámetro del alambrón de los estribos extremos del castillo, en: Diameter of the wire rod in the tie column's end stirrups}
    applies: given(d_stirrup_end) and (tie_column_stirrup_steel == "plain" or not given(tie_column_stirrup_steel) and d_stirrup_end >= least_diameter)
    require: d_stirrup_end >= least_diameter
  bond_beam_bar_steel:
    label: {es: Las barras de la dala no son lisas, en: The bond beam's bars are not plain}
    applies: given(bond_beam_bar_steel)
    require: bond_beam_bar_steel != "plain"
  bond_beam_stirrup_yield:
    label: {es: Fluencia de los estribos de la dala, en: Yield stress of the bond beam's stirrups}
    applies: given(f_ye_beam)
    note: *any_stirrup
    require: f_ye_beam >= least_yield
  bond_beam_stirrup_diameter:
    label: {es: Diámetro del alambrón de los estribos de la dala, en: Diameter of the wire rod in the bond beam's stirrups}
    applies: given(d_e_beam) and (bond_beam_stirrup_steel == "plain" or not given(bond_beam_stirrup_steel) and d_e_beam >= least_diameter)
    require: d_e_beam >= least_diameter
  steel_standard:
    label:
      es: El acero cumple su norma mexicana, se diseña con la fluencia mínima de esta, y solo es liso en estribos, mallas y conectores
      en: The steel meets its Mexican standard, is designed with that standard's least yield stress, and is plain only in stirrups, mesh and connectors
    applies: of_masonry and system != "unreinforced"
    manual: project
  other_steel:
    label:
      es: La Administración aceptó el acero que no es de los tipos que nombra la norma
      en: The authority has accepted the steel that is not of a kind that the norm names
    applies: >-
      given(tie_column_bar_steel) and tie_column_bar_steel == "other"
      or given(tie_column_stirrup_steel) and tie_column_stirrup_steel == "other"
      or given(bond_beam_bar_steel) and bond_beam_bar_steel == "other"
      or given(bond_beam_stirrup_steel) and bond_beam_stirrup_steel == "other"
    manual: project
examples:
  - given: {f_ye: 2100, f_ye_beam: 2100, d_stirrup: 0.55, d_stirrup_end: 0.55, d_e_beam: 0.55}
    expect:
      tie_column_stirrup_yield: 1
      bond_beam_stirrup_yield: 1
      tie_column_stirrup_diameter: 1
      tie_column_end_stirrup_diameter: 1
      bond_beam_stirrup_diameter: 1
      tie_column_bar_steel: not_applicable
      steel_standard: manual
      other_steel: not_applicable
  - {units: si, given: {f_ye: 200, f_ye_beam: 250}, expect: {tie_column_stirrup_yield: 1.05, bond_beam_stirrup_yield: 0.84}}
  - given: {d_stirrup: 0.5, d_stirrup_end: 0.5, d_e_beam: 0.5, tie_column_stirrup_steel: plain, bond_beam_stirrup_steel: plain}
    expect: {tie_column_stirrup_diameter: 1.1, tie_column_end_stirrup_diameter: 1.1, bond_beam_stirrup_diameter: 1.1}
  - given: {d_stirrup: 0.41, d_stirrup_end: 0.41, d_e_beam: 0.41}
    expect: {tie_column_stirrup_diameter: missing_data, tie_column_end_stirrup_diameter: missing_data, bond_beam_stirrup_diameter: missing_data}
  - {given: {d_stirrup: 0.41, tie_column_stirrup_steel: welded_cage}, expect: {tie_column_stirrup_diameter: not_applicable}}
  - {given: {tie_column_bar_steel: plain, bond_beam_bar_steel: deformed_bar}, expect: {tie_column_bar_steel: fail, bond_beam_bar_steel: pass}}
  - {given: {tie_column_bar_steel: other}, expect: {tie_column_bar_steel: pass, other_steel: manual}}
  - {given: {tie_column_stirrup_steel: other}, expect: {other_steel: manual}}
  - {given: {bond_beam_bar_steel: other}, expect: {other_steel: manual}}
  - {given: {bond_beam_stirrup_steel: other}, expect: {other_steel: manual}}
  - {given: {system: unreinforced}, expect: {steel_standard: not_applicable}}
