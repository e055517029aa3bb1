# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "1.1"
element: wall
inputs:
  reinforcement: reinforcement
define:
  of_masonry:
    label: {es: El muro es de mampostería, en: The wall is of masonry}
    symbol: Mampostería
    unit: boolean
    note:
      es: Los requisitos de piezas y morteros se aplican también a los muros no estructurales de mampostería.
      en: The requirements for units and mortars are applied to non-structural masonry walls too.
    value: not (given(reinforcement) and reinforcement == "lightweight" and system == "non_structural")
check:
  reinforcement:
    label: {es: Sin muros de mampostería simple en obra nueva, en: No unreinforced walls in new work}
    topic: reinforcement
    require: system != "unreinforced" or existing
examples:
  - {given: {system: confined}, expect: {reinforcement: pass, of_masonry: true}}
  - {given: {system: unreinforced}, expect: {reinforcement: fail}}
  - {given: {system: unreinforced, existing: true}, expect: {reinforcement: pass}}
  - {given: {system: non_structural, reinforcement: lightweight}, expect: {of_masonry: false}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {of_masonry: true}}
  - {given: {system: non_structural}, expect: {of_masonry: true}}
  - {given: {system: infill, reinforcement: lightweight}, expect: {of_masonry: true}}
