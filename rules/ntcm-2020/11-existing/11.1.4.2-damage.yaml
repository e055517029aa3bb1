# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.1.4.2"
element: wall
applies: existing and system != "non_structural"
inputs:
  damage: damage
  r_given: {field: remaining_capacity, symbol: r_e}
define:
  r_damage:
    clause: "11.1.5.4"
    label: {es: Fracción remanente de la resistencia, en: Fraction of the strength that remains}
    symbol: r
    cases:
      - when: given(r_given) or given(damage) and damage not in ("none", "insignificant")
        value: r_given
      - {value: 1}
    note:
      es: La norma no fija la reducción por daño; es un dato de la evaluación.
      en: The norm sets no reduction for damage, so it is an input from the assessment.
check:
  damaged_axial:
    clause: "11.1.5.4"
    label: {es: Carga axial del muro dañado, en: Axial load of the damaged wall}
    applies: system in ("confined", "reinforced") and r_damage < 1
    unit: force
    require: P_u <= r_damage*P_R
  damaged_shear:
    clause: "11.1.5.4"
    label: {es: Cortante del muro dañado, en: Shear of the damaged wall}
    applies: system != "unreinforced" and r_damage < 1
    require: Abs(V_u) <= r_damage*V_R
  damaged_flexure:
    clause: "11.1.5.4"
    label: {es: Flexión del muro dañado, en: Flexure of the damaged wall}
    applies: system in ("confined", "reinforced") and r_damage < 1
    require: Abs(M_u) <= r_damage*M_R
  repair_project:
    clause: "11.1.6.1"
    applies: damage in ("insignificant", "light")
    manual: element
  major_damage:
    clause: "11.1.6.2"
    label:
      es: Sin daño que obligue a rehabilitar toda la estructura
      en: No damage that calls for rehabilitating the whole structure
    require: damage in ("none", "insignificant", "light")
    note:
      es: Cualquier otra revisión que no se cumpla obliga igualmente a un proyecto de rehabilitación.
      en: Any other check that fails calls for a rehabilitation project too.
common: {existing: true, P_R: 1000, V_R: 1000, M_R: 1000, P_u: 800, V_u: -800, M_u: 800}
examples:
  - given: {damage: none}
    expect: {r_damage: 1, major_damage: pass, damaged_axial: not_applicable, damaged_shear: not_applicable, damaged_flexure: not_applicable, repair_project: not_applicable}
  - given: {damage: light, r_given: 0.8}
    expect: {damaged_axial: 1, damaged_shear: 1, damaged_flexure: 1, repair_project: manual, major_damage: pass}
  - given: {damage: light, r_given: 0.99}
    expect: {damaged_axial: pass, damaged_shear: pass, damaged_flexure: pass}
  - {given: {damage: moderate, r_given: 0.5}, expect: {damaged_shear: 1.6, major_damage: fail}}
  - {given: {damage: light}, expect: {damaged_shear: missing_data}}
  - {expect: {r_damage: 1, major_damage: missing_data}}
  - {given: {existing: false}, expect: {major_damage: not_applicable}}
