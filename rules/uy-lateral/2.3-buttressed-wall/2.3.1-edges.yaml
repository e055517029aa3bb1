# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.3.1"
element: lateral_wall
applies: type == "panel"
inputs:
  top: edges.top
  bottom: edges.bottom
  left: edges.left
  right: edges.right
define:
  k_top:
    label: {es: "Borde superior: 0 libre, 1 apoyado, 2 continuo", en: "Top edge: 0 free, 1 simple, 2 continuous"}
    symbol: k_1
    table:
      by: [top]
      rows: &restraint
        - [free, 0]
        - [simple, 1]
        - [continuous, 2]
  k_bottom:
    label: {es: "Borde inferior: 0 libre, 1 apoyado, 2 continuo", en: "Bottom edge: 0 free, 1 simple, 2 continuous"}
    symbol: k_2
    table: {by: [bottom], rows: *restraint}
  k_left:
    label: {es: "Borde izquierdo: 0 libre, 1 apoyado, 2 continuo", en: "Left edge: 0 free, 1 simple, 2 continuous"}
    symbol: k_3
    table: {by: [left], rows: *restraint}
  k_right:
    label: {es: "Borde derecho: 0 libre, 1 apoyado, 2 continuo", en: "Right edge: 0 free, 1 simple, 2 continuous"}
    symbol: k_4
    table: {by: [right], rows: *restraint}
check:
  panel_supports:
    label:
      es: La traba o el anclaje de cada borde da el apoyo declarado y transmite su cortante
      en: The bond or the ties at each edge give the declared support and carry its shear
    manual: project
common: {type: panel}
examples:
  - given: {top: free, bottom: simple, left: continuous, right: continuous}
    expect: {k_top: 0, k_bottom: 1, k_left: 2, k_right: 2, panel_supports: manual}
  - given: {top: simple, bottom: continuous, left: free, right: simple}
    expect: {k_top: 1, k_bottom: 2, k_left: 0, k_right: 1}
  - given: {top: continuous, bottom: free, left: simple, right: free}
    expect: {k_top: 2, k_bottom: 0, k_left: 1, k_right: 0}
  - {given: {type: buttress}, expect: {panel_supports: not_applicable}}
