# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.2.2"
element: lateral_wall
applies: method == "uncracked"
define:
  m_ry:
    label: {es: Momento resistente en flexión vertical, en: Strength in vertical bending}
    unit: line_moment
    value: (f_dy + g)*t**2/6
check:
  uncracked_wall:
    label: {es: Flexión del muro con sección sin fisurar, en: Bending of the wall with an uncracked section}
    topic: out_of_plane
    applies: type == "freestanding"
    require: m_A <= m_ry
common: {type: freestanding, method: uncracked, m_A: 567, g: 0.486, f_dy: 1.1657}
examples:
  - {given: {t: 50}, expect: {m_ry: 688.21, uncracked_wall: 0.82388}, source: 1.6517 × 2500/6}
  - {given: {t: 45.4}, expect: {uncracked_wall: pass}, source: The source's least thickness}
  - {given: {t: 45.3}, expect: {uncracked_wall: fail}}
  - {given: {t: 30, f_dy: 1.5, g: 0.5, m_A: 300}, expect: {uncracked_wall: pass}}
  - {given: {method: cracked}, expect: {uncracked_wall: not_applicable}}
  - {given: {type: panel}, expect: {uncracked_wall: not_applicable}}
