# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.3.1"
element: wall
applies: modality == "reinforced"
define:
  A_s_end:
    label: {es: Acero en cada extremo, en: Steel at each end}
    unit: area
    value: n_end_cells*A_s_cell
  r_end:
    label: {es: Distancia del borde al acero extremo, en: Distance from the edge to the end steel}
    unit: length
    value: end_offset
  n_inner:
    label: {es: Celdas reforzadas entre los extremos, en: Reinforced cells between the ends}
    note:
      es: >-
        Es el menor número de celdas que da la separación declarada, sin las aberturas ni los extremos,
        que ocupan el doble de la distancia a su centroide. Los grupos intermedios cuentan como las demás celdas.
      en: >-
        It is the fewest cells that give the declared spacing, leaving out the openings and the ends, which
        take up twice the distance to their centroid. Inner groups count as the other cells do.
    value: Max(ceiling((A_T/t - 4*r_end)/s_v) - 1, 0)
  A_s_inner:
    label: {es: Acero de cada celda intermedia, en: Steel of each inner cell}
    unit: area
    value: A_sv
  T_y:
    label: {es: Fuerza de fluencia de todo el refuerzo vertical, en: Yield force of all the vertical steel}
    unit: force
    value: 2*A_s_end*f_y_end + n_inner*A_s_inner*f_yv
common: {system: reinforced, t: 15, n_end_cells: 2, A_s_cell: 1.27, f_y_end: 4200, end_offset: 20, A_sv: 0.49, s_v: 60, f_yv: 6000}
examples:
  - {given: {L: 320}, expect: {A_s_end: 2.54, n_inner: 3, T_y: 30156}}
  - {given: {L: 320.4}, expect: {n_inner: 4}}
  - {given: {L: 80}, expect: {n_inner: 0}}
