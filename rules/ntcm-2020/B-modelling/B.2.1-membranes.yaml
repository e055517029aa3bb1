# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "B.2.1"
element: project
applies: given(slabs) and finite_elements
inputs:
  slabs: slabs
define:
  element_size:
    label: {es: Mayor lado de un elemento finito, en: Longest side of a finite element}
    symbol: l_EF
    unit: length
    note:
      es: >-
        Lectura de Dictamen. La norma prefiere un elemento por tablero, pero así el cortante y el momento de los segmentos
        entre aberturas se alejan de los de un modelo de cascarones; se usa una malla más fina.
      en: >-
        Dictamen's reading. The norm prefers one element to a panel, but the shear and moment of the piers between
        openings then stray from those of a model of shells; a finer mesh is used.
    value: 60 cm
  k_in_tension:
    clause: "3.2.3.1"
    label: {es: Fracción de la rigidez a flexión de un segmento con tensión, en: Share of the bending stiffness of a pier with tension}
    symbol: k_f,t
    note:
      es: >-
        Lectura de Dictamen. La norma pide la sección agrietada donde hay tensión vertical y no da un factor. Si el proyecto
        no fija uno, se resuelve también con este, y rige el resultado más desfavorable.
      en: >-
        Dictamen's reading. The norm asks for the cracked section where there is vertical tension, and gives no factor. If the
        project sets none, the model is also solved with this one, and the worse result stands.
    value: 0.5
examples:
  - {given: {analysis_model: finite_elements, slabs: true}, expect: {element_size: 60, k_in_tension: 0.5}}
  - {given: {analysis_model: wide_column, slabs: true}, expect: {element_size: not_applicable}}
  - {given: {analysis_model: finite_elements}, expect: {k_in_tension: not_applicable}}
