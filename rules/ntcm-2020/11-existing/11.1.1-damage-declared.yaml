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
    applies: given(damage) and damage != "none" or given(r_given) and r_given < 1 or given(repairs)
    require: existing
    otherwise: out_of_scope
  sound_partition:
    clause: "11.1.5.4"
    label:
      es: Muro no estructural sin daño, pues no se calcula la resistencia de uno dañado
      en: An undamaged non-structural wall, as the strength of a damaged one is not computed
    applies: existing and system == "non_structural" and (given(damage) or given(r_given))
    require: (not given(damage) or damage in ("none", "insignificant")) and (not given(r_given) or r_given == 1)
    otherwise: out_of_scope
examples:
  - {given: {r_given: 1}, expect: {damage_assessed: not_applicable}}
  - {given: {r_given: 0.99}, expect: {damage_assessed: out_of_scope}}
  - {given: {existing: true, system: non_structural, damage: insignificant, r_given: 1}, expect: {sound_partition: pass}}
  - {given: {existing: true, system: non_structural, damage: light}, expect: {sound_partition: out_of_scope}}
  - {given: {existing: true, system: non_structural, r_given: 0.99}, expect: {sound_partition: out_of_scope}}
  - {given: {existing: true, damage: light}, expect: {sound_partition: not_applicable}}
  - {given: {damage: light}, expect: {damage_assessed: out_of_scope}}
  - {given: {r_given: 0.5}, expect: {damage_assessed: out_of_scope}}
  - {given: {technique: injection}, expect: {damage_assessed: out_of_scope}}
  - {given: {damage: light, existing: true}, expect: {damage_assessed: pass}}
  - {given: {damage: none}, expect: {damage_assessed: not_applicable}}
  - expect: {damage_assessed: not_applicable}
