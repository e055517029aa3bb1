# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.2.3"
element: wall
define:
  v_m:
    label: {es: Resistencia a compresión diagonal, en: Diagonal compressive strength}
    symbol: "v'_m"
    unit: stress
    cases:
      - {when: given(vm_declared) or known(vm_count), value: v_m_test}
      - value: 2.00 kgf/cm2
        note:
          es: La tesis solo ensayó muretes de 12 y 15 cm. El valor no se extiende a otro espesor.
          en: The thesis tested wallettes of 12 and 15 cm only. The value is not extended to another thickness.
        valid:
          - when: unit == "hollow_concrete_block" and t in (12 cm, 15 cm)
            label:
              es: Solo se ensayó bloque hueco de 12 y 15 cm; otro requiere ensayes (masonry.vm)
              en: Only hollow block of 12 and 15 cm was tested; any other needs tests (masonry.vm)
          - when: f_p >= f_p_min and f_j >= f_j_min
            label:
              es: El bloque o el mortero no alcanza el mínimo
              en: The block or the mortar is below its minimum
common: {t: 15, f_p: 57, f_j: 20, f_j_min: 20}
examples:
  - {expect: {v_m: 2}, source: Example B.1 of the thesis}
  - {given: {t: 12, f_p: 40}, expect: {v_m: 2}}
  - {given: {t: 20}, expect: {v_m: out_of_scope}}
  - {given: {t: 20, vm_declared: 2.4}, expect: {v_m: 2.4}}
  - {given: {vm_count: 6, vm_design: 1.7}, expect: {v_m: 1.7}}
  - {given: {f_p: 44}, expect: {v_m: out_of_scope}}
  - {given: {f_j: null}, expect: {v_m: unconfirmed}}
