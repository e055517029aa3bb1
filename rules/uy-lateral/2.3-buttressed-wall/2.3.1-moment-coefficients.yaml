# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.3.1"
element: lateral_wall
applies: type == "panel" and method == "uncracked"
methods:
  both_ways:
    use: yield_line
    with: {length: L, height: h, orthogonal_ratio: mu, top: k_top, bottom: k_bottom, left: k_left, right: k_right}
  vertical_span:
    use: yield_line
    with: {length: L, height: h, orthogonal_ratio: mu, top: k_top, bottom: k_bottom, left: 0, right: 0}
  horizontal_span:
    use: yield_line
    with: {length: L, height: h, orthogonal_ratio: mu, top: 0, bottom: 0, left: k_left, right: k_right}
define:
  mu:
    label: {es: Relación ortogonal, en: Orthogonal ratio}
    valid:
      - when: 0.30 <= f_ky/f_kx <= 1
        label: {es: La relación ortogonal está fuera de la tabla, en: The orthogonal ratio is outside the table}
    value: f_ky/f_kx
  alpha:
    label: {es: Coeficiente de momento, en: Moment coefficient}
    jump: Past the ends of the source's table a panel is taken to span one way only.
    note:
      es: >-
        La tabla de la fuente es para borde superior libre, base apoyada y lados continuos. Las líneas de fluencia
        la reproducen con un error menor que 0.001 y sirven para otros bordes. Fuera de su intervalo de h/L se toma un solo claro.
      en: >-
        The source's table is for a free top, a simple base and continuous sides. Yield lines reproduce it
        within 0.001 and serve other edges. Outside its range of h/L a single span is taken.
    cases:
      - when: h/L < 0.30
        valid:
          - when: k_top + k_bottom >= 2
            label:
              es: Un panel tan largo no se apoya en sus lados; revíselo como muro libre
              en: So long a panel gets no help from its sides; check it as a free-standing wall
        value: vertical_span.coefficient
      - when: h/L > 1.75
        valid:
          - when: k_left + k_right >= 2
            label:
              es: Un panel tan alto necesita dos lados apoyados o uno continuo
              en: So tall a panel needs two supported sides or a continuous one
        value: horizontal_span.coefficient
      - valid:
          - when: k_top + k_bottom + k_left + k_right >= 2
            label:
              es: Un panel necesita dos bordes apoyados o uno continuo
              en: A panel needs two supported edges or a continuous one
        value: both_ways.coefficient
  m_dx:
    label: {es: Momento de diseño en flexión horizontal, en: Design moment in horizontal bending}
    unit: line_moment
    value: alpha*w_d*L**2
  m_dy:
    label: {es: Momento de diseño en flexión vertical, en: Design moment in vertical bending}
    unit: line_moment
    value: mu*m_dx
  m_rx:
    label: {es: Momento resistente en flexión horizontal, en: Strength in horizontal bending}
    unit: line_moment
    value: f_dx*t**2/6
check:
  horizontal_bending:
    label: {es: Flexión horizontal del panel, en: Horizontal bending of the panel}
    topic: out_of_plane
    note:
      es: La fuente redondea a 13 cm un espesor necesario de 13.04 cm. Aquí no se redondea, y ese panel no cumple.
      en: The source rounds a needed thickness of 13.04 cm down to 13 cm. Nothing is rounded here, and that panel fails.
    require: m_dx <= m_rx
  vertical_bending:
    label: {es: Flexión vertical del panel, en: Vertical bending of the panel}
    require: m_dy <= m_ry
common:
  {type: panel, method: uncracked, h: 300, L: 400, t: 13, w_d: 126 kgf/m2, f_kx: 11.2, f_ky: 4.08, gamma_m: 3.5, g: 0.486,
   top: free, bottom: simple, left: continuous, right: continuous}
examples:
  - expect: {mu: 0.3643, alpha: 0.045, m_dx: 90.72, m_rx: 90.13, horizontal_bending: 1.007, m_dy: 33.05, m_ry: 46.52, vertical_bending: 0.7104}
    tolerance: 0.002
    source: The source's panel, with its coefficient of 0.045
  - given: {m_dx: 90, f_dx: 2.4, t: 15, m_ry: 45, mu: 0.5}
    expect: {horizontal_bending: pass, vertical_bending: pass}
  - {given: {f_ky: 11.2, h: 120}, expect: {mu: 1, alpha: 0.020}, tolerance: 0.005, source: The table's first cell}
  - {given: {f_ky: 11.25}, expect: {mu: out_of_scope}}
  - {given: {f_ky: 3.36, h: 700}, expect: {mu: 0.3, alpha: 0.055}, tolerance: 0.01, source: The table's last cell}
  - {given: {f_ky: 3.35}, expect: {mu: out_of_scope}}
  - {given: {h: 702}, expect: {alpha: 0.0625}, source: A fixed beam's 1/16}
  - {given: {h: 702, left: simple, right: simple}, expect: {alpha: 0.125}}
  - {given: {h: 702, left: simple, right: free}, expect: {alpha: out_of_scope}}
  - {given: {h: 119.5}, expect: {alpha: out_of_scope}}
  - {given: {h: 100, top: simple, mu: 0.5}, expect: {alpha: 0.015625}, source: 0.25²/(8 × 0.5)}
  - {given: {bottom: continuous, left: free, right: free, mu: 0.5}, expect: {alpha: 0.5625}, source: 0.75²/(2 × 0.5)}
  - {given: {top: simple, left: free, right: free, mu: 0.5}, expect: {alpha: 0.140625}, source: 0.75²/(8 × 0.5)}
  - {given: {bottom: free, left: simple, right: simple}, expect: {alpha: 0.125}}
  - {given: {left: free, right: free}, expect: {horizontal_bending: out_of_scope}}
  - {given: {method: cracked}, expect: {horizontal_bending: not_applicable}}
  - {given: {type: buttress}, expect: {horizontal_bending: not_applicable}}
