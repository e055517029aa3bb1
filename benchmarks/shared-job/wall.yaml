# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "1"
element: wall
define:
  A_T:
    label: {es: Área bruta, en: Gross area}
    unit: area
    value: L*t
  P_R:
    label: {es: Carga vertical resistente, en: Design axial strength}
    unit: force
    value: 0.6*0.7*(f_m*A_T + 5.68*4200)
  f:
    label: {es: Factor por relación de aspecto, en: Aspect-ratio factor}
    value: interpolate(H / L, (0.2, 1.5), (1.0, 1.0))
  V_mR:
    label: {es: Cortante resistente, en: Design shear strength}
    unit: force
    value: Min(0.7*(0.5*v_m*A_T + 0.3*P)*f, 1.5*0.7*v_m*A_T*f)
check:
  axial: {label: {es: Carga axial, en: Axial load}, require: P_u <= P_R}
  shear: {label: {es: Cortante, en: Shear}, require: V_u <= V_mR}
