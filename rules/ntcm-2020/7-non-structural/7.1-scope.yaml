# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "7.1"
element: wall
applies: system == "non_structural"
check:
  non_structural_reinforcement:
    label:
      es: El muro no estructural es confinado, reforzado interiormente o de material ligero
      en: The non-structural wall is confined, internally reinforced or of a light material
    require: modality != "unreinforced"
  light_material:
    label:
      es: Un muro de material ligero no indica piezas de mampostería
      en: A wall of light material names no masonry units
    applies: given(reinforcement) and reinforcement == "lightweight"
    note:
      es: Un muro de piezas necesita el espesor, el refuerzo y la revisión fuera del plano que se omiten en uno ligero.
      en: A wall of units needs the thickness, the reinforcement and the out-of-plane check that a light one is spared.
    require: not given(unit)
    otherwise: out_of_scope
  thickness:
    label: {es: Espesor, en: Thickness}
    applies: modality != "lightweight" or not given(reinforcement)
    note:
      es: Este espesor sustituye al de 5.1.4 y 6.1.7. Los demás requisitos de 5.1 o 6.1 se aplican según la modalidad.
      en: This thickness stands in place of that of 5.1.4 and 6.1.7. The rest of 5.1 or 6.1 applies, as the wall is reinforced.
    require: t >= 100 mm
  separation:
    label:
      es: La estructura no depende de los muros no estructurales, y sus juntas les impiden tocar el marco
      en: The structure does not rely on the non-structural walls, and their joints keep them from touching the frame
    manual: project
common: {system: non_structural}
examples:
  - {given: {reinforcement: confined, t: 10}, expect: {non_structural_reinforcement: pass, thickness: pass, separation: manual}}
  - {given: {reinforcement: unreinforced, t: 8}, expect: {non_structural_reinforcement: fail, thickness: 1.25}}
  - {given: {reinforcement: lightweight, t: 8}, expect: {non_structural_reinforcement: pass, thickness: not_applicable}}
  - {given: {t: 8}, expect: {non_structural_reinforcement: missing_data, thickness: fail}}
  - {given: {reinforcement: lightweight}, expect: {light_material: pass}}
  - {given: {reinforcement: lightweight, unit: hollow_concrete_block}, expect: {light_material: out_of_scope}}
  - {given: {reinforcement: confined, unit: hollow_concrete_block}, expect: {light_material: not_applicable}}
