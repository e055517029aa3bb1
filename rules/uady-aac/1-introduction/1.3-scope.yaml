# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "1.3"
element: wall
inputs:
  W_u: wind_pressure
  outdoors: outdoors
check:
  covered_wall:
    label: {es: Muro confinado de concreto celular, en: A confined wall of aerated concrete}
    topic: scope
    applies: not (given(reinforcement) and system == "non_structural" and reinforcement != "reinforced")
    require: system == "confined" and unit == "aac_block"
    otherwise: out_of_scope
  no_wind:
    label:
      es: Sin viento fuera del plano, que la tesis no trata; revíselo con la propuesta de Mérida
      en: No wind across the wall, which the thesis does not treat; check it with the Mérida proposal
    topic: scope
    applies: >-
      not given(stretches) and not (given(reinforcement) and system == "non_structural")
      and (given(W_u) or support in ("exterior", "free_top") or given(outdoors) and outdoors)
    require: W_u == 0
    otherwise: out_of_scope
  out_of_plane_elsewhere:
    label:
      es: La resistencia fuera del plano, que la tesis no trata, se revisó por otro medio
      en: The out-of-plane strength, which the thesis does not treat, was checked by other means
    applies: not given(own_loads)
    manual: project
  class_4:
    clause: "2.1"
    label:
      es: Los bloques son macizos y de clase 4, como los de los muros con que se ajustaron las ecuaciones
      en: The blocks are solid and of class 4, like those of the walls to which the equations were fitted
    manual: project
examples:
  - given: {support: interior}
    expect: {covered_wall: pass, no_wind: not_applicable, out_of_plane_elsewhere: manual, class_4: manual}
  - {given: {unit: hollow_concrete_block}, expect: {covered_wall: out_of_scope}}
  - {given: {system: reinforced}, expect: {covered_wall: out_of_scope}}
  - {given: {support: exterior}, expect: {no_wind: missing_data}}
  - {given: {support: free_top}, expect: {no_wind: missing_data}}
  - {given: {support: interior, outdoors: true}, expect: {no_wind: missing_data}}
  - {given: {support: interior, outdoors: false}, expect: {no_wind: not_applicable}}
  - {given: {W_u: 0}, expect: {no_wind: pass}}
  - {given: {W_u: 100 kgf/m2}, expect: {no_wind: out_of_scope}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {covered_wall: not_applicable}}
  - {given: {system: non_structural, reinforcement: reinforced}, expect: {covered_wall: out_of_scope}}
  - {given: {W_u: 100 kgf/m2, p_u: 100 kgf/m2, own_loads: true}, expect: {no_wind: not_applicable, out_of_plane_elsewhere: not_applicable}}
  - {given: {system: non_structural, reinforcement: confined, W_u: 100 kgf/m2}, expect: {no_wind: not_applicable}}
