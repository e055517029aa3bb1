# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.7.1"
element: wall
inputs:
  L_facade_gap: {field: derived.facade_gap, symbol: l_f}
check:
  facade_gaps_are_doors:
    label:
      es: Los vanos de fachada entre muros están abiertos de piso a techo; donde hay antepecho o mampostería sobre el vano, las mochetas resisten el cortante que eso les atrae
      en: The gaps between the walls of a facade are open from floor to ceiling; where one has a sill or masonry over it, its piers resist the shear that this draws to them
    note:
      es: Un antepecho y un dintel rigidizan las mochetas, que toman más cortante. Dictamen los cuenta cuando la ventana es una abertura del muro.
      en: A sill and a lintel stiffen the piers, which then take more shear. Dictamen counts them where the window is an opening of its wall.
    applies: given(L_facade_gap)
    manual: project
    beside: [L_facade_gap]
examples:
  - expect: {facade_gaps_are_doors: not_applicable}
  - {given: {L_facade_gap: 120}, expect: {facade_gaps_are_doors: manual}}
