"""The piers of a building's walls, and which of them the code counts against lateral forces."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from dictamen.building import sizes
from dictamen.building.lateral.contacts import connected, find_contacts
from dictamen.building.lateral.frame import Flags, Floats
from dictamen.building.lateral.openings import large_openings
from dictamen.building.lateral.piers import lines_of
from dictamen.building.lateral.roles import RoleValues, pack_for
from dictamen.building.lateral.stability import mechanism
from dictamen.building.model import Building, Stretch, Wall
from dictamen.building.piers.layout import Pier, PierLayout, piers_of, voids_of
from dictamen.building.piers.records import pier_record
from dictamen.packs.model import Pack
from dictamen.packs.roles import find_role
from dictamen.project.model import Project


def lay_out_piers(building: Building, project: Project, pack: Pack) -> PierLayout:
    """The piers of every structural wall."""
    centimetre = building.centimetre
    walls = [wall for wall in building.walls if wall.structural]
    large = large_openings(walls, project, pack)
    voids = {wall: voids_of(wall, openings, centimetre) for wall, openings in large.items()}
    piers = []
    for wall in walls:
        piers += piers_of(wall, voids.get(wall, ()), _held(building, wall), centimetre)
    layout = PierLayout(tuple(piers), large, voids)
    if not piers:
        return layout
    fit = fit_to_count(layout, building.ties, _lengths_in_line(piers, centimetre), project, pack)
    return with_piers_set_aside(layout, fit | _needed_to_stand(piers, fit))


def _held(building: Building, wall: Wall) -> Stretch:
    """The stretch from the first point that a floor holds to the last.

    The bond beam spans what lies between.
    """
    stretches = building.held[wall.row]
    if not stretches:
        return 0.0, wall.length
    return stretches[0][0], stretches[-1][1]


def _lengths_in_line(piers: Sequence[Pier], centimetre: float) -> Floats:
    """The length of each pier together with those that it butts against, end to end."""
    lines = lines_of(piers)
    contacts = find_contacts(lines, sizes.MISS * centimetre)
    butting = contacts.overlap >= -(sizes.MISS + sizes.ROUNDING) * centimetre
    run = connected(len(piers), contacts.in_line[butting])
    return np.asarray(np.bincount(run, lines.length)[run], np.float64)


def fit_to_count(
    layout: PierLayout,
    ties: Sequence[Sequence[float]],
    lengths: Floats,
    project: Project,
    pack: Pack,
) -> Flags:
    """Whether each pier is long enough, and within the code's tested range.

    `ties` has the places of each wall's tie columns. A pier that the rules cannot judge counts.
    """
    records = [
        pier_record(pier, layout, ties[pier.wall.row], project.data) | {"height": pier.wall.height}
        for pier in layout.piers
    ]
    code = pack_for(pack, project.units, "least_pier")
    least = RoleValues(project, code, records).known("least_pier")
    fit = ~(lengths < least * (1 - sizes.ROUNDING))
    if find_role(pack, project.units, "pier_counts"):
        fit &= RoleValues(project, pack, records).known("pier_counts") != 0
    of_concrete = np.array([pier.wall.system == "concrete" for pier in layout.piers])
    return np.asarray(fit | of_concrete)


def _needed_to_stand(piers: Sequence[Pier], fit: Flags) -> Flags:
    """The piers of each storey that would sway or spin without those that are unfit."""
    lines = lines_of(piers)
    counted = fit & np.array([pier.counts for pier in piers])
    needed = np.zeros(len(piers), bool)
    for level in np.unique(lines.level[~fit]).tolist():
        here = lines.level == level
        if mechanism(lines.middle[here & counted], lines.direction[here & counted]):
            needed |= here
    return needed


def with_piers_set_aside(layout: PierLayout, counts: Flags) -> PierLayout:
    """The layout, in which only the piers that `counts` marks still count."""
    piers = (
        pier if counted else replace(pier, counts=False)
        for pier, counted in zip(layout.piers, counts.tolist(), strict=True)
    )
    return replace(layout, piers=tuple(piers))
