# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "8.5"
element: stone_element
applies: type == "retaining_wall" or given(retaining)
inputs:
  type: type
  retaining: retaining
  drained: {field: retaining.drained, symbol: Drenaje}
  M_overturning: {field: retaining.overturning, symbol: "M_u,v"}
  M_resisting: {field: retaining.overturning_strength, symbol: "M_R,v"}
  V_sliding: {field: retaining.sliding, symbol: "V_u,d"}
  V_resisting: {field: retaining.sliding_strength, symbol: "V_R,d"}
check:
  drainage:
    label: {es: Sistema de drenaje, en: Drainage system}
    require: drained
  overturning:
    label: {es: Volteo del muro de contención, en: Overturning of the retaining wall}
    note: &other_norm
      es: La acción y la resistencia, con sus factores, vienen de las NTC de cimentaciones.
      en: The action and the strength, with their factors, come from the foundations norm.
    require: M_overturning <= M_resisting
  sliding:
    label: {es: Deslizamiento del muro de contención, en: Sliding of the retaining wall}
    note: *other_norm
    require: V_sliding <= V_resisting
  retaining_design:
    label:
      es: Los muros de contención se diseñaron con la peor combinación de empujes y cargas, drenan bien y cumplen el capítulo 6 de las NTC de cimentaciones
      en: The retaining walls are designed for the worst combination of thrusts and loads, drain well and meet chapter 6 of the foundations norm
    manual: project
common: {type: retaining_wall, M_resisting: 200000, V_resisting: 2000}
examples:
  - given: {drained: true, M_overturning: 200000, V_sliding: 2000}
    expect: {drainage: pass, overturning: 1, sliding: 1, retaining_design: manual}
  - {given: {drained: false, M_overturning: 250000, V_sliding: 3000}, expect: {drainage: fail, overturning: 1.25, sliding: 1.5}}
  - expect: {drainage: missing_data, overturning: missing_data, sliding: missing_data}
  - {given: {type: footing, drained: false}, expect: {drainage: fail}}
  - {given: {M_resisting: null, V_resisting: null}, expect: {overturning: missing_data}}
  - {given: {type: footing, M_resisting: null, V_resisting: null}, expect: {drainage: not_applicable, retaining_design: not_applicable}}
