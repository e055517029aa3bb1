"""The beams that couple the walls: given beams, strips of slab, and the masonry round openings."""

from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from dictamen.base.errors import InputError, Problem
from dictamen.base.records import Record
from dictamen.base.text import tr
from dictamen.building.lateral.contacts import find_contacts
from dictamen.building.lateral.frame import CouplingBeams, Floats, Integers, Segments
from dictamen.building.lateral.moduli import as_model
from dictamen.building.lateral.openings import WallGap, gaps_of
from dictamen.building.lateral.piers import Piers, segments_of
from dictamen.building.lateral.roles import RoleValues
from dictamen.building.lateral.sections import Sections
from dictamen.building.model import Beam, Building, Opening, Slab, StructuralMember, Wall
from dictamen.project.model import Project


def is_coupled(project: Project) -> bool:
    """Whether slabs, beams and lintels restrain the walls."""
    return bool(project.data.get("analysis", {}).get("coupling") != "none")


def coupling_beams(
    building: Building,
    project: Project,
    piers: Piers,
    sections: Sections,
    large: Mapping[Wall, Sequence[Opening]],
    tolerance: float,
) -> CouplingBeams:
    """The beams over openings, the given beams and the lintels, with their E·I and G·A_v.

    Each is a concrete web with the slab as its flanges, plus the masonry over and under an opening.
    """
    beams = [beam for beam in building.beams if beam not in building.set_aside]
    lintels = [own for own in building.lintels if own.in_line and own not in building.set_aside]
    gaps = [(wall, gap) for wall in large for gap in gaps_of(large[wall])]
    if not is_coupled(project):
        gaps, lintels = [], []
        if not _has_wall_on_beam(building):
            beams = []
    lines = segments_of([*(_spandrel(wall, gap) for wall, gap in gaps), *beams, *lintels])
    if not len(lines):
        return CouplingBeams(lines, np.empty(0), np.empty(0))

    ties = {tie["id"]: tie for tie in project.data.get("ties", ())}
    webs = [_bond_beam_web(wall, ties) for wall, _ in gaps]
    webs += [(beam.thickness, beam.depth) for beam in beams]
    webs += [(lintel.thickness, 0.0) for lintel in lintels]
    width, depth = np.array(webs, np.float64).T
    slab = _slab_beside(building, project, lines, tolerance)
    flange = _flange_widths(project, sections, piers.walls[0].record, depth, slab)
    depth = np.maximum(depth, slab.max(axis=1))
    inertia = _inertia(np.column_stack([width, flange]), np.column_stack([depth, slab]))
    bending = sections.concrete_modulus * inertia
    shear = sections.concrete_modulus * sections.concrete_shear_ratio * width * depth

    if gaps:
        beam, gap, height = _masonry_beside(lines, gaps, tolerance)
        pier_of = {wall: pier for pier, wall in enumerate(piers.walls)}
        pier = np.array([pier_of[wall] for wall, _ in gaps])[gap]
        area = lines.thickness[gap] * height
        np.add.at(bending, beam, sections.elastic_modulus[pier] * area * height**2 / 12)
        np.add.at(shear, beam, sections.shear_modulus[pier] * area)

    stiff = np.flatnonzero(bending > 0)
    cracking = sections.cracked_beams[0]
    cracked_bending = cracking * bending[stiff]
    cracked_shear = cracking * shear[stiff] / sections.form_factor
    return CouplingBeams(lines.select(stiff), cracked_bending, cracked_shear)


def _has_wall_on_beam(building: Building) -> bool:
    return any(isinstance(seat.on, Beam) for seats in building.seats for seat in seats)


def _spandrel(wall: Wall, gap: WallGap) -> StructuralMember:
    start, end = wall.at(gap.start), wall.at(gap.end)
    return StructuralMember(wall.id, wall.storey, start, end, wall.thickness, 0)


def _bond_beam_web(wall: Wall, ties: Mapping[str, Record]) -> tuple[float, float]:
    """The width and the depth of a wall's bond beam. One within the slab adds no depth."""
    bond_beam = ties.get(wall.record.get("bond_beam", ""), {})
    width = bond_beam.get("width", wall.thickness)
    if bond_beam.get("in_slab"):
        return width, 0.0
    return width, bond_beam.get("depth", 0.0)


