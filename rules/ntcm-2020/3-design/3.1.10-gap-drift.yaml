# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.1.10"
element: wall
applies: system == "non_structural" and given(gap_drift) and (known(gamma_li_x) or known(gamma_li_y))
define:
  gamma_li:
    label: {es: Distorsión inelástica del entrepiso en la dirección del muro, en: Inelastic storey drift along the wall}
    symbol: γ_li,i
    cases:
      - {when: direction == "x", value: gamma_li_x}
      - value: gamma_li_y
check:
  gap_drift:
    label: {es: La holgura se calculó con toda la distorsión del entrepiso, en: The gap is sized for the storey's whole drift}
    require: gap_drift >= gamma_li
common: {system: non_structural, gap_drift: 0.004}
examples:
  - {given: {direction: x, gamma_li_x: 0.004}, expect: {gap_drift: pass}}
  - {given: {direction: y, gamma_li_y: 0.005}, expect: {gap_drift: 1.25}}
  - expect: {gap_drift: not_applicable}
  - {given: {gamma_li_x: 0.004, gap_drift: null}, expect: {gap_drift: not_applicable}}
  - {given: {gamma_li_x: 0.004, system: confined}, expect: {gap_drift: not_applicable}}
