# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.1.1"
element: project
check:
  rehabilitation_assessed:
    stage: design
    label:
      es: Una rehabilitación solo se revisa si el edificio se declara existente (building.existing)
      en: A rehabilitation is checked only if the building is declared as existing (building.existing)
    applies: given(rehabilitation)
    require: existing
    otherwise: out_of_scope
examples:
  - {given: {seismic_share: 30}, expect: {rehabilitation_assessed: out_of_scope}}
  - {given: {seismic_share: 30, existing: true}, expect: {rehabilitation_assessed: pass}}
  - expect: {rehabilitation_assessed: not_applicable}
