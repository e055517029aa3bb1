# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.2.1"
element: lateral_wall
applies: type == "freestanding" and method == "cracked"
define:
  n_w:
    label: {es: Peso de diseño por unidad de longitud, en: Design weight per unit length}
    unit: line_load
    value: g*t
  w_s:
    label: {es: Ancho de la zona comprimida, en: Width of the compressed zone}
    unit: length
    note:
      es: Como en la fuente, no se usa el aumento de 10 % en la resistencia que admite la norma británica.
      en: As in the source, the 10 % rise in strength that the British standard allows is not used.
    value: n_w/f_d
  m_R:
    label: {es: Momento estabilizante por peso propio, en: Steadying moment of the self-weight}
    unit: line_moment
    value: Max(n_w*(t - w_s)/2, 0)
check:
  cracked_wall:
    label: {es: Estabilidad del muro con sección fisurada, en: Stability of the wall with a cracked section}
    topic: out_of_plane
    require: m_A <= m_R
common: {type: freestanding, method: cracked, m_A: 567, g: 0.486, f_d: 11.657, t: 50}
examples:
  - {expect: {n_w: 24.3, w_s: 2.0846, m_R: 582.17, cracked_wall: 0.97394}, source: 24.3 × (50 − 2.0846)/2}
  - {given: {t: 49.4}, expect: {cracked_wall: pass}, source: The source's least thickness}
  - {given: {t: 49.3}, expect: {cracked_wall: fail}}
  - {given: {g: 0.5, f_d: 10, t: 40, m_A: 380}, expect: {cracked_wall: pass}, source: 20 × (40 − 2)/2}
  - {given: {f_d: 0.4}, expect: {m_R: 0, cracked_wall: fail}}
  - {given: {method: uncracked}, expect: {cracked_wall: not_applicable}}
  - {given: {type: panel}, expect: {cracked_wall: not_applicable}}
  - {given: {method: null}, expect: {cracked_wall: missing_data}}
