# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: wall
applies: system == "confined" and unit == "aac_block"
constants:
  squattest: 0.71
  psi: 0.070307 kgf/cm2
define:
  V_principal:
    label: {es: Cortante de agrietamiento por esfuerzos principales, en: Cracking shear by principal stresses}
    symbol: V_σ
    unit: force
    applies: not given(own_loads)
    valid:
      - &compressed
        when: P_f >= 0
        label: {es: La ecuación se ajustó con muros en compresión, en: The equation was fitted to walls in compression}
    value: f_t*A_T*sqrt(1 + P/(f_t*A_T))
  V_agr:
    equation: "2.8"
    label: {es: Cortante nominal de agrietamiento, en: Nominal cracking shear}
    unit: force
    applies: not (given(panels) and H/L < squattest)
    note:
      es: Se limita a las relaciones de aspecto con que se ajustó. H es la altura libre del panel, como en la propuesta de Mérida; en los ensayes se midió hasta la carga lateral.
      en: It is kept to the aspect ratios that it was fitted to. H is the panel's clear height, as in the Mérida proposal; in the tests it was measured up to the lateral load.
    valid:
      - &tested
        when: squattest <= H/L <= 2.64
        label: {es: Relación de aspecto fuera de la ensayada, en: The aspect ratio is outside the tested range}
    value: (0.78 - 0.14*H/L)*V_principal
  V_agr_held:
    label:
      es: "Solo informativo: cortante de diseño con H/L fijo en 0.71"
      en: "For information only: design shear with H/L held at 0.71"
    symbol: V_agrR,0.71
    unit: force
    applies: H/L < squattest and not given(panels)
    value: F_R_shear*(0.78 - 0.14*squattest)*V_principal
  V_agrR:
    label: {es: Cortante de agrietamiento de diseño, en: Design cracking shear}
    unit: force
    value: F_R_shear*V_agr
  f_t_estimate:
    label:
      es: "Solo informativo: resistencia a tensión estimada con la de compresión"
      en: "For information only: tensile strength estimated from the compressive one"
    symbol: f_t,est
    unit: stress
    note:
      es: La relación está en libras y pulgadas; 0.070307 kgf/cm² es 1 psi. No sustituye al ensaye, pues da 4.23 kgf/cm² para un bloque que resistió 3.88.
      en: The relation is in pounds and inches; 0.070307 kgf/cm² is 1 psi. It does not replace a test, as it gives 4.23 kgf/cm² for a block that carried 3.88.
    value: 2.4*sqrt(f_p*psi)
  V_C1:
    equation: "2.7"
    label:
      es: "Solo informativo: cortante nominal de un muro sin confinar (ACI 530)"
      en: "For information only: nominal shear of an unconfined wall (ACI 530)"
    unit: force
    note:
      es: La tesis da las ecuaciones 2.6 y 2.7 en libras y pulgadas. La 2.7 es homogénea y vale en cualquier sistema.
      en: The thesis gives equations 2.6 and 2.7 in pounds and inches. Equation 2.7 is homogeneous, and holds in any system.
    value: 0.395*V_principal
  V_CCA2:
    equation: "2.11"
    label:
      es: "Solo informativo: cortante nominal por Mohr-Coulomb"
      en: "For information only: nominal shear by Mohr-Coulomb"
    unit: force
    valid: [*compressed, *tested]
    value: (0.85 - 0.15*H/L)*(f_t*A_T + 0.3*P)
common: {L: 195, t: 15, H: 240, f_t: 4.65, P: 9650}
examples:
  - given: {f_p: 53.88}
    expect: {V_agr: 10807, V_agrR: 7565, V_C1: 7024, V_CCA2: 10976, f_t_estimate: 4.671, V_agr_held: not_applicable}
    source: Wall M-1.23-3.0, whose principal-stress shear is 17783
  - {given: {L: 200, H: 142, P: 0}, expect: {V_agr: 9494.4, V_CCA2: 10371.8, V_agr_held: not_applicable}, source: 0.6806 and 0.7435 of 13950}
  - {given: {L: 200, H: 141.5, P: 0}, expect: {V_agr: out_of_scope, V_CCA2: out_of_scope, V_agr_held: 6646.1}}
  - {given: {L: 200, H: 528, P: 0}, expect: {V_agr: 5725.1, V_CCA2: 6333.3}, source: 0.4104 and 0.454 of 13950}
  - {given: {L: 200, H: 529}, expect: {V_agr: out_of_scope, V_CCA2: out_of_scope}}
  - {given: {P_u: -1}, expect: {V_agr: out_of_scope, V_CCA2: out_of_scope}}
  - {given: {P: -1}, expect: {V_agr: out_of_scope, V_CCA2: out_of_scope}}
  - {given: {unit: hollow_concrete_block}, expect: {V_agr: not_applicable}}
  - {given: {system: reinforced}, expect: {V_agr: not_applicable}}
  - {given: {L: 400, H: 284, P: 0, panels: [{L_panel: 200}, {L_panel: 200}]}, expect: {V_agr: 18989}, source: 0.6806 × 27900}
  - {given: {L: 400, H: 283, P: 0, panels: [{L_panel: 200}, {L_panel: 200}]}, expect: {V_agr: 16235, V_agr_held: not_applicable}, source: 0.5819 × 27900}
