# Footings, retaining walls and other elements of rough natural stone.
stones:
  type: list
  key: id
  label: {es: Mamposterías de piedra, en: Stone masonry}
  singular: {es: Mampostería de piedra, en: Stone masonry}
  aliases: [piedras]
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    strength_normal:
      type: stress
      label: {es: Resistencia normal a los planos de formación, en: Strength across the bedding planes}
      plausible: [30 kgf/cm2, 3000 kgf/cm2]
    strength_parallel:
      type: stress
      label: {es: Resistencia paralela a los planos de formación, en: Strength along the bedding planes}
      plausible: [30 kgf/cm2, 3000 kgf/cm2]
    absorption: {type: percent, range: nonnegative, plausible: [0.2, 30], label: {es: Absorción, en: Absorption}}
    weathering_loss:
      type: percent
      range: nonnegative
      label: {es: Pérdida de peso por intemperismo, en: Weight lost to weathering}
      plausible: [0.2, 60]
      help:
        es: Tras cinco ciclos en solución saturada de sulfato de sodio.
        en: After five cycles in a saturated solution of sodium sulphate.
    large_weight:
      type: force
      label: {es: Peso mínimo de las piedras grandes, en: Least weight of the large stones}
      plausible: [5 kgf, 500 kgf]
    large_share:
      type: percent
      range: nonnegative
      label: {es: Volumen que ocupan las piedras grandes, en: Volume that the large stones take}
      plausible: [10, 100]
      help: {es: Del volumen del elemento., en: Of the element's volume.}
    mortar:
      type: object
      label: {es: Mortero, en: Mortar}
      fields:
        fj:
          type: stress
          label: {es: Resistencia de diseño, en: Design strength}
          plausible: [15 kgf/cm2, 400 kgf/cm2]
        mix: {type: mix, label: {es: Proporción, en: Mix}}
        masonry_cement:
          type: number
          range: nonnegative
          label: {es: Partes de cemento de albañilería, en: Parts of masonry cement}
        production:
          type: choice
          label: {es: Elaboración, en: Production}
          choices:
            site: {es: dosificado en obra, en: batched on site}
            industrial: {es: industrializado, en: factory-made}

stone_elements:
  type: list
  key: id
  element: stone_element
  label: {es: Elementos de piedra, en: Stone elements}
  singular: {es: Elemento de piedra, en: Stone element}
  help:
    es: Cimientos, muros de contención y otros elementos de piedra sin labrar.
    en: Footings, retaining walls and other elements of rough stone.
  fields:
    id: {type: text, required: true, label: {es: Clave, en: Id}}
    type:
      type: choice
      label: {es: Tipo de elemento, en: Type of element}
      choices:
        footing: {es: cimiento, en: footing}
        retaining_wall: {es: muro de contención, en: retaining wall}
        other: {es: otro, en: other}
    stone: {type: ref, to: stones, label: {es: Mampostería de piedra, en: Stone masonry}}
    length:
      type: length
      label: {es: Longitud, en: Length}
      plausible: [25 cm, 100 m]
      help: {es: La del tramo que recibe las cargas., en: That of the stretch that takes the loads.}
    height: {type: length, plausible: [25 cm, 15 m], label: {es: Altura, en: Height}}
    thickness:
      type: length
      at_most: base_thickness
      label: {es: Espesor en la corona, en: Thickness at the top}
      plausible: [15 cm, 3 m]
    base_thickness:
      type: length
      label: {es: Espesor en la base, en: Thickness at the base}
      plausible: [15 cm, 8 m]
    support:
      type: choice
      label: {es: Apoyo, en: Support}
      help: {es: Solo para elementos esbeltos., en: Only for slender elements.}
      choices:
        interior: {es: interior, en: interior}
        interior_unequal: {es: interior desigual, en: unequal interior}
        exterior: {es: extremo, en: exterior}
        free_top: {es: libre arriba, en: free at the top}
    footing:
      type: object
      label: {es: Cimiento, en: Footing}
      fields:
        shape:
          type: choice
          label: {es: Forma, en: Shape}
          choices:
            symmetric: {es: simétrico con el muro al centro, en: symmetric with the wall at its centre, aliases: [simétrico, interior]}
            one_sided: {es: con un paramento vertical, en: with one vertical face, aliases: [lindero, de lindero, colindancia]}
        wall_width:
          type: length
          at_most: thickness
          label: {es: Ancho de la dala o del muro, en: Width of the bond beam or the wall}
          plausible: [8 cm, 1 m]
        bond_beam: {type: boolean, label: {es: Lleva dala de concreto reforzado, en: Has a reinforced concrete bond beam}}
        tie_columns: {type: boolean, label: {es: Recibe castillos, en: Takes tie columns}}
        embedment:
          type: length
          range: nonnegative
          at_most: height
          label: {es: Empotramiento de los castillos, en: Embedment of the tie columns}
        torsion_checked:
          type: boolean
          label: {es: Se verificó la estabilidad a torsión, en: Stability in torsion was verified}
        contact_pressure:
          type: stress
          label: {es: Presión de contacto con el terreno, en: Contact pressure on the ground}
          plausible: [500 kgf/m2, 60000 kgf/m2]
          help:
            es: La de diseño, según las NTC de cimentaciones. Escríbala con su unidad, como 3000 kgf/m2.
            en: The design one, from the foundations norm. Write it with its unit, such as 3000 kgf/m2.
        cross_spacing:
          type: length
          label: {es: Separación de cimientos perpendiculares, en: Spacing of the cross footings}
          plausible: [1 m, 30 m]
          help: {es: "La mayor, entre ejes.", en: "The largest, between centre lines."}
        cross_width:
          type: length
          at_most: cross_spacing
          label: {es: Ancho medio de los cimientos perpendiculares, en: Mean width of the cross footings}
          plausible: [15 cm, 3 m]
    retaining:
      type: object
      label: {es: Contención, en: Retaining}
      fields:
        drained: {type: boolean, label: {es: Tiene drenaje, en: Is drained}}
        overturning:
          type: moment
          label: {es: Momento de volteo de diseño, en: Design overturning moment}
          help: &foundations
            es: De la peor combinación y con sus factores, según las NTC de cimentaciones.
            en: Of the worst combination and with its factors, from the foundations norm.
        overturning_strength:
          type: moment
          label: {es: Momento resistente al volteo, en: Moment that resists overturning}
          help: *foundations
        sliding:
          type: force
          label: {es: Fuerza deslizante de diseño, en: Design sliding force}
          help: *foundations
        sliding_strength:
          type: force
          label: {es: Fuerza resistente al deslizamiento, en: Force that resists sliding}
          help: *foundations
    loads:
      type: list
      key: case
      expected: true
      label: {es: Cargas del elemento de piedra, en: Loads on the stone element}
      singular: {es: Caso, en: Case}
      help: {es: Un renglón por combinación y sección., en: A row for each combination and section.}
      fields:
        case: {type: text, label: {es: Caso, en: Case}}
        section_thickness:
          type: length
          at_most: base_thickness
          label: {es: Espesor de la sección, en: Thickness of the section}
          help: {es: "Si se omite, el de la corona.", en: "That of the top, if left out."}
        Pu:
          type: force
          range: any
          label: {es: Carga axial de diseño, en: Design axial load}
          help: {es: La compresión es positiva., en: Compression is positive.}
        Vu:
          type: force
          range: any
          label: {es: Cortante de diseño, en: Design shear}
          help: {es: El signo no cuenta., en: The sign does not count.}
        Mu:
          type: moment
          range: any
          label: {es: Momento de diseño fuera del plano, en: Design out-of-plane moment}
          help:
            es: Respecto al centro de la sección, por la excentricidad de las cargas y los empujes laterales. El signo no cuenta.
            en: About the section's centre, from the eccentricity of the loads and from lateral thrusts. The sign does not count.
