# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.2.1"
element: wall
applies: given(f_c)
define:
  E_c_assumed:
    label: {es: Módulo de elasticidad supuesto del concreto, en: Elastic modulus assumed for the concrete}
    symbol: E_c
    unit: stress
    fitted_in: [si, mks]
    note:
      es: >-
        El inciso remite a las NTC de concreto, que no se tienen. Si el proyecto no da el módulo, Dictamen supone este,
        menor que el de la propuesta de Mérida, para no subestimar distorsiones ni flechas.
      en: >-
        The clause refers to the concrete norm, which is not at hand. Where the project gives no modulus, Dictamen assumes this one,
        which is below the Mérida proposal's, so that drifts and deflections are not understated.
    value: {si: 2500*sqrt(f_c), mks: 8000*sqrt(f_c)}
examples:
  - {given: {f_c: 225}, expect: {E_c_assumed: 120000}}
  - {units: si, given: {f_c: 25}, expect: {E_c_assumed: 12500}}
  - {expect: {E_c_assumed: not_applicable}}
