# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.4.3.2"
element: wall
applies: modality == "reinforced" and system != "non_structural"
check:
  horizontal_steel_spacing:
    label: {es: Separación del refuerzo horizontal, en: Spacing of the horizontal steel}
    require: s_h <= 450 mm
  horizontal_steel_courses:
    label: {es: Hiladas entre refuerzos horizontales, en: Courses between horizontal bars}
    require: s_h <= 6*(h_p + h_j)
common: {system: reinforced}
examples:
  - {given: {s_h: 45, h_p: 6.5, h_j: 1}, expect: {horizontal_steel_spacing: pass, horizontal_steel_courses: pass}}
  - {given: {s_h: 54, h_p: 5, h_j: 1}, expect: {horizontal_steel_spacing: 1.2, horizontal_steel_courses: 1.5}}
  - {given: {system: non_structural, reinforcement: reinforced}, expect: {horizontal_steel_spacing: not_applicable}}
