# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.4.1"
element: wall
inputs:
  beam: beam
  beams: beams
  slabs: slabs
methods:
  beside: {use: wall_overlap, with: {storey: storey, x: x, y: y, angle: plan_angle, L: L, t: t}}
  under: {use: wall_support, with: {rank: rank, x: x, y: y, angle: plan_angle, L: L, t: t}}
constants:
  greatest_overlap: 40 cm
define:
  plan_angle:
    label: {es: Ángulo en planta, en: Angle in plan}
    symbol: α
    unit: degrees
    cases:
      - {when: given(angle), value: angle}
      - {when: direction == "x", value: 0}
      - value: 90
  L_shared:
    label: {es: Longitud que comparte con otro muro, en: Length shared with another wall}
    symbol: L_o
    unit: length
    applies: structural
    value: beside.length
  L_supported:
    label: {es: Longitud con muro debajo, en: Length with a wall under it}
    symbol: L_s
    unit: length
    applies: structural and counted
    value: under.length
check:
  no_overlap:
    label: {es: Muros encimados, en: Walls that overlap}
    says:
      es: De sus {L}, {L_shared} ocupan el lugar de otro muro.
      en: Of its {L}, {L_shared} stand where another wall does.
    applies: structural
    require: L_shared <= Min(greatest_overlap, L/2)
    otherwise: inconsistent
  supported:
    label: {es: Muro sin muro ni viga debajo, en: A wall with no wall or beam under it}
    says:
      es: De sus {L}, solo {L_supported} tienen muro debajo, y no se declara una viga (beam).
      en: Of its {L}, only {L_supported} have a wall under them, and no beam is declared.
    applies: held and not partial and n_listed > 1 and not given(beam) and not (given(beams) and given(slabs)) and all_placed
    require: L_supported >= L/2
    otherwise: inconsistent
common: {L: 400, t: 12, direction: x, x: 0, y: 0, level: 1}
examples:
  - {expect: {plan_angle: 0, L_shared: 0, L_supported: 400, no_overlap: pass, supported: not_applicable}}
  - {given: {direction: y}, expect: {plan_angle: 90}}
  - {given: {L_shared: 40, L_supported: 200, n_listed: 2}, expect: {no_overlap: pass, supported: pass}}
  - {given: {L_shared: 40.5, L_supported: 199, n_listed: 2}, expect: {no_overlap: out_of_scope, supported: out_of_scope}}
  - {given: {L: 60, L_shared: 30}, expect: {no_overlap: pass}}
  - {given: {L: 60, L_shared: 30.2}, expect: {no_overlap: out_of_scope}}
  - {given: {L_supported: 0, n_listed: 2, beam: true}, expect: {supported: not_applicable}}
