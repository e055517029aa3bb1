# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.2.4"
element: wall
inputs:
  f_tpem_test: {field: masonry.ft_vertical, symbol: "f_tpem,exp"}
  f_tpam_test: {field: masonry.ft_horizontal, symbol: "f_tpam,exp"}
define:
  f_tpem:
    label: {es: Tensión por flexión perpendicular a las juntas, en: Flexural tension across the bed joints}
    unit: stress
    cases:
      - {when: given(f_tpem_test), value: f_tpem_test}
      - &untested
        when: unit != "hollow_concrete_block" or t not in (12 cm, 15 cm)
        out_of_scope:
          es: Solo se ensayó bloque hueco de 12 y 15 cm; otro requiere ensayes (masonry.ft_vertical y ft_horizontal)
          en: Only hollow block of 12 and 15 cm was tested; any other needs tests (masonry.ft_vertical and ft_horizontal)
      - &weak
        when: f_p < f_p_min or f_j < f_j_min
        out_of_scope:
          es: El bloque o el mortero no alcanza el mínimo
          en: The block or the mortar is below its minimum
      - value: 1 kgf/cm2
        note:
          es: La tesis solo ensayó muretes de 12 y 15 cm. Sus dos resistencias no se extienden a otro espesor.
          en: The thesis tested wallettes of 12 and 15 cm only. Its two strengths are not extended to another thickness.
  f_tpam:
    label: {es: Tensión por flexión paralela a las juntas, en: Flexural tension along the bed joints}
    unit: stress
    cases:
      - {when: given(f_tpam_test), value: f_tpam_test}
      - *untested
      - *weak
      - {when: t == 12 cm, value: 2.9 kgf/cm2}
      - value: 2.4 kgf/cm2
common: {t: 15, f_p: 45, f_j: 20, f_j_min: 20}
examples:
  - expect: {f_tpem: 1, f_tpam: 2.4}
  - {given: {t: 12}, expect: {f_tpem: 1, f_tpam: 2.9}}
  - {given: {t: 20, f_p: 60}, expect: &neither {f_tpem: out_of_scope, f_tpam: out_of_scope}}
  - {given: {unit: aac_block, f_p_min: 45}, expect: *neither}
  - {given: {f_p: 44.9}, expect: *neither}
  - {given: {f_j: 19.9}, expect: *neither}
  - {given: {f_j: null}, expect: {f_tpem: missing_data, f_tpam: missing_data}}
  - {given: {t: 20, f_tpem_test: 0.8, f_tpam_test: 2}, expect: {f_tpem: 0.8, f_tpam: 2}}
