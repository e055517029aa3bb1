# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.2.1"
element: wall
applies: existing and load_bearing
define:
  as_plain:
    label: {es: Se evalúa como mampostería simple, en: It is assessed as unreinforced masonry}
    unit: boolean
    value: system == "unreinforced" or system == "confined" and not meets("5.1") or system == "reinforced" and not meets("6.1")
check:
  plain_thickness:
    label:
      es: Espesor de un muro estructural sin refuerzo
      en: Thickness of an unreinforced structural wall
    applies: system == "unreinforced"
    topic: thickness
    require: t >= 100 mm
common: {existing: true}
examples:
  - {given: {system: unreinforced, t: 10}, expect: {as_plain: true, plain_thickness: 1}}
  - {given: {system: unreinforced, t: 8}, expect: {plain_thickness: 1.25}}
  - {given: {t: 12, H: 400}, expect: {as_plain: true, plain_thickness: not_applicable}}
  - {given: {t: 12, H: 250}, expect: {as_plain: missing_data}}
  - {given: {system: reinforced, t: 12, H: 400}, expect: {as_plain: true}}
