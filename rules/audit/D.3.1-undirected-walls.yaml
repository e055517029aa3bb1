# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.3.1"
element: storey
applies: not partial and n_undirected > 0
constants:
  least_shear_sum_share: 0.85
define:
  V_walls_all:
    label: {es: Suma de los cortantes de todos los muros, en: Sum of the shears of all the walls}
    symbol: ΣV_u
    unit: force
    value: total(walls, V_peak, structural and known(V_peak))
  V_due_both:
    label: {es: Cortante que toca a los muros en x y en y, en: Shear left to the walls along x and y}
    symbol: V_m
    unit: force
    value: V_x - Max(V_c_x, column_share*V_x) + V_y - Max(V_c_y, column_share*V_y)
check:
  directions_given:
    label: {es: Muros sin dirección, en: Walls with no direction}
    says:
      es: "Muros que no dan su dirección, a diferencia de los demás: {n_undirected}. Sin ella no se suman los cortantes."
      en: "Walls that give no direction, unlike the rest: {n_undirected}. Without it the shears cannot be summed."
    require: count(walls, structural and given(direction)) == 0
    otherwise: inconsistent
  shear_sum:
    label: {es: Los muros no suman los cortantes del entrepiso, en: Wall shears short of the storey's}
    says:
      es: Los cortantes de los muros suman {V_walls_all}, y los del entrepiso en x y en y, {V_due_both}.
      en: The shears of the walls add up to {V_walls_all}, and the storey's along x and y to {V_due_both}.
    applies: loaded
    require: V_walls_all >= least_shear_sum_share*V_due_both
    otherwise: inconsistent
common: {system: confined, P_u: 10000, V_x: 1200, V_y: 800}
examples:
  - {given: {V_u: 1700}, expect: {directions_given: pass, shear_sum: pass}}
  - {given: {walls: [{V_u: 1000}, {V_u: 695, direction: x}]}, expect: {directions_given: out_of_scope, shear_sum: out_of_scope}}
  - {given: {V_c_x: 700, W: 1000, W_c: 250}, expect: {V_due_both: 1100}}
  - {given: {direction: x}, expect: {directions_given: not_applicable}}
