# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.2"
element: wall
inputs:
  support_plan: derived.support
  outdoors: outdoors
  outdoors_plan: derived.outdoors
  live_to_dead: {field: live_to_dead, symbol: "CV/CM"}
  live_to_dead_plan: {field: derived.live_to_dead, symbol: "CV/CM_D"}
  p_wind: {field: wind_pressure, symbol: "W_u"}
  p_wind_plan: {field: derived.wind_pressure, symbol: "W_u,D"}
  n_ties: {field: inner_tie_columns, symbol: "n_i"}
  n_ties_plan: {field: derived.inner_tie_columns, symbol: "n_i,D"}
  s_ties: {field: tie_column_spacing, symbol: "s_c"}
  s_ties_plan: {field: derived.tie_column_spacing, symbol: "s_c,D"}
  beam_span: {field: beam.span, symbol: "L_v"}
  beam_span_plan: {field: derived.beam_span, symbol: "L_v,D"}
  beam_width: {field: beam.width, symbol: "b_v"}
  beam_width_plan: {field: derived.beam_width, symbol: "b_v,D"}
  beam_depth: {field: beam.depth, symbol: "h_v"}
  beam_depth_plan: {field: derived.beam_depth, symbol: "h_v,D"}
  beam_load: {field: beam.load, symbol: "w_u"}
  beam_load_plan: {field: derived.beam_load, symbol: "w_u,D"}
constants:
  wall_height_tolerance: 80 cm
  least_share_of_wind_pressure: 0.9
  tie_spacing_tolerance: 20 cm
  beam_span_tolerance: 0.1
  beam_size_tolerance: 1 cm
  least_share_of_beam_load: 0.75
check:
  height_as_drawn:
    label:
      es: Muros de carga que no llegan a la losa
      en: Bearing walls that stop short of the slab
    says:
      es: Mide {H} de alto, en un entrepiso de {H_storey}.
      en: It is {H} high, in a storey of {H_storey}.
    applies: given(analysed) and structural
    require: H >= H_storey - wall_height_tolerance
    otherwise: inconsistent
  support_as_drawn:
    label:
      es: Apoyo del muro distinto del que dan las losas
      en: A support unlike that which the slabs give
    says:
      es: "Apoyo: se declara {support}, y el edificio da {support_plan}."
      en: "Support: {support} is declared, and the building gives {support_plan}."
    applies: given(support_plan)
    require: "support == support_plan or (support == \"interior_unequal\" and support_plan == \"interior\")"
    otherwise: inconsistent
  outdoors_as_drawn:
    label:
      es: Exposición al exterior distinta de la planta
      en: An exposure to the outdoors unlike the plan's
    says:
      es: "Da al exterior: se declara {outdoors}, y el edificio da {outdoors_plan}."
      en: "Faces the outdoors: {outdoors} is declared, and the building gives {outdoors_plan}."
    applies: given(outdoors_plan)
    require: outdoors == outdoors_plan
    otherwise: inconsistent
  live_load_as_drawn:
    label:
      es: Carga viva subestimada frente a la muerta
      en: Live load understated beside dead load
    says:
      es: "Carga viva entre carga muerta: se declara {live_to_dead}, y el edificio da {live_to_dead_plan}."
      en: "Live load over dead load: {live_to_dead} is declared, and the building gives {live_to_dead_plan}."
    applies: given(live_to_dead_plan)
    require: live_to_dead > 1 or live_to_dead_plan <= 1
    otherwise: inconsistent
  pressure_as_drawn:
    label:
      es: Presión de viento menor que la del proyecto
      en: A wind pressure below the project's
    says:
      es: "Presión de viento: se declara {p_wind}, y el edificio da {p_wind_plan}."
      en: "Wind pressure: {p_wind} is declared, and the building gives {p_wind_plan}."
    applies: given(p_wind_plan)
    require: p_wind >= least_share_of_wind_pressure*p_wind_plan
    otherwise: inconsistent
  ties_as_drawn:
    label:
      es: Castillos intermedios distintos de la planta
      en: Inner tie columns unlike the plan's
    says:
      es: "Castillos intermedios: se declara {n_ties}, y el edificio da {n_ties_plan}."
      en: "Inner tie columns: {n_ties} is declared, and the building gives {n_ties_plan}."
    applies: given(n_ties_plan)
    require: n_ties == n_ties_plan
    otherwise: inconsistent
  spacing_as_drawn:
    label:
      es: Separación de castillos menor que la de la planta
      en: A spacing of tie columns below the plan's
    says:
      es: "Separación de castillos: se declara {s_ties}, y el edificio da {s_ties_plan}."
      en: "Spacing of tie columns: {s_ties} is declared, and the building gives {s_ties_plan}."
    applies: given(s_ties_plan)
    require: s_ties >= s_ties_plan - tie_spacing_tolerance
    otherwise: inconsistent
  beam_span_as_drawn:
    label:
      es: Claro de viga distinto de la planta
      en: A beam's span unlike the plan's
    says:
      es: "Claro de la viga: se declara {beam_span}, y el edificio da {beam_span_plan}."
      en: "Span of the beam: {beam_span} is declared, and the building gives {beam_span_plan}."
    applies: given(beam_span_plan)
    require: Abs(beam_span - beam_span_plan) <= beam_span_tolerance*beam_span_plan
    otherwise: inconsistent
  beam_width_as_drawn:
    label:
      es: Ancho de viga distinto de la planta
      en: A beam's width unlike the plan's
    says:
      es: "Ancho de la viga: se declara {beam_width}, y el edificio da {beam_width_plan}."
      en: "Width of the beam: {beam_width} is declared, and the building gives {beam_width_plan}."
    applies: given(beam_width_plan)
    require: Abs(beam_width - beam_width_plan) <= beam_size_tolerance
    otherwise: inconsistent
  beam_depth_as_drawn:
    label:
      es: Peralte de viga distinto de la planta
      en: A beam's depth unlike the plan's
    says:
      es: "Peralte de la viga: se declara {beam_depth}, y el edificio da {beam_depth_plan}."
      en: "Depth of the beam: {beam_depth} is declared, and the building gives {beam_depth_plan}."
    applies: given(beam_depth_plan)
    require: Abs(beam_depth - beam_depth_plan) <= beam_size_tolerance
    otherwise: inconsistent
  beam_load_as_drawn:
    label:
      es: Carga de viga subestimada
      en: A beam's load understated
    says:
      es: "Carga sobre la viga: se declara {beam_load}, y el edificio da {beam_load_plan}."
      en: "Load on the beam: {beam_load} is declared, and the building gives {beam_load_plan}."
    applies: given(beam_load_plan)
    require: beam_load >= least_share_of_beam_load*beam_load_plan
    otherwise: inconsistent
