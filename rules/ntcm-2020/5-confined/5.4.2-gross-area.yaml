# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.2"
element: wall
define:
  A_T:
    label: {es: "Área bruta de la sección, con los castillos", en: "Gross area of the section, tie columns included"}
    unit: area
    value: L*t
examples:
  - {given: {L: 200, t: 15}, expect: {A_T: 3000}}
