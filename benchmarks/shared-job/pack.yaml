# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: shared-job
title: {es: Revisión de un muro para medir la velocidad, en: One wall check for measuring speed}
systems: [mks]
notation:
  wall:
    L: length
    t: thickness
    H: height
    f_m: {field: masonry.fm, symbol: "f'_m"}
    v_m: {field: masonry.vm, symbol: "v'_m"}
    P: loads.P
    P_u: loads.Pu
    V_u: loads.Vu
