# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "5.1.1"
element: wall
applies: system == "confined"
inputs:
  s_c: tie_column_spacing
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
    value: Min(1.5*H, 4 m)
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
    value: structure_type == "II" and s > h_c/2
check:
  tie_column_spacing:
    clause: "5.1.1.a"
    label: {es: Separación de castillos, en: Spacing of tie columns}
    require: s_c <= s_c_max
  tie_column_count:
    clause: "5.1.1.a"
    label: {es: Castillos suficientes para la longitud, en: Enough tie columns for the length}
    require: (L - h_c)/(n_i + 1) <= s_c_max
  tie_column_width:
    clause: "5.1.1.c"
    label: {es: Ancho del castillo, en: Width of the tie column}
    require: b_c >= t
  tie_column_depth:
    clause: "5.1.1.c"
    label: {es: Peralte del castillo, en: Depth of the tie column}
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
