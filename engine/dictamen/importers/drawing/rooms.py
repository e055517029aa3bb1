"""Slabs proposed from the rooms that walls enclose. Lengths are in metres."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np
import shapely
import shapely.affinity

from dictamen.base.records import Record
from dictamen.importers.drawing.model import Label, Lines, lengths, no_lines, stacked
from dictamen.importers.drawing.names import plain_words
from dictamen.importers.outcome import PENDING
from dictamen.importers.outlines import outline_fields, polygons
from dictamen.project.axes import ENDS

_GRID = 0.001
_MEETING = 0.45
"""A wall's end this near to another wall meets it."""
_DOORWAY, _GARAGE = 3.0, 6.5
_LEAST_DEPTH = 0.6
"""An open front closes a room this deep for its width. Shorter wings are garden walls."""
_SMALLEST_ROOM = 0.5
_WIDEST_ROOM = 7.5
"""A space that holds a wider circle is a yard."""
_TO_THE_WALL = 0.3
_OPEN_TO_THE_SKY = re.compile(
    r"\b(patio|jardin|jardim|quintal|cubo de luz|pozo de luz|vacio|vazio|yard|garden|courtyard)\b"
)
_ROOFED = re.compile(r"\b(techad|cubiert|cobert|covered)")


@dataclass(frozen=True, slots=True)
class Enclosure:
    """Shapely polygons between the axes of walls: those with a roof, and those with none."""

    rooms: list[Any]
    patios: list[Any]

    @property
    def roofed(self) -> Any:
        return shapely.coverage_union_all(self.rooms) if self.rooms else shapely.Polygon()


def propose_slabs(
    walls: Iterable[Record],
    beams: Iterable[Record] = (),
    *,
    storey: str,
    taken: Iterable[str] = (),
    metres_per_unit: float = 0.01,
) -> list[dict[str, Any]]:
    """Rows of slabs, with no loads, over the rooms of one storey's walls and beams."""
    roofed = rooms_of(walls, beams, metres_per_unit).roofed
    return list(slab_rows(roofed, storey, taken, metres_per_unit))


def rooms_of(walls: Iterable[Record], beams: Iterable[Record], metres_per_unit: float) -> Enclosure:
    """The rooms and patios among a project's rows. Walls that are not given by ends are skipped."""
    placed = [row for row in walls if all(row.get(end) is not None for end in ENDS)]
    axes, others = (
        np.array([[row[end] for end in ENDS] for row in rows], float).reshape(-1, 4)
        for rows in (placed, list(beams))
    )
    windows = [
        axis[:2] + (axis[2:] - axis[:2]) * (opening["offset"] + opening["width"] / 2) / length
        for row, axis, length in zip(placed, axes, lengths(axes), strict=True)
        for opening in row.get("openings") or ()
        if length and opening.get("sill") and opening.get("width") and opening.get("offset")
    ]
    members = stacked((axes, others)) * metres_per_unit
    return enclosure(members, np.reshape(windows, (-1, 2)) * metres_per_unit)


def enclosure(
    members: Lines, windows: Any, labels: Sequence[Label] = (), glazing: Lines | None = None
) -> Enclosure:
    """The spaces that the axes of walls and beams enclose. `windows` are their middles."""
    members = members[lengths(members) > _GRID]
    if not len(members):
        return Enclosure([], [])
    fronts = _glass_fronts(no_lines() if glazing is None else glazing, members)
    members = stacked((members, fronts))
    edges = _strings(stacked((members, np.reshape(list(_closures(members)), (-1, 4)))))
    noded = shapely.get_parts(shapely.union_all(edges, grid_size=_GRID))
    spaces = polygons(shapely.polygonize(noded))
    patios = _lit_from(spaces, windows)
    named = [label for label in labels if _names_a_patio(label.text)]
    for index, space in enumerate(spaces):
        if _is_a_yard(space) or any(shapely.contains_xy(space, it.x, it.y) for it in named):
            patios.add(index)
    if len(patios) == len(spaces):
        patios = set()
    rooms = [space for index, space in enumerate(spaces) if index not in patios]
    return Enclosure(rooms, [spaces[index] for index in sorted(patios)])


def _strings(lines: Lines) -> Any:
    return shapely.linestrings(lines.reshape(-1, 2, 2))


def _is_a_yard(space: Any) -> bool:
    if space.area < math.pi / 4 * _WIDEST_ROOM**2:
        return False
    return bool(2 * shapely.maximum_inscribed_circle(space, 0.05).length > _WIDEST_ROOM)


def _names_a_patio(text: str) -> bool:
    words = plain_words(text)
    return bool(_OPEN_TO_THE_SKY.search(words)) and not _ROOFED.search(words)


def _glass_fronts(glazing: Lines, members: Lines) -> Lines:
    """One line for each long run of glass that stands in no wall, as at a glazed corner."""
    glazing = glazing[lengths(glazing) > 1.5]
    middles = shapely.centroid(_strings(glazing))
    in_walls = shapely.STRtree(_strings(members)).query(middles, "dwithin", _TO_THE_WALL)[0]
    glazing, middles = np.delete(glazing, in_walls, axis=0), np.delete(middles, in_walls)
    later, earlier = shapely.STRtree(middles).query(middles, "dwithin", _TO_THE_WALL)
    return np.delete(glazing, later[earlier < later], axis=0)


