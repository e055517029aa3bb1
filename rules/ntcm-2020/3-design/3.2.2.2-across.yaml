# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.2.2.2.a"
element: wall
applies: given(stretches)
inputs:
  stretches: derived.across
  top: {field: derived.across.kind, symbol: Borde}
  p_u: derived.across.pressure
  B_t: derived.across.width
  H_s: {field: derived.across.height, symbol: H}
  L_stretch: {field: derived.across.length, symbol: L_t}
  n_t: derived.across.tie_columns
  P_u_t: {field: derived.across.Pu, symbol: "P_u,t"}
  M_u_v: {field: derived.across.overhang_moment, symbol: "M_u,v"}
  H_v: derived.across.cantilever
  L_d_span: {field: derived.across.beam_span, symbol: l_d}
  H_d_load: {field: derived.across.beam_height, symbol: h_d}
  A_s_bar_cell: {field: vertical_steel.bars.area, symbol: A_sv}
  s_bar_cell: {field: vertical_steel.spacing, symbol: s_v}
  f_y_bar_cell: {field: vertical_steel.fy, symbol: f_yv}
  in_slab: {field: bond_beam.in_slab, default: false}
  b_beam: {field: bond_beam.width, symbol: "b_c,d"}
  A_s_beam: {field: bond_beam.bars.area, symbol: "A_s,d"}
  f_y_beam: {field: bond_beam.fy, symbol: "f_y,d"}
constants:
  crushing_strain: 0.003
  steel_modulus: {si: 200000 MPa, mks: 2000000 kgf/cm2}
methods:
  stretch_section:
    use: section_equilibrium
    with:
      axial: P_u_t/F_R_t
      length: t
      thickness: L_stretch
      f_m: f_m
      strain_limit: crushing_strain
      end_area: A_s_t/2
      end_offset: t/2
      f_y: f_y_t
      E_s: steel_modulus
