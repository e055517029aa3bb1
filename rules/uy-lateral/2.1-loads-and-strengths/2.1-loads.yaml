# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: lateral_wall
inputs:
  rho: masonry.unit_weight
  gamma_m: masonry.gamma_m
define:
  gamma_f:
    label: {es: Factor de carga del viento, en: Load factor of the wind}
    value: 1.4
  gamma_h:
    label: {es: Carga horizontal mínima entre el peso, en: Least horizontal load over the weight}
    value: 0.015
  w_d:
    label: {es: Presión de diseño, en: Design pressure}
    unit: stress
    applies: type != "buttress"
    note:
      es: La fuente escribe la presión de 90 en kg/cm², pero calcula con kg/m². De sus dos cargas horizontales se toma la mayor.
      en: The source writes its pressure of 90 in kg/cm², and computes with kg/m². The greater of its two horizontal loads is taken.
    value: Max(gamma_f*W_k, gamma_h*rho*t)
  g:
    label: {es: Esfuerzo de diseño por peso propio en la base, en: Design stress from self-weight at the base}
    unit: stress
    note:
      es: El tope de 3000 kgf/m³ no es de la fuente. Evita que un peso escrito sin su unidad estabilice al muro.
      en: The cap of 3000 kgf/m³ is not the source's. It keeps a weight written without its unit from steadying the wall.
    valid:
      - when: rho <= 3000 kgf/m3
        label:
          es: Ninguna mampostería pesa tanto; revise la unidad de masonry.unit_weight
          en: No masonry is that heavy; check the unit of masonry.unit_weight
    value: 0.9*rho*h
  f_d:
    label: {es: Resistencia de diseño a compresión, en: Design compressive strength}
    unit: stress
    note:
      es: La fuente no da las tablas de la resistencia a compresión ni del factor parcial; ambos son datos del proyecto.
      en: The source gives no tables of the compressive strength or of the partial factor; both are inputs of the project.
    valid: &factor
      - when: gamma_m >= 1
        label:
          es: El factor parcial divide a la resistencia y no puede ser menor que 1
          en: The partial factor divides the strength and cannot be below 1
    value: f_k/gamma_m
  f_dx:
    label: {es: Tensión de diseño por flexión horizontal, en: Design tension in horizontal bending}
    unit: stress
    valid: *factor
    value: f_kx/gamma_m
  f_dy:
    label: {es: Tensión de diseño por flexión vertical, en: Design tension in vertical bending}
    unit: stress
    valid: *factor
    value: f_ky/gamma_m
common: {type: freestanding, W_k: 90 kgf/m2, rho: 1800 kgf/m3, h: 300, t: 50, f_k: 40.8, f_kx: 11.2, f_ky: 4.08, gamma_m: 3.5}
examples:
  - expect: {w_d: 126 kgf/m2, g: 0.486, f_d: 11.657, f_dx: 3.2, f_dy: 1.1657}
    source: The source's own wall
  - {given: {W_k: 5 kgf/m2}, expect: {w_d: 13.5 kgf/m2}, source: 0.015 × 1800 × 0.5}
  - {given: {type: buttress}, expect: {w_d: not_applicable}}
  - {given: {rho: 3000 kgf/m3, gamma_m: 1}, expect: {g: 0.81, f_d: 40.8, f_dx: 11.2, f_dy: 4.08}}
  - given: {rho: 3010 kgf/m3, gamma_m: 0.995}
    expect: {g: out_of_scope, f_d: out_of_scope, f_dx: out_of_scope, f_dy: out_of_scope}
  - {units: si, given: {W_k: 1 kPa, rho: 18 kN/m3, h: 3000, t: 500}, expect: {w_d: 0.0014, g: 0.0486}}
