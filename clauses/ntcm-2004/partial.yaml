# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "1.1"
    kind: computed
    stage: design
    title: {es: "Alcance de estas reglas", en: "Scope of these rules"}
    summary: {es: "Todo muro queda sin revisar en lo que las fuentes no dan.", en: "Every wall is left unchecked in what the sources do not give."}
  - clause: "2.1.2"
    kind: computed
    stage: design
    title: {es: "Resistencia de las piezas", en: "Strength of the units"}
    summary: {es: "Bloques de concreto de al menos 70 kgf/cm².", en: "Concrete blocks of at least 70 kgf/cm²."}
  - clause: "2.5.2"
    kind: computed
    stage: design
    title: {es: "Tipos de mortero", en: "Types of mortar"}
    summary: {es: "Se admite el tipo III, desde 40 kgf/cm².", en: "Type III is allowed, from 40 kgf/cm²."}
  - clause: "2.8.1"
    kind: computed
    stage: design
    title: {es: "Resistencia a compresión", en: "Compressive strength"}
    summary: {es: "Ensayada, o de la tabla 2.6 para piezas de concreto.", en: "Tested, or from table 2.6 for concrete units."}
  - clause: "2.8.2"
    kind: computed
    stage: design
    title: {es: "Resistencia a compresión diagonal", en: "Diagonal strength"}
    summary: {es: "Ensayada, o de la tabla 2.9.", en: "Tested, or from table 2.9."}
  - clause: "2.8.5"
    kind: computed
    stage: design
    title: {es: "Módulo de elasticidad", en: "Elastic modulus"}
    summary: {es: "800 veces la resistencia, en piezas de concreto.", en: "800 times the strength, for concrete units."}
  - clause: "2.8.6"
    kind: computed
    stage: design
    title: {es: "Módulo de cortante", en: "Shear modulus"}
    summary: {es: "0.4 veces el de elasticidad.", en: "0.4 times the elastic one."}
  - clause: "3.3.7.2"
    kind: computed
    stage: design
    title: {es: "Traslape de barras verticales", en: "Laps of vertical bars"}
    summary: {es: "50 diámetros, o 60 con acero de más de 4200 kgf/cm².", en: "50 diameters, or 60 for steel above 4200 kgf/cm²."}
  - clause: "5.1.4"
    kind: computed
    stage: design
    title: {es: "Relación altura a espesor", en: "Height-to-thickness ratio"}
    summary: {es: "No más de 30.", en: "At most 30."}
  - clause: "5.3.1"
    kind: computed
    stage: design
    title: {es: "Resistencia a compresión de muros confinados", en: "Axial strength of confined walls"}
    summary: {es: "Mampostería y acero de los castillos, con una forma alternativa.", en: "Masonry and the steel of the tie columns, with an alternative form."}
  - clause: "5.4.2"
    kind: computed
    stage: design
    title: {es: "Cortante resistido por la mampostería", en: "Shear carried by the masonry"}
    summary: {es: "No depende de la relación de aspecto.", en: "It does not depend on the aspect ratio."}
  - clause: "5.4.3.2"
    kind: computed
    stage: design
    title: {es: "Separación del refuerzo horizontal", en: "Spacing of horizontal steel"}
    summary: {es: "No más de 600 mm.", en: "At most 600 mm."}
  - clause: "2"
    kind: not_covered
    stage: design
    title: {es: "Los demás requisitos de los materiales", en: "The other requirements on materials"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "3"
    kind: not_covered
    stage: design
    title: {es: "Los demás requisitos de análisis, diseño y detallado", en: "The other requirements on analysis, design and detailing"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "4"
    kind: not_covered
    stage: design
    title: {es: "Muros diafragma", en: "Infill walls"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "5.1.1"
    kind: not_covered
    stage: design
    title: {es: "Castillos y dalas", en: "Tie columns and bond beams"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "5.1.3"
    kind: not_covered
    stage: design
    title: {es: "Aberturas", en: "Openings"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "5.3.2"
    kind: not_covered
    stage: design
    title: {es: "Flexocompresión", en: "Flexure with axial load"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "5.4.3.3"
    kind: not_covered
    stage: design
    title: {es: "Cuantías de refuerzo horizontal", en: "Ratios of horizontal steel"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "5.4.3.4"
    kind: not_covered
    stage: design
    title: {es: "Cortante resistido por el refuerzo horizontal", en: "Shear carried by horizontal steel"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "5.4.4"
    kind: not_covered
    stage: design
    title: {es: "Malla de alambre", en: "Wire mesh"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "6"
    kind: not_covered
    stage: design
    title: {es: "Mampostería reforzada interiormente", en: "Internally reinforced masonry"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "7"
    kind: not_covered
    stage: design
    title: {es: "Muros no estructurales y sin refuerzo", en: "Non-structural and unreinforced walls"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "8"
    kind: not_covered
    stage: design
    title: {es: "Piedras naturales", en: "Natural stone"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "9"
    kind: not_covered
    stage: site
    title: {es: "Construcción", en: "Construction"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "10"
    kind: not_covered
    stage: site
    title: {es: "Inspección y control de obra", en: "Inspection and site control"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "11"
    kind: not_covered
    stage: existing
    title: {es: "Evaluación y rehabilitación", en: "Assessment and rehabilitation"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
  - clause: "A"
    kind: not_covered
    stage: design
    title: {es: "Criterio de aceptación de sistemas", en: "Acceptance of systems"}
    summary: {es: Las fuentes no dan el texto de 2004., en: The sources do not give the 2004 text.}
