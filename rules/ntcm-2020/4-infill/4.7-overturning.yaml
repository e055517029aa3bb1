# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.7"
element: wall
applies: system == "infill"
check:
  out_of_plane:
    label: {es: Flexión fuera del plano, en: Out-of-plane flexure}
    applies: bends_out
    require: Abs(M_u_out) <= M_R_out
  frame_joint:
    label:
      es: La unión con el marco impide que el muro diafragma se voltee
      en: The joint with the frame keeps the infill wall from overturning
    manual: project
common: {system: infill, M_R_out: 50000}
examples:
  - {given: {M_u_out: 50000}, expect: {out_of_plane: pass, frame_joint: manual}}
  - {given: {M_u_out: -60000}, expect: {out_of_plane: 1.2}}
  - expect: {out_of_plane: missing_data}
  - {given: {loads: [{V_u: 1}, {M_u_out: 25000}]}, expect: {out_of_plane: pass}}
