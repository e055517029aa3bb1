"""A project to a building whose parts fit together, or to every fault that it has."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from dictamen.base.errors import InputError, Problem
from dictamen.base.records import Record
from dictamen.base.text import tr
from dictamen.base.units import read_quantity
from dictamen.building import members, roofs, weights
from dictamen.building.faults import stop_at
from dictamen.building.layout import Layout, can_carry, find_posts, lay_out
from dictamen.building.model import (
    Beam,
    Building,
    Carrier,
    Junction,
    Lintel,
    Seat,
    Slab,
    Station,
    Storey,
    Stretch,
    Wall,
)
from dictamen.building.model import by_storey as by_storey
from dictamen.building.set_aside import Supports, find_supports
from dictamen.building.sketch import has_its_geometry, sketch_of
from dictamen.building.takedown import take_down
from dictamen.building.ties import tie_places
from dictamen.building.wide_openings import too_wide
from dictamen.project.model import Project

_NO_SLAB = tr("No slab covers it.")


def centimetre_in(units: str) -> float:
    return read_quantity("1 cm", "length", units)


def read_building(project: Project, *, detailed_weights: bool = False) -> Building:
    """Raises `InputError`, whose problems have their paths in the project.

    With `detailed_weights`, tie columns, bond beams and the masonry over gaps are weighed.
    """
    data = project.data
    stop_at(members.past_limits(data, centimetre_in(project.units)))
    if lacking := list(members.lacking(data)):
        walls = data.get("walls", ())
        bearing = (wall for wall in walls if "system" not in wall or members.is_structural(wall))
        needs_our_forces = not all(wall.get("loads") for wall in bearing)
        if needs_our_forces and has_its_geometry(data):
            lacking += plan_faults(data)
        raise InputError(lacking)
    faults: list[Problem] = []
    building = _assemble(data, detailed_weights, faults)
    if faults or not building:
        raise InputError(plan_faults(data))
    return building


def plan_faults(data: Record) -> list[Problem]:
    """All that is wrong with a plan's geometry, whatever else the project has yet to give."""
    faults: list[Problem] = []
    building = _assemble(sketch_of(data, centimetre_in(data["units"])), False, faults)
    if not building:
        return faults
    given = len(data.get("slabs", ()))
    bare = [building.storeys[slab.storey] for slab in building.slabs if slab.row >= given]
    if given:
        faults += (Problem(_NO_SLAB, path=("storeys", storey.row)) for storey in bare)
    # The shape of a slab that is lacking or has a fault is a guess, as is all that follows from it.
    rows = {fault.path[1] for fault in faults if fault.path[0] == "slabs"}
    guessed = {slab.storey for slab in building.slabs if slab.row in rows or slab.row >= given}
    doubtful = {("slabs", slab.row) for slab in building.slabs if slab.storey in guessed}
    doubtful |= {load.path for load in building.applied_loads if load.storey in guessed}
    light = (wall for wall in building.walls if not wall.structural)
    doubtful |= {("walls", wall.row) for wall in light if wall.storey - 1 in guessed}
    findings = (*building.findings, *take_down(building).findings)
    return [*faults, *(finding for finding in findings if finding.path[:2] not in doubtful)]


def _assemble(data: Record, detailed_weights: bool, faults: list[Problem]) -> Building | None:
    """None if a storey has no floor or no walls. Any fault that it adds stops the analysis."""
    centimetre = centimetre_in(data["units"])
    storeys = members.read_storeys(data, faults)
    order = {storey.id: number for number, storey in enumerate(storeys)}
    walls, beams = list(members.read_walls(data, order)), list(members.read_beams(data, order))
    slabs = list(members.read_slabs(data, order, faults))
    walls, slabs = _with_slopes(data, storeys, walls, beams, slabs, centimetre)
    ties, concrete = tie_places(data, walls, centimetre), weights.Concrete(data, centimetre)
    if detailed_weights:
        weighed = (
            wall for own in by_storey(walls).values() for wall in concrete.added_to(own, ties)
        )
        walls = sorted(weighed, key=lambda wall: wall.row)
    walls_on, beams_on, slabs_on = by_storey(walls), by_storey(beams), by_storey(slabs)
    layouts: list[Layout] = []
    for number, storey in reversed(list(enumerate(storeys))):
        parts = walls_on[number], beams_on[number], slabs_on[number]
        posts = find_posts(data, storey, number, walls_on[number], beams_on[number], centimetre)
        above = layouts[0] if layouts else None
        layouts.insert(0, lay_out(storey, *parts, posts, above, centimetre))
    if empty := list(_empty_storeys(storeys, layouts)):
        faults += (*empty, *(finding for layout in layouts for finding in layout.findings))
        return None
    supports = find_supports(layouts, walls_on[len(storeys)], centimetre)
    faults += _unbraced_storeys(storeys, layouts, supports)
    storeys[-1] = roofs.with_mean_rise(storeys[-1], slabs_on[len(storeys) - 1])
    held = {wall: own for layout in layouts for wall, own in layout.held.items()}
    touched = {wall: own for layout in layouts for wall, own in layout.touched.items()}
    drafted = Building(
        units=data["units"],
        centimetre=centimetre,
        storeys=tuple(storeys),
        floors=(),
        walls=tuple(walls),
        slabs=tuple(slabs),
        beams=tuple(beams),
        lintels=tuple(lintel for layout in layouts for lintel in layout.lintels),
        posts=tuple(post for layout in layouts for post in layout.posts),
        junctions=tuple(junction for layout in layouts for junction in layout.junctions),
        seats=tuple(supports.seats.get(wall, ()) for wall in walls),
        held=tuple(held.get(wall, ()) for wall in walls),
        touched=tuple(touched.get(wall, ()) for wall in walls),
        ties=ties,
        findings=tuple(supports.findings),
        set_aside=frozenset(supports.set_aside),
        stations={span: at for layout in layouts for span, at in layout.stations.items()},
        post_seats=supports.post_seats,
        applied_loads=tuple(members.read_applied_loads(data, order)),
        detailed_weights=detailed_weights,
    )
    building = _with_floors(_with_roles(drafted, concrete))
    return replace(building, findings=(*building.findings, *too_wide(building)))


