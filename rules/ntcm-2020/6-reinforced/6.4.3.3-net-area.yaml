# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "6.4.3.3"
element: wall
applies: modality == "reinforced" and system != "non_structural"
inputs:
  f_nm_given: {field: fnm, symbol: "f_nm,p"}
  A_empty: {field: empty_cell_area, symbol: ΣA_hueco}
define:
  f_nm:
    label: {es: Factor de área neta del muro, en: Net-area factor of the wall}
    cases:
      - when: given(A_empty) and not given(f_nm_given)
        valid: &within_wall
          - when: A_empty < A_T
            label: {es: Las celdas vacías deben ocupar menos que el muro, en: The empty cells must take up less than the wall}
        value: (A_T - A_empty)/A_T
      - when: given(A_empty)
        valid: *within_wall
        value: Min((A_T - A_empty)/A_T, f_nm_given)
        note:
          es: Si se dan el factor y el área de las celdas vacías, rige el menor de los dos valores.
          en: Where both the factor and the area of the empty cells are given, the lesser value governs.
      - value: f_nm_given
common: {system: reinforced, L: 200, t: 15}
examples:
  - {given: {f_nm_given: 0.7}, expect: {f_nm: 0.7}}
  - {given: {A_empty: 1200}, expect: {f_nm: 0.6}}
  - {given: {A_empty: 3000}, expect: {f_nm: out_of_scope}}
  - expect: {f_nm: missing_data}
  - {given: {system: non_structural, reinforcement: reinforced}, expect: {f_nm: not_applicable}}
  - {given: {f_nm_given: 1, A_empty: 1200}, expect: {f_nm: 0.6}}
  - {given: {f_nm_given: 0.5, A_empty: 1200}, expect: {f_nm: 0.5}}
  - {given: {f_nm_given: 0.5, A_empty: 3000}, expect: {f_nm: out_of_scope}}
