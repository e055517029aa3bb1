# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.2.1"
element: wall
applies: modality == "reinforced"
check:
  vertical_steel_spacing:
    label: {es: Separación del refuerzo vertical, en: Spacing of the vertical steel}
    require: s_v <= Min(6*t, 800 mm)
common: {system: reinforced}
examples:
  - {given: {t: 12, s_v: 72}, expect: {vertical_steel_spacing: pass}}
  - {given: {t: 12, s_v: 80}, expect: {vertical_steel_spacing: 1.1111}}
  - {given: {t: 20, s_v: 100}, expect: {vertical_steel_spacing: 1.25}}
