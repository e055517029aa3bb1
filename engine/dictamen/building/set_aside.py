"""What is left out of the lateral model: the members at fault, and all that rests on them."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from dictamen.base.errors import Problem
from dictamen.base.text import message, tr
from dictamen.building import sizes
from dictamen.building.faults import name_of, path_of
from dictamen.building.junctions import shared
from dictamen.building.layout import Layout
from dictamen.building.model import Carrier, Post, Seat, Stretch, Wall
from dictamen.building.seats import find_post_seats, find_seats, unseated

_UNBRACED = message(
    "wall_on_unbraced_member",
    tr("It stands on {below}, which no floor braces."),
    designer=tr("It stands on {below}, which no floor braces. Show what does."),
)


@dataclass(eq=False)
class Supports:
    """What stands on what, from the ground up."""

    seats: dict[Wall, tuple[Seat, ...]] = field(default_factory=dict)
    post_seats: dict[Post, tuple[Carrier, ...]] = field(default_factory=dict)
    set_aside: set[Carrier] = field(default_factory=set)
    named: set[Carrier] = field(default_factory=set)
    """Those of `set_aside` that a finding accounts for, on them or on what is under them."""
    findings: list[Problem] = field(default_factory=list)

    def name(self, member: Carrier, finding: Problem) -> None:
        self.findings.append(finding)
        self.set_aside.add(member)
        self.named.add(member)

    def rest(self, member: Carrier, on: Sequence[Carrier]) -> None:
        """A member shares the fate of what it rests on."""
        if not self.set_aside.isdisjoint(on):
            self.set_aside.add(member)
        if not self.named.isdisjoint(on):
            self.named.add(member)


def find_supports(
    layouts: Sequence[Layout], on_roof: Sequence[Wall], centimetre: float
) -> Supports:
    found = Supports()
    for below, layout in zip((None, *layouts), layouts, strict=False):
        found.findings += layout.findings
        found.named |= layout.named
        found.set_aside |= layout.named
        found.set_aside.update(w for w in layout.walls if not (w.structural and layout.held[w]))
        if below:
            _stand_walls(found, layout, below, centimetre)
            _stand_posts(found, layout, below, centimetre)
        for span, stations in layout.stations.items():
            found.rest(span, [on for station in stations for on in station.on])
    found.set_aside.update(on_roof)
    for wall, seats, _ in find_seats(on_roof, layouts[-1].reach, centimetre):
        found.seats[wall] = seats
    return found


def _stand_walls(found: Supports, layout: Layout, below: Layout, centimetre: float) -> None:
    for wall, seats, loose in find_seats(layout.walls, below.reach, centimetre):
        found.seats[wall] = seats
        bears = wall.structural and bool(layout.held[wall])
        if loose and bears:
            found.name(wall, unseated(wall, loose, below.floor, centimetre))
        firm = _under_held(seats, layout.held[wall], centimetre)
        found.rest(wall, [seat.on for seat in firm])
        if bears and wall in found.set_aside and wall not in found.named:
            under = next(seat.on for seat in firm if seat.on in found.set_aside)
            remedy = tr("Add the slab that holds it, or have its bracing checked apart.")
            cause = _UNBRACED.format(below=name_of(under))
            found.name(wall, Problem(cause, remedy, path=path_of(wall)))


def _under_held(seats: Sequence[Seat], held: Sequence[Stretch], centimetre: float) -> list[Seat]:
    """The parts of a wall's seats that lie under the stretches of it that a floor holds."""
    return [
        Seat(max(seat.start, start), min(seat.end, end), seat.on)
        for seat in seats
        for start, end in held
        if shared((seat.start, seat.end), (start, end)) > sizes.MISS * centimetre
    ]


def _stand_posts(found: Supports, layout: Layout, below: Layout, centimetre: float) -> None:
    """The take-down names a post with nothing under it, if that post carries anything."""
    seats = find_post_seats(layout.posts, below.posts, below.frame, centimetre)
    found.post_seats |= seats
    for post, under in seats.items():
        found.rest(post, under)
        if not under:
            found.set_aside.add(post)
            found.named.add(post)
