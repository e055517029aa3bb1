# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.2"
element: wall
define:
  beta:
    label: {es: Factor de corrección por espesor, en: Thickness factor}
    applies: unit == "hollow_concrete_block" and not given(fm_declared) and not known(fm_count)
    table:
      by: [t]
      rows:
        - [12 cm, 1.2]
        - [15 cm, 1]
        - [20 cm, 0.9]
  f_m:
    label: {es: Resistencia a compresión de la mampostería, en: Compressive strength of the masonry}
    symbol: "f'_m"
    unit: stress
    fitted_in: [mks]
    cases:
      - {when: given(fm_declared) or known(fm_count) or unit == "aac_block", value: f_m_test}
      - equation: "4.6"
        value: beta*3*sqrt(f_p)
        note:
          es: La ecuación está mal digitalizada; se lee como la confirman los ejemplos del apéndice B.
          en: The equation is garbled in the scan, and is read as the examples of appendix B confirm it.
        valid:
          - when: unit == "hollow_concrete_block" and blocks_in_range
            label:
              es: El bloque está fuera del intervalo de la tabla 4.19; se requieren ensayes (masonry.fm)
              en: The block is outside the range of table 4.19; tests are needed (masonry.fm)
          - when: f_j >= f_j_min
            label: {es: El mortero no alcanza el mínimo, en: The mortar is below its minimum}
common: {f_j: 20, f_j_min: 20}
examples:
  - {given: {t: 15, f_p: 57}, expect: {f_m: 22.65}, source: Example B.1 of the thesis}
  - {given: {t: 12, f_p: 49}, expect: {f_m: 25.2}}
  - {given: {t: 20, f_p: 100}, expect: {f_m: 27}}
  - {given: {t: 20, f_p: 101}, expect: {f_m: out_of_scope}}
  - {given: {t: 14, f_p: 57}, expect: {f_m: out_of_scope}}
  - {given: {t: 14, fm_declared: 30}, expect: {f_m: 30}}
  - {given: {t: 15, f_p: 57, fm_count: 6, fm_design: 18}, expect: {f_m: 18, beta: not_applicable}}
  - {given: {unit: aac_block, t: 15, f_p: 57}, expect: {f_m: missing_data}}
