"""The findings as layers of a DXF file, to lay over the plan that was filed."""

import io
import re
import textwrap
from cmath import phase
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import degrees
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf.colors import RGB
from ezdxf.enums import TextEntityAlignment

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, format_ratio, tr
from dictamen.base.units import read_quantity
from dictamen.document.style import TONES
from dictamen.evaluate.causes import FAIL, NOT_APPLICABLE, PASS
from dictamen.evaluate.result import Result
from dictamen.importers.drawing.model import UNIT_CODES, UNITS
from dictamen.project.axes import Ends, ends_of
from dictamen.report.audit import status_text, verdict_text
from dictamen.report.context import Context
from dictamen.report.observations import Observation, observations_of
from dictamen.report.statuses import STATUS
from dictamen.report.wording import cite
from dictamen.review.wall_marks import WALL, wall_marks

_LETTERS, _GAP, _THICKNESS = 0.12, 3.0, 0.15
"""In metres: the height of a text, the space between plans, and a wall that gives no thickness."""
_COLUMNS, _MOST_NUMBERS = 100, 6
_NOT_IN_A_NAME = re.compile(r'[<>/\\":;?*|=`,\x00-\x1f]')
_MARK = ("Content", "Dictamen findings")
_HEADER_BYTES = 50_000
_LIST = tr("Findings")
_LEGEND = tr(
    "A wall has the colour of its own worst check. Findings of the masonry and the ties, and those "
    "of all the walls, are only in this list."
)
_UNPLACED = tr("Walls that are not drawn, for lack of coordinates: {n}.")

Axis = tuple[complex, complex]


@dataclass(slots=True)
class _Canvas:
    """Takes metres, and draws in the units of the plan."""

    document: Any
    scale: float

    def layer(self, status: str, *words: str) -> dict[str, str]:
        name = _NOT_IN_A_NAME.sub("_", "-".join(filter(None, ("DICTAMEN", *words)))).upper()[-250:]
        if name not in self.document.layers:
            layer = self.document.layers.add(name)
            if status:
                layer.rgb = RGB.from_hex(TONES[status][0])
        return {"layer": name}

    def point(self, place: complex) -> tuple[float, float]:
        return place.real * self.scale, place.imag * self.scale

    def wall(self, axis: Axis, thickness: float, layer: dict[str, str]) -> None:
        side = (axis[1] - axis[0]) / abs(axis[1] - axis[0]) * 0.5j * thickness
        corners = [axis[0] - side, axis[1] - side, axis[1] + side, axis[0] + side]
        space, points = self.document.modelspace(), list(map(self.point, corners))
        space.add_lwpolyline(points, close=True, dxfattribs=layer)
        fill = space.add_hatch(color=ezdxf.const.BYLAYER, dxfattribs=layer)
        fill.paths.add_polyline_path(points)
        fill.transparency = 0.4

    def text(self, words: str, place: complex, layer: dict[str, str], along: complex = 0) -> None:
        """From its left end or, if it runs `along` a wall, about its middle."""
        # CAD programs take %%, ^ and \U+ as codes.
        plain = " ".join(words.split()).replace("^", "^ ").replace("\\", "\\U+005C")
        plain = re.sub("%(?=[%<])|(?<=%)%", "%%%", plain)
        sizes = {"height": _LETTERS * self.scale, "rotation": degrees(phase(along))}
        text = self.document.modelspace().add_text(plain, **sizes, dxfattribs=layer)
        align = TextEntityAlignment.CENTER if along else TextEntityAlignment.LEFT
        text.set_placement(self.point(place), align=align)


def findings_dxf(result: Result, lang: str) -> bytes:
    """Each storey lies where it was in its drawing, or else beside the others, in metres."""
    context = Context(result)
    records, observations = context.data.frame(WALL).records, observations_of(context)
    metre = read_quantity("1 m", "length", result.project.units)
    sources = {
        storey["id"]: storey["drawing"]
        for storey in result.project.data.get("storeys", ())
        if "units" in storey.get("drawing", ())
    }
    axes = _axes(records, sources, metre)
    if not axes:
        cause = tr("No wall has coordinates, so the findings cannot be drawn.")
        remedy = tr("Give the walls x1, y1, x2 and y2.")
        raise InputError(Problem(cause, remedy, result.project.file))
    units = next((source["units"] for source in sources.values()), "m")
    codes = {name: code for code, name in UNIT_CODES.items()}
    canvas = _Canvas(ezdxf.new("R2010", units=codes[units]), 1 / UNITS[units])
    canvas.document.header.custom_vars.append(*_MARK)
    canvas.document.styles.get("Standard").dxf.font = "arial.ttf"
    walls = context.data.count(WALL)
    drawn = axes | _pier_axes(context, axes)
    _draw_walls(canvas, context, drawn, _numbers(observations, walls), metre, lang)
    ends = [end for axis in axes.values() for end in axis]
    corner = complex(max(end.real for end in ends) + _GAP, max(end.imag for end in ends))
    lines = _list(result, observations, walls - len(axes), lang)
    for number, line in enumerate(lines):
        canvas.text(line, corner - 1.8j * _LETTERS * number, canvas.layer("", _LIST(lang)))
    low = complex(min(end.real for end in ends), min(end.imag for end in ends))
    height = (abs(corner - low) + _COLUMNS * _LETTERS) * canvas.scale
    canvas.document.set_modelspace_vport(height, canvas.point((low + corner) / 2))
    canvas.document.write(stream := io.StringIO())
    return bytes(canvas.document.encode(stream.getvalue()))


