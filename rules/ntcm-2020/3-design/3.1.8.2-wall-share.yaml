# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.8.2"
element: wall
define:
  load_bearing:
    label: {es: Es muro de carga, en: Is a bearing wall}
    unit: boolean
    value: system in ("confined", "reinforced", "unreinforced")
  in_storey_shear:
    label: {es: El muro toma cortante de entrepiso, en: The wall takes storey shear}
    symbol: Resiste
    unit: boolean
    note:
      es: No cuentan los pretiles, ni los muros libres arriba donde el piso sujeta a otros, pues el piso no les transmite su fuerza.
      en: Parapets do not count, nor do walls that are free at the top where the floor holds others, as the floor passes them no force.
    value: load_bearing and not parapet and (support != "free_top" or not floor_holds_walls)
  sigma_i:
    label: {es: Esfuerzo normal del entrepiso que cuenta en este muro, en: Normal stress of the storey that counts in this wall}
    unit: stress
    applies: in_storey_shear
    cases:
      - {when: direction == "x", value: "Min(sigma_x, 3.33*v_m)"}
      - value: Min(sigma_y, 3.33*v_m)
  V_R_share:
    equation: "3.1.2"
    label: {es: Aporte del muro al cortante resistente del entrepiso, en: The wall's share of the storey's shear strength}
    symbol: V_Ri,m
    unit: force
    applies: in_storey_shear
    cases:
      - when: system != "unreinforced" and given(horizontal_steel)
        value: F_R_shear*(0.5*v_m + 0.3*sigma_i + eta_I*q_h)*A_T
        note:
          es: El límite de la cuantía resistente ya está dentro de η, y se aplica una sola vez. Las mallas no cuentan.
          en: The cap on the steel is already within η, and is applied once. Mesh does not count.
      - value: F_R_shear*(0.5*v_m + 0.3*sigma_i)*A_T
common: {support: interior, direction: x, t: 12, L: 300, v_m: 3, sigma_x: 4, sigma_y: 2}
examples:
  - {expect: {sigma_i: 4, V_R_share: 6804}, source: 0.7 (1.5 + 1.2) 3600}
  - {given: {direction: y}, expect: {V_R_share: 5292}}
  - {given: {sigma_x: 12}, expect: {sigma_i: 9.99}}
  - {given: {direction: y, sigma_y: 12}, expect: {sigma_i: 9.99}}
  - given: {A_sh: 0.3, s_h: 30, f_yh: 6000, f_an: 1, f_m: 100}
    expect: {V_R_share: 14127.75}
    source: 0.7 (2.7 + 0.775 × 0.75 × 5) 3600
  - given: {A_sh: 0.3, s_h: 30, f_yh: 6000, f_an: 0.6, f_m: 50}
    expect: {V_R_share: 10400.67}
    source: The steel is capped at 3, so 0.7 (2.7 + 0.865 × 0.55 × 3) 3600
  - given: {system: reinforced, A_sh: 0.3, s_h: 30, f_yh: 6000, f_an: 0.6, f_nm: 0.8, f_m: 50}
    expect: {V_R_share: 11350.08}
    source: The steel is capped at 4, so 0.7 (2.7 + 0.82 × 0.55 × 4) 3600
  - {given: {system: unreinforced, A_sh: 0.3}, expect: {V_R_share: 3888}}
  - {given: {system: infill}, expect: {load_bearing: false, sigma_i: not_applicable, V_R_share: not_applicable}}
  - {given: {parapet: true}, expect: {in_storey_shear: false, V_R_share: not_applicable}}
  - {given: {support: free_top, floor_holds_walls: true}, expect: {in_storey_shear: false}}
  - {given: {support: free_top, floor_holds_walls: false}, expect: {V_R_share: 6804}}
