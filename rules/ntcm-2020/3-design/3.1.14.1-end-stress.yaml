# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.14.1"
element: wall
applies: system != "non_structural" and given(beam)
inputs:
  L_segment_max: {field: derived.longest_segment, symbol: "L_s,max"}
conditions:
  long_in_model:
    label:
      es: El muro es más largo de lo que admiten las ecuaciones, y su carga sale de la planta
      en: The wall is longer than the equations allow, and its load comes from the plan
    when: given(L_segment) and H/L_on_beam < 0.6
define:
  c_max:
    label: {es: Mayor distancia posible al centro de la viga, en: Greatest possible distance to the beam's centre}
    unit: length
    applies: a_v < 1
    value: (L_v - L_on_beam)/2
  k_c:
    equation: "3.1.8"
    label: {es: Ajuste por la posición del muro en la viga, en: Adjustment for the wall's place on the beam}
    applies: a_v < 1
    value: interpolate(c_v/c_max, (0, 0.7), (0.5, 1.0), (1, 0.5))
  f_i:
    equation: "3.1.10"
    label: {es: Corrección de la inercia de la viga, en: Correction to the beam's inertia}
    applies: P_on_beam > 0
    value: W_p/(W_p + 5*w_u)
  K_v:
    equation: "3.1.9"
    label: {es: Relación de rigideces entre el muro y la viga, en: Stiffness ratio of the wall to the beam}
    symbol: K
    applies: P_on_beam > 0
    note:
      es: La ecuación imprime E_c y f_l, que son E_f y f_i de la notación. Se usa E_m de corta duración, que da el mayor esfuerzo.
      en: The equation prints E_c and f_l, which are the notation's E_f and f_i. The short-term E_m is used, which gives the greater stress.
    value: (E_m*t*L_v**3/(E_v*I_v*f_i))**(1/4)
  F_CE_full:
    equation: "3.1.6"
    label: {es: Concentración en un muro que cubre todo el claro, en: Concentration in a wall over the whole span}
    symbol: F_CE,1
    applies: P_on_beam > 0
    value: 1.6*K_v - 3.9
  F_CE_part:
    equation: "3.1.7"
    label: {es: Concentración en un muro más corto que el claro, en: Concentration in a wall shorter than the span}
    symbol: F_CE,2
    applies: P_on_beam > 0 and a_v < 1
    value: (3.2*K_v - 7.8)*k_c
  F_CE:
    label: {es: Factor de concentración de esfuerzos, en: Stress concentration factor}
    applies: P_on_beam > 0
    note:
      es: Con una viga muy rígida las ecuaciones dan menos de 1, o un valor negativo. El esfuerzo máximo no se toma menor que el promedio.
      en: On a very stiff beam the equations give less than 1, or a negative value. The peak stress is not taken below the mean.
    valid:
      - when: H/L_on_beam >= 0.6 or long_in_model
        label:
          es: Un muro tan largo requiere un análisis de su interacción con la viga y del esfuerzo rasante
          en: So long a wall needs an analysis of its interaction with the beam, and of the shear between them
    cases:
      - {when: a_v < 1, value: "Max(interpolate(a_v, (0.9, F_CE_part), (1, F_CE_full)), 1)"}
      - value: Max(F_CE_full, 1)
  f_CM:
    equation: "3.1.5"
    label: {es: Esfuerzo de compresión en los extremos del muro, en: Compressive stress at the ends of the wall}
    unit: stress
    applies: P_on_beam > 0
    value: F_CE*P_on_beam/A_on_beam
check:
  beam_end_stress:
    equation: "3.1.4"
    label: {es: Compresión en los extremos del muro sobre viga, en: Compression at the ends of a wall on a beam}
    applies: P_on_beam > 0 and not long_in_model
    valid:
      - when: not given(openings) or meets("3.1.14.4")
        label:
          es: Los esfuerzos se revisan por separado a cada lado de la abertura
          en: The stresses are checked apart on each side of the opening
    require: f_CM <= F_R_axial*f_m
  long_wall_end_stress:
    label:
      es: Un muro largo sobre viga cuya compresión en los extremos, estimada como la de uno corto, no excede la resistente
      en: A long wall on a beam whose compression at the ends, estimated as a short one's, is within its strength
    note:
      es: Es un criterio de Dictamen. La norma no da ecuaciones para estos muros, así que excederlo no es una falla, pero detiene el dictamen hasta revisar el análisis de interacción.
      en: This is Dictamen's reading. The norm has no equations for these walls, so to exceed it is no failure, but holds back the verdict until the analysis of interaction is reviewed.
    applies: P_on_beam > 0 and long_in_model
    require: f_CM <= F_R_axial*f_m
    otherwise: out_of_scope
  beam_interaction:
    label:
      es: La memoria analiza la interacción de cada muro largo con su viga, y el esfuerzo rasante entre ambos
      en: The calculations analyse how each long wall interacts with its beam, and the shear between them
    applies: given(L_segment_max) and H/L_segment_max < 0.6
    manual: project
common: {L: 400, L_v: 400, H: 250, t: 15, E_m: 40000, E_v: 200000, I_v: 750000, w_u: 0, P_u: 36000, f_m: 25}
examples:
  - expect: {f_i: 1, K_v: 4, F_CE: 2.5, f_CM: 15, beam_end_stress: pass, c_max: not_applicable, k_c: not_applicable, F_CE_part: not_applicable}
    source: K = 256^(1/4)
  - {given: {f_m: 20}, expect: {beam_end_stress: 1.25}}
  - {given: {w_u: 90}, expect: {f_i: 0.5, K_v: 4.75683, F_CE: 3.71093}}
  - {given: {L: 200, c_v: 0}, expect: {c_max: 100, k_c: 0.7, F_CE: 3.5}}
  - {given: {L: 200, c_v: 25}, expect: {k_c: 0.85}}
  - {given: {L: 200, c_v: 50}, expect: {k_c: 1, F_CE: 5, f_CM: 60}}
  - {given: {L: 200, c_v: 75}, expect: {k_c: 0.75}}
  - {given: {L: 200, c_v: 100}, expect: {k_c: 0.5, F_CE: 2.5}}
  - {given: {L: 360, c_v: 10}, expect: {F_CE: 5}}
  - {given: {L: 380, c_v: 5}, expect: {F_CE: 3.75}}
  - {given: {L: 398, c_v: 0.5}, expect: {F_CE: 2.625}}
  - {given: {L: 200}, expect: {beam_end_stress: missing_data}}
  - {given: {I_v: 12000000}, expect: {K_v: 2, F_CE: 1}}
  - {given: {I_v: 12000000, L: 200, c_v: 0}, expect: {F_CE: 1}}
  - {given: {H: 240}, expect: {beam_end_stress: pass}}
  - {given: {H: 239}, expect: {beam_end_stress: out_of_scope}}
  - given: {H: 239, L_segment: 400, L_segment_max: 400}
    expect: {beam_end_stress: not_applicable, long_wall_end_stress: pass, beam_interaction: manual}
  - {given: {H: 239, L_segment: 400, f_m: 24.9}, expect: {long_wall_end_stress: out_of_scope}}
  - given: {H: 240, L_segment: 400, L_segment_max: 400}
    expect: {beam_end_stress: pass, long_wall_end_stress: not_applicable, beam_interaction: not_applicable}
  - {given: {H: 239, L_segment: 400, P_u: 0}, expect: {long_wall_end_stress: not_applicable}}
  - {given: {H: 239, L_segment: 200, L_segment_max: 400, c_v: 0}, expect: {beam_interaction: manual}}
  - {given: {L: 900, L_segment: 200, A_segment: 3000, P_segment: 18000, c_v: 100}, expect: {f_CM: 15}}
  - {given: {L_opening: 100, H_opening: 100}, expect: {beam_end_stress: out_of_scope}}
  - {given: {L_opening: 40, H_opening: 40}, expect: {beam_end_stress: 1.1111}}
  - given: {P_u: 0, L: 200, c_v: 0}
    expect:
      beam_end_stress: not_applicable
      f_i: not_applicable
      K_v: not_applicable
      F_CE_full: not_applicable
      F_CE_part: not_applicable
      F_CE: not_applicable
      f_CM: not_applicable
  - {given: {system: non_structural}, expect: {beam_end_stress: not_applicable}}
