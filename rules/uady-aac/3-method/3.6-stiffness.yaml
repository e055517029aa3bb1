# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.6"
element: wall
applies: system == "confined" and unit == "aac_block"
inputs:
  alpha: cracking_stiffness_ratio
  G_m_test: {field: masonry.Gm, symbol: "G_m,exp"}
constants:
  poisson: 0.2
define:
  G_m:
    clause: "5.3"
    label: {es: Módulo de cortante del concreto celular, en: Shear modulus of the aerated concrete}
    symbol: G_CCA
    unit: stress
    cases:
      - {when: given(G_m_test), value: G_m_test}
      - value: E_m/(2*(1 + poisson))
  I_tr:
    label: {es: Inercia transformada a concreto celular, en: Inertia turned into aerated concrete}
    unit: inertia
    value: S_tc*L/(2*n)
  K_tr:
    equation: "3.1"
    label: {es: Rigidez lateral elástica, en: Elastic lateral stiffness}
    unit: stiffness
    note:
      es: Con el área bruta reproduce tres de los cuatro muros de la tesis. Para el M-1.23-3.0-53 da 6.7 % menos que la tabla 5.2, y no se ajusta.
      en: With the gross area it reproduces three of the thesis's four walls. For M-1.23-3.0-53 it gives 6.7 % less than table 5.2, and is not tuned.
    value: 1/(H_t**3/(3*E_m*I_tr) + H_t/(G_m*A_T))
  K_c:
    equation: "3.1"
    label: {es: Rigidez al agrietamiento, en: Stiffness at cracking}
    unit: stiffness
    applies: given(alpha)
    note:
      es: La tesis aconseja el parámetro de cada muro y no su promedio, 0.42, por su dispersión; por eso es un dato.
      en: The thesis advises each wall's own parameter and not their mean, 0.42, for its scatter; so it is an input.
    value: alpha*K_tr
common: {L: 91, t: 15, H: 240, b_c: 15, h_c: 15, f_c: 161.48, E_m: 20993}
examples:
  - expect: {G_m: 8747, I_tr: 4760922, K_tr: 15104, K_c: not_applicable}
    source: Wall M-2.64-3.0-53 in tables 5.2 and 5.3
  - {given: {L: 336, f_c: 159.91, alpha: 0.5}, expect: {I_tr: 114330947, K_tr: 135798, K_c: 67899}, source: Wall M-0.71-3.0-53}
  - {given: {G_m_test: 8000}, expect: {G_m: 8000}}
  - {given: {unit: hollow_concrete_block}, expect: {K_tr: not_applicable}}
  - {given: {system: reinforced}, expect: {K_tr: not_applicable}}
