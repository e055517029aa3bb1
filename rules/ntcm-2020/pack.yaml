# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: ntcm-2020
name: NTCM 2020
title:
  es: Normas Técnicas Complementarias para Diseño y Construcción de Estructuras de Mampostería, con comentarios
  en: Mexico City's complementary technical norms for the design and construction of masonry structures, with commentary
edition:
  es: Gaceta Oficial de la Ciudad de México, 19 de octubre de 2020
  en: Gaceta Oficial de la Ciudad de México, 19 October 2020
notices:
  - es: Se aplica la edición de 2020. La Ciudad de México publicó una edición posterior en 2023, con otra numeración y otros tipos de estructura, que esta revisión no cubre.
    en: The 2020 edition is applied. Mexico City published a later edition in 2023, with other clause numbers and structure types, which this check does not cover.
systems: [mks, si]
audit: true

notation:
  project:
    existing: {field: building.existing, default: false}
  wall:
    system: system
    direction: direction
    support: support
    L: length
    t: thickness
    H: height
    unit: masonry.unit
    f_p_given: {field: masonry.fp, symbol: "f'_p,dec"}
    f_m_test: {field: masonry.fm, symbol: "f'_m,exp"}
    v_m_test: {field: masonry.vm, symbol: "v'_m,exp"}
    f_j_given: {field: masonry.mortar.fj, symbol: "f'_j,dec"}
    specimens: masonry.specimens
    test_of: {field: masonry.specimens.property, symbol: Ensaye}
    z_i: masonry.specimens.value
    f_an: masonry.fan
    h_p: masonry.unit_height
    h_j: masonry.joint
    b_c: tie_column.width
    h_c: tie_column.depth
    f_c: {field: tie_column.fc, symbol: "f'_c"}
    A_s: tie_column.bars.area
    f_y: tie_column.fy
    n_i: {field: inner_tie_columns, default: 0, none_if_blank: true}
    horizontal_steel: {field: horizontal_steel, none_if_blank: true}
    A_sh: horizontal_steel.area
    s_h: horizontal_steel.spacing
    f_yh: horizontal_steel.fy
    P: loads.P
    P_u: loads.Pu
    V_u: loads.Vu
    M_u: loads.Mu

assume:
  system: confined

roles:
  option: [bare_ends, bare_junctions, own_loads, n_piers, one_tie, own_model, stretches, L_joined]
  material: [f_m, v_m, E_m]
  factor: [F_R_axial, F_R_flexure, F_R_shear, F_E]
  axial_strength: P_R
  moment_strength: M_R
  elastic_modulus: E_m
  shear_modulus: G_m
  concrete_modulus: E_c_assumed
  large_opening: large_opening
  modular_ratio: n_modular
  tie_imbalance: tie_imbalance
  section_area: A_wide
  section_shear_area: A_shear_along
  section_inertia: I_strong
  section_centroid: x_centroid
  slab_width: b_slab_effective
  cracked_bending: k_bending
  cracked_shear: k_shear
  cracked_beams: k_beams
  concrete_shear_ratio: concrete_shear_ratio
  form_factor: beam_form_factor
  strength_across: M_R_out

evidence:
  - {walls: uady-cracking, predict: V_mR, nominal: {F_R_shear: 1}}

