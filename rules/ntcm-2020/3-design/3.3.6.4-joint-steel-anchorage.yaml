# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.6.4"
element: wall
applies: has_joint_steel
define:
  uncompressed:
    label: {es: El muro queda sin compresión en algún caso, en: The wall is left without compression in some case}
    unit: boolean
    note:
      es: Un muro diafragma o no estructural se toma sin carga axial.
      en: An infill or non-structural wall is taken to have no axial load.
    value: not load_bearing or count(loads, P_u <= 0) > 0
check:
  joint_steel_anchorage:
    label: {es: Anclaje del refuerzo horizontal de un muro sin compresión, en: Anchorage of the joint steel in a wall without compression}
    applies: uncompressed
    require: l_joint >= L_dh
  joint_steel_anchorage_room:
    label: {es: El anclaje requerido cabe en el castillo, en: The required anchorage fits in the tie column}
    applies: modality == "confined" and uncompressed
    require: L_dh <= h_c - (c_tie - d_e)
  joint_steel_layout:
    label:
      es: >-
        El refuerzo horizontal corre sin traslapes entre castillos o celdas reforzadas, con ganchos verticales a 90° al fondo de ellos,
        y su posición respeta las piezas y las instalaciones
      en: >-
        The joint steel runs without laps between tie columns or reinforced cells, with upright 90° hooks at their far side,
        and its place suits the units and the services
    manual: project
common: {A_sh: 0.3, l_joint: 13, L_dh: 13, h_c: 15, c_tie: 2.6, d_e: 0.6}
examples:
  - {given: {loads: [{P_u: 5000}, {P_u: 0}]}, expect: {joint_steel_anchorage: pass, joint_steel_anchorage_room: pass, joint_steel_layout: manual}}
  - {given: {P_u: -100, L_dh: 15.6}, expect: {joint_steel_anchorage: 1.2, joint_steel_anchorage_room: 1.2}}
  - {given: {P_u: 0.001}, expect: {joint_steel_anchorage: not_applicable, joint_steel_anchorage_room: not_applicable}}
  - {given: {system: infill, reinforcement: reinforced}, expect: {joint_steel_anchorage: pass, joint_steel_anchorage_room: not_applicable}}
  - {given: {A_sh: null}, expect: {joint_steel_layout: not_applicable}}
