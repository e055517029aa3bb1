"""A plan whose walls are skew to x and y, turned so that earthquake and wind act along them."""

import cmath
import math
from collections.abc import Callable, Iterable
from typing import Any

from dictamen.base.records import Record
from dictamen.building.members import corners_of, is_structural
from dictamen.building.model import Point
from dictamen.project.axes import ENDS, Ends, ends_of, from_ends

GREATEST_SKEW = 10.0
"""In degrees. Within this of the walls' prevailing directions, x and y serve as they are."""
_LISTS = ("slabs", "beams", "placed_ties", "point_loads", "line_loads")
_OF_A_WALL = (*ENDS, "x", "y", "angle")

Turn = Callable[[float, float], Point]


def prevailing_angle(axes: Iterable[Ends]) -> float:
    """From x to the nearest prevailing direction of some walls, in degrees from -45 to 45."""
    runs = (complex(x2 - x1, y2 - y1) for x1, y1, x2, y2 in axes)
    # The fourth power makes directions at right angles alike, and each wall weighs by its length.
    prevailing = sum(run**4 / abs(run) ** 3 for run in runs if run)
    return math.degrees(cmath.phase(prevailing)) / 4


def skew_of(data: Record) -> float:
    """The angle of the plan's own axes, or 0 where x and y serve or the forces are typed."""
    walls = data.get("walls", ())
    if not data.get("slabs") or any(wall.get("loads") for wall in walls):
        return 0.0
    angle = prevailing_angle(filter(None, map(ends_of, filter(is_structural, walls))))
    return angle if abs(angle) > GREATEST_SKEW else 0.0


def in_own_axes(data: Record, angle: float) -> dict[str, Any]:
    """The project, with every place measured along axes at that angle to x and y."""
    back = cmath.rect(1, -math.radians(angle))

    def turn(x: float, y: float) -> Point:
        point = complex(x, y) * back
        return round(point.real, 7), round(point.imag, 7)

    turned = dict(data)
    turned["walls"] = [_wall(wall, turn) for wall in data["walls"]]
    turned["slabs"] = [_slab(slab, turn, angle) for slab in data["slabs"]]
    for name in data.keys() & set(_LISTS[1:]):
        turned[name] = [_placed(record, turn) for record in data[name]]
    return turned


def restore_places(data: dict[str, Any], filed: Record) -> None:
    """Gives a completed project its filed coordinates again. Directions stay in the own axes."""
    data.update({name: filed[name] for name in _LISTS if name in filed})
    for wall, given in zip(data["walls"], filed["walls"], strict=False):
        for name in _OF_A_WALL:
            wall.pop(name, None)
        wall.update({name: given[name] for name in _OF_A_WALL if name in given})


def _placed(record: Record, turn: Turn) -> dict[str, Any]:
    turned = dict(record)
    for x, y in (("x", "y"), ("x1", "y1"), ("x2", "y2")):
        if x in record and y in record:
            turned[x], turned[y] = turn(record[x], record[y])
    return turned


def _wall(wall: Record, turn: Turn) -> Record:
    if (ends := ends_of(wall)) is None:
        return wall
    ends = (*turn(*ends[:2]), *turn(*ends[2:]))
    return {
        **wall,
        **dict(zip(ENDS, ends, strict=True)),
        **from_ends(*ends),
        "length": wall["length"],
    }


def _slab(slab: Record, turn: Turn, angle: float) -> Record:
    turned = _outlined(slab, turn)
    if "voids" in slab:
        turned["voids"] = [_outlined(void, turn) for void in slab["voids"]]
    if "rises_towards" in slab:
        turned["rises_towards"] = slab["rises_towards"] - angle
    return turned


def _outlined(shape: Record, turn: Turn) -> dict[str, Any]:
    vertices = (turn(*corner) for corner in corners_of(shape))
    rest = {name: value for name, value in shape.items() if name not in ENDS}
    return rest | {"outline": [{"x": x, "y": y} for x, y in vertices]}
