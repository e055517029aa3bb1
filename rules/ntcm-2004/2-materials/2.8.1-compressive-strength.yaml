# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1"
element: wall
define:
  f_m_table:
    label: {es: Resistencia tabulada para piezas de concreto, en: Tabulated strength for concrete units}
    symbol: "f*_m,tab"
    unit: stress
    applies: not given(f_m_test)
    note:
      es: Tabla 2.6 de 2004, que la tesis de Mérida reproduce en su figura 4.22 sin sus condiciones de uso.
      en: Table 2.6 of 2004, which the Mérida thesis shows in its figure 4.22 without its conditions of use.
    valid:
      - when: concrete_unit
        label:
          es: Las fuentes solo dan la tabla de las piezas de concreto; indique masonry.fm
          en: The sources give the table for concrete units only; give masonry.fm
      - when: not given(specimens)
        label:
          es: Las fuentes no dicen cómo se trataban los especímenes; indique masonry.fm
          en: The sources do not say how specimens were worked up; give masonry.fm
    table:
      number: "2.6"
      by: [mortar_class, f_p]
      interpolate: true
      above: hold
      rows:
        - [I, 100 kgf/cm2, 50 kgf/cm2]
        - [I, 150 kgf/cm2, 75 kgf/cm2]
        - [I, 200 kgf/cm2, 100 kgf/cm2]
        - [II, 100 kgf/cm2, 45 kgf/cm2]
        - [II, 150 kgf/cm2, 60 kgf/cm2]
        - [II, 200 kgf/cm2, 90 kgf/cm2]
        - [III, 100 kgf/cm2, 40 kgf/cm2]
        - [III, 150 kgf/cm2, 60 kgf/cm2]
        - [III, 200 kgf/cm2, 80 kgf/cm2]
  f_m:
    label: {es: Resistencia a compresión de la mampostería, en: Compressive strength of the masonry}
    symbol: "f*_m"
    unit: stress
    valid:
      - when: unit != "aac_block"
        label: {es: Las fuentes no incluyen el concreto celular, en: The sources do not include aerated concrete}
    cases:
      - {when: given(f_m_test), value: f_m_test}
      - value: f_m_table
common: {unit: hollow_concrete_block}
examples:
  - {given: {mortar_class: I, f_p: 100}, expect: {f_m: 50}}
  - {given: {mortar_class: I, f_p: 150}, expect: {f_m: 75}}
  - {given: {mortar_class: I, f_p: 200}, expect: {f_m: 100}}
  - {given: {mortar_class: II, f_p: 100}, expect: {f_m: 45}}
  - {given: {mortar_class: II, f_p: 150}, expect: {f_m: 60}}
  - {given: {mortar_class: II, f_p: 200}, expect: {f_m: 90}}
  - {given: {mortar_class: III, f_p: 100}, expect: {f_m: 40}}
  - {given: {mortar_class: III, f_p: 150}, expect: {f_m: 60}}
  - {given: {mortar_class: III, f_p: 200}, expect: {f_m: 80}}
  - {given: {mortar_class: I, f_p: 125}, expect: {f_m: 62.5}, source: Halfway between 50 and 75}
  - {given: {mortar_class: I, f_p: 175}, expect: {f_m: 87.5}}
  - {given: {mortar_class: II, f_p: 175}, expect: {f_m: 75}}
  - {given: {mortar_class: III, f_p: 175}, expect: {f_m: 70}}
  - {given: {mortar_class: I, f_p: 300}, expect: {f_m: 100}}
  - {given: {mortar_class: I, f_p: 99}, expect: {f_m: out_of_scope}}
  - {given: {unit: handmade_clay_brick, mortar_class: I, f_p: 100}, expect: {f_m: out_of_scope}}
  - {given: {f_m_test: 22}, expect: {f_m: 22}}
  - {given: {unit: aac_block, f_m_test: 22}, expect: {f_m: out_of_scope}}
