# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.5.1"
element: wall
inputs:
  measured: {field: masonry.specimens.value, symbol: z_i}
  E_m: masonry.Em
  unit_weight: {field: masonry.unit_weight, symbol: γ_m}
  unit_density: {field: masonry.unit_density, symbol: γ_n}
  f_an: masonry.fan
constants:
  greatest_test_to_usual: 2.5
  greatest_Em_to_fm: 2000
  least_share_of_units_weight: 0.85
define:
  v_tested:
    label: {es: Resistencia media de los muretes, en: Mean strength of the wallettes}
    symbol: v_m,med
    unit: stress
    applies: count(masonry.specimens, test_of == "vm") > 0
    value: mean(masonry.specimens, measured, test_of == "vm")
  f_tested:
    label: {es: Resistencia media de las pilas, en: Mean strength of the prisms}
    symbol: f_m,med
    unit: stress
    applies: count(masonry.specimens, test_of == "fm") > 0
    value: mean(masonry.specimens, measured, test_of == "fm")
  weight_of_units:
    label: {es: Peso volumétrico bruto de las piezas, en: Gross unit weight of the units}
    symbol: γ_p
    unit: unit_weight
    value: unit_density*f_an
check:
  wallettes_credible:
    label: {es: Muretes demasiado resistentes para la mampostería, en: Wallettes too strong for the masonry}
    says:
      es: Los muretes promedian {v_tested}, y su resistencia a compresión permite hasta {capacity}.
      en: The wallettes average {v_tested}, and the compressive strength allows up to {capacity}.
    applies: known(v_tested)
    require: v_tested <= greatest_test_to_usual*v_m_high
    otherwise: inconsistent
  prisms_credible:
    label: {es: Pilas demasiado resistentes para sus piezas, en: Prisms too strong for their units}
    says:
      es: Las pilas promedian {f_tested}, y sus piezas permiten hasta {capacity}.
      en: The prisms average {f_tested}, and their units allow up to {capacity}.
    applies: known(f_tested)
    require: f_tested <= greatest_test_to_usual*f_m_high
    otherwise: inconsistent
  wallettes_support:
    label: {es: Resistencia diagonal mayor que la ensayada, en: A diagonal strength above that tested}
    says:
      es: Se declara v'm = {v_m}, y los muretes promedian {v_tested}.
      en: v'm = {v_m} is declared, and the wallettes average {v_tested}.
    applies: given(v_m) and known(v_tested) and v_m > v_m_high
    require: v_m <= v_tested
    otherwise: inconsistent
  prisms_support:
    label: {es: Resistencia a compresión mayor que la ensayada, en: A compressive strength above that tested}
    says:
      es: Se declara f'm = {f_m}, y las pilas promedian {f_tested}.
      en: f'm = {f_m} is declared, and the prisms average {f_tested}.
    applies: given(f_m) and known(f_tested) and f_m > f_m_high
    require: f_m <= f_tested
    otherwise: inconsistent
  modulus_credible:
    label: {es: Módulo de elasticidad demasiado alto para la resistencia, en: An elastic modulus too high for the strength}
    says:
      es: Se declara Em = {E_m}, y con esa resistencia a compresión rara vez pasa de {capacity}.
      en: Em = {E_m} is declared, and with that compressive strength it seldom exceeds {capacity}.
    applies: given(E_m)
    require: E_m <= greatest_Em_to_fm*f_m_credible
    otherwise: inconsistent
  weighs_its_units:
    label: {es: Mampostería más ligera que sus piezas, en: A masonry lighter than its units}
    says:
      es: Su peso volumétrico es de {unit_weight}, y sus piezas solas pesan {weight_of_units}.
      en: Its unit weight is {unit_weight}, and its units alone weigh {weight_of_units}.
    applies: given(unit_weight) and given(unit_density) and given(f_an)
    require: unit_weight >= least_share_of_units_weight*weight_of_units
    otherwise: inconsistent
common: {unit: hollow_concrete_block, f_p: 125, f_m: 100, unit_density: 2000 kgf/m3, f_an: 0.5}
examples:
  - given: {v_m: 20, E_m: 200000, unit_weight: 850 kgf/m3, masonry.specimens: [{test_of: vm, measured: 20}, {test_of: fm, measured: 250}]}
    expect: {wallettes_credible: pass, prisms_credible: pass, wallettes_support: pass, prisms_support: not_applicable, modulus_credible: pass, weighs_its_units: pass}
  - given: {v_m: 20.2, E_m: 200500, unit_weight: 848 kgf/m3, masonry.specimens: [{test_of: vm, measured: 20.1}, {test_of: fm, measured: 251}]}
    expect: {wallettes_credible: out_of_scope, prisms_credible: out_of_scope, wallettes_support: out_of_scope, modulus_credible: out_of_scope, weighs_its_units: out_of_scope}
  - {given: {f_m: 120, test_of: fm, measured: 120}, expect: {prisms_support: pass, wallettes_credible: not_applicable}}
  - {given: {f_m: 120, test_of: fm, measured: 119}, expect: {prisms_support: out_of_scope}}
  - {given: {v_m: 8, test_of: vm, measured: 3}, expect: {wallettes_support: not_applicable, prisms_credible: not_applicable}}
  - given: {masonry.specimens: [{test_of: vm, measured: 3}, {test_of: vm, measured: 5}]}
    expect: {v_tested: 4, f_tested: not_applicable}
    source: (3 + 5)/2, and no prisms.
  - given: {masonry.specimens: [{test_of: fm, measured: 90}, {test_of: fm, measured: 120}]}
    expect: {f_tested: 105, v_tested: not_applicable}
    source: (90 + 120)/2, and no wallettes.
