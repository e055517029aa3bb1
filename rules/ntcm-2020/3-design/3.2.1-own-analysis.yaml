# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.2.1"
element: project
inputs:
  all_forces_own: {field: derived.own_forces}
  some_forces_own: {field: derived.relied_on}
define:
  analysed_here:
    label:
      es: Todas las fuerzas salen del análisis de Dictamen, cuyas hipótesis se preguntan aparte
      en: All the forces come from Dictamen's analysis, whose assumptions are asked about apart
    symbol: Análisis propio
    unit: boolean
    value: given(all_forces_own) and all_forces_own and given(some_forces_own) and some_forces_own
examples:
  - {given: {all_forces_own: true, some_forces_own: true}, expect: {analysed_here: true}}
  - {given: {all_forces_own: true, some_forces_own: false}, expect: {analysed_here: false}}
  - {given: {all_forces_own: false, some_forces_own: true}, expect: {analysed_here: false}}
  - {given: {}, expect: {analysed_here: false}}
