# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "A"
element: tested_wall
check:
  confirm_A_6:
    clause: "A.6"
    manual: project
  confirm_A_8_1:
    clause: "A.8.1"
    manual: project
  confirm_A_8_2:
    clause: "A.8.2"
    manual: project
  confirm_A_8_3:
    clause: "A.8.3"
    manual: project
  confirm_A_8_4:
    clause: "A.8.4"
    manual: project
  confirm_A_8_5:
    clause: "A.8.5"
    manual: project
  confirm_A_8_6:
    clause: "A.8.6"
    manual: project
  confirm_A_8_7:
    clause: "A.8.7"
    manual: project
  confirm_A_8_8:
    clause: "A.8.8"
    manual: project
  confirm_A_8_9:
    clause: "A.8.9"
    manual: project
  confirm_A_8_10:
    clause: "A.8.10"
    manual: project
  confirm_A_5:
    clause: "A.5"
    label:
      es: Hay un espécimen por configuración, con sus condiciones de borde
      en: There is a specimen for each configuration, with its edge conditions
    manual: project
  confirm_A_7:
    clause: "A.7"
    label:
      es: El ensaye siguió el protocolo de carga y llevó sus registros
      en: The test followed the loading protocol and kept its records
    manual: project
  confirm_A_4:
    clause: "A.4"
    label:
      es: Los especímenes y sus resistencias calculadas salen de un método de diseño anterior a los ensayes, y no se cuentan pruebas preliminares
      en: The specimens and their calculated strengths come from a design method that predates the tests, and no preliminary test is counted
    manual: project
  confirm_A_8_11:
    clause: "A.8.11"
    label:
      es: La fluencia declarada en cada sentido es la del modelo de igual área que corta a la envolvente en 0.6 R_y
      en: The yield point declared in each direction is that of the equal-area model that meets the envelope at 0.6 R_y
    manual: project
