# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.7.2"
element: wall
applies: modality == "reinforced" and given(cell_laps)
constants:
  coefficient: {si: 1.56, mks: 0.49}
define:
  beta_1_lap:
    label: {es: Factor por el diámetro de la barra, en: Factor for the bar's size}
    symbol: β_1
    jump: The norm steps from 1 to 1.3 at a No. 5 bar, which is five eighths of an inch.
    cases:
      - {when: d_b_cell < 15.875 mm, value: 1}
      - value: 1.3
  beta_2_lap:
    label: {es: Recubrimiento del traslape, en: Cover of the lap}
    symbol: β_2
    unit: length
    cases:
      - when: unit in ("hollow_concrete_block", "multiperforated_concrete_block")
        value: Min(c_grout + t_shell/2, 5*d_b_cell)
        note:
          es: La media pared se suma solo en bloques de concreto, como dice el texto; el comentario habla de toda pieza de concreto.
          en: Half the shell is added for concrete blocks only, as the text says; the commentary speaks of any concrete unit.
      - value: Min(c_grout, 5*d_b_cell)
  L_t:
    equation: "3.3.1"
    label: {es: Longitud de traslape de una barra, en: Lap length of one bar}
    unit: length
    fitted_in: [si, mks]
    note:
      es: Se usan la barra más gruesa, la mayor fluencia del muro y la resistencia del relleno.
      en: The wall's thickest bar and highest yield stress are used, with the strength of the grout.
    value: Max(coefficient*d_b_cell**2*Max(f_yv, f_y_end)*beta_1_lap/(beta_2_lap*sqrt(f_j_grout)), 40*d_b_cell)
  L_t_min:
    label: {es: Longitud de traslape requerida, en: Required lap length}
    symbol: L_t,min
    unit: length
    cases:
      - {when: single_lap, value: L_t}
      - value: L_t + 20*d_b_cell
        note:
          es: El texto no dice si «más de una barra» es por celda o por muro. Se entiende por muro, a la misma altura.
          en: The text does not say whether "more than one bar" is in a cell or in a wall. It is read as in a wall, at one height.
check:
  cell_lap:
    label: {es: Traslape del refuerzo vertical, en: Lap of the vertical steel}
    require: cell_lap*d_b_cell >= L_t_min
common: {system: reinforced, unit: hollow_concrete_block, cell_lap: 60, d_b_cell: 1, f_yv: 4200, f_y_end: 4000, f_j_grout: 196, c_grout: 3, t_shell: 2.5}
examples:
  - expect: {beta_2_lap: 4.25, L_t: 40, cell_lap: pass}
  - {given: {unit: extruded_clay_brick}, expect: {L_t: 49, cell_lap: 1.15}, source: 0.49 × 4200 / (3 × 14)}
  - {given: {unit: hollow_concrete_brick, f_y_end: 6000, single_lap: true}, expect: {L_t_min: 70}}
  - {given: {unit: multiperforated_concrete_block, c_grout: 4}, expect: {beta_2_lap: 5}}
  - {given: {unit: extruded_clay_brick, c_grout: 6}, expect: {beta_2_lap: 5}}
  - {given: {d_b_cell: 1.58}, expect: {beta_1_lap: 1}}
  - {given: {d_b_cell: 1.5875}, expect: {beta_1_lap: 1.3}}
  - {given: {d_b_cell: 2}, expect: {L_t: 179.859}, source: 0.49 × 4 × 4200 × 1.3 / (4.25 × 14)}
  - units: si
    given: {d_b_cell: 10, f_yv: 420, f_y_end: 420, f_j_grout: 16, c_grout: 20, t_shell: 20}
    expect: {L_t: 546}
    source: 1.56 × 100 × 420 / (30 × 4)
  - {given: {cell_lap: null}, expect: {cell_lap: not_applicable}}
  - {given: {system: confined}, expect: {cell_lap: not_applicable}}