# What a remedy may change, in the sizes in which it is built. See docs/rules.md.
remedies:
  - field: tie_column.width
    what: {es: el ancho del castillo, en: the tie column's width}
    step: 5 cm
  - field: tie_column.depth
    what: {es: el peralte del castillo, en: the tie column's depth}
    step: 5 cm
  - field: bond_beam.width
    what: {es: el ancho de la dala, en: the bond beam's width}
    step: 5 cm
  - field: bond_beam.depth
    what: {es: el peralte de la dala, en: the bond beam's depth}
    step: 5 cm
  - field: tie_column.bars
    what: {es: las barras del castillo, en: the tie column's bars}
    measure: area
    sizes: &bars ["4#3", "2#3+2#4", "6#3", "4#4", "2#4+2#5", "6#4", "4#5", "4#6", "6#5", "6#6"]
  - field: bond_beam.bars
    what: {es: las barras de la dala, en: the bond beam's bars}
    measure: area
    sizes: *bars
  - field: tie_column.stirrups
    what: {es: los estribos del castillo, en: the tie column's stirrups}
    sizes: &stirrups ["#2@20cm", "#2@18cm", "#2@15cm", "#2@12cm", "#2@10cm", "#3@20cm", "#3@15cm", "#3@10cm"]
  - field: bond_beam.stirrups
    what: {es: los estribos de la dala, en: the bond beam's stirrups}
    sizes: *stirrups
  - field: tie_column.end_stirrups
    what: {es: los estribos de los extremos del castillo, en: the tie column's end stirrups}
    sizes: ["#2@10cm", "#2@7.5cm", "#2@6cm", "#2@5cm", "#3@7.5cm", "#3@5cm"]
  - field: tie_column.end_length
    what: {es: la longitud con estribos más cerrados del castillo, en: the tie column's length of closer stirrups}
    step: 5 cm
  - field: tie_column.fc
    what: {es: la resistencia del concreto del castillo, en: the tie column's concrete strength}
    step: &concrete {mks: 50 kgf/cm2, si: 5 MPa}
  - field: bond_beam.fc
    what: {es: la resistencia del concreto de la dala, en: the bond beam's concrete strength}
    step: *concrete
  - field: tie_column.cover
    what: {es: el recubrimiento del castillo, en: the tie column's cover}
    step: 5 mm
  - field: bond_beam.cover
    what: {es: el recubrimiento de la dala, en: the bond beam's cover}
    step: 5 mm
  - field: tie_column.hook_tail
    what: {es: el tramo recto del gancho de los estribos del castillo, en: the tie column's stirrup hook tails}
    step: 1 cm
  - field: bond_beam.hook_tail
    what: {es: el tramo recto del gancho de los estribos de la dala, en: the bond beam's stirrup hook tails}
    step: 1 cm
  - field: inner_tie_columns
    what: {es: el número de castillos intermedios, en: the number of inner tie columns}
    start: n_i
  - field: tie_column_spacing
    what: {es: la separación de los castillos, en: the spacing of the tie columns}
    step: 10 cm
    go: down
  - field: bond_beam_spacing
    what: {es: la separación de las dalas, en: the spacing of the bond beams}
    course: &course [masonry.unit_height, masonry.joint]
    go: down
  - field: end_steel.bars
    what: {es: las barras de los extremos, en: the end bars}
    measure: area
    sizes: &cell ["1#3", "1#4", "2#3", "1#5", "2#4", "1#6", "2#5"]
  - field: vertical_steel.bars
    what: {es: las barras verticales, en: the vertical bars}
    measure: area
    sizes: *cell
  - field: vertical_steel.spacing
    what: {es: la separación de las barras verticales, en: the spacing of the vertical bars}
    step: 20 cm
    go: down
  - field: horizontal_steel
    what: {es: refuerzo horizontal, en: horizontal steel}
    spaced: spacing
    course: *course
    sizes:
      - name: {es: un alambre de 4 mm, en: one 4 mm wire}
        area: 0.126 cm2
        diameter: 4 mm
        fy: &wire {mks: 6000 kgf/cm2, si: 600 MPa}
      - {name: {es: dos alambres de 4 mm, en: two 4 mm wires}, area: 0.251 cm2, diameter: 4 mm, fy: *wire}
      - {name: {es: dos alambres de 4.76 mm, en: two 4.76 mm wires}, area: 0.356 cm2, diameter: 4.76 mm, fy: *wire}
      - {name: {es: dos alambres de 6.35 mm, en: two 6.35 mm wires}, area: 0.633 cm2, diameter: 6.35 mm, fy: *wire}
  - field: horizontal_steel.spacing
    what: {es: la separación del refuerzo horizontal, en: the spacing of the horizontal steel}
    course: *course
    go: down
  - field: horizontal_steel.area
    what: {es: el área de refuerzo horizontal por junta, en: the horizontal steel in each joint}
    sizes: [0.126 cm2, 0.251 cm2, 0.356 cm2, 0.633 cm2]
  - field: mesh
    what: {es: malla de alambre soldado, en: welded wire mesh}
    sizes:
      - name: {es: "6×6-10/10 en ambas caras, con 2 cm de mortero tipo I", en: "6×6-10/10 on both faces, in 2 cm of type I mortar"}
        wires: Ø3.43mm@15.2cm
        cross_wires: Ø3.43mm@15.2cm
        fy: &mesh {mks: 5000 kgf/cm2, si: 500 MPa}
        both_faces: true
        mortar_type: I
        mortar_thickness: 2 cm
      - name: {es: "6×6-8/8 en ambas caras, con 2 cm de mortero tipo I", en: "6×6-8/8 on both faces, in 2 cm of type I mortar"}
        wires: Ø4.11mm@15.2cm
        cross_wires: Ø4.11mm@15.2cm
        fy: *mesh
        both_faces: true
        mortar_type: I
        mortar_thickness: 2 cm
      - name: {es: "6×6-6/6 en ambas caras, con 2 cm de mortero tipo I", en: "6×6-6/6 on both faces, in 2 cm of type I mortar"}
        wires: Ø4.88mm@15.2cm
        cross_wires: Ø4.88mm@15.2cm
        fy: *mesh
        both_faces: true
        mortar_type: I
        mortar_thickness: 2 cm
  - field: gaps.side
    what: {es: la holgura lateral, en: the side gap}
    step: 5 mm
  - field: gaps.top
    what: {es: la holgura superior, en: the top gap}
    step: 5 mm
  - field: thickness
    what: {es: el espesor, en: the thickness}
    sizes: [10 cm, 12 cm, 14 cm, 15 cm, 20 cm, 25 cm, 28 cm, 30 cm, 40 cm, 50 cm, 60 cm]
  - field: length
    what: {es: la longitud, en: the length}
    step: 10 cm
  - field: masonry.mortar.mix
    what: {es: la proporción del mortero, en: the mortar's mix}
    sizes: ["1:0.5:4.5", "1:0.25:3.75", "1:0:3"]
  - field: masonry.mortar.fj
    what: {es: la resistencia del mortero, en: the mortar's strength}
    sizes: [{mks: 75, si: 7.5}, {mks: 125, si: 12.5}, {mks: 180, si: 18}]
  - field: masonry.fp
    what: {es: la resistencia de diseño de la pieza, en: the unit's design strength}
    step: &strength {mks: 5 kgf/cm2, si: 0.5 MPa}
  - field: masonry.fp_mean
    what: {es: la resistencia media de la pieza, en: the unit's mean strength}
    step: *strength
  - field: masonry.fm
    what: {es: la resistencia f'm comprobada con pilas, en: the strength f'm shown by prisms}
    step: *strength
    start: f_m
  - field: masonry.vm
    what: {es: la resistencia v'm comprobada con muretes, en: the strength v'm shown by wallettes}
    step: {mks: 0.5 kgf/cm2, si: 0.05 MPa}
    start: v_m
  - field: masonry.shell
    what: {es: el espesor de las paredes exteriores de la pieza, en: the unit's outer shells}
    step: 1 mm
  - field: masonry.web
    what: {es: el espesor de las paredes interiores de la pieza, en: the unit's webs}
    step: 1 mm
  - field: masonry.joint
    what: {es: el espesor de las juntas, en: the joints' thickness}
    step: 1 mm
    go: down
