# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.7"
element: wall
applies: modality == "reinforced"
define:
  t_min:
    label: {es: Espesor mínimo, en: Least thickness}
    applies: system == "reinforced"
    unit: length
    cases:
      - {when: structure_type == "I", value: 100 mm}
      - value: 120 mm
check:
  thickness:
    label: {es: Espesor, en: Thickness}
    applies: system == "reinforced"
    require: t >= t_min
  slenderness:
    label: {es: Relación altura a espesor, en: Height-to-thickness ratio}
    require: H/t <= 25
common: {system: reinforced, t: 10}
examples:
  - {given: {structure_type: I, H: 250}, expect: {thickness: pass, t_min: 10, slenderness: pass}}
  - {given: {structure_type: II, H: 260}, expect: {thickness: 1.2, slenderness: 1.04}}
  - {given: {system: infill, reinforcement: reinforced, H: 260}, expect: {thickness: not_applicable, slenderness: 1.04}}
