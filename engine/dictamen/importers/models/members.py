"""The beams, posts and loads of a model, in metres and kgf, as the rows of a project."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely

from dictamen.base.records import MutableRecord
from dictamen.base.text import tr
from dictamen.importers.outcome import Account, centimetres, of_storey, tell
from dictamen.importers.outlines import seated
from dictamen.project.axes import ENDS, Ends

_ON_A_WALL = 0.1
_LEAST_SPAN = 0.2
_IN_LINE = 0.01
_BOND_BEAMS = tr("Beams that lie all along walls, as bond beams do")
_UPWARD = tr("Loads on beams and joints that act upwards were left out")


@dataclass(frozen=True, slots=True)
class ModelBeam:
    storey: str
    name: str
    ends: Ends
    width: float | None
    depth: float | None


@dataclass(frozen=True, slots=True)
class ModelPost:
    storey: str
    name: str
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class ModelLoad:
    """A downward force at a point, or a force per metre between two. `role` names its field."""

    storey: str
    name: str
    place: tuple[float, ...]
    role: str
    value: float


@dataclass(slots=True)
class Members:
    beams: list[ModelBeam] = field(default_factory=list)
    posts: list[ModelPost] = field(default_factory=list)
    loads: list[ModelLoad] = field(default_factory=list)


def member_rows(
    members: Members, walls: dict[str, list[Any]], account: Account
) -> dict[str, list[MutableRecord]]:
    """The project's lists. `walls` has each storey's axes, as Shapely lines."""
    posts = [post for post in members.posts if post.storey in walls]
    ties = [{"id": it.name, "storey": it.storey, **_fields("xy", (it.x, it.y))} for it in posts]
    beams = [
        row
        for storey, axes in walls.items()
        for row in _beams(
            [beam for beam in members.beams if beam.storey == storey],
            axes,
            [shapely.Point(post.x, post.y) for post in posts if post.storey == storey],
            account,
        )
    ]
    loads = list(_loads([load for load in members.loads if load.storey in walls], account))
    return {
        "beams": _told_apart(beams),
        "placed_ties": _told_apart(ties),
        "point_loads": _told_apart(row for row in loads if "x" in row),
        "line_loads": _told_apart(row for row in loads if "x1" in row),
    }


def _fields(names: Sequence[str], metres: Sequence[float]) -> MutableRecord:
    return dict(zip(names, map(centimetres, metres), strict=True))


def _told_apart(rows: Iterable[MutableRecord]) -> list[MutableRecord]:
    """The second row with a name in a storey becomes NAME/2."""
    seen: Counter[tuple[str, str]] = Counter()
    named = []
    for row in rows:
        seen[row["storey"], row["id"]] += 1
        count = seen[row["storey"], row["id"]]
        named.append(row if count == 1 else row | {"id": f"{row['id']}/{count}"})
    return named


def _beams(
    beams: list[ModelBeam], walls: list[Any], posts: list[Any], account: Account
) -> Iterator[MutableRecord]:
    if not beams:
        return
    masonry = shapely.union_all(shapely.buffer(walls, _ON_A_WALL))
    whole = list(_continuous(beams))
    lines = [shapely.LineString(np.reshape(beam.ends, (2, 2))) for beam in whole]
    supports = shapely.STRtree([*walls, *posts])
    for beam, line in zip(whole, lines, strict=True):
        if line.difference(masonry).length < _LEAST_SPAN:
            tell(account.left_out, _BOND_BEAMS, of_storey(beam.name, beam.storey))
            continue
        row = {"id": beam.name, "storey": beam.storey, **_fields(ENDS, seated(beam.ends, supports))}
        sizes = {"width": beam.width, "depth": beam.depth}
        yield row | {name: centimetres(size) for name, size in sizes.items() if size}


def _continuous(beams: list[ModelBeam]) -> Iterator[ModelBeam]:
    """A model cuts a beam at each joint. Pieces of one section that follow on are one beam."""
    lines: dict[tuple[Any, ...], list[ModelBeam]] = defaultdict(list)
    for beam in beams:
        start, end = sorted((beam.ends[:2], beam.ends[2:]), key=lambda at: np.round(at, 3).tolist())
        angle = round(math.atan2(end[1] - start[1], end[0] - start[0]), 3)
        offset = round((start[1] * math.cos(angle) - start[0] * math.sin(angle)) / _IN_LINE / 5)
        lines[angle, offset, beam.width, beam.depth].append(replace(beam, ends=(*start, *end)))
    for pieces in lines.values():
        growing, *others = sorted(pieces, key=lambda beam: np.round(beam.ends, 3).tolist())
        for piece in others:
            if math.dist(growing.ends[2:], piece.ends[:2]) <= _IN_LINE:
                growing = replace(growing, ends=(*growing.ends[:2], *piece.ends[2:]))
            else:
                yield growing
                growing = piece
        yield growing


def _loads(loads: list[ModelLoad], account: Account) -> Iterator[MutableRecord]:
    """One row for each place, with the patterns of each role added up."""
    places: dict[tuple[str, str, tuple[float, ...]], dict[str, float]] = {}
    for load in loads:
        totals = places.setdefault((load.storey, load.name, load.place), defaultdict(float))
        totals[load.role] += load.value
    for (storey, name, place), totals in places.items():
        if min(totals.values()) < 0:
            tell(account.warnings, _UPWARD, of_storey(name, storey))
        if max(totals.values()) <= 0:
            continue
        is_line = len(place) == len(ENDS)
        per_centimetre = 0.01 if is_line else 1
        sizes = {role: round(size * per_centimetre, 5) for role, size in totals.items() if size > 0}
        if "live_instant" in sizes:
            sizes["live"] = max(sizes["live_instant"], sizes.get("live", 0))
        row = {"id": name, "storey": storey, **_fields(ENDS if is_line else "xy", place)}
        yield row | {"dead": 0} | sizes
