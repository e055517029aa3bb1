# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.6"
element: wall
applies: system == "infill"
define:
  E_m_cracked:
    label: {es: Módulo de elasticidad reducido para distorsiones, en: Reduced elastic modulus for drift}
    symbol: E_m,r
    unit: stress
    value: E_m/2
  G_m_cracked:
    label: {es: Módulo de cortante reducido para distorsiones, en: Reduced shear modulus for drift}
    symbol: G_m,r
    unit: stress
    value: G_m/2
  b_d_cracked:
    label: {es: Ancho reducido de la diagonal para distorsiones, en: Reduced width of the strut for drift}
    symbol: b_d,r
    unit: length
    value: b_d/2
check:
  cracked_stiffness:
    label:
      es: Las distorsiones se calcularon con los módulos reducidos o con la diagonal reducida
      en: The drifts were computed with the reduced moduli or with the reduced strut
    manual: project
examples:
  - given: {system: infill, E_m: 40000, G_m: 8000, b_d: 125}
    expect: {E_m_cracked: 20000, G_m_cracked: 4000, b_d_cracked: 62.5, cracked_stiffness: manual}
