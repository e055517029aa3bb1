# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.5.3"
element: project
applies: given(cross_ties)
inputs:
  cross_ties: detailing.cross_ties
  d_cross_tie: {field: detailing.cross_ties.diameter, symbol: d_b}
  cross_tie_angle: {field: detailing.cross_ties.angle, symbol: θ_g}
  cross_tie_tail: {field: detailing.cross_ties.hook_tail, symbol: l_g}
check:
  cross_tie_hook:
    label: {es: Doblez de las grapas, en: Bend of the cross-ties}
    require: cross_tie_angle >= 180
  cross_tie_tail:
    label: {es: Tramo recto de las grapas, en: Tail of the cross-ties}
    require: cross_tie_tail >= Max(6*d_cross_tie, 35 mm)
examples:
  - {given: {cross_tie_angle: 180, d_cross_tie: 0.4, cross_tie_tail: 3.5}, expect: {cross_tie_hook: pass, cross_tie_tail: pass}}
  - {given: {cross_tie_angle: 135, d_cross_tie: 0.7, cross_tie_tail: 3.5}, expect: {cross_tie_hook: 1.3333, cross_tie_tail: 1.2}}
  - {given: {d_cross_tie: 0.4, cross_tie_tail: 2.8}, expect: {cross_tie_tail: 1.25}}
  - expect: {cross_tie_hook: not_applicable}
