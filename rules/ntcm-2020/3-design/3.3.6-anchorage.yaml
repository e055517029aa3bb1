# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.6"
element: project
inputs:
  l_anchorage: {field: anchorages.length, symbol: l_a}
  L_d: anchorages.required_length
  # The rules on walls with joint steel or mesh read these.
  c_joint: {field: detailing.joint_steel.cover, symbol: r_h}
  l_joint: {field: detailing.joint_steel.anchorage, symbol: "l_a,h"}
  L_dh: detailing.joint_steel.required_anchorage
  mesh_fixing: {field: detailing.mesh.fixing, default: '"fasteners"'}
  s_fastener: {field: detailing.mesh.fastener_spacing, symbol: s_f}
  n_embedded: {field: detailing.mesh.embedded_wires, symbol: n_a}
  l_embedded: {field: detailing.mesh.embedded_distance, symbol: "l_a,m"}
  l_wrap: {field: detailing.mesh.wrap, symbol: "l_v,m"}
  d_edge_wire: {field: detailing.mesh.edge_wire, symbol: d_C}
  mesh_lap: {field: detailing.mesh.lap, symbol: "L_t,m"}
check:
  bars_developed:
    clause: "3.3.6.1"
    label:
      es: Toda barra desarrolla su fuerza a cada lado de cada sección, según las NTC de concreto
      en: Every bar develops its force on each side of each section, by the concrete norm
    applies: count(walls, modality in ("confined", "reinforced")) > 0
    manual: project
  straight_anchorage:
    clause: "3.3.6.2"
    label: {es: Anclaje de una barra recta, en: Anchorage of a straight bar}
    applies: bar_end == "straight"
    require: l_anchorage >= L_d
  hooked_anchorage:
    clause: "3.3.6.3"
    label: {es: Anclaje de una barra con doblez, en: Anchorage of a hooked bar}
    applies: bar_end != "straight"
    require: l_anchorage >= L_d
common: {system: confined, L_d: 30}
examples:
  - {given: {bar_end: straight, l_anchorage: 30}, expect: {straight_anchorage: pass, hooked_anchorage: not_applicable, bars_developed: manual}}
  - {given: {bar_end: straight, l_anchorage: 25, system: reinforced}, expect: {straight_anchorage: 1.2, bars_developed: manual}}
  - {given: {bar_end: hook_90, l_anchorage: 30}, expect: {hooked_anchorage: pass, straight_anchorage: not_applicable}}
  - {given: {bar_end: hook_180, l_anchorage: 20, system: unreinforced}, expect: {hooked_anchorage: 1.5, bars_developed: not_applicable}}
