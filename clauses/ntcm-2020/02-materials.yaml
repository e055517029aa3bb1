# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "2"
    kind: informative
    stage: design
    title: {es: Materiales para mampostería, en: Materials for masonry}
    summary:
      es: Piezas, morteros, acero y las propiedades de diseño del conjunto.
      en: Units, mortars, steel and the design properties of the whole.
  - clause: "2.1"
    kind: informative
    stage: design
    title: {es: Piezas, en: Units}
    summary:
      es: Agrupa la forma, el peso y la resistencia de las piezas.
      en: Groups the form, weight and strength of the units.
  - clause: "2.1.1"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry.unit, masonry.unit_height, masonry.unit_length, masonry.cells, masonry.shell,
      masonry.web, masonry.fan, masonry.unit_density, masonry.absorption]
    title: {es: Tipos de pieza, en: Kinds of unit}
    summary:
      es: Las piezas deben cumplir su norma mexicana y tener un peso volumétrico seco mínimo, de 13 a 17 kN/m³ según su tipo.
      en: They meet their Mexican standard and weigh, dry, at least 13 to 17 kN/m³ by kind.
  - clause: "2.1.1.1"
    kind: computed
    stage: design
    title: {es: Piezas macizas, en: Solid units}
    summary:
      es: Una pieza maciza debe tener un área neta de al menos 75 % de la bruta y paredes exteriores de al menos 20 mm.
      en: A net area from 75 % and outer shells from 20 mm.
  - clause: "2.1.1.2"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry.unit, masonry.unit_height, masonry.unit_length, masonry.cells, masonry.shell,
      masonry.web, masonry.fan, masonry.unit_density, masonry.absorption, masonry.cell_width,
      masonry.cell_area]
    title: {es: Piezas huecas, en: Hollow units}
    summary:
      es: Una pieza hueca debe tener un área neta de al menos 50 % de la bruta, celdas verticales y paredes con el espesor mínimo.
      en: A net area from 50 %, upright cells, and least thicknesses of shells and webs.
  - clause: "2.1.2"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry.unit, masonry.fp, masonry.fp_mean, masonry.production, masonry.specimens]
    title: {es: Resistencia a compresión de las piezas, en: Compressive strength of the units}
    summary:
      es: Las piezas deben alcanzar una resistencia media y una resistencia de diseño mínimas; la de diseño se calcula con la media y la dispersión de los ensayes.
      en: Units must reach a least mean strength and a least design strength, which is worked out from the mean and the scatter of the tests.
  - clause: "2.2"
    kind: informative
    stage: design
    title: {es: Cementantes, en: Binders}
    summary:
      es: Agrupa los cementos y la cal.
      en: Groups the cements and lime.
  - clause: "2.2.1"
    kind: manual
    stage: site
    title: {es: Cemento hidráulico, en: Hydraulic cement}
    summary:
      es: Sirve cualquiera conforme a la NMX-C-414-ONNCCE.
      en: Any that conforms to NMX-C-414-ONNCCE will do.
  - clause: "2.2.2"
    kind: manual
    stage: site
    title: {es: Cemento de albañilería, en: Masonry cement}
    summary:
      es: Si se usa, es conforme a la NMX-C-021-ONNCCE.
      en: If used, it conforms to NMX-C-021-ONNCCE.
  - clause: "2.2.3"
    kind: manual
    stage: site
    title: {es: Cal hidratada, en: Hydrated lime}
    summary:
      es: Si se usa, es conforme a la NMX-C-003-ONNCCE.
      en: If used, it conforms to NMX-C-003-ONNCCE.
  - clause: "2.3"
    kind: manual
    stage: site
    title: {es: Agregados pétreos, en: Aggregates}
    summary:
      es: Arena y grava son conformes a la NMX-C-111-ONNCCE.
      en: Sand and gravel conform to NMX-C-111-ONNCCE.
  - clause: "2.4"
    kind: manual
    stage: site
    title: {es: Agua de mezclado, en: Mixing water}
    summary:
      es: Es conforme a la NMX-C-122-ONNCCE y se guarda limpia y tapada.
      en: It conforms to NMX-C-122-ONNCCE, and is kept clean and covered.
  - clause: "2.5"
    kind: manual
    stage: design
    look_in: tests
    about: [masonry.mortar]
    title: {es: Morteros, en: Mortars}
    summary:
      es: El mortero de pega de los muros estructurales es conforme a la NMX-C-486-ONNCCE.
      en: The bedding mortar of structural walls conforms to NMX-C-486-ONNCCE.
  - clause: "2.5.1"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry.mortar, masonry.specimens]
    title: {es: Resistencia a compresión de morteros y rellenos, en: Compressive strength of mortars and grouts}
    summary:
      es: La resistencia del mortero se obtiene de nueve cubos o tres cilindros, con una dispersión que depende de cómo se elabore.
      en: It comes from nine cubes or three cylinders, with a scatter set by how the mix is made.
  - clause: "2.5.2"
    kind: computed
    stage: design
    title: {es: Clasificación de los morteros, en: Types of mortar}
    summary:
      es: El mortero es tipo I a partir de 12.5 MPa (125 kgf/cm²), y tipo II a partir de 7.5 MPa (75 kgf/cm²).
      en: Type I from 12.5 MPa, and type II from 7.5 MPa.
  - clause: "2.5.3"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry.mortar]
    title: {es: Mortero para pegar piezas, en: Bedding mortar}
    summary:
      es: Tiene límites de resistencia y de proporción.
      en: Its strength and its mix have limits.
  - clause: "2.5.3.a"
    kind: computed
    stage: design
    title: {es: Resistencia del mortero, en: Strength of the mortar}
    summary:
      es: El mortero para pegar piezas debe resistir al menos 7.5 MPa (75 kgf/cm²) en compresión.
      en: The mortar must have a compressive strength of at least 7.5 MPa (75 kgf/cm²).
  - clause: "2.5.3.b"
    kind: computed
    stage: design
    title: {es: Cemento del mortero, en: Cement in the mortar}
    summary:
      es: El mortero debe llevar al menos tanto cemento Portland como las mezclas de la tabla 2.5.1.
      en: The mortar must hold at least as much Portland cement as the mixes of table 2.5.1.
  - clause: "2.5.3.c"
    kind: computed
    stage: design
    title: {es: Arena del mortero, en: Sand in the mortar}
    summary:
      es: El volumen suelto de arena no debe exceder de tres veces el de los cementantes.
      en: Up to three loose volumes to each one of binders.
  - clause: "2.5.3.d"
    kind: manual
    stage: site
    title: {es: Agua del mortero, en: Water in the mortar}
    summary:
      es: Solo la necesaria para trabajarlo con facilidad.
      en: Only what makes it easy to work.
  - clause: "2.5.3.e"
    kind: computed
    stage: design
    title: {es: Cemento de albañilería del mortero, en: Masonry cement in the mortar}
    summary:
      es: El mortero no debe llevar más de una parte de cemento de albañilería por cada parte de cemento.
      en: Up to one part to each of cement.
  - clause: "2.5.4"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry.grout]
    title: {es: Morteros y concretos de relleno, en: Grouts}
    summary:
      es: Requisitos y mezclas recomendadas para llenar las celdas.
      en: Requirements and recommended mixes for filling cells.
  - clause: "2.5.4.a"
    kind: computed
    stage: design
    title: {es: Resistencia del relleno, en: Strength of the grout}
    summary:
      es: El mortero o el concreto de relleno debe resistir al menos 12.5 MPa (125 kgf/cm²) en compresión.
      en: At least 12.5 MPa.
  - clause: "2.5.4.b"
    kind: computed
    stage: design
    title: {es: Agregado del relleno, en: Aggregate of the grout}
    summary:
      es: El agregado del relleno no debe medir más de 10 mm.
      en: 10 mm at most.
  - clause: "2.5.4.c"
    kind: manual
    stage: site
    title: {es: Agua del relleno, en: Water in the grout}
    summary:
      es: Solo la necesaria para que llene las celdas y envuelva las barras.
      en: Only what lets it fill the cells and wrap the bars.
  - clause: "2.5.4.d"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry.grout, masonry.absorption]
    title: {es: Revenimiento del relleno, en: Slump of the grout}
    summary:
      es: El revenimiento del relleno debe ser de 150 a 200 mm, según la absorción de la pieza, con 25 mm de tolerancia.
      en: From 150 to 200 mm by the unit's absorption, within 25 mm.
  - clause: "2.6"
    kind: manual
    stage: design
    about: []
    title: {es: Aditivos, en: Admixtures}
    summary:
      es: Son conformes a la NMX-C-255-ONNCCE, y ninguno es acelerante.
      en: They conform to NMX-C-255-ONNCCE, and none is an accelerator.
  - clause: "2.7"
    kind: computed
    stage: design
    about: [ties, walls.horizontal_steel, walls.vertical_steel, walls.end_steel, walls.mesh]
    title: {es: Acero de refuerzo, en: Reinforcing steel}
    summary:
      es: El acero de refuerzo debe ser de un tipo y una fluencia admitidos; se fijan también los mínimos del alambrón y el módulo de elasticidad.
      en: The kinds and yield stresses allowed, the minimums for wire rod, and the elastic modulus.
  - clause: "2.8"
    kind: informative
    stage: design
    title: {es: Mampostería, en: Masonry}
    summary:
      es: Agrupa las resistencias y los módulos de diseño.
      en: Groups the design strengths and moduli.
  - clause: "2.8.1"
    kind: computed
    stage: design
    title: {es: Resistencia a compresión, en: Compressive strength}
    summary:
      es: La resistencia a compresión es la de los 28 días; si el muro se carga antes, deben ensayarse pilas a esa edad.
      en: It holds at 28 days; a wall loaded sooner needs prisms of that age.
  - clause: "2.8.1.1"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry]
    title: {es: Ensayes de pilas, en: Tests of prisms}
    summary:
      es: La resistencia se obtiene de nueve pilas de tres lotes, corregida por esbeltez y reducida por la dispersión de los ensayes.
      en: Nine prisms from three lots, corrected for slenderness and reduced for their scatter.
  - clause: "2.8.1.2"
    kind: computed
    stage: design
    title: {es: Resistencia a partir de piezas y mortero, en: Strength from the units and the mortar}
    summary:
      es: Si las piezas, el mortero y las juntas cumplen los requisitos del inciso, la resistencia a compresión puede interpolarse en la tabla de piezas de concreto o en la de arcilla.
      en: It is interpolated in one table for concrete and another for clay.
  - clause: "2.8.1.2.a"
    kind: computed
    stage: design
    title: {es: Materiales para usar las tablas, en: Materials for the tables}
    summary:
      es: Piezas y mortero son conformes a 2.1 y 2.5.
      en: Units and mortar conform to 2.1 and 2.5.
  - clause: "2.8.1.2.b"
    kind: computed
    stage: design
    title: {es: Piezas para usar las tablas, en: Units for the tables}
    summary:
      es: Su altura es al menos la mitad de su espesor.
      en: They are at least half as high as they are thick.
  - clause: "2.8.1.2.c"
    kind: computed
    stage: design
    title: {es: Juntas para usar las tablas, en: Joints for the tables}
    summary:
      es: De 10 a 12 mm, o hasta 15 mm con piezas artesanales.
      en: From 10 to 12 mm, or up to 15 mm with artisanal units.
  - clause: "2.8.1.2.d"
    kind: manual
    stage: design
    look_in: tests
    about: [masonry.unit, masonry.fp, masonry.fp_mean, masonry.specimens]
    title: {es: Ensayes para usar las tablas, en: Tests for the tables}
    summary:
      es: La resistencia de la pieza está medida como pide 2.1.2.
      en: The unit's strength is measured as 2.1.2 asks.
  - clause: "2.8.1.3"
    kind: computed
    stage: design
    title: {es: Resistencia a compresión en Tipo I, en: Compressive strength in Type I}
    summary:
      es: A falta de ensayes, la resistencia a compresión se toma de 1.5 o 2 MPa, según la pieza.
      en: With no tests, 1.5 or 2 MPa by the unit.
  - clause: "2.8.2"
    kind: computed
    stage: design
    title: {es: Resistencia a compresión diagonal, en: Diagonal compressive strength}
    summary:
      es: La resistencia a compresión diagonal es la de los 28 días; si el muro se carga antes, deben ensayarse muretes a esa edad.
      en: It holds at 28 days; a wall loaded sooner needs wallettes of that age.
  - clause: "2.8.2.1"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry]
    title: {es: Ensayes de muretes, en: Tests of wallettes}
    summary:
      es: La resistencia se obtiene de nueve muretes de tres lotes, reduciendo su media por la dispersión de los ensayes.
      en: Nine wallettes from three lots, with their mean reduced for their scatter.
  - clause: "2.8.2.2"
    kind: computed
    stage: design
    title: {es: Compresión diagonal en Tipo I, en: Diagonal strength in Type I}
    summary:
      es: A falta de ensayes, la resistencia a compresión diagonal de las piezas comunes se toma de 0.2 MPa.
      en: With no tests, 0.2 MPa for the common units.
  - clause: "2.8.3"
    kind: computed
    stage: design
    title: {es: Resistencia al aplastamiento, en: Bearing strength}
    summary:
      es: Bajo una carga concentrada, el esfuerzo de contacto no debe exceder de 60 % de la resistencia a compresión.
      en: Under a concentrated load, 60 % of the compressive strength is allowed.
  - clause: "2.8.4"
    kind: computed
    stage: design
    title: {es: Resistencia a tensión, en: Tensile strength}
    summary:
      es: Se considera que las juntas no resisten tensión; donde la haya, debe tomarla el acero.
      en: The joints carry no tension; only steel does.
  - clause: "2.8.5"
    kind: informative
    stage: design
    title: {es: Módulo de elasticidad, en: Elastic modulus}
    summary:
      es: Se ensaya o se calcula.
      en: It is tested or computed.
  - clause: "2.8.5.1"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry]
    title: {es: Módulo de elasticidad de pilas, en: Elastic modulus from prisms}
    summary:
      es: Para cargas sostenidas, el medido puede dividirse entre 2.3 en concreto y 1.7 en lo demás.
      en: For sustained loads the measured one may be divided by 2.3 for concrete, and 1.7 for the rest.
  - clause: "2.8.5.2"
    kind: computed
    stage: design
    title: {es: Módulo de elasticidad a partir de la resistencia, en: Elastic modulus from the strength}
    summary:
      es: Es un múltiplo de la resistencia de diseño a compresión.
      en: It is a multiple of the design compressive strength.
  - clause: "2.8.5.2.a"
    kind: computed
    stage: design
    title: {es: Módulo con piezas de concreto, en: Modulus with concrete units}
    summary:
      es: 800 veces la resistencia, o 350 con cargas sostenidas.
      en: 800 times the strength, or 350 under sustained loads.
  - clause: "2.8.5.2.b"
    kind: computed
    stage: design
    title: {es: Módulo con otras piezas, en: Modulus with other units}
    summary:
      es: 600 veces la resistencia, o 350 con cargas sostenidas.
      en: 600 times the strength, or 350 under sustained loads.
  - clause: "2.8.6"
    kind: computed
    stage: design
    unless: analysed_here
    look_in: calculation
    about: [masonry.Em, masonry.Gm, masonry.fm, masonry.unit, analysis]
    title: {es: Módulo de cortante, en: Shear modulus}
    summary:
      es: Si es bajo, un programa lo representa con un Poisson de 0.25 y menos área de cortante.
      en: If it is low, a program stands for it with a Poisson's ratio of 0.25 and less shear area.
  - clause: "2.8.6.1"
    kind: computed
    stage: design
    look_in: tests
    about: [masonry]
    title: {es: Módulo de cortante de muretes, en: Shear modulus from wallettes}
    summary:
      es: Se mide en muretes como los de 2.8.2.1.
      en: It is measured on wallettes like those of 2.8.2.1.
  - clause: "2.8.6.2"
    kind: computed
    stage: design
    title: {es: Módulo de cortante a partir del de elasticidad, en: Shear modulus from the elastic modulus}
    summary:
      es: La quinta parte del módulo de elasticidad calculado.
      en: A fifth of the computed elastic modulus.
