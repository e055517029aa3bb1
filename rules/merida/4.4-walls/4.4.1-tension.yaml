# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.1"
element: wall
applies: system == "confined" and given(own_loads)
define:
  V_principal:
    label: {es: Cortante de agrietamiento por esfuerzos principales, en: Cracking shear by principal stresses}
    symbol: V_σ
    unit: force
    equation: "4.14"
    valid:
      - when: unit in ("hollow_concrete_block", "aac_block")
        label: {es: La propuesta no cubre esta pieza, en: The proposal does not cover this unit}
    jump: A pier in tension loses its cracking strength.
    cases:
      - when: P < 0
        value: 0
        note:
          es: El segmento está en tensión. Lectura de Dictamen, como en NTCM 5.4.2, no resiste cortante.
          en: The pier is in tension. In Dictamen's reading, as in NTCM 5.4.2, it carries no shear.
      - value: Omega*A_T*sqrt(1 + P/(Omega*A_T))
common: {L: 200, t: 15, H: 290, v_m: 2}
examples:
  - {given: {own_loads: true, P: -1}, expect: {V_agr: 0}}
  - {given: {own_loads: true, P: 0, P_u: -100}, expect: {V_principal: 6000}}
  - {given: {own_loads: true, P: 18000}, expect: {V_principal: 12000}}
  - {given: {own_loads: true, P: 1, unit: handmade_clay_brick}, expect: {V_principal: out_of_scope}}
