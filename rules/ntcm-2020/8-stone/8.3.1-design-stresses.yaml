# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "8.3.1"
element: stone_element
define:
  f_m_R:
    label: {es: Esfuerzo resistente en compresión, en: Design stress in compression}
    symbol: "f'_mR"
    unit: stress
    jump: Each class of mortar has a stress of its own.
    cases:
      - when: existing and f_j < f_j_min
        value: {si: 1.5 MPa, mks: 15 kgf/cm2}
        note: &weak_mortar
          es: El comentario da este valor para estructuras existentes con mortero de menos de 5 MPa (50 kgf/cm²). Se usa con todo mortero inferior al tipo II.
          en: The commentary gives this value for existing structures with mortar under 5 MPa (50 kgf/cm²). It is used with any mortar below type II.
      - value: {si: 2.0 MPa, mks: 20 kgf/cm2}
        valid: &type_II
          - when: f_j >= f_j_min
            label: {es: El mortero no alcanza el tipo II, en: The mortar is weaker than type II}
  v_m_R:
    label: {es: Esfuerzo resistente en cortante, en: Design stress in shear}
    symbol: "v'_mR"
    unit: stress
    jump: Each class of mortar has a stress of its own.
    cases:
      - when: existing and f_j < f_j_min
        value: {si: 0.04 MPa, mks: 0.4 kgf/cm2}
        note: *weak_mortar
      - value: {si: 0.06 MPa, mks: 0.6 kgf/cm2}
        valid: *type_II
examples:
  - {given: {f_j: 75}, expect: {f_m_R: 20, v_m_R: 0.6}}
  - {given: {f_j: 74}, expect: {f_m_R: out_of_scope, v_m_R: out_of_scope}}
  - {given: {f_j: 75, existing: true}, expect: {f_m_R: 20, v_m_R: 0.6}}
  - {given: {f_j: 74, existing: true}, expect: {f_m_R: 15, v_m_R: 0.4}}
  - {units: si, given: {f_j: 7.5}, expect: {f_m_R: 2, v_m_R: 0.06}}
  - {units: si, given: {f_j: 4, existing: true}, expect: {f_m_R: 1.5, v_m_R: 0.04}}
  - expect: {f_m_R: unconfirmed}
