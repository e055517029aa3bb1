"""A pier as a wall's record, which is how the rules of any code read it."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from dictamen.base.records import Record
from dictamen.building.piers.layout import Pier, PierLayout
from dictamen.project.axes import ENDS

_OF_THE_WHOLE_WALL = (*ENDS, "x", "y", "angle", "openings", "loads", "beam", "derived")
_SHARED_DERIVED = ("short_span", "long_span", "own_loads")


def pier_record(
    pier: Pier, layout: PierLayout, ties: Sequence[float], data: Record
) -> dict[str, Any]:
    """The wall's record with the pier's length, small openings and tie columns, and no loads.

    `ties` are the distances from the wall's first end to the centres of its tie columns.
    """
    wall = data["walls"][pier.wall.row]
    place = {"pier": pier.number, "pier_start": pier.start, "pier_end": pier.end}
    if pier.is_whole_wall:
        return {**wall, "derived": wall.get("derived", {}) | place}
    record = {name: value for name, value in wall.items() if name not in _OF_THE_WHOLE_WALL}
    record["length"] = pier.length
    of_wall = wall.get("derived", {})
    record["derived"] = place | {name: of_wall[name] for name in _SHARED_DERIVED if name in of_wall}
    if openings := _small_openings(pier, layout, wall):
        record["openings"] = openings
    if "tie_column" in wall:
        _add_ties(record, pier, ties, tie_depth(wall, data))
    return record


def tie_depth(wall: Record, data: Record) -> float:
    """The size of the wall's tie columns along it, or its thickness where that is not given."""
    depths = {tie["id"]: tie["depth"] for tie in data.get("ties", ()) if "depth" in tie}
    return float(depths.get(wall.get("tie_column")) or wall["thickness"])


def _small_openings(pier: Pier, layout: PierLayout, wall: Record) -> list[Record]:
    """Those in the pier. One that has no place is taken to be in every pier that it fits in."""
    found: list[Record] = []
    large = layout.large.get(pier.wall, ())
    for opening, record in zip(pier.wall.openings, wall.get("openings", ()), strict=True):
        if opening in large and opening.offset is not None:
            continue
        if opening.offset is None:
            found += [record] if opening.width < pier.length else []
        elif pier.start <= opening.offset + opening.width / 2 < pier.end:
            found.append({**record, "offset": max(opening.offset - pier.start, 0.0)})
    return found


def _add_ties(record: dict[str, Any], pier: Pier, ties: Sequence[float], depth: float) -> None:
    """The pier has a tie column at each end, as 5.1.3 asks, and the wall's between them."""
    reach = depth * 1.001
    inner = [at for at in ties if pier.start + reach < at < pier.end - reach]
    first = min((at for at in ties if abs(at - pier.start) <= reach), default=pier.start)
    last = max((at for at in ties if abs(at - pier.end) <= reach), default=pier.end)
    centres = [max(first, pier.start), *inner, min(last, pier.end)]
    panels = [round(right - left, 6) or pier.length for left, right in pairwise(centres)]
    record["inner_tie_columns"] = len(inner)
    record["tie_column_spacing"] = max(map(abs, panels))
    record["derived"]["least_tie_spacing"] = min(map(abs, panels))
    record["derived"] |= room_for_ties(pier, depth)


def room_for_ties(pier: Pier, depth: float) -> dict[str, bool]:
    """The mark of a pier that is too short for a tie column at each end, or none."""
    return {"one_tie": True} if pier.length * 1.001 < 2 * depth else {}
