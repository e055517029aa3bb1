# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.2"
element: wall
applies: system == "confined" and not (given(long_walls) and H/L < 0.71) and not (given(panels) and H/L < 0.71)
inputs:
  long_walls: building.long_walls
check:
  load_height:
    label:
      es: Flexo-cortante con un momento mayor que V_u por la altura total; revise total_height
      en: Flexo-shear under a moment above V_u times the total height; check total_height
    topic: scope
    applies: not given(own_loads) and given(M_u) and given(V_u) and known(V_fcR) and Abs(M_u) > Abs(V_u)*H_t
    note:
      es: >-
        La ecuación del flexo-cortante limita el momento a una altura L/2, y supone que la carga lateral actúa a la altura total.
        Un momento mayor indica que actúa más arriba, como en un muro de varios niveles, y debe caber en el mismo límite.
      en: >-
        The flexo-shear equation limits the moment at a height of L/2, and takes the lateral load to act at the total height.
        A greater moment shows that it acts higher, as in a wall of several storeys, and must lie within the same limit.
    unit: moment
    require: Abs(M_u) - Abs(V_u)*L/2 <= V_fcR*(H_t - L/2)
    otherwise: out_of_scope
  flexo_shear_moment:
    label: {es: Momento de flexo-cortante a una altura L/2, en: Flexo-shear moment at a height of L/2}
    applies: given(own_loads) and known(V_fcR) and Abs(M_u) > Abs(V_u)*H_t
    note:
      es: La ecuación del flexo-cortante limita el momento a una altura L/2. En este caso la carga lateral actúa por encima de la altura total.
      en: The flexo-shear equation limits the moment at a height of L/2. In this case the lateral load acts above the total height.
    unit: moment
    require: Abs(M_u) - Abs(V_u)*L/2 <= V_fcR*(H_t - L/2)
common: {L: 200, H: 300, V_fcR: 5622}
examples:
  - given: {V_u: 1500, M_u: 1350000}
    expect: {load_height: out_of_scope}
    source: Example B.2 without its total height of 9 m. 1350000 − 150000 exceeds 5622 × 200
  - {given: {V_u: -1500, M_u: -1274400}, expect: {load_height: pass}, source: 1124400 + 150000}
  - {given: {V_u: 1500, M_u: 1274500}, expect: {load_height: out_of_scope}}
  - {given: {V_u: -1500, M_u: 450000}, expect: {load_height: not_applicable}}
  - {given: {V_u: 1500, M_u: 450100}, expect: {load_height: pass}}
  - {given: {V_u: 1500, M_u: 1350000, H_t: 900}, expect: {load_height: not_applicable}}
  - {given: {V_u: 1500, M_u: 1350000, system: reinforced}, expect: {load_height: not_applicable}}
  - {given: {V_u: 1500, M_u: 1350000, long_walls: panels, H: 141.5}, expect: {load_height: not_applicable}}
  - {given: {V_u: 1500, M_u: 1350000, long_walls: panels, H: 142}, expect: {load_height: out_of_scope}}
  - {given: {own_loads: true, V_u: 1500, M_u: 1274400}, expect: {flexo_shear_moment: 1, load_height: not_applicable}}
  - {given: {own_loads: true, V_u: 1500, M_u: 450000}, expect: {flexo_shear_moment: not_applicable}}
  - {given: {own_loads: true, V_u: 1500, M_u: 1350000, L_panel: 200, H: 141.5}, expect: {flexo_shear_moment: not_applicable}}
  - {given: {own_loads: true, V_u: 1500, M_u: 1350000, L_panel: 200, H: 142}, expect: {flexo_shear_moment: fail}}
