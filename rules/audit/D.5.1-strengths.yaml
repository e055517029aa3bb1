# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.5.1"
element: wall
inputs:
  unit: masonry.unit
  f_p: {field: masonry.fp, symbol: "f'_p"}
  v_m: {field: masonry.vm, symbol: "v'_m"}
  G_m: masonry.Gm
  grout: masonry.grout
  test_of: {field: masonry.specimens.property, symbol: Ensaye}
constants:
  greatest_fp_of_weak_units: 120 kgf/cm2
  greatest_fp: 300 kgf/cm2
  greatest_fm_to_fp: 0.8
  greatest_fm_to_fp_grouted: 1.25
  greatest_vm_to_root_of_fm: 0.8
  greatest_Gm_to_fm: 200
  least_specimens: 3
define:
  f_p_high:
    label: {es: Mayor resistencia usual de la pieza, en: Highest usual strength of the unit}
    symbol: "f'_p,max"
    unit: stress
    cases:
      - {when: 'unit in ("handmade_clay_brick", "aac_block")', value: greatest_fp_of_weak_units}
      - value: greatest_fp
  f_m_high:
    label: {es: Mayor resistencia a compresión que permiten las piezas, en: Highest compressive strength that the units allow}
    symbol: "f'_m,max"
    unit: stress
    cases:
      - {when: not given(f_p), value: greatest_fm_to_fp*f_p_high}
      - {when: 'given(grout) or given(unit) and unit == "aac_block"', value: greatest_fm_to_fp_grouted*f_p}
      - value: greatest_fm_to_fp*f_p
  f_m_credible:
    label: {es: Resistencia a compresión declarada o posible, en: Declared or possible compressive strength}
    symbol: "f'_m,c"
    unit: stress
    cases:
      - {when: given(f_m), value: f_m}
      - value: f_m_high
  v_m_high:
    label: {es: Mayor resistencia diagonal que permite f'm, en: Highest diagonal strength that f'm allows}
    symbol: "v'_m,max"
    unit: stress
    value: greatest_vm_to_root_of_fm*sqrt(f_m_credible*1 kgf/cm2)
  G_high:
    label: {es: Módulo de cortante declarado o alto, en: Declared or high shear modulus}
    symbol: G_max
    unit: stress
    cases:
      - {when: given(G_m), value: G_m}
      - value: greatest_Gm_to_fm*f_m_credible
check:
  unit_strength:
    label: {es: Resistencia de la pieza sin respaldo, en: An unsupported strength of the unit}
    says:
      es: Se declara f'p = {f_p} sin especímenes, y esa pieza rara vez pasa de {f_p_high}.
      en: f'p = {f_p} is declared with no specimens, and that unit seldom exceeds {f_p_high}.
    applies: given(f_p) and count(masonry.specimens, test_of == "fp") < least_specimens
    require: f_p <= f_p_high
    otherwise: inconsistent
  compressive_strength:
    label: {es: Resistencia a compresión sin respaldo, en: An unsupported compressive strength}
    says:
      es: Se declara f'm = {f_m} sin pilas ensayadas, y sus piezas permiten hasta {f_m_high}.
      en: f'm = {f_m} is declared with no tested prisms, and its units allow up to {f_m_high}.
    applies: given(f_m) and count(masonry.specimens, test_of == "fm") < least_specimens
    require: f_m <= f_m_high
    otherwise: inconsistent
  diagonal_strength:
    label: {es: Resistencia diagonal sin respaldo, en: An unsupported diagonal strength}
    says:
      es: Se declara v'm = {v_m} sin muretes ensayados, y su resistencia a compresión permite hasta {v_m_high}.
      en: v'm = {v_m} is declared with no tested wallettes, and its compressive strength allows up to {v_m_high}.
    applies: given(v_m) and count(masonry.specimens, test_of == "vm") < least_specimens
    require: v_m <= v_m_high
    otherwise: inconsistent
common: {unit: hollow_concrete_block}
examples:
  - given: {f_p: 125, f_m: 100, v_m: 8, masonry.specimens: &two [{test_of: fp}, {test_of: fp}, {test_of: fm}, {test_of: fm}, {test_of: vm}, {test_of: vm}]}
    expect: {f_p_high: 300, f_m_high: 100, v_m_high: 8, G_high: 20000, unit_strength: pass, compressive_strength: pass, diagonal_strength: pass}
  - given: {f_p: 301, f_m: 250, v_m: 13, masonry.specimens: []}
    expect: {unit_strength: out_of_scope, compressive_strength: out_of_scope, diagonal_strength: out_of_scope}
  - {given: {f_p: 301, test_of: fp, masonry.specimens: [{}, {}, {}]}, expect: {unit_strength: not_applicable}}
  - {given: {f_m: 250, test_of: fm, masonry.specimens: [{}, {}, {}]}, expect: {f_m_high: 240, compressive_strength: not_applicable}}
  - {given: {v_m: 13, test_of: vm, masonry.specimens: [{}, {}, {}]}, expect: {diagonal_strength: not_applicable}}
  - {given: {unit: aac_block, f_p: 120, G_m: 5000, masonry.specimens: []}, expect: {unit_strength: pass, f_p_high: 120, f_m_credible: 150, G_high: 5000}}
