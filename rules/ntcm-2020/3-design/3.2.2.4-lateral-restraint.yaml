# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.2.2.4"
element: wall
applies: system in ("confined", "reinforced", "unreinforced") and given(L_prime)
note:
  es: El inciso podría leerse como aplicable a todo muro confinado. Se usa solo cuando el proyecto da L'.
  en: The clause could be read to cover every confined wall. It is used only where the project gives L'.
define:
  F_E:
    equation: "3.2.3"
    label: {es: Factor de reducción por excentricidad y esbeltez, en: Reduction factor for eccentricity and slenderness}
    value: Max(Min(F_E_formula*(1 - H/L_prime) + H/L_prime, 0.9), 0)
check:
  stiffeners:
    label:
      es: Los muros transversales, contrafuertes, columnas o castillos que definen L' restringen al muro en toda su altura
      en: The cross walls, buttresses, columns or tie columns that set L' restrain the wall over its whole height
    note:
      es: Según el comentario, un muro transversal más corto que seis espesores no da esa restricción.
      en: By the commentary, a cross wall shorter than six thicknesses gives no such restraint.
    manual: project
examples:
  - {given: {support: exterior, t: 12, H: 288, L_prime: 576}, expect: {F_E: 0.605}, source: 0.21 × 0.5 + 0.5}
  - {given: {support: exterior, t: 12, H: 288, L_prime: 300}, expect: {F_E: 0.9}}
  - {given: {support: free_top, t: 10, H: 300, L_prime: 900}, expect: {F_E: 0}}
  - {given: {support: exterior, t: 12, H: 288, L_prime: 576, system: reinforced}, expect: {F_E: 0.605, stiffeners: manual}}
  - {given: {support: exterior, t: 12, H: 288, L_prime: 576, system: unreinforced}, expect: {F_E: 0.605}}
  - {given: {L_prime: 576, system: infill}, expect: {stiffeners: not_applicable}}
  - expect: {stiffeners: not_applicable}
