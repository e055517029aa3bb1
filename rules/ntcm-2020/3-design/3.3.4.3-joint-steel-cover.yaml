# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.4.3"
element: wall
applies: has_joint_steel
check:
  joint_steel_cover:
    label: {es: Recubrimiento del refuerzo horizontal, en: Cover to the joint steel}
    note:
      es: El texto pide la menor de 10 mm y el diámetro de la barra, no la mayor. Se aplica como está impreso.
      en: The text asks for the lesser of 10 mm and the bar's diameter, not the greater. It is applied as printed.
    require: c_joint >= Min(10 mm, d_h)
examples:
  - {given: {d_h: 0.6, c_joint: 0.6}, expect: {joint_steel_cover: pass}}
  - {given: {d_h: 0.6, c_joint: 0.5}, expect: {joint_steel_cover: 1.2}}
  - {given: {d_h: 1.27, c_joint: 0.8}, expect: {joint_steel_cover: 1.25}}
  - expect: {joint_steel_cover: not_applicable}
