# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.3"
element: storey
inputs:
  P_u_own: {field: derived.Pu, symbol: "ΣP_u,D"}
  storey_fails: {field: derived.fails, default: false}
  V_x_own: {field: derived.Vu_x, symbol: "V_ui,x,D"}
  V_walls_x_own: {field: derived.V_walls_x, symbol: "ΣV_u,x,D"}
  drift_x_own: {field: derived.drift_x, symbol: "γ_x,D"}
  V_y_own: {field: derived.Vu_y, symbol: "V_ui,y,D"}
  V_walls_y_own: {field: derived.V_walls_y, symbol: "ΣV_u,y,D"}
  drift_y_own: {field: derived.drift_y, symbol: "γ_y,D"}
constants:
  least_share_of_failing_drift: 0.75
  least_share_of_drift: 0.4
  least_share_of_storey_force: 0.9
define:
  drift_share:
    label: {es: Menor fracción creíble de la distorsión calculada, en: Least credible share of the drift worked out}
    symbol: k_γ
    jump: Sound models differ twofold in drift, which matters only where it decides a check.
    cases:
      - {when: storey_fails, value: least_share_of_failing_drift}
      - value: least_share_of_drift
check:
  axial_total:
    label:
      es: Cargas axiales que no alcanzan la bajada de cargas
      en: Axial loads short of the take-down
    says:
      es: "Suma de las cargas axiales de los muros: se declara {P_u_walls}, y Dictamen calcula {P_u_own}."
      en: "Sum of the walls' axial loads: {P_u_walls} is declared, and Dictamen finds {P_u_own}."
    applies: given(P_u_own)
    require: P_u_walls >= least_share_of_storey_force*P_u_own
    otherwise: inconsistent
  storey_shear_x:
    label:
      es: Cortante de entrepiso en x subestimado
      en: Storey shear along x understated
    says:
      es: "Cortante de entrepiso en x: se declara {V_x}, y Dictamen calcula {V_x_own}."
      en: "Storey shear along x: {V_x} is declared, and Dictamen finds {V_x_own}."
    applies: given(V_x_own)
    require: V_x >= least_share_of_storey_force*V_x_own
    otherwise: inconsistent
  shear_total_x:
    label:
      es: Cortantes de los muros en x subestimados
      en: Walls' shears along x understated
    says:
      es: "Suma de los cortantes de los muros en x: se declara {V_walls_x}, y Dictamen calcula {V_walls_x_own}."
      en: "Sum of the walls' shears along x: {V_walls_x} is declared, and Dictamen finds {V_walls_x_own}."
    applies: given(V_walls_x_own)
    require: V_walls_x >= least_share_of_storey_force*V_walls_x_own
    otherwise: inconsistent
  storey_drift_x:
    label:
      es: Distorsión en x subestimada
      en: Drift along x understated
    says:
      es: "Distorsión en x: se declara {drift_x}, y Dictamen calcula {drift_x_own}."
      en: "Drift along x: {drift_x} is declared, and Dictamen finds {drift_x_own}."
    applies: given(drift_x_own)
    require: drift_x >= drift_share*drift_x_own
    otherwise: inconsistent
  storey_shear_y:
    label:
      es: Cortante de entrepiso en y subestimado
      en: Storey shear along y understated
    says:
      es: "Cortante de entrepiso en y: se declara {V_y}, y Dictamen calcula {V_y_own}."
      en: "Storey shear along y: {V_y} is declared, and Dictamen finds {V_y_own}."
    applies: given(V_y_own)
    require: V_y >= least_share_of_storey_force*V_y_own
    otherwise: inconsistent
  shear_total_y:
    label:
      es: Cortantes de los muros en y subestimados
      en: Walls' shears along y understated
    says:
      es: "Suma de los cortantes de los muros en y: se declara {V_walls_y}, y Dictamen calcula {V_walls_y_own}."
      en: "Sum of the walls' shears along y: {V_walls_y} is declared, and Dictamen finds {V_walls_y_own}."
    applies: given(V_walls_y_own)
    require: V_walls_y >= least_share_of_storey_force*V_walls_y_own
    otherwise: inconsistent
  storey_drift_y:
    label:
      es: Distorsión en y subestimada
      en: Drift along y understated
    says:
      es: "Distorsión en y: se declara {drift_y}, y Dictamen calcula {drift_y_own}."
      en: "Drift along y: {drift_y} is declared, and Dictamen finds {drift_y_own}."
    applies: given(drift_y_own)
    require: drift_y >= drift_share*drift_y_own
    otherwise: inconsistent
common:
  {P_u_own: 100000, V_x_own: 10000, V_y_own: 10000, V_walls_x_own: 12000, V_walls_y_own: 12000, drift_x_own: 0.001, drift_y_own: 0.001}
examples:
  - given: {P_u_walls: 90000, V_x: 9000, V_y: 9000, V_walls_x: 10800, V_walls_y: 10800, drift_x: 0.0004, drift_y: 0.0004}
    expect: {axial_total: pass, storey_shear_x: pass, shear_total_x: pass, storey_drift_x: pass, storey_shear_y: pass, shear_total_y: pass, storey_drift_y: pass}
  - given: {P_u_walls: 89500, V_x: 8950, V_y: 8950, V_walls_x: 10750, V_walls_y: 10750, drift_x: 0.000398, drift_y: 0.000398}
    expect: {axial_total: out_of_scope, storey_shear_x: out_of_scope, shear_total_x: out_of_scope, storey_drift_x: out_of_scope, storey_shear_y: out_of_scope, shear_total_y: out_of_scope, storey_drift_y: out_of_scope}
  - given: {storey_fails: true, drift_x: 0.00075, drift_y: 0.000746}
    expect: {storey_drift_x: pass, storey_drift_y: out_of_scope}
