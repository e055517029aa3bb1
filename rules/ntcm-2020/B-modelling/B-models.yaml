# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "B"
element: project
inputs:
  analysis_model: analysis.model
  E_c_model: {field: analysis.concrete_modulus, symbol: E_c}
  axes_at_centroid: {field: analysis.axes_at_centroid, default: false}
  h_slab: {field: analysis.slab_thickness, symbol: h_l}
  element_aspect: {field: analysis.element_aspect, symbol: r_EF}
  analysis: analysis
  own_model: derived.own_model
constants:
  greatest_aspect: 2
define:
  element_aspect_max:
    clause: "B.2.1"
    label: {es: Mayor relación de aspecto permitida, en: Greatest aspect ratio allowed}
    symbol: r_max
    applies: finite_elements
    value: greatest_aspect
  wide_columns:
    clause: "B.1"
    label: {es: El modelo es de columnas anchas, en: The model is of wide columns}
    unit: boolean
    value: (given(analysis) or count(walls, given(wide_column)) > 0) and analysis_model == "wide_column"
  finite_elements:
    clause: "B.2.1"
    label: {es: El modelo es de elementos finitos, en: The model is of finite elements}
    unit: boolean
    value: given(analysis) and analysis_model == "finite_elements"
check:
  wide_column_model:
    clause: "B.1"
    label:
      es: >-
        El modelo usa las propiedades de columna ancha calculadas y los módulos de corta duración, cuenta cada castillo una sola vez,
        y acopla los muros con vigas de extremos rígidos y con los anchos de losa y de patín permitidos
      en: >-
        The model uses the computed wide-column properties and the short-term moduli, counts each tie column once,
        and couples the walls by beams with rigid ends and the permitted widths of slab and flange
    applies: wide_columns
    manual: project
  element_aspect:
    clause: "B.2.1"
    label: {es: Relación de aspecto de los elementos finitos, en: Aspect ratio of the finite elements}
    applies: finite_elements or given(element_aspect)
    require: Max(element_aspect, 1/element_aspect) <= greatest_aspect
  finite_element_model:
    clause: "B.2.1"
    label:
      es: >-
        Los elementos tienen el espesor y las propiedades del muro, son continuos en los nudos con los castillos,
        y las fuerzas de diseño resultan de integrar sus esfuerzos
      en: >-
        The elements have the wall's thickness and properties, share their nodes with each other and the tie columns,
        and the design forces come from integrating their stresses
    applies: finite_elements and not given(own_model)
    manual: project
examples:
  - given: {analysis_model: finite_elements, own_model: true}
    expect: {finite_element_model: not_applicable, element_aspect_max: 2}
  - given: {analysis_model: wide_column}
    expect: {wide_column_model: manual, element_aspect: not_applicable, finite_element_model: not_applicable}
  - given: {analysis_model: finite_elements, element_aspect: 2}
    expect: {element_aspect: pass, finite_element_model: manual, wide_column_model: not_applicable}
  - {given: {analysis_model: finite_elements, element_aspect: 2.5}, expect: {element_aspect: 1.25}}
  - {given: {element_aspect: 0.4}, expect: {element_aspect: 1.25}}
  - {given: {analysis_model: finite_elements}, expect: {element_aspect: missing_data}}
  - expect: {wide_columns: false, finite_elements: false}
  - {given: {walls: [{n_segments: 2}]}, expect: {wide_columns: missing_data}}
