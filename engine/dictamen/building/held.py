"""The stretches of each wall whose top a floor holds. The rest of a wall is free-standing."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import shapely

from dictamen.building import sizes
from dictamen.building.junctions import axes_of, shared, stretches_in, united, without
from dictamen.building.lintels import walls_over
from dictamen.building.members import stands_clear
from dictamen.building.model import Junction, Lintel, Stretch, StructuralMember, Wall


def find_held(
    walls: Sequence[Wall],
    met: Mapping[StructuralMember, list[Junction]],
    lintels: Sequence[Lintel],
    held_above: Sequence[StructuralMember],
    floor: Any,
    centimetre: float,
) -> dict[Wall, tuple[Stretch, ...]]:
    """For the walls of a storey, whose slabs cover `floor`.

    A floor holds a wall where it touches it, and across a short void between two places where
    it, or a cross wall or beam that it touches, does. The void may be as long as a stair well
    under one of `held_above`, the held stretches of the next storey's bearing walls.
    """
    held: dict[Wall, tuple[Stretch, ...]] = dict.fromkeys(walls, ())
    asked = [wall for wall in walls if not stands_clear(wall.record)]
    if not asked:
        return held
    reach = max(wall.thickness for wall in asked) / 2 + (sizes.MISS + sizes.ROUNDING) * centimetre
    touching = shapely.buffer(floor, reach, join_style="mitre")
    shapely.prepare(touching)
    whole = shapely.covers(touching, axes_of(asked)).tolist()
    held |= {wall: ((0.0, wall.length),) for wall, own in zip(asked, whole, strict=True) if own}
    neighbours = _in_line(met, lintels)
    waiting = [wall for wall in asked if not held[wall]]
    done: set[Wall] = set()
    for first in waiting:
        if first not in done:
            run = _run_of(first, neighbours)
            done.update(run)
            line = _line_through(run)
            found = _of_line(
                line, run, met, walls_over([line], held_above)[0], touching, reach, centimetre
            )
            for wall in run:
                held[wall] = held[wall] or _part_of(wall, line, found, centimetre)
    return held


def _in_line(
    met: Mapping[StructuralMember, list[Junction]], lintels: Sequence[Lintel]
) -> dict[Wall, list[Wall]]:
    """The walls that continue each wall, end to end or across a gap."""
    found: dict[Wall, list[Wall]] = defaultdict(list)
    for junction in (own for junctions in met.values() for own in junctions if own.in_line):
        if isinstance(junction.first, Wall) and isinstance(junction.second, Wall):
            found[junction.first].append(junction.second)
    for lintel in lintels:
        for wall in lintel.jambs:
            found[wall] += lintel.jambs
    return found


def _run_of(first: Wall, neighbours: Mapping[Wall, list[Wall]]) -> list[Wall]:
    """A wall and those that continue it in a straight line."""
    run = [first]
    for wall in run:
        for other in neighbours.get(wall, ()):
            on_line = all(
                first.distance_to(end) <= first.thickness for end in (other.start, other.end)
            )
            if on_line and other not in run:
                run.append(other)
    return run


def _line_through(run: Sequence[Wall]) -> StructuralMember:
    first = run[0]
    ends = sorted((end for wall in run for end in (wall.start, wall.end)), key=first.offset_of)
    return StructuralMember(first.id, first.storey, ends[0], ends[-1], first.thickness, 0.0)


def _of_line(
    line: StructuralMember,
    run: Sequence[Wall],
    met: Mapping[StructuralMember, list[Junction]],
    over: Sequence[Stretch],
    touching: Any,
    reach: float,
    centimetre: float,
) -> list[Stretch]:
    """`touching` is the floor, grown by `reach`."""
    anchors = []
    for low, high in stretches_in(line, touching):
        # Back to the slab's own edge, where the wall runs on past it.
        start = min(low + reach, high) if low > sizes.ROUNDING * centimetre else low
        end = max(high - reach, start) if line.length - high > sizes.ROUNDING * centimetre else high
        anchors.append((start, end))
    for junction in (own for wall in run for own in met.get(wall, ()) if not own.in_line):
        other = junction.second
        if touching.intersects(shapely.LineString((other.start, other.end))):
            at = line.offset_of(junction.first.at(junction.first_offset))
            anchors.append((at, at))
    if not anchors:
        return []
    slack = sizes.ROUNDING * centimetre
    reached = min(low for low, _ in anchors), max(high for _, high in anchors)
    for void in without(reached, anchors, slack):
        stood_on = sum(max(shared(void, stretch), 0.0) for stretch in over)
        longest = sizes.STAIR_WELL if stood_on > sizes.UNSEATED * centimetre else sizes.SLOT
        if void[1] - void[0] <= longest * centimetre + slack:
            anchors.append(void)
    return united(anchors, slack)


def _part_of(
    wall: Wall, line: StructuralMember, found: Sequence[Stretch], centimetre: float
) -> tuple[Stretch, ...]:
    """A short end that juts past the floor is held, and one that only touches the floor is not."""
    short = (sizes.SHORT_OVERHANG + sizes.ROUNDING) * centimetre
    stretches = []
    for stretch in found:
        low, high = sorted(wall.offset_of(line.at(at)) for at in stretch)
        low, high = max(low, 0.0), min(high, wall.length)
        if high - low > min(wall.thickness + sizes.MISS * centimetre, wall.length / 2):
            start = 0.0 if low <= short else low
            end = wall.length if wall.length - high <= short else high
            stretches.append((start, end))
    return tuple(united(stretches, 0.0))
