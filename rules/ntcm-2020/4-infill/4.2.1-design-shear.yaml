# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.2.1"
element: wall
applies: system == "infill"
inputs:
  N_u_strut: {field: loads.strut_force, symbol: "N_u,d"}
define:
  V_u_infill:
    label: {es: Cortante de diseño del muro diafragma, en: Design shear of the infill wall}
    symbol: V_u,d
    unit: force
    cases:
      - {when: not given(N_u_strut), value: Abs(V_u)}
      - {when: not given(V_u), value: Abs(N_u_strut)*cos(theta_d)}
      - value: Max(Abs(V_u), Abs(N_u_strut)*cos(theta_d))
check:
  infill_stiffness:
    clause: "4.2"
    label:
      es: El análisis reparte las fuerzas laterales con la rigidez de los muros diafragma
      en: The analysis shares out the lateral forces with the stiffness of the infill walls
    manual: project
common: {system: infill, H: 300, L: 400}
examples:
  - {given: {V_u: -3000}, expect: {V_u_infill: 3000, infill_stiffness: manual}}
  - {given: {N_u_strut: -5000}, expect: {V_u_infill: 4000}}
  - {given: {N_u_strut: -5000, V_u: 3000}, expect: {V_u_infill: 4000}}
  - {given: {N_u_strut: 5000, V_u: -4500}, expect: {V_u_infill: 4500}}
  - expect: {V_u_infill: missing_data}
