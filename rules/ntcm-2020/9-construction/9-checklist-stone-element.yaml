# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9"
element: stone_element
check:
  confirm_9_3_1:
    clause: "9.3.1"
    manual: project
  confirm_9_3_2:
    clause: "9.3.2"
    manual: project
  confirm_9_3_3:
    clause: "9.3.3"
    label: {es: 'Plantilla, acomodo y relleno de la piedra', en: 'Bed, laying and packing of the stone'}
    manual: project
