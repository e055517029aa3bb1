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
        Lectura de Dictamen. La norma pide un elemento por tablero, y admite un modelo más detallado si representa bien los castillos.
        Con uno por tablero, el cortante de los segmentos entre aberturas se aleja del de un modelo de cascarones.
      en: >-
        Dictamen's reading. The norm asks for one element to a panel, and admits a more detailed model if it represents the tie
        columns well. With one to a panel, the shear of the piers between openings strays from that of a model of shells.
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
check:
  finer_mesh:
    label:
      es: Se acepta como modelo más detallado la malla de Dictamen, con varios elementos por tablero y los castillos como barras
      en: Dictamen's mesh, with several elements to a panel and the tie columns as bars, is accepted as a more detailed model
    applies: given(own_model)
    manual: project
examples:
  - {given: {analysis_model: finite_elements, slabs: true, own_model: true}, expect: {finer_mesh: manual}}
  - {given: {analysis_model: finite_elements, slabs: true}, expect: {element_size: 60, k_in_tension: 0.5, finer_mesh: not_applicable}}
  - {given: {analysis_model: wide_column, slabs: true}, expect: {element_size: not_applicable}}
  - {given: {analysis_model: finite_elements}, expect: {k_in_tension: not_applicable}}
