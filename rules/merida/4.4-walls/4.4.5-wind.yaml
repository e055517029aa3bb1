# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4.5"
element: wall
applies: system == "confined"
inputs:
  W_u: wind_pressure
  outdoors: outdoors
define:
  exposed:
    label: {es: El muro recibe viento, en: The wall takes wind}
    unit: boolean
    cases:
      - {when: given(W_u), value: W_u > 0}
      - value: 'support in ("exterior", "free_top") or given(outdoors) and outdoors'
  M_u_tie:
    label: {es: Momento que el viento de un panel causa en un castillo, en: Moment in a tie column from the wind on one panel}
    symbol: M_u,c
    unit: moment
    applies: exposed
    cases:
      - {when: support == "free_top", value: W_u*L_p*H**2/2}
      - value: W_u*L_p*H**2/8
check:
  sheltered:
    label: {es: "El viento no llega a este muro, como declara el proyecto", en: "No wind reaches this wall, as the project states"}
    applies: not exposed and (support in ("exterior", "free_top") or given(outdoors) and outdoors)
    manual: element
  frame_carries_wind:
    label:
      es: Los castillos y las dalas llevan a las losas el viento de paneles, puertas y ventanas, según la norma de concreto
      en: The tie columns and bond beams carry the wind on panels, doors and windows to the slabs, by the concrete norm
    applies: exposed and support != "free_top"
    manual: project
  cantilever_carries_wind:
    label:
      es: Los castillos y su cimentación resisten el viento en voladizo (momento M_u,c), según la norma de concreto
      en: The tie columns and their foundation carry the wind as cantilevers (moment M_u,c), by the concrete norm
    applies: exposed and support == "free_top"
    manual: element
common: {L_p: 300, H: 200}
examples:
  - given: {support: interior}
    expect: {exposed: false, M_u_tie: not_applicable, sheltered: not_applicable, frame_carries_wind: not_applicable}
  - given: {support: interior, W_u: 100 kgf/m2}
    expect: {exposed: true, M_u_tie: 15000, frame_carries_wind: manual, cantilever_carries_wind: not_applicable}
  - given: {support: free_top, W_u: 100 kgf/m2}
    expect: {M_u_tie: 60000, cantilever_carries_wind: manual, frame_carries_wind: not_applicable, sheltered: not_applicable}
  - {given: {support: exterior}, expect: {exposed: true}}
  - {given: {support: free_top}, expect: {exposed: true}}
  - {given: {support: interior, outdoors: true}, expect: {exposed: true}, source: An outer wall under an overhanging slab}
  - {given: {support: interior, outdoors: false}, expect: {exposed: false, sheltered: not_applicable}}
  - {given: {support: interior, outdoors: true, W_u: 0}, expect: {sheltered: manual}}
  - {given: {support: exterior, W_u: 0}, expect: {exposed: false, sheltered: manual}}
  - {given: {support: free_top, W_u: 0}, expect: {sheltered: manual, cantilever_carries_wind: not_applicable}}
