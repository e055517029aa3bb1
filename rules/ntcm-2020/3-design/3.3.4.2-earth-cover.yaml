# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.4.2"
element: wall
applies: (modality == "reinforced" or (modality == "confined" and internal)) and against_earth
inputs:
  t_shell: {field: masonry.shell, symbol: t_p}
constants:
  no_5: 15.9 mm
define:
  c_earth:
    label: {es: Recubrimiento hasta la cara expuesta a tierra, en: Cover to the face against the earth}
    symbol: r_t
    unit: length
    note:
      es: Se mide de la barra vertical a la cara del muro, con la pared de la pieza.
      en: It is measured from the vertical bar to the wall's face, with the unit's shell.
    cases:
      - {when: modality == "confined", value: c_tie + t_shell}
      - value: c_grout + t_shell
  c_earth_min:
    label: {es: Recubrimiento mínimo contra tierra, en: Least cover against earth}
    symbol: r_t,min
    unit: length
    jump: The norm steps from 35 to 50 mm past a No. 5 bar.
    cases:
      - {when: (modality == "confined" and d_b > no_5) or (modality == "reinforced" and d_b_cell > no_5), value: 50 mm}
      - value: 35 mm
check:
  earth_cover:
    label: {es: Recubrimiento contra tierra, en: Cover against earth}
    require: c_earth >= c_earth_min
common: {against_earth: true, t_shell: 2, c_grout: 1.5, c_tie: 2}
examples:
  - {given: {system: reinforced, d_b_cell: 1.59, d_b: 2}, expect: {earth_cover: pass, c_earth_min: 3.5}}
  - {given: {system: reinforced, d_b_cell: 1.6}, expect: {earth_cover: 1.4286}}
  - {given: {internal: true, d_b: 1.59, d_b_cell: 2}, expect: {earth_cover: 0.875}}
  - {given: {internal: true, d_b: 1.6}, expect: {earth_cover: 1.25}}
  - expect: {earth_cover: not_applicable}
  - {given: {system: reinforced, against_earth: null}, expect: {earth_cover: not_applicable}}
  - {given: {system: unreinforced, internal: true}, expect: {earth_cover: not_applicable}}
