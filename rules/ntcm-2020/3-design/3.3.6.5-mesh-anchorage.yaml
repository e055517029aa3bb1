# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.6.5"
element: wall
applies: given(mesh)
define:
  s_mesh:
    label: {es: Mayor separación entre alambres de la malla, en: Widest spacing of the mesh's wires}
    symbol: s_m
    unit: length
    note:
      es: Hay bordes y traslapes en ambas direcciones, así que se toma como transversal la mayor separación.
      en: Edges and laps run both ways, so the wider spacing is taken as that of the cross wires.
    value: Max(s_wire, s_cross_wire)
check:
  mesh_fasteners:
    label: {es: Separación de los clavos o conectores de la malla, en: Spacing of the mesh's nails or fasteners}
    applies: given(s_fastener) or mesh_fixing == "fasteners"
    require: s_fastener <= 450 mm
  mesh_embedded_wires:
    label: {es: Alambres ahogados en el concreto, en: Wires embedded in the concrete}
    applies: &embedded given(n_embedded) or given(l_embedded)
    require: n_embedded >= 2
  mesh_embedded_distance:
    label: {es: Distancia al primer alambre ahogado, en: Distance to the first embedded wire}
    applies: *embedded
    require: l_embedded >= 50 mm
  mesh_wrap:
    label: {es: Vuelta de la malla alrededor de los bordes, en: Return of the mesh round the edges}
    applies: not both_faces
    require: l_wrap >= 2*s_mesh
  mesh_edge_wire:
    label: {es: Alambre de las piezas en C, en: Wire of the C pieces}
    applies: given(d_edge_wire)
    require: d_edge_wire >= 3.43 mm
  mesh_lap:
    clause: "3.3.7.3"
    label: {es: Traslape de la malla, en: Lap of the mesh}
    applies: given(mesh_lap) or given(d_edge_wire)
    require: mesh_lap >= 2*s_mesh + 50 mm
  mesh_anchored:
    label:
      es: La malla rodea bordes y aberturas, y se ancla a la mampostería, los castillos y las dalas de modo que pueda fluir
      en: The mesh goes round edges and openings, and is anchored to masonry, tie columns and bond beams so that it can yield
    manual: project
  mesh_continuous:
    clause: "3.3.7.3"
    label:
      es: La malla es continua a lo largo del muro; todo traslape en la altura está declarado y cae donde el esfuerzo es bajo
      en: The mesh is continuous along the wall; any lap in its height is declared, and lies where the stress is low
    manual: project
common: {s_wire: 15, s_cross_wire: 10}
examples:
  - given: {s_fastener: 45, n_embedded: 2, l_embedded: 5, l_wrap: 30, d_edge_wire: 0.343, mesh_lap: 35}
    expect:
      mesh_fasteners: pass
      mesh_embedded_wires: pass
      mesh_embedded_distance: pass
      mesh_wrap: pass
      mesh_edge_wire: pass
      mesh_lap: pass
      mesh_anchored: manual
      mesh_continuous: manual
  - given: {s_cross_wire: 20, s_fastener: 54, mesh_fixing: other, n_embedded: 1, l_embedded: 4, l_wrap: 32, d_edge_wire: 0.28, mesh_lap: 36}
    expect: {mesh_fasteners: 1.2, mesh_embedded_wires: 2, mesh_embedded_distance: 1.25, mesh_wrap: 1.25, mesh_edge_wire: 1.225, mesh_lap: 1.25}
  - expect:
      mesh_fasteners: missing_data
      mesh_wrap: missing_data
      mesh_embedded_wires: not_applicable
      mesh_embedded_distance: not_applicable
      mesh_edge_wire: not_applicable
      mesh_lap: not_applicable
  - {given: {d_edge_wire: 0.4, n_embedded: 2}, expect: {mesh_lap: missing_data, mesh_embedded_distance: missing_data}}
  - {given: {mesh_lap: 70, l_embedded: 5}, expect: {mesh_lap: 0.5, mesh_embedded_wires: missing_data}}
  - {given: {mesh_fixing: other, both_faces: true}, expect: {mesh_fasteners: not_applicable, mesh_wrap: not_applicable}}
  - {given: {s_wire: null, s_cross_wire: null}, expect: {mesh_anchored: not_applicable}}
