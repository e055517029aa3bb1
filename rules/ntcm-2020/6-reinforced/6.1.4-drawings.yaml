# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.4"
element: wall
applies: modality == "reinforced"
check:
  steel_anchorage:
    label: {es: Las barras horizontales y verticales se anclan según 3.3.6, en: The horizontal and vertical bars are anchored as 3.3.6 says}
    manual: project
  butt_joints_listed:
    clause: "6.1.5"
    label:
      es: Todo muro de carga que llega a tope contra otro tiene conectores en el proyecto
      en: Every bearing wall that butts against another has connectors in the project
    applies: system == "reinforced"
    manual: project
  openings_listed:
    clause: "6.1.6"
    label:
      es: El proyecto incluye todas las aberturas de los muros con refuerzo interior
      en: The project lists every opening in the internally reinforced walls
    manual: project
    beside: [L_opening, H_opening]
examples:
  - {given: {system: reinforced}, expect: {steel_anchorage: manual, butt_joints_listed: manual, openings_listed: manual}}
  - {given: {system: infill, reinforcement: reinforced}, expect: {steel_anchorage: manual, butt_joints_listed: not_applicable}}
  - expect: {steel_anchorage: not_applicable}
