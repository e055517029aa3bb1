# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.5"
element: wall
applies: system == "confined" and given(stretches) and count(across, cantilevered) > 0
define:
  k_top:
    label: {es: "Borde superior: 0 libre, 1 apoyado", en: "Top edge: 0 free, 1 simple"}
    symbol: k_1
    note:
      es: Ni una losa ni la dala sujetan un tramo del muro, así que sus paneles se toman libres arriba.
      en: Neither a slab nor the bond beam holds a stretch of the wall, so its panels are taken as free at the top.
    jump: A top is either held or free.
    value: 0
examples:
  - {given: {cantilevered: true, p_u: 0.01, W_u: 0.01, support: exterior}, expect: {k_top: 0}}
  - {given: {cantilevered: false, p_u: 0.01, W_u: 0.01, support: exterior}, expect: {k_top: 1}}
