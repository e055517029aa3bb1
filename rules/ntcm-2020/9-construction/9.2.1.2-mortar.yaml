# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "9.2.1.2"
element: project
inputs:
  dry_mix_age: {field: site.dry_mix_age, symbol: t_s}
  mixing_time: {field: site.mixing_time, symbol: t_m}
  hand_mixed: {field: site.hand_mixed, default: false}
  revolutions: {field: site.revolutions, symbol: n_r}
  remixes: {field: site.remixes, symbol: n_m}
  mortar_age: {field: site.mortar_age, symbol: t_u}
check:
  dry_mix_age:
    clause: "9.2.1.2.a"
    label: {es: Edad de la mezcla en seco, en: Age of the dry mix}
    require: dry_mix_age <= 24
  mixing_time:
    clause: "9.2.1.2.a"
    label: {es: Tiempo de mezclado, en: Mixing time}
    require: mixing_time >= 4
  mixing_revolutions:
    clause: "9.2.1.2.a"
    label: {es: Revoluciones de mezclado, en: Revolutions of the mixer}
    applies: not hand_mixed
    require: revolutions >= 120
  remixing:
    clause: "9.2.1.2.b"
    label: {es: Remezclados, en: Times remixed}
    require: remixes <= 1
  mortar_age:
    clause: "9.2.1.2.c"
    label: {es: Edad del mortero al usarlo, en: Age of the mortar when used}
    require: mortar_age <= 2.5
examples:
  - given: {dry_mix_age: 24, mixing_time: 4, revolutions: 120, remixes: 1, mortar_age: 2.5}
    expect: {dry_mix_age: 1, mixing_time: 1, mixing_revolutions: 1, remixing: 1, mortar_age: 1}
  - given: {dry_mix_age: 30, mixing_time: 2, revolutions: 119, remixes: 2, mortar_age: 3}
    expect: {dry_mix_age: 1.25, mixing_time: 2, mixing_revolutions: fail, remixing: 2, mortar_age: 1.2}
  - {given: {hand_mixed: true}, expect: {mixing_revolutions: not_applicable}}
