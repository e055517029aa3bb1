"""What carries each beam, and how a beam passes a load on."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import shapely

from dictamen.base.errors import Problem
from dictamen.base.text import message, tr
from dictamen.building import sizes
from dictamen.building.faults import path_of
from dictamen.building.junctions import axes_of, in_line, meeting, near_pairs
from dictamen.building.model import Beam, Carrier, Junction, Lintel, Post, StructuralMember, Wall
from dictamen.building.model import Station as Station

_ONE_POINT = 20.0
"""In cm. Supports closer together than this hold a beam at one point, and share its reaction."""
_LEAST_BACK_SPAN = 100.0
"""In cm. A support nearer than this behind a cantilever does not hold it down, if another can."""


def find_stations(
    beams: Sequence[Beam],
    lintels: Sequence[Lintel],
    posts: Sequence[Post],
    met: Mapping[StructuralMember, list[Junction]],
    centimetre: float,
) -> dict[StructuralMember, list[Station]]:
    """Those of a storey's beams and lintels. Each comes before those that rest on it.

    A beam that has fewer than two supports is left out.
    """
    rests: dict[StructuralMember, list[tuple[float, Carrier]]] = defaultdict(list)
    for beam in beams:
        rests[beam] += _on_walls(beam, met.get(beam, ()), centimetre)
    if beams and posts:
        points = shapely.points([post.point for post in posts])
        reach = max(beam.thickness for beam in beams) / 2 + sizes.MISS * centimetre
        for number, under in near_pairs(axes_of(beams), points, reach):
            rests[beams[number]].append((beams[number].offset_of(posts[under].point), posts[under]))
    firm = [own for own in lintels if all(isinstance(end, Wall | Post) for end in own.ends)]
    settled: dict[StructuralMember, list[Station]] = {own: _of_lintel(own) for own in firm}
    loose = _settle(beams, rests, met, settled, centimetre)
    # A beam that has no other second support rests on the lintel of the door that it ends over.
    miss = (sizes.MISS + sizes.ROUNDING) * centimetre
    if loose and firm:
        reach = max(own.thickness for own in (*loose, *firm)) + 2 * miss
        for number, under in near_pairs(axes_of(loose), axes_of(firm), reach):
            if (over := meeting(loose[number], firm[under], miss)) and not over.in_line:
                rests[over.first].append((over.first_offset, over.second))
        _settle(loose, rests, met, settled, centimetre)
    return settled | {own: _of_lintel(own) for own in lintels if own not in settled}


def loose_beam(beam: Beam) -> Problem:
    cause = message(
        "beam_lacks_support",
        tr("It does not rest on two supports."),
        designer=tr("It does not rest on two supports. Show what carries it."),
    )
    remedy = tr("Take its ends to a wall, a beam or a placed tie column.")
    return Problem(cause, remedy, path=path_of(beam))


def _of_lintel(lintel: Lintel) -> list[Station]:
    return [Station(0.0, lintel.ends[:1]), Station(lintel.length, lintel.ends[1:])]


def _settle(
    beams: Sequence[StructuralMember],
    rests: Mapping[StructuralMember, list[tuple[float, Carrier]]],
    met: Mapping[StructuralMember, list[Junction]],
    settled: dict[StructuralMember, list[Station]],
    centimetre: float,
) -> list[StructuralMember]:
    """Add to `settled` each beam that finds two supports, and return the others."""
    waiting = list(beams)
    while waiting:
        found = {
            beam: _stations(beam, rests[beam], met.get(beam, ()), settled, centimetre)
            for beam in waiting
        }
        held = {beam: stations for beam, stations in found.items() if len(stations) > 1}
        if not held:
            break
        # One with a free end waits, as the beam under that end may be settled next.
        whole = {
            beam: stations
            for beam, stations in held.items()
            if not _free_end(beam, stations, met.get(beam, ()), centimetre)
        }
        settled |= whole or held
        waiting = [beam for beam in waiting if beam not in settled]
    return waiting


def _on_walls(
    beam: Beam, junctions: Sequence[Junction], centimetre: float
) -> Iterator[tuple[float, Carrier]]:
    for met in junctions:
        if isinstance(met.second, Wall):
            there = in_line(beam, met.second) if met.in_line else None
            low, high = (max(there[0], 0), min(there[1], beam.length)) if there else (0, 0)
            embedded = high - low > sizes.SHARED_END * centimetre
            yield from (
                (at, met.second) for at in ((low, high) if embedded else [met.first_offset])
            )


def _near_end(beam: StructuralMember, offset: float, centimetre: float) -> bool:
    return min(offset, beam.length - offset) <= sizes.UNSEATED * centimetre


def _free_end(
    beam: StructuralMember,
    stations: Sequence[Station],
    junctions: Sequence[Junction],
    centimetre: float,
) -> bool:
    """Whether an end that has no station meets another beam."""
    slack = sizes.UNSEATED * centimetre
    return any(
        not stations[0].offset - slack <= met.first_offset <= stations[-1].offset + slack
        for met in junctions
        if _near_end(beam, met.first_offset, centimetre)
    )


def _stations(
    beam: StructuralMember,
    rests: Sequence[tuple[float, Carrier]],
    junctions: Sequence[Junction],
    settled: Mapping[StructuralMember, object],
    centimetre: float,
) -> list[Station]:
    apart = (_ONE_POINT + sizes.ROUNDING) * centimetre
    on_beams = [
        (met.first_offset, met.second)
        for met in junctions
        if met.second in settled
        and (_near_end(beam, met.first_offset, centimetre) or len(rests) < 2)
        and all(abs(met.first_offset - offset) > apart for offset, _ in rests)
    ]
    groups: list[list[tuple[float, Carrier]]] = []
    for rest in sorted((*rests, *on_beams), key=lambda rest: rest[0]):
        if groups and rest[0] - groups[-1][-1][0] <= apart:
            groups[-1].append(rest)
        else:
            groups.append([rest])
    return [
        Station(
            sum(at for at, _ in group) / len(group), tuple(dict.fromkeys(on for _, on in group))
        )
        for group in groups
    ]


def reactions(
    stations: Sequence[Station], start: float, end: float, centimetre: float
) -> Iterator[tuple[Station, float]]:
    """The share that each station takes of a load spread from `start` to `end`.

    Each span is simply supported. A cantilever levers on the station that it leaves, and lifts
    the one behind.
    """
    offsets = [station.offset for station in stations]
    cuts = [start, *(offset for offset in offsets if start < offset < end), end]
    for low, high in pairwise(cuts):
        share, middle = (high - low) / (end - start) if end > start else 1.0, (low + high) / 2
        after = min(max(bisect_left(offsets, middle), 1), len(offsets) - 1)
        near, far = stations[after - 1], stations[after]
        if not near.offset <= middle <= far.offset:
            near, *behind = stations if middle < near.offset else stations[::-1]
            least = _LEAST_BACK_SPAN * centimetre
            far = next((at for at in behind if abs(at.offset - near.offset) >= least), behind[-1])
            if abs(middle - near.offset) <= _ONE_POINT * centimetre:
                middle = near.offset
        lever = (middle - near.offset) / (far.offset - near.offset)
        yield near, share * (1 - lever)
        yield far, share * lever
