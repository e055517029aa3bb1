# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.6"
element: wall
inputs:
  M_u_out: {field: loads.Mu_out, symbol: "M_u,f"}
  p_wind: wind_pressure
methods:
  along:
    use: section_equilibrium
    with:
      axial: P_n
      length: L
      thickness: A_T/L
      f_m: f_m
      strain_limit: epsilon_u
      end_area: A_s_end
      end_offset: r_end
      inner_area: A_s_inner
      inner_count: n_inner
      f_y: f_y_section
      E_s: E_s
  across:
    use: section_equilibrium
    with:
      axial: P_n
      length: t
      thickness: A_T/t
      f_m: f_m
      strain_limit: epsilon_u
      end_area: A_s_out/2
      end_offset: t/2
      f_y: f_y_section
      E_s: E_s
conditions:
  no_moment_given:
    label:
      es: Ninguna combinación indica el momento fuera del plano
      en: No load case gives the out-of-plane moment
    when: count(loads, given(M_u_out)) == 0
  some_moment_acts:
    label:
      es: Alguna combinación tiene momento fuera del plano
      en: Some load case has an out-of-plane moment
    when: count(loads, given(M_u_out) and M_u_out != 0) > 0
define:
  epsilon_u:
    clause: "3.1.6.e"
    label: {es: Deformación unitaria de falla de la mampostería, en: Strain of the masonry at failure}
    applies: modality in ("confined", "reinforced") and (flexure_method == "general" or known(bends_out))
    value: 0.003
  pushed_across:
    label: {es: El muro necesita un momento fuera del plano, en: The wall needs an out-of-plane moment}
    unit: boolean
    value: >-
      system in ("infill", "non_structural") or parapet or (given(support) and support == "free_top")
      or (given(p_wind) and p_wind > 0) or (given(normal_forces) and normal_forces)
  bends_out:
    label: {es: Se revisa la flexión fuera del plano, en: Out-of-plane flexure is checked}
    unit: boolean
    applies: pushed_across or given(M_u_out)
    note:
      es: Un pretil, o un muro diafragma, no estructural, libre arriba o con viento u otras fuerzas normales a su plano, necesita el momento fuera del plano en al menos un caso de carga.
      en: A parapet, or a wall that is infill, non-structural, free at the top or under wind or other forces across it, needs the out-of-plane moment in at least one load case.
    value: given(M_u_out) or count(loads, given(M_u_out)) == 0
  P_n:
    label: {es: Carga axial nominal que acompaña a la flexión, en: Nominal axial load that acts with the flexure}
    unit: force
    applies: modality in ("confined", "reinforced") and (flexure_method == "general" or known(bends_out))
    cases:
      - when: system in ("confined", "reinforced")
        value: P_u/F_R_flexure
        note:
          es: El factor de resistencia afecta por igual a la carga axial y al momento del diagrama de interacción.
          en: The resistance factor scales both the axial load and the moment of the interaction diagram.
      - {when: given(P_u) and P_u < 0, value: P_u/F_R_out}
      - value: 0
        note:
          es: En un muro que no es de carga no se cuenta con la compresión, que aumentaría el momento resistente.
          en: A wall that bears no load cannot count on compression, which would raise its strength.
  f_y_section:
    label: {es: Fluencia del acero de la sección, en: Yield stress of the section's steel}
    symbol: f_y
    unit: stress
    applies: modality in ("confined", "reinforced") and known(P_n)
    cases:
      - {when: modality == "confined", value: f_y}
      - value: Min(f_y_end, f_yv)
  M_n:
    label: {es: Momento nominal en el plano, en: Nominal in-plane moment}
    unit: moment
    applies: system in ("confined", "reinforced") and flexure_method == "general"
    valid:
      - when: count(openings, large_opening) == 0
        label:
          es: Las secciones no siguen planas junto a una abertura grande; indique la posición de cada abertura en el muro
          en: Sections do not stay plane beside a large opening; give the place of each opening along the wall
    note:
      es: Toda la sección se toma de mampostería, lineal hasta la falla, sin el concreto de los castillos ni el relleno de las celdas.
      en: The whole section is taken as masonry, linear up to failure, without the tie columns' concrete or the cells' grout.
    value: along.moment
  A_s_out:
    label: {es: Acero vertical que cuenta fuera del plano, en: Vertical steel that counts out of plane}
    symbol: A_s,f
    unit: area
    applies: modality in ("confined", "reinforced") and known(bends_out)
    jump: Vertical steel counts only up to a spacing of six thicknesses.
    cases:
      - {when: given(one_tie) and modality == "confined", value: A_s}
      - {when: modality == "confined", value: (2 + n_i)*A_s}
      - {when: s_v <= 6*t, value: 2*A_s_end + n_inner*A_s_inner}
      - value: 0
  F_R_out:
    label: {es: Factor de resistencia fuera del plano, en: Resistance factor out of plane}
    symbol: F_R
    applies: modality in ("confined", "reinforced") and known(bends_out)
    cases:
      - {when: 'system in ("confined", "reinforced")', value: F_R_flexure}
      - {clause: "3.1.4.2", value: 0.8}
  M_n_out:
    label: {es: Momento nominal fuera del plano, en: Nominal out-of-plane moment}
    symbol: M_n,f
    unit: moment
    applies: modality in ("confined", "reinforced") and known(bends_out)
    note:
      es: El muro se flexiona entre sus apoyos superior e inferior, con toda su longitud neta y el acero a medio espesor.
      en: The wall bends between its top and bottom supports, with all its net length and its steel at mid-thickness.
    value: across.moment
  M_R_out:
    label: {es: Momento resistente fuera del plano, en: Design out-of-plane strength}
    symbol: M_R,f
    unit: moment
    applies: known(bends_out)
    valid: &moment_stated
      - when: not pushed_across or no_moment_given or some_moment_acts
        label:
          es: Este muro recibe fuerzas normales a su plano, así que su momento fuera del plano no puede ser cero en todos los casos
          en: This wall takes forces across its plane, so its out-of-plane moment cannot be zero in every case
    jump: The diagram is cut off at the axial strength, which allows for slenderness.
    cases:
      - when: modality not in ("confined", "reinforced")
        out_of_scope:
          es: Este cálculo fuera del plano es solo para mampostería confinada o reforzada interiormente
          en: This out-of-plane strength is only for confined or internally reinforced masonry
      - {when: 'system in ("confined", "reinforced") and P_u >= P_R', value: 0}
      - value: F_R_out*M_n_out
  M_u_across:
    label: {es: Momento fuera del plano con el de la excentricidad de la losa, en: Out-of-plane moment with that of the slab's eccentricity}
    symbol: M_u,fe
    unit: moment
    applies: load_bearing and known(bends_out) and bends_out
    valid: *moment_stated
    jump: With no other moment across the wall, the factor F_E alone stands for the eccentricity.
    cases:
      - {when: M_u_out == 0, value: 0}
      - value: Abs(M_u_out) + Max(P_u, 0)*e_c
        note:
          es: Los dos momentos de 3.2.2.2 se suman. Toda la compresión se toma con la excentricidad de la losa.
          en: The two moments of 3.2.2.2 are added. All the compression is taken at the slab's eccentricity.
check:
  out_of_plane:
    label: {es: Flexocompresión fuera del plano, en: Out-of-plane flexure}
    # 11.2.4 checks an existing unreinforced wall.
    applies: >-
      known(bends_out) and bends_out and load_bearing and not (system == "unreinforced" and existing)
      and (not given(stretches) or given(M_u_out))
    require: M_u_across <= M_R_out
common: {support: interior, L: 300, t: 15, h_c: 15, A_s: 2.84, f_y: 4200, f_m: 40, P_R: 60000, n_end_cells: 2, A_s_cell: 0.71, f_y_end: 4200, end_offset: 20, A_sv: 0.71, s_v: 90, f_yv: 5000}
examples:
  - given: {flexure_method: general, P_u: 0}
    expect: {M_n: 3411481, out_of_plane: not_applicable, M_R_out: not_applicable}
    source: Here and below, the section cut into 4000 fibres
  - {given: {flexure_method: general, P_u: 54000}, expect: {P_n: 90000, M_n: 6837543}}
  - {given: {flexure_method: general, P_u: -8000}, expect: {M_n: 1985636}}
  - {given: {flexure_method: general, P_u: -20000}, expect: {M_n: 0}}
  - {given: {flexure_method: general, P_u: 0, H: 250, L_opening: 100, H_opening: 100}, expect: {M_n: out_of_scope}}
  - {given: {P_u: 0}, expect: {M_n: not_applicable, P_n: not_applicable}}
  - given: {P_u: 8000, M_u_out: -100000}
    expect: {M_n_out: 170479, out_of_plane: 0.73323}
  - {given: {P_u: 48000, M_u_out: 1, n_i: 1}, expect: {A_s_out: 8.52, M_R_out: 151581}}
  - {given: {P_u: 0, M_u_out: 800, M_n_out: 1000}, expect: {out_of_plane: pass}}
  - {given: {P_u: 0, M_u_out: 1, one_tie: true, A_s: 2.84}, expect: {A_s_out: 2.84}}
  - {given: {P_u: 60000, M_u_out: 1}, expect: {M_R_out: 0, out_of_plane: fail}}
  - given: {system: reinforced, P_u: 0, M_u_out: 1}
    expect: {A_s_out: 4.26, f_y_section: 4200, M_R_out: 93124}
  - {given: {system: reinforced, P_u: 0, M_u_out: 1, s_v: 90.4}, expect: {A_s_out: 0, out_of_plane: fail}}
  - given: {system: infill, reinforcement: confined, P_u: 70000, M_u_out: 1}
    expect: {P_n: 0, M_R_out: 117842, out_of_plane: not_applicable}
  - {given: {system: non_structural, reinforcement: confined, P_u: -800}, expect: {P_n: -1000, bends_out: true}}
  - {given: {system: infill, loads: [{V_u: 1}, {M_u_out: 1}]}, expect: {bends_out: false}}
  - {given: {system: unreinforced, M_u_out: 1}, expect: {out_of_plane: out_of_scope}}
  - given: {P_n: 160000, M_u_out: 1}
    expect: {M_n_out: 109640}
    source: The steel yields in compression
  - units: si
    given: {L: 3000, t: 150, A_s: 600, f_y: 412, f_m: 4, P_n: 0, M_u_out: 1}
    expect: {M_n_out: 18052308}
  - {given: {P_u: 0, p_wind: 0.0001}, expect: {out_of_plane: missing_data}}
  - {given: {P_u: 0, p_wind: 0}, expect: {out_of_plane: not_applicable}}
  - {given: {P_u: 0, normal_forces: true}, expect: {out_of_plane: missing_data}}
  - {given: {P_u: 0, normal_forces: false}, expect: {out_of_plane: not_applicable}}
  - {given: {P_u: 0, parapet: true}, expect: {out_of_plane: missing_data}}
  - {given: {P_u: 0, support: free_top}, expect: {out_of_plane: missing_data}}
  - {given: {P_u: 0, p_wind: 0.01, M_u_out: 0}, expect: {out_of_plane: out_of_scope}}
  - {given: {system: infill, reinforcement: confined, M_u_out: 0}, expect: {M_R_out: out_of_scope}}
  - {given: {system: infill, reinforcement: confined}, expect: {M_R_out: 117842, M_u_across: not_applicable}}
  - {given: {P_u: 0, p_wind: 0.01, loads: [{M_u_out: 0}, {M_u_out: -100}]}, expect: {out_of_plane: pass}}
  - {given: {support: exterior, P_u: 8000, M_u_out: 0}, expect: {M_u_across: 0, out_of_plane: pass}}
  - given: {support: exterior, P_u: 8000, M_u_out: -60000, M_n_out: 100000}
    expect: {M_u_across: 80000, out_of_plane: pass}
    source: 60000 + 8000 × 15/6, against 0.8 × 100000
  - given: {support: exterior, b: 9, P_u: 8000, M_u_out: 60000, M_n_out: 100000}
    expect: {out_of_plane: 1.2}
    source: 60000 + 8000 (7.5 - 3) = 96000
  - {given: {support: exterior, P_u: -800, M_u_out: 100}, expect: {M_u_across: 100}}
  - {given: {system: unreinforced, existing: true, M_u_out: 100}, expect: {out_of_plane: not_applicable}}
  - {given: {system: unreinforced, existing: false, support: interior, P_u: 0, M_u_out: 100}, expect: {out_of_plane: out_of_scope}}
  - {given: {system: unreinforced, P_u: 0, p_wind: 0.01, M_u_out: 0}, expect: {M_u_across: out_of_scope}}
