# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.1.1"
element: project
inputs:
  stone_elements: stone_elements
  tested_walls: tested_walls
  lateral_walls: lateral_walls
define:
  n_walls:
    label: {es: Muros en el proyecto, en: Walls in the project}
    symbol: n_m
    unit: number
    value: count(walls)
  n_listed:
    label: {es: Entrepisos en el proyecto, en: Storeys in the project}
    symbol: n_e
    unit: number
    value: count(storeys, counted)
  top_level:
    label: {es: Número del nivel más alto, en: Number of the highest level}
    symbol: n_max
    unit: number
    value: greatest(storeys, level, counted and given(level))
check:
  has_walls:
    label: {es: Proyecto sin muros, en: A project with no walls}
    says:
      es: El proyecto no tiene ningún muro que revisar.
      en: The project has no wall to check.
    applies: >-
      not (given(stone_elements) or given(tested_walls) or given(lateral_walls))
      or (given(n_declared) and not partial and not given(lateral_walls))
    require: n_walls > 0
    otherwise: inconsistent
  has_masonry:
    label: {es: Proyecto sin muros de mampostería, en: A project with no masonry walls}
    says:
      es: Todos los muros son de concreto, y Dictamen no revisa ninguno.
      en: Every wall is of concrete, and Dictamen checks none of them.
    applies: n_walls > 0
    require: count(walls, not of_concrete) > 0
    otherwise: inconsistent
  storey_count:
    label: {es: Los entrepisos descritos no son los declarados, en: The storeys described are not those declared}
    says:
      es: "Niveles que declara el edificio: {n_declared}. Entrepisos que describe el proyecto: {n_listed}. Para revisar solo algunos, sin dictaminar el edificio, el proyecto se declara «parcial»."
      en: "Storeys that the building declares: {n_declared}. Storeys that the project describes: {n_listed}. To have only some checked, with no verdict on the building, a project is declared “partial”."
    applies: not partial and count(walls, structural and given(storey)) > 0 and n_listed > 0
    require: n_listed == n_declared
    otherwise: inconsistent
  levels_in_sequence:
    label: {es: Falta un nivel, en: A level is missing}
    says:
      es: "El nivel más alto es el {top_level}, y los entrepisos descritos son {n_listed}."
      en: "The highest level is {top_level}, and the storeys described are {n_listed}."
    applies: not partial and count(storeys, counted and given(level)) > 0
    require: top_level <= n_listed
    otherwise: inconsistent
common: {system: confined}
examples:
  - {given: {walls: []}, expect: {has_walls: out_of_scope, storey_count: not_applicable}}
  - {given: {walls: [], stone_elements: true}, expect: {has_walls: not_applicable}}
  - {given: {walls: [], stone_elements: true, n_declared: 1}, expect: {has_walls: out_of_scope}}
  - {given: {storey: "1", n_declared: 1}, expect: {has_walls: pass, storey_count: pass, levels_in_sequence: not_applicable}}
  - {given: {storey: "1", n_declared: 2}, expect: {storey_count: out_of_scope}}
  - {given: {storey: "1", n_declared: 2, partial: true}, expect: {storey_count: not_applicable}}
  - {given: {storey: "1", n_declared: 1, support: free_top}, expect: {storey_count: not_applicable}}
  - {given: {n_declared: 2}, expect: {storey_count: not_applicable}}
  - {given: {level: 1}, expect: {levels_in_sequence: pass}}
  - {given: {storeys: [{level: 1, W: 9000}, {level: 3, W: 4000}]}, expect: {levels_in_sequence: out_of_scope}}
  - {given: {system: concrete}, expect: {has_masonry: out_of_scope}}
  - {given: {walls: [{system: concrete}, {}]}, expect: {has_masonry: pass}}
  - {given: {walls: []}, expect: {has_masonry: not_applicable}}
