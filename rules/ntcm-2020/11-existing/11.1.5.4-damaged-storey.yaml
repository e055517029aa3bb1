# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.1.5.4"
element: storey
applies: existing and count(walls, in_storey_shear and r_damage < 1) > 0
note:
  es: Se repite la revisión de 3.1.8, con el aporte de cada muro reducido a su capacidad remanente.
  en: The check of 3.1.8 is repeated, with each wall's share reduced to its remaining capacity.
define:
  V_R_damaged_x:
    label: {es: Cortante resistente del entrepiso dañado en x, en: Shear strength of the damaged storey along x}
    symbol: V_Ri,x,r
    unit: force
    value: total(walls, r_damage*V_R_share, in_storey_shear and direction == "x") + V_concrete_x
  V_R_damaged_y:
    label: {es: Cortante resistente del entrepiso dañado en y, en: Shear strength of the damaged storey along y}
    symbol: V_Ri,y,r
    unit: force
    value: total(walls, r_damage*V_R_share, in_storey_shear and direction == "y") + V_concrete_y
check:
  damaged_storey_shear_x:
    label: {es: Cortante del entrepiso dañado en x, en: Shear of the damaged storey along x}
    require: V_R_damaged_x >= 0.8*V_u_x
  damaged_storey_shear_y:
    label: {es: Cortante del entrepiso dañado en y, en: Shear of the damaged storey along y}
    require: V_R_damaged_y >= 0.8*V_u_y
common: {existing: true}
examples:
  - source: 600 + 1000 along x, and 700 + 100 of concrete along y.
    given:
      walls: &damaged
        - &sound {system: confined, support: interior, direction: x, V_R_share: 1000}
        - {<<: *sound, r_given: 0.6}
        - {<<: *sound, direction: y, r_given: 0.7}
      V_concrete_y: 100
      V_u_x: 2000
      V_u_y: 1000
    expect: {V_R_damaged_x: 1600, V_R_damaged_y: 800, damaged_storey_shear_x: 1, damaged_storey_shear_y: 1}
  - given: {walls: *damaged, V_u_x: 2500, V_u_y: 1050}
    expect: {damaged_storey_shear_x: 1.25, damaged_storey_shear_y: 1.2}
  - {given: {walls: [{<<: *sound, r_given: 0.99}]}, expect: {V_R_damaged_x: 990}}
  - {given: {walls: [*sound]}, expect: {damaged_storey_shear_x: not_applicable}}
  - {given: {walls: *damaged, existing: false}, expect: {damaged_storey_shear_x: not_applicable}}
