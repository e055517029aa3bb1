"""The texts of a PDF's page, each at its middle on the paper."""

import math
from contextlib import closing
from typing import Any

from pypdfium2 import raw

from dictamen.importers.drawing.model import Label
from dictamen.importers.drawing.pdf_paths import Matrix

_MOST_CHARACTERS = 100_000
_NEXT_LETTER, _SPACE = 1.3, 0.7
"""How far the next letter may be, in the letters' sizes, and how much further for each space."""


def page_labels(page: Any, to_paper: Matrix) -> list[Label]:
    """Letters that follow on make one label. Those of CAD's stroke fonts are lines, and no text."""
    runs: list[list[tuple[str, float, float]]] = []
    with closing(page.get_textpage()) as text:
        spaces, box = 0, raw.FS_RECTF()
        for index in range(min(text.count_chars(), _MOST_CHARACTERS)):
            code = raw.FPDFText_GetUnicode(text, index)
            if code > 0xD7FF or not chr(code).strip() or not chr(code).isprintable():
                spaces += 1
                continue
            raw.FPDFText_GetLooseCharBox(text, index, box)
            x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2
            size = max(abs(box.right - box.left), abs(box.top - box.bottom))
            reach = size * (_NEXT_LETTER + _SPACE * spaces) * 0.75
            if not runs or math.dist((x, y), runs[-1][-1][1:]) > reach:
                runs.append([])
            runs[-1].append((" " * bool(spaces) + chr(code), x, y))
            spaces = 0
    a, b, c, d, e, f = to_paper
    labels = []
    for run in runs:
        x, y = (run[0][1] + run[-1][1]) / 2, (run[0][2] + run[-1][2]) / 2
        words = "".join(letter for letter, _, _ in run).strip()
        labels.append(Label(words, a * x + c * y + e, b * x + d * y + f))
    return labels
