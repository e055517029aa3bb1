# What a project keeps of the drawing that it came from: its place, its grid, and what was guessed.
storeys:
  fields:
    drawing:
      type: object
      label: {es: Dibujo de origen, en: Source drawing}
      help:
        es: Solo sirve para que los hallazgos en DXF caigan sobre la planta.
        en: It only makes the findings in DXF fall on the plan.
      fields:
        units:
          type: choice
          label: {es: Unidades del dibujo, en: Units of the drawing}
          choices:
            m: {es: m, en: m}
            cm: {es: cm, en: cm}
            mm: {es: mm, en: mm}
            in: {es: in, en: in}
            ft: {es: ft, en: ft}
        x:
          type: length
          range: any
          label: {es: x del origen en el dibujo, en: x of the origin in the drawing}
        y:
          type: length
          range: any
          label: {es: y del origen en el dibujo, en: y of the origin in the drawing}

axes:
  type: list
  key: id
  label: {es: Ejes, en: Grid axes}
  singular: {es: Eje, en: Grid axis}
  help:
    es: Los del plano, comunes a todos los niveles. Solo sirven para decir dónde está cada muro.
    en: Those of the drawing, shared by all the storeys. They only tell where each wall is.
  fields:
    id: {type: text, required: true, label: {es: Letra o número, en: Letter or number}}
    x1: {type: length, range: any, required: true, label: {es: x inicial, en: First x}}
    y1: {type: length, range: any, required: true, label: {es: y inicial, en: First y}}
    x2: {type: length, range: any, required: true, label: {es: x final, en: Second x}}
    y2: {type: length, range: any, required: true, label: {es: y final, en: Second y}}

walls:
  fields:
    guess: &guess
      type: choice
      label: {es: Supuesto por Dictamen, en: Guessed by Dictamen}
      help:
        es: Dictamen lo dedujo de un plano o lo propuso. El proyecto no cumple hasta que se confirme.
        en: Dictamen inferred it from a drawing, or proposed it. The project cannot pass until it is confirmed.
      choices:
        pending: {es: por confirmar, en: to be confirmed}
        confirmed: {es: confirmado, en: confirmed}
    openings:
      fields:
        guess: *guess
slabs:
  fields:
    guess: *guess
beams:
  fields:
    guess: *guess
placed_ties:
  fields:
    guess: *guess

copy_of:
  type: text
  label: {es: Copia editada de, en: Edited copy of}
  help:
    es: La huella del proyecto del que se copió en el editor. Los informes avisan que no es el presentado.
    en: The hash of the project that it was copied from in the editor. Reports say that it is not the filed one.
