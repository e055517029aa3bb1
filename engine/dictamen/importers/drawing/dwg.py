"""A DWG file through ezdwg's reader. Its conversion to DXF drops lines, so it is not used."""

import math
import tempfile
from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import Any

import ezdwg
from ezdwg import raw
from ezdwg.document import clear_decode_caches

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import EMPTY, Text, tr
from dictamen.importers.drawing.blocks import Block, Insert, Pen, TooManyCopies, stroke_kind
from dictamen.importers.drawing.dwg_multilines import multiline_faces, style_offsets
from dictamen.importers.drawing.flatten import LayerTable, Source, flatten, too_many_copies
from dictamen.importers.drawing.model import UNIT_CODES, Drawing
from dictamen.importers.outcome import tell

_STRAIGHT = ("LINE", "LWPOLYLINE", "POLYLINE_2D", "POLYLINE_3D", "MLINE", "INSERT", "MINSERT")
_IN_A_BLOCK, _IN_MODEL_SPACE = 0, 2
_OTHERS = ("ARC", "CIRCLE", "ELLIPSE", "TEXT", "MTEXT", "ATTRIB")
_CLIPPED = tr(
    "Some blocks are clipped with XCLIP, which cannot be read from a DWG, so their hidden lines "
    "count. Save the drawing as DXF if they hold walls"
)
_UNKNOWN_STYLE = tr("Multilines whose style cannot be read. Explode them, or save as DXF. Layers")


def read_dwg(content: bytes, file: str) -> Drawing:
    # ezdwg reads only from a path, and keeps what it read under that path.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "drawing.dwg")
        path.write_bytes(content)
        try:
            return _drawing(str(path), file)
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        except TooManyCopies:
            raise too_many_copies(file) from None
        except BaseException:  # A panic of its compiled part is no Exception.
            raise _not_whole(file) from None
        finally:
            clear_decode_caches()


def _not_whole(file: str, detail: Text = EMPTY) -> InputError:
    cause = tr("This DWG cannot be read whole.")
    remedy = tr("Open it in a CAD program and save it as DXF.")
    return InputError(Problem(Text.join(" ", (cause, detail)), remedy, file))


def _drawing(path: str, file: str) -> Drawing:
    document = ezdwg.read(path)
    headers = raw.list_object_headers_with_type(path)
    layers = dict(raw.decode_layer_names(path))
    linetypes = raw.decode_linetypes(path)
    unbroken = {row[1].casefold() for row in linetypes if min(row[4], default=0) >= 0}
    definitions = {row["handle"]: row for row in raw.decode_write_blocks(path)}
    inserted = {row[0]: row[2] for row in raw.decode_insert_write_properties(path)}
    named = {row["name"]: handle for handle, row in definitions.items()}
    styles = style_offsets(path, [row[0] for row in headers if row[4] == "MLINESTYLE"])
    model = Block()
    blocks: dict[Hashable, Block] = defaultdict(Block)
    for handle, row in definitions.items():
        is_model = row["name"].upper() == "*MODEL_SPACE"
        blocks[handle] = model if is_model else Block(row["base_point"], row["name"])

    def find(handle: Hashable) -> Block:
        block = blocks[handle]
        flagged = any("xref" in loss for loss in definitions[handle]["losses"])
        if flagged and not (block.lines or block.inserts or block.name.startswith("*")):
            source.references.append(block.name)
        return block

    table = _layer_table(path, layers, {row[0]: row[1] for row in linetypes}, unbroken)
    source = Source(file, find, table, UNIT_CODES.get(document.insunits))
    placed: Counter[str] = Counter()
    for entity in document.entities().query([*_STRAIGHT, *_OTHERS]):
        kind, dxf = entity.dxftype, entity.dxf
        mode, owner = document.entity_placement(entity.handle) or (None, None)
        if kind == "ATTRIB" and owner:  # It lies in the space of its insert.
            mode, owner = document.entity_placement(owner) or (None, None)
        layer = layers.get(dxf.get("layer_handle"))
        target = inserted.get(entity.handle) or named.get(dxf.get("name"))
        if mode is None or layer is None or ("INSERT" in kind and target not in blocks):
            continue
        placed[kind] += 1
        if mode not in (_IN_A_BLOCK, _IN_MODEL_SPACE) or dxf.get("invisible"):
            continue
        block = model if mode == _IN_MODEL_SPACE else blocks[owner]
        pen = Pen(layer, stroke_kind(dxf.get("linetype") or "", unbroken))
        if kind != "MLINE":
            _add(block, pen, kind, dxf, target)
        elif offsets := styles.get(dxf.get("mlinestyle_handle")):
            for start, end in multiline_faces(dxf, offsets):
                block.line(pen, start, end)
        else:
            tell(source.warnings, _UNKNOWN_STYLE, layer)
    stored = Counter(row[4] for row in headers if row[4] in _STRAIGHT)
    if (lost := (stored - placed).total()) or not headers:
        detail = tr("{n:,} of its {all:,} lines and blocks are unreadable.")
        raise _not_whole(file, detail.format(n=lost, all=stored.total()) if lost else EMPTY)
    for row in headers:
        source.count_foreign(row[4])
        if row[4] == "SPATIAL_FILTER":
            tell(source.warnings, _CLIPPED)
    return flatten(model, source)


def _layer_table(
    path: str, layers: Mapping[int, str], linetypes: Mapping[int, str], unbroken: set[str]
) -> LayerTable:
    table, linetype_of = LayerTable(), dict(raw.decode_layer_linetypes(path))
    for handle, frozen, off, *_ in raw.decode_layer_states(path):
        kind = stroke_kind(linetypes.get(linetype_of.get(handle, 0), ""), unbroken)
        table.add(layers.get(handle, ""), kind, off=off, frozen=frozen)
    return table


def _add(block: Block, pen: Pen, kind: str, dxf: Mapping[str, Any], target: Hashable) -> None:
    side = -1 if (dxf.get("extrusion") or (0, 0, 1))[2] < 0 else 1
    if kind == "LINE":
        block.line(pen, dxf["start"], dxf["end"])
    elif kind in ("ARC", "CIRCLE"):
        start, end = dxf.get("start_angle", 0), dxf.get("end_angle", 0)
        sweep = math.radians((end - start) % 360 or 360)
        block.arc(pen, dxf["center"], dxf["radius"], math.radians(start), sweep, side)
    elif "INSERT" in kind:
        counts = ("column_count", "row_count", "column_spacing", "row_spacing")
        grid, scale = [dxf.get(name) or 0 for name in counts], (dxf["xscale"], dxf["yscale"])
        block.insert(Insert(target, pen), dxf["insert"], scale, dxf["rotation"], side, grid)
    elif kind == "ELLIPSE":
        arc = (dxf["start_angle"], dxf["end_angle"])
        block.ellipse(pen, dxf["center"], dxf["major_axis"], dxf["axis_ratio"] * side, arc)
    elif kind in ("TEXT", "MTEXT", "ATTRIB"):
        aligned = (dxf.get("halign") or dxf.get("valign")) and dxf.get("align_point")
        block.text(pen, dxf.get("text") or "", aligned or dxf["insert"])
    else:
        widths, bulges = (dict(enumerate(dxf.get(name) or ())) for name in ("widths", "bulges"))
        even = {n: start for n, (start, end) in widths.items() if start == end}
        vertices = [
            (point[0], point[1], dxf.get("const_width") or even.get(n, 0), bulges.get(n, 0))
            for n, point in enumerate(dxf["points"])
        ]
        block.polyline(pen, vertices, dxf["closed"], side)
