# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.3"
element: lateral_wall
applies: type == "buttress"
inputs:
  b: width
  t_p: panel_thickness
define:
  q_d:
    label: {es: Carga horizontal de diseño por unidad de altura, en: Design horizontal load per unit height}
    unit: line_load
    note:
      es: Como en la fuente, el contrafuerte toma todo el viento de su ancho y de un panel. Su espesor, t' en la fuente, es aquí t.
      en: As in the source, the buttress takes all the wind on its own width and on one panel. Its thickness, the source's t', is t here.
    value: Max(gamma_f*W_k*(b + L), gamma_h*rho*(b*t + L*t_p))
  M_A:
    label: {es: Momento de diseño en la base, en: Design moment at the base}
    unit: moment
    value: q_d*h**2/2
common: {type: buttress, W_k: 90 kgf/m2, rho: 1800 kgf/m3, h: 300, b: 80, t: 121, L: 400, t_p: 13}
examples:
  - {expect: {q_d: 6.048, M_A: 272160}, source: 567 × 480}
  - {given: {W_k: 1 kgf/m2}, expect: {q_d: 0.40176}, source: 0.015 × 0.0018 × (9680 + 5200)}
  - {given: {type: panel}, expect: {M_A: not_applicable}}
