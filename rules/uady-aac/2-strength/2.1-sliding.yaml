# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: wall
applies: system == "confined" and unit == "aac_block"
inputs:
  mu: masonry.base_friction
define:
  V_D_joint:
    equation: "2.15"
    label: {es: Deslizamiento con la adherencia del mortero, en: Sliding with the mortar's bond}
    symbol: V_D,j
    unit: force
    note:
      es: Es la ecuación con que la tesis diseña sus muros. Sus coeficientes son un ajuste medio a juntas de bloque hueco de concreto.
      en: The thesis designs its walls with this equation. Its coefficients are a mean fit to joints of hollow concrete block.
    valid: &compressed
      - when: P_f >= 0
        label: {es: La junta de la base está en tensión, en: The joint at the base is in tension}
    value: A_T*(1.3673*P/A_T + 1.8498 kgf/cm2)
  V_D_friction:
    equation: "2.14"
    label: {es: Deslizamiento solo por fricción, en: Sliding by friction alone}
    symbol: V_D,μ
    unit: force
    applies: given(mu)
    valid: *compressed
    value: mu*P
  V_D:
    label: {es: Resistencia nominal al deslizamiento, en: Nominal sliding strength}
    unit: force
    applies: not (given(own_loads) and P_f < 0)
    note:
      es: La tesis no da el coeficiente de fricción de la ec. 2.14. Si el proyecto lo da, rige la menor de las dos ecuaciones.
      en: The thesis gives no coefficient of friction for eq. 2.14. If the project gives one, the lesser of the two equations governs.
    cases:
      - {when: given(mu), value: "Min(V_D_joint, V_D_friction)"}
      - value: V_D_joint
  V_DR:
    label: {es: Resistencia de diseño al deslizamiento, en: Design sliding strength}
    unit: force
    value: F_R_shear*V_D
common: {L: 195, t: 15, P: 9650}
examples:
  - {expect: {V_D: 18605, V_DR: 13024, V_D_friction: not_applicable}, source: 13194.4 + 5410.7}
  - {given: {P: 0}, expect: {V_D: 5410.7}}
  - {given: {mu: 0.8}, expect: {V_D: 7720}}
  - {given: {mu: 1, P: 0}, expect: {V_D: 0}}
  - {given: {P_u: -1}, expect: {V_D: out_of_scope}}
  - {given: {mu: 2}, expect: {V_D: 18605}}
  - {given: {mu: 1, P: -1}, expect: {V_D_joint: out_of_scope, V_D_friction: out_of_scope}}
  - {given: {unit: hollow_concrete_block}, expect: {V_D: not_applicable}}
  - {given: {system: reinforced}, expect: {V_D: not_applicable}}
  - {given: {own_loads: true, P: 0}, expect: {V_D: 5410.7}}
  - {given: {own_loads: true, P: -0.5}, expect: {V_D: 0}}
