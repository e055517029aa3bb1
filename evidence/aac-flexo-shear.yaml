# yaml-language-server: $schema=../schemas/evidence.schema.json
title: {es: Agrietamiento por flexo-cortante de tres muros de concreto celular, en: Flexo-shear cracking of three walls of aerated concrete}
credit:
  es: "Ensayados por Ricalde Canto (2019), Comportamiento a cortante de muros confinados de CCA: modelos de histéresis."
  en: "Tested by Ricalde Canto (2019), Comportamiento a cortante de muros confinados de CCA: modelos de histéresis."
topic: flexo_shear
units: mks
walls:
  - name: M-1.23
    measured: 10461
    given: {unit: aac_block, H: 240, t: 15, L: 195, P: 9650, b_c: 15, h_c: 15, f_c: 158.34, f_r: 27.52, E_m: 20993}
  - name: M-1.94
    measured: 4633
    given: {unit: aac_block, H: 240, t: 15, L: 124, P: 6430, b_c: 15, h_c: 15, f_c: 165.17, f_r: 27.52, E_m: 20993}
  - name: M-2.64
    measured: 3623
    given: {unit: aac_block, H: 240, t: 15, L: 91, P: 4880, b_c: 15, h_c: 15, f_c: 161.48, f_r: 27.52, E_m: 20993}
