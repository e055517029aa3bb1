# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "7.1"
element: wall
applies: parapet
check:
  parapet_system:
    label: {es: El pretil se captura como muro no estructural, en: The parapet is entered as a non-structural wall}
    note:
      es: >-
        Este inciso y el glosario cuentan los pretiles entre los muros no estructurales. Con otro sistema
        quedarían sin revisar sus holguras y no se pediría su momento fuera del plano.
      en: >-
        This clause and the glossary count parapets among the non-structural walls. Under another system
        their gaps would go unchecked, and their out-of-plane moment would not be asked for.
    require: system == "non_structural"
    otherwise: out_of_scope
  tall_parapet:
    label:
      es: El muro es un pretil, sin viga ni losa encima, aunque mide más de 1 m
      en: The wall is a parapet, with no beam or slab over it, although it is more than 1 m high
    applies: H > 1 m
    note:
      es: El glosario da 1 m como límite aproximado de la altura de un pretil.
      en: The glossary gives 1 m as a rough limit to a parapet's height.
    manual: element
common: {parapet: true, system: non_structural, H: 100}
examples:
  - expect: {parapet_system: pass, tall_parapet: not_applicable}
  - {given: {H: 101}, expect: {tall_parapet: manual}}
  - {given: {system: confined}, expect: {parapet_system: out_of_scope}}
  - {given: {system: confined, parapet: false, H: 250}, expect: {parapet_system: not_applicable, tall_parapet: not_applicable}}