def _slab_beside(building: Building, project: Project, lines: Segments, tolerance: float) -> Floats:
    """The thickness of the slab on each side of each beam's middle, or 0."""
    normal = lines.direction[:, ::-1] * (1, -1)
    aside = normal * (lines.thickness / 2 + tolerance)[:, None]
    points = shapely.points(np.concatenate([lines.middle + aside, lines.middle - aside]))
    shapes = [slab.shape for slab in building.slabs]
    slab, point = shapely.STRtree(points).query(shapes, "intersects")
    storey_of_slab = np.array([own.storey for own in building.slabs])
    storey_of_point = np.tile(lines.level, 2)
    over = storey_of_slab[slab] == storey_of_point[point]
    usual = project.data.get("analysis", {}).get("slab_thickness", np.nan)
    thickness = np.array([slab.thickness or usual for slab in building.slabs])
    if lacking := np.unique(slab[over & np.isnan(thickness[slab])]).tolist():
        raise InputError(_no_thickness(building.slabs[row]) for row in lacking)
    found = np.zeros(len(points))
    np.maximum.at(found, point[over], thickness[slab[over]])
    return found.reshape(2, -1).T


def _no_thickness(slab: Slab) -> Problem:
    cause = tr("It couples walls, and has no thickness.")
    remedy = tr("Give its thickness.")
    return Problem(cause, remedy, path=("slabs", slab.row, "thickness"))


def _flange_widths(
    project: Project, sections: Sections, wall: Record, depth: Floats, slab: Floats
) -> Floats:
    """The effective width of slab on each side of each beam.

    The code gives it for a wall's bond beam, so each depth is put to the code as one.
    """
    widths = np.zeros(slab.shape)
    depths, kind = np.unique(depth, return_inverse=True)
    ties = [{"id": str(row), "depth": value} for row, value in enumerate(depths.tolist())]
    bare = {"id": wall["id"], "storey": wall["storey"], "system": "confined"}
    walls = [{**bare, "bond_beam": tie["id"]} for tie in ties]
    for thickness in np.unique(slab[slab > 0]).tolist():
        analysis = as_model(project, "wide_column", slab_thickness=thickness)
        rules = RoleValues(project, sections.code, walls, ties=ties, analysis=analysis)
        widths = np.where(slab == thickness, rules.required("slab_width")[kind, None], widths)
    return widths


def _inertia(widths: Floats, depths: Floats) -> Floats:
    """The moment of inertia of rectangles whose tops are level, about their common centroid."""
    areas = widths * depths
    area = areas.sum(axis=1)
    first_moment = (areas * depths).sum(axis=1) / 2
    inertia_about_top = (areas * depths**2).sum(axis=1) / 3
    return np.asarray(inertia_about_top - first_moment**2 / np.where(area > 0, area, 1))


def _masonry_beside(
    lines: Segments, gaps: Sequence[tuple[Wall, WallGap]], tolerance: float
) -> tuple[Integers, Integers, Floats]:
    """The beam, the opening and the depth of each lintel and parapet. The gaps lead `lines`."""
    count = len(gaps)
    sills = np.array([gap.opening.sill for _, gap in gaps], np.float64)  # NaN where not given.
    lintels = [wall.height - gap.opening.height for wall, gap in gaps] - sills
    # A parapet stands on the floor below that of its opening's lintel.
    both = lines.raised(1).followed_by(lines.select(np.arange(count)))
    contacts = find_contacts(both, tolerance)
    beam, gap = contacts.in_line.T
    is_beam_and_gap = (beam < len(lines)) & (gap >= len(lines))
    covers = is_beam_and_gap & (contacts.overlap > both.length[beam] / 2)
    beam, gap = beam[covers], gap[covers] - len(lines)
    own = np.arange(count)
    return (
        np.concatenate([own, beam]),
        np.concatenate([own, gap]),
        np.fmax(np.concatenate([lintels, sills[gap]]), 0),
    )
