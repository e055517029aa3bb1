"""A DXF file, in text or binary form, through ezdxf."""

import io
import logging
import math
import re
from collections.abc import Hashable, Iterable
from functools import cache
from typing import Any

import shapely
from ezdxf import recover
from ezdxf.document import Drawing as Document
from ezdxf.filemanagement import dxf_stream_info
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.xclip import XClip

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import decode
from dictamen.base.text import tr
from dictamen.importers.drawing.blocks import Block, Insert, Pen, TooManyCopies, stroke_kind
from dictamen.importers.drawing.flatten import LayerTable, Source, flatten, too_many_copies
from dictamen.importers.drawing.model import UNIT_CODES, Drawing

_BINARY = b"AutoCAD Binary DXF"
_UNICODE_MARKS = (b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff")
_BEGINNING = re.compile(r"\s*(0|999)[ \t]*[\r\n]")
_HEADER_BYTES = 200_000
_SPLINE_FRAME = 16
_DASH_LENGTH = 49
_MENDED = tr(
    "The file has faults, and was mended as it was read. Look for anything that is missing"
)

# Without a handler, what ezdxf mends as it reads would be printed among the command's output.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def read_dxf(content: bytes, file: str) -> Drawing:
    try:
        document, mended = _document(content, file)
        drawing = _drawing(document, file)
    except InputError:
        raise
    except TooManyCopies:
        raise too_many_copies(file) from None
    except Exception as error:  # ezdxf has no one kind of error for a damaged file.
        line = re.search(r"line:? (\d+)", str(error))
        raise _damaged(file, int(line[1]) if line else None) from None
    if mended:
        drawing.warnings[_MENDED] = []
    return drawing


def _damaged(file: str, line: int | None = None) -> InputError:
    cause = tr(
        "This is not a whole DXF drawing: it is damaged, cut short, or another kind of file."
    )
    remedy = tr("Open it in a CAD program and save it again as DXF.")
    return InputError(Problem(cause, remedy, file, line))


def _document(content: bytes, file: str) -> tuple[Any, bool]:
    """The document, and whether it could be read only by mending it."""
    if content.startswith(_BINARY):
        return Document.load(binary_tags_loader(content, errors="replace")), False
    if content.startswith(_UNICODE_MARKS) or 0 in content[:2]:
        text = decode(content, file)
    else:
        head = content[:_HEADER_BYTES].decode("latin-1").lstrip()
        if not _BEGINNING.match(head):
            raise _damaged(file)
        try:
            text = content.decode()
        except UnicodeDecodeError:
            encoding = dxf_stream_info(io.StringIO(head, newline=None)).encoding
            text = content.decode("cp1252" if encoding == "utf-8" else encoding, "replace")
    if "EOF" not in text[-1000:]:
        # Some programs stop at the end of the entities, with nothing lost.
        if not (text.rstrip().endswith("ENDSEC") and re.search(r"\sENTITIES\s", text)):
            raise _damaged(file)
        return recover.read(io.BytesIO(content.rstrip() + b"\n0\nEOF\n"))[0], True
    if "SECTION " in text[:1000]:  # An editor has padded the lines.
        text = "\n".join(line.rstrip() for line in text.split("\n"))
    try:
        return Document.read(io.StringIO(text.lstrip(), newline=None)), False
    except Exception as error:
        try:
            return recover.read(io.BytesIO(content))[0], True
        except Exception:
            raise error from None


def _drawing(document: Any, file: str) -> Drawing:
    # A layer's name has no letter case, and old files escape its accents.
    names = {layer.dxf.name.casefold(): layer.dxf.name for layer in document.layers}
    unbroken = {
        linetype.dxf.name.casefold()
        for linetype in document.linetypes
        if not any(tag.code == _DASH_LENGTH and tag.value < 0 for tag in linetype.pattern_tags.tags)
    }

    @cache
    def pen_of(layer: str, linetype: str) -> Pen:
        name = decode_dxf_unicode(names.setdefault(layer.casefold(), layer))
        return Pen(name, stroke_kind(linetype, unbroken))

    def gathered(entities: Iterable[Any], block: Block) -> Block:
        for entity in entities:
            if add := _ADDERS.get(entity.DXFTYPE):
                stated = vars(entity.dxf)  # Far quicker than asking for each attribute.
                if not stated.get("invisible"):
                    add(block, pen_of(entity.dxf.layer, stated.get("linetype", "")), entity)
            else:
                source.count_foreign(entity.dxftype())
        return block

    def find(name: Hashable) -> Block:
        definition = document.blocks.get(name)
        if definition is None:
            source.undefined.append(str(name))
            return Block()
        head = definition.block
        if (head.is_xref or head.is_xref_overlay) and not len(definition):
            source.references.append(str(name))
        return gathered(definition, Block(head.dxf.base_point, str(name)))

    table = LayerTable()
    for row in document.layers:
        name, kind, _ = pen_of(row.dxf.name, row.dxf.linetype)
        table.add(name, kind, off=row.is_off(), frozen=row.is_frozen())
    source = Source(file, find, table, UNIT_CODES.get(document.header.get("$INSUNITS")))
    return flatten(gathered(document.modelspace(), Block()), source)


def _side(entity: Any) -> float:
    return -1 if entity.dxf.hasattr("extrusion") and entity.dxf.extrusion.z < 0 else 1


def _line(block: Block, pen: Pen, entity: Any) -> None:
    block.line(pen, entity.dxf.start.xyz, entity.dxf.end.xyz)


def _light_polyline(block: Block, pen: Pen, entity: Any) -> None:
    width = entity.dxf.const_width
    vertices = [
        (x, y, width or (start if start == end else 0), bulge)
        for x, y, start, end, bulge in entity.lwpoints.values.tolist()
    ]
    block.polyline(pen, vertices, entity.closed, _side(entity))


def _polyline(block: Block, pen: Pen, entity: Any) -> None:
    if entity.is_2d_polyline or entity.is_3d_polyline:
        width = entity.dxf.default_start_width
        vertices = [
            (*vertex.dxf.location.xyz[:2], vertex.dxf.start_width or width, vertex.dxf.bulge)
            for vertex in entity.vertices
            if not vertex.dxf.flags & _SPLINE_FRAME
        ]
        block.polyline(pen, vertices, entity.is_closed, _side(entity))


def _multiline(block: Block, pen: Pen, entity: Any) -> None:
    for part in entity.virtual_entities():
        if part.DXFTYPE == "LINE":
            _line(block, pen, part)


def _arc(block: Block, pen: Pen, entity: Any) -> None:
    dxf = entity.dxf
    start, end = (dxf.start_angle, dxf.end_angle) if entity.DXFTYPE == "ARC" else (0, 0)
    sweep = math.radians((end - start) % 360 or 360)
    block.arc(pen, dxf.center.xyz, dxf.radius, math.radians(start), sweep, _side(entity))


def _insert(block: Block, pen: Pen, entity: Any) -> None:
    dxf = entity.dxf
    grid = (dxf.column_count, dxf.row_count, dxf.column_spacing, dxf.row_spacing)
    scale = (dxf.xscale, dxf.yscale)
    insert = Insert(dxf.name, pen, *_clip(entity))
    block.insert(insert, dxf.insert.xyz, scale, dxf.rotation, _side(entity), grid)
    for attribute in entity.attribs:
        if not attribute.is_invisible:
            _text(block, pen, attribute)


def _clip(insert: Any) -> tuple[Any, bool]:
    """The boundary that XCLIP gave an insert, and whether it hides what is inside."""
    if not insert.has_extension_dict or not (clip := XClip(insert)).is_clipping_enabled:
        return None, False
    path = clip.get_block_clipping_path()
    # A boundary that was once inverted may keep the mark and lose its inner polygon.
    inverted = bool(path.is_inverted_clip) and len(path.inner_polygon()) > 2
    corners = path.inner_polygon() if inverted else path.vertices
    if len(corners) < 3:
        return shapely.Polygon(), False
    return shapely.Polygon([(point.x, point.y) for point in corners]).buffer(0), inverted


def _ellipse(block: Block, pen: Pen, entity: Any) -> None:
    dxf = entity.dxf
    arc = (dxf.start_param, dxf.end_param)
    block.ellipse(pen, dxf.center.xyz, dxf.major_axis.xyz, dxf.ratio * _side(entity), arc)


def _text(block: Block, pen: Pen, entity: Any) -> None:
    dxf = entity.dxf
    aligned = entity.DXFTYPE != "MTEXT" and (dxf.halign or dxf.valign)
    at = dxf.get("align_point", dxf.insert) if aligned else dxf.insert
    block.text(pen, decode_dxf_unicode(entity.plain_text()), at.xyz)


_ADDERS = {
    "LINE": _line,
    "LWPOLYLINE": _light_polyline,
    "POLYLINE": _polyline,
    "MLINE": _multiline,
    "ARC": _arc,
    "CIRCLE": _arc,
    "ELLIPSE": _ellipse,
    "INSERT": _insert,
    "TEXT": _text,
    "MTEXT": _text,
}
