# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "8.3.2"
element: stone_element
inputs:
  H: height
  t_top: {field: thickness, symbol: t_sup}
  t_base: {field: base_thickness, symbol: t_inf, default: t_top}
  support: support
define:
  t_mean:
    label: {es: Espesor medio, en: Mean thickness}
    symbol: t_med
    unit: length
    value: (t_top + t_base)/2
  slender:
    label: {es: La esbeltez se considera como en 3.2.2, en: Slenderness is treated as in 3.2.2}
    symbol: Esbelto
    unit: boolean
    value: H/t_mean > 10
  k:
    label: {es: Factor de altura efectiva, en: Effective-height factor}
    applies: slender
    table:
      by: [support]
      rows:
        - [free_top, 2]
        - [exterior, 1]
        - [[interior, interior_unequal], 0.8]
  F_E_simple:
    label: {es: Factor por excentricidad y esbeltez aproximado, en: Approximate factor for eccentricity and slenderness}
    symbol: F_E,a
    applies: slender
    cases:
      - {when: support == "interior", value: 0.7}
      - value: 0.6
  F_E_formula:
    equation: "3.2.2"
    label: {es: Factor por excentricidad y esbeltez calculado, en: Computed factor for eccentricity and slenderness}
    symbol: F_E,b
    applies: slender and P_u > 0
    value: Max(1 - 2*(e + t/24)/t, 0) * Max(1 - (k*H/(30*t_mean))**2, 0)
  F_E:
    label: {es: Factor de reducción por excentricidad y esbeltez, en: Reduction factor for eccentricity and slenderness}
    applies: P_u > 0
    jump: The norm lowers the strength by steps.
    cases:
      - {when: H/t_mean <= 5, value: "Max(1 - 2*e/t, 0)"}
      - {when: not slender, value: "0.8*Max(1 - 2*e/t, 0)"}
      - value: Min(F_E_simple, F_E_formula, 0.8*Max(1 - 2*e/t, 0))
        note:
          es: Se usa siempre la ecuación 3.2.2, y un elemento esbelto nunca resiste más que uno con relación de diez.
          en: Equation 3.2.2 is always used, and a slender element is never stronger than one with a ratio of ten.
common: {t_top: 40, P_u: 1000, e: 4}
examples:
  - {given: {H: 200}, expect: {t_mean: 40, F_E: 0.8, k: not_applicable}}
  - {given: {H: 201}, expect: {F_E: 0.64}}
  - {given: {H: 250, t_base: 60}, expect: {t_mean: 50, F_E: 0.8}}
  - {given: {H: 400}, expect: {slender: false, F_E: 0.64}}
  - {given: {H: 401}, expect: {slender: true, F_E: missing_data}}
  - {given: {H: 480, support: exterior}, expect: {F_E_formula: 0.602, F_E: 0.6}, source: "(1 - 0.2 - 1/12)(1 - 0.4^2)"}
  - {given: {H: 480, support: free_top}, expect: {F_E: 0.258}, source: "(1 - 0.2 - 1/12)(1 - 0.8^2)"}
  - {given: {H: 600, support: interior}, expect: {F_E: 0.602}, source: "(1 - 0.2 - 1/12)(1 - 0.4^2)"}
  - {given: {H: 450, support: interior, e: 0}, expect: {F_E: 0.7}}
  - {given: {H: 450, support: interior}, expect: {F_E_formula: 0.65217, F_E: 0.64}, source: "(1 - 0.2 - 1/12)(1 - 0.3^2); 0.8 × 0.8"}
  - {given: {H: 700, support: free_top, e: 25}, expect: {F_E_formula: 0, F_E: 0}}
  - {given: {H: 700, support: free_top}, expect: {F_E: 0}}
  - {given: {H: 480, support: exterior, e: 25}, expect: {F_E_formula: 0}}
  - {given: {H: 200, e: 25}, expect: {F_E: 0}}
  - {given: {H: 300, e: 25}, expect: {F_E: 0}}
  - {given: {H: 480, support: exterior, P_u: 0}, expect: {F_E_formula: not_applicable, F_E: not_applicable}}
