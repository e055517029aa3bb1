"""The stretches of each wall whose top a floor holds. The rest of a wall is free-standing."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import shapely

from dictamen.building import sizes
from dictamen.building.junctions import axes_of, shared, stretches_in, united, without
from dictamen.building.lintels import walls_over
from dictamen.building.members import stands_clear
from dictamen.building.model import Junction, Lintel, Stretch, StructuralMember, Wall


@dataclass(frozen=True, slots=True)
class _Plan:
    """A floor grown by `reach`, so that it covers the walls that it touches."""

    whole: Any
    wide: Any
    """Without its ledges."""
    reach: float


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
    under one of `held_above`, the held stretches of the next storey's bearing walls. A canopy
    hangs from its wall, and holds it only near such places.
    """
    held: dict[Wall, tuple[Stretch, ...]] = dict.fromkeys(walls, ())
    asked = [wall for wall in walls if not stands_clear(wall.record)]
    if not asked:
        return held
    reach = max(wall.thickness for wall in asked) / 2 + (sizes.MISS + sizes.ROUNDING) * centimetre
    touching = shapely.buffer(floor, reach, join_style="mitre")
    half = sizes.LEDGE / 2 * centimetre + reach
    wide = touching.buffer(-half, join_style="mitre").buffer(half, join_style="mitre")
    shapely.prepare([touching, wide])
    whole = shapely.covers(wide, axes_of(asked)).tolist()
    held |= {wall: ((0.0, wall.length),) for wall, own in zip(asked, whole, strict=True) if own}
    neighbours = _in_line(met, lintels)
    waiting = [wall for wall in asked if not held[wall]]
    done: set[Wall] = set()
    for first in waiting:
        if first not in done:
            run = _run_of(first, neighbours)
            done.update(run)
            line = _line_through(run)
            over, plan = walls_over([line], held_above)[0], _Plan(touching, wide, reach)
            found = _of_line(line, run, met, over, plan, centimetre)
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
    plan: _Plan,
    centimetre: float,
) -> list[Stretch]:
    """The held stretches of a line of walls. `over` are those that a held wall stands on."""
    slack = sizes.ROUNDING * centimetre
    anchors = _under(line, plan.wide, plan.reach, slack)
    for junction in (own for wall in run for own in met.get(wall, ()) if not own.in_line):
        other = junction.second
        if plan.whole.intersects(shapely.LineString((other.start, other.end))):
            at = line.offset_of(junction.first.at(junction.first_offset))
            anchors.append((at, at))
    if not anchors:
        return []
    touched = _under(line, plan.whole, plan.reach, slack)
    ledges = [ledge for stretch in touched for ledge in without(stretch, anchors, slack)]
    anchors += [own for at in ledges for own in _by_a_ledge(line, at, anchors, plan, centimetre)]
    reached = min(low for low, _ in anchors), max(high for _, high in anchors)
    for void in without(reached, anchors, slack):
        stood_on = sum(max(shared(void, stretch), 0.0) for stretch in over)
        longest = sizes.STAIR_WELL if stood_on > sizes.UNSEATED * centimetre else sizes.SLOT
        if void[1] - void[0] <= longest * centimetre + slack:
            anchors.append(void)
    return united(anchors, slack)


def _under(line: StructuralMember, grown: Any, reach: float, slack: float) -> list[Stretch]:
    """The stretches under a grown floor, cut back to its own edge where the line runs on."""
    found = []
    for low, high in stretches_in(line, grown):
        start = min(low + reach, high) if low > slack else low
        end = max(high - reach, start) if line.length - high > slack else high
        found.append((start, end))
    return found


def _by_a_ledge(
    line: StructuralMember,
    ledge: Stretch,
    anchors: Sequence[Stretch],
    plan: _Plan,
    centimetre: float,
) -> list[Stretch]:
    """What a narrow slab holds, as a beam between two firm places or a cantilever from one."""
    (start, end), near = ledge, sizes.SHORT_OVERHANG * centimetre
    (x, y), (dx, dy) = line.at((start + end) / 2), line.along
    far = sizes.LEDGE * centimetre
    across = shapely.LineString([(x + dy * far, y - dx * far), (x - dy * far, y + dx * far)])
    chords = shapely.get_parts(across.intersection(plan.whole))
    through = chords[shapely.dwithin(chords, shapely.Point(x, y), centimetre)]
    width = max(float(shapely.length(through).sum()) - 2 * plan.reach, 0.0)
    from_start = any(low - near <= start <= high + near for low, high in anchors)
    from_end = any(low - near <= end <= high + near for low, high in anchors)
    if from_start and from_end and end - start <= sizes.LEDGE_SPAN * width:
        return [ledge]
    reached = min(sizes.LEDGE_REACH * width, end - start)
    found = []
    if from_start:
        found.append((start, start + reached))
    if from_end:
        found.append((end - reached, end))
    return found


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
