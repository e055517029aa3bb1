# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.4.3"
element: project
applies: not partial and given(n_declared) and count(walls, held) > few_walls
constants:
  few_walls: 3
  greatest_wall_share_of_floor: 0.3
define:
  footprint:
    label: {es: Área en planta de los muros de carga, en: Plan area of the bearing walls}
    symbol: ΣA_m
    unit: area
    value: total(walls, L*t, held)
  wall_share:
    label: {es: Parte de la superficie que ocupan los muros, en: Share of the floor area that the walls take}
    symbol: d_m
    unit: number
    value: footprint/(floor_area*1 m2)
check:
  room_between_walls:
    label: {es: Superficie demasiado baja para los muros, en: A floor area too low for the walls}
    says:
      es: El área de los muros entre los {floor_area} construidos da {wall_share}, y rara vez pasa de {capacity}. La superficie es la de todos los niveles.
      en: The walls' area over the {floor_area} of floor is {wall_share}, and seldom exceeds {capacity}. The area is that of all the storeys.
    require: wall_share <= greatest_wall_share_of_floor
    otherwise: inconsistent
  wind_on_walls:
    label: {es: Ningún muro exterior recibe viento, en: No wind on any outer wall}
    says:
      es: La presión del viento es cero en todos los muros que dan al exterior.
      en: The wind pressure is zero on every wall that faces the outdoors.
    applies: count(walls, held and given(outdoors) and outdoors and given(p_wind)) > 0
    require: count(walls, held and given(p_wind) and p_wind > 0) > 0
    otherwise: inconsistent
  has_outer_walls:
    label: {es: Ningún muro da al exterior, en: No wall faces the outdoors}
    says:
      es: Todos los muros se declaran interiores (outdoors), y no hay columnas ni muros de concreto.
      en: Every wall is declared indoors (outdoors), and there are no columns or concrete walls.
    applies: count(walls, not given(outdoors)) == 0 and count(storeys, W_c > 0) == 0
    require: count(walls, outdoors) > 0
    otherwise: inconsistent
common: {system: confined, n_declared: 1, L: 500, t: 24, floor_area: 16, walls: [{}, {}, {}, {}]}
examples:
  - given: {outdoors: true, p_wind: 1 kgf/m2}
    expect: {wall_share: 0.3, room_between_walls: pass, wind_on_walls: pass, has_outer_walls: pass}
  - given: {floor_area: 15.95, outdoors: true, p_wind: 0}
    expect: {room_between_walls: out_of_scope, wind_on_walls: out_of_scope}
  - {given: {outdoors: false, p_wind: 0}, expect: {has_outer_walls: out_of_scope, wind_on_walls: not_applicable}}
  - {given: {outdoors: false, W_c: 0.5}, expect: {has_outer_walls: not_applicable}}
  - {given: {walls: [{}, {}, {}]}, expect: {room_between_walls: not_applicable}}
  - {given: {partial: true}, expect: {room_between_walls: not_applicable}}
