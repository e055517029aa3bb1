# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "1.4"
element: wall
check:
  covered_unit:
    label:
      es: Pieza cubierta por la norma; otra requiere el apéndice A
      en: A unit that the norm covers; any other needs appendix A
    topic: scope
    require: unit != "aac_block"
    otherwise: out_of_scope
examples:
  - {given: {unit: hollow_concrete_block}, expect: {covered_unit: pass}}
  - {given: {unit: aac_block}, expect: {covered_unit: out_of_scope}}
