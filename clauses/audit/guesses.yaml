# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "D.9"
    kind: computed
    stage: design
    title: {es: Elementos supuestos, en: Guessed members}
    summary:
      es: Lo que Dictamen dedujo de un plano, o propuso, no sostiene un dictamen favorable hasta que quien revisa lo confirma.
      en: What Dictamen inferred from a drawing, or proposed, supports no pass until the reviewer confirms it.
