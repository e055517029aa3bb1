"""A project to a building whose parts fit together, or to every fault that it has."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

import numpy as np
import shapely

from dictamen.base.errors import Problem
from dictamen.base.text import format_number, tr
from dictamen.base.units import read_quantity
from dictamen.building import members, sizes
from dictamen.building.faults import coordinates, path_of, stop_at
from dictamen.building.junctions import (
    axes_of,
    both_ways,
    extent,
    find_junctions,
    find_lintels,
    near_pairs,
    overlaps,
)
from dictamen.building.model import (
    Beam,
    Building,
    Floor,
    Junction,
    Lintel,
    Post,
    Record,
    Seat,
    Slab,
    Storey,
    StructuralMember,
    Wall,
)
from dictamen.building.seats import find_seats
from dictamen.building.ties import tie_places
from dictamen.project.model import Project

Placed = TypeVar("Placed", bound=StructuralMember | Slab | Post)


def centimetre_in(units: str) -> float:
    return read_quantity("1 cm", "length", units)


def by_storey(parts: Iterable[Placed]) -> dict[int, list[Placed]]:
    found: dict[int, list[Placed]] = defaultdict(list)
    for part in parts:
        found[part.storey].append(part)
    return found


def read_building(project: Project, *, detailed_weights: bool = False) -> Building:
    """Raises `InputError`, whose problems have their paths in the project."""
    data, centimetre = project.data, centimetre_in(project.units)
    stop_at(members.past_limits(data, centimetre))
    stop_at(members.lacking(data))
    faults: list[Problem] = []
    storeys = members.read_storeys(data, faults)
    order = {storey.id: number for number, storey in enumerate(storeys)}
    walls, beams = list(members.read_walls(data, order)), list(members.read_beams(data, order))
    slabs = list(members.read_slabs(data, order, faults))
    stop_at(faults)
    walls_on, beams_on, slabs_on = by_storey(walls), by_storey(beams), by_storey(slabs)
    junctions: list[Junction] = []
    lintels: list[Lintel] = []
    posts: list[Post] = []
    seats: dict[Wall, tuple[Seat, ...]] = {}
    for number, storey in enumerate(storeys):
        bearing = [wall for wall in walls_on[number] if wall.structural]
        frame: list[StructuralMember] = [*bearing, *beams_on[number]]
        met = find_junctions(frame, centimetre)
        faults += (*overlaps(met, centimetre), *_misfits(storey, walls_on[number]))
        faults += _floor_faults(storey, slabs_on[number], bearing, centimetre)
        of_member = both_ways(met)
        gaps = list(find_lintels(frame, of_member, centimetre))
        below = {member: extent(member, of_member[member]) for member in (*frame, *gaps)}
        seats.update(find_seats(walls_on[number + 1], below, centimetre, faults))
        posts += _posts(data, storey, number, walls_on[number], centimetre)
        junctions += met
        lintels += gaps
    stop_at(faults)
    floors = (
        _floor(slabs_on[n], beams_on[n], walls_on[n], walls_on[n + 1], n + 1 == len(storeys))
        for n in range(len(storeys))
    )
    return Building(
        project.units,
        centimetre,
        tuple(storeys),
        tuple(floors),
        tuple(walls),
        tuple(slabs),
        tuple(beams),
        tuple(lintels),
        tuple(posts),
        tuple(junctions),
        tuple(seats.get(wall, ()) for wall in walls),
        tuple(((0.0, wall.length),) if wall.structural else () for wall in walls),
        tie_places(data, walls, centimetre),
    )


def _misfits(storey: Storey, walls: Sequence[Wall]) -> Iterator[Problem]:
    for wall in walls:
        if wall.height > storey.height * (1 + sizes.ROUNDING):
            cause = tr("It is {h} high, in a storey of {s}.").format(
                h=format_number(wall.height), s=format_number(storey.height)
            )
            remedy = tr("Correct one of the two.")
            yield Problem(cause, remedy, path=(*path_of(wall), "height"))
        if wall.system == "infill":
            cause = tr("An infill wall acts with its frame, which this analysis does not model.")
            remedy = tr("Give the walls' loads.")
            yield Problem(cause, remedy, path=path_of(wall))


def _floor_faults(
    storey: Storey, slabs: Sequence[Slab], walls: Sequence[Wall], centimetre: float
) -> Iterator[Problem]:
    if not slabs or not walls:
        cause = tr("It has no bearing wall.") if slabs else tr("No slab covers it.")
        yield Problem(cause, path=("storeys", storey.row))
        return
    shapes = np.array([slab.shape for slab in slabs], object)
    yield from _overlapping(slabs, shapes, centimetre)
    reach = max(wall.thickness for wall in walls) / 2 + sizes.MISS * centimetre
    floor = shapely.union_all(shapely.buffer(shapes, reach, join_style="mitre"))
    if len(parts := shapely.get_parts(floor)) > 1:
        apart = min(parts, key=lambda part: part.area).representative_point()
        cause = tr(
            "The slab at {p} does not touch the rest, so the floor is not one rigid body."
        ).format(p=coordinates((apart.x, apart.y)))
        remedy = tr("Correct its place, or give each building its own project.")
        yield Problem(cause, remedy, path=("storeys", storey.row))
    shapely.prepare(floor)
    shares = np.array([0.01, 0.3, 0.5, 0.7, 0.99])
    points = shapely.line_interpolate_point(axes_of(walls)[:, None], shares, normalized=True)
    covered = shapely.intersects(floor, points)
    held = (covered[:, 0] & covered[:, -1]) | (covered.sum(axis=1) > len(shares) / 2)
    for number in np.flatnonzero(~held).tolist():
        cause = tr("No slab holds its top.")
        remedy = tr(
            "Add the slab, or give what stands clear of the floor as a non-structural wall."
        )
        yield Problem(cause, remedy, path=path_of(walls[number]))


def _overlapping(slabs: Sequence[Slab], shapes: Any, centimetre: float) -> Iterator[Problem]:
    inner = shapely.buffer(shapes, -sizes.MISS / 2 * 1.001 * centimetre, join_style="mitre")
    for first, second in near_pairs(inner, inner, 0.0):
        if first < second:
            common = shapely.intersection(shapes[first], shapes[second]).representative_point()
            cause = tr("It overlaps slab {id} at {p}.")
            remedy = tr("Correct one of the two.", context="feminine")
            told = cause.format(id=slabs[first].id, p=coordinates((common.x, common.y)))
            yield Problem(told, remedy, path=("slabs", slabs[second].row))


def _posts(
    data: Record, storey: Storey, number: int, walls: Sequence[Wall], centimetre: float
) -> list[Post]:
    placed = [
        Post(tie.get("id", f"#{row + 1}"), number, (tie["x"], tie["y"]), row)
        for row, tie in enumerate(data.get("placed_ties", ()))
        if tie.get("storey", storey.id) == storey.id
    ]
    if not placed or not walls:
        return placed
    reach = max(wall.thickness for wall in walls) / 2 + sizes.MISS * centimetre
    points = shapely.points([post.point for post in placed])
    within = {tie for tie, _ in near_pairs(points, axes_of(walls), reach)}
    return [post for tie, post in enumerate(placed) if tie not in within]


def _floor(
    slabs: Sequence[Slab],
    beams: Sequence[Beam],
    below: Sequence[Wall],
    above: Sequence[Wall],
    is_roof: bool,
) -> Floor:
    def lumped(parts: Sequence[StructuralMember], share: float) -> Any:
        rows = [(part.weight * share, *part.at(part.length / 2)) for part in parts]
        return np.array(rows).reshape(-1, 3)

    shapes = np.array([slab.shape for slab in slabs], object)
    areas, centres = shapely.area(shapes), shapely.get_coordinates(shapely.centroid(shapes))
    groups = (
        np.column_stack((areas * [slab.dead for slab in slabs], centres)),
        np.column_stack((areas * [slab.live_instant for slab in slabs], centres)),
        lumped(beams, 1.0),
        lumped(below, 0.5),
        lumped(above, 1.0 if is_roof else 0.5),
    )
    every = np.concatenate(groups)
    x, y = np.average(every[:, 1:], axis=0, weights=every[:, 0]).tolist()
    dead, live, beam, lower, upper = (float(group[:, 0].sum()) for group in groups)
    return Floor(dead, live, beam, lower, upper, (x, y))
