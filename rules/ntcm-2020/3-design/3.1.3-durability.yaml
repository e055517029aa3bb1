# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.3"
element: project
inputs:
  design_life: {field: building.design_life, symbol: T_vida}
  exposure: building.exposure
check:
  design_life:
    label: {es: Vida útil en años, en: Design life in years}
    require: design_life >= 50
  aggressive_exposure:
    label:
      es: Los elementos con exposición más agresiva que A1 y A2 cumplen los criterios de durabilidad de las NTC de concreto
      en: Members with an exposure harsher than A1 and A2 meet the durability criteria of the concrete norm
    applies: exposure == "aggressive"
    manual: project
examples:
  - {given: {design_life: 50, exposure: A1}, expect: {design_life: pass, aggressive_exposure: not_applicable}}
  - {given: {design_life: 40, exposure: aggressive}, expect: {design_life: 1.25, aggressive_exposure: manual}}
  - expect: {design_life: missing_data, aggressive_exposure: manual}
