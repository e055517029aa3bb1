# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.2.3.1"
element: wall
applies: given(pier_number)
inputs:
  pier_number: {field: derived.pier, symbol: i}
define:
  L_pier_min:
    label: {es: Longitud mínima de un segmento que resiste fuerzas laterales, en: Least length of a pier that resists lateral forces}
    symbol: L_min
    unit: length
    note:
      es: >-
        Lectura de Dictamen. Un segmento más corto apenas deja mampostería entre sus castillos, y uno más esbelto es una columna.
        Se revisa solo por carga axial, y los demás toman todo el cortante.
      en: >-
        Dictamen's reading. A shorter pier leaves hardly any masonry between its tie columns, and a more slender one is a column.
        It is checked for axial load alone, and the others take all the shear.
    value: Max(40 cm, H/7)
  L_brace_min:
    clause: "3.2.2.4"
    label: {es: Longitud mínima de un muro que restringe a otro transversal, en: Least length of a wall that restrains another across it}
    symbol: L_r,min
    unit: length
    note: {es: La da el comentario., en: The commentary gives it.}
    value: 6*t
examples:
  - {given: {pier_number: 1, t: 12}, expect: {L_brace_min: 72}}
  - {given: {pier_number: 1, H: 250}, expect: {L_pier_min: 40}}
  - {given: {pier_number: 1, H: 350}, expect: {L_pier_min: 50}}
  - {given: {H: 250}, expect: {L_pier_min: not_applicable}}
