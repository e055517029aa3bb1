# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.1"
element: wall
inputs:
  bond_beam: bond_beam
  d_b: tie_column.bars.diameter
  d_b_beam: {field: bond_beam.bars.diameter, symbol: "d_b,d"}
  d_b_inner: {field: vertical_steel.bars.diameter, symbol: "d_b,v"}
  d_b_end: {field: end_steel.bars.diameter, symbol: "d_b,e"}
  n_b_inner: {field: vertical_steel.bars.count, symbol: "n_b,v"}
  n_b_end: {field: end_steel.bars.count, symbol: "n_b,e"}
  c_tie: {field: tie_column.cover, symbol: r_c}
  c_beam: {field: bond_beam.cover, symbol: r_d}
  d_stirrup: {field: tie_column.stirrups.diameter, symbol: "d_e,1"}
  d_stirrup_end: {field: tie_column.end_stirrups.diameter, symbol: "d_e,0"}
  d_e_beam: {field: bond_beam.stirrups.diameter, symbol: "d_e,d"}
  d_h: horizontal_steel.diameter
define:
  has_bond_beam:
    label: {es: El muro lleva dala, en: The wall has a bond beam}
    unit: boolean
    value: modality in ("confined", "reinforced") and (not parapet or given(bond_beam))
  has_joint_steel:
    label: {es: El muro lleva refuerzo en las juntas, en: The wall has steel in its joints}
    unit: boolean
    value: modality == "reinforced" or given(horizontal_steel)
  d_e:
    label: {es: Diámetro del estribo más grueso del castillo, en: Diameter of the tie column's thickest stirrup}
    unit: length
    applies: modality == "confined"
    cases:
      - {when: given(d_stirrup_end), value: "Max(d_stirrup, d_stirrup_end)"}
      - value: d_stirrup
  d_b_cell:
    label: {es: Diámetro de la barra más gruesa de las celdas, en: Diameter of the thickest bar in the cells}
    symbol: d_b,c
    unit: length
    applies: modality == "reinforced"
    value: Max(d_b_inner, d_b_end)
check:
  steel_drawn:
    label:
      es: Los planos detallan el refuerzo, y toda barra queda rodeada de mortero o concreto, salvo la horizontal anclada en sus extremos
      en: The drawings detail the steel, and mortar or concrete surrounds every bar, except joint steel anchored at its ends
    applies: modality in ("confined", "reinforced")
    manual: project
examples:
  - given: {d_stirrup: 0.6}
    expect: {has_bond_beam: true, has_joint_steel: false, d_e: 0.6, d_b_cell: not_applicable, steel_drawn: manual}
  - {given: {d_stirrup: 0.6, d_stirrup_end: 0.8, d_h: 0.4}, expect: {d_e: 0.8, has_joint_steel: true}}
  - {given: {d_stirrup: 0.8, d_stirrup_end: 0.6}, expect: {d_e: 0.8}}
  - given: {system: reinforced, d_b_inner: 1, d_b_end: 1.3}
    expect: {has_bond_beam: true, has_joint_steel: true, d_b_cell: 1.3, d_e: not_applicable, steel_drawn: manual}
  - {given: {parapet: true}, expect: {has_bond_beam: false}}
  - {given: {parapet: true, bond_beam: D1}, expect: {has_bond_beam: true}}
  - {given: {system: unreinforced}, expect: {has_bond_beam: false, steel_drawn: not_applicable}}
