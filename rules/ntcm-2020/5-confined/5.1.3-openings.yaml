# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.1.3"
element: wall
applies: system == "confined" or (system in ("infill", "non_structural") and reinforcement == "confined")
inputs:
  reinforcement: reinforcement
  internal: {field: tie_column.internal, default: false}
  L_opening: {field: openings.width, symbol: L_a}
  H_opening: {field: openings.height, symbol: H_a}
  L_joined: {field: openings.derived.joined_size, symbol: "L_a,u"}
  framed: openings.framed
  sill_steel: openings.sill_steel
  A_s_sill: {field: openings.sill_steel.bars.area, symbol: "A_s,a"}
  f_y_sill: {field: openings.sill_steel.fy, symbol: "f_y,a"}
constants:
  sill_tension: {si: 29 kN, mks: 2950 kgf}
define:
  large_opening:
    label: {es: La abertura necesita refuerzo, en: The opening needs reinforcement}
    unit: boolean
    note:
      es: Los límites son 400 mm en Tipo I y 600 mm en Tipo II, al revés que en 6.1.6. Cada inciso se aplica como está impreso.
      en: The limits are 400 mm in Type I and 600 mm in Type II, the reverse of 6.1.6. Each clause is applied as printed.
    cases:
      - when: given(L_joined)
        value: L_joined > 600 mm or (L_joined > 400 mm and structure_type == "I")
        note:
          es: Es un criterio de Dictamen. Las aberturas con menos de 10 cm de mampostería entre sí se miden como una sola.
          en: This is Dictamen's reading. Openings with less than 10 cm of masonry between them are measured as one.
      - value: >-
          Max(L_opening, H_opening) > 600 mm or H_opening >= H
          or (Max(L_opening, H_opening) > 400 mm and structure_type == "I")
check:
  opening_frame:
    label: {es: Castillos y dalas alrededor de la abertura, en: Tie columns and bond beams around the opening}
    applies: large_opening
    require: framed
  sill_steel_allowed:
    label:
      es: Solo un muro con castillos internos puede sustituir con barras la dala inferior
      en: Only a wall with internal tie columns may replace the sill's bond beam with bars
    applies: large_opening and given(sill_steel)
    require: internal
  sill_steel_strength:
    label: {es: Tensión de fluencia de las barras bajo la abertura, en: Yield tension of the bars under the opening}
    applies: large_opening and given(sill_steel)
    note:
      es: El párrafo aparece tras un comentario, pero está redactado como requisito y así se aplica.
      en: The paragraph follows a commentary, but it is worded as a requirement and is applied as one.
    unit: force
    require: A_s_sill*f_y_sill >= sill_tension
common: {structure_type: I, H: 250, L_opening: 100, H_opening: 30}
examples:
  - {given: {L_opening: 40, H_opening: 40}, expect: {large_opening: false, opening_frame: not_applicable}}
  - {given: {L_opening: 40.2}, expect: {large_opening: true, opening_frame: missing_data}}
  - {given: {L_opening: 30, H_opening: 40.2, framed: false}, expect: {opening_frame: fail}}
  - {given: {structure_type: II, L_opening: 60, H_opening: 60}, expect: {large_opening: false}}
  - {given: {structure_type: II, L_opening: 60.2}, expect: {large_opening: true}}
  - {given: {structure_type: II, L_opening: 30, H_opening: 60.2}, expect: {large_opening: true}}
  - {given: {L_opening: 20, L_joined: 40}, expect: {large_opening: false}}
  - {given: {L_opening: 20, L_joined: 40.2}, expect: {large_opening: true}}
  - {given: {structure_type: II, L_opening: 20, L_joined: 60}, expect: {large_opening: false}}
  - {given: {structure_type: II, L_opening: 20, L_joined: 60.2}, expect: {large_opening: true}}
  - {given: {L_opening: 30, H: 30}, expect: {large_opening: true}}
  - {given: {framed: true}, expect: {opening_frame: pass, sill_steel_allowed: not_applicable, sill_steel_strength: not_applicable}}
  - {given: {internal: true, A_s_sill: 0.59, f_y_sill: 5000}, expect: {sill_steel_allowed: pass, sill_steel_strength: pass}}
  - {given: {A_s_sill: 0.49, f_y_sill: 4200}, expect: {sill_steel_allowed: fail, sill_steel_strength: 1.4334}}
  - {units: si, given: {H: 2500, L_opening: 1000, A_s_sill: 71, f_y_sill: 412}, expect: {sill_steel_strength: 0.99139}}
  - {given: {system: infill, reinforcement: confined}, expect: {large_opening: true}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {large_opening: true}}
  - {given: {system: infill, reinforcement: reinforced}, expect: {opening_frame: not_applicable}}
