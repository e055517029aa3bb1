# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.3.4"
element: wall
applies: modality == "confined" and system != "non_structural"
constants:
  alpha: {si: 0.45 MPa^-1, mks: 0.045 cm2/kgf}
  weak: {si: 6 MPa, mks: 60 kgf/cm2}
  strong: {si: 9 MPa, mks: 90 kgf/cm2}
define:
  p_h:
    equation: "5.4.6"
    label: {es: Cuantía de refuerzo horizontal, en: Horizontal steel ratio}
    applies: given(horizontal_steel)
    valid:
      - when: not given(h_p) or s_h >= h_p
        label:
          es: El refuerzo va en las juntas, así que su separación no puede ser menor que la altura de la pieza
          en: The steel lies in the joints, so its spacing cannot be less than the height of a unit
    value: A_sh/(s_h*t)
  q_h:
    label: {es: Cuantía resistente del refuerzo horizontal, en: Horizontal steel ratio times its yield stress}
    unit: stress
    applies: given(horizontal_steel)
    value: p_h*f_yh
  q_e:
    label: {es: Cuantía resistente efectiva, en: Effective steel stress}
    unit: stress
    applies: given(horizontal_steel) or given(mesh)
    value: Min(q_h, 0.1*f_an*f_m)
  k_0:
    equation: "5.4.7"
    label: {es: Factor por relación de aspecto del muro reforzado, en: Aspect-ratio factor of the reinforced wall}
    applies: given(horizontal_steel) or given(mesh)
    jump: An opening splits the wall into shorter segments.
    cases:
      - {when: "given(openings) and count(openings, large_opening) > 0", value: 1}
      - value: interpolate(H / L, (1.0, 1.3), (1.5, 1.0))
  k_1:
    equation: "5.4.8"
    label: {es: Reducción de la mampostería por la cuantía, en: Reduction of the masonry's share by the steel}
    applies: given(horizontal_steel) or given(mesh)
    value: 1 - alpha*q_e
  eta_s:
    equation: "5.4.9"
    label: {es: Eficiencia parcial del refuerzo, en: Partial efficiency of the steel}
    applies: given(horizontal_steel)
    value: interpolate(f_m, (weak, 0.55), (strong, 0.75)) * q_e/q_h
  eta:
    label: {es: Eficiencia del refuerzo horizontal, en: Efficiency of the horizontal steel}
    applies: shear_method == "general" and (given(horizontal_steel) or given(mesh))
    jump: The norm has one formula for tension and another for compression.
    cases:
      - {when: system != "infill" and P < 0, clause: "5.4.3.4.b", equation: "5.4.10", value: k_1*eta_s}
      - clause: "5.4.3.4.a"
        equation: "5.4.5"
        value: V_mR/(F_R_shear*q_h*A_T) * (k_0*k_1 - 1) + eta_s
  V_sR:
    equation: "5.4.4"
    label: {es: Cortante resistido por el refuerzo horizontal, en: Shear carried by the horizontal steel}
    unit: force
    applies: shear_method == "general"
    cases:
      - {when: given(horizontal_steel) or given(mesh), value: F_R_shear*eta*q_h*A_T}
      - value: 0
common: {t: 12, L: 300, H: 250, A_sh: 0.32, s_h: 30, f_yh: 6000, V_mR: 6000, P: 0}
examples:
  - {given: {f_an: 1, f_m: 70}, expect: {k_0: 1.3, k_1: 0.76, eta_s: 0.61667, V_sR: 8216}}
  - {given: {f_an: 1, f_m: 100, H: 480}, expect: {k_0: 1, eta_s: 0.75, V_sR: 8640}}
  - {given: {f_an: 0.6, f_m: 50, H: 375}, expect: {k_0: 1.15, k_1: 0.865, eta_s: 0.309375, V_sR: 4126.5}}
  - {given: {f_an: 0.6, f_m: 50, P: -1}, expect: {V_sR: 3596.7}}
  - {given: {f_an: 1, f_m: 70, P: -1, system: infill, reinforcement: confined}, expect: {V_sR: 8216}}
  - {given: {L_opening: 100, H_opening: 100}, expect: {k_0: 1}}
  - {given: {L_opening: 30, H_opening: 30}, expect: {k_0: 1.3}}
  - {given: {A_sh: null, s_h: null, f_yh: null}, expect: {V_sR: 0, k_1: not_applicable}}
  - {given: {f_an: 1, f_m: 70, s_h: null}, expect: {V_sR: missing_data}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {V_sR: not_applicable}}
  - units: si
    given: {t: 120, L: 3000, H: 2500, A_sh: 32, s_h: 300, f_yh: 600, V_mR: 60000, f_an: 1, f_m: 7}
    expect: {k_1: 0.76, V_sR: 82160}
  - {given: {s_h: 20, h_p: 20}, expect: {p_h: 0.0013333}}
  - {given: {s_h: 19.9, h_p: 20, f_an: 1, f_m: 70}, expect: {V_sR: out_of_scope}}
