# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.3.2"
element: wall
applies: system == "confined" and given(horizontal_steel)
check:
  horizontal_steel_spacing:
    label: {es: Separación del refuerzo horizontal, en: Spacing of horizontal steel}
    require: s_h <= 600 mm
examples:
  - {given: {s_h: 60}, expect: {horizontal_steel_spacing: 1}}
  - {given: {s_h: 60.5}, expect: {horizontal_steel_spacing: fail}}
