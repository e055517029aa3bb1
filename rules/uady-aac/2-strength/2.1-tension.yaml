# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: wall
applies: system == "confined" and unit == "aac_block" and given(own_loads)
define:
  V_principal:
    label: {es: Cortante de agrietamiento por esfuerzos principales, en: Cracking shear by principal stresses}
    symbol: V_σ
    unit: force
    jump: A pier in tension loses its cracking strength.
    cases:
      - when: P < 0
        value: 0
        note:
          es: El segmento está en tensión. Lectura de Dictamen, como en NTCM 5.4.2, no resiste cortante.
          en: The pier is in tension. In Dictamen's reading, as in NTCM 5.4.2, it carries no shear.
      - value: f_t*A_T*sqrt(1 + P/(f_t*A_T))
  V_D:
    equation: "2.15"
    label: {es: Resistencia nominal al deslizamiento, en: Nominal sliding strength}
    unit: force
    applies: P_f < 0
    note:
      es: La carga de diseño es de tensión. Lectura de Dictamen, solo cuenta la fricción de la carga sin factorizar, y no la adherencia.
      en: The design load is tension. In Dictamen's reading only the friction of the unfactored load counts, and not the bond.
    jump: A joint in tension loses its bond.
    cases:
      - {when: given(mu), value: "Min(mu, 1.3673)*Max(P, 0)"}
      - value: 1.3673*Max(P, 0)
common: {L: 195, t: 15, H: 240, f_t: 4.65}
examples:
  - {given: {own_loads: true, P: -1}, expect: {V_agr: 0}}
  - {given: {own_loads: true, P: 0, P_u: -100}, expect: {V_principal: 13601}}
  - {given: {own_loads: true, P: 40803.75}, expect: {V_principal: 27202.5}}
  - {given: {own_loads: true, P: 1000, P_f: -1}, expect: {V_D: 1367.3}}
  - {given: {own_loads: true, P: 1000, P_f: -1, mu: 2}, expect: {V_D: 1367.3}}
  - {given: {own_loads: true, P: -1000}, expect: {V_D: 0}}
  - {given: {own_loads: true, P: -1000, mu: 1}, expect: {V_D: 0}}
  - {given: {own_loads: true, P: 0}, expect: {V_D: 5410.7}}
