"""How the members of one storey fit together, and what is wrong with that."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from dictamen.base.errors import Problem
from dictamen.base.lengths import Lengths
from dictamen.base.records import Record
from dictamen.base.text import message, tr
from dictamen.building import sizes
from dictamen.building.beams import find_stations, loose_beam
from dictamen.building.faults import coordinates, path_of
from dictamen.building.held import find_held
from dictamen.building.junctions import (
    axes_of,
    both_ways,
    extent,
    find_junctions,
    near_pairs,
    overlaps,
)
from dictamen.building.lintels import find_lintels, under_the_floor
from dictamen.building.members import stands_clear, stands_free
from dictamen.building.model import (
    STRUCTURAL,
    Beam,
    Carrier,
    Junction,
    Lintel,
    Post,
    Slab,
    Station,
    Storey,
    Stretch,
    StructuralMember,
    Wall,
)

_SLABS_OVERLAP = message(
    "slabs_overlap",
    tr("It overlaps slab {id} at {p}."),
    designer=tr("It overlaps slab {id} at {p}. Show where each one ends."),
)
_SLAB_APART = message(
    "slab_apart",
    tr("The slab at {p} does not touch the rest, so the floor is not one rigid body."),
    designer=tr(
        "The slab at {p} does not touch the rest of the floor. Join it, or present it as a "
        "separate structure."
    ),
)
_TOO_HIGH = message(
    "wall_over_storey",
    tr("It is {h} high, in a storey of {s}."),
    designer=tr("It is higher than its storey. Confirm both heights."),
)
_INFILL = message(
    "infill_wall",
    tr("An infill wall acts with its frame, which this analysis does not model."),
    designer=tr("Give the forces on this infill wall, from an analysis of it with its frame."),
)


@dataclass(frozen=True, eq=False)
class Layout:
    """One storey. `floor` is the plan of its slabs, and `frame` the walls and beams under them."""

    floor: Any
    walls: Sequence[Wall]
    frame: Sequence[StructuralMember]
    junctions: Sequence[Junction]
    lintels: Sequence[Lintel]
    posts: Sequence[Post]
    reach: dict[StructuralMember, Stretch]
    """How far each member of the frame, and each lintel, can carry a wall."""
    held: dict[Wall, tuple[Stretch, ...]]
    touched: dict[Wall, tuple[Stretch, ...]]
    stations: dict[StructuralMember, list[Station]]
    findings: list[Problem]
    named: set[Carrier]
    """The members that a finding leaves out of the lateral model."""


def can_carry(wall: Wall) -> bool:
    """Whether a wall would take the slabs and beams that lie on it."""
    return wall.system in (*STRUCTURAL, "infill") and not stands_clear(wall.record)


def lay_out(
    storey: Storey,
    walls: Sequence[Wall],
    beams: Sequence[Beam],
    slabs: Sequence[Slab],
    posts: Sequence[Post],
    above: Layout | None,
    centimetre: float,
) -> Layout:
    """`above` is the next storey up, if there is one."""
    frame: list[StructuralMember] = [*filter(can_carry, walls), *beams]
    held_above = {wall: own for wall, own in (above.held if above else {}).items() if own}
    bearing_above = list(filter(can_carry, held_above))
    parts_above = [wall.part(*stretch) for wall in bearing_above for stretch in held_above[wall]]
    floor = shapely.union_all([slab.shape for slab in slabs])
    shapely.prepare(floor)
    meetings = find_junctions(frame, centimetre)
    overlapping = dict(overlaps(meetings, centimetre))
    junctions = [junction for junction in meetings if junction not in overlapping]
    met = both_ways(junctions)
    lintels = find_lintels(frame, met, posts, bearing_above, floor, centimetre)
    held = find_held(walls, met, lintels, parts_above, floor, centimetre)
    touched = find_held(walls, met, lintels, (), floor, centimetre) if parts_above else held
    lintels = under_the_floor(lintels, held, bearing_above, floor, centimetre)
    stations = find_stations(beams, lintels, posts, met, centimetre)
    faulty: list[tuple[Carrier, Problem]] = [
        *((junction.second, finding) for junction, finding in overlapping.items()),
        *((beam, loose_beam(beam)) for beam in beams if beam not in stations),
        *((wall, _infill(wall)) for wall in walls if wall.system == "infill"),
    ]
    apart = dict(_slabs_apart(storey, frame, floor, centimetre))
    findings = [
        *(finding for _, finding in faulty),
        *apart,
        *_too_high(storey, [wall for wall in walls if held[wall]]),
        *_overlapping(slabs, centimetre),
    ]
    reach = {member: extent(member, met[member]) for member in (*frame, *lintels)}
    named = {member for member, _ in faulty}.union(*apart.values())
    return Layout(
        floor,
        walls,
        frame,
        junctions,
        lintels,
        posts,
        reach,
        held,
        touched,
        stations,
        findings,
        named,
    )


def find_posts(
    data: Record,
    storey: Storey,
    number: int,
    walls: Sequence[Wall],
    beams: Sequence[Beam],
    centimetre: float,
) -> list[Post]:
    """The placed tie columns of a storey that are in no wall, or in a garden wall under a beam."""
    placed = [
        Post(tie.get("id", f"#{row + 1}"), number, (tie["x"], tie["y"]), row)
        for row, tie in enumerate(data.get("placed_ties", ()))
        if tie.get("storey", storey.id) == storey.id and not tie.get("on_slab_above")
    ]

    def within(members: Sequence[StructuralMember]) -> set[int]:
        if not placed or not members:
            return set()
        reach = max(member.thickness for member in members) / 2 + sizes.MISS * centimetre
        points = shapely.points([post.point for post in placed])
        return {tie for tie, _ in near_pairs(points, axes_of(members), reach)}

    taken = within([wall for wall in walls if not stands_free(wall.record)])
    if garden := within([wall for wall in walls if wall.record.get("free_standing")]):
        taken |= garden - within(beams)
    return [post for tie, post in enumerate(placed) if tie not in taken]


def _infill(wall: Wall) -> Problem:
    return Problem(_INFILL, tr("Give the walls' loads."), path=path_of(wall))


def _too_high(storey: Storey, walls: Sequence[Wall]) -> Iterator[Problem]:
    for wall in walls:
        if wall.eave_height > storey.height * (1 + sizes.ROUNDING):
            highest = storey.height + wall.height - wall.eave_height
            cause = _TOO_HIGH.format(h=Lengths(wall.height), s=Lengths(highest))
            yield Problem(cause, tr("Correct one of the two."), path=(*path_of(wall), "height"))


def _slabs_apart(
    storey: Storey, frame: Sequence[StructuralMember], floor: Any, centimetre: float
) -> Iterator[tuple[Problem, list[StructuralMember]]]:
    """Each part of a floor that does not touch its greatest part, with what carries only that."""
    reach = max((member.thickness for member in frame), default=0.0) / 2 + sizes.MISS * centimetre
    parts = shapely.get_parts(shapely.buffer(floor, reach, join_style="mitre"))
    if len(parts) < 2:
        return
    main, *others = sorted(parts, key=lambda part: -part.area)
    axes = axes_of(frame)
    on_main = shapely.intersects(main, axes)
    for part in others:
        apart = part.representative_point()
        cause = _SLAB_APART.format(p=coordinates((apart.x, apart.y)))
        remedy = tr("Correct its place, or give each building its own project.")
        finding = Problem(cause, remedy, path=("storeys", storey.row))
        under = shapely.intersects(part, axes)
        if under.any():  # The take-down names a slab that nothing carries.
            yield finding, [frame[number] for number in np.flatnonzero(under & ~on_main).tolist()]


def _overlapping(slabs: Sequence[Slab], centimetre: float) -> Iterator[Problem]:
    shapes = np.array([slab.shape for slab in slabs], object)
    inner = shapely.buffer(shapes, -sizes.MISS / 2 * 1.001 * centimetre, join_style="mitre")
    for first, second in near_pairs(inner, inner, 0.0):
        if first < second:
            common = shapely.intersection(shapes[first], shapes[second]).representative_point()
            cause = _SLABS_OVERLAP.format(id=slabs[first].id, p=coordinates((common.x, common.y)))
            remedy = tr("Correct one of the two.", context="feminine")
            yield Problem(cause, remedy, path=("slabs", slabs[second].row))
