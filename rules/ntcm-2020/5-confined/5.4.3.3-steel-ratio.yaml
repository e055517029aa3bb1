# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.3.3"
element: wall
applies: modality == "confined" and system != "non_structural" and given(horizontal_steel)
constants:
  least: {si: 0.3 MPa, mks: 3 kgf/cm2}
check:
  horizontal_steel_minimum:
    label: {es: Cuantía mínima de refuerzo horizontal, en: Least horizontal steel}
    require: p_h*f_yh >= least
  horizontal_steel_maximum:
    label: {es: Cuantía máxima de refuerzo horizontal, en: Greatest horizontal steel}
    require: p_h*f_yh <= Max(0.15*f_an*f_m, least)
  horizontal_steel_joint:
    label: {es: Refuerzo horizontal que admite la junta, en: Horizontal steel that the joint can take}
    unit: stress
    require: p_h*f_yh <= 0.05*h_j*f_yh/s_h
common: {A_sh: 0.3, s_h: 30, t: 12, f_yh: 6000, f_an: 0.6, h_j: 1}
examples:
  - {given: {s_h: 30, system: non_structural, reinforcement: confined}, expect: {horizontal_steel_minimum: not_applicable}}
  - {given: {A_sh: 0.6}, expect: {horizontal_steel_joint: pass}}
  - {given: {A_sh: 0.66}, expect: {horizontal_steel_joint: 1.1}}
  - given: {f_m: 100}
    expect: {horizontal_steel_minimum: 0.6, horizontal_steel_maximum: 0.5556, horizontal_steel_joint: 0.5}
  - {given: {f_m: 20}, expect: {horizontal_steel_maximum: 1.6667}}
  - {given: {f_m: 20, A_sh: 0.18}, expect: {horizontal_steel_minimum: pass, horizontal_steel_maximum: pass}}
  - {units: si, given: {A_sh: 15, s_h: 300, t: 120, f_yh: 600}, expect: {horizontal_steel_minimum: 1.2}}
