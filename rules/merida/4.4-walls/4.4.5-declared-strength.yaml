# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.5"
element: wall
applies: system == "confined" and exposed and given(W_declared)
inputs:
  W_declared: {field: out_of_plane_strength, symbol: "W_R,dec"}
define:
  L_frame:
    label: {es: Longitud del panel con sus dos castillos, en: Length of the panel with its two tie columns}
    symbol: L_d
    unit: length
    value: L_p + h_c
  W_R:
    label: {es: Presión resistente fuera del plano, en: Design out-of-plane strength}
    unit: stress
    note:
      es: >-
        Las ecuaciones 4.28 a 4.36 son ilegibles en la copia disponible y no se reconstruyen. Se acepta la resistencia que
        declare el proyectista, solo dentro de sus límites de uso y en un panel sin aberturas apoyado en sus cuatro bordes.
        Su tope no es de la tesis: es el colapso de un panel cuadrado, rígido y plástico, y detecta una presión escrita sin su unidad.
      en: >-
        Equations 4.28 to 4.36 are illegible in the copy at hand and are not guessed. A strength that the designer declares
        is accepted, only within their limits of use and for a panel with no openings that is held on all four edges.
        Its cap is not the thesis's: it is the collapse of a square, rigid-plastic panel, and catches a pressure written without its unit.
    valid:
      - when: 10 kgf/cm2 <= f_m/f_an <= 100 kgf/cm2
        label: {es: Resistencia sobre área neta fuera de los límites de uso, en: The strength on the net area is outside the limits of use}
      - when: 200 cm <= L_frame <= 450 cm
        label: {es: Longitud fuera de los límites de uso, en: The length is outside the limits of use}
      - when: 200 cm <= H <= 300 cm
        label: {es: Altura fuera de los límites de uso, en: The height is outside the limits of use}
      - when: 10 cm <= t <= 20 cm
        label: {es: Espesor fuera de los límites de uso, en: The thickness is outside the limits of use}
      - when: 15 cm <= h_c <= 30 cm
        label: {es: Peralte del castillo fuera de los límites de uso, en: The tie column's depth is outside the limits of use}
      - when: 15 cm <= h_beam <= 30 cm
        label: {es: Peralte de la dala fuera de los límites de uso, en: The bond beam's depth is outside the limits of use}
      - when: H/L_frame <= 1
        label: {es: El panel es más alto que largo, en: The panel is taller than it is long}
      - when: support != "free_top" and not given(openings)
        label: {es: El panel está libre arriba o tiene aberturas, en: The panel is free at the top or has openings}
      # A square panel takes 24 m/H², and half the thickness crushed on an arm of t bounds m by f_m t²/2.
      - when: W_declared < 12*f_m*(t/H)**2
        label:
          es: Ni un arco perfecto resiste esa presión sin aplastarse; revise la unidad de out_of_plane_strength
          en: Not even a perfect arch carries that pressure without crushing; check the unit of out_of_plane_strength
    value: W_declared
check:
  wind_strength:
    label: {es: Resistencia declarada fuera del plano, en: Declared out-of-plane strength}
    topic: out_of_plane
    require: W_u <= W_R
  declared_calculation:
    label:
      es: Un cálculo respalda la resistencia declarada, con su factor de resistencia
      en: A calculation supports the declared strength, with its resistance factor
    manual: element
  like_concretes:
    label:
      es: Los concretos de los castillos y de la dala superior tienen módulos de elasticidad parecidos
      en: The concretes of the tie columns and of the top bond beam have similar elastic moduli
    manual: project
unnoticed:
  - {in: W_R, what: 200 cm, reason: "A panel shorter than this is also too low, or taller than it is long."}
common: {support: exterior, L: 350, H: 270, t: 15, h_c: 15, h_beam: 20, f_m: 22, f_an: 0.5, W_u: 200 kgf/m2, W_declared: 400 kgf/m2}
examples:
  - expect: {L_frame: 350, W_R: 400 kgf/m2, wind_strength: 0.5, declared_calculation: manual, like_concretes: manual}
  - {given: {W_u: 400 kgf/m2}, expect: {wind_strength: pass}}
  - {given: {W_u: 401 kgf/m2}, expect: {wind_strength: fail}}
  - {given: {f_m: 5, L: 200, H: 200, t: 10, h_beam: 15}, expect: {wind_strength: pass}, source: Every lower limit}
  - {given: {f_m: 50, L: 450, H: 300, t: 20, h_c: 30, h_beam: 30}, expect: {wind_strength: pass}, source: Every upper limit}
  - {given: {f_m: 4.99}, expect: &outside {wind_strength: out_of_scope}}
  - {given: {f_m: 50.1}, expect: *outside}
  - {given: {L: 451}, expect: *outside}
  - {given: {H: 199.5}, expect: *outside}
  - {given: {H: 301}, expect: *outside}
  - {given: {t: 9.95}, expect: *outside}
  - {given: {t: 20.1}, expect: *outside}
  - {given: {h_c: 14.9}, expect: *outside}
  - {given: {h_c: 30.1}, expect: *outside}
  - {given: {h_beam: 14.9}, expect: *outside}
  - {given: {h_beam: 30.1}, expect: *outside}
  - {given: {L: 269}, expect: *outside}
  - {given: {support: free_top}, expect: *outside}
  - {given: {openings: [{L_opening: 30}]}, expect: *outside}
  - {given: {W_declared: 4}, expect: *outside, source: 4 kPa written as a bare number}
  - {given: {H: 300, W_declared: 0.66}, expect: *outside, source: 12 × 22/400}
  - {given: {H: 300, W_declared: 0.655}, expect: {wind_strength: pass}}
  - {given: {f_an: null}, expect: {W_R: unconfirmed}}
  - {given: {W_declared: null}, expect: {wind_strength: not_applicable, declared_calculation: not_applicable}}
  - {given: {W_u: 0}, expect: {wind_strength: not_applicable}}
  - {given: {system: reinforced}, expect: {wind_strength: not_applicable}}
