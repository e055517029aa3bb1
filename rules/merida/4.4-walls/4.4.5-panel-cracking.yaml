# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.5"
element: wall
applies: system == "confined" and exposed and not given(one_tie)
methods:
  panel:
    use: yield_line
    with: {length: L_p, height: H, orthogonal_ratio: mu, top: k_top, bottom: 1, left: 1, right: 1}
define:
  L_p:
    label: {es: Claro del panel entre ejes de castillos, en: Span of the panel between the tie columns' centres}
    unit: length
    cases:
      - {when: n_i == 0, value: L - h_c}
      - value: Max(s_c, (L - h_c)/(n_i + 1))
  k_top:
    label: {es: "Borde superior: 0 libre, 1 apoyado", en: "Top edge: 0 free, 1 simple"}
    symbol: k_1
    applies: not (given(stretches) and count(across, cantilevered) > 0)
    cases:
      - {when: support == "free_top", value: 0}
      - value: 1
  mu:
    label: {es: Relación ortogonal, en: Orthogonal ratio}
    value: f_tpem/f_tpam
  alpha:
    label: {es: Coeficiente de momento, en: Moment coefficient}
    note:
      es: Los castillos y la base se toman como apoyos simples, sin continuidad. Una dala intermedia no cuenta como apoyo. Con planta, un muro con aberturas se revisa por su panel más largo, tomado macizo, y además a flexión.
      en: The tie columns and the base are taken as simple supports, with no continuity. An intermediate bond beam does not count as a support. With a plan, a wall with openings is checked by its longest panel, taken as solid, and also in flexure.
    valid:
      - when: not given(openings) or given(stretches)
        label: {es: Las líneas de fluencia suponen un panel sin aberturas, en: The yield lines assume a panel with no openings}
    value: panel.coefficient
  W_agr:
    label: {es: Presión nominal de agrietamiento, en: Nominal cracking pressure}
    unit: stress
    note:
      es: >-
        La tesis da las resistencias de 4.2.4 para el diseño fuera del plano, pero no un método. Se usan líneas de
        fluencia sobre la sección bruta, sin contar con la carga axial. La tesis no dice a qué sección se refieren
        esas resistencias; se supone la bruta, como en sus demás valores de diseño.
      en: >-
        The thesis gives the strengths of 4.2.4 for out-of-plane design, and no method. Yield lines are used,
        on the gross section and with no help from the axial load. The thesis does not say to which section those
        strengths refer; the gross one is assumed, as for its other design values.
    value: f_tpam*t**2/(6*alpha*L_p**2)
  F_R_wind:
    label: {es: Factor de resistencia al agrietamiento, en: Resistance factor for cracking}
    symbol: F_R
    note:
      es: La tesis no da este factor. Como el agrietamiento es frágil, se toma el menor de los dos que NTCM 3.1.4.2 da a un muro confinado fuera de su plano.
      en: The thesis gives no such factor. As cracking is brittle, the lesser of the two that NTCM 3.1.4.2 gives a confined wall out of its plane is taken.
    value: 0.6
  W_agrR:
    label: {es: Presión de agrietamiento de diseño, en: Design cracking pressure}
    unit: stress
    value: F_R_wind*W_agr
  uncracked:
    label: {es: Consta que el viento no agrieta el panel, en: The wind is shown not to crack the panel}
    unit: boolean
    value: known(W_agrR) and W_u <= W_agrR
check:
  wind_cracking:
    label: {es: Agrietamiento del panel por viento, en: Cracking of the panel under wind}
    topic: out_of_plane_cracking
    applies: not known(W_R) or uncracked
    note: &combination
      es: >-
        Un panel que se agrieta no cumple, salvo que tenga una resistencia declarada dentro de los límites de uso, pues
        esta se desarrolla tras el agrietamiento. Entonces rige esa resistencia, y el revisor decide si acepta las grietas.
      en: >-
        A panel that cracks fails, unless it has a declared strength within the limits of use, since that strength
        develops after cracking. That strength then governs, and the reviewer decides whether to accept the cracks.
    require: W_u <= W_agrR
  cracks_accepted:
    label:
      es: Se acepta que el viento de diseño pueda agrietar el panel, que entonces depende de su resistencia declarada
      en: It is accepted that the design wind may crack the panel, which then relies on its declared strength
    applies: known(W_R) and not uncracked
    note: *combination
    manual: element
common: {support: exterior, L: 315, h_c: 15, H: 300, t: 15, f_tpem: 2.4, f_tpam: 2.4, W_u: 100 kgf/m2}
examples:
  - expect: {L_p: 300, alpha: 0.041667, W_agr: 240 kgf/m2, W_agrR: 144 kgf/m2, wind_cracking: 0.69444, cracks_accepted: not_applicable}
    source: A square isotropic plate takes wL²/24, and 2.4 × 15²/6 is 90
  - {given: {W_u: 144 kgf/m2}, expect: {uncracked: true, wind_cracking: pass}}
  - {given: {W_u: 145 kgf/m2}, expect: {uncracked: false, wind_cracking: fail, cracks_accepted: not_applicable}}
  - given: {f_tpem: 0.6}
    expect: {mu: 0.25, alpha: 0.070715}
    source: Twice as tall once isotropic, so (sqrt(3.25) − 0.5)²/24
  - {given: {support: free_top}, expect: {alpha: 0.070715}, source: Half of a plate twice as tall}
  - {given: {L: 415, n_i: 1, s_c: 250}, expect: {L_p: 250}}
  - {given: {L: 415, n_i: 1, s_c: 150}, expect: {L_p: 200}}
  - {given: {W_u: null}, expect: {wind_cracking: missing_data}}
  - {given: {W_u: null, support: interior}, expect: {wind_cracking: not_applicable}}
  - {given: {system: reinforced}, expect: {wind_cracking: not_applicable}}
  - {given: {openings: [{L_opening: 30}]}, expect: {wind_cracking: out_of_scope}}
  - {given: {W_R: 400 kgf/m2}, expect: {wind_cracking: pass, cracks_accepted: not_applicable}}
  - {given: {W_R: 400 kgf/m2, W_u: 200 kgf/m2}, expect: {wind_cracking: not_applicable, cracks_accepted: manual}}
  - {given: {W_R: 400 kgf/m2, t: 20, f_tpam: null}, expect: {wind_cracking: not_applicable, cracks_accepted: manual}}
  - {given: {cantilevered: true, p_u: 0.01}, expect: {k_top: 0}}
  - {given: {cantilevered: false, p_u: 0.01}, expect: {k_top: 1}}
  - {given: {L_opening: 100, p_u: 0.01, cantilevered: false}, expect: {wind_cracking: 0.69444}}
  - {given: {L: 15, one_tie: true}, expect: {wind_cracking: not_applicable}}
