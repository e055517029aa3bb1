# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.8.2"
element: wall
define:
  f_p_table:
    label: {es: Resistencia de la pieza que pide la tabla, en: Strength of the unit that the table asks for}
    symbol: "f*_p,tab"
    unit: stress
    applies: not given(v_m_test)
    table:
      number: "2.9"
      by: [unit]
      rows:
        - [[handmade_clay_brick, solid_clay_brick], 60 kgf/cm2]
        - [[extruded_clay_brick], 120 kgf/cm2]
        - [[hollow_concrete_block, solid_concrete_block], 100 kgf/cm2]
        - [[solid_concrete_brick], 100 kgf/cm2]
  v_m_table:
    label: {es: Resistencia tabulada a compresión diagonal, en: Tabulated diagonal strength}
    symbol: "v*_m,tab"
    unit: stress
    applies: not given(v_m_test)
    note:
      es: Tabla 2.9 de 2004, que la tesis de Mérida reproduce en su figura 4.9 sin sus notas. El bloque debe ser de tipo pesado.
      en: Table 2.9 of 2004, which the Mérida thesis shows in its figure 4.9 without its notes. A block must be of the heavy kind.
    valid:
      - when: f_p >= f_p_table
        label:
          es: La pieza es demasiado débil para la tabla; indique masonry.vm
          en: The unit is too weak for the table; give masonry.vm
      - when: not given(specimens)
        label:
          es: Las fuentes no dicen cómo se trataban los especímenes; indique masonry.vm
          en: The sources do not say how specimens were worked up; give masonry.vm
    table:
      number: "2.9"
      by: [unit, mortar_class]
      rows:
        - [[handmade_clay_brick, solid_clay_brick], I, 3.5 kgf/cm2]
        - [[handmade_clay_brick, solid_clay_brick], [II, III], 3 kgf/cm2]
        - [[extruded_clay_brick], I, 3 kgf/cm2]
        - [[extruded_clay_brick], [II, III], 2 kgf/cm2]
        - [[hollow_concrete_block, solid_concrete_block], I, 3.5 kgf/cm2]
        - [[hollow_concrete_block, solid_concrete_block], [II, III], 2.5 kgf/cm2]
        - [[solid_concrete_brick], I, 3 kgf/cm2]
        - [[solid_concrete_brick], [II, III], 2 kgf/cm2]
  v_m:
    label: {es: Resistencia a compresión diagonal, en: Diagonal compressive strength}
    symbol: "v*_m"
    unit: stress
    valid:
      - when: unit != "aac_block"
        label: {es: Las fuentes no incluyen el concreto celular, en: The sources do not include aerated concrete}
    cases:
      - {when: given(v_m_test), value: v_m_test}
      - value: v_m_table
examples:
  - {given: {unit: handmade_clay_brick, f_p: 60, mortar_class: I}, expect: {v_m: 3.5}}
  - {given: {unit: handmade_clay_brick, f_p: 60, mortar_class: III}, expect: {v_m: 3}}
  - {given: {unit: handmade_clay_brick, f_p: 59.5, mortar_class: II}, expect: {v_m: out_of_scope}}
  - {given: {unit: extruded_clay_brick, f_p: 120, mortar_class: I}, expect: {v_m: 3}}
  - {given: {unit: extruded_clay_brick, f_p: 120, mortar_class: III}, expect: {v_m: 2}}
  - {given: {unit: extruded_clay_brick, f_p: 119.5, mortar_class: II}, expect: {v_m: out_of_scope}}
  - {given: {unit: hollow_concrete_block, f_p: 100, mortar_class: I}, expect: {v_m: 3.5}}
  - {given: {unit: hollow_concrete_block, f_p: 100, mortar_class: III}, expect: {v_m: 2.5}}
  - {given: {unit: hollow_concrete_block, f_p: 99.5, mortar_class: II}, expect: {v_m: out_of_scope}}
  - {given: {unit: solid_concrete_brick, f_p: 100, mortar_class: I}, expect: {v_m: 3}}
  - {given: {unit: solid_concrete_brick, f_p: 100, mortar_class: III}, expect: {v_m: 2}}
  - {given: {unit: solid_concrete_brick, f_p: 99.5, mortar_class: II}, expect: {v_m: out_of_scope}}
  - {given: {unit: hollow_concrete_block, v_m_test: 1.8}, expect: {v_m: 1.8}}
  - {given: {unit: aac_block, v_m_test: 1.8}, expect: {v_m: out_of_scope}}
