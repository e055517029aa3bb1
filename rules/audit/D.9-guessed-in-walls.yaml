# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.9"
element: wall
inputs:
  wall_guess: guess
  opening_guess: openings.guess
define:
  is_guessed:
    label: {es: El muro está por confirmar, en: The wall is to be confirmed}
    unit: boolean
    value: given(wall_guess) and wall_guess == "pending"
  guessed_in_wall:
    label: {es: Aberturas del muro por confirmar, en: The wall's openings to be confirmed}
    symbol: n_a
    unit: number
    value: count(openings, given(opening_guess) and opening_guess == "pending")
examples:
  - {expect: {is_guessed: false, guessed_in_wall: 0}}
  - {given: {wall_guess: confirmed, opening_guess: pending}, expect: {is_guessed: false, guessed_in_wall: 1}}
  - {given: {wall_guess: pending, opening_guess: confirmed}, expect: {is_guessed: true, guessed_in_wall: 0}}
