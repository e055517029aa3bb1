"""The beams that couple the walls: given beams, strips of slab, and the masonry round openings."""

from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.building.lateral.contacts import find_contacts
from dictamen.building.lateral.frame import CouplingBeams, Floats, Integers, Segments
from dictamen.building.lateral.moduli import as_model
from dictamen.building.lateral.openings import WallGap, gaps_of
from dictamen.building.lateral.piers import Piers, segments_of
from dictamen.building.lateral.roles import RoleValues
from dictamen.building.lateral.sections import Sections
from dictamen.building.model import Beam, Building, Opening, Record, Slab, StructuralMember, Wall
from dictamen.project.model import Project


def coupling_beams(
    building: Building,
    project: Project,
    piers: Piers,
    sections: Sections,
    large: Mapping[Wall, Sequence[Opening]],
    tolerance: float,
) -> CouplingBeams:
    """Each is a concrete web with the slab as its flanges, plus any lintel and parapet."""
    coupled = project.data.get("analysis", {}).get("coupling") != "none"
    gaps = [(wall, gap) for wall in large if coupled for gap in gaps_of(large[wall])]
    carrying = (isinstance(seat.on, Beam) for seats in building.seats for seat in seats)
    beams = [beam for beam in building.beams if beam not in building.set_aside]
    if not coupled and not any(carrying):
        beams = []
    lintels = [own for own in building.lintels if own.in_line and own not in building.set_aside]
    if not coupled:
        lintels = []
    ties = {tie["id"]: tie for tie in project.data.get("ties", ())}
    bonds = [ties.get(wall.record.get("bond_beam"), {}) for wall, _ in gaps]
    spandrels = [
        StructuralMember(
            wall.id, wall.storey, wall.at(gap.start), wall.at(gap.end), wall.thickness, 0
        )
        for wall, gap in gaps
    ]
    lines = segments_of([*spandrels, *beams, *lintels])
    if not len(lines):
        return CouplingBeams(lines, np.empty(0), np.empty(0))
    width = lines.thickness.copy()
    width[: len(gaps)] = [bond.get("width", t) for bond, t in zip(bonds, width, strict=False)]
    depth = np.concatenate(
        [
            [0 if bond.get("in_slab") else bond.get("depth", 0) for bond in bonds],
            [beam.depth for beam in beams],
            np.zeros(len(lintels)),
        ]
    )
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
    stiff, cracked = np.flatnonzero(bending > 0), sections.cracked_beams[0]
    return CouplingBeams(
        lines.select(stiff), cracked * bending[stiff], cracked * shear[stiff] / sections.form_factor
    )


def _slab_beside(building: Building, project: Project, lines: Segments, tolerance: float) -> Floats:
    """The thickness of the slab on each side of each beam's middle, or 0."""
    aside = lines.direction[:, ::-1] * (1, -1) * (lines.thickness / 2 + tolerance)[:, None]
    points = shapely.points(np.concatenate([lines.middle + aside, lines.middle - aside]))
    shapes = [slab.shape for slab in building.slabs]
    slab, point = shapely.STRtree(points).query(shapes, "intersects")
    over = (
        np.array([slab.storey for slab in building.slabs])[slab] == np.tile(lines.level, 2)[point]
    )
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
    """The code gives the width for a wall's bond beam, so each depth is put to it as one."""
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
    """Of rectangles whose tops are level, about their common centroid."""
    areas = widths * depths
    area, first = areas.sum(axis=1), (areas * depths).sum(axis=1) / 2
    return np.asarray((areas * depths**2).sum(axis=1) / 3 - first**2 / np.where(area > 0, area, 1))


def _masonry_beside(
    lines: Segments, gaps: Sequence[tuple[Wall, WallGap]], tolerance: float
) -> tuple[Integers, Integers, Floats]:
    """The beam, the opening and the depth of each lintel and parapet. The gaps lead `lines`."""
    count = len(gaps)
    sills = np.array([np.nan if gap.opening.sill is None else gap.opening.sill for _, gap in gaps])
    lintels = [wall.height - gap.opening.height for wall, gap in gaps] - sills
    # A parapet stands on the floor below that of its opening's lintel.
    both = lines.raised(1).followed_by(lines.select(np.arange(count)))
    contacts = find_contacts(both, tolerance)
    beam, gap = contacts.in_line.T
    covers = (beam < len(lines)) & (gap >= len(lines)) & (contacts.overlap > both.length[beam] / 2)
    beam, gap, own = beam[covers], gap[covers] - len(lines), np.arange(count)
    return (
        np.concatenate([own, beam]),
        np.concatenate([own, gap]),
        np.fmax(np.concatenate([lintels, sills[gap]]), 0),
    )
