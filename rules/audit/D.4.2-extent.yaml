# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.4.2"
element: project
constants:
  greatest_length_to_building: 1.05
define:
  all_placed:
    label: {es: Todos los muros estructurales tienen coordenadas, en: Every structural wall has coordinates}
    unit: boolean
    value: count(walls, structural and not (given(x) and given(y))) == 0
  extent:
    label: {es: Mayor distancia entre centros de muros, en: Greatest distance between walls' centres}
    symbol: L_p
    unit: length
    value: Max(greatest(walls, x, held) - least(walls, x, held), greatest(walls, y, held) - least(walls, y, held))
check:
  fits_plan:
    label: {es: Planta más larga que el edificio, en: A plan longer than the building}
    says:
      es: Los muros abarcan {extent}, y el edificio declara {L_building} de longitud.
      en: The walls span {extent}, and the building declares a length of {L_building}.
    applies: count(walls, held and not (plan_angle == 0 or plan_angle == 90)) == 0 and count(walls, held) > 1
    require: extent <= greatest_length_to_building*L_building
    otherwise: inconsistent
common: {system: confined, L_building: 1000, direction: x}
examples:
  - {given: {walls: [{x: 0, y: 0}, {x: 1050, y: 300}]}, expect: {all_placed: true, fits_plan: pass}}
  - {given: {direction: y, walls: [{x: 0, y: -55}, {x: 10, y: 1000}]}, expect: {extent: 1055, fits_plan: out_of_scope}}
  - {given: {walls: [{x: 0}]}, expect: {all_placed: false, fits_plan: not_applicable}}
