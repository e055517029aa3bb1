# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.1"
element: wall
inputs:
  reinforcement: reinforcement
define:
  modality:
    label: {es: Modalidad de refuerzo, en: Kind of reinforcement}
    symbol: Modalidad
    unit: text
    choices:
      confined: {es: confinado, en: confined}
      reinforced: {es: reforzado interiormente, en: internally reinforced}
      unreinforced: {es: sin refuerzo, en: unreinforced}
      lightweight: {es: material ligero, en: light material}
    cases:
      - {when: 'system in ("infill", "non_structural")', value: reinforcement}
      - value: system
examples:
  - {given: {system: reinforced}, expect: {modality: reinforced}}
  - {given: {system: infill, reinforcement: confined}, expect: {modality: confined}}
  - {given: {system: non_structural, reinforcement: lightweight}, expect: {modality: lightweight}}
  - {given: {system: infill}, expect: {modality: missing_data}}