def refuse_anothers_drawing(path: Path) -> None:
    """Only earlier findings may be replaced, and never the plan that they go over."""
    with suppress(OSError), path.open("rb") as file:
        if (head := file.read(_HEADER_BYTES)) and _MARK[1].encode() not in head:
            cause = tr("This drawing exists, and is not one of findings.")
            remedy = tr("Give the output another name.")
            raise InputError(Problem(cause, remedy, str(path)))


def _axes(
    records: Sequence[Mapping[str, Any]], sources: Mapping[str, Mapping[str, Any]], metre: float
) -> dict[int, Axis]:
    """Where to draw each wall that has coordinates, by its row."""
    storeys: dict[str, dict[int, Ends]] = defaultdict(dict)
    for row, record in enumerate(records):
        if ends := ends_of(record):
            storeys[record.get("storey", "")][row] = ends
    axes: dict[int, Axis] = {}
    for storey in sorted(storeys, key=lambda storey: storey not in sources):
        shift = complex(*(sources.get(storey, {}).get(name, 0) for name in "xy")) / metre
        if axes and storey not in sources:
            left = min(min(ends[::2]) for ends in storeys[storey].values()) / metre
            shift = max(end.real for axis in axes.values() for end in axis) + _GAP - left
        for row, ends in storeys[storey].items():
            axes[row] = (complex(*ends[:2]) / metre + shift, complex(*ends[2:]) / metre + shift)
    return axes


def _pier_axes(context: Context, axes: Mapping[int, Axis]) -> dict[int, Axis]:
    """Where to draw each pier of the walls that are drawn, by its row."""
    found: dict[int, Axis] = {}
    for wall, rows in context.data.piers.of_wall.items() if context.data.piers else ():
        for row in rows if wall in axes else ():
            first, second = axes[wall]
            along = (second - first) / context.data.frame(WALL).records[wall]["length"]
            start, end = context.where(WALL, row).stretch or (0, 0)
            found[row] = (first + along * start, first + along * end)
    return found


def _numbers(observations: Sequence[Observation], walls: int) -> dict[int, list[str]]:
    numbers = defaultdict(list)
    for observation in observations:
        finding = observation.finding
        rows = finding.elements.get(WALL, ()) if finding and not finding.records else ()
        for row in rows if len(rows) < walls else ():
            numbers[int(row)].append(str(observation.number))
    return numbers


def _draw_walls(
    canvas: _Canvas,
    context: Context,
    axes: Mapping[int, Axis],
    numbers: Mapping[int, list[str]],
    metre: float,
    lang: str,
) -> None:
    records = context.data.frame(WALL).records
    marks = wall_marks(context.result, with_piers=False)
    lowest: dict[str, complex] = {}
    for row, axis in axes.items():
        record, mark = records[row], marks[row]
        storey, status = record.get("storey", ""), mark.status if mark else NOT_APPLICABLE
        if status == PASS and "piers" in record.get("derived", ()) and row not in numbers:
            continue  # Its piers tell its strength.
        layer = canvas.layer(status, storey, STATUS[status](lang))
        thickness = record.get("thickness", _THICKNESS * metre) / metre
        canvas.wall(axis, thickness, layer)
        label = [str(context.where(WALL, row).label)]
        if mark and status in (PASS, FAIL):
            ratio = context.result.check_row(mark.outcome, mark.row).ratio
            label += [] if ratio is None else [format_ratio(ratio)]
        if touching := numbers.get(row):
            more = ", …" if touching[_MOST_NUMBERS:] else ""
            label.append(f"[{', '.join(touching[:_MOST_NUMBERS])}{more}]")
        along = (axis[1] - axis[0]) / abs(axis[1] - axis[0])
        along = along if -90 < round(degrees(phase(along))) <= 90 else -along
        beside = (axis[0] + axis[1]) / 2 + along * 0.5j * (thickness + _LETTERS)
        canvas.text(" ".join(label), beside, layer, along)
        corners = (*axis, lowest.get(storey, axis[0]))
        lowest[storey] = complex(min(at.real for at in corners), min(at.imag for at in corners))
    for storey, corner in lowest.items() if len(lowest) > 1 else ():
        title = tr("Storey {s}").format(s=storey)(lang)
        canvas.text(title, corner - 6j * _LETTERS, canvas.layer("", _LIST(lang)))


def _list(
    result: Result, observations: Sequence[Observation], unplaced: int, lang: str
) -> Iterator[str]:
    verdict = verdict_text(result)(lang).upper()
    paragraphs = [f"{result.project.name} · {result.code.name} · {verdict}", _LEGEND(lang)]
    paragraphs += [_UNPLACED.format(n=unplaced)(lang)] if unplaced else []
    for observation in observations:
        status = status_text(observation.finding.worst) if observation.finding else STATUS[FAIL]
        words = (status, observation.title, cite(observation.citation), observation.subject)
        paragraphs.append(f"{observation.number}. {Text.join('. ', words)(lang)}")
    for paragraph in paragraphs:
        yield from textwrap.wrap(paragraph, _COLUMNS, max_lines=4, placeholder=" …")
