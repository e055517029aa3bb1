# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.4.3"
element: wall
applies: modality == "confined" and system != "non_structural" and given(mesh) and not given(horizontal_steel)
note:
  es: La norma admite refuerzo en las juntas o malla, y no da una suma de ambos. Si hay los dos, cuenta solo el de las juntas.
  en: The norm allows joint steel or mesh, and gives no sum of the two. Where there are both, only the joint steel counts.
define:
  q_h:
    label: {es: Cuantía resistente de la malla, en: Steel ratio of the mesh times its yield stress}
    unit: stress
    value: p_mesh*f_y_mesh
  eta_s:
    label: {es: Eficiencia parcial de la malla, en: Partial efficiency of the mesh}
    note:
      es: El valor de 0.5 se reduce, como en 5.4.3.4, cuando la cuantía excede la efectiva.
      en: The value of 0.5 is reduced, as in 5.4.3.4, where the steel exceeds the effective amount.
    value: 0.5*q_e/q_h
common: {A_wire: 0.12, s_wire: 15, f_y_mesh: 4500, t: 12, L: 250, H: 250, f_an: 1, V_mR: 4000, P: 0}
examples:
  - {given: {f_m: 100}, expect: {q_h: 3, eta_s: 0.5, V_sR: 3648}}
  - {given: {f_m: 20}, expect: {eta_s: 0.33333, V_sR: 2832}}
  - {given: {f_m: 100, A_sh: 0.32, s_h: 32, f_yh: 6000}, expect: {q_h: 5, eta_s: 0.75}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {q_h: not_applicable}}
