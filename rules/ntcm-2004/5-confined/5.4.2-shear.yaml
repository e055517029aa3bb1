# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.2"
element: wall
applies: system == "confined"
inputs:
  mesh: mesh
define:
  V_mR:
    label: {es: Cortante resistido por la mampostería, en: Shear carried by the masonry}
    unit: force
    jump: The masonry carries nothing under any tension.
    note:
      es: Ec. 4.17 de la tesis de Mérida, con el factor de resistencia de la ec. 5.4.11 de 2020, que su comentario iguala a la de 2004.
      en: Eq. 4.17 of the Mérida thesis, with the resistance factor of eq. 5.4.11 of 2020, which its commentary equates with that of 2004.
    cases:
      - {when: P < 0, value: 0}
      - value: Min(F_R_shear*(0.5*v_m*A_T + 0.3*P), 1.5*F_R_shear*v_m*A_T)
  V_R:
    label: {es: Cortante resistente, en: Design shear strength}
    unit: force
    value: V_mR
check:
  shear:
    label: {es: Cortante, en: Shear}
    valid:
      - when: not (given(horizontal_steel) or given(mesh)) or Abs(V_u) <= V_mR
        label:
          es: La mampostería sola no basta, y las fuentes no dan la eficiencia del refuerzo de 2004
          en: The masonry alone is not enough, and the sources do not give the 2004 efficiency of the steel
    require: Abs(V_u) <= V_R
common: {v_m: 2, L: 400, t: 12}
examples:
  - {given: {P: 6000, V_u: 4620}, expect: {V_mR: 4620, shear: 1}, source: 0.7·(4800 + 1800)}
  - {given: {P: 6000, V_u: -4700}, expect: {shear: fail}}
  - {given: {P: 6000, V_u: 4620, s_h: 40}, expect: {shear: 1}}
  - {given: {P: 6000, V_u: 4700, s_h: 40}, expect: {shear: out_of_scope}}
  - {given: {P: 60000}, expect: {V_mR: 10080}, source: 1.5·0.7·9600}
  - {given: {P: 0}, expect: {V_mR: 3360}}
  - {given: {P: -1}, expect: {V_mR: 0}}
  - given: {F_R_shear: 1, v_m: 2.65, L: 110, t: 15, P: 7770}
    expect: {V_mR: 4516}
    source: The first wall of table 4.14 of the Mérida thesis
