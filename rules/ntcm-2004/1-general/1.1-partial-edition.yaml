# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "1.1"
element: wall
check:
  whole_edition:
    label:
      es: Las fuentes no dan el resto de la edición de 2004, como la flexión y el detallado
      en: The sources do not give the rest of the 2004 edition, such as flexure and detailing
    topic: edition
    require: false
    otherwise: out_of_scope
examples:
  - {given: {system: confined}, expect: {whole_edition: out_of_scope}}
