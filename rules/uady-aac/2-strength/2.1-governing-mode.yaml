# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: wall
applies: system == "confined"
define:
  V_R:
    label: {es: Carga lateral resistente, en: Design lateral strength}
    unit: force
    value: Min(V_agrR, V_fcR, V_fR, V_DR)
  mode:
    label: {es: Modo que rige, en: Governing mode}
    unit: text
    note:
      es: En el muro M-1.23 de la tesis casi empatan el cortante y el flexo-cortante, calculados y medidos. En un caso así puede ocurrir cualquiera de los dos.
      en: In the thesis's wall M-1.23, shear and flexo-shear nearly tie, both computed and measured. In such a case either may occur.
    choices:
      shear: {es: cortante, en: shear}
      flexo_shear: {es: flexo-cortante, en: flexo-shear}
      flexure: {es: flexión, en: flexure}
      sliding: {es: deslizamiento, en: sliding}
    cases:
      - {when: V_R == V_agrR, value: '"shear"'}
      - {when: V_R == V_fcR, value: '"flexo_shear"'}
      - {when: V_R == V_fR, value: '"flexure"'}
      - value: '"sliding"'
check:
  shear:
    label: {es: Carga lateral, en: Lateral load}
    require: Abs(V_u) <= V_R
    beside: [mode, V_C1, V_CCA2, V_agr_held]
  # A mode with no value leaves V_R without one, and must not hide a failure in another mode.
  cracking_alone:
    label: {es: Carga lateral por cortante, en: Lateral load by shear}
    applies: not known(V_R) and known(V_agrR)
    require: Abs(V_u) <= V_agrR
  flexo_shear_alone:
    label: {es: Carga lateral por flexo-cortante, en: Lateral load by flexo-shear}
    applies: not known(V_R) and known(V_fcR)
    require: Abs(V_u) <= V_fcR
  sliding_alone:
    label: {es: Carga lateral por deslizamiento, en: Lateral load by sliding}
    applies: not known(V_R) and known(V_DR)
    require: Abs(V_u) <= V_DR
common: {V_agrR: 5000, V_fcR: 5000, V_fR: 5000, V_DR: 5000, V_u: -4000}
examples:
  - given: {V_agrR: 4000}
    expect: {V_R: 4000, mode: shear, shear: pass, cracking_alone: not_applicable, flexo_shear_alone: not_applicable, sliding_alone: not_applicable}
  - {given: {V_fcR: 3200}, expect: {mode: flexo_shear, shear: 1.25}}
  - {given: {V_fR: 3200}, expect: {mode: flexure, shear: fail}}
  - {given: {V_DR: 3200}, expect: {mode: sliding, shear: fail}}
  - given: {V_fR: null, V_u: -5000}
    expect: {shear: missing_data, cracking_alone: pass, flexo_shear_alone: pass, sliding_alone: pass}
  - given: {V_fR: null, V_u: -5001}
    expect: {cracking_alone: fail, flexo_shear_alone: fail, sliding_alone: fail}
  - given: {V_agrR: null, V_fcR: null, V_DR: null}
    expect: {cracking_alone: not_applicable, flexo_shear_alone: not_applicable, sliding_alone: not_applicable}
