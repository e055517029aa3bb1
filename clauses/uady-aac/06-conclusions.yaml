# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "6"
    kind: informative
    stage: design
    title: {es: Conclusiones, en: Conclusions}
    summary:
      es: La resistencia a cortante baja al crecer la relación de aspecto.
      en: Shear strength falls as the aspect ratio grows.
