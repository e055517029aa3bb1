# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.4"
element: wall
define:
  F_R_axial:
    clause: "3.1.4.1"
    label: {es: Factor de resistencia a compresión, en: Resistance factor in compression}
    symbol: F_R
    cases:
      - {when: system == "unreinforced", value: 0.3}
      - value: 0.6
  F_R_flexure:
    clause: "3.1.4.2"
    label: {es: Factor de resistencia a flexocompresión, en: Resistance factor in flexure}
    symbol: F_R
    applies: system in ("confined", "reinforced", "unreinforced")
    jump: The norm steps from 0.8 to 0.6 at a third of the axial strength.
    cases:
      - {when: system == "unreinforced", value: 0.3}
      - {when: P_u <= P_R/3, value: 0.8}
      - value: 0.6
  F_R_shear:
    clause: "3.1.4.3"
    label: {es: Factor de resistencia a cortante, en: Resistance factor in shear}
    symbol: F_R
    cases:
      - {when: system == "unreinforced", value: 0.4}
      - value: 0.7
examples:
  - {given: {P_u: 10000, P_R: 30000}, expect: {F_R_axial: 0.6, F_R_flexure: 0.8, F_R_shear: 0.7}}
  - {given: {P_u: 10010, P_R: 30000}, expect: {F_R_flexure: 0.6}}
  - {given: {system: unreinforced}, expect: {F_R_axial: 0.3, F_R_flexure: 0.3, F_R_shear: 0.4}}
  - {given: {system: reinforced, P_u: -500, P_R: 30000}, expect: {F_R_axial: 0.6, F_R_flexure: 0.8, F_R_shear: 0.7}}
  - {given: {system: infill}, expect: {F_R_axial: 0.6, F_R_flexure: not_applicable, F_R_shear: 0.7}}
