"""What is drawn on a page of a PDF: each glyph, line and picture, with its place in points."""

import ctypes
import math
import unicodedata
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pypdfium2 import PdfMatrix, raw

from dictamen.texts.markup import SYMBOL_FONT
from dictamen.texts.model import Box
from dictamen.texts.pdf import upright

Floats = NDArray[np.float64]

_THIN = 2.6
"""The thickest line that is a rule, in points."""
_MOST_SEGMENTS = 400
_DEEPEST_FORM = 12


@dataclass(frozen=True, slots=True)
class Glyphs:
    """The characters of a page in the order drawn. Each array has an entry for each."""

    text: str
    left: Floats
    top: Floats
    right: Floats
    bottom: Floats
    baseline: Floats
    size: Floats

    @property
    def centre(self) -> Floats:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> Floats:
        return (self.top + self.bottom) / 2

    def within(self, box: Box) -> NDArray[np.intp]:
        """The glyphs whose centres lie in a box."""
        left, top, right, bottom = box
        x, y = self.centre, self.middle
        return np.flatnonzero((left <= x) & (x <= right) & (top <= y) & (y <= bottom))

    def spelled(self, indices: NDArray[np.intp]) -> str:
        """Some glyphs from left to right."""
        return "".join(self.text[index] for index in sorted(indices, key=self.left.__getitem__))


@dataclass(frozen=True, slots=True)
class PageInk:
    glyphs: Glyphs
    rules: list[Box]
    """Level and upright lines."""
    fills: list[Box]
    """Rectangles of a colour other than white."""
    shapes: list[Box]
    """Pictures, curves, slanted lines, and glyphs that have no character."""


def read_ink(page: Any) -> PageInk:
    """All the ink of an open page, from its top left corner."""
    frame, turns = page.get_cropbox(), page.get_rotation() // 90
    glyphs, unnamed = _glyphs(page, frame, turns)
    ink = PageInk(glyphs, [], [], unnamed)
    count = raw.FPDFPage_CountObjects(page.raw)
    objects = (raw.FPDFPage_GetObject(page.raw, index) for index in range(count))
    for kind, sides in _graphics(objects, PdfMatrix(), 0):
        getattr(ink, kind).append(upright(sides, frame, turns))
    return ink


def _glyphs(page: Any, frame: Box, turns: int) -> tuple[Glyphs, list[Box]]:
    left, right, bottom, top, x, y = (ctypes.c_double() for _ in range(6))
    matrix = raw.FS_MATRIX()
    characters, rows, unnamed = [], [], []
    with closing(page.get_textpage()) as layer:
        text, index, count = layer.raw, -1, layer.count_chars()
        while (index := index + 1) < count:
            at, code = index, raw.FPDFText_GetUnicode(text, index)
            if 0xD800 <= code < 0xDC00:  # The first half of a mathematical letter.
                index += 1
                code = (
                    0x10000 + (code - 0xD800 << 10) + (raw.FPDFText_GetUnicode(text, index) & 1023)
                )
            character = chr(SYMBOL_FONT.get(code, min(code, 0x10FFFF)))
            if character.isspace() or character in "\x02\ufffe":
                continue
            raw.FPDFText_GetMatrix(text, at, matrix)
            if 29 < math.degrees(math.atan2(matrix.b, matrix.a)) % 90 < 61:
                continue  # A watermark across the page.
            raw.FPDFText_GetCharBox(text, at, left, right, bottom, top)
            raw.FPDFText_GetCharOrigin(text, at, x, y)
            box = upright((left.value, bottom.value, right.value, top.value), frame, turns)
            if code < 32 or code == 0xFFFD or raw.FPDFText_HasUnicodeMapError(text, at) == 1:
                unnamed.append(box)
            origin = upright((x.value, y.value, x.value, y.value), frame, turns)
            size = raw.FPDFText_GetFontSize(text, at) * math.hypot(matrix.c, matrix.d)
            baseline = origin[1]
            if character.isdigit() and _is_cut_as_a_script(box, baseline, size):
                character = unicodedata.normalize("NFKC", character)[0]
                baseline, size = box[3], 0.7 * size
            characters.append(character)
            rows.append((*box, baseline, max(size, 1)))
    columns = np.nan_to_num(np.array(rows, float).reshape(-1, 6).T)
    return Glyphs("".join(characters), *columns), unnamed


def _is_cut_as_a_script(digit: Box, baseline: float, size: float) -> bool:
    """A typeface may have its own raised and lowered digits, which are set on the common line."""
    _, top, _, bottom = digit
    is_raised = baseline - bottom > 0.15 * size
    is_lowered = bottom - baseline > 0.05 * size and baseline - top < 0.36 * size
    return is_raised or is_lowered


