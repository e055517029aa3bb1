# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "1"
    kind: informative
    stage: design
    title: {es: Letra, en: Statement}
    summary:
      es: Plantea un muro bajo viento, macizo o con contrafuertes, con tensión por flexión y sin ella.
      en: It sets a wall under wind, solid or buttressed, with flexural tension and without it.
