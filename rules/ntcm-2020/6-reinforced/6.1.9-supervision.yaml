# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.9"
element: wall
applies: modality == "reinforced"
check:
  continuous_supervision:
    label:
      es: Una supervisión continua comprueba la colocación del refuerzo y el colado completo de sus celdas
      en: Continuous supervision sees that the steel is in place and its cells are completely filled
    manual: project
examples:
  - {given: {system: reinforced}, expect: {continuous_supervision: manual}}
  - expect: {continuous_supervision: not_applicable}
