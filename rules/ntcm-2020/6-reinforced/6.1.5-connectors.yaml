# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.5"
element: wall
applies: system == "reinforced" and given(connectors)
inputs:
  connectors: connectors
  A_connector: {field: connectors.area, symbol: "A_st,p"}
  s_connector: {field: connectors.spacing, symbol: s_t}
  f_y_connector: {field: connectors.fy, symbol: "f_y,t"}
  R_connectors: {field: connectors.strength, symbol: R_t}
define:
  A_st:
    equation: "6.1.5"
    label: {es: Área necesaria de conectores, en: Area of connectors needed}
    unit: area
    applies: not given(R_connectors)
    note:
      es: >-
        Las formas impresas en SI y en kgf difieren cien veces, y sus fracciones están mal compuestas.
        Se usa la de kgf y cm, convertida para SI: de ahí el centímetro del denominador.
      en: >-
        The printed SI and kgf forms differ a hundredfold, and their fractions are flattened. The form
        in kgf and cm is used, converted for SI: hence the centimetre in the denominator.
    value: (V_mR + V_sR)/(4*F_R_shear) * (t/L) * s_connector/(f_y_connector * 1 cm)
check:
  connector_area:
    label: {es: Área de los conectores, en: Area of the connectors}
    applies: not given(R_connectors)
    require: A_connector >= A_st
  connector_strength:
    label: {es: Resistencia de los conectores, en: Strength of the connectors}
    applies: given(R_connectors)
    require: R_connectors >= 1.33*(V_mR + V_sR)/F_R_shear
  connector_spacing:
    label: {es: Separación de los conectores, en: Spacing of the connectors}
    require: s_connector <= 300 mm
common: {system: reinforced, t: 15, L: 300, V_mR: 5000, V_sR: 2000, s_connector: 30, f_y_connector: 5000}
examples:
  - given: {A_connector: 0.75}
    expect: {A_st: 0.75, connector_area: pass, connector_spacing: pass, connector_strength: not_applicable}
    source: 7000/2.8 × 0.05 × 30/5000
  - {given: {A_connector: 0.8, s_connector: 40}, expect: {connector_area: 1.25, connector_spacing: 1.3333}}
  - {given: {R_connectors: 13300}, expect: {connector_strength: pass, connector_area: not_applicable, A_st: not_applicable}}
  - {given: {R_connectors: 10000}, expect: {connector_strength: 1.33}}
  - units: si
    given: {t: 150, L: 3000, V_mR: 50000, V_sR: 20000, s_connector: 300, f_y_connector: 500}
    expect: {A_st: 75}
  - {given: {s_connector: null, f_y_connector: null}, expect: {connector_spacing: not_applicable}}
