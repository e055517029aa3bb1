# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "8.3.2"
element: stone_element
inputs:
  L: length
  t: {field: loads.section_thickness, default: t_top}
  P_u: loads.Pu
  V_u: loads.Vu
  M_u: loads.Mu
define:
  A_T:
    label: {es: Área de la sección, en: Area of the section}
    unit: area
    valid:
      - when: t <= t_base
        label: {es: La sección es más gruesa que la base del elemento, en: The section is thicker than the element's base}
    value: L*t
  e:
    label: {es: Excentricidad de la carga, en: Eccentricity of the load}
    unit: length
    applies: P_u > 0
    value: Abs(M_u)/P_u
  P_R:
    equation: "8.3.1"
    label: {es: Resistencia a carga axial, en: Axial strength}
    unit: force
    applies: P_u > 0
    value: f_m_R*A_T*F_E
  V_R:
    label: {es: Resistencia a cortante, en: Shear strength}
    unit: force
    value: v_m_R*A_T
check:
  axial:
    label: {es: Carga axial, en: Axial load}
    applies: P_u > 0
    require: P_u <= P_R
  no_tension:
    clause: "2.8.4"
    label: {es: Sin tensión ni momento en una sección sin compresión, en: No tension or moment on a section without compression}
    applies: P_u <= 0
    require: P_u == 0 and M_u == 0
  shear:
    label: {es: Cortante, en: Shear}
    require: Abs(V_u) <= V_R
  sections_listed:
    label:
      es: Los casos de carga cubren las secciones más desfavorables de cada elemento de piedra
      en: The load cases cover the worst sections of each stone element
    manual: project
common: {f_j: 75, L: 100, H: 150, t_top: 40}
examples:
  - given: {P_u: 80000, M_u: 0, V_u: 2400}
    expect: {A_T: 4000, P_R: 80000, axial: 1, shear: 1, no_tension: not_applicable, sections_listed: manual}
  - {given: {P_u: 50000, M_u: -500000, V_u: -3000}, expect: {e: 10, P_R: 40000, axial: 1.25, shear: 1.25}}
  - {given: {P_u: 9000, M_u: 135000, t_base: 60, t: 60}, expect: {P_R: 60000, V_R: 3600}}
  - {given: {P_u: 1000, M_u: 20000}, expect: {P_R: 0, axial: fail}}
  - {given: {P_u: 1000, M_u: 0, V_u: 0, t: 60}, expect: {axial: out_of_scope, shear: out_of_scope}}
  - {given: {P_u: 0, M_u: 0}, expect: {no_tension: pass, axial: not_applicable, e: not_applicable, P_R: not_applicable}}
  - {given: {P_u: 0, M_u: 10}, expect: {no_tension: fail}}
  - {given: {P_u: -10, M_u: 0}, expect: {no_tension: fail}}
  - {units: si, given: {f_j: 7.5, L: 1000, H: 1500, t_top: 400, P_u: 100000, M_u: 0}, expect: {P_R: 800000, V_R: 24000}}
