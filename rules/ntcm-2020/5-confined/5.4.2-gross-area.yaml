# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.2"
element: wall
inputs:
  openings: openings
define:
  A_T:
    label: {es: "Área bruta de la sección, con los castillos", en: "Gross area of the section, tie columns included"}
    unit: area
    jump: A wall cut right through is more than one wall.
    cases:
      - {when: not given(openings), value: L*t}
      - when: total(openings, L_opening) >= L or greatest(openings, H_opening) >= H
        out_of_scope:
          es: Las aberturas cortan el muro a todo lo alto o a todo lo largo; capture cada segmento como un muro
          en: The openings cut the wall over its whole height or length; enter each segment as a wall
      - value: (L - total(openings, L_opening))*t
        note:
          es: El ancho de todas las aberturas se descuenta, como recomienda el comentario de 5.1.3.
          en: The width of every opening is taken out, as the commentary to 5.1.3 advises.
common: {L: 200, t: 15, H: 250}
examples:
  - expect: {A_T: 3000}
  - {given: {openings: [{L_opening: 60, H_opening: 249}, {L_opening: 20, H_opening: 20}]}, expect: {A_T: 1800}}
  - {given: {openings: [{L_opening: 60, H_opening: 250}, {L_opening: 20, H_opening: 20}]}, expect: {A_T: out_of_scope}}
  - {given: {openings: [{L_opening: 100, H_opening: 50}, {L_opening: 100, H_opening: 50}]}, expect: {A_T: out_of_scope}}
