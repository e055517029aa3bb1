# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.2"
element: wall
applies: modality == "confined" and system != "non_structural"
define:
  f:
    equation: "5.4.3"
    label: {es: Factor por relación de aspecto, en: Aspect-ratio factor}
    jump: An opening splits the wall into shorter segments.
    cases:
      - when: given(openings) and count(openings, large_opening) > 0
        value: 1
        note:
          es: Una abertura parte el muro en segmentos más cortos, así que no se toma el aumento de los muros largos.
          en: An opening splits the wall into shorter segments, so the gain of a long wall is not taken.
      - value: interpolate(H / L, (0.2, 1.5), (1.0, 1.0))
common: {H: 250, L: 400, structure_type: I}
examples:
  - expect: {f: 1.2344}
  - {given: {L: 1000}, expect: {f: 1.46875}}
  - {given: {L: 1500}, expect: {f: 1.5}}
  - {given: {L: 200}, expect: {f: 1}}
  - {given: {L_opening: 100, H_opening: 100}, expect: {f: 1}}
  - {given: {L_opening: 30, H_opening: 30}, expect: {f: 1.2344}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {f: not_applicable}}
