# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "10.1.2"
element: wall
applies: of_masonry and unit != "aac_block" and unit_form == "multiperforated"
inputs:
  penetration: {field: site.penetration, symbol: p_m}
  specified_penetration: {field: site.specified_penetration, symbol: 'p_m,p', default: 10 mm}
  mortar_use: {field: site.mortar_use, symbol: r_m}
check:
  penetration_seen:
    clause: "10.1.2.m"
    label: {es: Penetración del mortero, en: Penetration of the mortar}
    require: penetration >= Max(specified_penetration, 10 mm)
  penetration_accepted:
    clause: "10.2.3.2"
    label: {es: Aceptación por penetración, en: Acceptance by penetration}
    applies: site_control and not given(mortar_use)
    require: penetration >= specified_penetration
  mortar_use_accepted:
    clause: "10.2.3.2"
    label: {es: Aceptación por consumo de mortero, en: Acceptance by mortar used}
    applies: site_control and given(mortar_use)
    require: 0.8 <= mortar_use <= 1.2
common: {unit: multiperforated_clay_brick, site_control: true}
examples:
  - given: {penetration: 1}
    expect: {penetration_seen: 1, penetration_accepted: 1, mortar_use_accepted: not_applicable}
  - given: {penetration: 0.8, specified_penetration: 0.8}
    expect: {penetration_seen: 1.25, penetration_accepted: 1}
  - {given: {penetration: 1, specified_penetration: 1.5}, expect: {penetration_seen: 1.5}}
  - {given: {mortar_use: 0.8}, expect: {mortar_use_accepted: pass}}
  - {given: {mortar_use: 0.79}, expect: {mortar_use_accepted: fail}}
  - {given: {mortar_use: 1.2}, expect: {mortar_use_accepted: pass}}
  - {given: {mortar_use: 1.21}, expect: {mortar_use_accepted: fail}}
  - {given: {unit: solid_clay_brick}, expect: {penetration_seen: not_applicable}}
