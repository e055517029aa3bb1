# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4"
element: wall
applies: system == "confined"
inputs:
  n_piers: derived.piers
  panels: derived.panels
  L_panel: {field: derived.panels.length, symbol: L_p}
  set_aside: {field: derived.set_aside, default: false}
constants:
  squattest: 0.71
  slenderest: 2.64
define:
  counts_as_panel:
    label: {es: El segmento toma cortante, en: The pier takes shear}
    symbol: Resiste
    unit: boolean
    note:
      es: Lectura de Dictamen. Un segmento más esbelto que los ensayados no toma cortante, y los demás lo toman todo.
      en: Dictamen's reading. A pier more slender than those tested takes no shear, and the others take it all.
    value: H/L <= slenderest
  L_tested:
    label: {es: Longitud del panel que cuenta, en: Length of the panel that counts}
    symbol: L_p,c
    unit: length
    applies: given(panels) and H/L < squattest
    note:
      es: >-
        Lectura de Dictamen. Un panel entre castillos más esbelto que los ensayados no resiste, y de uno más largo
        cuenta solo la mayor longitud ensayada.
      en: >-
        Dictamen's reading. A panel between tie columns that is more slender than those tested carries nothing, and of a longer one
        only the greatest tested length counts.
    jump: A panel outside the tested range is left out.
    cases:
      - {when: H/L_panel > slenderest, value: 0}
      - value: Min(L_panel, H/squattest)
check:
  piers_as_panels:
    label:
      es: Se acepta la lectura de Dictamen de que cada segmento entre aberturas es un panel de la propuesta
      en: Dictamen's reading is accepted, that each pier between openings is one of the proposal's panels
    applies: given(n_piers)
    manual: project
  slender_piers_set_aside:
    label:
      es: Se acepta la lectura de Dictamen de que un segmento más esbelto que los ensayados solo toma carga axial, y los demás todo el cortante
      en: Dictamen's reading is accepted, that a pier more slender than those tested takes axial load alone, and the others all the shear
    applies: set_aside and given(P_u)
    manual: project
  tie_column_tension:
    clause: "4.4.4"
    topic: axial_tension
    label: {es: Tensión en los castillos, en: Tension in the tie columns}
    note:
      es: La propuesta no da resistencia a tensión. Lectura de Dictamen, como en NTCM 5.3.2.2, la toma solo el acero de los castillos.
      en: The proposal gives no strength in tension. In Dictamen's reading, as in NTCM 5.3.2.2, the tie columns' steel alone takes it.
    applies: given(own_loads) and P_u < 0
    unit: force
    require: Abs(P_u) <= F_R_flexure*A_s_total*f_y
common: {H: 264, L: 600}
examples:
  - {given: {L: 100}, expect: {counts_as_panel: true, piers_as_panels: not_applicable, slender_piers_set_aside: not_applicable}}
  - {given: {L: 99.5, n_piers: 2, set_aside: true, P_u: 1}, expect: {counts_as_panel: false, piers_as_panels: manual, slender_piers_set_aside: manual}}
  - {given: {L_panel: 100}, expect: {L_tested: 100}}
  - {given: {L_panel: 99.5}, expect: {L_tested: 0}}
  - {given: {L_panel: 400}, expect: {L_tested: 371.83}}
  - {given: {L_panel: 200, H: 284, L: 400}, expect: {L_tested: not_applicable}}
  - {given: {L_panel: 200, H: 283, L: 400}, expect: {L_tested: 200}}
  - {given: {own_loads: true, P_u: -8000, F_R_flexure: 0.8, A_s_total: 2.5, f_y: 4000}, expect: {tie_column_tension: 1}}
  - {given: {own_loads: true, P_u: 0}, expect: {tie_column_tension: not_applicable}}
  - {given: {P_u: -8000}, expect: {tie_column_tension: not_applicable}}
