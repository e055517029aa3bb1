# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: ntcm-2004
name: NTCM 2004
title:
  es: Normas Técnicas Complementarias para Diseño y Construcción de Estructuras de Mampostería, edición de 2004 (parcial)
  en: Mexico City's complementary technical norms for the design and construction of masonry structures, 2004 edition (partial)
edition:
  es: Edición de 2004, reconstruida en parte con los comentarios de la de 2020 y la tesis de Mérida
  en: Edition of 2004, partly rebuilt from the commentary of the 2020 one and the Mérida thesis
notices:
  - es: >-
      Estas reglas son parciales y no se tomaron del texto de 2004. Sirven para comparar, y ningún proyecto
      resulta aprobado con ellas. Los incisos llevan la numeración de 2020.
    en: >-
      These rules are partial, and were not taken from the 2004 text. They serve for comparison, and no
      project passes under them. Clauses are numbered as in 2020.
  - es: Se aplica la edición de 2004. La Ciudad de México publicó ediciones posteriores en 2017, 2020 y 2023.
    en: The 2004 edition is applied. Mexico City published later editions in 2017, 2020 and 2023.
systems: [mks]
extends: ntcm-2020
keep: []

borrow:
  - from: ntcm-2020
    rules:
      - 3.1.4-resistance-factors
      - 3.2.1-concrete-modulus
      - 3.2.2.2-eccentricity
      - 3.2.2.3-slenderness-factor
      - 3.2.2.4-lateral-restraint
      - 5.4.2-gross-area
    note:
      es: Las fuentes no dan esta regla para 2004. Se usa la de 2020.
      en: The sources do not give this rule for 2004. That of 2020 is used.

notation:
  wall:
    f_p: {field: masonry.fp, symbol: "f*_p"}
    f_j: {field: masonry.mortar.fj, symbol: "f*_j"}
    L_opening: {field: openings.width, symbol: L_a}
    H_opening: {field: openings.height, symbol: H_a}
