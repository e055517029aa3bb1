# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1.2"
element: wall
applies: of_masonry and not f_m_tested
constants:
  brick_least: {si: 10 MPa, mks: 100 kgf/cm2}
define:
  f_m_from_units:
    label: {es: La resistencia se obtiene de la pieza, en: The strength comes from that of the unit}
    symbol: Piezas
    unit: boolean
    value: known(f_p) or known(fp_count) or known(structure_type) and structure_type == "II"
  f_m_concrete:
    label: {es: Resistencia tabulada para piezas de concreto, en: Tabulated strength for concrete units}
    symbol: "f'_m,tab"
    unit: stress
    applies: f_m_from_units and concrete_unit
    valid:
      - when: unit != "hollow_concrete_brick" or f_p >= brick_least
        label: {es: El tabique es demasiado débil para la tabla, en: The brick is too weak for the table}
    table:
      number: "2.8.2"
      by: [mortar_class, f_p]
      interpolate: true
      above: hold
      rows:
        mks:
          - [I, 60 kgf/cm2, 25 kgf/cm2]
          - [I, 75 kgf/cm2, 40 kgf/cm2]
          - [I, 100 kgf/cm2, 50 kgf/cm2]
          - [I, 150 kgf/cm2, 75 kgf/cm2]
          - [I, 200 kgf/cm2, 100 kgf/cm2]
          - [II, 60 kgf/cm2, 20 kgf/cm2]
          - [II, 75 kgf/cm2, 35 kgf/cm2]
          - [II, 100 kgf/cm2, 45 kgf/cm2]
          - [II, 150 kgf/cm2, 60 kgf/cm2]
          - [II, 200 kgf/cm2, 90 kgf/cm2]
        si:
          - [I, 6 MPa, 2.5 MPa]
          - [I, 7.5 MPa, 4 MPa]
          - [I, 10 MPa, 5 MPa]
          - [I, 15 MPa, 7.5 MPa]
          - [I, 20 MPa, 10 MPa]
          - [II, 6 MPa, 2 MPa]
          - [II, 7.5 MPa, 3.5 MPa]
          - [II, 10 MPa, 4.5 MPa]
          - [II, 15 MPa, 6 MPa]
          - [II, 20 MPa, 9 MPa]
  f_m_clay:
    label: {es: Resistencia tabulada para piezas de arcilla, en: Tabulated strength for clay units}
    symbol: "f'_m,tab"
    unit: stress
    applies: f_m_from_units and not concrete_unit and unit != "aac_block"
    table:
      number: "2.8.3"
      by: [mortar_class, f_p]
      interpolate: true
      above: hold
      rows:
        mks:
          - [I, 60 kgf/cm2, 20 kgf/cm2]
          - [I, 75 kgf/cm2, 30 kgf/cm2]
          - [I, 100 kgf/cm2, 40 kgf/cm2]
          - [I, 150 kgf/cm2, 60 kgf/cm2]
          - [I, 200 kgf/cm2, 80 kgf/cm2]
          - [I, 300 kgf/cm2, 120 kgf/cm2]
          - [II, 60 kgf/cm2, 20 kgf/cm2]
          - [II, 75 kgf/cm2, 30 kgf/cm2]
          - [II, 100 kgf/cm2, 40 kgf/cm2]
          - [II, 150 kgf/cm2, 60 kgf/cm2]
          - [II, 200 kgf/cm2, 70 kgf/cm2]
          - [II, 300 kgf/cm2, 90 kgf/cm2]
        si:
          - [I, 6 MPa, 2 MPa]
          - [I, 7.5 MPa, 3 MPa]
          - [I, 10 MPa, 4 MPa]
          - [I, 15 MPa, 6 MPa]
          - [I, 20 MPa, 8 MPa]
          - [I, 30 MPa, 12 MPa]
          - [II, 6 MPa, 2 MPa]
          - [II, 7.5 MPa, 3 MPa]
          - [II, 10 MPa, 4 MPa]
          - [II, 15 MPa, 6 MPa]
          - [II, 20 MPa, 7 MPa]
          - [II, 30 MPa, 9 MPa]
  f_m:
    label: {es: Resistencia a compresión de la mampostería, en: Compressive strength of the masonry}
    unit: stress
    applies: f_m_from_units
    valid:
      - when: tables_allowed
        label:
          es: Piezas, mortero o juntas no cumplen 2.8.1.2; se requiere ensayar pilas (masonry.fm)
          en: The units, mortar or joints do not meet 2.8.1.2; prisms must be tested (masonry.fm)
    cases:
      - {when: concrete_unit, value: f_m_concrete}
      - value: f_m_clay
check:
  tested_units:
    clause: "2.8.1.2.d"
    label:
      es: La resistencia de la pieza con que se entra a las tablas viene de los ensayes de 2.1.2
      en: The unit strength that the tables are entered with comes from the tests of 2.1.2
    applies: f_m_from_units and not known(fp_count)
    manual: project
