# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.3"
element: wall
inputs:
  wall_fails: derived.fails
  P_wall_own: {field: derived.P, symbol: "P_D"}
  P_u_wall_own: {field: derived.Pu, symbol: "P_u,D"}
  V_wall_own: {field: derived.Vu, symbol: "V_u,D"}
  M_wall_own: {field: derived.Mu, symbol: "M_u,D"}
constants:
  least_share_of_wall_force: 0.75
  precompression_tolerance_divisor: 3
define:
  fails_under_own:
    label: {es: El muro no cumple con las fuerzas de Dictamen, en: The wall fails under Dictamen's forces}
    unit: boolean
    value: given(wall_fails) and wall_fails
  M_greatest:
    label: {es: Mayor momento de diseño, en: Greatest design moment}
    symbol: M_u,max
    unit: moment
    applies: fails_under_own
    value: greatest(loads, Abs(M_u), given(M_u))
check:
  wall_shear:
    label:
      es: Cortante subestimado en un muro que no cumpliría
      en: Shear understated in a wall that would fail
    says:
      es: "Cortante: se declara {V_peak}, y Dictamen calcula {V_wall_own}. Con las fuerzas de Dictamen, el muro no cumple."
      en: "Shear: {V_peak} is declared, and Dictamen finds {V_wall_own}. The wall fails under Dictamen's forces."
    applies: fails_under_own
    require: V_peak >= least_share_of_wall_force*V_wall_own
    otherwise: inconsistent
  wall_moment:
    label:
      es: Momento subestimado en un muro que no cumpliría
      en: Moment understated in a wall that would fail
    says:
      es: "Momento: se declara {M_greatest}, y Dictamen calcula {M_wall_own}. Con las fuerzas de Dictamen, el muro no cumple."
      en: "Moment: {M_greatest} is declared, and Dictamen finds {M_wall_own}. The wall fails under Dictamen's forces."
    applies: fails_under_own
    require: M_greatest >= least_share_of_wall_force*M_wall_own
    otherwise: inconsistent
  wall_axial:
    label:
      es: Carga axial subestimada en un muro que no cumpliría
      en: Axial load understated in a wall that would fail
    says:
      es: "Carga axial: se declara {P_u_peak}, y Dictamen calcula {P_u_wall_own}. Con las fuerzas de Dictamen, el muro no cumple."
      en: "Axial load: {P_u_peak} is declared, and Dictamen finds {P_u_wall_own}. The wall fails under Dictamen's forces."
    applies: fails_under_own
    require: P_u_peak >= least_share_of_wall_force*P_u_wall_own
    otherwise: inconsistent
  wall_precompression:
    label:
      es: Compresión favorable sobrestimada en un muro que no cumpliría
      en: Helpful compression overstated in a wall that would fail
    says:
      es: "Compresión junto con el cortante: se declara {P_with_shear}, y Dictamen calcula {P_wall_own}. Con las fuerzas de Dictamen, el muro no cumple."
      en: "Compression with the shear: {P_with_shear} is declared, and Dictamen finds {P_wall_own}. The wall fails under Dictamen's forces."
    applies: fails_under_own
    require: P_with_shear <= P_wall_own + Abs(P_wall_own)/precompression_tolerance_divisor
    otherwise: inconsistent
common: {wall_fails: true, P_wall_own: 6000, P_u_wall_own: 10000, V_wall_own: 4000, M_wall_own: 1000000}
examples:
  - given: {loads: [{P: 8000, P_u: 7500, V_u: -3000, M_u: -750000}, {P: 9000, P_u: 100, V_u: 0, M_u: 0}]}
    expect: {wall_shear: pass, wall_moment: pass, wall_axial: pass, wall_precompression: pass}
  - given: {loads: [{P: 8010, P_u: 7460, V_u: 2985, M_u: 746000}]}
    expect: {wall_shear: out_of_scope, wall_moment: out_of_scope, wall_axial: out_of_scope, wall_precompression: out_of_scope}
  - given: {wall_fails: false, V_peak: 100}
    expect: {wall_shear: not_applicable}
  - given: {wall_fails: null, V_peak: 100}
    expect: {wall_shear: not_applicable}
  - given: {P_wall_own: -3000, P_with_shear: -2000}
    expect: {wall_precompression: pass}
