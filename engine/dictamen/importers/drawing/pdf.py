"""A page of a vector PDF as a drawing in metres. Its layers are those of CAD, or else its pens."""

import math
import re
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from pypdfium2 import raw

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem
from dictamen.base.pdfium import opened_pdf
from dictamen.base.text import tr
from dictamen.importers.drawing.arcs import curve_runs
from dictamen.importers.drawing.blocks import CURVE, SOLID, Pen
from dictamen.importers.drawing.flatten import LayerTable, Strokes, layers_of
from dictamen.importers.drawing.model import Drawing, Label, Sheet, stacked
from dictamen.importers.drawing.pdf_file import hidden_layers, require_whole
from dictamen.importers.drawing.pdf_paths import POINT, PagePaths
from dictamen.importers.drawing.pdf_scale import propose_scale
from dictamen.importers.drawing.pdf_words import page_labels

_SHOWN_AT = 100.0
"""The scale at which a page that tells none is shown, until a person states it."""
_SCALE = re.compile(r"(?:1\s*[:/]\s*)?(\d{1,4}(?:[.,]\d+)?)")
_SCALES = (1, 2000)
_PICTURE_SHARE = 0.4
_FEWEST_STROKES = 200
"""A page that is mostly a picture, with fewer strokes than this, is a scan with a stamp on it."""


@dataclass(frozen=True, slots=True)
class PdfPage:
    """`strokes` counts the page's paths, and a group of them as one."""

    number: int
    width_mm: float
    height_mm: float
    strokes: int
    is_scan: bool


def parse_scale(typed: str | float) -> float:
    """50 for `1:50`, `1/50` or `50`."""
    found = _SCALE.fullmatch(str(typed).strip())
    scale = float(found[1].replace(",", ".")) if found else math.nan
    if not _SCALES[0] <= scale <= _SCALES[1]:
        cause = tr("'{s}' is not the scale of a plan.").format(s=typed)
        raise InputError(Problem(cause, tr("State it, as in 1:50.")))
    return scale


def pdf_pages(content: bytes, file: str) -> list[PdfPage]:
    """What each page holds, without reading its lines."""
    require_whole(content, file)
    with opened_pdf(content, file) as document:
        _require_few_pages(document, file)
        pages = []
        for index in range(len(document)):
            with closing(document[index]) as page:
                count, handle = raw.FPDFPage_CountObjects(page), page.raw
                kinds = (
                    raw.FPDFPageObj_GetType(raw.FPDFPage_GetObject(handle, n)) for n in range(count)
                )
                strokes = sum(
                    kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_FORM) for kind in kinds
                )
                is_scan = strokes < _FEWEST_STROKES and _is_scan(page, PagePaths(page, file))
                width, height = (round(side * POINT * 1000) for side in page.get_size())
                pages.append(PdfPage(index + 1, width, height, strokes, is_scan))
    return pages


def read_pdf(content: bytes, file: str, number: int, scale: float | None) -> Drawing:
    """With no scale it is drawn at the proposed one, to be shown, and cannot be imported."""
    require_whole(content, file)
    with opened_pdf(content, file) as document:
        _require_few_pages(document, file)
        if not 1 <= number <= (pages := len(document)):
            cause = tr("Its pages go from 1 to {n}.")
            raise InputError(Problem(cause.format(n=pages), file=file))
        with closing(document[number - 1]) as page:
            paths = PagePaths(page, file)
            is_scan, labels = _is_scan(page, paths), page_labels(page, paths.to_paper)
        hidden = hidden_layers(document) if paths.has_layers else set()
    layers = {} if is_scan else layers_of(_with_curves(paths.strokes), LayerTable(hidden))
    on_paper = Drawing(file, layers, None, labels=labels)
    proposed, evidence, is_rough = propose_scale(on_paper)
    sheet = Sheet(number, pages, is_scan, proposed, evidence, scale, is_rough)
    return _enlarged(on_paper, scale or proposed or _SHOWN_AT, sheet)


def _require_few_pages(document: Any, file: str) -> None:
    if len(document) > limits.PDF_PAGES:
        remedy = tr("Save the plans' pages alone as a new PDF.")
        what = tr("The number of pages")
        raise limits.past_limit(what, str(limits.PDF_PAGES), file, remedy=remedy)


def _is_scan(page: Any, paths: PagePaths) -> bool:
    width, height = page.get_size()
    strokes = sum(map(len, paths.strokes.values()))
    share = paths.picture_area / (width * height * POINT**2)
    return bool((share >= _PICTURE_SHARE and strokes < _FEWEST_STROKES) or (share and not strokes))


def _with_curves(strokes: Strokes) -> Strokes:
    """Plotters write many arcs as short lines, which are moved to the curves."""
    sorted_out = dict(strokes)
    for pen, lines in strokes.items():
        if pen.kind == SOLID:
            first, last = curve_runs(lines)
            steps = np.zeros(len(lines) + 1, int)
            np.add.at(steps, first, 1)
            np.add.at(steps, last + 1, -1)
            is_chord, curves = steps.cumsum()[:-1] > 0, Pen(pen.layer, CURVE)
            sorted_out[pen] = lines[~is_chord]
            sorted_out[curves] = stacked((sorted_out.get(curves, lines[:0]), lines[is_chord]))
    return sorted_out


def _enlarged(drawing: Drawing, scale: float, sheet: Sheet) -> Drawing:
    layers = {
        name: replace(
            it, lines=it.lines * scale, curves=it.curves * scale, dashed=it.dashed * scale
        )
        for name, it in drawing.layers.items()
    }
    labels = [Label(label.text, label.x * scale, label.y * scale) for label in drawing.labels]
    return replace(drawing, layers=layers, labels=labels, sheet=sheet)
