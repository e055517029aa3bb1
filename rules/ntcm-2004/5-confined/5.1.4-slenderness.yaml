# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.1.4"
element: wall
applies: system == "confined"
check:
  slenderness:
    label: {es: Relación altura a espesor, en: Height-to-thickness ratio}
    require: H/t <= 30
examples:
  - {given: {H: 360, t: 12}, expect: {slenderness: 1}}
  - {given: {H: 363, t: 12}, expect: {slenderness: fail}}
