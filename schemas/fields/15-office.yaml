# What a project says of the office's usual values. The values themselves are in its own fields.
office:
  type: object
  label: {es: Oficina, en: Office}
  fields:
    usual_values:
      type: boolean
      label: {es: Toma sus valores usuales, en: Takes its usual values}
      help:
        es: El informe dice qué valores son los de la oficina y cuáles difieren, y el revisor los confirma.
        en: The report tells which values are the office's and which differ, and the reviewer confirms them.
    zone:
      type: text
      label: {es: Zona, en: Zone}
      help: {es: La zona de la oficina cuyo sismo y viento toma., en: The office's zone whose earthquake and wind it takes.}
