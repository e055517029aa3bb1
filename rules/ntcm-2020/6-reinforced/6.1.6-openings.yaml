# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.6"
element: wall
applies: modality == "reinforced"
define:
  large_opening:
    label: {es: La abertura necesita refuerzo, en: The opening needs reinforcement}
    unit: boolean
    note:
      es: Los límites son 600 mm en Tipo I y 400 mm en Tipo II, al revés que en 5.1.3. Cada inciso se aplica como está impreso.
      en: The limits are 600 mm in Type I and 400 mm in Type II, the reverse of 5.1.3. Each clause is applied as printed.
    cases:
      - when: given(L_joined)
        value: L_joined > 600 mm or (L_joined > 400 mm and structure_type == "II")
        note:
          es: Es un criterio de Dictamen. Las aberturas con menos de 10 cm de mampostería entre sí se miden como una sola.
          en: This is Dictamen's reading. Openings with less than 10 cm of masonry between them are measured as one.
      - value: >-
          Max(L_opening, H_opening) > 600 mm
          or (Max(L_opening, H_opening) > 400 mm and structure_type == "II")
check:
  opening_frame:
    label: {es: Refuerzo vertical y horizontal alrededor de la abertura, en: Vertical and horizontal steel around the opening}
    applies: large_opening
    require: framed
  sill_steel_allowed:
    label:
      es: Un muro con refuerzo interior no puede sustituir con barras la dala inferior
      en: An internally reinforced wall may not replace the sill's bond beam with bars
    applies: large_opening and given(sill_steel)
    note:
      es: La sustitución de 5.1.3 es solo para muros con castillos internos.
      en: The substitution in 5.1.3 is only for walls with internal tie columns.
    require: not given(sill_steel)
    otherwise: out_of_scope
common: {system: reinforced, structure_type: II, L_opening: 100, H_opening: 30}
examples:
  - {given: {L_opening: 40, H_opening: 40}, expect: {large_opening: false, opening_frame: not_applicable}}
  - {given: {L_opening: 40.2}, expect: {large_opening: true, opening_frame: missing_data}}
  - {given: {L_opening: 30, H_opening: 40.2, framed: false}, expect: {opening_frame: fail}}
  - {given: {structure_type: I, L_opening: 60, H_opening: 60}, expect: {large_opening: false}}
  - {given: {structure_type: I, L_opening: 60.2, framed: true}, expect: {opening_frame: pass, sill_steel_allowed: not_applicable}}
  - {given: {structure_type: I, L_opening: 30, H_opening: 60.2}, expect: {large_opening: true}}
  - {given: {L_opening: 20, L_joined: 40}, expect: {large_opening: false}}
  - {given: {L_opening: 20, L_joined: 40.2}, expect: {large_opening: true}}
  - {given: {structure_type: I, L_opening: 20, L_joined: 60}, expect: {large_opening: false}}
  - {given: {structure_type: I, L_opening: 20, L_joined: 60.2}, expect: {large_opening: true}}
  - {given: {A_s_sill: 0.71}, expect: {sill_steel_allowed: out_of_scope}}
