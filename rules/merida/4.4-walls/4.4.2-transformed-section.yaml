# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.2"
element: wall
applies: system == "confined"
define:
  n:
    label: {es: Relación modular, en: Modular ratio}
    value: E_m/E_c
  t_c:
    label: {es: Ancho de castillo que cuenta, en: Width of tie column that counts}
    unit: length
    note:
      es: La tesis usa castillos del espesor del muro. Uno más ancho no suma, y uno más angosto resta.
      en: The thesis has tie columns as thick as the wall. A wider one adds nothing, and a narrower one takes away.
    value: Min(t, b_c)
  L_m:
    label: {es: Longitud de mampostería entre los castillos extremos, en: Length of masonry between the end tie columns}
    unit: length
    cases:
      - {when: not given(openings), value: L - 2*h_c}
      - value: Max(L - 2*h_c - total(openings, L_opening), 0)
        note:
          es: Las aberturas se descuentan de la inercia como si estuvieran junto a los castillos, donde más restan.
          en: Openings are taken out of the inertia as if they lay beside the tie columns, where they cost most.
  A_tc:
    label: {es: Área transformada a concreto, en: Area turned into concrete}
    symbol: A_t,c
    unit: area
    note:
      es: Los castillos intermedios cuentan en el área y no en la inercia, lo que queda del lado seguro.
      en: Inner tie columns count in the area and not in the inertia, which is on the safe side.
    value: (2 + n_i)*h_c*t_c + n*t*(L - (2 + n_i)*h_c)
  S_tc:
    label: {es: Módulo de la sección transformada a concreto, en: Modulus of the section turned into concrete}
    symbol: S_t,c
    unit: section_modulus
    value: (t_c*(L**3 - (L - 2*h_c)**3) + n*t*L_m**3)/(6*L)
common: {L: 200, t: 15, b_c: 15, h_c: 15, E_m: 29507, E_c: 155563}
examples:
  - {expect: {n: 0.18968, A_tc: 933.7, S_tc: 50236}, tolerance: 0.0002, source: Example B.1 of the thesis}
  - {given: {b_c: 20}, expect: {t_c: 15}}
  - given: {n: 0.2, b_c: 12, n_i: 1, openings: [{L_opening: 40}]}
    expect: {L_m: 130, A_tc: 1005, S_tc: 36362.5}
    source: 540 + 3 × 155, and (12 × 3087000 + 3 × 130³)/1200
  - {given: {openings: [{L_opening: 180}]}, expect: {L_m: 0}}
