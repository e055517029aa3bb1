# What a letter tells the designer of a check, where the rule's own label would not do. A check is
# named as in its rule, in whichever code has it. No decision rests on this file.
#
#   title      in place of the label
#   fault      what is wrong, in place of the figures
#   remedy     what to do, where no size of the pack's `remedies` says it. {excess} is the percentage
#              by which the demand passes the capacity
#   more_wall  the check is also mended by longer piers, smaller openings or more wall
#   offices    the reviewer has to clear it, and the project is not at fault

# A part of a rule's text that holds one of these speaks to the user of the program, and is left out.
program_words:
  es: [captur\w+, gire la planta, revise la unidad, marca, corrija su sistema, el editor, el programa, se declara «parcial]
  en: [enter, entered, turn the plan, check the unit, flag, mark, correct its system, the editor, the program, "(is|be) (declared|marked) .?partial", to have only some checked]

# Why a strength is nil, by the value that the code sets to zero and its condition.
nil:
  P < 0: {es: queda en tensión, en: it is in tension}
  P_u < 0: {es: la tensión agota el acero de los castillos, en: tension uses up the tie columns' steel}
  P_u >= P_R: {es: la carga axial agota el muro, en: the axial load uses up the wall}

checks:
  shear: {more_wall: true}
  flexure: {more_wall: true}
  axial: {more_wall: true}
  cracking_alone: {more_wall: true}
  flexo_shear_alone: {more_wall: true}
  flexure_alone: {more_wall: true}
  long_wall_moment: {more_wall: true}
  long_pier_moment: {more_wall: true}
  flexo_shear_moment: {more_wall: true}
  tie_column_tension: {more_wall: true}
  held_wall_across: &across
    remedy:
      es: Agregar castillos o muros transversales, o usar un muro más grueso.
      en: Add tie columns or cross walls, or use a thicker wall.
  free_top_across: *across
  wind_cracking: *across
  wind_strength: *across
  non_structural_across:
    remedy:
      es: Acercar sus castillos, darles más acero o reducir su altura.
      en: Space its tie columns closer, give them more steel, or make it lower.
  overhang_across:
    remedy:
      es: Acortar el volado, o continuarlo con una losa o una trabe detrás del muro.
      en: Shorten the overhang, or carry it on behind the wall in a slab or a beam.
  soft_storey_x: &irregular
    remedy:
      es: Agregar muros en ese nivel y dirección, o presentar un análisis que considere la irregularidad.
      en: Add walls in that storey and direction, or submit an analysis that allows for the irregularity.
  soft_storey_y: *irregular
  weak_storey_x: *irregular
  weak_storey_y: *irregular
  eccentric_storey_x: &eccentric
    remedy:
      es: Agregar muros en el lado más abierto de la planta, o presentar un análisis que considere la irregularidad.
      en: Add walls on the more open side of the plan, or submit an analysis that allows for the irregularity.
  eccentric_storey_y: *eccentric
  heavy_post:
    remedy: {es: Presentar su diseño., en: Submit its design.}
  walls_confirmed: {offices: true}
  openings_confirmed: {offices: true}
  ties_confirmed: {offices: true}
  beams_confirmed: {offices: true}
  slabs_confirmed: {offices: true}
  bearing:
    remedy:
      es: Poner un castillo bajo el apoyo de la trabe, o ampliar su área de contacto.
      en: Put a tie column under the beam's end, or widen its area of contact.
  beam_end_stress: &deeper_beam
    remedy: {es: Aumentar el peralte de la trabe o acortar su claro., en: Make the beam deeper or its span shorter.}
  long_wall_end_stress: *deeper_beam
  beam_deflection: *deeper_beam
  beam_deflection_inertia: *deeper_beam
  beam_slenderness: *deeper_beam
  beam_inertia: *deeper_beam
  beam_depth: *deeper_beam
  drift_x: &stiffer
    remedy: {es: Agregar o alargar muros en ese nivel y dirección., en: Add or lengthen walls in that storey and direction.}
  drift_y: *stiffer
  tie_column_spacing:
    remedy: {es: Agregar castillos intermedios., en: Add inner tie columns.}
  tie_column_count:
    title: {es: Separación de castillos que resulta de su número, en: Spacing that the number of tie columns gives}
    remedy: {es: Agregar castillos intermedios., en: Add inner tie columns.}
  bond_beam_spacing:
    remedy: {es: Agregar una dala intermedia., en: Add an intermediate bond beam.}
  covered_unit:
    title: {es: Pieza ajena a la norma, en: A unit that is outside the code}
    fault: {es: La norma solo la admite con ensayes del sistema., en: The code admits it only with tests of the system.}
    remedy: {es: "Usar otra pieza, o presentar los ensayes del apéndice A.", en: "Use another unit, or submit the tests of appendix A."}
  parapet_system:
    title: {es: Pretil, en: Parapet}
    fault: {es: Se revisa como elemento no estructural., en: It is checked as a non-structural element.}
    remedy: {es: Indicar su refuerzo y su anclaje., en: Show its reinforcement and its anchorage.}
  light_material:
    title: {es: Material del muro, en: The wall's material}
    fault: {es: Figura a la vez como ligero y como de mampostería., en: It is given both as light and as masonry.}
    remedy: {es: Aclarar de qué es., en: State which it is.}
  storey_shear_x: &storey_shear
    remedy:
      es: Agregar muros de carga en ese nivel y dirección, o reforzar los que hay, hasta ganar al menos {excess} % de resistencia.
      en: Add bearing walls in that storey and direction, or strengthen those that there are, to gain at least {excess} % in strength.
  storey_shear_y: *storey_shear
  shear_under_uplift:
    title: {es: Muros con tensión y cortante, en: Walls with tension and shear}
    fault:
      es: Con las cargas factorizadas quedan en tensión, y así la mampostería deja de resistir cortante.
      en: Under the factored loads they are in tension, and masonry then stops resisting shear.
    remedy:
      es: Reducir el volteo con muros más largos, o tomar todo el cortante con refuerzo horizontal.
      en: Reduce the overturning with longer walls, or carry all the shear with horizontal steel.
  tie_column_strut:
    title: {es: Acero del castillo ante el puntal de compresión, en: Tie column's steel against the compression strut}
    fault: &strut
      es: El cortante del muro exige más acero del proyectado.
      en: The wall's shear calls for more steel than is provided.
    remedy: &more_steel
      es: Aumentar las barras o agregar un castillo intermedio, o demostrar con un cálculo que bastan.
      en: Use larger bars or add an inner tie column, or show by calculation that they suffice.
  bond_beam_strut:
    title: {es: Acero de la dala ante el puntal de compresión, en: Bond beam's steel against the compression strut}
    fault: *strut
    remedy: *more_steel
  ties_at_ends:
    title: {es: Faltan castillos en extremos de muro, en: Tie columns are missing at wall ends}
    remedy: {es: Poner un castillo en cada extremo., en: Put a tie column at each end.}
    fault: {es: El muro termina sin castillo., en: The wall ends without a tie column.}
  ties_at_junctions:
    title: {es: Faltan castillos en cruces de muros, en: Tie columns are missing where walls meet}
    fault: {es: Otro muro llega a este sin castillo., en: Another wall meets this one without a tie column.}
    remedy: {es: Poner un castillo en cada cruce., en: Put a tie column at each junction.}
  ties_at_openings:
    title: {es: Faltan castillos junto a aberturas, en: Tie columns are missing beside openings}
    fault: {es: Por su tamaño deben confinarse., en: They are large enough to need confining.}
    remedy: {es: Poner un castillo a cada lado., en: Put a tie column on each side.}
  opening_frame:
    title: {es: Aberturas sin refuerzo en su perímetro, en: Openings with an unreinforced edge}
    fault: {es: Por su tamaño deben enmarcarse., en: They are large enough to need a frame.}
    remedy:
      es: Rodearlas con castillos, cerramiento y dala de antepecho, y mostrarlo en los planos.
      en: Surround them with tie columns, a lintel and a sill beam, and show it on the drawings.
  mortar_cement:
    title: {es: Proporción del mortero, en: Mortar's mix}
    fault: {es: Lleva menos cemento del que pide la norma., en: It has less cement than the code asks for.}
  reinforcement:
    title: {es: Muros sin refuerzo, en: Unreinforced walls}
    fault: {es: En obra nueva todo muro debe llevar refuerzo., en: In new work every wall must be reinforced.}
    remedy: &confine
      es: Confinarlos con castillos y dalas, o darles refuerzo interior.
      en: Confine them with tie columns and bond beams, or reinforce them internally.
  non_structural_reinforcement:
    title: {es: Muros no estructurales sin refuerzo, en: Unreinforced non-structural walls}
    fault: {es: "Deben llevar refuerzo, salvo los de material ligero.", en: "They must be reinforced, unless they are of a light material."}
    remedy: *confine
  tie_column_bar_steel:
    title: {es: Barras lisas en castillos, en: Plain bars in tie columns}
    fault: &plain_bars {es: Las barras longitudinales deben ser corrugadas., en: Longitudinal bars must be deformed.}
    remedy: &deformed {es: Especificar barras corrugadas., en: Specify deformed bars.}
  bond_beam_bar_steel:
    title: {es: Barras lisas en dalas, en: Plain bars in bond beams}
    fault: *plain_bars
    remedy: *deformed
  no_tension:
    title: {es: Tensión en mampostería sin acero, en: Tension in masonry with no steel}
    fault: {es: La mampostería sola solo resiste compresión., en: Masonry alone resists only compression.}
    remedy: {es: Darle refuerzo vertical., en: Give it vertical steel.}
  thermal_length:
    title: {es: Efectos de temperatura, en: Effects of temperature}
    fault: {es: Por su longitud la estructura debe analizarse por temperatura., en: The structure is long enough to need an analysis for temperature.}
    remedy: {es: Presentar ese análisis o dividirla con juntas., en: Submit that analysis or divide it with joints.}
  beam_segments:
    title: {es: Muro con aberturas sobre una trabe, en: Wall with openings on a beam}
    fault: {es: Cada tramo junto a una abertura se revisa por separado., en: Each pier beside an opening is checked by itself.}
    remedy: &piers {es: Presentar las fuerzas y la resistencia de cada tramo., en: Submit the forces and the strength of each pier.}
  solid_panel:
    title: {es: Muro con aberturas grandes, en: Wall with large openings}
    fault: {es: Las fórmulas valen para paneles ciegos., en: The formulas hold for solid panels.}
    remedy: *piers
  axes_along_walls:
    title: {es: Muros oblicuos a las direcciones de análisis, en: Walls skew to the directions of analysis}
    fault: {es: El sismo y el viento deben actuar a lo largo de los muros., en: Earthquake and wind must act along the walls.}
    remedy: {es: Presentar un análisis en esas direcciones., en: Submit an analysis in those directions.}
  roof_outweighs_uplift:
    title: {es: Succión del viento en el techo, en: Wind uplift on the roof}
    fault: {es: La succión supera el peso del techo., en: The uplift exceeds the roof's weight.}
    remedy: {es: Anclar el techo y presentar el cálculo del anclaje., en: Anchor the roof and submit the calculation of its anchorage.}
