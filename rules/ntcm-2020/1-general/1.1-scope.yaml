# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "1.1"
element: wall
check:
  reinforcement:
    label: {es: Sin muros de mampostería simple en obra nueva, en: No unreinforced walls in new work}
    topic: reinforcement
    require: system != "unreinforced" or existing
examples:
  - {given: {system: confined}, expect: {reinforcement: pass}}
  - {given: {system: unreinforced}, expect: {reinforcement: fail}}
  - {given: {system: unreinforced, existing: true}, expect: {reinforcement: pass}}
