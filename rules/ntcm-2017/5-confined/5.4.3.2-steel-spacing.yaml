# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.3.2"
element: wall
applies: modality == "confined" and system != "non_structural" and given(horizontal_steel)
check:
  horizontal_steel_spacing:
    label: {es: Separación del refuerzo horizontal, en: Spacing of the horizontal steel}
    require: s_h <= 450 mm
  horizontal_steel_courses:
    label: {es: Hiladas entre refuerzos horizontales, en: Courses between horizontal bars}
    note:
      es: La edición de 2017 dice cuatro hiladas. La de 2020 lo señala como error y da seis.
      en: The 2017 edition says four courses. That of 2020 calls it a mistake and gives six.
    require: s_h <= 4*(h_p + h_j)
examples:
  - {given: {s_h: 30, system: non_structural, reinforcement: confined}, expect: {horizontal_steel_spacing: not_applicable}}
  - {given: {s_h: 45, h_p: 6.5, h_j: 1}, expect: {horizontal_steel_spacing: pass, horizontal_steel_courses: 1.5}}
  - {given: {s_h: 54, h_p: 12.5, h_j: 1}, expect: {horizontal_steel_spacing: 1.2, horizontal_steel_courses: pass}}