common:
  {support_plan: interior, outdoors_plan: true, live_to_dead_plan: 1.2, p_wind_plan: 100 kgf/m2, n_ties_plan: 1, s_ties_plan: 300,
   beam_span_plan: 400, beam_width_plan: 20, beam_depth_plan: 40, beam_load_plan: 10}
examples:
  - given: {support: interior_unequal, outdoors: true, live_to_dead: 1.005, p_wind: 90 kgf/m2, n_ties: 1, s_ties: 280, beam_span: 360, beam_width: 21, beam_depth: 41, beam_load: 7.5}
    expect: {support_as_drawn: pass, outdoors_as_drawn: pass, live_load_as_drawn: pass, pressure_as_drawn: pass, ties_as_drawn: pass, spacing_as_drawn: pass, beam_span_as_drawn: pass, beam_width_as_drawn: pass, beam_depth_as_drawn: pass, beam_load_as_drawn: pass}
  - given: {support: exterior, outdoors: false, live_to_dead: 1, live_to_dead_plan: 1.005, p_wind: 89.5 kgf/m2, n_ties: 2, s_ties: 279.9, beam_span: 359.8, beam_width: 21.005, beam_depth: 41.005, beam_load: 7.45}
    expect: {support_as_drawn: out_of_scope, outdoors_as_drawn: out_of_scope, live_load_as_drawn: out_of_scope, pressure_as_drawn: out_of_scope, ties_as_drawn: out_of_scope, spacing_as_drawn: out_of_scope, beam_span_as_drawn: out_of_scope, beam_width_as_drawn: out_of_scope, beam_depth_as_drawn: out_of_scope, beam_load_as_drawn: out_of_scope}
  - given: {support: interior, live_to_dead: 0.2, live_to_dead_plan: 1}
    expect: {support_as_drawn: pass, live_load_as_drawn: pass}
  - given: {support: interior, support_plan: interior_unequal}
    expect: {support_as_drawn: out_of_scope}
  - given: {support: interior_unequal, support_plan: exterior}
    expect: {support_as_drawn: out_of_scope}
  - given: {analysed: true, H: 220, H_storey: 300}
    expect: {height_as_drawn: pass}
  - given: {analysed: true, H: 219.8, H_storey: 300}
    expect: {height_as_drawn: out_of_scope}
