# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.7"
element: project
inputs:
  bond_beam_laps: detailing.bond_beam_laps
  beam_lap: {field: detailing.bond_beam_laps.length, symbol: "n_t,d"}
  beam_lap_required: {field: detailing.bond_beam_laps.required_length, symbol: "n_t,d,NTC"}
  beam_lap_share: {field: detailing.bond_beam_laps.share, symbol: "p_t,d"}
  tie_column_laps: detailing.tie_column_laps
  tie_lap: {field: detailing.tie_column_laps.length, symbol: "n_t,c"}
  tie_lap_required: {field: detailing.tie_column_laps.required_length, symbol: "n_t,c,NTC"}
  tie_lap_share: {field: detailing.tie_column_laps.share, symbol: "p_t,c"}
  tie_lap_place: detailing.tie_column_laps.first_storey
  s_lap_given: {field: detailing.tie_column_laps.stirrup_spacing, symbol: s_t}
  cell_laps: detailing.cell_laps
  cell_lap: {field: detailing.cell_laps.length, symbol: "n_t,v"}
  single_lap: {field: detailing.cell_laps.single, default: false}
  cell_lap_place: detailing.cell_laps.first_storey
  cell_lap_place_above: detailing.cell_laps.upper_storeys
define:
  no_first_storey:
    clause: "3.3.7.1"
    label: {es: Ningún entrepiso es el primer nivel de mampostería, en: No storey is the first masonry storey}
    unit: boolean
    applies: given(tie_column_laps)
    note:
      es: Si ningún entrepiso con muros es el primero, todos se revisan como si lo fueran.
      en: If no storey with walls is the first, each is checked as if it were.
    value: count(walls, first_storey) == 0
  tie_lap_min:
    clause: "3.3.7.1"
    label: {es: "Traslape mínimo en castillos, en diámetros", en: "Least lap in tie columns, in bar diameters"}
    symbol: n_t,c,min
    applies: given(tie_column_laps)
    jump: The norm adds 20 diameters once more than half the steel is lapped.
    cases:
      - {when: tie_lap_share > 50, value: tie_lap_required + 20}
      - value: tie_lap_required
check:
  bond_beam_lap_share:
    label: {es: Refuerzo de la dala traslapado en una sección, en: Steel of a bond beam lapped at one section}
    applies: given(bond_beam_laps)
    require: beam_lap_share <= 50
  bond_beam_lap:
    label: {es: "Traslape en dalas, en diámetros", en: "Lap in bond beams, in bar diameters"}
    applies: given(bond_beam_laps)
    require: beam_lap >= beam_lap_required
  tie_column_lap:
    clause: "3.3.7.1"
    label: {es: "Traslape en castillos, en diámetros", en: "Lap in tie columns, in bar diameters"}
    applies: given(tie_column_laps)
    require: tie_lap >= tie_lap_min
  tie_column_lap_place:
    clause: "3.3.7.1"
    label: {es: En el primer nivel los castillos solo se traslapan en el tercio medio, en: In the first storey tie columns are lapped in the middle third only}
    applies: given(tie_column_laps)
    require: tie_lap_place in ("none", "middle_third")
  cell_lap_place:
    clause: "3.3.7.2"
    label: {es: En el primer nivel el refuerzo vertical solo se traslapa en el tercio medio, en: In the first storey vertical steel is lapped in the middle third only}
    applies: given(cell_laps)
    require: cell_lap_place in ("none", "middle_third")
  cell_lap_place_above:
    clause: "3.3.7.2"
    label: {es: En los demás niveles el refuerzo vertical no se traslapa en el tercio superior, en: In the other storeys vertical steel is not lapped in the upper third}
    applies: given(cell_laps) and (given(cell_lap_place_above) or n_storeys > 1)
    require: cell_lap_place_above != "upper_third"
  cell_lap_hinge:
    clause: "3.3.7.2"
    label:
      es: Ningún traslape del refuerzo vertical cae en la altura calculada de la articulación plástica
      en: No lap of the vertical steel falls within the computed height of the plastic hinge
    applies: given(cell_laps)
    manual: project
  laps_listed:
    label:
      es: No hay uniones soldadas, y el proyecto declara los traslapes y los paquetes de barras de los planos
      en: No bars are welded together, and the project declares the drawings' laps and bundles
    applies: count(walls, modality in ("confined", "reinforced")) > 0
    manual: project
examples:
  - given: {system: confined, beam_lap: 40, beam_lap_required: 40, beam_lap_share: 50}
    expect: {bond_beam_lap: pass, bond_beam_lap_share: pass, laps_listed: manual}
  - {given: {beam_lap: 32, beam_lap_required: 40, beam_lap_share: 100}, expect: {bond_beam_lap: 1.25, bond_beam_lap_share: 2}}
  - {given: {tie_lap: 40, tie_lap_required: 40, tie_lap_share: 50, tie_lap_place: none}, expect: {tie_column_lap: pass, tie_column_lap_place: pass}}
  - given: {tie_lap: 40, tie_lap_required: 40, tie_lap_share: 50.2, tie_lap_place: lower_third}
    expect: {tie_column_lap: 1.5, tie_column_lap_place: fail}
  - {given: {tie_lap_place: middle_third, cell_lap_place: middle_third}, expect: {tie_column_lap_place: pass, cell_lap_place: pass}}
  - given: {system: reinforced, cell_lap_place: none, cell_lap_place_above: lower_third, n_storeys: 1}
    expect: {cell_lap_place: pass, cell_lap_place_above: pass, cell_lap_hinge: manual, laps_listed: manual}
  - {given: {cell_lap_place: lower_third, cell_lap_place_above: upper_third}, expect: {cell_lap_place: fail, cell_lap_place_above: fail}}
  - {given: {cell_lap: 60, n_storeys: 1}, expect: {cell_lap_place_above: not_applicable}}
  - {given: {cell_lap: 60, n_storeys: 2}, expect: {cell_lap_place_above: missing_data}}
  - given: {system: unreinforced, n_storeys: 2}
    expect:
      bond_beam_lap: not_applicable
      bond_beam_lap_share: not_applicable
      tie_lap_min: not_applicable
      tie_column_lap: not_applicable
      tie_column_lap_place: not_applicable
      cell_lap_place: not_applicable
      cell_lap_place_above: not_applicable
      cell_lap_hinge: not_applicable
      laps_listed: not_applicable
  - {given: {tie_lap: 40, first_storey: false}, expect: {no_first_storey: true}}
  - {given: {tie_lap: 40, first_storey: true}, expect: {no_first_storey: false}}
