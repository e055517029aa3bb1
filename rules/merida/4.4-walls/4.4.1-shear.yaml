# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.1"
element: wall
applies: system == "confined"
constants:
  squattest: 0.71
define:
  Omega:
    label: {es: Resistencia que rige el agrietamiento diagonal, en: Strength that governs diagonal cracking}
    unit: stress
    cases:
      - {when: unit == "aac_block", value: f_t}
      - value: v_m
  V_principal:
    equation: "4.14"
    label: {es: Cortante de agrietamiento por esfuerzos principales, en: Cracking shear by principal stresses}
    symbol: V_σ
    unit: force
    applies: not given(own_loads)
    valid:
      - when: P_f >= 0
        label: {es: La ecuación se ajustó con muros en compresión, en: The equation was fitted to walls in compression}
      - when: unit in ("hollow_concrete_block", "aac_block")
        label: {es: La propuesta no cubre esta pieza, en: The proposal does not cover this unit}
    value: Omega*A_T*sqrt(1 + P/(Omega*A_T))
  V_agr:
    equation: "4.16"
    label: {es: Cortante nominal de agrietamiento, en: Nominal cracking shear}
    unit: force
    applies: not (given(long_walls) and by_panels) and not (given(panels) and H/L < squattest)
    note:
      es: La ecuación está mal digitalizada; se lee como la confirman los ejemplos del apéndice B, con H igual a la altura libre. El ejemplo B.2 imprime un área de 3150 cm² y calcula con 3000.
      en: The equation is garbled in the scan, and is read as the examples of appendix B confirm it, with H the clear height. Example B.2 prints an area of 3150 cm² and computes with 3000.
    valid:
      - when: squattest <= H/L <= 2.64
        label: {es: Relación de aspecto fuera de la ensayada, en: The aspect ratio is outside the tested range}
    value: (0.75 - 0.13*H/L) * V_principal
  V_agr_held:
    label:
      es: "Solo informativo: cortante de diseño con H/L fijo en 0.71"
      en: "For information only: design shear with H/L held at 0.71"
    symbol: V_agrR,0.71
    unit: force
    applies: H/L < squattest and not given(long_walls) and not given(panels)
    note:
      es: La ec. 4.16 solo vale en compresión y con H/L de 0.71 a 2.64. Un muro más largo queda fuera de alcance, y este valor no lo aprueba. El proyecto puede optar por revisarlo por paneles (building.long_walls).
      en: Eq. 4.16 holds only in compression and for H/L from 0.71 to 2.64. A longer wall is out of scope, and this value does not pass it. The project may choose to check it by panels (building.long_walls).
    value: F_R_shear*(0.75 - 0.13*squattest) * V_principal
  V_max:
    equation: "4.18"
    label: {es: Cortante máximo nominal, en: Nominal peak shear}
    unit: force
    value: 1.30*V_agr
  V_ult:
    equation: "4.19"
    label: {es: Cortante último nominal, en: Nominal ultimate shear}
    unit: force
    value: 0.85*V_agr
  V_agrR:
    label: {es: Cortante de agrietamiento de diseño, en: Design cracking shear}
    unit: force
    value: F_R_shear*V_agr
  V_R:
    label: {es: Carga lateral resistente, en: Design lateral strength}
    unit: force
    value: Min(V_agrR, V_fcR, V_fR)
  mode:
    label: {es: Modo que rige, en: Governing mode}
    unit: text
    choices:
      shear: {es: cortante, en: shear}
      flexo_shear: {es: flexo-cortante, en: flexo-shear}
      flexure: {es: flexión, en: flexure}
    cases:
      - {when: V_R == V_agrR, value: '"shear"'}
      - {when: V_R == V_fcR, value: '"flexo_shear"'}
      - value: '"flexure"'
check:
  shear:
    label: {es: Carga lateral, en: Lateral load}
    require: Abs(V_u) <= V_R
    beside: [mode, V_agr_held]
  # A mode with no value leaves V_R without one, and must not hide a failure in another mode.
  cracking_alone:
    label: {es: Carga lateral por cortante, en: Lateral load by shear}
    applies: not known(V_R) and known(V_agrR)
    require: Abs(V_u) <= V_agrR
common: {L: 200, t: 15, H: 290, v_m: 2, P: 10000}
examples:
  - given: {V_fcR: 5918, V_fR: 6625, V_u: 3000}
    expect: {V_agr: 5502, V_max: 7152, V_ult: 4676, V_R: 3851, mode: shear, shear: 0.779, cracking_alone: not_applicable}
    source: Example B.1 of the thesis
  - given: {H: 300, V_fcR: 1406, V_fR: 2135, V_u: 1500}
    expect: {V_agr: 5438, V_R: 1406, mode: flexo_shear, shear: fail}
    source: Example B.2 of the thesis
  - {given: {V_fcR: 5918, V_fR: 1000}, expect: {mode: flexure}}
  - {given: {H: 142}, expect: {V_agr: 6444.1, V_agr_held: not_applicable}, source: 0.6577 × 9797.96}
  - {given: {H: 141.5, V_u: 1}, expect: {shear: out_of_scope, V_agr_held: 4510.9}}
  - {given: {H: 528}, expect: {V_agr: 3985.8}}
  - {given: {H: 529}, expect: {V_agr: out_of_scope}}
  - {given: {P: -1}, expect: {V_agr: out_of_scope}}
  - {given: {P_u: -1}, expect: {V_agr: out_of_scope}}
  - {given: {P: 0}, expect: {V_agr: 3369}, source: 0.5615 × 6000}
  - {given: {V_u: -4000}, expect: {shear: missing_data, cracking_alone: fail}}
  - {given: {V_agrR: 4000, V_u: 4000}, expect: {cracking_alone: pass}}
  - {given: {V_R: 4000, V_u: -4000}, expect: {shear: pass}}
  - {given: {V_R: 4000, V_u: -4001}, expect: {shear: fail}}
  - {given: {H: 529, V_u: 1}, expect: {cracking_alone: not_applicable}}
  - given: {unit: aac_block, f_t: 3.88, L: 185, H: 240, P: 9352}
    expect: {Omega: 3.88, V_agr: 8558}
    source: The tenth wall of table 4.14
  - {given: {unit: aac_block}, expect: {V_agr: missing_data}}
  - {given: {unit: solid_clay_brick}, expect: {V_agr: out_of_scope}}
