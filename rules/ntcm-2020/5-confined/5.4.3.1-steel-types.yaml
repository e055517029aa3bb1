# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.4.3.1"
element: wall
applies: system == "confined" and given(horizontal_steel)
constants:
  greatest: {si: 600 MPa, mks: 6000 kgf/cm2}
check:
  horizontal_steel_yield:
    label: {es: Fluencia del refuerzo horizontal, en: Yield stress of the horizontal steel}
    require: f_yh <= greatest
examples:
  - {given: {f_yh: 6000}, expect: {horizontal_steel_yield: pass}}
  - {given: {f_yh: 6600}, expect: {horizontal_steel_yield: 1.1}}
  - {units: si, given: {f_yh: 420}, expect: {horizontal_steel_yield: 0.7}}
  - expect: {horizontal_steel_yield: not_applicable}
