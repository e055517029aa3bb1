# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.1.4"
element: wall
applies: system == "confined" or (system in ("infill", "non_structural") and reinforcement == "confined")
inputs:
  reinforcement: reinforcement
define:
  t_min:
    label: {es: Espesor mínimo, en: Least thickness}
    applies: system == "confined"
    unit: length
    cases:
      - {when: structure_type == "I", value: 100 mm}
      - value: 120 mm
check:
  thickness:
    label: {es: Espesor, en: Thickness}
    applies: system == "confined"
    require: t >= t_min
  slenderness:
    label: {es: Relación altura a espesor, en: Height-to-thickness ratio}
    require: H/t <= 25
examples:
  - {given: {structure_type: I, t: 10, H: 250}, expect: {thickness: pass, t_min: 10, slenderness: pass}}
  - {given: {structure_type: II, t: 10, H: 260}, expect: {thickness: 1.2, slenderness: 1.04}}
  - {given: {system: infill, reinforcement: confined, t: 10, H: 260}, expect: {thickness: not_applicable, slenderness: 1.04}}
  - {given: {system: non_structural, reinforcement: confined, t: 10, H: 260}, expect: {slenderness: 1.04}}
  - {given: {system: infill, reinforcement: reinforced}, expect: {slenderness: not_applicable}}
