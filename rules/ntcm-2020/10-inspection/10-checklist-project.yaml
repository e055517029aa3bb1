# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10"
element: project
check:
  confirm_10_3:
    clause: "10.3"
    applies: existing and given(rehabilitation)
    manual: project
examples:
  - {given: {existing: true, seismic_share: 30}, expect: {confirm_10_3: manual}}
  - {expect: {confirm_10_3: not_applicable}}
