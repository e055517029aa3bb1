# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.8.5"
element: project
inputs:
  takes_usual_values: office.usual_values
check:
  usual_values:
    label:
      es: Los materiales, castillos, alturas y cargas usuales de la oficina son los de los planos y el sitio de esta obra
      en: The office's usual materials, ties, heights and loads are those of this building's drawings and site
    applies: given(takes_usual_values) and takes_usual_values
    manual: project
examples:
  - {given: {takes_usual_values: true}, expect: {usual_values: manual}}
  - {given: {takes_usual_values: false}, expect: {usual_values: not_applicable}}
  - {given: {}, expect: {usual_values: not_applicable}}
