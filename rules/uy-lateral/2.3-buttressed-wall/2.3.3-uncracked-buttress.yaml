# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.3.3"
element: lateral_wall
applies: type == "buttress" and method == "uncracked"
define:
  M_R:
    label: {es: Momento resistente del contrafuerte, en: Bending strength of the buttress}
    unit: moment
    value: m_ry*b
check:
  uncracked_buttress:
    label: {es: Flexión del contrafuerte con sección sin fisurar, en: Bending of the buttress with an uncracked section}
    topic: out_of_plane
    note:
      es: La fuente acepta un contrafuerte de 1.10 × 0.80 m con la desigualdad falsa 2016.8 ≥ 2061.8. Necesita 1.112 m.
      en: The source accepts a buttress of 1.10 × 0.80 m on the false inequality 2016.8 ≥ 2061.8. It needs 1.112 m.
    require: M_A <= M_R
common: {type: buttress, method: uncracked, M_A: 272160, g: 0.486, f_dy: 1.1657, b: 80}
examples:
  - {given: {t: 110}, expect: {M_R: 266474, uncracked_buttress: 1.0213}, source: 1.6517 × 80 × 110²/6}
  - {given: {t: 111.2}, expect: {uncracked_buttress: pass}}
  - {given: {m_ry: 3402}, expect: {uncracked_buttress: pass}}
  - {given: {method: cracked}, expect: {uncracked_buttress: not_applicable}}
  - {given: {type: panel}, expect: {uncracked_buttress: not_applicable}}
