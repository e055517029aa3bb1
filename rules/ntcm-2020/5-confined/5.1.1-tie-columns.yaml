# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.1.1"
element: wall
applies: system == "confined" or (system in ("infill", "non_structural") and reinforcement == "confined")
inputs:
  reinforcement: reinforcement
  parapet: {field: parapet, default: false}
  internal: {field: tie_column.internal, default: false}
  s_c: tie_column_spacing
  s_c_placed: {field: derived.tie_column_spacing, symbol: "s_c,D"}
  s_c_least: {field: derived.least_tie_spacing, symbol: "s_c,min"}
  n_b: tie_column.bars.count
  A_leg: {field: tie_column.stirrups.area, symbol: a_e}
  s: tie_column.stirrups.spacing
  f_ye: tie_column.fy_stirrups
  A_leg_end: {field: tie_column.end_stirrups.area, symbol: "a_e,0"}
  s_0: tie_column.end_stirrups.spacing
  l_0: tie_column.end_length
constants:
  least_concrete: {si: 15 MPa, mks: 150 kgf/cm2}
  stirrup_constant: {si: 10000, mks: 1000}
define:
  s_c_max:
    clause: "5.1.1.a"
    label: {es: Separación máxima de castillos, en: Greatest spacing of tie columns}
    symbol: s_c,max
    unit: length
    jump: A parapet has a limit of its own.
    cases:
      - {when: parapet, value: 4 m}
      - value: Min(1.5*H, 4 m)
  A_s_min:
    clause: "5.1.1.e"
    equation: "5.1.1"
    label: {es: Acero longitudinal mínimo del castillo, en: Least longitudinal steel of a tie column}
    symbol: A_s,min
    unit: area
    value: 0.2*(f_c/f_y)*b_c*h_c
  A_sc:
    clause: "5.1.1.g"
    equation: "5.1.2"
    label: {es: Área mínima de estribos del castillo, en: Least stirrup area of a tie column}
    unit: area
    fitted_in: [si, mks]
    value: stirrup_constant*s/(f_ye*h_c)
  close_ends:
    clause: "5.1.1.h"
    label: {es: El castillo necesita estribos más juntos en sus extremos, en: The tie column needs closer stirrups at its ends}
    unit: boolean
    value: (structure_type == "II" or internal) and s > h_c/2
    note:
      es: El inciso 5.1.2 extiende este requisito a los castillos internos de estructuras Tipo I.
      en: Clause 5.1.2 extends this requirement to the internal tie columns of Type I structures.
check:
  tie_column_spacing:
    clause: "5.1.1.a"
    label: {es: Separación de castillos, en: Spacing of tie columns}
    require: s_c <= s_c_max
  tie_column_count:
    clause: "5.1.1.a"
    label: {es: Castillos suficientes para la longitud, en: Enough tie columns for the length}
    note:
      es: Donde los castillos están ubicados en planta, rige la separación medida entre ellos.
      en: Where the tie columns are placed in plan, the spacing measured between them governs.
    applies: not given(s_c_least)
    require: (L - h_c)/(n_i + 1) <= s_c_max
  placed_tie_spacing:
    clause: "5.1.1.a"
    label: {es: Separación de los castillos en planta, en: Spacing of the tie columns in plan}
    applies: given(s_c_placed) and s_c_placed > s_c
    require: s_c_placed <= s_c_max
  tie_column_width:
    clause: "5.1.1.c"
    label: {es: Ancho del castillo, en: Width of the tie column}
    applies: not internal
    require: b_c >= t
  tie_column_depth:
    clause: "5.1.1.c"
    label: {es: Peralte del castillo, en: Depth of the tie column}
    applies: not internal
    require: h_c >= Max(t, 150 mm)
  tie_column_concrete:
    clause: "5.1.1.d"
    label: {es: Concreto del castillo, en: Concrete of the tie column}
    require: f_c >= least_concrete
  tie_column_bars:
    clause: "5.1.1.e"
    label: {es: Número de barras del castillo, en: Number of bars in the tie column}
    require: n_b >= 4
  tie_column_steel:
    clause: "5.1.1.e"
    label: {es: Acero longitudinal del castillo, en: Longitudinal steel of the tie column}
    require: A_s >= A_s_min
  tie_column_stirrup_area:
    clause: "5.1.1.g"
    label: {es: Área de estribos del castillo (dos ramas), en: Stirrup area of the tie column (two legs)}
    require: 2*A_leg >= A_sc
  tie_column_stirrup_spacing:
    clause: "5.1.1.g"
    label: {es: Separación de estribos del castillo, en: Stirrup spacing of the tie column}
    require: s <= Min(1.5*t, 200 mm)
  end_stirrup_spacing:
    clause: "5.1.1.h"
    label: {es: Separación de estribos en los extremos, en: Stirrup spacing at the ends}
    applies: close_ends
    require: s_0 <= h_c/2
  end_stirrup_area:
    clause: "5.1.1.h"
    equation: "5.1.2"
    label: {es: Área de estribos en los extremos, en: Stirrup area at the ends}
    applies: close_ends
    fitted_in: [si, mks]
    require: 2*A_leg_end >= stirrup_constant*s_0/(f_ye*h_c)
  end_length:
    clause: "5.1.1.h"
    label: {es: Longitud de los extremos confinados, en: Length of the confined ends}
    applies: close_ends
    require: l_0 >= Max(H/6, 400 mm)
  internal_thickness:
    clause: "5.1.2"
    label: {es: Espesor de un muro con castillos internos, en: Thickness of a wall with internal tie columns}
    applies: internal
    require: t >= 200 mm
