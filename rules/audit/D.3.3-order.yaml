# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.3.3"
element: storey
applies: counted
note:
  es: Los entrepisos se ordenan por su nivel (level); si falta, por su peso, y si también falta, por la carga de sus muros.
  en: Storeys are ordered by their level; without it, by their weight, and without that, by the load on their walls.
methods:
  weights: {use: storeys_above, with: {rank: rank, force: W}}
  shears_x: {use: storeys_above, with: {rank: rank, force: V_x}}
  sums_x: {use: storeys_above, with: {rank: rank, force: V_walls_x}}
  shears_y: {use: storeys_above, with: {rank: rank, force: V_y}}
  sums_y: {use: storeys_above, with: {rank: rank, force: V_walls_y}}
constants:
  least_share_of_shear_above: 0.85
define:
  rank:
    label: {es: Posición del entrepiso hacia arriba, en: The storey's place going up}
    symbol: r
    unit: number
    cases:
      - {when: by_level, value: level}
      - {when: by_weight, value: -W/(1 kgf)}
      - value: -P_u_walls/(1 kgf)
  W_above:
    label: {es: Mayor peso de los entrepisos de arriba, en: Greatest weight among the storeys above}
    symbol: W_sup
    unit: force
    value: weights.greatest
  V_above_x:
    label: {es: Mayor cortante en x de los entrepisos de arriba, en: Greatest shear along x among the storeys above}
    symbol: V_sup,x
    unit: force
    value: shears_x.greatest
  V_walls_above_x:
    label: {es: Mayor suma de cortantes en x más arriba, en: Greatest sum of shears along x higher up}
    symbol: ΣV_sup,x
    unit: force
    value: sums_x.greatest
  V_above_y:
    label: {es: Mayor cortante en y de los entrepisos de arriba, en: Greatest shear along y among the storeys above}
    symbol: V_sup,y
    unit: force
    value: shears_y.greatest
  V_walls_above_y:
    label: {es: Mayor suma de cortantes en y más arriba, en: Greatest sum of shears along y higher up}
    symbol: ΣV_sup,y
    unit: force
    value: sums_y.greatest
check:
  weight_grows:
    label: {es: El peso no crece hacia abajo, en: Weight that does not grow downwards}
    says:
      es: El entrepiso soporta {W}, y otro que no está debajo, {W_above}. El peso debe incluir todo lo de arriba.
      en: The storey carries {W}, and one that is not below it, {W_above}. The weight must include all that is above.
    applies: not partial and n_listed > 1
    require: W > W_above
    otherwise: inconsistent
  shear_grows_x:
    label: {es: El cortante en x disminuye hacia abajo, en: Shear along x that shrinks downwards}
    says:
      es: El cortante del entrepiso en x es de {V_x}, y más arriba llega a {V_above_x}.
      en: The storey's shear along x is {V_x}, and higher up it reaches {V_above_x}.
    applies: given(V_x)
    require: V_x >= V_above_x
    otherwise: inconsistent
  sum_grows_x:
    label: {es: Los cortantes de los muros en x disminuyen hacia abajo, en: Wall shears along x that shrink downwards}
    says:
      es: Los cortantes de los muros en x suman {V_walls_x}, y más arriba, {V_walls_above_x}.
      en: The shears of the walls along x add up to {V_walls_x}, and higher up to {V_walls_above_x}.
    applies: not partial and loaded and not given(V_x)
    require: V_walls_x + V_c_x >= least_share_of_shear_above*V_walls_above_x
    otherwise: inconsistent
  shear_grows_y:
    label: {es: El cortante en y disminuye hacia abajo, en: Shear along y that shrinks downwards}
    says:
      es: El cortante del entrepiso en y es de {V_y}, y más arriba llega a {V_above_y}.
      en: The storey's shear along y is {V_y}, and higher up it reaches {V_above_y}.
    applies: given(V_y)
    require: V_y >= V_above_y
    otherwise: inconsistent
  sum_grows_y:
    label: {es: Los cortantes de los muros en y disminuyen hacia abajo, en: Wall shears along y that shrink downwards}
    says:
      es: Los cortantes de los muros en y suman {V_walls_y}, y más arriba, {V_walls_above_y}.
      en: The shears of the walls along y add up to {V_walls_y}, and higher up to {V_walls_above_y}.
    applies: not partial and loaded and not given(V_y)
    require: V_walls_y + V_c_y >= least_share_of_shear_above*V_walls_above_y
    otherwise: inconsistent
common: {system: confined}
examples:
  - given: {storeys: [{level: 2, W: 400, V_x: 50, V_y: 50}, {level: 1, W: 900, V_x: 50, V_y: 50}]}
    expect: {rank: 2, W_above: 0, weight_grows: pass, shear_grows_x: pass, shear_grows_y: pass}
  - given: {storeys: [{level: 1, W: 400, V_x: 49, V_y: 49}, {level: 2, W: 900, V_x: 50, V_y: 50}]}
    expect: {W_above: 900, weight_grows: out_of_scope, shear_grows_x: out_of_scope, shear_grows_y: out_of_scope}
  - given: {storeys: [{W: 900, V_x: 30}, {W: 400, V_x: 50}]}
    expect: {rank: -900, weight_grows: pass, shear_grows_x: out_of_scope}
  - {given: {storeys: [{W: 400}, {W: 400}]}, expect: {weight_grows: out_of_scope}}
  - {given: {W: 400}, expect: {weight_grows: not_applicable}}
  - given: {loaded: true, storeys: [{P_u_walls: 900, V_walls_x: 85, V_walls_y: 85}, {P_u_walls: 400, V_walls_x: 100, V_walls_y: 100}]}
    expect: {rank: -900, sum_grows_x: pass, sum_grows_y: pass}
  - given: {loaded: true, storeys: [{P_u_walls: 900, V_walls_x: 84, V_walls_y: 84}, {P_u_walls: 400, V_walls_x: 100, V_walls_y: 100}]}
    expect: {sum_grows_x: out_of_scope, sum_grows_y: out_of_scope}
