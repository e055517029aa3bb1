# yaml-language-server: $schema=../../schemas/catalogue.schema.json
clauses:
  - clause: "3"
    kind: informative
    stage: design
    title: {es: Especificaciones generales de análisis y diseño, en: General rules for analysis and design}
    summary:
      es: Criterios, análisis y detallado comunes a todos los muros.
      en: Criteria, analysis and detailing common to all walls.
  - clause: "3.1"
    kind: informative
    stage: design
    title: {es: Criterios de diseño, en: Design criteria}
    summary:
      es: Se diseña para la falla, el servicio y la durabilidad.
      en: Design covers failure, service and durability.
  - clause: "3.1.1"
    kind: manual
    stage: design
    look_in: calculation
    about: [building.use, building.group, storeys, walls.loads, slabs, combinations, seismic, wind]
    title: {es: Estado límite de falla, en: Ultimate limit state}
    summary:
      es: Las fuerzas de diseño vienen de las acciones y los factores de carga del Reglamento, y no superan las resistencias.
      en: Design forces come from the building code's actions and load factors, and do not exceed the strengths.
  - clause: "3.1.2"
    kind: manual
    stage: design
    look_in: calculation
    about: [walls.system, walls.length, walls.x, walls.y, walls.angle, walls.direction, walls.beam,
      floors, slabs, beams]
    title: {es: Estado límite de servicio, en: Serviceability limit state}
    summary:
      es: Asentamientos, deformaciones, grietas y vibraciones no impiden el uso.
      en: Settlement, deflection, cracks and vibration do not impair use.
  - clause: "3.1.3"
    kind: computed
    stage: design
    look_in: calculation
    about: [building.exposure, building.design_life, ties, walls.outdoors, walls.against_earth]
    title: {es: Diseño por durabilidad, en: Design for durability}
    summary:
      es: La estructura debe diseñarse para una vida útil de 50 años; en ambientes agresivos rigen las NTC de concreto.
      en: A life of 50 years; the concrete norm governs in aggressive environments.
  - clause: "3.1.4"
    kind: informative
    stage: design
    title: {es: Factores de resistencia, en: Resistance factors}
    summary:
      es: Cada resistencia se reduce con un factor según la acción y el refuerzo.
      en: Each strength is reduced by a factor that depends on the action and the reinforcement.
  - clause: "3.1.4.1"
    kind: computed
    stage: design
    title: {es: Factor para compresión axial, en: Factor for axial compression}
    summary:
      es: 0.6, o 0.3 sin refuerzo.
      en: 0.6, or 0.3 without reinforcement.
  - clause: "3.1.4.2"
    kind: computed
    stage: design
    title: {es: Factor para flexocompresión, en: Factor for flexure}
    summary:
      es: 0.8 hasta un tercio de la resistencia axial y 0.6 después; 0.3 sin refuerzo.
      en: 0.8 up to a third of the axial strength and 0.6 beyond; 0.3 without reinforcement.
  - clause: "3.1.4.3"
    kind: computed
    stage: design
    title: {es: Factor para cortante, en: Factor for shear}
    summary:
      es: 0.7, o 0.4 sin refuerzo.
      en: 0.7, or 0.4 without reinforcement.
  - clause: "3.1.5"
    kind: informative
    stage: design
    title: {es: Aporte del refuerzo ante carga vertical, en: The steel's share of vertical load}
    summary:
      es: Remite a 5.3.1 y 6.3.1.
      en: It refers to 5.3.1 and 6.3.1.
  - clause: "3.1.6"
    kind: computed
    stage: design
    title: {es: Hipótesis para flexocompresión, en: Assumptions for flexure}
    summary:
      es: La resistencia a flexión y carga axial, en el plano del muro y fuera de él, se calcula con las hipótesis del método general.
      en: The basis of the general method, in plane and out of plane.
  - clause: "3.1.6.a"
    kind: informative
    stage: design
    title: {es: Material homogéneo, en: Homogeneous material}
    summary:
      es: Piezas y mortero se tratan como un solo material.
      en: Units and mortar are treated as one material.
  - clause: "3.1.6.b"
    kind: informative
    stage: design
    title: {es: Secciones planas, en: Plane sections}
    summary:
      es: La deformación varía linealmente en la sección.
      en: Strain varies linearly over the section.
  - clause: "3.1.6.c"
    kind: informative
    stage: design
    title: {es: Tensión en el acero, en: Tension in the steel}
    summary:
      es: La mampostería no toma tensión.
      en: The masonry takes no tension.
  - clause: "3.1.6.d"
    kind: informative
    stage: design
    title: {es: Adherencia perfecta, en: Perfect bond}
    summary:
      es: Las barras no deslizan en el concreto ni en el relleno.
      en: Bars do not slip in the concrete or the grout.
  - clause: "3.1.6.e"
    kind: computed
    stage: design
    title: {es: Deformación de falla, en: Strain at failure}
    summary:
      es: La sección falla con un acortamiento de 0.003 en la mampostería.
      en: The section fails at a shortening of 0.003 in the masonry.
  - clause: "3.1.6.f"
    kind: informative
    stage: design
    title: {es: Comportamiento lineal, en: Linear behaviour}
    summary:
      es: Sin ensayes que digan otra cosa, la mampostería es lineal hasta la falla.
      en: Unless tests show otherwise, the masonry is linear up to failure.
  - clause: "3.1.7"
    kind: informative
    stage: design
    title: {es: Resistencia a cargas laterales, en: Strength under lateral load}
    summary:
      es: El cortante resistente parte de la resistencia a compresión diagonal.
      en: Shear strength starts from the diagonal compressive strength.
  - clause: "3.1.8"
    kind: computed
    stage: design
    about: [building.storeys, storeys.weight, walls.system, walls.length, walls.x, walls.y,
      walls.angle, walls.direction]
    title: {es: Cortante resistente de entrepiso, en: Storey shear}
    summary:
      es: En cada dirección, el entrepiso debe resistir al menos 80 % de su fuerza cortante de diseño.
      en: In each direction, a storey carries at least 80 % of its design shear.
  - clause: "3.1.8.1"
    kind: manual
    stage: design
    look_in: calculation
    about: [building.group, seismic, storeys]
    title: {es: Cortante de diseño de entrepiso, en: Design shear of a storey}
    summary:
      es: Suma factorizada de las fuerzas estáticas de la norma de sismo arriba del entrepiso.
      en: The factored sum of the seismic norm's static forces above the storey.
  - clause: "3.1.8.2"
    kind: computed
    stage: design
    title: {es: Resistencia a corte de entrepiso, en: Shear strength of a storey}
    summary:
      es: La resistencia del entrepiso es la suma de la de sus muros en cada dirección, con el esfuerzo normal promedio y el refuerzo horizontal.
      en: The sum of the walls in one direction, with the mean normal stress and the joint steel.
  - clause: "3.1.9"
    kind: manual
    stage: design
    look_in: calculation
    about: [seismic, building.storeys, building.group, masonry.unit, walls.system,
      walls.horizontal_steel]
    title: {es: Factor de comportamiento sísmico, en: Seismic behaviour factor}
    summary:
      es: Q viene de la norma de sismo, según la pieza, el refuerzo y la estructuración.
      en: Q comes from the seismic norm, by unit, reinforcement and structure.
  - clause: "3.1.10"
    kind: computed
    stage: design
    title: {es: Distorsión lateral inelástica, en: Inelastic drift}
    summary:
      es: La distorsión elástica, multiplicada por Q y R, no debe exceder el límite de la norma de sismo.
      en: The elastic drift times Q and R stays within the seismic norm's limit.
  - clause: "3.1.11"
    kind: manual
    stage: design
    unless: no_frames
    look_in: calculation
    about: [seismic, storeys, walls.system, walls.frame]
    title: {es: Estructuras con marcos y muros, en: Structures of frames and walls}
    summary:
      es: Si hay marcos y muros de carga, rige el menor Q de cada dirección en toda la estructura.
      en: With both frames and bearing walls, each direction's lowest Q governs the whole structure.
  - clause: "3.1.12"
    kind: manual
    stage: design
    look_in: calculation
    about: [building.storeys, storeys.weight, ties, walls.loads, slabs, walls.system, walls.length,
      walls.x, walls.y, walls.angle, walls.direction]
    title: {es: Diseño de cimentaciones, en: Design of foundations}
    summary:
      es: La cimentación cumple sus normas, y el refuerzo vertical se ancla en ella hasta poder fluir.
      en: The foundation meets its norms, and the vertical steel is anchored in it so that it can yield.
  - clause: "3.1.13"
    kind: computed
    stage: design
    look_in: calculation
    about: [floors, slabs]
    title: {es: Sistemas de piso y techo, en: Floors and roofs}
    summary:
      es: Los pisos y techos deben ligarse a los muros sin depender de la fricción, y las bovedillas, apoyar al menos 50 mm.
      en: They are tied to the walls without counting on friction; floor blocks bear at least 50 mm.
  - clause: "3.1.14"
    kind: computed
    stage: design
    unless: single_storey
    about: [walls.beam, beams, walls.system, walls.length, walls.x, walls.y, walls.angle,
      walls.direction]
    title: {es: Muros sobre vigas, en: Walls on beams}
    summary:
      es: Un muro estructural sobre una viga que no es de cimentación se revisa junto con ella.
      en: A structural wall on a beam other than a foundation is checked together with it.
  - clause: "3.1.14.1"
    kind: computed
    stage: design
    title: {es: Compresión en los extremos, en: Compression at the ends}
    summary:
      es: El esfuerzo que la viga concentra en los extremos del muro no supera el resistente.
      en: The stress that the beam concentrates at the wall's ends stays within its strength.
  - clause: "3.1.14.2"
    kind: computed
    stage: design
    title: {es: Flecha de la viga, en: Deflection of the beam}
    summary:
      es: La viga debe tener el peralte o la inercia que exige la carga que recibe.
      en: The beam's depth or inertia is enough for the load that it takes.
  - clause: "3.1.14.3"
    kind: computed
    stage: design
    title: {es: Peralte mínimo de la viga, en: Least depth of the beam}
    summary:
      es: El peralte de la viga debe ser de al menos 250 mm y un catorceavo del claro; a otras secciones se les exige una inercia mínima.
      en: At least 250 mm and a fourteenth of the span, or a least inertia for other sections.
  - clause: "3.1.14.4"
    kind: computed
    stage: design
    title: {es: Muros con aberturas sobre vigas, en: Walls with openings on beams}
    summary:
      es: Cada segmento junto a una abertura que requiere refuerzo se revisa por separado.
      en: Each segment beside an opening that needs reinforcement is checked apart.
  - clause: "3.2"
    kind: informative
    stage: design
    title: {es: Métodos de análisis, en: Methods of analysis}
    summary:
      es: Cómo se obtienen las fuerzas de los muros.
      en: How the forces in the walls are found.
  - clause: "3.2.1"
    kind: manual
    stage: design
    unless: analysed_here
    look_in: calculation
    about: [analysis, masonry.Em, masonry.Gm, masonry.fm, walls.loads]
    title: {es: Criterio general de análisis, en: General basis of analysis}
    summary:
      es: Análisis elástico de primer orden, con secciones agrietadas donde hay tensión y los módulos de la norma.
      en: First-order elastic analysis, with cracked sections where there is tension and the norm's moduli.
  - clause: "3.2.2"
    kind: informative
    stage: design
    title: {es: Análisis por cargas verticales, en: Analysis under vertical load}
    summary:
      es: Cargas, excentricidad y esbeltez de los muros.
      en: The walls' loads, eccentricity and slenderness.
  - clause: "3.2.2.1"
    kind: manual
    stage: design
    look_in: calculation
    about: [analysis, floors, slabs, walls.loads]
    title: {es: Criterio para cargas verticales, en: Basis for vertical load}
    summary:
      es: Las losas giran libremente sobre los muros; se considera la interacción con el suelo y la cimentación.
      en: Slabs turn freely on the walls; interaction with the soil and the foundation is allowed for.
  - clause: "3.2.2.2"
    kind: informative
    stage: design
    title: {es: Fuerzas y momentos de diseño, en: Design forces and moments}
    summary:
      es: Se admiten las áreas tributarias, y solo cuentan dos clases de momento.
      en: Tributary areas are allowed, and only two kinds of moment count.
  - clause: "3.2.2.2.a"
    kind: manual
    stage: design
    look_in: calculation
    about: [walls.loads, walls.support, walls.wind_pressure, slabs, wind]
    title: {es: Momentos de equilibrio, en: Moments needed for equilibrium}
    summary:
      es: Se incluyen los de voladizos empotrados y los de viento o sismo normales al muro.
      en: Those from built-in cantilevers, and from wind or earthquake across the wall, are included.
  - clause: "3.2.2.2.b"
    kind: computed
    stage: design
    title: {es: Excentricidad de la losa, en: Eccentricity of the slab}
    summary:
      es: En un muro extremo depende del espesor y del apoyo de la losa.
      en: In an exterior wall it depends on the thickness and on the slab's bearing.
  - clause: "3.2.2.3"
    kind: computed
    stage: design
    title: {es: Factor por excentricidad y esbeltez, en: Factor for eccentricity and slenderness}
    summary:
      es: La resistencia a carga axial se reduce por excentricidad y esbeltez, con un factor aproximado o calculado.
      en: It reduces the axial strength, by an approximate value or by an equation.
  - clause: "3.2.2.3.a"
    kind: computed
    stage: design
    about: [walls.support, walls.slab_bearing, walls.live_to_dead, walls.normal_forces, slabs]
    title: {es: Factor aproximado, en: Approximate factor}
    summary:
      es: 0.7 o 0.6 en muros sujetos arriba y abajo, con poca excentricidad, sin fuerzas normales y con H/t hasta 20.
      en: 0.7 or 0.6 in walls held top and bottom, with little eccentricity, no forces across them and H/t up to 20.
  - clause: "3.2.2.3.b"
    kind: computed
    stage: design
    title: {es: Factor calculado, en: Computed factor}
    summary:
      es: En los muros que no cumplen las condiciones del factor aproximado, rige el menor entre este y el de la ecuación 3.2.2.
      en: In other walls the lesser of the approximate value and equation 3.2.2 governs.
  - clause: "3.2.2.4"
    kind: computed
    stage: design
    about: [walls.stiffener_spacing, walls.system, walls.length, walls.x, walls.y, walls.angle,
      walls.direction]
    title: {es: Restricción lateral, en: Lateral restraint}
    summary:
      es: Los elementos rigidizantes elevan el factor, hasta 0.9.
      en: Stiffening elements raise the factor, up to 0.9.
  - clause: "3.2.3"
    kind: informative
    stage: design
    title: {es: Análisis por cargas laterales, en: Analysis under lateral load}
    summary:
      es: Cómo se reparten las fuerzas de sismo entre los muros.
      en: How seismic forces are shared among the walls.
  - clause: "3.2.3.1"
    kind: manual
    stage: design
    unless: analysed_here
    look_in: calculation
    about: [analysis, seismic, storeys, walls.loads, walls.openings]
    title: {es: Criterio para cargas laterales, en: Basis for lateral load}
    summary:
      es: El análisis sigue la norma de sismo, con rigideces de flexión y cortante, aberturas, agrietamiento y acoplamiento.
      en: The analysis follows the seismic norm, with bending and shear stiffness, openings, cracking and coupling.
  - clause: "3.2.4"
    kind: computed
    stage: design
    look_in: calculation
    about: [building.length, building.thermal_analysis]
    title: {es: Análisis por temperatura, en: Analysis for temperature}
    summary:
      es: Deben analizarse los efectos de temperatura si la estructura mide más de 30 m, o si un diferencial de temperaturas lo amerita.
      en: It is required of structures over 30 m, or where a difference in temperature calls for it.
  - clause: "3.3"
    kind: informative
    stage: design
    title: {es: Detallado del refuerzo, en: Detailing of the steel}
    summary:
      es: Tamaño, colocación, protección, dobleces, anclaje y traslapes.
      en: Size, placing, protection, bends, anchorage and laps.
  - clause: "3.3.1"
    kind: manual
    stage: design
    about: [ties, walls.horizontal_steel, walls.vertical_steel, walls.end_steel, walls.mesh]
    title: {es: Requisitos generales del detallado, en: General rules of detailing}
    summary:
      es: Los planos detallan el refuerzo, y las barras quedan embebidas.
      en: The drawings detail the steel, and the bars are embedded.
  - clause: "3.3.2"
    kind: informative
    stage: design
    title: {es: Tamaño del refuerzo, en: Size of the steel}
    summary:
      es: Límites al diámetro de barras y alambres.
      en: Limits on the diameter of bars and wires.
  - clause: "3.3.2.1"
    kind: computed
    stage: design
    title: {es: Diámetro del refuerzo longitudinal, en: Size of longitudinal bars}
    summary:
      es: El diámetro de una barra no debe exceder de un cuarto de la celda, ni de un sexto del lado menor del castillo o la dala.
      en: Up to a quarter of the cell, or a sixth of a tie's least side.
  - clause: "3.3.2.2"
    kind: computed
    stage: design
    title: {es: Diámetro del refuerzo horizontal, en: Size of joint steel}
    summary:
      es: El diámetro del refuerzo horizontal debe estar entre 3.5 mm y tres cuartos del espesor de la junta.
      en: From 3.5 mm to three quarters of the joint.
  - clause: "3.3.3"
    kind: informative
    stage: design
    title: {es: Colocación del refuerzo longitudinal, en: Placing of longitudinal bars}
    summary:
      es: Espacio para colar alrededor de las barras.
      en: Room to cast around the bars.
  - clause: "3.3.3.1"
    kind: computed
    stage: design
    title: {es: Distancia libre entre barras, en: Clear distance between bars}
    summary:
      es: La distancia libre entre barras no debe ser menor que 25 mm ni que el diámetro de la más gruesa.
      en: At least 25 mm and the diameter of the thickest bar.
  - clause: "3.3.3.2"
    kind: computed
    stage: design
    title: {es: Paquetes de barras, en: Bundles}
    summary:
      es: Un paquete no debe tener más de dos barras.
      en: No more than two bars in a bundle.
  - clause: "3.3.3.3"
    kind: computed
    stage: design
    title: {es: Relleno alrededor del refuerzo, en: Grout around the steel}
    summary:
      es: Entre las barras y la pared de la pieza deben quedar al menos 6 mm.
      en: At least 6 mm between the bars and the unit's wall.
  - clause: "3.3.3.4"
    kind: computed
    stage: design
    title: {es: Barras por celda, en: Bars in a cell}
    summary:
      es: La tabla 3.3.1 limita el número de barras por celda según el espesor del muro, el material y el diámetro.
      en: Table 3.3.1 limits them by thickness, material and size.
  - clause: "3.3.4"
    kind: informative
    stage: design
    title: {es: Protección del refuerzo, en: Protection of the steel}
    summary:
      es: Recubrimientos mínimos.
      en: Least covers.
  - clause: "3.3.4.1"
    kind: computed
    stage: design
    about: [ties, detailing.render]
    title: {es: Recubrimiento en castillos y dalas, en: Cover in ties}
    summary:
      es: El recubrimiento debe ser de al menos 20 mm en barras y 10 mm en estribos, y 10 mm mayor en exteriores sin protección.
      en: 20 mm to bars and 10 mm to stirrups; 10 mm more outdoors without protection.
  - clause: "3.3.4.2"
    kind: computed
    stage: design
    title: {es: Recubrimiento contra tierra, en: Cover against earth}
    summary:
      es: En celdas reforzadas en contacto con tierra, el recubrimiento debe ser de 35 mm hasta la barra del No. 5, y de 50 mm en las mayores.
      en: In reinforced cells, 35 mm up to a No. 5 bar and 50 mm for larger ones.
  - clause: "3.3.4.3"
    kind: computed
    stage: design
    title: {es: Recubrimiento del refuerzo horizontal, en: Cover to joint steel}
    summary:
      es: El recubrimiento del refuerzo horizontal debe ser al menos el menor entre 10 mm y el diámetro de la barra.
      en: The lesser of 10 mm and the bar's diameter.
  - clause: "3.3.5"
    kind: computed
    stage: design
    about: [ties, anchorages, detailing.cross_ties]
    title: {es: Dobleces del refuerzo, en: Bends}
    summary:
      es: El radio interior de los dobleces debe ser el que fijan las NTC de concreto.
      en: The inside radius is that of the concrete norm.
  - clause: "3.3.5.1"
    kind: computed
    stage: design
    title: {es: Dobleces en barras, en: Hooks of bars}
    summary:
      es: Después de un doblez a 90° debe haber un tramo recto de 12 diámetros, y de 4 después de uno a 180°.
      en: A tail of 12 diameters after 90°, and of 4 after 180°.
  - clause: "3.3.5.2"
    kind: computed
    stage: design
    about: [ties]
    title: {es: Dobleces en estribos, en: Hooks of stirrups}
    summary:
      es: Los estribos deben rematar a 135°, o ser de vuelta un cuarto en castillos, con tramos rectos de al menos 6 diámetros y 35 mm.
      en: At 135°, or a turn and a quarter in tie columns, with tails of 6 diameters and 35 mm.
  - clause: "3.3.5.3"
    kind: computed
    stage: design
    title: {es: Dobleces en grapas, en: Hooks of cross-ties}
    summary:
      es: Las grapas deben rematar a 180°, con tramos rectos de al menos 6 diámetros y 35 mm.
      en: At 180°, with tails of 6 diameters and 35 mm.
  - clause: "3.3.6"
    kind: informative
    stage: design
    title: {es: Anclaje, en: Anchorage}
    summary:
      es: Cómo desarrollan su fuerza las barras y las mallas.
      en: How bars and mesh develop their force.
  - clause: "3.3.6.1"
    kind: manual
    stage: design
    about: [ties, walls.horizontal_steel, walls.vertical_steel, walls.end_steel, walls.mesh,
      anchorages]
    title: {es: Requisitos generales de anclaje, en: General rules of anchorage}
    summary:
      es: Cada barra desarrolla su fuerza a ambos lados de toda sección.
      en: Each bar develops its force on both sides of every section.
  - clause: "3.3.6.2"
    kind: computed
    stage: design
    title: {es: Barras rectas a tensión, en: Straight bars in tension}
    summary:
      es: Las barras rectas deben tener la longitud de desarrollo que fijan las NTC de concreto.
      en: They have the concrete norm's development length.
  - clause: "3.3.6.3"
    kind: computed
    stage: design
    title: {es: Barras a tensión con doblez, en: Hooked bars in tension}
    summary:
      es: Las barras con dobleces deben tener la longitud de anclaje que fijan las NTC de concreto.
      en: They have the concrete norm's anchorage length.
  - clause: "3.3.6.4"
    kind: computed
    stage: design
    about: [walls.horizontal_steel, detailing.joint_steel]
    title: {es: Anclaje del refuerzo horizontal, en: Anchorage of joint steel}
    summary:
      es: El refuerzo horizontal debe ser continuo y anclarse con ganchos en castillos o celdas; sin compresión, con la longitud de las NTC de concreto.
      en: Continuous, and hooked into tie columns or cells; without compression, for the concrete norm's length.
  - clause: "3.3.6.5"
    kind: computed
    stage: design
    about: [walls.mesh, detailing.mesh]
    title: {es: Anclaje de mallas, en: Anchorage of mesh}
    summary:
      es: La malla debe fijarse con conectores a no más de 450 mm, y anclarse con dos alambres ahogados y una vuelta en los bordes.
      en: Fasteners at no more than 450 mm, two wires embedded, and a return at the edges.
  - clause: "3.3.7"
    kind: computed
    stage: design
    about: [ties, walls.horizontal_steel, walls.vertical_steel, walls.end_steel, walls.mesh,
      detailing]
    title: {es: Traslapes, en: Laps}
    summary:
      es: Las barras no deben unirse con soldadura; en dalas no se traslapará más de la mitad del acero en una sección.
      en: No welding; in bond beams, no more than half the steel at one section.
  - clause: "3.3.7.1"
    kind: computed
    stage: design
    title: {es: Traslapes en castillos, en: Laps in tie columns}
    summary:
      es: En el primer nivel, las barras de los castillos se traslapan al centro y con estribos más juntos; el traslape crece 20 diámetros si abarca más de la mitad del acero.
      en: In the first storey, at mid-height and with closer stirrups; 20 diameters more if over half is lapped.
  - clause: "3.3.7.2"
    kind: computed
    stage: design
    about: [walls.vertical_steel, walls.end_steel, detailing.cell_laps]
    title: {es: Traslapes en muros con refuerzo interior, en: Laps in internally reinforced walls}
    summary:
      es: El refuerzo vertical se traslapa solo en las posiciones permitidas, con la longitud de la ecuación 3.3.1 y no menos de 40 diámetros.
      en: The length of equation 3.3.1, not under 40 diameters, and the places allowed.
  - clause: "3.3.7.3"
    kind: computed
    stage: design
    about: [walls.mesh, detailing.mesh]
    title: {es: Traslapes de mallas, en: Laps of mesh}
    summary:
      es: La malla se traslapa solo en la altura, en una longitud de dos separaciones más 50 mm.
      en: In the height only, by two spacings plus 50 mm.
