# The questions that a reviewer is asked. One look at one document answers all the checks of one.
#
# `checks` names manual checks, in whichever code has them. A manual clause with no rule is written
# as CODE:CLAUSE, after the code whose catalogue has it. A check that is in no question is asked by
# itself, ahead of the others. A question is `particular` if it arises only from what a project has.
# A `condition` can be seen only on site: it is not asked, and goes in the permit's annex.
# One that is `spelled_out` says too little by itself, so the page shows its checks at once.
# No decision rests on this file: each check keeps its own.

- id: walls_on_beams
  particular: true
  look_in: calculation
  asks:
    es: ¿Las trabes, los postes y los dinteles resisten lo que cargan?
    en: Do the beams, posts and lintels resist what they carry?
  checks: [concrete_members, lintels_exist, beams_listed, coupling_holds, overhang_moment, concrete,
    others_resist, wall_on_lintel]

- id: non_structural
  particular: true
  look_in: drawings
  asks:
    es: ¿Los muros divisorios y los pretiles están señalados, separados de la estructura y sujetos contra el volteo?
    en: Are the partitions and parapets marked, kept clear of the structure and held against overturning?
  checks: [separation, confirm_9_2_2_12, lateral_support, tall_parapet]

- id: infill
  particular: true
  look_in: calculation
  asks:
    es: ¿Los muros diafragma y sus marcos se analizaron y se detallaron juntos?
    en: Were the infill walls and their frames analysed and detailed together?
  checks: [frame_contact, infill_stiffness, frame_joint, "ntcm-2020:3.1.11"]

- id: joint_steel
  particular: true
  look_in: drawings
  asks:
    es: ¿El refuerzo horizontal y las mallas son continuos y están anclados?
    en: Are the horizontal steel and the mesh continuous and anchored?
  checks: [joint_steel_layout, mesh_anchored, mesh_continuous, horizontal_steel_kind]

- id: reinforced_cells
  particular: true
  look_in: drawings
  asks:
    es: ¿Los muros con refuerzo interior tienen detallados sus celdas, conectores, traslapes y relleno?
    en: Are the cells, connectors, laps and grout of the internally reinforced walls detailed?
  checks: [end_steel_places, steel_anchorage, butt_joints_listed, cell_lap_hinge, confirm_9_1_f,
    other_grout_mix, other_slump]

- id: stone
  particular: true
  look_in: calculation
  asks:
    es: ¿Los cimientos y muros de piedra se calcularon en sus peores secciones, con materiales ensayados?
    en: Were the stone footings and walls designed at their worst sections, with tested materials?
  checks: [footing_crossings, sections_listed, retaining_design, stone_record, stone_mortar_record,
    footing_torsion]

- id: wind
  particular: true
  look_in: calculation
  asks:
    es: ¿El viento sobre los muros, las puertas y las ventanas llega a las losas?
    en: Does the wind on walls, doors and windows reach the slabs?
  checks: [sheltered, frame_carries_wind, declared_calculation, like_concretes, cracks_accepted, cantilever_carries_wind]

- id: readings
  spelled_out: true
  particular: true
  look_in: calculation
  asks:
    es: ¿Se aceptan las lecturas con que Dictamen extiende esta norma a lo que ella no trata?
    en: Are the readings accepted by which Dictamen extends this code to what it does not treat?
  checks:
    [non_structural_borrowed, across_borrowed, piers_as_panels, slender_piers_set_aside, no_point_loads, rigid_base,
     long_wall_reading, long_pier_reading]

- id: as_drawn
  look_in: drawings
  asks:
    es: ¿Los niveles, los muros, las aberturas y las tuberías revisados son los de los planos?
    en: Are the storeys, walls, openings and conduits that were checked those of the drawings?
  checks:
    [storeys_listed, openings_listed, support_conditions, confirm_9_2_2_6, covered_construction, built_as_tested,
     stiffeners, facade_gaps_are_doors, bare_walls]

- id: confinement
  look_in: drawings
  asks:
    es: ¿Hay castillos y dalas en los bordes y cruces de cada muro, con sus barras ancladas?
    en: Do tie columns and bond beams run along each wall's edges and junctions, with their bars anchored?
  checks: [tie_column_places, bond_beam_places, tie_anchorage, "ntcm-2020:9.1.k"]

