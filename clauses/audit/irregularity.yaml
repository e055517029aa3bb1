# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "D.7.6"
    kind: computed
    stage: design
    look_in: calculation
    title: {es: Edificio irregular, en: Irregular building}
    summary:
      es: Un entrepiso blando, débil o muy excéntrico, o una columna muy cargada, se justifica con las normas de sismo y de concreto.
      en: A soft, weak or very eccentric storey, or a heavily loaded post, is justified by the seismic and concrete norms.
