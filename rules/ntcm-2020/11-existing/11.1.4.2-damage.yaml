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
  r_bending:
    clause: "11.1.5.4"
    label: {es: Fracción remanente del momento resistente, en: Fraction of the flexural strength that remains}
    symbol: r_M
    applies: system in ("confined", "reinforced") and r_damage < 1
    note:
      es: >-
        La norma no da un método. Se reduce todo el diagrama de interacción, cargas y momentos, y se sigue la
        recta hacia la resistencia axial reducida, donde ya no queda momento.
      en: >-
        The norm gives no method. The whole interaction diagram is scaled down, loads and moments alike, and the
        straight line is followed to the reduced axial strength, where no moment is left.
    jump: The resistance factor of 3.1.4 drops at a third of the reduced axial strength.
    cases:
      - {when: P_u >= r_damage*P_R, value: 0}
      - {when: r_damage*P_R/3 < P_u <= P_R/3, value: 0.6/0.8*(r_damage*P_R - P_u)/(P_R - P_u)}
      - {when: P_u >= 0, value: (r_damage*P_R - P_u)/(P_R - P_u)}
      - {when: Abs(P_u) >= r_damage*T_R, value: 0}
      - value: (r_damage*T_R - Abs(P_u))/(T_R - Abs(P_u))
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
    applies: system in ("confined", "reinforced") and r_damage < 1
    require: Abs(V_u) <= r_damage*V_R
  damaged_flexure:
    clause: "11.1.5.4"
    label: {es: Flexión del muro dañado, en: Flexure of the damaged wall}
    applies: system in ("confined", "reinforced") and r_damage < 1
    require: Abs(M_u) <= r_bending*M_R
  damaged_infill_shear:
    clause: "11.1.5.4"
    label: {es: Cortante del muro diafragma dañado, en: Shear of the damaged infill wall}
    applies: system == "infill" and r_damage < 1
    require: V_u_infill <= r_damage*V_R
  damaged_tension:
    clause: "11.1.5.4"
    label: {es: Tensión axial del muro dañado, en: Axial tension of the damaged wall}
    applies: system in ("confined", "reinforced") and r_damage < 1 and P_u < 0
    require: Abs(P_u) <= r_damage*T_R
  damaged_out_of_plane:
    clause: "11.1.5.4"
    label: {es: Flexión fuera del plano del muro dañado, en: Out-of-plane flexure of the damaged wall}
    applies: system in ("confined", "reinforced") and r_damage < 1 and known(bends_out) and bends_out
    require: M_u_across <= r_bending*M_R_out
  damaged_infill_out_of_plane:
    clause: "11.1.5.4"
    label: {es: Flexión fuera del plano del muro diafragma dañado, en: Out-of-plane flexure of the damaged infill wall}
    applies: system == "infill" and r_damage < 1 and bends_out
    require: Abs(M_u_out) <= r_damage*M_R_out
  damaged_bearing:
    clause: "11.1.5.4"
    label: {es: Aplastamiento del muro dañado bajo una carga concentrada, en: Bearing of the damaged wall under a concentrated load}
    applies: r_damage < 1
    require: contact_stress <= r_damage*0.6*f_m
  damaged_end_stress:
    clause: "11.1.5.4"
    label: {es: Compresión en los extremos del muro dañado sobre viga, en: Compression at the ends of the damaged wall on a beam}
    applies: r_damage < 1 and given(beam) and P_u > 0
    require: f_CM <= r_damage*F_R_axial*f_m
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
common: {existing: true, support: interior, P_R: 1000, V_R: 1000, M_R: 1000, P_u: 800, V_u: -800, M_u: 800}
examples:
  - given: {damage: none}
    expect: {r_damage: 1, major_damage: pass, damaged_axial: not_applicable, damaged_shear: not_applicable, damaged_flexure: not_applicable, repair_project: not_applicable}
  - given: {damage: light, r_given: 0.8}
    expect: {damaged_axial: 1, damaged_shear: 1, damaged_flexure: fail, repair_project: manual, major_damage: pass}
  - {given: {r_given: 0.8, P_u: 0}, expect: {r_bending: 0.8, damaged_flexure: 1}}
  - {given: {r_given: 0.8, P_u: 600}, expect: {r_bending: 0.5, damaged_flexure: 1.6}, source: (800 - 600)/(1000 - 600)}
  - {given: {r_given: 0.8, P_R: 1500, P_u: 400}, expect: {r_bending: 0.72727}, source: 800/1100}
  - {given: {r_given: 0.8, P_R: 1500, P_u: 404}, expect: {r_bending: 0.54471}, source: 0.75 × 796/1096}
  - {given: {r_given: 0.8, P_R: 1500, P_u: 500}, expect: {r_bending: 0.525}, source: 0.75 × 700/1000}
  - {given: {r_given: 0.8, P_R: 1500, P_u: 505}, expect: {r_bending: 0.69849}, source: 695/995}
  - {given: {r_given: 0.8, P_u: 900}, expect: {r_bending: 0}}
  - {given: {r_given: 0.8, P_u: -300, T_R: 500}, expect: {r_bending: 0.5}, source: (400 - 300)/(500 - 300)}
  - {given: {r_given: 0.8, P_u: -450, T_R: 500}, expect: {r_bending: 0}}
  - {given: {r_given: 1}, expect: {r_bending: not_applicable}}
  - given: {system: infill, r_given: 0.8, M_u_out: -800, M_R_out: 1000}
    expect: {damaged_infill_out_of_plane: 1, damaged_out_of_plane: not_applicable}
  - {given: {system: infill, r_given: 0.99, M_u_out: 1000, M_R_out: 1000}, expect: {damaged_infill_out_of_plane: 1.0101}}
  - {given: {system: infill, M_u_out: 1000}, expect: {damaged_infill_out_of_plane: not_applicable}}
  - given: {damage: light, r_given: 0.99}
    expect: {damaged_axial: pass, damaged_shear: pass, damaged_flexure: pass}
  - {given: {damage: moderate, r_given: 0.5}, expect: {damaged_shear: 1.6, major_damage: fail}}
  - {given: {damage: light}, expect: {damaged_shear: missing_data}}
  - {expect: {r_damage: 1, major_damage: missing_data}}
  - {given: {existing: false}, expect: {major_damage: not_applicable}}
  - source: A strut at 3 to 4 has a horizontal component of 0.8 × 1250.
    given: {system: infill, H: 300, L: 400, V_u: 0, N_u_strut: 1250, r_given: 0.8}
    expect: {damaged_infill_shear: 1.25, damaged_shear: not_applicable}
  - {given: {system: infill, r_given: 0.8}, expect: {damaged_infill_shear: 1}}
  - {given: {system: infill, r_given: 0.99}, expect: {damaged_infill_shear: pass}}
  - {given: {system: infill}, expect: {damaged_infill_shear: not_applicable}}
  - given: &on_the_limit {r_given: 0.8, M_u_out: -800, M_R_out: 1000, contact_stress: 24, f_m: 50, L_v: 300, f_CM: 24}
    source: 0.8 × 0.6 × 50
    expect: {damaged_bearing: 1, damaged_end_stress: 1, damaged_tension: not_applicable}
  - {given: {<<: *on_the_limit, P_u: 0}, expect: {damaged_out_of_plane: 1}, source: 0.8 × 1000}
  - given: {support: exterior, t: 12, r_given: 0.8, P_u: 600, M_u_out: 800, M_R_out: 2000}
    expect: {damaged_out_of_plane: 2}
    source: 800 + 600 × 12/6, against 0.5 × 2000
  - given: {<<: *on_the_limit, r_given: 0.64}
    expect: {damaged_bearing: 1.25, damaged_end_stress: 1.25}
  - given: {<<: *on_the_limit, r_given: 0.99}
    expect: {damaged_out_of_plane: pass, damaged_bearing: pass, damaged_end_stress: pass}
  - given: {<<: *on_the_limit, r_given: 1}
    expect: {damaged_out_of_plane: not_applicable, damaged_bearing: not_applicable, damaged_end_stress: not_applicable}
  - {given: {<<: *on_the_limit, P_u: 0}, expect: {damaged_end_stress: not_applicable, damaged_tension: not_applicable}}
  - {given: {P_u: -800, T_R: 1000, r_given: 0.8}, expect: {damaged_tension: 1}}
  - {given: {P_u: -1000, T_R: 1000, r_given: 0.99}, expect: {damaged_tension: 1.0101}}
  - {given: {P_u: -1000, T_R: 1000}, expect: {damaged_tension: not_applicable}}
