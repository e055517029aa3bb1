"""The words of a PDF with their places, and its pages as pictures."""

import ctypes
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from typing import Any

import numpy as np
import pypdfium2 as pdfium
from numpy.typing import NDArray
from pypdfium2 import raw

from dictamen.base import limits
from dictamen.base.pdfium import opened_pdf
from dictamen.base.png import encode_png
from dictamen.base.text import tr
from dictamen.texts.markup import SYMBOL_FONT
from dictamen.texts.model import Box, Fragment, Regions, drawn_rows

MOST_PAGES = 3000
_PICTURE_SIDE = 1500
_CROP_SCALE = 2
_HIGHLIGHT = np.array([1.0, 0.96, 0.72])
# PDFium gives the hyphen that ends a line as U+0002, with no space after it.
_WORD = re.compile(r"[^\s\x00\x02\ufffe]+[\x02\ufffe]?|[\x02\ufffe]")
_BOLD = re.compile(rb"bold|black|heavy|cmbx", re.IGNORECASE)
_SIGNS = str.maketrans("\x02\ufffe", "--") | SYMBOL_FONT


def read_pdf(content: bytes, file: str) -> tuple[list[list[Fragment]], list[int]]:
    """Each page's fragments as they were drawn, and the numbers of the pages that are scans."""
    pages, scanned = [], []
    with opened_pdf(content, file) as document:
        if len(document) > MOST_PAGES:
            what = tr("The number of pages")
            raise limits.past_limit(what, f"{MOST_PAGES:,}", file)
        for index in range(len(document)):
            with closing(document[index]) as page:
                pages.append(list(_fragments(page)))
                if sum(len(part.text) for part in pages[-1]) < 200 and _is_picture(page):
                    scanned.append(index + 1)
    return pages, scanned


def _is_picture(page: Any) -> bool:
    """Whether a single image covers most of the page."""
    sides = [ctypes.c_float() for _ in range(4)]
    for image in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]):
        raw.FPDFPageObj_GetBounds(image.raw, *sides)
        left, bottom, right, top = (side.value for side in sides)
        if (right - left) * (top - bottom) > 0.6 * math.prod(page.get_size()):
            return True
    return False


def _fragments(page: Any) -> Iterator[Fragment]:
    current: Fragment | None = None
    # A sign from another font may be drawn after the rest of its line.
    for word in (word for row in drawn_rows(_words(page)) for word in sorted(row, key=_left)):
        if current and word.is_level_with(current):
            gap = word.left - current.right
            if -word.height < gap < 0.75 * max(word.height, current.height):
                text, bold = f"{current.text} {word.text}", current.bold and word.bold
                current = replace(current, text=text, right=word.right, bold=bold)
                continue
        if current:
            yield current
        current = word
    if current:
        yield current


def _left(word: Fragment) -> float:
    return word.left


def _words(page: Any) -> Iterator[Fragment]:
    frame, turns = page.get_cropbox(), page.get_rotation() // 90
    rectangle, font = raw.FS_RECTF(), ctypes.create_string_buffer(256)
    with closing(page.get_textpage()) as layer:

        def box(index: int) -> Box:
            raw.FPDFText_GetLooseCharBox(layer.raw, index, rectangle)
            sides = rectangle.left, rectangle.bottom, rectangle.right, rectangle.top
            return upright(sides, frame, turns)

        codes = (raw.FPDFText_GetUnicode(layer.raw, index) for index in range(layer.count_chars()))
        for word in _WORD.finditer("".join(chr(min(code, 0x10FFFF)) for code in codes)):
            first = word.start()
            if 29 < math.degrees(raw.FPDFText_GetCharAngle(layer.raw, first)) % 90 < 61:
                continue  # A watermark across the page.
            (left, top, right, bottom), last = box(first), box(word.end() - 1)
            raw.FPDFText_GetFontInfo(layer.raw, first, font, len(font), None)
            text = word[0].translate(_SIGNS).encode("utf-16", "surrogatepass")
            yield Fragment(
                text.decode("utf-16", "replace"),
                left,
                top,
                max(right, last[2]),
                bottom,
                bool(_BOLD.search(font.value)),
            )


def upright(sides: Box, frame: Box, turns: int) -> Box:
    """A PDF's left, bottom, right and top as a reader sees them, from the top left corner."""
    width, height = frame[2] - frame[0], frame[3] - frame[1]
    left, right = sides[0] - frame[0], sides[2] - frame[0]
    top, bottom = frame[3] - sides[3], frame[3] - sides[1]
    for _ in range(turns):
        left, top, right, bottom = height - bottom, left, height - top, right
        width, height = height, width
    return left, top, right, bottom


def region_pixels(page: Any, region: Box, scale: float) -> NDArray[np.uint8]:
    """A part of an open page in RGB, drawn from its own corner wherever on the page that lies."""
    left, top, right, bottom = region
    width, height = (max(1, round(side * scale)) for side in (right - left, bottom - top))
    bitmap = pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGR)
    with closing(bitmap):
        raw.FPDFBitmap_FillRect(bitmap.raw, 0, 0, width, height, 0xFFFFFFFF)
        matrix = raw.FS_MATRIX(scale, 0, 0, scale, -left * scale, -top * scale)
        clip = raw.FS_RECTF(0, 0, width, height)
        raw.FPDF_RenderPageBitmapWithMatrix(bitmap.raw, page.raw, matrix, clip, 0)
        return np.array(bitmap.to_numpy()[:, :, ::-1])


def region_pictures(content: bytes, file: str, regions: Regions, marked: Regions) -> list[bytes]:
    """Parts of pages, each cropped as a PNG, with some places highlighted."""
    pictures = []
    with opened_pdf(content, file) as document:
        for number, region in regions:
            with closing(document[number - 1]) as page:
                longest = max(region[2] - region[0], region[3] - region[1], 1)
                scale = min(_CROP_SCALE, _PICTURE_SIDE / longest)
                pixels = region_pixels(page, region, scale)
            x, y = region[:2]
            boxes = (box for on, box in marked if on == number)
            within = ((b[0] - x, b[1] - y, b[2] - x, b[3] - y) for b in boxes)
            pictures.append(_highlighted(pixels, within, scale))
    return pictures


def page_picture(content: bytes, file: str, number: int, marked: Iterable[Box]) -> bytes:
    """A page as a PNG, with some of its boxes highlighted."""
    with opened_pdf(content, file) as document, closing(document[number - 1]) as page:
        scale = _PICTURE_SIDE / max(page.get_size())
        with closing(page.render(scale=scale, rev_byteorder=True)) as bitmap:
            pixels = np.array(bitmap.to_numpy()[:, :, :3])
    return _highlighted(pixels, marked, scale)


def _highlighted(pixels: NDArray[np.uint8], marked: Iterable[Box], scale: float) -> bytes:
    covered = np.zeros(pixels.shape[:2], bool)
    for box in (box for box in marked if min(box[2:]) > 0):
        left, top, right, bottom = (max(0, round(side * scale)) for side in box)
        covered[max(0, top - 4) : bottom + 4, max(0, left - 6) : right + 6] = True
    pixels[covered] = pixels[covered] * _HIGHLIGHT
    return encode_png(pixels)
