# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "5"
    kind: informative
    stage: design
    title: {es: Discusión de los resultados, en: Discussion of the results}
    summary:
      es: Interpreta los ensayes y calibra el modelo.
      en: It interprets the tests and calibrates the model.
  - clause: "5.1"
    kind: informative
    stage: design
    title: {es: Patrón de agrietamiento, en: Pattern of cracks}
    summary:
      es: Los muros largos se agrietan por cortante, y los esbeltos por flexo-cortante.
      en: Long walls crack in shear, and slender ones in flexo-shear.
  - clause: "5.2"
    kind: informative
    stage: design
    title: {es: Degradación de rigidez, en: Loss of stiffness}
    summary:
      es: Al llegar a la carga máxima se ha perdido la mayor parte de la rigidez.
      en: Most of the stiffness is gone by the peak load.
  - clause: "5.3"
    kind: computed
    stage: design
    title: {es: Calibración de modelos de histéresis, en: Calibration of hysteresis models}
    summary:
      es: Da los trece muros y obtiene el módulo de cortante con la relación de Poisson.
      en: It lists the thirteen walls, and takes the shear modulus from Poisson's ratio.
  - clause: "5.3.1"
    kind: informative
    stage: design
    title: {es: Modelo sin degradación de resistencia, en: Model without loss of strength}
    summary:
      es: Cuatro parámetros describen el muro hasta su carga máxima.
      en: Four parameters describe a wall up to its peak load.
  - clause: "5.3.2"
    kind: informative
    stage: design
    title: {es: Modelo con degradación de resistencia, en: Model with loss of strength}
    summary:
      es: Ocho parámetros lo describen después de la carga máxima.
      en: Eight parameters describe it past the peak load.
