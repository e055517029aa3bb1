# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1"
element: lateral_wall
inputs:
  unit: masonry.unit
  unit_class: masonry.unit_class
  grade: masonry.mortar.grade
  f_kx_test: {field: masonry.ft_horizontal, symbol: "f_kx,exp"}
  f_ky_test: {field: masonry.ft_vertical, symbol: "f_ky,exp"}
define:
  family:
    label: {es: Tipo de mampuesto, en: Kind of unit}
    unit: text
    choices:
      solid: {es: ladrillo cerámico macizo, en: solid clay brick}
      hollow: {es: "hueco portante, cerámico o de concreto", en: "hollow and load-bearing, of clay or concrete"}
    note:
      es: Las tablas dan los mismos valores al ladrillo hueco y al bloque hueco. Están en MPa, aunque la fuente no lo indica.
      en: The tables give hollow bricks and hollow blocks the same values. They are in MPa, although the source does not say so.
    cases:
      - when: unit in ("solid_clay_brick", "handmade_clay_brick")
        value: '"solid"'
      - when: unit in ("extruded_clay_brick", "hollow_clay_block", "hollow_concrete_block")
        value: '"hollow"'
      - out_of_scope:
          es: Las tablas no cubren esta pieza; se requieren ensayes (masonry.ft_horizontal y ft_vertical)
          en: The tables do not cover this unit; tests are needed (masonry.ft_horizontal and ft_vertical)
  f_kx_table:
    label: {es: Valor indicativo en flexión horizontal, en: Tabulated value in horizontal bending}
    symbol: f_kx,tab
    unit: stress
    table:
      by: [family, unit_class, grade]
      rows:
        - [solid, A, E, 1.1 MPa]
        - [solid, A, I, 1.0 MPa]
        - [solid, A, N, 0.9 MPa]
        - [solid, B, E, 0.9 MPa]
        - [solid, B, I, 0.8 MPa]
        - [solid, B, N, 0.7 MPa]
        - [hollow, A, E, 0.6 MPa]
        - [hollow, A, I, 0.55 MPa]
        - [hollow, A, N, 0.5 MPa]
        - [hollow, B, E, 0.45 MPa]
        - [hollow, B, I, 0.4 MPa]
        - [hollow, B, N, 0.35 MPa]
  f_ky_table:
    label: {es: Valor indicativo en flexión vertical, en: Tabulated value in vertical bending}
    symbol: f_ky,tab
    unit: stress
    table:
      by: [family, unit_class, grade]
      rows:
        - [solid, A, E, 0.4 MPa]
        - [solid, A, I, 0.35 MPa]
        - [solid, A, N, 0.3 MPa]
        - [solid, B, E, 0.35 MPa]
        - [solid, B, I, 0.3 MPa]
        - [solid, B, N, 0.25 MPa]
        - [hollow, A, E, 0.25 MPa]
        - [hollow, A, I, 0.23 MPa]
        - [hollow, A, N, 0.2 MPa]
        - [hollow, B, E, 0.2 MPa]
        - [hollow, B, I, 0.18 MPa]
        - [hollow, B, N, 0.15 MPa]
  f_kx:
    label: {es: Resistencia característica en flexión horizontal, en: Characteristic strength in horizontal bending}
    unit: stress
    cases:
      - when: given(f_kx_test)
        value: f_kx_test
        valid:
          - when: not given(f_k) or f_kx_test < f_k
            label: &slip
              es: La tensión ensayada no puede alcanzar la resistencia a compresión; revise su unidad
              en: A tested tension cannot reach the compressive strength; check its unit
      - value: f_kx_table
  f_ky:
    label: {es: Resistencia característica en flexión vertical, en: Characteristic strength in vertical bending}
    unit: stress
    cases:
      - when: given(f_ky_test)
        value: f_ky_test
        valid:
          - when: not given(f_k) or f_ky_test < f_k
            label: *slip
      - value: f_ky_table
examples:
  - given: {unit: solid_clay_brick, unit_class: A, grade: E}
    expect: {f_kx: 11.22, f_ky: 4.08}
    source: The source's own conversion
  - {units: si, given: {unit: solid_clay_brick, unit_class: A, grade: E}, expect: {f_kx: 1.1, f_ky: 0.4}}
  - {units: si, given: {unit: handmade_clay_brick, unit_class: A, grade: I}, expect: {f_kx: 1.0, f_ky: 0.35}}
  - {units: si, given: {unit: solid_clay_brick, unit_class: A, grade: N}, expect: {f_kx: 0.9, f_ky: 0.3}}
  - {units: si, given: {unit: solid_clay_brick, unit_class: B, grade: E}, expect: {f_kx: 0.9, f_ky: 0.35}}
  - {units: si, given: {unit: handmade_clay_brick, unit_class: B, grade: I}, expect: {f_kx: 0.8, f_ky: 0.3}}
  - {units: si, given: {unit: solid_clay_brick, unit_class: B, grade: N}, expect: {f_kx: 0.7, f_ky: 0.25}}
  - {units: si, given: {unit: extruded_clay_brick, unit_class: A, grade: E}, expect: {f_kx: 0.6, f_ky: 0.25}}
  - {units: si, given: {unit: hollow_clay_block, unit_class: A, grade: I}, expect: {f_kx: 0.55, f_ky: 0.23}}
  - {units: si, given: {unit: hollow_concrete_block, unit_class: A, grade: N}, expect: {f_kx: 0.5, f_ky: 0.2}}
  - {units: si, given: {unit: extruded_clay_brick, unit_class: B, grade: E}, expect: {f_kx: 0.45, f_ky: 0.2}}
  - {units: si, given: {unit: hollow_clay_block, unit_class: B, grade: I}, expect: {f_kx: 0.4, f_ky: 0.18}}
  - {units: si, given: {unit: hollow_concrete_block, unit_class: B, grade: N}, expect: {f_kx: 0.35, f_ky: 0.15}}
  - {given: {unit: aac_block, unit_class: A, grade: E}, expect: {f_kx: out_of_scope, f_ky: out_of_scope}}
  - {given: {unit: aac_block, f_kx_test: 3, f_ky_test: 1.5}, expect: {f_kx: 3, f_ky: 1.5}}
  - {given: {f_k: 40, f_kx_test: 11, f_ky_test: 4}, expect: {f_kx: 11, f_ky: 4}}
  - {given: {f_k: 40, f_kx_test: 40, f_ky_test: 40}, expect: {f_kx: out_of_scope, f_ky: out_of_scope}}
