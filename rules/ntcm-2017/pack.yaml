# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: ntcm-2017
name: NTCM 2017
title:
  es: Normas Técnicas Complementarias para Diseño y Construcción de Estructuras de Mampostería, edición de 2017
  en: Mexico City's complementary technical norms for the design and construction of masonry structures, 2017 edition
edition:
  es: Edición del 15 de diciembre de 2017, reconstruida a partir de los comentarios de la de 2020
  en: Edition of 15 December 2017, rebuilt from the commentary of the 2020 one
notices:
  - es: >-
      Estas reglas no se tomaron del texto de 2017. Son las de 2020, con las erratas de 2017 que
      señalan sus comentarios (ec. 4.4.1, 5.4.3.2 y A.9.3). Cualquier otra diferencia queda fuera.
    en: >-
      These rules were not taken from the 2017 text. They are those of 2020, with the 2017 misprints
      that its commentary points out (eq. 4.4.1, 5.4.3.2 and A.9.3). Any other difference is left out.
  - es: Se aplica la edición de 2017. La Ciudad de México publicó ediciones posteriores en 2020 y 2023.
    en: The 2017 edition is applied. Mexico City published later editions in 2020 and 2023.
extends: ntcm-2020
