# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "4.3.5"
element: wall
inputs:
  direct_shear: masonry.direct_shear
  tau_0: masonry.direct_shear.cohesion
  mu_j: masonry.direct_shear.friction
define:
  sigma:
    label: {es: Esfuerzo normal a las juntas, en: Stress across the bed joints}
    unit: stress
    value: P/A_T
  tau:
    label: {es: Resistencia a cortante directo, en: Direct shear strength}
    unit: stress
    note:
      es: Es una propiedad de la junta y se da como información. La tesis no la cuenta entre los modos de falla de un muro confinado, y solo la ensayó en 15 cm.
      en: It is a property of the joint, given as information. The thesis does not count it among a confined wall's modes of failure, and tested it at 15 cm only.
    cases:
      - when: sigma < 0
        out_of_scope: {es: La junta está en tensión, en: The joint is in tension}
      - {when: given(direct_shear), value: mu_j*sigma + tau_0}
      - when: unit == "hollow_concrete_block" and t == 15 cm
        equation: "4.13"
        value: 1.2*sigma + 0.45 kgf/cm2
      - out_of_scope:
          es: Solo se ensayó bloque hueco de 15 cm; otro requiere ensayes (masonry.direct_shear)
          en: Only hollow block of 15 cm was tested; any other needs tests (masonry.direct_shear)
common: {L: 200, t: 15, P: 6000}
examples:
  - expect: {sigma: 2, tau: 2.85}
  - {given: {P: 0}, expect: {tau: 0.45}}
  - {given: {P: -1}, expect: {tau: out_of_scope}}
  - {given: {t: 12}, expect: {tau: out_of_scope}}
  - {given: {unit: aac_block}, expect: {tau: out_of_scope}}
  - {given: {t: 12, tau_0: 0.3, mu_j: 0.8}, expect: {tau: 2.3}}
