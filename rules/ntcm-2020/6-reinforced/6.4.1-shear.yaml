# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.4.1"
element: wall
applies: system == "reinforced"
inputs:
  own_loads: derived.own_loads
define:
  V_R:
    equation: "6.4.1"
    label: {es: Cortante resistente, en: Design shear strength}
    unit: force
    value: V_mR + V_sR
check:
  shear:
    label: {es: Cortante, en: Shear}
    require: Abs(V_u) <= V_R
  shear_under_uplift:
    clause: "6.4.2"
    label:
      es: Si P_u es de tensión, la carga P que acompaña al cortante también lo es
      en: Where P_u is tension, so is the load P that acts with the shear
    applies: given(P) and given(P_u) and P_u < 0 and not given(own_loads)
    note:
      es: >-
        P incluye el efecto del sismo o del viento, y en tensión la mampostería no resiste cortante. Si solo
        P_u es de tensión, el revisor decide si eso se debe únicamente a los factores de carga.
      en: >-
        P includes the effect of earthquake or wind, and masonry in tension carries no shear. If only
        P_u is tension, the reviewer decides whether the load factors alone account for that.
    require: P < 0 or V_u == 0
    otherwise: out_of_scope
  load_counted_on:
    clause: "6.4.2"
    label:
      es: La carga P, que aumenta el cortante resistente, ya descuenta el volteo en los casos en que P_u es menor que ella
      en: The load P, which raises the shear strength, is already net of overturning in the cases where P_u is below it
    applies: given(P) and given(P_u) and P_u < P and not given(own_loads)
    manual: project
    beside: [P, P_u]
common: {system: reinforced, V_mR: 4000}
examples:
  - {given: {P: 10, P_u: -1, V_u: 100, own_loads: true}, expect: {shear_under_uplift: not_applicable}}
  - {given: {V_sR: 1000, V_u: -5000}, expect: {V_R: 5000, shear: pass}}
  - {given: {V_u: -5000}, expect: {shear: 1.25}}
  - {given: {P: 0, P_u: -1, V_u: 100}, expect: {shear_under_uplift: out_of_scope, load_counted_on: manual}}
  - {given: {P: -1, P_u: -1, V_u: 100}, expect: {shear_under_uplift: pass, load_counted_on: not_applicable}}
  - {given: {P: 9000, P_u: -3000, V_u: 0}, expect: {shear_under_uplift: pass}}
  - {given: {P: 9000, P_u: 0, V_u: 100}, expect: {shear_under_uplift: not_applicable, load_counted_on: manual}}
  - {given: {P: 1000, P_u: 900, own_loads: true}, expect: {load_counted_on: not_applicable}}
