# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.4"
element: wall
applies: system == "confined"
inputs:
  M_u_out: {field: loads.Mu_out, symbol: "M_u,f"}
check:
  solid_panel:
    label:
      es: Panel sin aberturas grandes, o con la posición de cada una para dividirlo en segmentos
      en: A panel with no large opening, or with the place of each so that it divides into piers
    topic: scope
    note:
      es: Las ecuaciones se ajustaron con muros sin aberturas. Solo se admiten las que las NTCM dejan sin refuerzo.
      en: The equations were fitted to walls with no openings. Only those that the NTCM leaves unreinforced are allowed.
    applies: not given(n_piers)
    require: not large_opening
    otherwise: out_of_scope
  outer_tie_columns:
    label:
      es: Castillos colados contra el panel, no dentro de las piezas
      en: Tie columns cast against the panel, and not within the units
    topic: scope
    applies: given(internal)
    require: not internal
    otherwise: out_of_scope
  no_moment_across:
    label:
      es: Sin momento fuera del plano (loads.Mu_out), para el que no se da resistencia
      en: No out-of-plane moment (loads.Mu_out), for which no strength is given
    topic: scope
    applies: given(M_u_out)
    require: M_u_out == 0
    otherwise: out_of_scope
  bar_details:
    label:
      es: Los recubrimientos, dobleces, anclajes y traslapes del refuerzo cumplen NTCM 3.3, que aquí no se calcula
      en: The covers, bends, anchorages and laps of the reinforcement meet NTCM 3.3, which is not computed here
    manual: project
examples:
  - given: {large_opening: false}
    expect: {solid_panel: pass, outer_tie_columns: not_applicable, no_moment_across: not_applicable, bar_details: manual}
  - given: {large_opening: true, internal: true, M_u_out: -1}
    expect: {solid_panel: out_of_scope, outer_tie_columns: out_of_scope, no_moment_across: out_of_scope}
  - {given: {internal: false, M_u_out: 0}, expect: {outer_tie_columns: pass, no_moment_across: pass}}
  - {given: {system: reinforced}, expect: {solid_panel: not_applicable}}
  - {given: {large_opening: true, n_piers: 2}, expect: {solid_panel: not_applicable}}