- id: steel_details
  look_in: drawings
  asks:
    es: ¿Los planos detallan el acero, con sus dobleces, anclajes y traslapes?
    en: Do the drawings detail the steel, with its bends, anchorages and laps?
  checks:
    [steel_drawn, other_bends, bars_developed, laps_listed, bar_details, quarter_turn_side, other_steel,
     "ntcm-2020:9.1.g", "ntcm-2020:9.1.j"]

- id: general_notes
  look_in: drawings
  asks:
    es: ¿Las notas de los planos especifican la pieza, el mortero, las resistencias y las tolerancias?
    en: Do the drawings' notes specify the unit, the mortar, the strengths and the tolerances?
  checks:
    - ntcm-2020:9.1.a
    - ntcm-2020:9.1.b
    - ntcm-2020:9.1.c
    - ntcm-2020:9.1.d
    - ntcm-2020:9.1.e
    - ntcm-2020:9.1.h
    - ntcm-2020:9.1.i
    - ntcm-2020:9.1.l
    - block_size_drawn
    - confirm_9_1_m

- id: actions
  look_in: calculation
  asks:
    es: ¿Las cargas, el sismo, el viento y sus factores son los que fijan sus normas para este edificio?
    en: Are the loads, earthquake, wind and their factors those that their norms set for this building?
  checks:
    [model_as_drawn, static_method, weight_counted_on, storey_shear_source, seismic_factors, "ntcm-2020:3.1.1"]

- id: analysis
  spelled_out: true
  look_in: calculation
  asks:
    es: ¿Las hipótesis del análisis valen para este edificio?
    en: Do the assumptions of the analysis hold for this building?
  checks:
    - rigid_box
    - cantilevers_accepted
    - uncracked_accepted
    - cracked_stiffness
    - shear_area_modelled
    - design_forces
    - segments
    - load_counted_on
    - wide_column_model
    - opening_pattern
    - finite_element_model
    - finer_mesh
    - modulus_assumed
    - tie_strut_forces
    - bond_beam_strut_force
    - ntcm-2020:3.2.1
    - ntcm-2020:3.2.2.1
    - ntcm-2020:3.2.3.1

- id: across_the_plane
  look_in: calculation
  asks:
    es: ¿Los muros resisten las fuerzas normales a su plano?
    en: Do the walls resist the forces across their plane?
  checks: [earthquake_across, out_of_plane_elsewhere, "ntcm-2020:3.2.2.2.a"]

- id: floors_and_foundation
  look_in: calculation
  asks:
    es: ¿La cimentación y las losas se diseñaron con sus normas, y están ancladas a los muros?
    en: Were the foundation and the floors designed to their norms, and are they anchored to the walls?
  checks: [floor_design, floor_joists, floor_panels, "ntcm-2020:3.1.12"]

- id: service
  look_in: calculation
  asks:
    es: ¿Se atendieron las deformaciones, la temperatura y la durabilidad?
    en: Were deformations, temperature and durability seen to?
  checks: [aggressive_exposure, thermal_effects, "ntcm-2020:3.1.2"]

- id: test_reports
  look_in: tests
  asks:
    es: ¿Los informes de laboratorio respaldan las resistencias de la pieza y de la mampostería?
    en: Do the laboratory's reports support the strengths of the unit and of the masonry?
  checks: [unit_test_record, tested_units, prism_record, wallette_record, class_4,
    elastic_modulus_record, shear_modulus_record, enough_specimens]

- id: materials_delivered
  condition: true
  look_in: site
  asks:
    es: Los materiales que lleguen a la obra cumplen sus normas
    en: The materials delivered to the site meet their standards
  checks:
    - unit_standard
    - upright_cells
    - even_perforations
    - factory_mortar
    - mortar_test_record
    - steel_standard
    - welded_cages
    - ntcm-2020:1.6
    - ntcm-2020:2.5
    - ntcm-2020:2.6

- id: workmanship
  condition: true
  look_in: site
  asks:
    es: Los muros se construyen como supone el diseño
    en: The walls are built as the design assumes
  checks: [cover_at_joints, confirm_9_2_2_2, confirm_9_2_2_7_e, "ntcm-2020:9.2.2.13", "uady-aac:3.3"]
