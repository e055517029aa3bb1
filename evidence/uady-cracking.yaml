# yaml-language-server: $schema=../schemas/evidence.schema.json
title: {es: Agrietamiento diagonal de doce muros confinados, en: Diagonal cracking of twelve confined walls}
credit:
  es: Ensayados en la Facultad de Ingeniería de la UADY por Raygoza (2012), Sosa (2013) y Alcocer (2017). Tabla 4.14 de la tesis de Mérida.
  en: Tested at the Facultad de Ingeniería, UADY, by Raygoza (2012), Sosa (2013) and Alcocer (2017). Table 4.14 of the Mérida thesis.
note:
  es: >-
    La ecuación de Mérida se ajustó a estos mismos muros. En los de bloque, las alturas y los 2.55 kgf/cm² se dedujeron
    de las cargas calculadas de la tabla, así que no son evidencia independiente. Las NTCM no cubren el concreto
    celular: como en la tesis, su resistencia a tensión se usa en lugar de la diagonal.
  en: >-
    The Mérida equation was fitted to these same walls. For the block ones, the heights and the 2.55 kgf/cm² were worked
    back from the table's computed loads, so they are not independent evidence. The NTCM does not cover aerated
    concrete: as in the thesis, its tensile strength stands in for the diagonal one.
topic: shear
units: mks
walls:
  - {name: Raygoza E4, measured: 2762, given: {unit: hollow_concrete_block, L: 110, H: 290, t: 15, v_m: 2.65, P: 7770}}
  - {name: Raygoza E1, measured: 5627, given: {unit: hollow_concrete_block, L: 152, H: 290, t: 15, v_m: 2.65, P: 15295}}
  - {name: Raygoza E3, measured: 6850, given: {unit: hollow_concrete_block, L: 234, H: 290, t: 15, v_m: 2.65, P: 10200}}
  - {name: Raygoza E2, measured: 9613, given: {unit: hollow_concrete_block, L: 234, H: 290, t: 15, v_m: 2.65, P: 15295}}
  - {name: Sosa M3, measured: 3402, given: {unit: hollow_concrete_block, L: 146, H: 291, t: 12, v_m: 2.55, P: 6530}}
  - {name: Sosa M4, measured: 4093, given: {unit: hollow_concrete_block, L: 146, H: 291, t: 12, v_m: 2.55, P: 9790}}
  - {name: Sosa M1, measured: 6192, given: {unit: hollow_concrete_block, L: 228, H: 291, t: 12, v_m: 2.55, P: 10200}}
  - {name: Sosa M2, measured: 7090, given: {unit: hollow_concrete_block, L: 228, H: 291, t: 12, v_m: 2.55, P: 15300}}
  - {name: MC1, measured: 18868, given: {unit: aac_block, L: 336, H: 240, t: 15, v_m: 3.88, f_t: 3.88, P: 16733}}
  - {name: MC2, measured: 8356, given: {unit: aac_block, L: 185, H: 240, t: 15, v_m: 3.88, f_t: 3.88, P: 9352}}
  - {name: MC3, measured: 5073, given: {unit: aac_block, L: 124, H: 240, t: 15, v_m: 3.88, f_t: 3.88, P: 6231}}
  - {name: MC4, measured: 3173, given: {unit: aac_block, L: 91, H: 240, t: 15, v_m: 3.88, f_t: 3.88, P: 5105}}
