# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11"
element: project
check:
  confirm_11_1_2_a:
    clause: "11.1.2.a"
    applies: existing
    manual: project
  confirm_11_1_2_b:
    clause: "11.1.2.b"
    applies: existing
    manual: project
  confirm_11_1_2_c:
    clause: "11.1.2.c"
    applies: existing
    manual: project
  confirm_11_1_2_d:
    clause: "11.1.2.d"
    applies: existing
    manual: project
  confirm_11_1_3_1:
    clause: "11.1.3.1"
    applies: existing
    manual: project
  confirm_11_1_3_1_a:
    clause: "11.1.3.1.a"
    applies: existing
    manual: project
  confirm_11_1_3_1_b:
    clause: "11.1.3.1.b"
    applies: existing
    manual: project
  confirm_11_1_3_1_c:
    clause: "11.1.3.1.c"
    applies: existing
    manual: project
  confirm_11_1_3_1_d:
    clause: "11.1.3.1.d"
    applies: existing
    manual: project
  confirm_11_1_3_1_e:
    clause: "11.1.3.1.e"
    applies: existing
    manual: project
  confirm_11_1_3_1_f:
    clause: "11.1.3.1.f"
    applies: existing
    manual: project
  confirm_11_1_3_1_g:
    clause: "11.1.3.1.g"
    applies: existing
    manual: project
  confirm_11_1_3_2:
    clause: "11.1.3.2"
    applies: existing
    manual: project
  confirm_11_1_4_1:
    clause: "11.1.4.1"
    applies: existing
    manual: project
  confirm_11_1_5_1:
    clause: "11.1.5.1"
    applies: existing
    manual: project
  confirm_11_1_5_2:
    clause: "11.1.5.2"
    applies: existing
    manual: project
  confirm_11_1_5_3:
    clause: "11.1.5.3"
    applies: existing
    manual: project
  confirm_11_1_5_4:
    clause: "11.1.5.4"
    label:
      es: Si el edificio está inclinado, las fuerzas del análisis incluyen el efecto del desplomo
      en: If the building leans, the forces from the analysis include the effect of its tilt
    applies: existing
    manual: project
  confirm_11_1_5_5:
    clause: "11.1.5.5"
    applies: existing
    manual: project
  confirm_11_2_2:
    clause: "11.2.2"
    applies: existing
    manual: project
  confirm_11_3_1_1:
    clause: "11.3.1.1"
    applies: existing
    manual: project
  confirm_11_3_1_2:
    clause: "11.3.1.2"
    applies: existing
    manual: project
  confirm_11_3_2:
    clause: "11.3.2"
    applies: existing and given(rehabilitation)
    manual: project
  confirm_11_3_3_1:
    clause: "11.3.3.1"
    applies: existing and given(rehabilitation)
    manual: project
  confirm_11_3_4_1:
    clause: "11.3.4.1"
    applies: existing and given(rehabilitation)
    manual: project
  confirm_11_3_4_2:
    clause: "11.3.4.2"
    applies: existing and given(rehabilitation)
    manual: project
  confirm_11_3_4_3:
    clause: "11.3.4.3"
    applies: existing and given(rehabilitation)
    manual: project
  confirm_11_3_4_4:
    clause: "11.3.4.4"
    applies: existing and given(rehabilitation)
    manual: project
  confirm_11_3_5:
    clause: "11.3.5"
    applies: existing and given(rehabilitation)
    manual: project
  confirm_11_3_3_4:
    clause: "11.3.3.4"
    label:
      es: Las barras corroídas se descubren, se limpian y se protegen
      en: Corroded bars are exposed, cleaned and protected
    applies: existing and given(rehabilitation)
    manual: project
examples:
  - given: {existing: true, seismic_share: 30}
    expect: {confirm_11_3_2: manual, confirm_11_3_3_1: manual, confirm_11_3_4_1: manual, confirm_11_3_4_2: manual, confirm_11_3_4_3: manual, confirm_11_3_4_4: manual, confirm_11_3_5: manual, confirm_11_3_3_4: manual}
  - expect: {confirm_11_3_2: not_applicable, confirm_11_3_3_1: not_applicable, confirm_11_3_4_1: not_applicable, confirm_11_3_4_2: not_applicable, confirm_11_3_4_3: not_applicable, confirm_11_3_4_4: not_applicable, confirm_11_3_5: not_applicable, confirm_11_3_3_4: not_applicable}
