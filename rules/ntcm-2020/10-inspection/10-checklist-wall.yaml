# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10"
element: wall
check:
  confirm_10_1_1:
    clause: "10.1.1"
    applies: of_masonry
    manual: project
  confirm_10_1_2_a:
    clause: "10.1.2.a"
    applies: of_masonry
    manual: project
  confirm_10_1_2_c:
    clause: "10.1.2.c"
    applies: of_masonry and concrete_unit
    manual: project
  confirm_10_1_2_d:
    clause: "10.1.2.d"
    applies: of_masonry
    manual: project
  confirm_10_1_2_e:
    clause: "10.1.2.e"
    applies: of_masonry
    manual: project
  confirm_10_1_2_f:
    clause: "10.1.2.f"
    applies: of_masonry
    manual: project
  confirm_10_1_2_g:
    clause: "10.1.2.g"
    applies: modality == "confined"
    manual: project
  confirm_10_1_2_h:
    clause: "10.1.2.h"
    applies: of_masonry
    manual: project
  confirm_10_1_2_i:
    clause: "10.1.2.i"
    applies: has_joint_steel
    manual: project
  confirm_10_1_2_j:
    clause: "10.1.2.j"
    applies: of_masonry
    manual: project
  confirm_10_1_2_k:
    clause: "10.1.2.k"
    applies: filled_cells
    manual: project
  confirm_10_1_2_l:
    clause: "10.1.2.l"
    applies: of_masonry
    manual: project
  confirm_10_1_2_p:
    clause: "10.1.2.p"
    applies: modality == "confined" and internal
    manual: project
  confirm_10_1_2_q:
    clause: "10.1.2.q"
    applies: of_masonry and unit != "aac_block" and unit_form == "multiperforated"
    manual: project
  confirm_10_1_2_r:
    clause: "10.1.2.r"
    applies: given(mesh)
    manual: project
  confirm_10_1_2_s:
    clause: "10.1.2.s"
    applies: of_masonry
    manual: project
  confirm_10_1_2_t:
    clause: "10.1.2.t"
    applies: of_masonry
    manual: project
  confirm_10_1_2_u:
    clause: "10.1.2.u"
    applies: parapet
    manual: project
  confirm_10_2_2:
    clause: "10.2.2"
    applies: site_control
    manual: project
  confirm_10_2_2_4:
    clause: "10.2.2.4"
    applies: of_masonry and unit != "aac_block" and unit_form == "multiperforated"
    manual: project
examples:
  - given: {unit: multiperforated_clay_brick, internal: true}
    expect: {confirm_10_1_2_g: manual, confirm_10_1_2_p: manual, confirm_10_1_2_q: manual, confirm_10_2_2_4: manual}
  - given: {system: reinforced, unit: hollow_concrete_block}
    expect: {confirm_10_1_2_g: not_applicable, confirm_10_1_2_q: not_applicable, confirm_10_2_2_4: not_applicable, confirm_10_1_2_c: manual}
