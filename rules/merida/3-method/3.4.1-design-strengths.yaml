# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.4.1"
element: wall
inputs:
  fp_declared: {field: masonry.fp, symbol: "f'_p,dec"}
  fj_declared: {field: masonry.mortar.fj, symbol: "f'_j,dec"}
  fm_declared: {field: masonry.fm, symbol: "f'_m,dec"}
  vm_declared: {field: masonry.vm, symbol: "v'_m,dec"}
define:
  f_p:
    label: {es: Resistencia de diseño del bloque, en: Design strength of the block}
    symbol: "f'_p"
    unit: stress
    cases:
      - {when: not known(fp_count), value: fp_declared}
      - {when: given(fp_declared), value: "Min(fp_declared, fp_design)"}
      - value: fp_design
  f_j:
    label: {es: Resistencia de diseño del mortero, en: Design strength of the mortar}
    symbol: "f'_j"
    unit: stress
    cases:
      - {when: not known(fj_count), value: fj_declared}
      - {when: given(fj_declared), value: "Min(fj_declared, fj_design)"}
      - value: fj_design
  f_m_test:
    label: {es: Resistencia a compresión ensayada, en: Tested compressive strength}
    symbol: "f'_m,exp"
    unit: stress
    cases:
      - {when: not known(fm_count), value: fm_declared}
      - {when: given(fm_declared), value: "Min(fm_declared, fm_design)"}
      - value: fm_design
  v_m_test:
    label: {es: Resistencia a compresión diagonal ensayada, en: Tested diagonal strength}
    symbol: "v'_m,exp"
    unit: stress
    cases:
      - {when: not known(vm_count), value: vm_declared}
      - {when: given(vm_declared), value: "Min(vm_declared, vm_design)"}
      - value: vm_design
examples:
  - given: {fp_declared: 50, fj_declared: 50, fm_declared: 50, vm_declared: 50}
    expect: &fifty {f_p: 50, f_j: 50, f_m_test: 50, v_m_test: 50}
  - given: {fp_count: 6, fp_design: 50, fj_count: 6, fj_design: 50, fm_count: 6, fm_design: 50, vm_count: 6, vm_design: 50}
    expect: *fifty
  - given: {fp_count: 6, fp_design: 50, fj_count: 6, fj_design: 50, fm_count: 6, fm_design: 50, vm_count: 6, vm_design: 50,
      fp_declared: 60, fj_declared: 60, fm_declared: 60, vm_declared: 60}
    expect: *fifty
  - given: {fp_count: 6, fp_design: 50, fj_count: 6, fj_design: 50, fm_count: 6, fm_design: 50, vm_count: 6, vm_design: 50,
      fp_declared: 40, fj_declared: 40, fm_declared: 40, vm_declared: 40}
    expect: {f_p: 40, f_j: 40, f_m_test: 40, v_m_test: 40}
