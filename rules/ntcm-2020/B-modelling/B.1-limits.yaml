# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "B.1"
element: wall
applies: wide_columns and load_bearing
inputs:
  wide_column: wide_column
  n_segments: {field: wide_column.segments, default: 1, symbol: n_s}
  b_slab: {field: wide_column.slab_width, symbol: b_l}
  flange: wide_column.flange
  b_flange: {field: wide_column.flange.width, symbol: b_p}
  t_flange: {field: wide_column.flange.thickness, symbol: t_pat}
define:
  wide_column_section:
    label: {es: El muro entero es una columna ancha, en: The whole wall is one wide column}
    unit: boolean
    value: system != "unreinforced" and (not given(openings) or count(openings, large_opening) == 0)
  b_slab_effective:
    label: {es: Ancho efectivo de la losa a cada lado, en: Effective width of slab on each side}
    symbol: b_l,e
    unit: length
    jump: A beam that stands below the slab brings in more of it.
    cases:
      - when: given(bond_beam) and not in_slab and h_beam > h_slab
        value: 4*h_slab
        note:
          es: Cuenta como viga toda dala más peraltada que la losa. El comentario recomienda que sobresalga al menos 15 cm.
          en: Any bond beam deeper than the slab counts as a beam. The commentary advises that it stand at least 15 cm below it.
      - value: 3*h_slab
check:
  wide_column_system:
    label: {es: La columna ancha es para muros confinados o con refuerzo interior, en: Wide columns are for confined or internally reinforced walls}
    require: system != "unreinforced"
    otherwise: out_of_scope
  wide_column_axis:
    label: {es: Distancia del eje de la columna ancha al centroide, en: Distance from the wide column's axis to the centroid}
    applies: wide_column_section and not axes_at_centroid
    require: x_centroid <= 0.15*L
  wide_column_split:
    label: {es: Proporción de un muro dividido en varias columnas anchas, en: Proportions of a wall split into several wide columns}
    applies: n_segments > 1
    require: L/H >= 1.4
  model_slab_width:
    label: {es: Ancho de losa en el modelo, en: Width of slab in the model}
    applies: given(b_slab)
    note:
      es: El ancho de la norma se toma como máximo, pues uno mayor rigidiza el modelo.
      en: The norm's width is taken as a maximum, as a greater one stiffens the model.
    require: b_slab <= b_slab_effective
  flange_width:
    label: {es: Ancho del patín en el modelo, en: Width of the flange in the model}
    applies: given(flange)
    require: b_flange <= 6*t_flange
  opening_pattern:
    label:
      es: Las aberturas siguen un patrón regular en elevación, y cada segmento de muro es una columna ancha
      en: The openings follow a regular pattern in elevation, and each segment of wall is a wide column
    applies: given(openings) and count(openings, large_opening) > 0
    manual: project
common: {analysis_model: wide_column, L: 350, H: 250, h_slab: 10}
examples:
  - given: {x_centroid: 52.5, n_segments: 2, b_slab: 30, b_flange: 72, t_flange: 12}
    expect: {wide_column_system: pass, wide_column_axis: pass, wide_column_split: pass, model_slab_width: pass, flange_width: pass}
  - given: {L: 280, x_centroid: 63, n_segments: 2, b_slab: 36, b_flange: 90, t_flange: 12}
    expect: {wide_column_axis: 1.5, wide_column_split: 1.25, model_slab_width: 1.2, flange_width: 1.25}
  - given: {axes_at_centroid: true}
    expect:
      wide_column_axis: not_applicable
      wide_column_split: not_applicable
      n_segments: 1
      model_slab_width: not_applicable
      flange_width: not_applicable
      opening_pattern: not_applicable
  - {given: {bond_beam: D1, h_beam: 10.05}, expect: {b_slab_effective: 40}}
  - {given: {bond_beam: D1, h_beam: 10}, expect: {b_slab_effective: 30}}
  - {given: {bond_beam: D1, h_beam: 20, in_slab: true}, expect: {b_slab_effective: 30}}
  - {given: {L_opening: 100, H_opening: 100}, expect: {opening_pattern: manual, wide_column_axis: not_applicable}}
  - {given: {L_opening: 30, H_opening: 30}, expect: {opening_pattern: not_applicable, wide_column_axis: pass}}
  - {given: {system: unreinforced}, expect: {wide_column_system: out_of_scope, wide_column_axis: not_applicable}}
  - {given: {system: infill}, expect: {wide_column_system: not_applicable}}
  - {given: {analysis_model: other}, expect: {wide_column_system: not_applicable}}
