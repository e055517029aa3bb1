# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.2.2"
element: wall
applies: has_joint_steel
check:
  joint_steel_least_size:
    label: {es: Diámetro mínimo del refuerzo horizontal, en: Least size of the joint steel}
    require: d_h >= 3.5 mm
  joint_steel_greatest_size:
    label: {es: Diámetro del refuerzo horizontal que admite la junta, en: Size of steel that the joint can take}
    require: d_h <= 0.75*h_j
examples:
  - {given: {d_h: 0.35, h_j: 1}, expect: {joint_steel_least_size: pass, joint_steel_greatest_size: 0.46667}}
  - {given: {d_h: 0.75, h_j: 1}, expect: {joint_steel_greatest_size: pass}}
  - {given: {d_h: 0.28, h_j: 0.3}, expect: {joint_steel_least_size: 1.25, joint_steel_greatest_size: 1.2444}}
  - {given: {A_sh: 0.3}, expect: {joint_steel_least_size: missing_data}}
  - expect: {joint_steel_least_size: not_applicable}
