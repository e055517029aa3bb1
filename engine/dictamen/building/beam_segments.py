"""The segments of a wall that stands on beams: one for each pier in each span (NTCM 3.1.14)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from dictamen.building import sizes
from dictamen.building.junctions import shared, united, without
from dictamen.building.model import Beam, Building, Carrier, Stretch, Wall
from dictamen.building.takedown import ACTIONS, Load
from dictamen.building.tributary import Tributary

_SLICES = 20


@dataclass(frozen=True, slots=True)
class Span:
    """A stretch of a beam from a support to the next, or to the tip of a cantilever."""

    beam: Beam
    support: float
    far: float
    is_cantilever: bool

    @property
    def length(self) -> float:
        """A cantilever deflects as half of a simple span twice as long, and is taken for that."""
        return abs(self.far - self.support) * (2 if self.is_cantilever else 1)

    def place_of(self, offset: float) -> float:
        """Where a point of the beam lies, as a share of `length` from the support."""
        sense = 1 if self.far > self.support else -1
        return sense * (offset - self.support) / self.length


@dataclass(frozen=True, slots=True)
class Segment:
    """From `start` to `end` along its wall. Loads are unfactored, one for each of `ACTIONS`."""

    wall: Wall
    span: Span
    start: float
    end: float
    load: Any
    """On itself, and on half of each opening beside it."""
    other_load: Any
    """The rest of the span's, or the even load that deflects it as much, if that is greater."""
    is_masonry: bool = True
    """False for a span that has only openings and lone tie columns on it."""

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def is_whole_wall(self) -> bool:
        return self.start == 0 and self.end == self.wall.length

    @property
    def offset(self) -> float:
        """From its centre to that of the span."""
        centre = self.span.beam.offset_of(self.wall.at((self.start + self.end) / 2))
        return abs(self.span.place_of(centre) - 0.5) * self.span.length


def segments_of(
    wall: Wall,
    openings: Sequence[Stretch],
    spans: Sequence[tuple[Span, Stretch]],
    loads: Mapping[Carrier, Sequence[Load]],
    least_pier: float,
    centimetre: float,
) -> Iterator[Segment]:
    """`openings` are those that cut the wall, and `spans` are as `spans_under` gives them.

    A stub that reaches just past a support is no segment. Nor is a pier shorter than `least_pier`,
    which is a tie column with no masonry to crush: it only loads the beam. A span that has
    nothing else on it still gives a segment, with all its load as `other_load`.
    """
    voids = united(openings, 0.0)
    stub = (sizes.UNSEATED + sizes.ROUNDING) * centimetre
    piers = without((0.0, wall.length), voids, sizes.MISS * centimetre)
    between = [(left[1] + right[0]) / 2 for left, right in pairwise(piers)]
    tributaries = pairwise([0.0, *between, wall.length])
    bare = dict(spans)
    for (first, last), tributary in zip(piers, tributaries, strict=False):
        if voids and last - first < least_pier * (1 - sizes.ROUNDING):
            continue
        for span, (low, high) in spans:
            start, end = max(first, low), min(last, high)
            if end - start <= min(stub, (last - first) / 2):
                continue
            # A wall's end tie columns stand over the supports, a little past their axes.
            if not voids and start <= stub and wall.length - end <= stub:
                start, end = 0.0, wall.length
            since = tributary[0] if start == first else start
            until = tributary[1] if end == last else end
            load = _within(loads[wall], (since, until))
            other_load = _other_loads(loads[span.beam], span, wall, (since, until))
            bare.pop(span, None)
            yield Segment(wall, span, start, end, load, other_load)
    for span, (low, high) in bare.items():
        start, end = max(low, 0.0), min(high, wall.length)
        if end - start > stub:
            other_load = _other_loads(loads[span.beam], span, wall, None)
            yield Segment(wall, span, start, end, np.zeros(len(ACTIONS)), other_load, False)


def spans_under(building: Building, wall: Wall) -> Iterator[tuple[Span, Stretch]]:
    """Each span that a wall stands on, and the stretch of the wall that it carries."""
    short = (sizes.SHORT_OVERHANG + sizes.ROUNDING) * building.centimetre
    for seat in building.seats[wall.row]:
        if not isinstance(beam := seat.on, Beam) or beam not in building.stations:
            continue
        supports = [station.offset for station in building.stations[beam]]
        spans = [Span(beam, low, high, False) for low, high in pairwise(supports)]
        for support, tip in ((supports[0], 0.0), (supports[-1], beam.length)):
            if 0 < support < beam.length and abs(tip - support) > short:
                spans.append(Span(beam, support, tip, True))
        for span in spans:
            low, high = sorted(wall.offset_of(beam.at(at)) for at in (span.support, span.far))
            if shared((low, high), (seat.start, seat.end)) > 0:
                yield span, (max(low, seat.start), min(high, seat.end))


