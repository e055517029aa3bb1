# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: merida
name: Mérida
title:
  es: Propuesta de diseño para estructuras de mampostería confinada para el municipio de Mérida
  en: Design proposal for confined masonry structures in the municipality of Mérida
edition:
  es: Tesis de la Facultad de Ingeniería de la Universidad Autónoma de Yucatán, secciones 4.2 a 4.4
  en: Thesis of the Facultad de Ingeniería, Universidad Autónoma de Yucatán, sections 4.2 to 4.4
notices:
  - es: Es una propuesta académica y no tiene fuerza legal.
    en: This is an academic proposal, with no legal force.
  - es: El texto de la propuesta (apéndice A) falta en la copia disponible, por lo que se citan las secciones y ecuaciones de la tesis.
    en: The proposal's own text (appendix A) is missing from the copy at hand, so the thesis's sections and equations are cited.
  - es: El detallado, los factores de resistencia, el factor por excentricidad y esbeltez y lo que la propuesta no trata, como pretiles y muros sobre vigas, se toman de las NTCM de 2020, y se marcan como prestados.
    en: The detailing, the resistance factors, the factor for eccentricity and slenderness, and what the proposal does not treat, such as parapets and walls on beams, are taken from the NTCM of 2020, and are marked as borrowed.
systems: [mks]
audit: true

borrow:
  - from: ntcm-2020
    rules:
      - 1.5-structure-type
      - 3.1.4-resistance-factors
      - 3.2.2.2-eccentricity
      - 3.2.2.3-slenderness-factor
      - 3.2.2.4-lateral-restraint
      - 5.1-scope
      - 5.1.1-bond-beams
      - 5.1.1-drawings
      - 5.1.1-tie-columns
      - 5.1.3-openings
      - 5.1.4-thickness
      - 5.4.2-gross-area
  - from: ntcm-2020
    rules:
      - 2.8.3-bearing
      - 3.1.14-walls-on-beams
      - 3.1.14.1-end-stress
      - 3.1.14.2-beam-deflection
      - 3.1.14.3-beam-depth
      - 3.1.14.4-openings
      - 3.2.2.2-across
      - 7.1-scope
      - 7.2-design
    note:
      es: La tesis no trata este caso. Tomarlo de las NTCM es una lectura de Dictamen.
      en: The thesis does not treat this. Taking it from the NTCM is Dictamen's reading.

notation:
  wall:
    H_t: {field: total_height, default: H, unfavourable: H + 20 cm}
    f_t: masonry.ft
    cement: {field: masonry.mortar.mix.cement, symbol: p_cem}
    lime: {field: masonry.mortar.mix.lime, symbol: p_cal}
    sand: {field: masonry.mortar.mix.sand, symbol: p_are}

assume:
  system: confined
  unit: hollow_concrete_block

roles:
  material: [f_m, v_m, E_m, E_c, f_r]
  factor: [F_R_axial, F_R_flexure, F_R_shear, F_E]
  axial_strength: P_R
  moment_strength: M_R
  option: [long_walls, bare_ends, bare_junctions, own_loads, stretches, panels, n_piers, set_aside, reinforcement, one_tie, L_joined]
  elastic_modulus: E_m
  shear_modulus: G_m
  concrete_modulus: E_c
  large_opening: large_opening
  pier_counts: counts_as_panel

evidence:
  - {walls: uady-cracking, predict: V_agr}
  - {walls: aac-shear, predict: V_agr}
