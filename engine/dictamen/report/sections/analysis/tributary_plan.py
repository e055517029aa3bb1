"""A storey's plan, with the part of the slab that each wall and beam carries."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from dictamen.building.model import AppliedLoad, Lintel, StructuralMember, Wall
from dictamen.building.tributary import Tributary
from dictamen.document.charts import svg_of, svg_text
from dictamen.document.style import COLOURS, SERIES

_MARGIN, _TYPE, _LETTER = 10, 9.5, 5.8
_SLIVER = 1e-4


@dataclass(frozen=True, eq=False)
class TributaryPlan:
    """`bounds` and `square_metre` are in the project's units, and `room` is in pixels."""

    tributaries: Sequence[Tributary]
    members: Sequence[StructuralMember]
    bounds: Sequence[float]
    square_metre: float
    room: tuple[int, int]
    loads: Sequence[AppliedLoad] = ()

    @cached_property
    def _regions(self) -> list[tuple[StructuralMember, Any]]:
        """Each connected area that a member carries of a slab, on one side of it."""
        parts = defaultdict(list)
        for part in self.tributaries:
            parts[part.bearing.member, part.slab].append(part.region)
        return [
            (member, piece)
            for (member, _), regions in parts.items()
            for piece in shapely.get_parts(
                shapely.intersection(shapely.union_all(regions), self._sides(member))
            )
            if piece.area > _SLIVER * self.square_metre
        ]

    def _sides(self, member: StructuralMember) -> Any:
        far = float(self._frame[1].sum())
        axis = shapely.LineString([member.at(-far), member.at(far)])
        return shapely.buffer(axis, [far, -far], single_sided=True)

    @cached_property
    def _frame(self) -> tuple[Any, Any, float]:
        """The north-west corner, the width and depth, and the pixels to a unit."""
        west, south, east, north = self.bounds
        spans = np.array([east - west, north - south])
        return np.array([west, north]), spans, ((np.array(self.room) - 2 * _MARGIN) / spans).min()

    @property
    def size(self) -> tuple[int, int]:
        _, spans, scale = self._frame
        return self.room[0], round(spans[1] * scale) + 2 * _MARGIN

    def svg(self, lang: str) -> str:
        return svg_of(self.size, "".join(self._parts()))

    def _pixels(self, points: Any) -> Any:
        corner, spans, scale = self._frame
        margin = (self.room[0] - spans[0] * scale) / 2, _MARGIN
        return (np.asarray(points) - corner) * (scale, -scale) + margin

    def _parts(self) -> Iterator[str]:
        drawn = [
            (member, shapely.transform(shape, self._pixels)) for member, shape in self._regions
        ]
        for member, shape in drawn:
            dx, dy = member.along
            colour = SERIES[int(abs(dy) > abs(dx)) if isinstance(member, Wall) else 2]
            rings = shapely.get_rings(shape.simplify(0.3))
            path = "".join(_path(ring.coords) + "z" for ring in rings)
            yield f'<path d="{path}" fill="{colour}" fill-opacity=".16" fill-rule="evenodd" '
            yield f'stroke="{COLOURS["muted"]}" stroke-width=".5"/>'
        for member in self.members:
            style = '"3.5"' if isinstance(member, Wall) else '"1.5" stroke-dasharray="4 2"'
            path = _path(self._pixels([member.start, member.end]))
            yield f'<path d="{path}" stroke="{COLOURS["ink"]}" stroke-width={style}/>'
        yield f'<g font-size="{_TYPE}">'
        for member, shape in drawn:
            area = f"{shape.area / self._frame[2] ** 2 / self.square_metre:.2f}"
            yield _label(shape, [area] if isinstance(member, Lintel) else [member.id, area])
        for load in self.loads:
            x, y = self._pixels(load.centre)
            if load.length:
                path = _path(self._pixels([load.start, load.end]))
                yield f'<path d="{path}" stroke="{COLOURS["muted"]}" stroke-width="4"/>'
            else:
                yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.5" fill="{COLOURS["muted"]}"/>'
            yield svg_text(x, y - 7, load.id)
        yield "</g>"


def _path(points: Any) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def _label(shape: Any, lines: list[str]) -> str:
    """In two lines, in one, or as the area alone: the first that fits in the shape."""
    centre = shape.centroid if shape.contains(shape.centroid) else shape.representative_point()
    x, y = centre.coords[0]
    for rows in (lines, [" ".join(lines)], lines[-1:]):
        wide, tall = max(map(len, rows)) * _LETTER / 2, len(rows) * _TYPE / 2
        if shape.contains(shapely.box(x - wide, y - tall, x + wide, y + tall)):
            top = y - tall + _TYPE - 1.5
            return "".join(svg_text(x, top + row * _TYPE, words) for row, words in enumerate(rows))
        if len(rows) == 1 and shape.contains(shapely.box(x - tall, y - wide, x + tall, y + wide)):
            return svg_text(x + 3, y, rows[0], turn=-90)
    return ""
