# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.2"
element: wall
inputs:
  openings: openings
  n_piers: {field: derived.piers, symbol: n_seg}
define:
  A_T:
    label: {es: "Área bruta de la sección, con los castillos", en: "Gross area of the section, tie columns included"}
    unit: area
    jump: A wall cut right through is more than one wall.
    cases:
      - {when: not given(openings), value: L*t}
      - when: given(n_piers)
        value: Max(L - total(openings, L_opening), 0)*t
        note:
          es: La de sus segmentos juntos.
          en: That of its piers together.
      - when: total(openings, L_opening) >= L or greatest(openings, H_opening) >= H
        out_of_scope:
          es: Las aberturas cortan el muro a todo lo alto o a todo lo largo; falta la posición de cada una para hallar sus segmentos
          en: The openings cut the wall over its whole height or length; its piers cannot be found without the place of each
      - value: (L - total(openings, L_opening))*t
        note:
          es: El ancho de todas las aberturas se descuenta, como recomienda el comentario de 5.1.3.
          en: The width of every opening is taken out, as the commentary to 5.1.3 advises.
common: {L: 200, t: 15, H: 250}
examples:
  - {given: {n_piers: 2, openings: [{L_opening: 60, H_opening: 250}]}, expect: {A_T: 2100}}
  - {given: {n_piers: 1, openings: [{L_opening: 150, H_opening: 50}, {L_opening: 150, H_opening: 50}]}, expect: {A_T: 0}}
  - expect: {A_T: 3000}
  - {given: {openings: [{L_opening: 60, H_opening: 249}, {L_opening: 20, H_opening: 20}]}, expect: {A_T: 1800}}
  - {given: {openings: [{L_opening: 60, H_opening: 250}, {L_opening: 20, H_opening: 20}]}, expect: {A_T: out_of_scope}}
  - {given: {openings: [{L_opening: 100, H_opening: 50}, {L_opening: 100, H_opening: 50}]}, expect: {A_T: out_of_scope}}
