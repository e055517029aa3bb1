# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "5"
    kind: informative
    stage: design
    title: {es: Conclusiones, en: Conclusions}
    summary:
      es: Las tablas de las NTCM no sirven para los materiales de Mérida.
      en: The NTCM's tables do not serve Mérida's materials.