def spans_over_openings(
    building: Building, wall: Wall, beams: Mapping[Wall, Mapping[Stretch, Beam | None]]
) -> Iterator[tuple[Span, Stretch, Wall]]:
    """As `spans_under`, for the `beams` over the openings of the walls below, with that wall."""
    for seat in building.seats[wall.row]:
        if not isinstance(below := seat.on, Wall):
            continue
        for opening, beam in beams.get(below, {}).items():
            jambs = [below.at(at) for at in opening]
            low, high = sorted(map(wall.offset_of, jambs))
            if beam and shared((low, high), (seat.start, seat.end)) > 0:
                first, second = sorted(map(beam.offset_of, jambs))
                stretch = max(low, seat.start), min(high, seat.end)
                yield Span(beam, first, second, False), stretch, below


def through(beam: Beam, below: Wall, loads: Iterable[Load]) -> Iterator[Load]:
    """The loads on a wall's head, placed along the beam that lies on it."""
    for load in loads:
        if load.source is not below and load.source is not beam:
            start, end = sorted(beam.offset_of(below.at(at)) for at in (load.start, load.end))
            source = below if isinstance(load.source, Tributary) else load.source
            yield Load(source, start, end, load.amounts)


def _within(loads: Iterable[Load], stretch: Stretch) -> Any:
    """The part of some loads that lies in a stretch."""
    total = np.zeros(len(ACTIONS))
    for load in loads:
        if load.end - load.start > sizes.ROUNDING:
            share = max(shared((load.start, load.end), stretch), 0.0) / (load.end - load.start)
        else:
            share = float(stretch[0] - sizes.ROUNDING <= load.start <= stretch[1] + sizes.ROUNDING)
        total += share * load.amounts
    return total


def _other_loads(on_beam: Sequence[Load], span: Span, wall: Wall, carried: Stretch | None) -> Any:
    """Their sum, or the even load that would deflect the span as much, if that is greater."""
    beam = span.beam
    loads = [part for whole in on_beam for part in _sliced(whole, beam)]
    others = list(loads)
    if carried:
        low, high = sorted(beam.offset_of(wall.at(at)) for at in carried)
        others = [part for load in loads for part in _outside(load, wall, (low, high))]
    if span.is_cantilever:
        others += loads  # Their mirror image, on the other half of the simple span.
    reach = 0.5 if span.is_cantilever else 1.0
    total, even = np.zeros((2, len(ACTIONS)))
    for load in others:
        first, last = sorted(span.place_of(at) for at in (load.start, load.end))
        start, end = (min(max(place, 0.0), reach) for place in (first, last))
        if last - first > sizes.ROUNDING:
            share = (end - start) / (last - first)
            sag = (_sag_up_to(end) - _sag_up_to(start)) / (last - first)
        else:
            nearer = min(start, 1 - start)
            share, sag = float(nearer > sizes.ROUNDING), 1.6 * (3 * nearer - 4 * nearer**3)
        total += share * load.amounts
        even += sag * load.amounts
    return np.maximum(total, even)


def _outside(load: Load, wall: Wall, carried: Stretch) -> Iterator[Load]:
    """A load on a beam, without what comes down one stretch of a wall."""
    length = load.end - load.start
    if load.source is not wall:
        yield load
    elif length > sizes.ROUNDING:
        for start, end in without((load.start, load.end), [carried], 0.0):
            yield Load(wall, start, end, load.amounts * (end - start) / length)
    elif not carried[0] - sizes.ROUNDING <= load.start <= carried[1] + sizes.ROUNDING:
        yield load


def _sliced(load: Load, beam: Beam) -> Iterator[Load]:
    """The take-down spreads a slab's load evenly, but a triangle of it bends a beam more."""
    if not isinstance(part := load.source, Tributary):
        yield load
        return
    dx, dy = beam.along
    region = shapely.transform(part.region, lambda xy: (xy - beam.start) @ [[dx, -dy], [dy, dx]])
    first, near, last, far = region.bounds
    cuts = np.linspace(first, last, _SLICES + 1)
    slices = shapely.box(cuts[:-1], near, cuts[1:], far)
    areas = shapely.area(shapely.intersection(shapely.make_valid(region), slices))
    places = np.clip(cuts, part.bearing.start, part.bearing.end).tolist()
    for (start, end), area in zip(pairwise(places), areas.tolist(), strict=True):
        yield Load(part, start, end, load.amounts * area / part.area)


def _sag_up_to(place: float) -> float:
    """The share of a simple span's deflection that an even load up to `place`, of 1, causes."""
    return 1.6 * (1.5 * place**2 - place**4) if place <= 0.5 else 1 - _sag_up_to(1 - place)