def _graphics(objects: Iterator[Any], to_page: Any, depth: int) -> Iterator[tuple[str, Box]]:
    """Each piece of ink that is no text, with the list of `PageInk` that it belongs in."""
    sides = [ctypes.c_float() for _ in range(4)]
    for drawn in objects:
        kind = raw.FPDFPageObj_GetType(drawn)
        if kind == raw.FPDF_PAGEOBJ_TEXT or not raw.FPDFPageObj_GetBounds(drawn, *sides):
            continue
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
            count = raw.FPDFFormObj_CountObjects(drawn)
            inner = (raw.FPDFFormObj_GetObject(drawn, index) for index in range(count))
            yield from _graphics(inner, _matrix(drawn).multiply(to_page), depth + 1)
            continue
        box: Box = to_page.on_rect(*(side.value for side in sides))
        if not all(map(math.isfinite, box)):
            continue
        if kind == raw.FPDF_PAGEOBJ_PATH:
            yield from _path(drawn, box, to_page)
        else:
            yield ("rules" if _is_thin(box) else "shapes"), box


def _matrix(drawn: Any) -> Any:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(drawn, matrix)
    return PdfMatrix.from_raw(matrix)


def _is_thin(box: Box) -> bool:
    return min(box[2] - box[0], box[3] - box[1]) <= _THIN


def _path(drawn: Any, box: Box, to_page: Any) -> Iterator[tuple[str, Box]]:
    filled, stroked = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(drawn, filled, stroked)
    if not stroked.value and (not filled.value or _is_white(drawn)):
        return
    if _is_thin(box):
        yield "rules", box
    elif (edges := _square_edges(drawn, _matrix(drawn).multiply(to_page))) is None:
        yield "shapes", box
    else:
        if filled.value and len(edges) <= 4 and not _is_white(drawn):
            yield "fills", box
        if stroked.value or len(edges) > 4:
            yield from (("rules", edge) for edge in edges)


def _is_white(drawn: Any) -> bool:
    red, green, blue, alpha = (ctypes.c_uint() for _ in range(4))
    is_known = raw.FPDFPageObj_GetFillColor(drawn, red, green, blue, alpha)
    return bool(is_known) and min(red.value, green.value, blue.value) > 250


def _square_edges(drawn: Any, to_page: Any) -> list[Box] | None:
    """The edges of a path, if each of them is level or upright."""
    count = raw.FPDFPath_CountSegments(drawn)
    if count > _MOST_SEGMENTS:
        return None
    x, y = ctypes.c_float(), ctypes.c_float()
    runs: list[list[tuple[float, float]]] = []
    for index in range(count):
        segment = raw.FPDFPath_GetPathSegment(drawn, index)
        step = raw.FPDFPathSegment_GetType(segment)
        if step == raw.FPDF_SEGMENT_BEZIERTO:
            return None
        if step == raw.FPDF_SEGMENT_MOVETO or not runs:
            runs.append([])
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        runs[-1].append(to_page.on_point(x.value, y.value))
        if raw.FPDFPathSegment_GetClose(segment):
            runs[-1].append(runs[-1][0])
    edges = [
        (min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2))
        for run in runs
        for (x1, y1), (x2, y2) in pairwise(run)
        if (x1, y1) != (x2, y2)
    ]
    is_square = all(min(edge[2] - edge[0], edge[3] - edge[1]) < 0.3 for edge in edges)
    return edges if is_square else None


def touching(boxes: list[Box], reach: float, size: tuple[float, float]) -> list[list[Box]]:
    """The boxes in groups, where each lies within about `reach` of another of its group."""
    from scipy import ndimage

    if not boxes:
        return []
    step = max(1.0, max(size) / 1200)
    limits = np.array([*size, *size]) // step
    grown = np.array(boxes) + np.array([-reach, -reach, reach, reach]) / 2
    cells = np.clip(grown // step, 0, limits).astype(int).tolist()
    covered = np.zeros((int(limits[1]) + 1, int(limits[0]) + 1), bool)
    for left, top, right, bottom in cells:
        covered[top : bottom + 1, left : right + 1] = True
    labels, _ = ndimage.label(covered)
    groups: dict[int, list[Box]] = {}
    for box, (left, top, _, _) in zip(boxes, cells, strict=True):
        groups.setdefault(labels[top, left], []).append(box)
    return list(groups.values())


def around(boxes: list[Box], margin: float = 0) -> Box:
    """The least box that holds some boxes, and a margin."""
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return min(lefts) - margin, min(tops) - margin, max(rights) + margin, max(bottoms) + margin
