# What the engine works out from the geometry of a plan. No project gives these.
walls:
  fields:
    derived:
      fields:
        facade_gap: {type: length, label: {es: Vano de fachada junto al muro, en: Gap in the facade beside the wall}}
        segment_length: {type: length, label: {es: Longitud del segmento sobre la viga, en: Length of the segment on the beam}}
        segment_area: {type: area, label: {es: Área del segmento sobre la viga, en: Area of the segment on the beam}}
        segment_load: {type: force, range: any, label: {es: Carga vertical de diseño del segmento, en: Design vertical load of the segment}}
        longest_segment: {type: length, label: {es: Segmento más largo sobre viga, en: Longest segment on a beam}}
