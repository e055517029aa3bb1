# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.4.3.1"
element: wall
applies: modality == "reinforced" and system != "non_structural"
constants:
  greatest: {si: 600 MPa, mks: 6000 kgf/cm2}
check:
  horizontal_steel_yield:
    label: {es: Fluencia del refuerzo horizontal, en: Yield stress of the horizontal steel}
    require: f_yh <= greatest
  horizontal_steel_kind:
    label:
      es: El refuerzo horizontal es de barras o alambres corrugados continuos, y no de escalerilla
      en: The horizontal steel is continuous deformed bar or wire, and not welded ladder
    manual: project
common: {system: reinforced}
examples:
  - {given: {f_yh: 6000}, expect: {horizontal_steel_yield: pass, horizontal_steel_kind: manual}}
  - {given: {f_yh: 6600}, expect: {horizontal_steel_yield: 1.1}}
  - {units: si, given: {f_yh: 420}, expect: {horizontal_steel_yield: 0.7}}
  - {given: {system: non_structural, reinforcement: reinforced}, expect: {horizontal_steel_yield: not_applicable}}
