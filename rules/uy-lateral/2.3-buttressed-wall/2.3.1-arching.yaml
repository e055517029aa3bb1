# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.3.1"
element: lateral_wall
applies: type == "panel" and method == "cracked"
define:
  q_lat:
    label: {es: Presión que resiste el arco, en: Pressure that the arch carries}
    unit: stress
    valid:
      - when: left != "free" and right != "free"
        label: {es: El arco necesita apoyo en ambos lados, en: The arch needs a support on both sides}
    value: f_d*(t/L)**2
  L_arch:
    label: {es: Mayor claro del arco por resistencia, en: Longest span of the arch by strength}
    symbol: L_max
    unit: length
    value: t*sqrt(f_d/w_d)
check:
  arch:
    label: {es: Resistencia del arco horizontal, en: Strength of the horizontal arch}
    topic: out_of_plane
    require: w_d <= q_lat
    beside: [L_arch]
  arch_slenderness:
    label: {es: Relación claro a espesor del arco, en: Span-to-thickness ratio of the arch}
    note:
      es: La fuente fija este límite y su propia solución lo rebasa (395/13 = 30.4). Aquí se exige.
      en: The source sets this limit, and its own answer breaks it (395/13 = 30.4). It is enforced here.
    require: L/t <= 25
  arch_thrust:
    label:
      es: Los apoyos, sobre todo los extremos, toman el empuje del arco casi sin deformarse
      en: The supports, above all those at the ends, take the arch's thrust with hardly any movement
    manual: project
common: {type: panel, method: cracked, t: 13, L: 395, f_d: 11.657, w_d: 126 kgf/m2, left: continuous, right: simple}
examples:
  - expect: {L_arch: 395.4, q_lat: 126.26 kgf/m2, arch: pass, arch_slenderness: 1.2154, arch_thrust: manual}
    source: The source's span of 3.95 m
  - {given: {L: 396}, expect: {arch: fail}}
  - {given: {L: 325, f_d: 10, w_d: 0.016}, expect: {arch: pass, arch_slenderness: pass}}
  - {given: {left: free}, expect: {arch: out_of_scope}}
  - {given: {right: free}, expect: {arch: out_of_scope}}
  - {given: {method: uncracked}, expect: {arch: not_applicable}}
  - {given: {type: freestanding}, expect: {arch: not_applicable}}
