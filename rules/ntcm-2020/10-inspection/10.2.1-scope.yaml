# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10.2.1"
element: wall
inputs:
  wall_area: {field: masonry.wall_area, symbol: A_m}
  in_development: {field: site.in_development, default: false}
  site_test: masonry.site_specimens.property
  z_site: {field: masonry.site_specimens.value, symbol: z}
  sample: masonry.site_specimens.lot
  level: masonry.site_specimens.level
  site_slenderness: {field: masonry.site_specimens.slenderness, symbol: λ_p}
define:
  site_control:
    label: {es: Se requiere control de obra, en: Site control is required}
    unit: boolean
    value: of_masonry and system != "non_structural" and structure_type == "II"
  filled_cells:
    clause: "10.2.2.2"
    label: {es: Se cuelan celdas o castillos internos, en: Cells or internal tie columns are filled}
    symbol: Colado
    unit: boolean
    value: grouted or modality == "confined" and internal
  site_lots:
    clause: "10.2.2.1"
    label: {es: Lotes de muro construido, en: Lots of wall built}
    symbol: n_l
    applies: site_control
    value: ceiling(wall_area/3000)
examples:
  - {given: {structure_type: II, wall_area: 3000}, expect: {site_control: true, site_lots: 1}}
  - {given: {structure_type: II, wall_area: 3001}, expect: {site_lots: 2}}
  - {given: {structure_type: I}, expect: {site_control: false}}
  - {given: {structure_type: II, system: non_structural}, expect: {site_control: false}}
  - {given: {internal: true}, expect: {filled_cells: true}}
  - {given: {system: reinforced}, expect: {filled_cells: true}}
  - expect: {filled_cells: false}
