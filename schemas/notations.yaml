# Fields written in the notation of a drawing, and the numbers that rules read from them.
types:
  bars:
    help:
      es: Cantidad y número de varilla, como 4#3, 2#3+2#4, 4Ø3/8" o 4Ø6mm.
      en: Count and bar number, such as 4#3, 2#3+2#4, 4Ø3/8" or 4Ø6mm.
    fields:
      count: {type: integer, label: {es: Número de barras, en: Number of bars}}
      area: {type: area, label: {es: Área total, en: Total area}}
      diameter: {type: length, label: {es: Diámetro mayor, en: Largest diameter}}
      least_diameter: {type: length, label: {es: Diámetro menor, en: Smallest diameter}}
  stirrups:
    help:
      es: "Número de varilla y separación, como #2@20 o Ø6mm@15cm."
      en: "Bar number and spacing, such as #2@20 or Ø6mm@15cm."
    fields:
      area: {type: area, label: {es: Área de una rama, en: Area of one leg}}
      diameter: {type: length, label: {es: Diámetro, en: Diameter}}
      spacing: {type: length, plausible: [5 cm, 100 cm], label: {es: Separación, en: Spacing}}
  mix:
    help:
      es: Partes en volumen de cemento, cal y arena, como 1:2:7, o de cemento y arena, como 1:3.
      en: Parts by volume of cement, lime and sand, such as 1:2:7, or of cement and sand, such as 1:3.
    fields:
      cement: {type: number, label: {es: Partes de cemento, en: Parts of cement}}
      lime: {type: number, range: nonnegative, label: {es: Partes de cal, en: Parts of lime}}
      sand: {type: number, label: {es: Partes de arena, en: Parts of sand}}

# A bar's number is its diameter in eighths of an inch. Each area is that circle's to two decimals,
# except No. 2, which takes the lower figure in the commentary to NTCM 5.1.1.g.
bars:
  "2": {diameter: 6.35 mm, area: 0.31 cm2}
  "2.5": {diameter: 7.9 mm, area: 0.49 cm2}
  "3": {diameter: 9.5 mm, area: 0.71 cm2}
  "4": {diameter: 12.7 mm, area: 1.27 cm2}
  "5": {diameter: 15.9 mm, area: 1.98 cm2}
  "6": {diameter: 19.05 mm, area: 2.85 cm2}
  "7": {diameter: 22.2 mm, area: 3.88 cm2}
  "8": {diameter: 25.4 mm, area: 5.07 cm2}
  "10": {diameter: 31.75 mm, area: 7.92 cm2}
  "12": {diameter: 38.1 mm, area: 11.40 cm2}
