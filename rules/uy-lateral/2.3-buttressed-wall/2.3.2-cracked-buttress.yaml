# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.3.2"
element: lateral_wall
applies: type == "buttress" and method == "cracked"
define:
  N_w:
    label: {es: Peso de diseño del contrafuerte, en: Design weight of the buttress}
    unit: force
    value: g*b*t
  w_s:
    label: {es: Ancho de la zona comprimida, en: Width of the compressed zone}
    unit: length
    value: N_w/(f_d*b)
  M_R:
    label: {es: Momento resistente del contrafuerte, en: Bending strength of the buttress}
    unit: moment
    value: Max(N_w*(t - w_s)/2, 0)
check:
  cracked_buttress:
    label: {es: Estabilidad del contrafuerte con sección fisurada, en: Stability of the buttress with a cracked section}
    topic: out_of_plane
    require: M_A <= M_R
  compressed_zone:
    label: {es: La zona comprimida cabe en el saliente, en: The compressed zone lies within the projection}
    require: w_s <= (t - t_p)/2
common: {type: buttress, method: cracked, M_A: 272160, g: 0.486, f_d: 11.657, b: 80, t: 121, t_p: 13}
examples:
  - expect: {N_w: 4704.5, w_s: 5.0447, M_R: 272755, cracked_buttress: pass, compressed_zone: 0.09342}
    source: The source's buttress of 1.21 × 0.80 m
  - {given: {t: 120}, expect: {cracked_buttress: fail}}
  - given: {g: 0.5, f_d: 10, t: 100, t_p: 90, M_A: 190000}
    expect: {cracked_buttress: pass, compressed_zone: pass}
    source: 4000 × (100 − 5)/2
  - {given: {f_d: 0.4}, expect: {M_R: 0, compressed_zone: fail}}
  - {given: {method: uncracked}, expect: {cracked_buttress: not_applicable}}
  - {given: {type: panel}, expect: {cracked_buttress: not_applicable}}