def _closures(members: Lines) -> Iterator[tuple[float, ...]]:
    """Lines that close the rooms: over near misses, doorways and open fronts."""
    axes, ends = _strings(members), members.reshape(-1, 2)
    tree, points = shapely.STRtree(axes), shapely.points(ends)
    along = (members[:, 2:] - members[:, :2]) / lengths(members)[:, None]
    outward = np.stack([-along, along], axis=1).reshape(-1, 2)
    end, other = tree.query(points, "dwithin", _MEETING)
    end, other = end[end // 2 != other], other[end // 2 != other]
    touching = set(end[shapely.distance(points[end], axes[other]) <= _GRID].tolist())
    for index, wall in zip(end.tolist(), other.tolist(), strict=True):
        nearest = shapely.get_coordinates(shapely.shortest_line(points[index], axes[wall]))
        distance = math.dist(*nearest)
        if distance <= _GRID:
            yield (*ends[index], *(ends[index] + outward[index] * 3 * _GRID))
        elif index not in touching:
            yield (*nearest[0], *(nearest[1] + (nearest[1] - nearest[0]) * 3 * _GRID / distance))
    free = np.setdiff1d(np.arange(len(ends)), end)
    for index in free.tolist():
        start = ends[index] + outward[index] * 0.01
        ray = shapely.LineString([start, ends[index] + outward[index] * _DOORWAY])
        if len(met := tree.query(ray, "intersects")):
            distance = shapely.distance(points[index], shapely.intersection(ray, axes[met])).min()
            yield (*ends[index], *(ends[index] + outward[index] * (distance + 3 * _GRID)))
        yield from _open_front(index, ends, outward, tree)


def _open_front(
    index: int, ends: Any, outward: Any, walls: shapely.STRtree
) -> Iterator[tuple[float, ...]]:
    """From a free end to the nearest end that faces it, or that is abreast of it."""
    apart = ends - ends[index]
    ahead = apart @ outward[index]
    aside = np.abs(apart @ (-outward[index, 1], outward[index, 0]))
    facing = (aside <= 0.2) & (ahead > 0)
    abreast = (np.abs(ahead) <= _MEETING) & (outward @ outward[index] > 0.98) & (aside > _MEETING)
    abreast &= aside * _LEAST_DEPTH <= _free_length(index, ends, walls)
    distance = np.hypot(ahead, aside)
    for kind in (facing, abreast):
        others = np.flatnonzero(kind & (distance <= _GARAGE))
        for other in others[np.argsort(distance[others])][:1].tolist():
            line = shapely.LineString([ends[index], ends[other]])
            if not len(walls.query(shapely.affinity.scale(line, 0.9, 0.9), "crosses")):
                yield (*ends[index], *ends[other])


def _free_length(index: int, ends: Any, walls: shapely.STRtree) -> float:
    """How far a wall runs from its free end before another meets it."""
    own = walls.geometries[index // 2]
    meeting = [other for other in walls.query(own, "dwithin", 0.1) if other != index // 2]
    distances = shapely.distance(shapely.Point(ends[index]), walls.geometries[meeting])
    return float(min(distances, default=own.length))


def _lit_from(spaces: list[Any], windows: Any) -> set[int]:
    """The spaces that other rooms' windows look onto: two more than look out of them."""
    window, space = shapely.STRtree(spaces).query(shapely.points(windows), "dwithin", 0.02)
    sides: dict[int, set[int]] = {}
    for one, side in zip(window.tolist(), space.tolist(), strict=True):
        sides.setdefault(one, set()).add(side)
    outer = Counter(side for pair in sides.values() if len(pair) == 1 for side in pair)
    inner = [pair for pair in sides.values() if len(pair) == 2]
    patios: set[int] = set()
    while inner:
        shared = Counter(side for pair in inner for side in pair)
        shared.subtract(outer)
        best = max(shared, key=lambda side: (shared[side], spaces[side].area), default=None)
        if best is None or shared[best] < 2:
            break
        patios.add(best)
        inner = [pair for pair in inner if best not in pair]
    return patios


def stair_wells(flights: Sequence[Any], walls: Lines, slab: Any) -> list[Any]:
    """A rectangle round each group of flights, carried on to the walls or slab edges beside it."""
    edges = shapely.union_all([*_strings(walls), *shapely.boundary(polygons(slab))])
    grown = shapely.buffer(list(flights), _TO_THE_WALL, join_style="mitre")
    wells = []
    for group in polygons(shapely.union_all(grown)):
        treads = shapely.union_all([flight for flight in flights if flight.within(group)])
        corners = shapely.get_coordinates(shapely.oriented_envelope(treads))[:4]
        for side in range(4):
            pair = [side, (side + 1) % 4]
            outward = corners[side] - corners[side - 1]
            outward /= np.hypot(*outward)
            middle = corners[pair].mean(axis=0)
            ray = shapely.LineString([middle, middle + outward * _TO_THE_WALL])
            met = shapely.intersection(ray, edges)
            if not met.is_empty:
                corners[pair] += outward * met.distance(shapely.Point(middle))
        wells.append(shapely.Polygon(corners))
    return wells


def slab_rows(
    shape: Any, storey: str, taken: Iterable[str] = (), metres_per_unit: float = 0.01
) -> Iterator[dict[str, Any]]:
    """A guessed slab for each piece of a Shapely shape, without slivers."""
    used = set(taken)
    names = (name for number in count(1) if (name := f"L{number}") not in used)
    for step in (0.02, -0.04, 0.02):
        shape = shapely.buffer(shape, step, join_style="mitre")
    for piece in polygons(shapely.set_precision(shape, _GRID).simplify(0.012)):
        if piece.area >= _SMALLEST_ROOM:
            fields = outline_fields(piece, metres_per_unit)
            yield {"id": next(names), "storey": storey, **fields, "guess": PENDING}
