# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: uady-aac
name: UADY CCA
title:
  es: "Comportamiento a cortante de muros confinados de CCA: modelos de histéresis"
  en: "Shear behaviour of confined walls of autoclaved aerated concrete: hysteresis models"
edition:
  es: Tesis de maestría de E. J. Ricalde Canto, Universidad Autónoma de Yucatán, 2019
  en: Master's thesis by E. J. Ricalde Canto, Universidad Autónoma de Yucatán, 2019
notices:
  - es: Es un trabajo académico y no tiene fuerza legal. Las NTCM solo admiten el concreto celular mediante su apéndice A.
    en: This is academic work, with no legal force. The NTCM admits aerated concrete only through its appendix A.
  - es: La tesis da resistencias nominales. Los factores de resistencia, la carga axial y el detallado son los que usa la propuesta de Mérida, y se marcan como prestados.
    en: The thesis gives nominal strengths. The resistance factors, the axial strength and the detailing are those that the Mérida proposal uses, and are marked as borrowed.
systems: [mks]
audit: true

borrow:
  - from: ntcm-2020
    rules: [3.1.4-resistance-factors]
    note:
      es: La tesis no da factores de resistencia. Se usan los de la propuesta de Mérida, que son los de las NTCM.
      en: The thesis gives no resistance factors. Those of the Mérida proposal are used, which are the NTCM's.
  - from: ntcm-2020
    rules:
      - 1.5-structure-type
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
  - from: merida
    rules:
      - 3.4.1-design-strengths
      - 3.4.1-specimens
      - 4.4-borrowed
      - 4.4-piers
      - 4.4-tested-forms
      - 4.4-untreated
      - 4.4.2-load-height
      - 4.4.2-transformed-section
      - 4.4.4-compression
  - from: merida
    rules: [4.4.3-flexure]
    note:
      es: >-
        Las ecuaciones 2.1 a 2.5 de la tesis de concreto celular son las 4.21 a 4.25 de la de Mérida. La primera
        cita un modelo del acero que no reproduce; se usa el esfuerzo de fluencia, sin endurecimiento.
      en: >-
        Equations 2.1 to 2.5 of the aerated concrete thesis are 4.21 to 4.25 of the Mérida one. The former
        cites a model of the steel that it does not give; the yield stress is used, with no hardening.

notation:
  wall:
    f_t: {field: masonry.ft, symbol: f_tCCA}
    E_m: {field: masonry.Em, symbol: E_CCA}

assume:
  system: confined
  unit: aac_block

roles:
  material: [f_m, E_c, f_r]
  factor: [F_R_axial, F_R_flexure, F_R_shear, F_E]
  option: [long_walls, bare_ends, bare_junctions, own_loads, stretches, panels, n_piers, set_aside, reinforcement, one_tie, L_joined]
  elastic_modulus: E_m
  shear_modulus: G_m
  concrete_modulus: E_c
  large_opening: large_opening
  pier_counts: counts_as_panel

evidence:
  - {walls: aac-shear, predict: V_agr}
  - {walls: aac-flexo-shear, predict: V_fc}
