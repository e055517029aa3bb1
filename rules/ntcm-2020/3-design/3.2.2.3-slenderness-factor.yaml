# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.2.2.3"
element: wall
applies: system in ("confined", "reinforced", "unreinforced")
inputs:
  L_prime: {field: stiffener_spacing, symbol: "L'"}
define:
  k:
    label: {es: Factor de altura efectiva, en: Effective-height factor}
    table:
      by: [support]
      rows:
        - [free_top, 2]
        - [exterior, 1]
        - [[interior, interior_unequal], 0.8]
  e_prime:
    label: {es: Excentricidad con la accidental, en: Eccentricity with the accidental one}
    symbol: "e'"
    unit: length
    value: e_c + t/24
  F_E_formula:
    equation: "3.2.2"
    label: {es: Factor por excentricidad y esbeltez calculado, en: Computed factor for eccentricity and slenderness}
    symbol: F_E,b
    valid:
      - when: 2*e_prime < t
        label: {es: La carga cae fuera del muro, en: The load falls outside the wall}
    value: (1 - 2*e_prime/t) * (1 - (k*H/(30*t))**2)
  F_E_simple:
    label: {es: Factor por excentricidad y esbeltez aproximado, en: Approximate factor for eccentricity and slenderness}
    symbol: F_E,a
    cases:
      - {when: support == "interior", value: 0.7}
      - value: 0.6
  F_E:
    label: {es: Factor de reducción por excentricidad y esbeltez, en: Reduction factor for eccentricity and slenderness}
    applies: not given(L_prime)
    jump: The approximate value holds up to its limits, and the formula is lower just past them.
    cases:
      - when: support != "free_top" and e_c <= t/6 and H/t <= 20
        value: F_E_simple
        note:
          es: Con la losa apoyada en todo el espesor, la excentricidad es exactamente t/6 y la condición a.2 se cumple.
          en: With the slab bearing on the whole thickness, the eccentricity is exactly t/6 and condition a.2 holds.
      - value: Max(Min(F_E_simple, F_E_formula), 0)
examples:
  - {given: {support: interior, t: 15, H: 300}, expect: {F_E: 0.7}}
  - {given: {support: interior_unequal, t: 15, H: 300}, expect: {F_E: 0.6}}
  - {given: {support: exterior, t: 15, H: 300}, expect: {F_E: 0.6}}
  - {given: {support: interior, t: 12, H: 288}, expect: {F_E: 0.5412}, source: "(11/12)(1 - 0.64^2)"}
  - {given: {support: exterior, t: 12, H: 288}, expect: {F_E: 0.21}, source: "(7/12)(1 - 0.8^2)"}
  - {given: {support: exterior, t: 12, H: 180, b: 9}, expect: {F_E: 0.3125}, source: "(5/12)(1 - 0.5^2)"}
  - {given: {support: free_top, t: 15, H: 180}, expect: {F_E: 0.33}, source: "(11/12)(1 - 0.8^2)"}
  - {given: {support: free_top, t: 15, H: 290}, expect: {F_E: 0}}
  - {given: {support: exterior, t: 12, H: 400, b: 1}, expect: {F_E: out_of_scope}}
