# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: wall
define:
  f_m:
    label: {es: Resistencia a compresión de la mampostería, en: Compressive strength of the masonry}
    symbol: "f'_m"
    unit: stress
    note:
      es: La tesis ensayó cubos y no pilas, y la resistencia de un cubo no es la de la mampostería. Se requiere un valor ensayado.
      en: The thesis tested cubes and no prisms, and a cube's strength is not the masonry's. A tested value is needed.
    value: f_m_test
examples:
  - {given: {fm_declared: 30}, expect: {f_m: 30}}
  - {given: {f_p: 53.88}, expect: {f_m: missing_data}}
