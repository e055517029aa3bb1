# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "11.3.1.3"
element: project
applies: existing and given(rehabilitation)
inputs:
  rehabilitation: rehabilitation
  seismic_share: {field: rehabilitation.seismic_share, symbol: p_s}
check:
  safety_during_works:
    label:
      es: Sismo que se resiste durante la rehabilitación
      en: Earthquake resisted during the rehabilitation
    require: seismic_share >= 30
common: {existing: true}
examples:
  - {given: {seismic_share: 30}, expect: {safety_during_works: 1}}
  - {given: {seismic_share: 20}, expect: {safety_during_works: 1.5}}
  - {expect: {safety_during_works: not_applicable}}
