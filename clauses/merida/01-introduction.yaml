# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "1"
    kind: informative
    stage: design
    title: {es: Introducción, en: Introduction}
    summary:
      es: Explica por qué Mérida necesita reglas propias.
      en: It explains why Mérida needs rules of its own.
  - clause: "1.1"
    kind: informative
    stage: design
    title: {es: Generalidades, en: General}
    summary:
      es: Los materiales locales son más débiles que los que suponen las NTCM.
      en: Local materials are weaker than those that the NTCM assumes.
  - clause: "1.3"
    kind: informative
    stage: design
    title: {es: Objetivo general, en: Aim}
    summary:
      es: Proponer reglas de diseño para la mampostería confinada del municipio.
      en: To propose design rules for the municipality's confined masonry.
  - clause: "1.4"
    kind: informative
    stage: design
    title: {es: Objetivos particulares, en: Objectives}
    summary:
      es: Desglosa el objetivo en tareas.
      en: It breaks the aim into tasks.
