site:
  type: object
  label: {es: Obra, en: Site}
  help:
    es: Lo observado durante la construcción; siempre el valor más desfavorable.
    en: What was seen during construction; always the worst value.
  fields:
    clay_soaking: {type: hours, range: nonnegative, label: {es: Remojo de las piezas de arcilla, en: Soaking of clay units}}
    dry_mix_age: {type: hours, range: nonnegative, label: {es: Edad de la mezcla en seco al usarla, en: Age of the dry mix when used}}
    mixing_time: {type: minutes, label: {es: Tiempo de mezclado con agua, en: Mixing time with water}}
    hand_mixed: {type: boolean, label: {es: Mezclado a mano, en: Mixed by hand}}
    revolutions: {type: integer, label: {es: Revoluciones de mezclado, en: Revolutions of the mixer}}
    remixes: {type: integer, range: nonnegative, label: {es: Remezclados, en: Times remixed}}
    mortar_age: {type: hours, label: {es: Edad del mortero al usarlo, en: Age of the mortar when used}}
    aggregate:
      type: length
      label: {es: Tamaño máximo del agregado del concreto, en: Largest aggregate of the concrete}
    grout_lift: {type: length, label: {es: Tramo de colado de celdas, en: Lift of grouted cells}}
    grout_slump: {type: length, label: {es: Revenimiento medido del relleno, en: Measured slump of the grout}}
    penetration:
      type: length
      range: nonnegative
      label: {es: Penetración media del mortero, en: Mean penetration of the mortar}
      help:
        es: En piezas multiperforadas, en la peor de las dos juntas.
        en: Into multiperforated units, in the worse of the two joints.
    specified_penetration: {type: length, label: {es: Penetración indicada en planos, en: Penetration on the drawings}}
    mortar_use:
      type: number
      label: {es: Consumo de mortero entre el de planos, en: Mortar used over that on the drawings}
    header_share:
      type: percent
      range: nonnegative
      label: {es: Paramento ocupado por piedras a tizón, en: Share of the face in through stones}
    in_development: {type: boolean, label: {es: Forma parte de un conjunto, en: Part of a development}}
masonry:
  fields:
    wall_area: {type: floor_area, label: {es: Área de muro construida, en: Area of wall built}}
    site_specimens:
      type: list
      key: id
      expected: true
      label: {es: Probetas de obra, en: Site specimens}
      singular: {es: Probeta de obra, en: Site specimen}
      fields:
        id: {type: text, label: {es: Clave, en: Id}}
        property:
          type: choice
          choices:
            fj: {es: mortero, en: mortar}
            fm: {es: pila, en: prism}
            vm: {es: murete, en: wallette}
            grout: {es: relleno, en: grout}
          label: {es: Ensaye, en: Test}
          required: true
        value: {type: stress, required: true, label: {es: Resistencia medida, en: Measured strength}}
        lot: {type: text, label: {es: Muestra, en: Sample}}
        slenderness: {type: number, label: {es: Altura entre espesor de la pila, en: Height over thickness of the prism}}
        level:
          type: integer
          label: {es: Nivel de la muestra, en: Level of the sample}
          help: {es: 1 es la planta baja., en: 1 is the ground floor.}
walls:
  fields:
    as_built:
      type: object
      label: {es: Como se construyó, en: As built}
      fields:
        axis_offset: {type: length, range: nonnegative, label: {es: Desviación del eje, en: Offset of the axis}}
        out_of_plumb: {type: length, range: nonnegative, label: {es: Desplomo, en: Out of plumb}}
        joint: {type: length, label: {es: Junta más gruesa, en: Thickest joint}}
    conduits:
      type: list
      key: id
      label: {es: Tuberías y ductos, en: Pipes and conduits}
      singular: {es: Tubería, en: Conduit}
      fields:
        id: {type: text, label: {es: Clave, en: Id}}
        placement:
          type: choice
          choices:
            chase: {es: en ranura, en: in a chase}
            cell: {es: en celda sin refuerzo, en: in a cell with no steel}
            reinforced_cell: {es: en celda reforzada, en: in a reinforced cell}
            tie: {es: en castillo o dala, en: in a tie column or bond beam}
            outside: {es: fuera del muro, en: outside the wall}
          label: {es: Ubicación, en: Placement}
        depth: {type: length, at_most: thickness, label: {es: Profundidad de la ranura, en: Depth of the chase}}
        run: {type: length, label: {es: Recorrido de la ranura, en: Run of the chase}}
        vertical: {type: boolean, label: {es: El recorrido es vertical, en: The run is vertical}}
        distance: {type: length, range: nonnegative, label: {es: Distancia al castillo, en: Distance to the tie column}}
        diameter: {type: length, at_most: thickness, label: {es: Diámetro, en: Diameter}}
        grouted: {type: boolean, label: {es: La celda se rellena, en: The cell is grouted}}
