# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.1.2"
element: wall
constants:
  brick_least: {si: 10 MPa, mks: 100 kgf/cm2}
define:
  concrete_unit:
    label: {es: La pieza es de concreto, en: The unit is of concrete}
    unit: boolean
    value: >-
      unit in (
        "hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block",
        "hollow_concrete_brick", "solid_concrete_brick", "multiperforated_concrete_brick")
  tables_allowed:
    label:
      es: Piezas, mortero y juntas permiten usar las tablas
      en: The units, mortar and joints allow the tables
    unit: boolean
    applies: not given(f_m_test) or not given(v_m_test)
    value: >-
      f_p >= f_p_min and f_j >= f_j_min and h_p / t >= 0.5 and h_j >= 10 mm
      and (h_j <= 12 mm or unit == "handmade_clay_brick" and h_j <= 15 mm)
  f_m_from_units:
    label: {es: La resistencia se obtiene de la pieza, en: The strength comes from that of the unit}
    unit: boolean
    applies: not given(f_m_test)
    value: given(f_p) or known(structure_type) and structure_type == "II"
  f_m_concrete:
    label: {es: Resistencia tabulada para piezas de concreto, en: Tabulated strength for concrete units}
    symbol: "f'_m,tab"
    unit: stress
    applies: not given(f_m_test) and f_m_from_units and concrete_unit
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
    applies: not given(f_m_test) and f_m_from_units and not concrete_unit and unit != "aac_block"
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
    applies: not given(f_m_test) and f_m_from_units
    valid:
      - when: tables_allowed
        label:
          es: Piezas, mortero o juntas no cumplen 2.8.1.2; se requiere ensayar pilas (masonry.fm)
          en: The units, mortar or joints do not meet 2.8.1.2; prisms must be tested (masonry.fm)
    cases:
      - {when: concrete_unit, value: f_m_concrete}
      - value: f_m_clay
common: {unit: hollow_concrete_block, f_j: 125, h_p: 19, t: 15, h_j: 1}
examples:
  - {given: {f_p: 60}, expect: {f_m: 25}}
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