define:
  M_u_d:
    label: {es: Momento horizontal en la dala, en: Horizontal moment in the bond beam}
    symbol: M_u,d
    unit: moment
    applies: given(L_d_span)
    value: p_u*H_d_load*L_d_span**2/12
  M_R_d:
    label: {es: Momento horizontal que resiste la dala, en: Horizontal flexural strength of the bond beam}
    symbol: M_R,d
    unit: moment
    applies: given(L_d_span) and not in_slab
    note:
      es: >-
        Lectura de Dictamen: donde no hay losa, la dala sujeta al muro si resiste su empuje como viga continua entre las losas o
        los muros transversales. Se cuenta la mitad de sus barras, con un brazo de medio ancho. Si no, el muro es un voladizo.
      en: >-
        Dictamen's reading: where there is no slab, the bond beam holds the wall if it carries its thrust as a continuous beam between
        the slabs or cross walls. Half of its bars count, on an arm of half its width. Otherwise the wall is a cantilever.
    value: 0.8*(A_s_beam/2)*f_y_beam*(b_beam/2)
  cantilevered:
    label: {es: El tramo trabaja en voladizo, en: The stretch works as a cantilever}
    symbol: Voladizo
    unit: boolean
    value: top == "free" and not (known(M_R_d) and M_u_d <= M_R_d)
  M_u_t:
    label: {es: Momento de diseño normal al plano, en: Design moment across the plane}
    symbol: M_u,t
    unit: moment
    jump: A bond beam either holds the top or is left out.
    cases:
      - {when: cantilevered and given(M_u_v), value: M_u_v + p_u*B_t*H_v**2/2}
      - {when: cantilevered, value: p_u*B_t*H_v**2/2}
      - when: top == "overhang"
        value: M_u_v + p_u*B_t*H_s**2/8
        note:
          es: Ninguna losa sigue detrás del volado, así que todo su momento lo toman este muro y sus castillos.
          en: No slab runs on behind the overhang, so this wall and its tie columns take all its moment.
      - when: top == "held" and system != "non_structural"
        value: p_u*B_t*H_s**2/8 + Max(P_u_t, 0)*e_c
      - value: p_u*B_t*H_s**2/8
  A_s_t:
    label: {es: Acero vertical del tramo, en: Vertical steel of the stretch}
    symbol: A_s,t
    unit: area
    jump: Vertical steel counts only up to a spacing of six thicknesses.
    cases:
      - {when: modality == "confined", value: n_t*A_s}
      - {when: s_bar_cell <= 6*t, value: A_s_bar_cell*L_stretch/s_bar_cell}
      - value: 0
  f_y_t:
    label: {es: Fluencia del acero del tramo, en: Yield stress of the stretch's steel}
    symbol: f_y
    unit: stress
    cases:
      - {when: modality == "confined", value: f_y}
      - value: f_y_bar_cell
  P_R_t:
    label: {es: Carga vertical que resiste el tramo, en: Axial strength of the stretch}
    symbol: P_R,t
    unit: force
    applies: top != "free" and system != "non_structural"
    value: F_R_axial*Min(F_E_simple, F_E_formula)*f_m*L_stretch*t
  F_R_t:
    clause: "3.1.4.2"
    label: {es: Factor de resistencia fuera del plano, en: Resistance factor out of plane}
    symbol: F_R
    jump: The norm steps from 0.8 to 0.6 at a third of the axial strength.
    cases:
      - {when: top == "free" or system == "non_structural" or P_u_t <= P_R_t/3, value: 0.8}
      - value: 0.6
  M_n_t:
    clause: "3.1.6"
    label: {es: Momento nominal del tramo fuera del plano, en: Nominal out-of-plane moment of the stretch}
    symbol: M_n,t
    unit: moment
    note:
      es: La sección es toda de mampostería, con su longitud neta y el acero a medio espesor.
      en: The section is all masonry, with its net length and its steel at mid-thickness.
    value: stretch_section.moment
  M_R_t:
    clause: "3.1.6"
    label: {es: Momento resistente del tramo fuera del plano, en: Design out-of-plane strength of the stretch}
    symbol: M_R,t
    unit: moment
    value: F_R_t*M_n_t
check:
  held_wall_across:
    label: {es: Flexión del muro por sismo o viento normal a su plano, en: Flexure of the wall under earthquake or wind across it}
    applies: top == "held" and system != "non_structural"
    require: M_u_t <= M_R_t
  free_top_across:
    label: {es: Flexión del tramo que ninguna losa sujeta, en: Flexure of the stretch that no slab holds}
    applies: top == "free" and system != "non_structural"
    require: M_u_t <= M_R_t
  overhang_across:
    label: {es: Flexión del muro por el volado que sostiene, en: Flexure of the wall under the overhang that it holds}
    applies: top == "overhang"
    require: M_u_t <= M_R_t
  non_structural_across:
    clause: "7.2"
    label: {es: "Flexión del pretil, la barda o el muro divisorio por sismo o viento", en: "Flexure of the parapet, garden wall or partition under earthquake or wind"}
    applies: system == "non_structural"
    require: M_u_t <= M_R_t
common:
  {top: held, support: exterior, H: 250, H_s: 250, H_v: 250, t: 15, B_t: 300, L_stretch: 300, n_t: 2, A_s: 2.84, f_y: 4200, f_m: 40,
   p_u: 100 kgf/m2, P_u_t: 0, b_beam: 15, A_s_beam: 2.84, f_y_beam: 4200}
examples:
  - {given: {top: free, M_u_v: 20000}, expect: {M_u_t: 113750}, source: 20000 + 0.01 × 300 × 250²/2}
  - given: {P_u_t: 8000}
    expect: {M_u_t: 43437.5, M_n_t: 170479, held_wall_across: 0.3185, free_top_across: not_applicable, overhang_across: not_applicable}
    source: 0.01 × 300 × 250²/8 + 8000 × 2.5. Here and below, the neutral axis is found by bisection
  - {given: {P_u_t: -800}, expect: {M_u_t: 23437.5}, tolerance: 0.00001}
  - {given: {P_u_t: 25200, F_E_formula: 0.7, support: interior}, expect: {P_R_t: 75600, F_R_t: 0.8, M_R_t: 163540}}
  - {given: {P_u_t: 25300, F_E_formula: 0.7, support: interior}, expect: {M_R_t: 132535}}
  - given: {top: overhang, M_u_v: 100000, P_u_t: 8000}
    expect: {M_u_t: 123437.5, overhang_across: 0.90508, held_wall_across: not_applicable}
  - given: {top: free, H_v: 300}
    expect: {cantilevered: true, M_u_t: 135000, free_top_across: 1.1456, non_structural_across: not_applicable}
  - given: {top: free, L_d_span: 600, H_d_load: 119.28}
    expect: {M_u_d: 35784, M_R_d: 35784, cantilevered: false, M_u_t: 23437.5}
  - {given: {top: free, L_d_span: 602, H_d_load: 119.28}, expect: {M_u_t: 93750}}
  - {given: {top: free, L_d_span: 300, H_d_load: 125, in_slab: true}, expect: {cantilevered: true}}
  - given: {system: non_structural, reinforcement: confined, top: free, H_v: 90}
    expect: {M_u_t: 12150, non_structural_across: 0.1031, free_top_across: not_applicable}
  - given: {system: non_structural, reinforcement: confined}
    expect: {M_u_t: 23437.5, F_R_t: 0.8, held_wall_across: not_applicable}
  - {given: {system: reinforced, A_s_bar_cell: 0.71, s_bar_cell: 90, f_y_bar_cell: 4200}, expect: {M_n_t: 69061}}
  - {given: {system: reinforced, A_s_bar_cell: 0.71, s_bar_cell: 90.4, f_y_bar_cell: 4200}, expect: {A_s_t: 0, held_wall_across: fail}}
  - {given: {L_stretch: 100, A_s: 5.08}, expect: {M_n_t: 67558.6}, tolerance: 0.0001, source: The steel does not yield}
  - {units: si, given: {t: 150, L_stretch: 1000, A_s: 508, f_y: 412, f_m: 4}, expect: {M_n_t: 6755863}, tolerance: 0.0001}
  - {given: {M_u_t: 800, M_R_t: 800}, expect: {held_wall_across: pass}}
  - {given: {top: free, M_u_t: 800, M_R_t: 800}, expect: {free_top_across: pass}}
  - {given: {top: overhang, M_u_t: 800, M_R_t: 800}, expect: {overhang_across: pass}}
  - {given: {system: non_structural, reinforcement: confined, M_u_t: 800, M_R_t: 800}, expect: {non_structural_across: pass}}
