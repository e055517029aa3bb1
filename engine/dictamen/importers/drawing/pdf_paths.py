"""The paths of a PDF's page as strokes, in metres of paper from its lower left corner."""

import ctypes
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from pypdfium2 import raw

from dictamen.base import limits
from dictamen.base.text import tr
from dictamen.importers.drawing.blocks import CURVE, DASHED, SOLID, Pen
from dictamen.importers.drawing.flatten import Strokes, too_many_lines, usable
from dictamen.importers.drawing.model import Lines, clipped, stacked
from dictamen.importers.drawing.pdf_file import pdf_text

POINT = 0.0254 / 72
"""Metres in a PDF's unit."""

Matrix = tuple[float, float, float, float, float, float]
Point = tuple[float, float]

_WHITE = 250
_BEZIER_STEPS = [
    ((1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t**2, t**3) for t in (0.25, 0.5, 0.75, 1)
]
_NAME_BYTES = 1024


class _Setting(NamedTuple):
    """What a group of objects takes from the forms around it."""

    matrix: Matrix
    layer: str
    clip: Any
    """A Shapely polygon on the paper."""


def _then(first: Matrix, second: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    p, q, r, s, t, u = second
    return (
        *(a * p + b * r, a * q + b * s),
        *(c * p + d * r, c * q + d * s),
        *(e * p + f * r + t, e * q + f * s + u),
    )


class PagePaths:
    """Reads a page at once. `strokes` are by CAD layer, or by pen where a path has no layer."""

    def __init__(self, page: Any, file: str) -> None:
        self.file, self.picture_area, self.has_layers = file, 0.0, False
        self._objects = self._segments = 0
        self._drawn: dict[tuple[Pen, int], list[float]] = defaultdict(list)
        self._clips: dict[int, Any] = {}
        self._known_clips: dict[tuple[Any, ...], Any] = {}
        self._x, self._y, self._width = ctypes.c_float(), ctypes.c_float(), ctypes.c_float()
        self._colour = [ctypes.c_uint() for _ in range(4)]
        self._fill, self._stroke, self._size = ctypes.c_int(), ctypes.c_int(), ctypes.c_ulong()
        self._matrix, self._name = raw.FS_MATRIX(), (ctypes.c_ubyte * _NAME_BYTES)()
        self.to_paper = _upright(page)
        paper = shapely.box(0, 0, *(side * POINT for side in page.get_size()))
        count, handle = raw.FPDFPage_CountObjects(page), page.raw
        self._count(count)
        objects = (raw.FPDFPage_GetObject(handle, index) for index in range(count))
        self._read(objects, _Setting(self.to_paper, "", paper))
        parts: dict[Pen, list[Lines]] = defaultdict(list)
        with np.errstate(all="ignore"):
            for (pen, clip), flat in self._drawn.items():
                if not self._clips[clip].is_empty:
                    lines = usable(np.reshape(flat, (-1, 4)))
                    parts[pen].append(clipped(lines, self._clips[clip]))
        self.strokes: Strokes = {pen: stacked(listed) for pen, listed in parts.items()}

    def _count(self, objects: int) -> None:
        self._objects += objects
        if self._objects > limits.PDF_OBJECTS:
            what = tr("The number of objects on the page")
            remedy = tr("Plot the plan again without its hatches and furniture.")
            raise limits.past_limit(what, f"{limits.PDF_OBJECTS:,}", self.file, remedy=remedy)

    def _read(self, objects: Iterator[Any], around: _Setting) -> None:
        for item in objects:
            kind = raw.FPDFPageObj_GetType(item)
            if kind == raw.FPDF_PAGEOBJ_TEXT or not raw.FPDFPageObj_GetMatrix(item, self._matrix):
                continue
            own = self._matrix
            matrix = _then((own.a, own.b, own.c, own.d, own.e, own.f), around.matrix)
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                self.picture_area += abs(matrix[0] * matrix[3] - matrix[1] * matrix[2])
                continue
            layer, clip = self._layer(item) or around.layer, self._clip(item, around)
            if kind == raw.FPDF_PAGEOBJ_PATH:
                self._path(item, matrix, layer, clip)
            elif kind == raw.FPDF_PAGEOBJ_FORM:
                count = raw.FPDFFormObj_CountObjects(item)
                self._count(count)
                inner = (raw.FPDFFormObj_GetObject(item, index) for index in range(count))
                self._read(inner, _Setting(matrix, layer, clip))

    def _layer(self, item: Any) -> str:
        """The name of the innermost optional content that marks an object."""
        for index in reversed(range(raw.FPDFPageObj_CountMarks(item))):
            mark = raw.FPDFPageObj_GetMark(item, index)
            if raw.FPDFPageObjMark_GetParamBlobValue(
                mark, b"Name", self._name, _NAME_BYTES, self._size
            ):
                self.has_layers = True
                return pdf_text(ctypes.string_at(self._name, min(self._size.value, _NAME_BYTES)))
        return ""

    def _clip(self, item: Any, around: _Setting) -> Any:
        """The part of the paper on which an object shows, as a viewport leaves it."""
        path = raw.FPDFPageObj_GetClipPath(item)
        if (count := raw.FPDFClipPath_CountPaths(path)) < 1:
            return around.clip
        # Objects under one clip share its points, so their addresses tell it.
        firsts = (raw.FPDFClipPath_GetPathSegment(path, index, 0) for index in range(count))
        addresses = (ctypes.cast(first, ctypes.c_void_p).value for first in firsts)
        key = (id(around.clip), around.matrix, *addresses)
        if key not in self._known_clips:
            shown = around.clip
            for index in range(count):
                segments = range(raw.FPDFClipPath_CountPathSegments(path, index))
                steps = (raw.FPDFClipPath_GetPathSegment(path, index, step) for step in segments)
                shown = shown.intersection(self._region(steps, around.matrix))
            self._known_clips[key] = shown
        return self._known_clips[key]

    def _region(self, segments: Iterator[Any], matrix: Matrix) -> Any:
        rings: list[list[Point]] = [[]]
        for kind, point in self._points(segments, matrix):
            if kind == raw.FPDF_SEGMENT_MOVETO:
                rings.append([])
            rings[-1].append(point)
        shapes = (shapely.Polygon(ring).buffer(0) for ring in rings if len(ring) > 3)
        return shapely.union_all(list(shapes))

    def _points(self, segments: Iterator[Any], matrix: Matrix) -> Iterator[tuple[int, Point]]:
        a, b, c, d, e, f = matrix
        for segment in segments:
            raw.FPDFPathSegment_GetPoint(segment, self._x, self._y)
            x, y = self._x.value, self._y.value
            yield raw.FPDFPathSegment_GetType(segment), (a * x + c * y + e, b * x + d * y + f)

    def _pen(self, item: Any, matrix: Matrix, layer: str) -> Pen | None:
        """None for what leaves no ink, such as the white of a mask."""
        raw.FPDFPath_GetDrawMode(item, self._fill, self._stroke)
        is_stroked = bool(self._stroke.value)
        colour_of = raw.FPDFPageObj_GetStrokeColor if is_stroked else raw.FPDFPageObj_GetFillColor
        if not (is_stroked or self._fill.value) or not colour_of(item, *self._colour):
            return None
        red, green, blue, opacity = (part.value for part in self._colour)
        if min(red, green, blue) >= _WHITE or not opacity:
            return None
        kind = DASHED if is_stroked and raw.FPDFPageObj_GetDashCount(item) > 0 else SOLID
        if layer:
            return Pen(layer, kind)
        colour = f"#{red:02x}{green:02x}{blue:02x}"
        if not is_stroked:
            return Pen(f"■ {colour}", kind)
        raw.FPDFPageObj_GetStrokeWidth(item, self._width)
        millimetres = self._width.value * math.hypot(matrix[0], matrix[1]) * 1000
        return Pen(f"{millimetres:.2f} mm {colour}", kind)

    def _path(self, item: Any, matrix: Matrix, layer: str, clip: Any) -> None:
        if (pen := self._pen(item, matrix, layer)) is None:
            return
        count = raw.FPDFPath_CountSegments(item)
        self._segments += count
        if self._segments > limits.DRAWING_LINES:
            raise too_many_lines(self.file)
        self._clips[id(clip)] = clip
        lines, at = self._drawn[pen, id(clip)], (0.0, 0.0)
        controls: list[Point] = []
        segments = (raw.FPDFPath_GetPathSegment(item, index) for index in range(count))
        for kind, point in self._points(segments, matrix):
            if kind == raw.FPDF_SEGMENT_LINETO:
                lines += (*at, *point)
            elif kind == raw.FPDF_SEGMENT_BEZIERTO:
                controls.append(point)
                if len(controls) < 3:
                    continue
                self._drawn[Pen(pen.layer, CURVE), id(clip)] += _chords([at, *controls])
                controls = []
            at = point


def _chords(controls: list[Point]) -> list[float]:
    """The ends of four chords along a Bézier curve."""
    (x0, y0), (x1, y1), (x2, y2), (x3, y3) = controls
    points = [(x0, y0)] + [
        (a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3)
        for a, b, c, d in _BEZIER_STEPS
    ]
    return [value for start, end in pairwise(points) for value in (*start, *end)]


def _upright(page: Any) -> Matrix:
    """From the page's own coordinates to metres on the sheet as a viewer turns it."""
    left, bottom, right, top = page.get_bbox()
    turns: dict[int, Matrix] = {
        0: (1, 0, 0, 1, -left, -bottom),
        90: (0, -1, 1, 0, -bottom, right),
        180: (-1, 0, 0, -1, right, top),
        270: (0, 1, -1, 0, top, -left),
    }
    return _then(turns[page.get_rotation()], (POINT, 0, 0, POINT, 0, 0))
