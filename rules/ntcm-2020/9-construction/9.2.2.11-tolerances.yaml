# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.2.11"
element: wall
applies: of_masonry
inputs:
  axis_offset: {field: as_built.axis_offset, symbol: δ_e}
  out_of_plumb: {field: as_built.out_of_plumb, symbol: δ_p}
  built_joint: {field: as_built.joint, symbol: 'h_j,o'}
define:
  plumb_limit:
    clause: "9.2.2.11.b"
    label: {es: Desplomo admisible, en: Tolerance on plumb}
    symbol: δ_p,max
    unit: length
    value: Min(0.004*H, 15 mm)
check:
  axis_offset:
    clause: "9.2.2.11.a"
    label: {es: Desviación del eje, en: Offset of the axis}
    applies: system != "non_structural"
    require: axis_offset <= 20 mm
  out_of_plumb:
    clause: "9.2.2.11.b"
    label: {es: Desplomo, en: Out of plumb}
    require: out_of_plumb <= plumb_limit
  out_of_plumb_seen:
    clause: "10.1.2.o"
    label: {es: Inspección del desplomo, en: Inspection of the plumb}
    require: out_of_plumb <= plumb_limit
  built_joint:
    clause: "10.1.2.n"
    label: {es: Junta construida frente a la de planos, en: Built joint against the drawings'}
    require: built_joint <= h_j
examples:
  - given: {H: 250, axis_offset: 2, out_of_plumb: 1, built_joint: 1, h_j: 1}
    expect: {axis_offset: 1, out_of_plumb: 1, out_of_plumb_seen: 1, built_joint: 1}
  - given: {H: 500, axis_offset: 3, out_of_plumb: 1.8, built_joint: 1.5, h_j: 1}
    expect: {axis_offset: 1.5, out_of_plumb: 1.2, built_joint: 1.5}
  - {given: {system: non_structural}, expect: {axis_offset: not_applicable}}
