# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "1.4"
element: wall
applies: of_masonry
check:
  covered_unit:
    label:
      es: Pieza cubierta por la norma; otra requiere el apéndice A
      en: A unit that the norm covers; any other needs appendix A
    topic: scope
    require: unit != "aac_block"
    otherwise: out_of_scope
  covered_construction:
    label:
      es: El refuerzo y la forma de construir los muros son los que cubre la norma, o se evaluaron con el apéndice A
      en: The walls are reinforced and built in ways that the norm covers, or that were assessed under appendix A
    manual: project
examples:
  - {given: {unit: hollow_concrete_block}, expect: {covered_unit: pass, covered_construction: manual}}
  - {given: {unit: aac_block}, expect: {covered_unit: out_of_scope}}
  - {given: {of_masonry: false}, expect: {covered_unit: not_applicable}}
