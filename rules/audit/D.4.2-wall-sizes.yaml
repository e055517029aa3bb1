# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.4.2"
element: wall
applies: structural
constants:
  greatest_length_to_building: 1.05
  least_wall_height: 180 cm
define:
  off_axis:
    label: {es: Ángulo entre el muro y su dirección, en: Angle between the wall and its direction}
    symbol: Δα
    unit: degrees
    cases:
      - {when: direction == "x", value: acos(Abs(cos(angle*pi/180)))*180/pi}
      - value: acos(Abs(sin(angle*pi/180)))*180/pi
check:
  within_building:
    label: {es: Muro más largo que el edificio, en: A wall longer than the building}
    says:
      es: El muro mide {L}, y el edificio, {L_building}.
      en: The wall is {L} long, and the building {L_building}.
    require: L <= greatest_length_to_building*L_building
    otherwise: inconsistent
  storey_high:
    label: {es: Muro más bajo que un entrepiso, en: A wall lower than a storey}
    says:
      es: Su altura libre es de {H}, menor que la de cualquier entrepiso, y eleva su resistencia.
      en: Its clear height is {H}, less than any storey's, and raises its strength.
    applies: held and not partial and given(n_declared)
    require: H >= least_wall_height
    otherwise: inconsistent
  along_direction:
    label: {es: El ángulo del muro contradice su dirección, en: An angle at odds with the wall's direction}
    says:
      es: Se cuenta en la dirección {direction}, pero se aparta de ella {off_axis}.
      en: It is counted along {direction}, but lies {off_axis} off it.
    applies: given(angle)
    require: off_axis <= 45
    otherwise: inconsistent
common: {L_building: 1000, n_declared: 1, direction: x}
examples:
  - {given: {L: 1050, H: 180, angle: 135}, expect: {off_axis: 45, within_building: pass, storey_high: pass, along_direction: pass}}
  - {given: {L: 1055, H: 179, angle: 45.5}, expect: {within_building: out_of_scope, storey_high: out_of_scope, along_direction: out_of_scope}}
  - {given: {direction: y, angle: 60}, expect: {off_axis: 30}}
