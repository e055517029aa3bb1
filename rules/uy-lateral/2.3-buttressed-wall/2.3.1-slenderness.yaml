# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.3.1"
element: lateral_wall
inputs:
  t_ef: {field: effective_thickness, default: t}
check:
  panel_area:
    label: {es: Área del panel, en: Area of the panel}
    applies: type == "panel"
    note:
      es: La fuente da los límites para tres bordes apoyados, dos de ellos continuos. Se exigen a todo panel.
      en: The source gives the limits for three supported edges, two of them continuous. Every panel is held to them.
    unit: area
    require: h*L <= 1500*t_ef**2
  panel_side:
    label: {es: Lado mayor del panel entre su espesor, en: Longer side of the panel over its thickness}
    topic: slenderness
    applies: type == "panel"
    require: Max(h, L)/t_ef <= 50
  other_limits:
    label:
      es: Esbeltez según la norma de diseño, pues la fuente no da los límites de un elemento con menos apoyo
      en: Slenderness by the design norm, as the source gives no limits for an element with less support
    # The edges add up to 5 or more only with two continuous and a third held, or with all four held.
    applies: type != "panel" or k_top + k_bottom + k_left + k_right < 5
    manual: element
common: {type: panel, h: 300, L: 400, t: 13, top: free, bottom: simple, left: continuous, right: continuous}
examples:
  - given: {t_ef: 12}
    expect: {panel_area: 0.55556, panel_side: 0.66667, other_limits: not_applicable}
    source: The source's 12 m² against 21.6, and 4 m against 6
  - {given: {t: 10, L: 500}, expect: {panel_area: pass, panel_side: pass}}
  - {given: {t: 10, h: 510}, expect: {panel_area: 1.36, panel_side: 1.02}}
  - {given: {left: simple}, expect: {other_limits: manual}}
  - {given: {top: simple, left: simple}, expect: {other_limits: not_applicable}}
  - {given: {type: freestanding}, expect: {panel_area: not_applicable, panel_side: not_applicable, other_limits: manual}}
