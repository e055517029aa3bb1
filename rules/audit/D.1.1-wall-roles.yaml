# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.1.1"
element: wall
constants:
  heaviest_wall: 2400 kgf/m3
define:
  structural:
    label: {es: Es muro estructural, en: Is a structural wall}
    unit: boolean
    value: given(system) and system != "non_structural" and not parapet
  bearing:
    label: {es: Es muro de carga de mampostería, en: Is a masonry bearing wall}
    unit: boolean
    value: structural and system in ("confined", "reinforced", "unreinforced")
  held:
    label: {es: Es muro de carga sujeto por el piso, en: Is a bearing wall that the floor holds}
    unit: boolean
    value: bearing and support != "free_top"
  of_concrete:
    label: {es: Es muro de concreto, en: Is a concrete wall}
    unit: boolean
    value: given(system) and system == "concrete"
  volume_weight:
    label: {es: Peso del muro si fuera de concreto, en: The wall's weight if it were of concrete}
    symbol: W_max
    unit: force
    value: heaviest_wall*L*t*H
examples:
  - {given: {L: 500, t: 10, H: 200}, expect: {structural: true, bearing: true, held: true, volume_weight: 2400}}
  - {given: {system: infill}, expect: {structural: true, bearing: false}}
  - {given: {system: non_structural}, expect: {structural: false}}
  - {given: {system: concrete}, expect: {structural: true, bearing: false, of_concrete: true}}
  - {given: {parapet: true}, expect: {structural: false}}
  - {given: {support: free_top}, expect: {bearing: true, held: false}}
