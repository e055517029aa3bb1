# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.3.2"
element: project
inputs:
  n_bundle: {field: detailing.bundle, default: 1, symbol: n_p}
  # The rules on walls in 3.3.3 read these.
  clear_spacing: {field: detailing.clear_spacing, symbol: s_l}
  c_cell: {field: detailing.cell_cover, symbol: r_celda}
check:
  bundle:
    label: {es: Barras por paquete, en: Bars in a bundle}
    applies: given(n_bundle)
    require: n_bundle <= 2
examples:
  - {given: {n_bundle: 2}, expect: {bundle: pass}}
  - {given: {n_bundle: 3}, expect: {bundle: 1.5}}
  - expect: {bundle: not_applicable, n_bundle: 1}
