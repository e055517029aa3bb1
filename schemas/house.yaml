# An ordinary confined house. No value here ever reaches a project or a verdict.

# Stand-ins for missing data. They let the rules run on, to find what else they will ask for. The
# short workbook also takes each field's unit from them. A field with no entry takes the first of
# its choices, or the middle of its usual range.
stand_ins:
  building.storeys: 1
  building.floor_area: 60 m2
  building.use: single_family
  building.group: B
  building.dwellings: 1
  building.length: 10 m
  building.design_life: 50
  seismic.Q: 1.5
  seismic.R: 2
  seismic.drift_limit: 0.004
  seismic.coefficient: 0.15
  seismic.eccentricity: 0.1
  seismic.orthogonal: 0.3
  wind.pressure: 100 kgf/m2
  wind.wall_pressure: 100 kgf/m2
  wind.uplift: 50 kgf/m2
  analysis.concrete_modulus: 113000 kgf/cm2
  floors.system: joist_and_block
  floors.one_way: true
  floors.blocks_on_walls: true
  floors.block_bearing: 5 cm
  masonry.unit: hollow_concrete_block
  masonry.fp: 75 kgf/cm2
  masonry.fm: 40 kgf/cm2
  masonry.vm: 3 kgf/cm2
  masonry.fan: 0.55
  masonry.unit_weight: 1500 kgf/m3
  masonry.unit_density: 1900 kgf/m3
  masonry.cells: 3
  masonry.shell: 2.5 cm
  masonry.web: 2.5 cm
  masonry.unit_height: 19 cm
  masonry.joint: 1 cm
  masonry.mortar.mix: "1:0.25:3"
  masonry.mortar.fj: 125 kgf/cm2
  ties.width: 15 cm
  ties.depth: 15 cm
  ties.fc: 200 kgf/cm2
  ties.bars: "4#3"
  ties.fy: 4200 kgf/cm2
  ties.stirrups: "#2@15cm"
  ties.fy_stirrups: 2530 kgf/cm2
  ties.cover: 2.5 cm
  ties.hook: hook_135
  ties.hook_tail: 4 cm
  storeys.height: 2.7 m
  storeys.weight: 30 t
  storeys.Vu_x: 5 t
  storeys.Vu_y: 5 t
  storeys.drift_x: 0.0002
  storeys.drift_y: 0.0002
  walls.system: confined
  walls.direction: x
  walls.length: 3 m
  walls.thickness: 15 cm
  walls.height: 2.5 m
  walls.support: exterior
  walls.tie_column_spacing: 3 m
  walls.finish: 50 kgf/m2
  walls.loads.P: 6 t
  walls.loads.Pu: 8 t
  walls.loads.Vu: 2 t
  walls.loads.Mu: 4 t-m
  walls.openings.width: 1 m
  walls.openings.height: 1 m
  walls.openings.offset: 0.3 m
  walls.openings.sill: 0.0 m
  walls.openings.framed: true
  point_loads.dead: 1200 kgf
  slabs.thickness: 10 cm
  slabs.spans: both
  slabs.dead: 400 kgf/m2
  slabs.live: 190 kgf/m2
  slabs.live_instant: 100 kgf/m2

# Tried where the stand-in above leaves the project outside a code's scope.
second_stand_ins:
  masonry.mortar.mix: "1:2:7"

# The choices on which most else depends. A list of missing data says which stand-in it took for them.
steering: [building.use, floors.system, masonry.unit, walls.system]

# `init --house` asks for what a code asks of this plan.
plan:
  format: 1
  name: Casa
  units: mks
  storeys: [{id: "1", level: 1}, {id: "2", level: 2}]
  walls:
    - {id: A, storey: "1", x1: 0, y1: 0, x2: 600, y2: 0, openings: [{width: 100, height: 100, offset: 100, sill: 100}]}
    - {id: B, storey: "1", x1: 0, y1: 300, x2: 600, y2: 300}
    - {id: C, storey: "1", x1: 0, y1: 0, x2: 0, y2: 300}
    - {id: D, storey: "1", x1: 600, y1: 0, x2: 600, y2: 300}
    - {id: A, storey: "2", x1: 0, y1: 0, x2: 600, y2: 0}
    - {id: B, storey: "2", x1: 0, y1: 300, x2: 600, y2: 300}
    - {id: C, storey: "2", x1: 0, y1: 0, x2: 0, y2: 300}
    - {id: D, storey: "2", x1: 600, y1: 0, x2: 600, y2: 300}
  slabs:
    - {id: L, storey: "1", x1: 0, y1: 0, x2: 600, y2: 300}
    - {id: L, storey: "2", x1: 0, y1: 0, x2: 600, y2: 300}

# Other ordinary houses: that plan with another `project`, `masonry` or one more `wall`. What a code
# asks only of these gets a row too, which says when it is needed. So do their own `rows`.
variants:
  - only: {es: Solo con combinaciones de viento., en: Only with combinations that have wind.}
    rows: [wind.pressure, wind.wall_pressure, wind.uplift]
  - only: {es: Solo con combinaciones de sismo., en: Only with combinations that have earthquake.}
    project: {preset: mexico_city_b}
  - only: {es: Solo en una obra multifamiliar., en: Only for several dwellings.}
    rows: [building.dwellings]
  - only: {es: Solo en una obra grande o del grupo A., en: Only for a large building or one of group A.}
    project: {building: {group: A, length: 45 m}}
  - only: {es: Solo con algunas piezas., en: Only with some kinds of unit.}
    masonry: {unit: solid_concrete_block}
    rows: [walls.masonry.Em, walls.masonry.ft]
  - only: {es: Solo en un muro no estructural., en: Only for a non-structural wall.}
    wall: {id: P, storey: "1", x1: 300, y1: 0, x2: 300, y2: 200, system: non_structural, reinforcement: confined}
    rows: [walls.reinforcement]
  - only: {es: Solo en un pretil o un barandal., en: Only for a parapet or a railing.}
    wall: {id: P, storey: "2", x1: 0, y1: 0, x2: 600, y2: 0, height: 90, system: non_structural, reinforcement: confined, parapet: true, on_slab_above: true}
    rows: [walls.parapet, walls.on_slab_above]
  - only: {es: Solo en una barda., en: Only for a garden wall.}
    rows: [walls.free_standing]
  - only: {es: Solo en un techo inclinado., en: Only for a sloped roof.}
    rows: [slabs.slope, slabs.rises_towards]
  - only: {es: Solo en un muro alto o bajo un techo inclinado., en: Only for a tall wall or one under a sloped roof.}
    rows: [walls.bond_beam_spacing]

# The combinations that the workbook starts with, and that stand in for missing ones,
# by whether the code has rules for earthquake.
combinations: {with_earthquake: mexico_city_b, without: wind_only}

# The columns of its tables, ahead of any that the code asks for.
tables:
  storeys: [id, level, height, repeats]
  walls: [id, storey, wall_type, x1, y1, x2, y2]
  walls.openings: [walls.id, walls.storey, width, height, offset, sill]
  slabs: [id, storey, x1, y1, x2, y2, spans, thickness, dead, preset, live, live_instant]
  beams: [id, storey, x1, y1, x2, y2, width, depth]
  point_loads: [id, storey, x, y, dead]

# Fields of a wall that need not be given. The workbook has those that the code or the analysis reads.
optional: [tie_column_spacing, finish, masonry.fm, masonry.vm]
