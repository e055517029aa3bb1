# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9"
element: wall
check:
  confirm_9_1_f:
    clause: "9.1.f"
    applies: filled_cells
    manual: project
  confirm_9_1_m:
    clause: "9.1.m"
    applies: site_control
    manual: project
  confirm_9_2_1_1:
    clause: "9.2.1.1"
    applies: of_masonry
    manual: project
  confirm_9_2_1_1_a:
    clause: "9.2.1.1.a"
    applies: of_masonry
    manual: project
  confirm_9_2_1_1_c:
    clause: "9.2.1.1.c"
    applies: of_masonry
    manual: project
  confirm_9_2_2_2:
    clause: "9.2.2.2"
    applies: of_masonry
    manual: project
  confirm_9_2_2_3:
    clause: "9.2.2.3"
    applies: modality == "confined"
    manual: project
  confirm_9_2_2_4:
    clause: "9.2.2.4"
    applies: filled_cells
    manual: project
  confirm_9_2_2_5:
    clause: "9.2.2.5"
    note:
      es: El texto aparece bajo el rótulo de comentario, pero está redactado como requisito y así se aplica.
      en: The text stands under a commentary's label, but it is worded as a requirement and is applied as one.
    applies: of_masonry
    manual: project
  confirm_9_2_2_7_e:
    clause: "9.2.2.7.e"
    applies: of_masonry
    manual: project
  confirm_9_2_2_10_b:
    clause: "9.2.2.10.b"
    applies: of_masonry
    manual: project
  confirm_9_2_2_10_c:
    clause: "9.2.2.10.c"
    applies: of_masonry
    manual: project
  confirm_9_2_2_10_d:
    clause: "9.2.2.10.d"
    applies: of_masonry
    manual: project
  confirm_9_2_2_10_e:
    clause: "9.2.2.10.e"
    applies: of_masonry
    manual: project
  confirm_9_2_2_10_f:
    clause: "9.2.2.10.f"
    applies: given(mesh)
    manual: project
  confirm_9_2_2_12:
    clause: "9.2.2.12"
    applies: system == "non_structural"
    manual: project
  confirm_9_2_2_6:
    clause: "9.2.2.6"
    label:
      es: Los planos muestran toda tubería dentro de un muro, y el proyecto la declara
      en: The drawings show every conduit within a wall, and the project declares it
    applies: of_masonry
    manual: project
    beside: [placement]
examples:
  - given: {unit: multiperforated_clay_brick, internal: true}
    expect: {confirm_9_2_2_3: manual, confirm_9_2_2_12: not_applicable}
  - {given: {system: reinforced, unit: hollow_concrete_block}, expect: {confirm_9_2_2_3: not_applicable}}
