# What a house has besides its bearing walls and flat slabs.
walls:
  fields:
    on_slab_above:
      type: boolean
      label: {es: Desplanta sobre la losa de su nivel, en: Stands on the slab over its storey}
      aliases: [sobre la losa, en azotea]
      help:
        es: Un pretil o un barandal. Su nivel es el que esa losa cubre, y no carga losas.
        en: A parapet or a railing. Its storey is the one that the slab covers, and it carries no slab.
    free_standing:
      type: boolean
      label: {es: Es barda, en: Is a garden wall}
      aliases: [barda]
      help:
        es: No carga losas ni resiste el sismo de la casa. Si se omite, lo es el tramo que ninguna losa sujeta.
        en: It carries no slab and takes none of the house's earthquake. If left out, any stretch that no slab holds is one.
    gable_height:
      type: length
      label: {es: Altura del piñón, en: Height of the gable}
      aliases: [piñón, hastial]
      plausible: [10 cm, 4 m]
      help:
        es: De su vértice, sobre la altura del muro. Si se omite, el muro sube hasta la losa inclinada que lo cubre.
        en: Of its apex, over the wall's height. If left out, the wall rises to any sloped slab over it.
    gable_offset:
      type: length
      range: nonnegative
      at_most: length
      label: {es: Distancia al vértice del piñón, en: Distance to the gable's apex}
      help: {es: "Desde el inicio del muro. Si se omite, al centro.", en: "From the wall's first end. The middle, if left out."}

placed_ties:
  fields:
    on_slab_above:
      type: boolean
      label: {es: Desplanta sobre la losa de su nivel, en: Stands on the slab over its storey}
      help:
        es: Es de un pretil o de un barandal. Si ninguno lo es, el pretil que no da su separación continúa los castillos de abajo.
        en: It belongs to a parapet or a railing. If none does, a parapet that gives no spacing continues the tie columns under it.

slabs:
  fields:
    slope:
      type: number
      range: nonnegative
      label: {es: Pendiente, en: Slope}
      plausible: [0.01, 1.2]
      help:
        es: Lo que sube entre lo que avanza, como 0.25. La carga muerta es por área inclinada, y la viva por área en planta. Cada agua es una losa.
        en: Rise over run, such as 0.25. Dead load is per sloping area, and live load per area in plan. Each pitch is a slab.
    rises_towards:
      type: degrees
      range: any
      label: {es: Dirección en que sube, en: Direction in which it rises}
      help: {es: "0 hacia +x, 90 hacia +y, 180 hacia −x, 270 hacia −y.", en: "0 towards +x, 90 towards +y, 180 towards −x, 270 towards −y."}
    raised:
      type: length
      range: any
      label: {es: Sobreelevación, en: Raised by}
      plausible: [1 cm, 4 m]
      help:
        es: De su apoyo más bajo, sobre la altura del entrepiso; negativa en un tejadillo que baja. Si se omite, sigue el plano de la losa vecina de igual pendiente, o no tiene.
        en: Of its lowest support, over the storey's height; negative for a lean-to that falls from it. If left out, it is in the plane of a neighbour with the same slope, or else not raised.

point_loads:
  type: list
  key: id
  parent: storey
  label: {es: Cargas puntuales, en: Point loads}
  singular: {es: Carga puntual, en: Point load}
  aliases: [cargas concentradas, tinacos]
  help: {es: "Un tinaco, por ejemplo. Van sin factor de carga.", en: "A water tank, for example. They are unfactored."}
  fields:
    id: &id {type: text, required: true, label: {es: Clave, en: Id}}
    storey: &storey
      type: text
      required: true
      label: {es: Nivel, en: Storey}
      aliases: [piso, planta, entrepiso, story]
      help: {es: El entrepiso cuya losa o trabe la carga., en: The storey whose slab or beam carries it.}
    x: {type: length, range: any, required: true, label: {es: Coordenada x, en: x coordinate}}
    y: {type: length, range: any, required: true, label: {es: Coordenada y, en: y coordinate}}
    dead:
      type: force
      range: nonnegative
      required: true
      label: &dead {es: Carga muerta, en: Dead load}
      plausible: [20 kgf, 20000 kgf]
    live:
      type: force
      range: nonnegative
      label: &live {es: Carga viva máxima, en: Greatest live load}
      aliases: [carga viva]
      plausible: [20 kgf, 20000 kgf]
      help: &no_live {es: "Si se omite, ninguna.", en: "None, if left out."}
    live_instant:
      type: force
      range: nonnegative
      at_most: live
      label: &instant {es: Carga viva instantánea, en: Instantaneous live load}
      plausible: [10 kgf, 20000 kgf]
      help: &all_live {es: "Si se omite, toda la carga viva.", en: "All the live load, if left out."}

line_loads:
  type: list
  key: id
  parent: storey
  label: {es: Cargas lineales, en: Line loads}
  singular: {es: Carga lineal, en: Line load}
  help:
    es: El apoyo de una escalera, por ejemplo. Van por unidad de longitud y sin factor de carga.
    en: The bearing of a stair, for example. They are per length, and unfactored.
  fields:
    id: *id
    storey: *storey
    x1: {type: length, range: any, required: true, label: {es: x inicial, en: First x}}
    y1: {type: length, range: any, required: true, label: {es: y inicial, en: First y}}
    x2: {type: length, range: any, required: true, label: {es: x final, en: Second x}}
    y2: {type: length, range: any, required: true, label: {es: y final, en: Second y}}
    dead:
      type: line_load
      range: nonnegative
      required: true
      label: *dead
      plausible: [10 kgf/m, 5000 kgf/m]
      help: {es: "Escríbala con su unidad, como 600 kgf/m.", en: "Write it with its unit, such as 600 kgf/m."}
    live:
      type: line_load
      range: nonnegative
      label: *live
      aliases: [carga viva]
      plausible: [10 kgf/m, 5000 kgf/m]
      help: *no_live
    live_instant:
      type: line_load
      range: nonnegative
      at_most: live
      label: *instant
      plausible: [5 kgf/m, 5000 kgf/m]
      help: *all_live
