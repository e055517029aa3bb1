# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.2.2.3"
element: wall
applies: system in ("confined", "reinforced", "unreinforced")
inputs:
  L_prime: {field: stiffener_spacing, symbol: "L'"}
  live_to_dead: {field: live_to_dead, symbol: CV/CM}
  normal_forces: normal_forces
  load_cases: loads
  M_u_out: {field: loads.Mu_out, symbol: "M_u,f"}
  p_wind: {field: wind_pressure, symbol: W_u}
define:
  loaded_across:
    clause: "3.2.2.3.a"
    label: {es: Hay fuerzas significativas normales al plano, en: Significant forces act across the plane}
    unit: boolean
    cases:
      - {when: given(normal_forces), value: normal_forces}
      - when: (given(p_wind) and p_wind > 0) or (given(load_cases) and count(loads, given(M_u_out) and M_u_out != 0) > 0)
        value: true
        note:
          es: La norma no dice qué fuerza es significativa. Cuenta todo viento o momento fuera del plano, salvo que el muro declare lo contrario.
          en: The norm does not say which force is significant. Any wind or out-of-plane moment counts, unless the wall declares otherwise.
      - value: false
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
    clause: "3.2.2.3.b"
    equation: "3.2.2"
    label: {es: Factor por excentricidad y esbeltez calculado, en: Computed factor for eccentricity and slenderness}
    symbol: F_E,b
    valid:
      - when: 2*e_prime < t
        label: {es: La carga cae fuera del muro, en: The load falls outside the wall}
    value: (1 - 2*e_prime/t) * (1 - (k*H/(30*t))**2)
  F_E_simple:
    clause: "3.2.2.3.a"
    label: {es: Factor por excentricidad y esbeltez aproximado, en: Approximate factor for eccentricity and slenderness}
    symbol: F_E,a
    jump: The norm steps from 0.7 to 0.6 where live load passes dead load.
    cases:
      - {when: support == "interior" and (not given(live_to_dead) or live_to_dead <= 1), value: 0.7}
      - value: 0.6
  F_E:
    label: {es: Factor de reducción por excentricidad y esbeltez, en: Reduction factor for eccentricity and slenderness}
    applies: not given(L_prime)
    jump: The approximate value holds up to its limits, and the formula is lower just past them.
    cases:
      - when: support != "free_top" and e_c <= t/6 and H/t <= 20 and not loaded_across
        value: F_E_simple
        note:
          es: Con la losa apoyada en todo el espesor, la excentricidad es exactamente t/6 y la condición a.2 se cumple.
          en: With the slab bearing on the whole thickness, the eccentricity is exactly t/6 and condition a.2 holds.
      - value: Max(Min(F_E_simple, F_E_formula), 0)
check:
  support_conditions:
    clause: "3.2.2.3.a"
    label:
      es: Los apoyos, los claros, la carga viva y las fuerzas normales al plano de cada muro son los que declara el proyecto
      en: Each wall's supports, spans, live load and forces across its plane are as the project declares
    manual: project
    beside: [support]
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
  - {given: {support: interior, t: 15, H: 302}, expect: {F_E: 0.65244}, source: "(11/12)(1 - 0.53689^2)"}
  - {given: {support: interior, t: 15, H: 180, normal_forces: true}, expect: {F_E: 0.7, F_E_formula: 0.8228}}
  - {given: {support: interior_unequal, t: 12, H: 288}, expect: {k: 0.8, F_E: 0.5412}}
  - {given: {support: exterior, t: 12, H: 180, b: 11.97}, expect: {F_E: 0.43625}, source: "(6.98/12)(1 - 0.5^2)"}
  - {given: {support: exterior, t: 12, H: 400, b: 1.5}, expect: {F_E: out_of_scope}}
  - {given: {support: exterior, t: 12, H: 180, b: 1.53}, expect: {F_E: 0.00125}}
  - {given: {support: interior, t: 15, H: 300, live_to_dead: 1}, expect: {F_E: 0.7, support_conditions: manual}}
  - {given: {support: interior, t: 15, H: 300, live_to_dead: 1.005}, expect: {F_E: 0.6}}
  - {given: {support: exterior, t: 12, H: 180, normal_forces: true}, expect: {F_E: 0.4375}, source: "(7/12)(1 - 0.5^2)"}
  - {given: {support: exterior, t: 12, H: 180, loads: [{P: 1}, {M_u_out: -100}]}, expect: {F_E: 0.4375}}
  - {given: {support: exterior, t: 12, H: 180, loads: [{P: 1}, {M_u_out: 0}]}, expect: {F_E: 0.6}}
  - {given: {support: exterior, t: 12, H: 180, p_wind: 0.0001}, expect: {F_E: 0.4375}}
  - {given: {support: exterior, t: 12, H: 180, p_wind: 0}, expect: {F_E: 0.6}}
  - {given: {support: exterior, t: 12, H: 180, p_wind: 0.0001, normal_forces: false}, expect: {F_E: 0.6}}
  - {given: {support: interior, t: 15, H: 300, system: reinforced}, expect: {F_E: 0.7}}
  - {given: {support: interior, t: 15, H: 300, system: unreinforced}, expect: {F_E: 0.7}}
  - {given: {system: infill}, expect: {F_E: not_applicable}}
