# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.1.1.1"
element: wall
applies: of_masonry
inputs:
  t_shell: {field: masonry.shell, symbol: t_p}
constants:
  least_net: 0.75
  least_shell: 20 mm
define:
  unit_form:
    label: {es: Forma de la pieza declarada, en: Form of the declared unit}
    symbol: Forma
    unit: text
    applies: unit != "aac_block"
    choices:
      solid: {es: maciza, en: solid}
      hollow: {es: hueca, en: hollow}
      multiperforated: {es: multiperforada, en: multiperforated}
    cases:
      - when: unit in ("handmade_clay_brick", "solid_clay_brick", "solid_clay_block", "solid_concrete_brick", "solid_concrete_block")
        value: '"solid"'
      - when: unit in ("extruded_clay_brick", "hollow_clay_block", "hollow_concrete_brick", "hollow_concrete_block")
        value: '"hollow"'
      - value: '"multiperforated"'
  solid_section:
    label: {es: El área neta y las paredes son las de una pieza maciza, en: The net area and the shells are those of a solid unit}
    symbol: Sección
    unit: boolean
    value: given(f_an) and given(t_shell) and f_an >= least_net and t_shell >= least_shell
  counts_as_solid:
    label: {es: La pieza cuenta como maciza, en: The unit counts as solid}
    symbol: Maciza
    unit: boolean
    applies: unit != "aac_block"
    note:
      es: Una pieza declarada hueca no recibe las ventajas de la maciza, cualquiera que sea su área neta.
      en: A unit declared hollow gains nothing that a solid one does, whatever its net area.
    value: >-
      unit == "handmade_clay_brick" and not given(f_an)
      or unit_form != "hollow" and f_an >= least_net and (f_an == 1 or t_shell >= least_shell)
check:
  solid_net_area:
    label: {es: Área neta de la pieza maciza, en: Net area of the solid unit}
    applies: unit != "aac_block" and unit_form == "solid" and (unit != "handmade_clay_brick" or given(f_an))
    require: f_an >= least_net
  solid_shell:
    label: {es: Paredes exteriores de la pieza maciza, en: Outer shells of the solid unit}
    applies: unit != "aac_block" and unit_form == "solid" and (given(t_shell) or given(f_an) and f_an < 1)
    require: t_shell >= least_shell
common: {unit: solid_concrete_block}
examples:
  - {given: {f_an: 0.75, t_shell: 2}, expect: {unit_form: solid, counts_as_solid: true, solid_net_area: 1, solid_shell: 1}}
  - {given: {f_an: 0.6, t_shell: 2.5}, expect: {counts_as_solid: false, solid_net_area: 1.25, solid_shell: 0.8}}
  - {given: {f_an: 0.8, t_shell: 1.6}, expect: {counts_as_solid: false, solid_shell: 1.25}}
  - {given: {f_an: 0.99}, expect: {counts_as_solid: missing_data, solid_shell: missing_data}}
  - {given: {f_an: 1}, expect: {counts_as_solid: true, solid_shell: not_applicable}}
  - expect: {solid_net_area: missing_data}
  - {given: {unit: handmade_clay_brick}, expect: {counts_as_solid: true, solid_net_area: not_applicable}}
  - {given: {unit: handmade_clay_brick, f_an: 0.6}, expect: {counts_as_solid: false, solid_net_area: fail}}
  - given: {unit: multiperforated_clay_brick, f_an: 0.8, t_shell: 2}
    expect: {unit_form: multiperforated, counts_as_solid: true, solid_net_area: not_applicable}
  - {given: {unit: hollow_concrete_block, f_an: 0.8, t_shell: 3}, expect: {unit_form: hollow, counts_as_solid: false}}
  - {given: {unit: aac_block}, expect: {unit_form: not_applicable, solid_net_area: not_applicable}}
  - {given: {f_an: 0.75, t_shell: 2}, expect: {solid_section: true}}
  - {given: {f_an: 0.74, t_shell: 2}, expect: {solid_section: false}}
  - {given: {f_an: 0.75, t_shell: 1.98}, expect: {solid_section: false}}
