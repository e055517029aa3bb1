"""A file to a drawing. It is known by its content, not by its name."""

import re

from dictamen.base import limits
from dictamen.base.cache import collector_paused
from dictamen.base.text import tr
from dictamen.importers.drawing.model import Drawing

SUFFIXES = (".dxf", ".dwg")
_DWG = re.compile(rb"AC\d[\d.]\d\d")


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def drawing_in(content: bytes, file: str, page: int = 1, scale: float | None = None) -> Drawing:
    """The drawing in a DXF or DWG file, or on a page of a PDF. A scale of 1:50 is 50."""
    if is_pdf(content) or file.lower().endswith(".pdf"):
        from dictamen.importers.drawing.pdf import read_pdf

        with collector_paused():
            return read_pdf(content, file, page, scale)
    is_dwg = bool(_DWG.match(content))
    megabytes = limits.DWG_MB if is_dwg else limits.DXF_MB
    if len(content) > megabytes * limits.MEGABYTE:
        what = tr("The size of the file")
        raise limits.past_limit(what, f"{megabytes} MB", file)
    with collector_paused():
        if is_dwg:
            from dictamen.importers.drawing.dwg import read_dwg

            return read_dwg(content, file)
        from dictamen.importers.drawing.dxf import read_dxf

        return read_dxf(content, file)
