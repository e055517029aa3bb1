# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.9"
element: project
inputs:
  tie_guess: placed_ties.guess
  beam_guess: beams.guess
  slab_guess: slabs.guess
define:
  guessed_walls:
    label: {es: Muros por confirmar, en: Walls to be confirmed}
    symbol: "n_m,s"
    unit: number
    value: count(walls, is_guessed)
  guessed_openings:
    label: {es: Aberturas con alturas por confirmar, en: Openings with heights to be confirmed}
    symbol: "n_a,s"
    unit: number
    value: total(walls, guessed_in_wall)
  guessed_ties:
    label: {es: Castillos y columnas por confirmar, en: Tie columns and posts to be confirmed}
    symbol: "n_k,s"
    unit: number
    value: count(placed_ties, given(tie_guess) and tie_guess == "pending")
  guessed_beams:
    label: {es: Trabes por confirmar, en: Beams to be confirmed}
    symbol: "n_t,s"
    unit: number
    value: count(beams, given(beam_guess) and beam_guess == "pending")
  guessed_slabs:
    label: {es: Losas por confirmar, en: Slabs to be confirmed}
    symbol: "n_l,s"
    unit: number
    value: count(slabs, given(slab_guess) and slab_guess == "pending")
check:
  walls_confirmed:
    label: {es: Muros por confirmar, en: Walls to be confirmed}
    says:
      es: "Falta cotejar con los planos la posición, el espesor y los vanos de los muros. Por confirmar: {guessed_walls}."
      en: "The walls' places, thicknesses and openings have yet to be compared with the drawings. To be confirmed: {guessed_walls}."
    applies: guessed_walls > 0
    require: guessed_walls == 0
    otherwise: inconsistent
  openings_confirmed:
    label: {es: Aberturas con alturas por confirmar, en: Openings with heights to be confirmed}
    says:
      es: "Se supusieron la altura y el antepecho de puertas y ventanas, y falta cotejarlos con los planos. Por confirmar: {guessed_openings}."
      en: "The heights and sills of doors and windows were guessed, and have yet to be compared with the drawings. To be confirmed: {guessed_openings}."
    applies: guessed_openings > 0
    require: guessed_openings == 0
    otherwise: inconsistent
  ties_confirmed:
    label: {es: Castillos y columnas por confirmar, en: Tie columns and posts to be confirmed}
    says:
      es: "Falta cotejar con los planos los castillos y las columnas. Por confirmar: {guessed_ties}."
      en: "The tie columns and posts have yet to be compared with the drawings. To be confirmed: {guessed_ties}."
    applies: guessed_ties > 0
    require: guessed_ties == 0
    otherwise: inconsistent
  beams_confirmed:
    label: {es: Trabes por confirmar, en: Beams to be confirmed}
    says:
      es: "Falta cotejar con los planos las trabes y los cerramientos. Por confirmar: {guessed_beams}."
      en: "The beams and lintels have yet to be compared with the drawings. To be confirmed: {guessed_beams}."
    applies: guessed_beams > 0
    require: guessed_beams == 0
    otherwise: inconsistent
  slabs_confirmed:
    label: {es: Losas por confirmar, en: Slabs to be confirmed}
    says:
      es: "Falta cotejar con los planos las losas, sus huecos y sus volados. Por confirmar: {guessed_slabs}."
      en: "The slabs, their voids and their overhangs have yet to be compared with the drawings. To be confirmed: {guessed_slabs}."
    applies: guessed_slabs > 0
    require: guessed_slabs == 0
    otherwise: inconsistent
examples:
  - {given: {wall_guess: pending}, expect: {guessed_walls: 1, walls_confirmed: out_of_scope}}
  - {given: {wall_guess: confirmed}, expect: {walls_confirmed: not_applicable}}
  - {given: {opening_guess: pending}, expect: {guessed_openings: 1, openings_confirmed: out_of_scope}}
  - {given: {opening_guess: confirmed}, expect: {openings_confirmed: not_applicable}}
  - {given: {tie_guess: pending}, expect: {guessed_ties: 1, ties_confirmed: out_of_scope}}
  - {given: {tie_guess: confirmed}, expect: {ties_confirmed: not_applicable}}
  - {given: {beam_guess: pending}, expect: {guessed_beams: 1, beams_confirmed: out_of_scope}}
  - {given: {beam_guess: confirmed}, expect: {beams_confirmed: not_applicable}}
  - {given: {slab_guess: pending}, expect: {guessed_slabs: 1, slabs_confirmed: out_of_scope}}
  - {given: {slab_guess: confirmed}, expect: {slabs_confirmed: not_applicable}}
