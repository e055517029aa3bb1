# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "2.7"
element: wall
define:
  E_s:
    label: {es: Módulo de elasticidad del acero, en: Elastic modulus of the steel}
    unit: stress
    value: {si: 200000 MPa, mks: 2000000 kgf/cm2}
examples:
  - expect: {E_s: 2000000}
  - {units: si, expect: {E_s: 200000}}
