# What the engine works out from a building, for rules to read. No project gives these.
# A field that shares its name with a typed one is filled in only where that one is typed.
derived:
  type: object
  worked_out: true
  label: &derived {es: Según el edificio, en: From the building}
  fields:
    storeys: {type: integer, label: {es: Número de niveles, en: Number of storeys}}
    floor_area: {type: floor_area, label: {es: Superficie de losas, en: Area of the slabs}}
    length: {type: length, label: {es: Longitud de la estructura, en: Length of the structure}}
    one_way: {type: boolean, label: {es: Todas las losas trabajan en una dirección, en: All the slabs span one way}}
    lintels: {type: integer, range: nonnegative, label: {es: Dinteles supuestos, en: Lintels assumed}}
    posts: {type: integer, range: nonnegative, label: {es: Columnas aisladas, en: Free-standing posts}}
    beams: {type: integer, range: nonnegative, label: {es: Trabes, en: Beams}}
    own_forces: {type: boolean, label: {es: Todas las fuerzas son de Dictamen, en: All the forces are Dictamen's}}
    model:
      type: choice
      label: {es: Modelo de Dictamen, en: Dictamen's model}
      choices:
        wide_column: {es: columna ancha, en: wide column}
        finite_elements: {es: elementos finitos, en: finite elements}
    piers: {type: integer, range: nonnegative, label: {es: Segmentos entre aberturas, en: Piers between openings}}
    own_model: {type: boolean, label: {es: El modelo descrito es el de Dictamen, en: The model described is Dictamen's}}
    own_axes: {type: degrees, range: any, label: {es: Giro de los ejes del análisis, en: Turn of the analysis's axes}}
    relied_on: {type: boolean, label: {es: Algún muro se revisa con las fuerzas de Dictamen, en: Some wall is checked under Dictamen's forces}}
    turn: {type: degrees, range: nonnegative, label: {es: Ángulo entre los muros y los ejes, en: Angle between the walls and the axes}}
    lifted_slabs: {type: integer, range: nonnegative, label: {es: Losas que pesan menos que la succión, en: Slabs that weigh less than their uplift}}
    light_combinations: {type: boolean, label: {es: Hay combinaciones con el peso mínimo, en: There are combinations with the least weight}}

storeys:
  fields:
    derived:
      type: object
      worked_out: true
      label: *derived
      fields:
        first: {type: boolean, label: {es: Es el primer nivel, en: Is the first storey}}
        weight: {type: force, label: {es: Peso arriba del entrepiso, en: Weight above the storey}}
        weight_x: {type: force, range: nonnegative, label: {es: Peso sobre los muros en x, en: Weight on the walls along x}}
        weight_y: {type: force, range: nonnegative, label: {es: Peso sobre los muros en y, en: Weight on the walls along y}}
        column_load: {type: force, range: nonnegative, label: {es: Peso sobre columnas y muros de concreto, en: Weight on columns and concrete walls}}
        Vu_x: {type: force, label: {es: Cortante sísmico de diseño en x, en: Seismic design shear along x}}
        Vu_y: {type: force, label: {es: Cortante sísmico de diseño en y, en: Seismic design shear along y}}
        drift_x: {type: number, label: {es: Distorsión elástica en x, en: Elastic drift along x}}
        drift_y: {type: number, label: {es: Distorsión elástica en y, en: Elastic drift along y}}
        Pu: {type: force, label: {es: Carga axial de diseño de todos los muros, en: Design axial load of all the walls}}
        V_walls_x: {type: force, range: nonnegative, label: {es: Cortante de diseño de los muros en x, en: Design shear of the walls along x}}
        V_walls_y: {type: force, range: nonnegative, label: {es: Cortante de diseño de los muros en y, en: Design shear of the walls along y}}
        fails: &fails {type: boolean, label: {es: No cumple con estas fuerzas, en: Fails under these forces}}

walls:
  fields:
    derived:
      type: object
      worked_out: true
      label: *derived
      fields:
        support:
          type: choice
          label: {es: Apoyo, en: Support}
          choices:
            interior: {es: interior, en: interior}
            interior_unequal: {es: interior desigual, en: unequal interior}
            exterior: {es: extremo, en: exterior}
            free_top: {es: libre arriba, en: free at the top}
        outdoors: {type: boolean, label: {es: Da al exterior, en: Faces the outdoors}}
        short_span: {type: length, label: {es: Claro menor a un lado, en: Shorter span beside it}}
        long_span: {type: length, label: {es: Claro mayor a un lado, en: Longer span beside it}}
        live_to_dead: {type: number, range: nonnegative, label: {es: Carga viva entre carga muerta, en: Live load over dead load}}
        wind_pressure: {type: stress, range: nonnegative, label: {es: Presión de diseño por viento, en: Design wind pressure}}
        inner_tie_columns: {type: integer, range: nonnegative, label: {es: Castillos intermedios, en: Inner tie columns}}
        tie_column_spacing: {type: length, label: {es: Separación máxima de castillos, en: Largest spacing of tie columns}}
        least_tie_spacing: {type: length, label: {es: Separación mínima de castillos, en: Least spacing of tie columns}}
        bare_ends: {type: integer, range: nonnegative, label: {es: Extremos sin castillo, en: Ends with no tie column}}
        bare_junctions: {type: integer, range: nonnegative, label: {es: Intersecciones sin castillo, en: Junctions with no tie column}}
        beam_span: {type: length, label: {es: Claro de la viga, en: Span of the beam}}
        beam_width: {type: length, label: {es: Ancho de la viga, en: Width of the beam}}
        beam_depth: {type: length, label: {es: Peralte de la viga, en: Depth of the beam}}
        beam_load: {type: line_load, range: nonnegative, label: {es: Carga repartida sobre la viga, en: Load spread along the beam}}
        overhang: {type: length, label: {es: Volado más largo, en: Longest overhang}}
        lintel_span: {type: length, label: {es: Vano bajo el muro, en: Gap under the wall}}
        end_ties: {type: number, range: nonnegative, label: {es: Castillos extremos en el modelo, en: End tie columns in the model}}
        tie_imbalance: {type: number, range: nonnegative, label: {es: Diferencia entre sus dos extremos, en: Difference between its two ends}}
        pier: {type: integer, label: {es: Número del segmento, en: Number of the pier}}
        pier_start: {type: length, range: nonnegative, label: {es: Inicio del segmento, en: Start of the pier}}
        pier_end: {type: length, label: {es: Fin del segmento, en: End of the pier}}
        one_tie: {type: boolean, label: {es: En el segmento cabe un solo castillo, en: The pier has room for one tie column}}
        own_loads: {type: boolean, label: {es: Sus fuerzas son de Dictamen, en: Its forces are Dictamen's}}
        in_tension: {type: boolean, label: {es: Tiene tensión vertical y no se agrietó, en: It has vertical tension and was left uncracked}}
        P: {type: force, range: any, label: {es: Menor carga axial sin factorizar, en: Least unfactored axial load}}
        Pu: {type: force, range: any, label: {es: Mayor carga axial de diseño, en: Greatest design axial load}}
        Vu: {type: force, range: any, label: {es: Mayor cortante de diseño, en: Greatest design shear}}
        Mu: {type: moment, range: any, label: {es: Mayor momento de diseño, en: Greatest design moment}}
        fails: *fails
    openings:
      fields:
        derived:
          type: object
          worked_out: true
          label: *derived
          fields:
            bare_jambs: {type: integer, range: nonnegative, label: {es: Lados sin castillo, en: Sides with no tie column}}
            joined_size: {type: length, label: {es: Lado mayor del hueco que forma con otras, en: Greater side of the hole that it makes with others}}
