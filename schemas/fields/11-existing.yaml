rehabilitation:
  type: object
  label: {es: Rehabilitación, en: Rehabilitation}
  help:
    es: Se da cuando hay un proyecto de rehabilitación.
    en: Given where there is a rehabilitation project.
  fields:
    seismic_share:
      type: percent
      range: nonnegative
      label: {es: Sismo que se resiste durante la obra, en: Earthquake resisted during the works}
      help:
        es: Parte de las acciones de la norma de diseño por sismo, junto con las cargas verticales.
        en: The share of the seismic design norm's actions, together with the vertical loads.
walls:
  fields:
    damage:
      type: choice
      choices:
        none: {es: ninguno, en: none}
        insignificant: {es: insignificante, en: insignificant}
        light: {es: ligero, en: light}
        moderate: {es: moderado, en: moderate}
        severe: {es: severo, en: severe}
        very_severe: {es: muy grave, en: very severe}
      label: {es: Daño, en: Damage}
    remaining_capacity:
      type: number
      range: fraction
      label: {es: Capacidad remanente, en: Remaining capacity}
      help:
        es: Fracción de la resistencia del muro sano, según la evaluación.
        en: The fraction of the sound wall's strength, as assessed.
    repairs:
      type: list
      key: id
      label: {es: Reparaciones, en: Repairs}
      singular: {es: Reparación, en: Repair}
      fields:
        id: {type: text, label: {es: Clave, en: Id}}
        technique:
          type: choice
          choices:
            replacement: {es: reemplazo, en: replacement}
            injection: {es: inyección, en: injection}
            vacuum_injection: {es: inyección por vacío, en: vacuum injection}
            wedging: {es: rajueleo, en: wedging}
            metal: {es: piezas metálicas, en: metal inserts}
            mesh: {es: aplanado sobre malla, en: render on mesh}
            corrosion: {es: reparación de corrosión, en: corrosion repair}
          label: {es: Técnica, en: Technique}
        old_strength: {type: stress, label: {es: Resistencia del material original, en: Strength of the original material}}
        new_strength: {type: stress, label: {es: Resistencia del material nuevo, en: Strength of the new material}}
        stripped: {type: length, range: nonnegative, label: {es: Acabado retirado junto a la grieta, en: Finish removed beside the crack}}
        mortar_type:
          type: choice
          choices:
            I: {es: I, en: I}
            II: {es: II, en: II}
          label: {es: Tipo de mortero, en: Mortar type}
        section_loss: {type: percent, range: nonnegative, label: {es: Sección perdida de las barras, en: Section lost by the bars}}
        bars_added:
          type: boolean
          label: {es: Las barras se reemplazan o suplementan, en: The bars are replaced or supplemented}
