# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.5"
element: project
applies: given(analysed)
inputs:
  slab_thickness: {field: slabs.thickness, symbol: h_l}
  dead: {field: slabs.dead, symbol: w_D}
  live: {field: slabs.live, symbol: w_L}
  live_instant: {field: slabs.live_instant, symbol: w_Li}
constants:
  lightest_solid_slab: 2000 kgf/m3
  lightest_panel_slab: 300 kgf/m3
  lightest_slab: 800 kgf/m3
  least_live_load: 20 kgf/m2
  least_floor_live_load: 150 kgf/m2
  least_floor_instant_load: 40 kgf/m2
define:
  slab_density:
    label: {es: Menor peso volumétrico creíble de una losa, en: Least credible unit weight of a slab}
    symbol: γ_l
    unit: unit_weight
    cases:
      - {when: 'given(floor_system) and floor_system == "solid_slab"', value: lightest_solid_slab}
      - {when: 'given(floor_system) and floor_system in ("panels", "other")', value: lightest_panel_slab}
      - value: lightest_slab
  n_light:
    label: {es: Losas más ligeras que su espesor, en: Slabs too light for their thickness}
    symbol: n_l
    unit: number
    value: count(slabs, given(slab_thickness) and dead < slab_density*slab_thickness)
  n_unused:
    label: {es: Losas sin carga viva, en: Slabs with no live load}
    symbol: n_v
    unit: number
    value: count(slabs, live < least_live_load)
  live_peak:
    label: {es: Mayor carga viva, en: Greatest live load}
    symbol: w_L,max
    unit: stress
    value: greatest(slabs, live)
  instant_peak:
    label: {es: Mayor carga viva instantánea, en: Greatest instantaneous live load}
    symbol: w_Li,max
    unit: stress
    value: greatest(slabs, live_instant)
  n_bare:
    label: {es: Muros sin acabados, en: Walls with no finish}
    symbol: n_a
    unit: number
    value: count(walls, not given(finish))
check:
  slabs_weigh:
    label: {es: Carga muerta menor que el peso de la losa, en: A dead load under the slab's own weight}
    says:
      es: "Losas cuya carga muerta no llega a su espesor por {slab_density}: {n_light}. Debe incluir el peso propio."
      en: "Slabs whose dead load is under their thickness times {slab_density}: {n_light}. It must include their own weight."
    require: n_light == 0
    otherwise: inconsistent
  slabs_are_used:
    label: {es: Losas sin carga viva, en: Slabs with no live load}
    says:
      es: "Losas con menos de {least_live_load} de carga viva: {n_unused}."
      en: "Slabs with under {least_live_load} of live load: {n_unused}."
    require: n_unused == 0
    otherwise: inconsistent
  floors_are_lived_on:
    label: {es: Carga viva demasiado baja para un entrepiso, en: A live load too low for a floor}
    says:
      es: Hay más de un nivel, y la mayor carga viva es de {live_peak}, con {instant_peak} de instantánea.
      en: There is more than one storey, and the greatest live load is {live_peak}, with {instant_peak} instantaneous.
    applies: n_declared > 1
    require: live_peak >= least_floor_live_load and instant_peak >= least_floor_instant_load
    otherwise: inconsistent
  bare_walls:
    clause: "D.7.1"
    label:
      es: Los muros que no dan sus acabados (finish), y se pesaron sin ellos, no los llevan
      en: The walls that give no finish, and were weighed without one, have none
    applies: n_bare > 0
    manual: project
    beside: [n_bare]
common: {analysed: true, n_declared: 2, slab_thickness: 10}
examples:
  - given: {floor_system: solid_slab, finish: 0, slabs: [{dead: 200 kgf/m2, live: 150 kgf/m2, live_instant: 40 kgf/m2}, {dead: 200 kgf/m2, live: 20 kgf/m2, live_instant: 0}]}
    expect: {slabs_weigh: pass, slabs_are_used: pass, floors_are_lived_on: pass, bare_walls: not_applicable}
  - given: {floor_system: solid_slab, slabs: [{dead: 199 kgf/m2, live: 149 kgf/m2, live_instant: 40 kgf/m2}, {dead: 200 kgf/m2, live: 19.9 kgf/m2, live_instant: 0}]}
    expect: {n_light: 1, slabs_weigh: out_of_scope, slabs_are_used: out_of_scope, floors_are_lived_on: out_of_scope, bare_walls: manual}
  - {given: {live: 190 kgf/m2, live_instant: 39.8 kgf/m2}, expect: {slab_density: 800 kgf/m3, floors_are_lived_on: out_of_scope}}
  - {given: {floor_system: panels, n_declared: 1}, expect: {slab_density: 300 kgf/m3, floors_are_lived_on: not_applicable}}