common: {H: 250, L: 415, t: 12, b_c: 12, h_c: 15, f_c: 200, f_y: 4200, A_s: 2.84, n_b: 4, s: 18, A_leg: 0.31, f_ye: 2500}
examples:
  - given: {s_c: 300}
    expect:
      tie_column_spacing: 0.8
      tie_column_count: 1.0667
      tie_column_width: pass
      tie_column_depth: 1
      tie_column_concrete: 0.75
      tie_column_bars: 1
      A_s_min: 1.7143
      tie_column_steel: pass
      A_sc: 0.48
      tie_column_stirrup_area: 0.7742
      tie_column_stirrup_spacing: 1
  - given: {H: 300, t: 20, s_c: 410, s: 25, n_i: 1}
    expect: {tie_column_spacing: 1.025, tie_column_count: 0.5, tie_column_width: fail, tie_column_depth: 1.3333, tie_column_stirrup_spacing: 1.25}
  - given: {structure_type: II, s_0: 7.5, A_leg_end: 0.31, l_0: 40}
    expect: {end_stirrup_spacing: 1, end_stirrup_area: 0.3226, end_length: 1.0417}
  - {given: {structure_type: II}, expect: {end_stirrup_spacing: missing_data}}
  - {given: {structure_type: II, s: 7.5}, expect: {end_stirrup_spacing: not_applicable}}
  - {given: {structure_type: I}, expect: {end_length: not_applicable}}
  - units: si
    given: {h_c: 150, s: 180, f_ye: 250, f_c: 20}
    expect: {A_sc: 48, tie_column_concrete: 0.75}
  - units: si
    given: {structure_type: II, h_c: 150, s: 180, f_ye: 250, s_0: 75, A_leg_end: 31}
    expect: {end_stirrup_area: 0.3226}
  - given: {L: 390, s_c: 375, f_c: 150, f_y: 4000, A_s: 1.35, A_leg: 0.24}
    expect:
      tie_column_spacing: pass
      tie_column_count: pass
      tie_column_depth: pass
      tie_column_concrete: pass
      tie_column_bars: pass
      tie_column_steel: pass
      tie_column_stirrup_area: pass
      tie_column_stirrup_spacing: pass
    source: Every limit met exactly
  - given: {f_c: 149, n_b: 3, A_s: 1.2, A_leg: 0.23}
    expect: {tie_column_concrete: fail, tie_column_bars: fail, tie_column_steel: fail, tie_column_stirrup_area: fail}
  - given: {structure_type: II, H: 230, s_0: 7.5, A_leg_end: 0.1, l_0: 40}
    expect: {end_stirrup_spacing: pass, end_stirrup_area: pass, end_length: pass}
  - given: {structure_type: II, H: 230, s_0: 8, A_leg_end: 0.1, l_0: 32}
    expect: {end_stirrup_spacing: 1.0667, end_stirrup_area: 1.0667, end_length: 1.25}
  - {given: {structure_type: II, s: 7.55}, expect: {close_ends: true}}
  - {given: {s_c: 350, s_c_least: 350}, expect: {tie_column_spacing: pass, tie_column_count: not_applicable}}
  - {given: {s_c: 370, s_c_placed: 375}, expect: {placed_tie_spacing: pass}}
  - {given: {s_c: 370, s_c_placed: 390}, expect: {tie_column_spacing: pass, placed_tie_spacing: 1.04}}
  - {given: {s_c: 370, s_c_placed: 370}, expect: {placed_tie_spacing: not_applicable}}
  - {given: {H: 100}, expect: {s_c_max: 150}}
  - {given: {H: 100, parapet: true}, expect: {s_c_max: 400}}
  - given: {structure_type: I, internal: true, t: 20, h_c: 12}
    expect: {internal_thickness: pass, tie_column_width: not_applicable, tie_column_depth: not_applicable, close_ends: true}
  - {given: {internal: true, t: 16}, expect: {internal_thickness: 1.25}}
  - expect: {internal_thickness: not_applicable}
  - {given: {system: infill, reinforcement: confined}, expect: {tie_column_bars: pass}}
  - {given: {system: non_structural, reinforcement: confined}, expect: {tie_column_bars: pass}}
  - {given: {system: infill, reinforcement: reinforced}, expect: {tie_column_bars: not_applicable}}
  - {given: {system: reinforced}, expect: {tie_column_bars: not_applicable}}