def _with_slopes(
    data: Record,
    storeys: Sequence[Storey],
    walls: Sequence[Wall],
    beams: Sequence[Beam],
    slabs: Sequence[Slab],
    centimetre: float,
) -> tuple[list[Wall], list[Slab]]:
    """The walls with their gables, and the slabs with their planes."""
    walls_on, beams_on, sloped = by_storey(walls), by_storey(beams), {}
    for number, own in by_storey(slabs).items():
        frame = [*filter(can_carry, walls_on[number]), *beams_on[number]]
        sloped[number] = roofs.pitched(own, data, frame, centimetre)
    pitched = by_storey(slab for own in sloped.values() for slab in own if slab.pitch)
    gabled = []
    for wall in walls:
        if can_carry(wall):
            over, storey = pitched[wall.storey], storeys[wall.storey]
            gabled.append(roofs.with_gable(wall, over, storey, centimetre))
        else:
            gabled.append(roofs.with_gable(wall, (), None, centimetre))
    return gabled, sorted((slab for own in sloped.values() for slab in own), key=lambda s: s.row)


def _empty_storeys(storeys: Sequence[Storey], layouts: Sequence[Layout]) -> Iterator[Problem]:
    for storey, layout in zip(storeys, layouts, strict=True):
        if layout.floor.is_empty:
            yield Problem(_NO_SLAB, path=("storeys", storey.row))
        elif not any(isinstance(member, Wall) for member in layout.frame):
            yield Problem(tr("It has no bearing wall."), path=("storeys", storey.row))


def _unbraced_storeys(
    storeys: Sequence[Storey], layouts: Sequence[Layout], supports: Supports
) -> Iterator[Problem]:
    """The lowest storey that has no wall left to resist a lateral force."""
    for storey, layout in zip(storeys, layouts, strict=True):
        if supports.set_aside.issuperset(layout.walls):
            cause = tr("No bearing wall joins its floor to the ground, so it can sway freely.")
            yield Problem(cause, path=("storeys", storey.row))
            return


def _with_roles(drafted: Building, concrete: weights.Concrete) -> Building:
    """The building, with the part that each wall plays in it and the weight of each lintel."""
    final: dict[Carrier, Any] = {}

    def of(member: Any) -> Any:
        return final.get(member, member)

    for wall in drafted.walls:
        if wall.structural and wall in drafted.set_aside:
            final[wall] = replace(wall, structural=bool(drafted.held[wall.row]), resists=False)
    for lintel in drafted.lintels:
        weight = concrete.over_gap(lintel) if drafted.detailed_weights else 0.0
        ends, jambs = (of(lintel.ends[0]), of(lintel.ends[1])), tuple(map(of, lintel.jambs))
        final[lintel] = replace(lintel, weight=weight, ends=ends, jambs=jambs)
    return replace(
        drafted,
        walls=tuple(map(of, drafted.walls)),
        lintels=tuple(map(of, drafted.lintels)),
        junctions=tuple(
            Junction(
                of(met.first), of(met.second), met.first_offset, met.second_offset, met.in_line
            )
            for met in drafted.junctions
        ),
        seats=tuple(
            tuple(Seat(seat.start, seat.end, of(seat.on)) for seat in seats)
            for seats in drafted.seats
        ),
        set_aside=frozenset(map(of, drafted.set_aside)),
        stations={
            of(span): [Station(at.offset, tuple(map(of, at.on))) for at in stations]
            for span, stations in drafted.stations.items()
        },
        post_seats={post: tuple(map(of, under)) for post, under in drafted.post_seats.items()},
    )


def _with_floors(building: Building) -> Building:
    held: Mapping[Wall, Sequence[Stretch]] = dict(zip(building.walls, building.held, strict=True))
    walls, slabs = by_storey(building.walls), by_storey(building.slabs)
    spans: list[Beam | Lintel] = [*building.beams, *building.lintels]
    spans_on, loads, count = (
        by_storey(spans),
        by_storey(building.applied_loads),
        len(building.storeys),
    )
    floors = (
        weights.weigh_floor(
            slabs[n], spans_on[n], walls[n], walls[n + 1], loads[n], held, is_roof=n + 1 == count
        )
        for n in range(count)
    )
    on_floor = (
        sum(weight for weight, _ in weights.wall_lumps(wall, held[wall])[0]) * (wall.storey < count)
        for wall in building.walls
    )
    return replace(building, floors=tuple(floors), weight_on_floor=tuple(on_floor))