common: {unit: hollow_concrete_block, f_j: 125, h_p: 19, t: 15, h_j: 1}
examples:
  - {given: {f_p: 60}, expect: {f_m: 25, tested_units: manual}}
  - {given: {f_p: 90}, expect: {f_m: 46}}
  - {given: {f_p: 125, f_j: 75}, expect: {f_m: 52.5}}
  - {given: {f_p: 250}, expect: {f_m: 100}}
  - {given: {f_p: 59}, expect: {f_m: out_of_scope}}
  - {given: {f_p: 80, unit: solid_concrete_brick}, expect: {f_m: out_of_scope}}
  - {given: {f_p: 80, unit: hollow_concrete_brick}, expect: {f_m: out_of_scope}}
  - {given: {f_p: 250, unit: extruded_clay_brick, f_j: 75}, expect: {f_m: 80}}
  - {given: {f_p: 75, unit: handmade_clay_brick, h_j: 1.5}, expect: {f_m: 30}}
  - {given: {f_p: 75, h_j: 1.5}, expect: {f_m: out_of_scope}}
  - {given: {f_p: 75, h_p: 7}, expect: {f_m: out_of_scope}}
  - {given: {f_p: 75, h_p: null}, expect: {f_m: unconfirmed}}
  - {given: {structure_type: II}, expect: {f_m: missing_data}}
  - {units: si, given: {f_p: 9, f_j: 12.5, h_p: 190, t: 150, h_j: 10}, expect: {f_m: 4.6}}
  - {given: {f_p: 100, unit: hollow_concrete_brick}, expect: {f_m: 50}}
  - {given: {f_p: 99, unit: hollow_concrete_brick}, expect: {f_m: out_of_scope}}
  - {units: si, given: {f_p: 10, f_j: 12.5, unit: hollow_concrete_brick}, expect: {f_m_concrete: 5}}
  - {units: si, given: {f_p: 9.9, f_j: 12.5, unit: hollow_concrete_brick}, expect: {f_m_concrete: out_of_scope}}
  - {given: {fp_count: 30, fp_design: 75}, expect: {f_m: 40, tested_units: not_applicable}}
  - {given: {unit: extruded_clay_brick, f_p: 400}, expect: {f_m_clay: 120}}
  # The middle of each span of the two tables.
  - {given: {mortar_class: I, f_p: 67.5}, expect: {f_m_concrete: 32.5}}
  - {given: {mortar_class: I, f_p: 87.5}, expect: {f_m_concrete: 45}}
  - {given: {mortar_class: I, f_p: 125}, expect: {f_m_concrete: 62.5}}
  - {given: {mortar_class: I, f_p: 175}, expect: {f_m_concrete: 87.5}}
  - {given: {mortar_class: II, f_p: 67.5}, expect: {f_m_concrete: 27.5}}
  - {given: {mortar_class: II, f_p: 87.5}, expect: {f_m_concrete: 40}}
  - {given: {mortar_class: II, f_p: 125}, expect: {f_m_concrete: 52.5}}
  - {given: {mortar_class: II, f_p: 175}, expect: {f_m_concrete: 75}}
  - {units: si, given: {mortar_class: I, f_p: 6.75}, expect: {f_m_concrete: 3.25}}
  - {units: si, given: {mortar_class: I, f_p: 8.75}, expect: {f_m_concrete: 4.5}}
  - {units: si, given: {mortar_class: I, f_p: 12.5}, expect: {f_m_concrete: 6.25}}
  - {units: si, given: {mortar_class: I, f_p: 17.5}, expect: {f_m_concrete: 8.75}}
  - {units: si, given: {mortar_class: II, f_p: 6.75}, expect: {f_m_concrete: 2.75}}
  - {units: si, given: {mortar_class: II, f_p: 8.75}, expect: {f_m_concrete: 4}}
  - {units: si, given: {mortar_class: II, f_p: 12.5}, expect: {f_m_concrete: 5.25}}
  - {units: si, given: {mortar_class: II, f_p: 17.5}, expect: {f_m_concrete: 7.5}}
  - {given: {unit: extruded_clay_brick, mortar_class: I, f_p: 67.5}, expect: {f_m_clay: 25}}
  - {given: {unit: extruded_clay_brick, mortar_class: I, f_p: 87.5}, expect: {f_m_clay: 35}}
  - {given: {unit: extruded_clay_brick, mortar_class: I, f_p: 125}, expect: {f_m_clay: 50}}
  - {given: {unit: extruded_clay_brick, mortar_class: I, f_p: 175}, expect: {f_m_clay: 70}}
  - {given: {unit: extruded_clay_brick, mortar_class: I, f_p: 250}, expect: {f_m_clay: 100}}
  - {given: {unit: extruded_clay_brick, mortar_class: II, f_p: 67.5}, expect: {f_m_clay: 25}}
  - {given: {unit: extruded_clay_brick, mortar_class: II, f_p: 87.5}, expect: {f_m_clay: 35}}
  - {given: {unit: extruded_clay_brick, mortar_class: II, f_p: 125}, expect: {f_m_clay: 50}}
  - {given: {unit: extruded_clay_brick, mortar_class: II, f_p: 175}, expect: {f_m_clay: 65}}
  - {given: {unit: extruded_clay_brick, mortar_class: II, f_p: 250}, expect: {f_m_clay: 80}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: I, f_p: 6.75}, expect: {f_m_clay: 2.5}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: I, f_p: 8.75}, expect: {f_m_clay: 3.5}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: I, f_p: 12.5}, expect: {f_m_clay: 5}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: I, f_p: 17.5}, expect: {f_m_clay: 7}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: I, f_p: 25}, expect: {f_m_clay: 10}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: II, f_p: 6.75}, expect: {f_m_clay: 2.5}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: II, f_p: 8.75}, expect: {f_m_clay: 3.5}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: II, f_p: 12.5}, expect: {f_m_clay: 5}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: II, f_p: 17.5}, expect: {f_m_clay: 6.5}}
  - {units: si, given: {unit: extruded_clay_brick, mortar_class: II, f_p: 25}, expect: {f_m_clay: 8}}
