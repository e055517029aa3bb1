# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.5.4"
element: wall
applies: grouted
inputs:
  grout_aggregate: {field: masonry.grout.aggregate, symbol: TMA}
  slump: {field: masonry.grout.slump, symbol: Rev}
  unit_absorption: {field: masonry.absorption, symbol: Abs_p}
  grout_cement: {field: masonry.grout.mix.cement, symbol: "p_cem,r"}
  grout_lime: {field: masonry.grout.mix.lime, symbol: "p_cal,r"}
  grout_sand: {field: masonry.grout.mix.sand, symbol: "p_are,r"}
  grout_gravel: {field: masonry.grout.gravel, symbol: "p_gra,r", default: 0}
constants:
  least: {si: 12.5 MPa, mks: 125 kgf/cm2}
define:
  own_grout:
    label: {es: El relleno no es el mortero de pega, en: The grout is not the bedding mortar}
    symbol: Propio
    unit: boolean
    value: not given(grout_type) or grout_type != "bedding"
  slump_nominal:
    clause: "2.5.4.d"
    label: {es: Revenimiento nominal (tabla 2.5.2), en: Nominal slump (table 2.5.2)}
    symbol: Rev_n
    unit: length
    applies: &tabulated own_grout and 8 <= unit_absorption <= 20
    jump: The table goes by steps.
    note:
      es: La tabla es una recomendación, pero 9.2.1 pide cumplirla. En el límite entre dos renglones se toma el más fluido.
      en: The table is a recommendation, but 9.2.1 asks that it be met. On the limit between two rows the wetter is taken.
    cases:
      - {when: unit_absorption < 10, value: 150 mm}
      - {when: unit_absorption < 15, value: 175 mm}
      - value: 200 mm
  recommended_grout:
    label: {es: El relleno tiene una proporción de la tabla 2.5.3, en: The grout has a mix of table 2.5.3}
    symbol: Recomendada
    unit: boolean
    applies: own_grout and given(grout_cement)
    cases:
      - {when: not (2.25*grout_cement <= grout_sand <= 3*grout_cement), value: false}
      - {when: grout_type == "mortar", value: grout_lime <= 0.25*grout_cement and grout_gravel == 0}
      - value: grout_lime <= 0.1*grout_cement and grout_cement <= grout_gravel <= 2*grout_cement
check:
  grout_strength:
    clause: "2.5.4.a"
    label: {es: Resistencia del relleno, en: Strength of the grout}
    require: f_j_grout >= least
  grout_aggregate:
    clause: "2.5.4.b"
    label: {es: Agregado del relleno, en: Aggregate of the grout}
    applies: own_grout or given(grout_aggregate)
    require: grout_aggregate <= 10 mm
  grout_flow:
    clause: "2.5.4.c"
    label:
      es: El relleno lleva solo el agua necesaria para llenar las celdas y cubrir las barras
      en: The grout has only the water that it needs to fill the cells and cover the bars
    manual: project
  grout_slump:
    clause: "2.5.4.d"
    label: {es: Desviación del revenimiento del relleno, en: Departure of the grout's slump}
    applies: *tabulated
    require: Abs(slump - slump_nominal) <= 25 mm
  other_slump:
    clause: "2.5.4.d"
    label:
      es: El revenimiento del relleno conviene a piezas cuya absorción queda fuera de la tabla 2.5.2
      en: The grout's slump suits units whose absorption lies outside table 2.5.2
    applies: own_grout and given(unit_absorption) and not known(slump_nominal)
    manual: project
  other_grout_mix:
    label:
      es: Se justifica una proporción del relleno distinta de las que recomienda la tabla 2.5.3
      en: There is good reason for a grout mix other than those that table 2.5.3 recommends
    applies: own_grout and given(grout_cement) and not recommended_grout
    manual: project
common: {grout_type: mortar}
examples:
  - given: {f_j_grout: 125, grout_aggregate: 1, unit_absorption: 8, slump: 17.5}
    expect: {grout_strength: 1, grout_aggregate: 1, grout_slump: 1, grout_flow: manual, other_slump: not_applicable}
  - given: {f_j_grout: 100, grout_aggregate: 1.9, unit_absorption: 9.9, slump: 10}
    expect: {grout_strength: 1.25, grout_aggregate: 1.9, grout_slump: 2}
  - {units: si, given: {f_j_grout: 10, unit_absorption: 10}, expect: {grout_strength: 1.25, slump_nominal: 175}}
  - {given: {unit_absorption: 14.9}, expect: {slump_nominal: 17.5}}
  - {given: {unit_absorption: 15}, expect: {slump_nominal: 20}}
  - {given: {unit_absorption: 20, slump: 19}, expect: {slump_nominal: 20, grout_slump: 0.4}}
  - {given: {unit_absorption: 7.9}, expect: {grout_slump: not_applicable, other_slump: manual}}
  - {given: {unit_absorption: 20.1}, expect: {grout_slump: not_applicable, other_slump: manual}}
  - expect: {grout_strength: missing_data, grout_aggregate: missing_data, grout_slump: missing_data}
  - {given: {grout_type: bedding, f_j: 75}, expect: {grout_strength: 1.6667, grout_aggregate: not_applicable, grout_slump: not_applicable}}
  - {given: {grout_type: null}, expect: {grout_strength: not_applicable}}
  - {given: {grout_cement: 1, grout_lime: 0.25, grout_sand: 3}, expect: {recommended_grout: true, other_grout_mix: not_applicable}}
  - {given: {grout_cement: 1, grout_lime: 0, grout_sand: 2.25}, expect: {recommended_grout: true}}
  - {given: {grout_cement: 1, grout_lime: 0, grout_sand: 2.24}, expect: {recommended_grout: false, other_grout_mix: manual}}
  - {given: {grout_cement: 1, grout_lime: 0, grout_sand: 3.01}, expect: {recommended_grout: false}}
  - {given: {grout_cement: 1, grout_lime: 0.251, grout_sand: 3}, expect: {recommended_grout: false}}
  - {given: {grout_cement: 1, grout_lime: 0, grout_sand: 3, grout_gravel: 1}, expect: {recommended_grout: false}}
  - {given: {grout_type: concrete, grout_cement: 1, grout_lime: 0.1, grout_sand: 3, grout_gravel: 1}, expect: {recommended_grout: true}}
  - {given: {grout_type: concrete, grout_cement: 1, grout_lime: 0, grout_sand: 3, grout_gravel: 2}, expect: {recommended_grout: true}}
  - {given: {grout_type: concrete, grout_cement: 1, grout_lime: 0.101, grout_sand: 3, grout_gravel: 1}, expect: {recommended_grout: false}}
  - {given: {grout_type: concrete, grout_cement: 1, grout_lime: 0, grout_sand: 3, grout_gravel: 0.99}, expect: {recommended_grout: false}}
  - {given: {grout_type: concrete, grout_cement: 1, grout_lime: 0, grout_sand: 3, grout_gravel: 2.01}, expect: {recommended_grout: false}}
