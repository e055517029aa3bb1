"""Importing a PDF plan of 100,000 strokes, beside pypdfium2 reading their points and no more."""

import ctypes
import json
import random
import tempfile
from collections.abc import Iterator
from pathlib import Path

import pypdfium2
from pypdfium2 import raw

from benchmarks.measure import Ratio, best_times, require_same
from dictamen.api.geometry import import_drawing
from dictamen.api.intake import save_project

_BAY, _HALF = 4.0, 0.075
_BAYS = 20
_POINTS_IN_A_METRE = 72 / 0.0254 / 100


def _write_plan(path: Path, strokes: int) -> None:
    """A square of rooms at 1:100, with no layers. Its furniture is loose lines of a thinner pen."""
    document, draw = pypdfium2.PdfDocument.new(), random.Random(1).uniform
    side = (_BAYS * _BAY + 2) * _POINTS_IN_A_METRE
    page = document.new_page(side, side)

    def stroke(width: float, *ends: float) -> None:
        x1, y1, x2, y2 = ((value + 1) * _POINTS_IN_A_METRE for value in ends)
        path = raw.FPDFPageObj_CreateNewPath(x1, y1)
        raw.FPDFPath_LineTo(path, x2, y2)
        raw.FPDFPageObj_SetStrokeWidth(path, width)
        raw.FPDFPath_SetDrawMode(path, raw.FPDF_FILLMODE_NONE, True)
        raw.FPDFPage_InsertObject(page, path)

    def room(left: float, bottom: float, right: float, top: float) -> None:
        for x, y in ((left, top), (right, bottom)):
            stroke(1.4, left, bottom, x, y)
            stroke(1.4, x, y, right, top)

    room(-_HALF, -_HALF, _BAYS * _BAY + _HALF, _BAYS * _BAY + _HALF)
    for column in range(_BAYS):
        for row in range(_BAYS):
            x, y = column * _BAY, row * _BAY
            room(x + _HALF, y + _HALF, x + _BAY - _HALF, y + _BAY - _HALF)
            for _ in range(strokes // _BAYS**2 - 4):
                at = (x + draw(1, 3), y + draw(1, 3))
                stroke(0.3, *at, at[0] + draw(-0.5, 0.5), at[1] + draw(-0.5, 0.5))
    page.gen_content()
    document.save(path)


def _read_strokes(path: Path) -> list[tuple[float, float]]:
    document, points = pypdfium2.PdfDocument(path), []
    x, y = ctypes.c_float(), ctypes.c_float()
    for item in document[0].get_objects([raw.FPDF_PAGEOBJ_PATH]):
        for index in range(raw.FPDFPath_CountSegments(item)):
            raw.FPDFPathSegment_GetPoint(raw.FPDFPath_GetPathSegment(item, index), x, y)
            points.append((x.value, y.value))
    document.close()
    return points


def run(strokes: int = 100_000) -> Iterator[Ratio]:
    """From the PDF on disk to the project on disk, with the walls' pen guessed."""
    with tempfile.TemporaryDirectory() as folder:
        plan, out = Path(folder, "plan.pdf"), Path(folder, "out.json")
        _write_plan(plan, strokes)
        theirs, ours = best_times(
            lambda: _read_strokes(plan),
            lambda: save_project(import_drawing(plan, scale=100).project, out),
            rounds=3,
        )
        walls = json.loads(out.read_bytes())["walls"]
    lengths = [round(wall["x2"] - wall["x1"] + wall["y2"] - wall["y1"]) for wall in walls]
    require_same(lengths == [_BAYS * _BAY * 100] * 2 * (_BAYS + 1), "the walls")
    title = f"PDF import of {strokes:,} strokes, over pypdfium2"
    yield Ratio(title, ours / theirs, 3, f"{ours:.2f} s against {theirs:.2f} s")
