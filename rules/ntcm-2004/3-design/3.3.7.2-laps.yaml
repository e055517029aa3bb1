# yaml-language-server: $schema=../../../schemas/rule.schema.json
clause: "3.3.7.2"
element: wall
applies: system == "reinforced" and given(cell_laps)
inputs:
  cell_laps: detailing.cell_laps
  cell_lap: {field: detailing.cell_laps.length, symbol: "n_t,v"}
  f_yv: vertical_steel.fy
define:
  cell_lap_min:
    label: {es: "Traslape mínimo, en diámetros", en: "Least lap, in bar diameters"}
    symbol: n_t,min
    jump: Stronger steel takes ten more diameters.
    cases:
      - {when: f_yv > 4200 kgf/cm2, value: 60}
      - value: 50
check:
  cell_lap_length:
    label: {es: "Traslape de barras verticales, en diámetros", en: "Lap of vertical bars, in bar diameters"}
    require: cell_lap >= cell_lap_min
common: {system: reinforced}
examples:
  - {given: {cell_lap: 50, f_yv: 4200}, expect: {cell_lap_length: 1}}
  - {given: {cell_lap: 50, f_yv: 4220}, expect: {cell_lap_length: 1.2}}
