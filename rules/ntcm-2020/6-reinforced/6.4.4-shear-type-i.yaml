# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.4.4"
element: wall
applies: modality == "reinforced" and system != "non_structural"
define:
  V_mR:
    clause: "6.4.4.1"
    equation: "6.4.10"
    label: {es: Cortante resistido por la mampostería, en: Shear carried by the masonry}
    unit: force
    applies: system == "reinforced" and shear_method == "type_i"
    jump: The masonry carries nothing under any tension.
    cases:
      - {when: P < 0, value: 0}
      - value: Min(F_R_shear * (0.5*v_m*A_T + 0.3*P), 1.5*F_R_shear*v_m*A_T)
  eta_I:
    clause: "6.4.4.2"
    equation: "6.4.12"
    label: {es: Eficiencia simplificada del refuerzo, en: Simplified efficiency of the steel}
    applies: given(horizontal_steel)
    value: k_1*eta_s
  eta:
    clause: "6.4.4.2"
    label: {es: Eficiencia del refuerzo horizontal, en: Efficiency of the horizontal steel}
    applies: shear_method == "type_i" and given(horizontal_steel)
    value: eta_I
  V_sR:
    clause: "6.4.4.2"
    equation: "6.4.11"
    label: {es: Cortante resistido por el refuerzo horizontal, en: Shear carried by the horizontal steel}
    unit: force
    applies: shear_method == "type_i"
    cases:
      - {when: given(horizontal_steel), value: F_R_shear*eta*q_h*A_T}
      - value: 0
check:
  type_i_procedure:
    label: {es: El procedimiento optativo es solo para estructuras Tipo I, en: The optional procedure is for Type I structures only}
    applies: shear_method == "type_i"
    require: structure_type == "I"
common: {system: reinforced, shear_method: type_i, structure_type: I, H: 250, L: 400, t: 12, v_m: 2, f_nm: 1, f_m: 70}
examples:
  - {given: {P: 6000}, expect: {V_mR: 4620, V_sR: 0, type_i_procedure: pass}}
  - {given: {P: 0}, expect: {V_mR: 3360}}
  - {given: {P: 40000}, expect: {V_mR: 10080}}
  - {given: {P: -1}, expect: {V_mR: 0}}
  - {given: {A_sh: 0.32, s_h: 30, f_yh: 6000}, expect: {eta: 0.46867, V_sR: 8398.5}}
  - {given: {structure_type: II}, expect: {type_i_procedure: fail}}
  - {given: {shear_method: general}, expect: {type_i_procedure: not_applicable}}
  - {given: {system: non_structural, reinforcement: reinforced}, expect: {type_i_procedure: not_applicable}}
