# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.2.6"
element: wall
inputs:
  placement: conduits.placement
  chase_depth: {field: conduits.depth, symbol: p_r}
  chase_run: {field: conduits.run, symbol: l_r}
  chase_vertical: conduits.vertical
  chase_distance: {field: conduits.distance, symbol: s_r}
  d_conduit: {field: conduits.diameter, symbol: d_t}
  conduit_grouted: conduits.grouted
check:
  conduit_clear_of_steel:
    label:
      es: Sin tuberías en castillos, dalas ni celdas reforzadas
      en: No conduit in ties or reinforced cells
    require: placement not in ("tie", "reinforced_cell")
  chase_depth:
    clause: "9.2.2.7.a"
    label: {es: Profundidad de la ranura, en: Depth of the chase}
    applies: placement == "chase"
    require: chase_depth <= t/4
  chase_vertical:
    clause: "9.2.2.7.b"
    label: {es: Ranura vertical, en: A vertical chase}
    applies: placement == "chase"
    require: chase_vertical
  chase_run:
    clause: "9.2.2.7.c"
    label: {es: Recorrido de la ranura, en: Run of the chase}
    applies: placement == "chase"
    require: chase_run <= H/2
  chase_distance:
    clause: "9.2.2.7.d"
    label: {es: Separación entre la ranura y el castillo, en: Distance from the chase to the tie column}
    applies: placement == "chase"
    require: chase_distance >= 500 mm
  chase_allowed:
    clause: "9.2.2.8"
    label: {es: Ranuras solo en piezas macizas, en: Chases only in solid units}
    applies: placement == "chase"
    require: unit_form == "solid"
    note:
      es: La norma permite ranurar piezas macizas y lo prohíbe en las multiperforadas. En las huecas solo prevé alojar la tubería en celdas.
      en: The norm allows chases in solid units and forbids them in multiperforated ones. In hollow units it provides only for conduits in cells.
  conduit_diameter:
    clause: "9.2.2.8"
    label: {es: Diámetro del ducto en la celda, en: Diameter of the conduit in its cell}
    applies: placement == "cell" and unit_form != "hollow"
    require: d_conduit <= cell_width/4
  conduit_grouted:
    clause: "9.2.2.9"
    label: {es: Celda con tubería rellena, en: A grouted cell around the conduit}
    applies: placement == "cell"
    require: conduit_grouted
common: {unit: handmade_clay_brick, t: 12, H: 250}
examples:
  - given: {placement: chase, chase_depth: 3, chase_vertical: true, chase_run: 125, chase_distance: 50}
    expect: {conduit_clear_of_steel: pass, chase_depth: 1, chase_vertical: pass, chase_run: 1, chase_distance: 1, chase_allowed: pass, conduit_grouted: not_applicable}
  - given: {placement: chase, unit: multiperforated_clay_brick, chase_depth: 6, chase_vertical: false}
    expect: {chase_depth: 2, chase_vertical: fail, chase_allowed: fail}
  - given: {placement: cell, unit: multiperforated_clay_brick, d_conduit: 2, cell_width: 8, conduit_grouted: true}
    expect: {conduit_diameter: 1, conduit_grouted: pass, chase_depth: not_applicable}
  - given: {placement: cell, unit: hollow_concrete_block, conduit_grouted: false}
    expect: {conduit_diameter: not_applicable, conduit_grouted: fail}
  - {given: {placement: tie}, expect: {conduit_clear_of_steel: fail}}
