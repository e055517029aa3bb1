# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.1"
element: wall
applies: modality == "reinforced"
inputs:
  A_sv: vertical_steel.bars.area
  s_v: vertical_steel.spacing
  f_yv: vertical_steel.fy
constants:
  least: {si: 0.3 MPa, mks: 3 kgf/cm2}
  least_sum: {si: 0.84 MPa, mks: 8.4 kgf/cm2}
define:
  p_h:
    equation: "6.1.2"
    label: {es: Cuantía de refuerzo horizontal, en: Horizontal steel ratio}
    valid:
      - when: not given(h_p) or s_h >= h_p
        label:
          es: El refuerzo va en las juntas, así que su separación no puede ser menor que la altura de la pieza
          en: The steel lies in the joints, so its spacing cannot be less than the height of a unit
    value: A_sh/(s_h*t)
  p_v:
    equation: "6.1.2"
    label: {es: Cuantía de refuerzo vertical, en: Vertical steel ratio}
    value: A_sv/(s_v*t)
check:
  steel_sum:
    equation: "6.1.1"
    label: {es: Suma de las cuantías horizontal y vertical, en: Horizontal and vertical steel together}
    require: p_h*f_yh + p_v*f_yv >= least_sum
  horizontal_ratio:
    equation: "6.1.1"
    label: {es: Cuantía horizontal del muro reforzado, en: Horizontal steel of the reinforced wall}
    require: p_h*f_yh >= least
  vertical_ratio:
    equation: "6.1.1"
    label: {es: Cuantía vertical del muro reforzado, en: Vertical steel of the reinforced wall}
    require: p_v*f_yv >= least
common: {system: reinforced, t: 15, s_h: 40, f_yh: 6000, s_v: 70, f_yv: 4200}
examples:
  - {given: {A_sh: 0.3, A_sv: 1.35}, expect: {p_h: 0.0005, horizontal_ratio: pass, vertical_ratio: 0.5556, steel_sum: pass}}
  - {given: {A_sh: 0.5, A_sv: 0.75}, expect: {horizontal_ratio: 0.6, vertical_ratio: pass, steel_sum: 1.05}}
  - {given: {A_sh: 0.25, A_sv: 0.71}, expect: {horizontal_ratio: 1.2, vertical_ratio: 1.0563}}
  - {given: {s_h: null, f_yh: null}, expect: {horizontal_ratio: missing_data}}
  - units: si
    given: {t: 150, A_sh: 40, s_h: 400, f_yh: 600, A_sv: 125, s_v: 700, f_yv: 420}
    expect: {horizontal_ratio: 0.75, vertical_ratio: 0.6, steel_sum: 0.9333}
  - {given: {system: confined}, expect: {steel_sum: not_applicable}}
  - {given: {A_sh: 0.3, s_h: 20, h_p: 20}, expect: {p_h: 0.001}}
  - {given: {A_sh: 0.3, s_h: 19.9, h_p: 20}, expect: {horizontal_ratio: out_of_scope}}
