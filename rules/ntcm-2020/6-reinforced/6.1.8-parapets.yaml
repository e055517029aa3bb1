# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.1.8"
element: wall
applies: modality == "reinforced" and parapet
define:
  parapet_top_steel:
    label: {es: El pretil necesita refuerzo horizontal arriba, en: The parapet needs horizontal steel along its top}
    unit: boolean
    note:
      es: Ese refuerzo es la dala de 6.1.2.2.b, a la que se llega por 6.1.6.
      en: That steel is the bond beam of 6.1.2.2.b, which 6.1.6 leads to.
    value: H > 500 mm
check:
  parapet_bars:
    label: {es: Refuerzo de cada celda del pretil, en: Steel in each reinforced cell of the parapet}
    require: A_sv*f_yv >= T_cell_min
common: {system: reinforced, parapet: true, f_yv: 4200}
examples:
  - {given: {H: 50, A_sv: 0.71}, expect: {parapet_top_steel: false, parapet_bars: pass}}
  - {given: {H: 50.2, A_sv: 0.49}, expect: {parapet_top_steel: true, parapet_bars: 1.449}}
  - {given: {parapet: false}, expect: {parapet_bars: not_applicable}}
