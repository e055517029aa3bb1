# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.5.1"
element: project
inputs:
  bar_end: anchorages.end
  d_b_anchored: {field: anchorages.bars.diameter, symbol: d_b}
  l_tail: {field: anchorages.hook_tail, symbol: l_g}
  r_bend: {field: anchorages.radius, symbol: r}
  r_bend_min: {field: anchorages.required_radius, symbol: r_min}
  joint_hook_tail: {field: detailing.joint_steel.hook_tail, symbol: l_g/d_b}
constants:
  tail_90: 12
check:
  bend_radius:
    clause: "3.3.5"
    label: {es: Radio interior del doblez, en: Inside radius of the bend}
    applies: bar_end != "straight"
    require: r_bend >= r_bend_min
  hook_90:
    label: {es: Tramo recto tras un doblez a 90°, en: Tail of a 90° hook}
    applies: bar_end == "hook_90"
    require: l_tail >= tail_90*d_b_anchored
  hook_180:
    label: {es: Tramo recto tras un doblez a 180°, en: Tail of a 180° hook}
    applies: bar_end == "hook_180"
    require: l_tail >= 4*d_b_anchored
  joint_steel_hook:
    label: {es: "Tramo recto del gancho del refuerzo horizontal, en diámetros", en: "Tail of the joint steel's hook, in bar diameters"}
    applies: count(walls, has_joint_steel) > 0
    require: joint_hook_tail >= tail_90
  other_bends:
    clause: "3.3.5"
    label:
      es: Todo doblez tiene el radio de las NTC de concreto, y el proyecto lista los ganchos y las grapas de los planos
      en: Every bend has the radius that the concrete norm sets, and the project lists the drawings' hooks and cross-ties
    applies: count(walls, modality in ("confined", "reinforced")) > 0
    manual: project
common: {system: confined, d_b_anchored: 1.25, r_bend_min: 3}
examples:
  - given: {bar_end: hook_90, l_tail: 15, r_bend: 3}
    expect: {hook_90: pass, bend_radius: pass, hook_180: not_applicable, joint_steel_hook: not_applicable, other_bends: manual}
  - {given: {bar_end: hook_90, l_tail: 12, r_bend: 2}, expect: {hook_90: 1.25, bend_radius: 1.5}}
  - {given: {bar_end: hook_180, l_tail: 5}, expect: {hook_180: pass, hook_90: not_applicable}}
  - {given: {bar_end: hook_180, l_tail: 4}, expect: {hook_180: 1.25}}
  - {given: {bar_end: straight, system: unreinforced}, expect: {bend_radius: not_applicable, other_bends: not_applicable}}
  - {given: {system: reinforced, joint_hook_tail: 12}, expect: {joint_steel_hook: pass, other_bends: manual}}
  - {given: {system: reinforced, joint_hook_tail: 10}, expect: {joint_steel_hook: 1.2}}
