# What bends a wall across its plane, and the measures of an irregular building.
seismic:
  fields:
    across:
      type: number
      label: {es: Coeficiente sísmico normal al plano de los muros, en: Seismic coefficient across the walls}
      plausible: [0.05, 3]
      help:
        es: Fuerza entre peso del muro o pretil, sin factor de carga, según la norma de sismo. Si se omite, la aceleración del último piso sin reducir por Q ni R.
        en: Force over the weight of a wall or parapet, with no load factor, from the seismic norm. If left out, the top floor's acceleration with no reduction by Q or R.

derived:
  fields:
    across: {type: number, range: nonnegative, label: {es: Coeficiente sísmico supuesto normal al plano, en: Seismic coefficient assumed across the walls}}
    lateral_share: {type: number, range: nonnegative, label: {es: Cortante basal de diseño entre el peso, en: Design base shear over the weight}}
    concrete_modulus: {type: stress, label: {es: Módulo de elasticidad supuesto del concreto, en: Elastic modulus assumed for the concrete}}

storeys:
  fields:
    derived:
      fields:
        eccentricity_x: {type: number, range: nonnegative, label: {es: Excentricidad en x entre la dimensión de la planta, en: Eccentricity along x over the plan's size}}
        eccentricity_y: {type: number, range: nonnegative, label: {es: Excentricidad en y entre la dimensión de la planta, en: Eccentricity along y over the plan's size}}
        stiffness_ratio_x: {type: number, range: nonnegative, label: {es: Rigidez en x entre la del entrepiso de arriba, en: Stiffness along x over that of the storey above}}
        stiffness_ratio_y: {type: number, range: nonnegative, label: {es: Rigidez en y entre la del entrepiso de arriba, en: Stiffness along y over that of the storey above}}
        wall_ratio_x: {type: number, range: nonnegative, label: {es: Área de muros en x entre la del entrepiso de arriba, en: Wall area along x over that of the storey above}}
        wall_ratio_y: {type: number, range: nonnegative, label: {es: Área de muros en y entre la del entrepiso de arriba, en: Wall area along y over that of the storey above}}
        posts:
          type: list
          key: id
          label: {es: Columnas aisladas, en: Free-standing posts}
          singular: {es: Columna, en: Post}
          fields:
            id: {type: text, label: {es: Clave, en: Id}}
            Pu: {type: force, label: {es: Carga axial de diseño de la columna, en: Design axial load of the post}}

walls:
  fields:
    derived:
      fields:
        panels:
          type: list
          label: {es: Paneles entre castillos, en: Panels between tie columns}
          singular: {es: Panel, en: Panel}
          fields:
            length: {type: length, label: {es: Longitud del panel con su parte de los castillos, en: Length of the panel with its share of the tie columns}}
        piers: {type: integer, label: {es: Segmentos entre aberturas, en: Piers between openings}}
        unknown_across: {type: boolean, label: {es: Declara fuerzas normales al plano que no se conocen, en: It declares forces across its plane that are not known}}
        set_aside: {type: boolean, label: {es: No toma carga lateral, en: Takes no lateral load}}
        across:
          type: list
          key: id
          label: {es: Tramos con carga normal al plano, en: Stretches loaded across the plane}
          singular: {es: Tramo, en: Stretch}
          fields:
            id: {type: text, label: {es: Tramo y caso, en: Stretch and case}}
            kind:
              type: choice
              label: {es: Borde superior del tramo, en: Top of the stretch}
              choices:
                held: {es: sujeto, en: held}
                free: {es: sin losa que lo sujete, en: held by no slab}
                overhang: {es: con un volado, en: with an overhang}
            pressure: {type: stress, range: nonnegative, label: {es: Presión de diseño por viento o sismo, en: Design pressure of wind or earthquake}}
            width: {type: length, label: {es: Ancho que recibe la presión, en: Width that takes the pressure}}
            height: {type: length, label: {es: Altura del tramo, en: Height of the stretch}}
            length: {type: length, label: {es: Longitud neta que resiste, en: Net length that resists}}
            tie_columns: {type: number, range: nonnegative, label: {es: Castillos que resisten, en: Tie columns that resist}}
            Pu: {type: force, range: any, label: {es: Carga axial de diseño del tramo, en: Design axial load of the stretch}}
            overhang_moment: {type: moment, range: any, label: {es: Momento de diseño del volado, en: Design moment of the overhang}}
            cantilever: {type: length, label: {es: Altura en voladizo, en: Height of the cantilever}}
            beam_span: {type: length, label: {es: Claro horizontal de la dala, en: Horizontal span of the bond beam}}
            beam_height: {type: length, label: {es: Altura de muro que carga a la dala, en: Height of wall that loads the bond beam}}
