# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "D.8.5"
    kind: manual
    stage: design
    title: {es: Valores usuales de la oficina, en: The office's usual values}
    summary:
      es: Los valores que el proyecto toma de la oficina son los de sus planos y su sitio.
      en: The values that the project takes from the office are those of its drawings and its site.
