# The sizes of a storey, for codes that ask for a density of walls.
storeys:
  fields:
    slab_area:
      type: floor_area
      label: {es: Superficie de la losa del nivel, en: Area of the storey's slab}
      help:
        es: Sin sus huecos. Si el proyecto dibuja sus losas, se toma la de ellas.
        en: Without its voids. Where the project draws its slabs, theirs is taken.
    derived:
      fields:
        wall_length_x: {type: length, range: nonnegative, label: {es: Longitud de muros estructurales en x sin aberturas, en: Length of structural wall along x less its openings}}
        wall_length_y: {type: length, range: nonnegative, label: {es: Longitud de muros estructurales en y sin aberturas, en: Length of structural wall along y less its openings}}
