# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.4"
element: project
inputs:
  relied_on: {field: derived.relied_on, default: false}
  plan_turn: {field: derived.turn, symbol: θ}
  n_lifted: {field: derived.lifted_slabs, symbol: n_l}
  light_combinations: derived.light_combinations
  coupling: {field: analysis.coupling, default: '"slabs"'}
  c_across: {field: seismic.across, symbol: c_n}
  c_across_assumed: {field: derived.across, symbol: "c_n,sup"}
  E_c_assumed: {field: derived.concrete_modulus, symbol: E_c}
  lateral_share: {field: derived.lateral_share, symbol: V_u/W}
constants:
  least_lateral_share: 0.01
  greatest_plan_turn: 10
check:
  axes_along_walls:
    label:
      es: Con fuerzas capturadas, los ejes x e y deben seguir a los muros
      en: With typed forces, the axes x and y must follow the walls
    topic: scope
    note:
      es: El sismo y el viento actúan en x y en y. Un muro oblicuo a ambos no recibe toda su fuerza (NTCM 5.2).
      en: Earthquake and wind act along x and y. A wall that is skew to both does not get its whole force (NTCM 5.2).
    applies: relied_on and plan_turn > 0
    require: plan_turn <= greatest_plan_turn
    otherwise: out_of_scope
  roof_outweighs_uplift:
    label:
      es: El techo debe pesar más que la succión del viento
      en: The roof must outweigh the wind's uplift
    topic: scope
    note:
      es: Un techo más ligero pone en tensión el borde superior de los muros, y las fuerzas calculadas son las de su base.
      en: A lighter roof puts the tops of the walls in tension, and the forces worked out are those at their base.
    applies: relied_on and n_lifted > 0
    require: n_lifted == 0
    otherwise: out_of_scope
  static_method:
    label:
      es: La norma de sismo admite para este edificio el método estático, sin amplificar la excentricidad real, y el coeficiente ya incluye su irregularidad
      en: The seismic norm allows the static method for this building, with the real eccentricity not amplified, and the coefficient already allows for its irregularity
    applies: relied_on and given(seismic_coefficient) and seismic_coefficient > 0
    manual: project
  rigid_box:
    label:
      es: Los pisos son rígidos en su plano aun con sus huecos y su forma, los muros que se tocan están ligados, los no estructurales están separados y la cimentación empotra a los muros
      en: The floors are rigid in their plane for all their voids and shape, walls that meet are bonded, non-structural ones are separated, and the foundation fixes the walls
    applies: relied_on
    manual: project
  coupling_holds:
    label:
      es: La losa, los cerramientos y las trabes sobre los vanos resisten el acoplamiento de los muros, y los vanos se repiten en elevación
      en: The slab, lintels and beams over the gaps resist the coupling of the walls, and the gaps repeat in elevation
    note:
      es: Todo el espesor de la losa se toma como concreto macizo. Con vigueta y bovedilla, dé el de la capa de compresión.
      en: The slab's whole thickness is taken as solid concrete. For joists and blocks, give that of the topping.
    applies: relied_on and coupling == "slabs" and n_lintels + n_beams > 0
    manual: project
  cantilevers_accepted:
    label:
      es: Se aceptan los muros como voladizos, sin la restricción de los pisos que pide NTCM 3.2.3.1 ni las fuerzas axiales que esta causa
      en: The walls are accepted as cantilevers, without the floors' restraint that NTCM 3.2.3.1 asks for, or the axial forces that it causes
    applies: relied_on and coupling == "none"
    manual: project
  earthquake_across:
    label:
      es: La norma de sismo no pide para muros y pretiles un coeficiente normal a su plano mayor que el usado
      en: The seismic norm asks for no greater coefficient across walls and parapets than the one used
    note:
      es: Si el proyecto no lo da, se supone la aceleración del último piso por el método estático, sin reducirla por Q ni por R. Si lo da, es menor que ella.
      en: If the project gives none, the top floor's acceleration by the static method is assumed, with no reduction by Q or R. If it gives one, that is lower.
    applies: given(c_across_assumed) and c_across_assumed > 0
    manual: project
    beside: [c_across, c_across_assumed]
  across_reaches_base:
    label:
      es: Un coeficiente sísmico normal al plano menor que el del edificio
      en: A seismic coefficient across the walls below the building's
    says:
      es: Los muros reciben {c_across} de su peso, y el edificio entero {seismic_coefficient}.
      en: The walls take {c_across} of their weight, and the whole building {seismic_coefficient}.
    applies: given(c_across) and given(seismic_coefficient)
    require: c_across >= seismic_coefficient
    otherwise: inconsistent
  lateral_action:
    label:
      es: Sismo y viento demasiado pequeños para el edificio
      en: An earthquake and a wind too small for the building
    says:
      es: El mayor de los dos da en una dirección un cortante basal de {lateral_share} del peso.
      en: The greater of the two gives, along one direction, a base shear of {lateral_share} of the weight.
    applies: relied_on and given(lateral_share)
    require: lateral_share >= least_lateral_share
    otherwise: inconsistent
  modulus_assumed:
    label:
      es: El concreto alcanza el módulo de elasticidad que se dedujo de su resistencia
      en: The concrete reaches the elastic modulus that was derived from its strength
    applies: given(E_c_assumed)
    manual: project
    beside: [E_c_assumed]
  weight_counted_on:
    label:
      es: La norma de acciones no pide combinar el sismo o el viento con la carga muerta reducida y sin carga viva; el proyecto no lo hace, y el peso aumenta la resistencia
      en: The norm on actions does not ask for earthquake or wind with a reduced dead load and no live load; the project has no such combination, and weight raises the strength
    applies: relied_on and not light_combinations
    manual: project
common: {analysed: true, relied_on: true, plan_turn: 0, n_lifted: 0, light_combinations: true, n_lintels: 0, n_beams: 0}
examples:
  - expect:
      {axes_along_walls: not_applicable, roof_outweighs_uplift: not_applicable, static_method: not_applicable, rigid_box: manual,
       coupling_holds: not_applicable, cantilevers_accepted: not_applicable, earthquake_across: not_applicable, weight_counted_on: not_applicable}
  - given: {plan_turn: 10, n_lifted: 1, seismic_coefficient: 0.1, c_across_assumed: 0.3, light_combinations: false, n_lintels: 1}
    expect:
      {axes_along_walls: pass, roof_outweighs_uplift: out_of_scope, static_method: manual, coupling_holds: manual,
       earthquake_across: manual, weight_counted_on: manual}
  - given: {plan_turn: 10.1, seismic_coefficient: 0, c_across_assumed: 0, n_beams: 1, coupling: none}
    expect:
      {axes_along_walls: out_of_scope, static_method: not_applicable, earthquake_across: not_applicable,
       coupling_holds: not_applicable, cantilevers_accepted: manual}
  - given: {relied_on: false, plan_turn: 45, seismic_coefficient: 0.1, c_across_assumed: 0.3}
    expect: {axes_along_walls: not_applicable, static_method: not_applicable, rigid_box: not_applicable, earthquake_across: manual}
  - {given: {c_across: 0.1, seismic_coefficient: 0.1}, expect: {across_reaches_base: pass, earthquake_across: not_applicable, modulus_assumed: not_applicable}}
  - {given: {c_across: 0.099, seismic_coefficient: 0.1, E_c_assumed: 113000}, expect: {across_reaches_base: out_of_scope, modulus_assumed: manual}}
  - {given: {lateral_share: 0.01}, expect: {lateral_action: pass}}
  - {given: {lateral_share: 0.0099}, expect: {lateral_action: out_of_scope}}
