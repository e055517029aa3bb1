# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4"
element: wall
methods:
  light_section:
    use: section_equilibrium
    with:
      axial: 0
      length: t
      thickness: A_T/t
      f_m: f_m
      strain_limit: 0.003
      end_area: (2 + n_i)*A_s/2
      end_offset: t/2
      f_y: f_y
      E_s: 2000000 kgf/cm2
conditions:
  no_moment_given:
    label: {es: Ninguna combinación indica el momento fuera del plano, en: No load case gives the out-of-plane moment}
    when: count(loads, given(M_u_out)) == 0
  some_moment_acts:
    label: {es: Alguna combinación tiene momento fuera del plano, en: Some load case has an out-of-plane moment}
    when: count(loads, given(M_u_out) and M_u_out != 0) > 0
define:
  load_bearing:
    label: {es: Es muro de carga, en: Is a bearing wall}
    unit: boolean
    value: system == "confined"
  bends_out:
    label: {es: Se revisa la flexión fuera del plano, en: Out-of-plane flexure is checked}
    unit: boolean
    applies: system == "non_structural"
    value: given(M_u_out) or count(loads, given(M_u_out)) == 0
  M_R_out:
    label: {es: Momento resistente fuera del plano, en: Design out-of-plane strength}
    symbol: M_R,f
    unit: moment
    applies: system == "non_structural" and modality == "confined" and (given(M_u_out) or not given(stretches))
    note:
      es: La propuesta no lo da. Es el de NTCM 3.1.6, sin carga axial y con el factor de NTCM 3.1.4.2.
      en: The proposal gives none. It is that of NTCM 3.1.6, with no axial load and with the factor of NTCM 3.1.4.2.
    valid:
      - when: no_moment_given or some_moment_acts
        label:
          es: Este muro recibe fuerzas normales a su plano, así que su momento fuera del plano no puede ser cero en todos los casos
          en: This wall takes forces across its plane, so its out-of-plane moment cannot be zero in every case
    value: 0.8*M_n_out
  M_n_out:
    label: {es: Momento nominal fuera del plano, en: Nominal out-of-plane moment}
    symbol: M_n,f
    unit: moment
    applies: system == "non_structural" and modality == "confined" and (given(M_u_out) or not given(stretches))
    value: light_section.moment
check:
  non_structural_borrowed:
    label:
      es: Se acepta la lectura de Dictamen de revisar pretiles, bardas y muros divisorios con el capítulo 7 de las NTCM
      en: Dictamen's reading is accepted, that parapets, garden walls and partitions are checked by chapter 7 of the NTCM
    applies: system == "non_structural"
    manual: project
  across_borrowed:
    label:
      es: Se acepta la lectura de Dictamen de revisar con NTCM 3.1.6 el viento en muros con aberturas, el sismo normal al plano y los volados
      en: Dictamen's reading is accepted, that wind on walls with openings, earthquake across the plane and overhangs are checked by NTCM 3.1.6
    applies: system == "confined" and given(stretches)
    manual: project
common: {system: non_structural, reinforcement: confined, L: 300, t: 15, A_s: 2.84, f_y: 4200, f_m: 40}
examples:
  - given: {M_u_out: 100}
    expect: {M_R_out: 117842, bends_out: true, load_bearing: false, non_structural_borrowed: manual, across_borrowed: not_applicable}
    source: Here and below, the neutral axis is found by bisection
  - {given: {L: 100, A_s: 5.08}, expect: {M_n_out: 67558.6}, tolerance: 0.000003, source: The steel does not yield}
  - {given: {M_u_out: 0}, expect: {M_R_out: out_of_scope}}
  - {given: {loads: [{M_u_out: 0}, {M_u_out: 5}]}, expect: {M_R_out: 117842}}
  - {given: {loads: [{V_u: 1}, {M_u_out: 1}]}, expect: {bends_out: false}}
  - {given: {V_u: 1}, expect: {bends_out: true}}
  - given: {system: confined, p_u: 0.01}
    expect: {load_bearing: true, non_structural_borrowed: not_applicable, across_borrowed: manual}
