# yaml-language-server: $schema=../schemas/evidence.schema.json
title: {es: Agrietamiento diagonal de cuatro muros de concreto celular, en: Diagonal cracking of four walls of aerated concrete}
credit:
  es: "Ensayados por Ricalde Canto (2019), Comportamiento a cortante de muros confinados de CCA: modelos de histéresis."
  en: "Tested by Ricalde Canto (2019), Comportamiento a cortante de muros confinados de CCA: modelos de histéresis."
note: {es: La base del muro M-0.71 se deslizó., en: The base of wall M-0.71 slipped.}
topic: shear
units: mks
walls:
  - {name: M-0.71, measured: 17513, given: {unit: aac_block, H: 240, t: 15, L: 336, f_t: 4.65, P: 15970}}
  - {name: M-1.23, measured: 10339, given: {unit: aac_block, H: 240, t: 15, L: 195, f_t: 4.65, P: 9650}}
  - {name: M-1.94, measured: 5511, given: {unit: aac_block, H: 240, t: 15, L: 124, f_t: 4.65, P: 6430}}
  - {name: M-2.64, measured: 3532, given: {unit: aac_block, H: 240, t: 15, L: 91, f_t: 4.65, P: 4880}}
