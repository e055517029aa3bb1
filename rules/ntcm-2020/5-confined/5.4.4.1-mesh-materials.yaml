# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.4.1"
element: wall
applies: modality == "confined" and system != "non_structural" and given(mesh)
inputs:
  mesh: mesh
  A_wire: {field: mesh.wires.area, symbol: "a_h,m"}
  s_wire: {field: mesh.wires.spacing, symbol: "s_h,m"}
  A_cross_wire: {field: mesh.cross_wires.area, symbol: "a_v,m"}
  s_cross_wire: {field: mesh.cross_wires.spacing, symbol: "s_v,m"}
  f_y_mesh: {field: mesh.fy, symbol: "f_yh,m"}
  coat_mortar: mesh.mortar_type
  t_coat: {field: mesh.mortar_thickness, symbol: t_r}
constants:
  greatest: {si: 500 MPa, mks: 5000 kgf/cm2}
check:
  mesh_both_ways:
    label: {es: La malla tiene igual acero en ambas direcciones, en: The mesh has the same steel both ways}
    require: A_wire/s_wire == A_cross_wire/s_cross_wire
  mesh_yield:
    label: {es: Fluencia de la malla, en: Yield stress of the mesh}
    require: f_y_mesh <= greatest
  mesh_mortar:
    label: {es: La malla se recubre con mortero tipo I, en: The mesh is coated with type I mortar}
    require: coat_mortar == "I"
  mesh_coat:
    label: {es: Espesor del recubrimiento de la malla, en: Thickness of the mesh's coat}
    require: t_coat >= 15 mm
examples:
  - given: {A_wire: 0.1, s_wire: 10, A_cross_wire: 0.15, s_cross_wire: 15, f_y_mesh: 5000, coat_mortar: I, t_coat: 1.5}
    expect: {mesh_both_ways: pass, mesh_yield: pass, mesh_mortar: pass, mesh_coat: pass}
  - given: {A_wire: 0.1, s_wire: 10, A_cross_wire: 0.1, s_cross_wire: 15, f_y_mesh: 6000, coat_mortar: II, t_coat: 1}
    expect: {mesh_both_ways: fail, mesh_yield: 1.2, mesh_mortar: fail, mesh_coat: 1.5}
  - {units: si, given: {f_y_mesh: 400}, expect: {mesh_yield: 0.8}}
  - expect: {mesh_yield: not_applicable}
  - {given: {f_y_mesh: 6000, system: non_structural, reinforcement: confined}, expect: {mesh_yield: not_applicable}}
