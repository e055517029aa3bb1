# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.1.1"
element: wall
inputs:
  repairs: repairs
check:
  damage_assessed:
    stage: design
    label:
      es: Un muro dañado o reparado solo se evalúa si el edificio se declara existente (building.existing)
      en: A damaged or repaired wall is assessed only if the building is declared as existing (building.existing)
    applies: given(damage) and damage != "none" or given(r_given) or given(repairs)
    require: existing
    otherwise: out_of_scope
examples:
  - {given: {damage: light}, expect: {damage_assessed: out_of_scope}}
  - {given: {r_given: 0.5}, expect: {damage_assessed: out_of_scope}}
  - {given: {technique: injection}, expect: {damage_assessed: out_of_scope}}
  - {given: {damage: light, existing: true}, expect: {damage_assessed: pass}}
  - {given: {damage: none}, expect: {damage_assessed: not_applicable}}
  - expect: {damage_assessed: not_applicable}
