# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.6"
element: storey
note:
  es: Los límites son de Dictamen. La norma de sismo fija los suyos y el castigo a un edificio irregular, y su texto no se tiene.
  en: The limits are Dictamen's. The seismic norm sets its own, and the penalty on an irregular building, and its text is not at hand.
inputs:
  r_stiffness_x: {field: derived.stiffness_ratio_x, symbol: "r_K,x"}
  r_stiffness_y: {field: derived.stiffness_ratio_y, symbol: "r_K,y"}
  r_walls_x: {field: derived.wall_ratio_x, symbol: "r_A,x"}
  r_walls_y: {field: derived.wall_ratio_y, symbol: "r_A,y"}
  e_plan_x: {field: derived.eccentricity_x, symbol: "e_x/b"}
  e_plan_y: {field: derived.eccentricity_y, symbol: "e_y/b"}
  P_u_post: {field: derived.posts.Pu, symbol: "P_u,c"}
constants:
  least_stiffness_ratio: 0.4
  least_wall_ratio: 0.4
  greatest_eccentricity: 0.35
  greatest_post_load: 15000 kgf
check:
  soft_storey_x:
    label: {es: Entrepiso mucho más flexible en x que el de arriba, en: A storey much softer along x than the one above}
    says:
      es: Es un piso blando. Su rigidez en x es {r_stiffness_x} de la del entrepiso de arriba, así que el sismo concentra en él la deformación.
      en: It is a soft storey. Its stiffness along x is {r_stiffness_x} of that of the storey above, so an earthquake concentrates the drift in it.
    applies: given(r_stiffness_x)
    require: r_stiffness_x >= least_stiffness_ratio
    otherwise: inconsistent
  soft_storey_y:
    label: {es: Entrepiso mucho más flexible en y que el de arriba, en: A storey much softer along y than the one above}
    says:
      es: Es un piso blando. Su rigidez en y es {r_stiffness_y} de la del entrepiso de arriba, así que el sismo concentra en él la deformación.
      en: It is a soft storey. Its stiffness along y is {r_stiffness_y} of that of the storey above, so an earthquake concentrates the drift in it.
    applies: given(r_stiffness_y)
    require: r_stiffness_y >= least_stiffness_ratio
    otherwise: inconsistent
  weak_storey_x:
    label: {es: Entrepiso con muchos menos muros en x que el de arriba, en: A storey with far fewer walls along x than the one above}
    says:
      es: Es un piso débil. El área de sus muros en x es {r_walls_x} de la del entrepiso de arriba, así que el sismo concentra en él el daño.
      en: It is a weak storey. The area of its walls along x is {r_walls_x} of that of the storey above, so an earthquake concentrates the damage in it.
    applies: given(r_walls_x)
    require: r_walls_x >= least_wall_ratio
    otherwise: inconsistent
  weak_storey_y:
    label: {es: Entrepiso con muchos menos muros en y que el de arriba, en: A storey with far fewer walls along y than the one above}
    says:
      es: Es un piso débil. El área de sus muros en y es {r_walls_y} de la del entrepiso de arriba, así que el sismo concentra en él el daño.
      en: It is a weak storey. The area of its walls along y is {r_walls_y} of that of the storey above, so an earthquake concentrates the damage in it.
    applies: given(r_walls_y)
    require: r_walls_y >= least_wall_ratio
    otherwise: inconsistent
  eccentric_storey_x:
    label: {es: Entrepiso con gran excentricidad en x, en: A storey with a large eccentricity along x}
    says:
      es: Es muy excéntrico. Su centro de rigidez dista del centro del cortante {e_plan_x} de la dimensión de la planta en x, así que la carga lateral lo tuerce.
      en: It is very eccentric. Its centre of rigidity lies {e_plan_x} of the plan's size along x from the centre of the shear, so lateral load twists it.
    applies: given(e_plan_x)
    require: e_plan_x <= greatest_eccentricity
    otherwise: inconsistent
  eccentric_storey_y:
    label: {es: Entrepiso con gran excentricidad en y, en: A storey with a large eccentricity along y}
    says:
      es: Es muy excéntrico. Su centro de rigidez dista del centro del cortante {e_plan_y} de la dimensión de la planta en y, así que la carga lateral lo tuerce.
      en: It is very eccentric. Its centre of rigidity lies {e_plan_y} of the plan's size along y from the centre of the shear, so lateral load twists it.
    applies: given(e_plan_y)
    require: e_plan_y <= greatest_eccentricity
    otherwise: inconsistent
  heavy_post:
    label: {es: Columna aislada muy cargada, en: A heavily loaded post}
    says:
      es: La columna carga {P_u_post}, y ninguna regla de mampostería la revisa. Necesita su diseño por la norma de concreto.
      en: The post carries {P_u_post}, and no rule of masonry checks it. It needs its design by the concrete norm.
    applies: given(P_u_post)
    require: P_u_post <= greatest_post_load
    otherwise: inconsistent
examples:
  - expect: {soft_storey_x: not_applicable, weak_storey_y: not_applicable, eccentric_storey_x: not_applicable, heavy_post: not_applicable}
  - given: {r_stiffness_x: 0.4, r_stiffness_y: 0.4, r_walls_x: 0.4, r_walls_y: 0.4, e_plan_x: 0.35, e_plan_y: 0.35, P_u_post: 15000}
    expect:
      {soft_storey_x: pass, soft_storey_y: pass, weak_storey_x: pass, weak_storey_y: pass, eccentric_storey_x: pass,
       eccentric_storey_y: pass, heavy_post: pass}
  - given: {r_stiffness_x: 0.398, r_stiffness_y: 0.398, r_walls_x: 0.398, r_walls_y: 0.398, e_plan_x: 0.352, e_plan_y: 0.352, P_u_post: 15100}
    expect:
      {soft_storey_x: out_of_scope, soft_storey_y: out_of_scope, weak_storey_x: out_of_scope, weak_storey_y: out_of_scope,
       eccentric_storey_x: out_of_scope, eccentric_storey_y: out_of_scope, heavy_post: out_of_scope}
