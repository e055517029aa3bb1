# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1.1"
element: wall
applies: of_masonry
inputs:
  unit_density: {field: masonry.unit_density, symbol: γ_p}
define:
  concrete_unit:
    label: {es: La pieza es de concreto, en: The unit is of concrete}
    symbol: Concreto
    unit: boolean
    value: >-
      unit in (
        "hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block",
        "hollow_concrete_brick", "solid_concrete_brick", "multiperforated_concrete_brick")
  unit_density_min:
    label: {es: Peso volumétrico neto mínimo de la pieza, en: Least net unit weight of the unit}
    symbol: γ_p,min
    unit: unit_weight
    applies: &listed >-
      unit in (
        "handmade_clay_brick", "extruded_clay_brick", "multiperforated_clay_brick", "solid_concrete_brick",
        "hollow_concrete_block", "solid_concrete_block", "multiperforated_concrete_block")
      or unit in ("hollow_concrete_brick", "multiperforated_concrete_brick") and solid_section
    note:
      es: >-
        El tabique multiperforado de arcilla cuenta como hueco extruido, y el de concreto con huecos, como tabicón si es
        macizo según 2.1.1.1. Las piezas que la tabla no nombra no tienen mínimo.
      en: >-
        A multiperforated clay brick counts as a hollow extruded one, and a concrete brick with holes as a solid one
        if it is so by 2.1.1.1. Units that the table does not name have no minimum.
    table:
      number: "2.1.1"
      by: [unit]
      rows:
        mks:
          - [handmade_clay_brick, 1300 kgf/m3]
          - [[extruded_clay_brick, multiperforated_clay_brick], 1700 kgf/m3]
          - [[hollow_concrete_block, solid_concrete_block, multiperforated_concrete_block], 1700 kgf/m3]
          - [[solid_concrete_brick, hollow_concrete_brick, multiperforated_concrete_brick], 1500 kgf/m3]
        si:
          - [handmade_clay_brick, 13 kN/m3]
          - [[extruded_clay_brick, multiperforated_clay_brick], 17 kN/m3]
          - [[hollow_concrete_block, solid_concrete_block, multiperforated_concrete_block], 17 kN/m3]
          - [[solid_concrete_brick, hollow_concrete_brick, multiperforated_concrete_brick], 15 kN/m3]
check:
  unit_density:
    label: {es: Peso volumétrico de la pieza, en: Unit weight of the unit}
    applies: *listed
    # Not a limit of the norm: a bare 1200 is in kgf/cm³, and would pass.
    valid:
      - when: unit_density <= 10000 kgf/m3
        label:
          es: Ninguna pieza pesa tanto; escriba el peso con su unidad, como 1800 kgf/m3
          en: No unit is that heavy; write the weight with its unit, such as 1800 kgf/m3
    require: unit_density >= unit_density_min
  unit_standard:
    label:
      es: Las piezas cumplen la NMX-C-404-ONNCCE, y los bloques tienen dimensión modular
      en: The units meet NMX-C-404-ONNCCE, and blocks are of modular size
    manual: project
examples:
  - given: {unit: handmade_clay_brick, unit_density: 1300 kgf/m3}
    expect: {unit_density: 1, concrete_unit: false, unit_standard: manual}
  - {given: {unit: extruded_clay_brick, unit_density: 1600 kgf/m3}, expect: {unit_density: 1.0625}}
  - {given: {unit: hollow_concrete_block, unit_density: 2000 kgf/m3}, expect: {unit_density: 0.85, concrete_unit: true}}
  - {given: {unit: solid_concrete_brick, unit_density: 1200 kgf/m3}, expect: {unit_density: 1.25}}
  - {units: si, given: {unit: handmade_clay_brick, unit_density: 13 kN/m3}, expect: {unit_density: 1}}
  - {units: si, given: {unit: multiperforated_clay_brick, unit_density: 16 kN/m3}, expect: {unit_density: 1.0625}}
  - {units: si, given: {unit: solid_concrete_block, unit_density: 20 kN/m3}, expect: {unit_density: 0.85}}
  - {units: si, given: {unit: solid_concrete_brick, unit_density: 12 kN/m3}, expect: {unit_density: 1.25}}
  - {given: {unit: hollow_concrete_block}, expect: {unit_density: missing_data}}
  - {given: {unit: hollow_clay_block}, expect: {unit_density: not_applicable, unit_density_min: not_applicable}}
  - {given: {unit: hollow_concrete_block, unit_density: 10000 kgf/m3}, expect: {unit_density: pass}}
  - {given: {unit: hollow_concrete_block, unit_density: 10100 kgf/m3}, expect: {unit_density: out_of_scope}}
  - {given: {unit: multiperforated_concrete_brick, f_an: 0.75, t_shell: 2, unit_density: 1200 kgf/m3}, expect: {unit_density: 1.25}}
  - {given: {unit: multiperforated_concrete_brick, f_an: 0.74, t_shell: 2}, expect: {unit_density: not_applicable}}
