"""What the editor proposes from a storey's walls and slabs, for a person to compare and keep."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from dictamen.base.records import Record
from dictamen.building import sizes
from dictamen.building.junctions import both_ways, find_junctions
from dictamen.building.lateral.roles import RoleValues, pack_for
from dictamen.building.model import Point, StructuralMember
from dictamen.building.read import centimetre_in
from dictamen.packs.model import Pack
from dictamen.project.axes import ENDS, ends_of
from dictamen.project.model import Project


def proposed_tie_columns(project: Project, pack: Pack, storey: str) -> list[Point]:
    """The centres of the tie columns that a storey's confined walls lack, in the project's units.

    They stand at ends, junctions and jambs, and between those at the code's greatest spacing. A
    wall whose spacing the code cannot tell yet, for lack of its height, gets none between.
    """
    data, centimetre = project.data, centimetre_in(project.units)
    walls = [wall for wall in data.get("walls", ()) if wall.get("storey") == storey]
    walls = [wall for wall in walls if _has_tie_columns(wall) and ends_of(wall)]
    if not walls:
        return []
    axes = [_axis(wall) for wall in walls]
    met = both_ways(find_junctions(axes, centimetre))
    placed = [tie for tie in data.get("placed_ties", ()) if tie.get("storey", storey) == storey]
    placed = [tie for tie in placed if not tie.get("on_slab_above")]
    centres: list[Point] = [(tie["x"], tie["y"]) for tie in placed]

    def place(axis: StructuralMember, offset: float, aside: float = 0.0) -> None:
        """A tie column `aside` of a place along a wall, unless one already confines that place."""
        near = axis.thickness + sizes.MISS * centimetre
        if all(abs(offset - at) > near for at in _offsets_on(axis, centres, centimetre)):
            centres.append(axis.at(min(max(offset + aside, 0.0), axis.length)))

    for axis in axes:
        crossings = [meeting.first_offset for meeting in met[axis] if not meeting.in_line]
        for offset in (*crossings, 0.0, axis.length):
            place(axis, offset)
    for axis, wall in zip(axes, walls, strict=True):
        for start, end in _holes(wall):
            place(axis, start, -axis.thickness / 2)
            place(axis, end, axis.thickness / 2)
    for axis, wall, spacing in zip(axes, walls, _spacings(project, pack, walls), strict=True):
        for offset in _between(_offsets_on(axis, centres, centimetre), _holes(wall), spacing):
            place(axis, offset)
    return centres[len(placed) :]


def _has_tie_columns(wall: Record) -> bool:
    """A wall whose system is not given yet is taken for confined. A parapet's are not placed."""
    is_confined = "confined" in (wall.get("system", "confined"), wall.get("reinforcement"))
    return is_confined and "thickness" in wall and not wall.get("on_slab_above")


def _axis(wall: Record) -> StructuralMember:
    ends = ends_of(wall)
    assert ends is not None
    return StructuralMember(wall["id"], 0, ends[:2], ends[2:], wall["thickness"], 0.0)


def _holes(wall: Record) -> list[tuple[float, float]]:
    """Each placed opening, by its jambs' distances from the wall's first end."""
    placed = (row for row in wall.get("openings", ()) if {"offset", "width"} <= row.keys())
    return [(row["offset"], row["offset"] + row["width"]) for row in placed]


def _offsets_on(axis: StructuralMember, centres: Sequence[Point], centimetre: float) -> list[float]:
    """The distances along a wall of the centres that lie in it, in order."""
    reach = axis.thickness / 2 + sizes.MISS * centimetre
    offsets = ((axis.offset_of(centre), centre) for centre in centres)
    return sorted(
        offset
        for offset, centre in offsets
        if -reach <= offset <= axis.length + reach and math.dist(axis.at(offset), centre) <= reach
    )


def _spacings(project: Project, pack: Pack, walls: Sequence[Record]) -> list[float]:
    """The code's greatest spacing of tie columns for each wall, or NaN."""
    confined = [{**wall, "system": "confined", "reinforcement": "confined"} for wall in walls]
    rules = RoleValues(project, pack_for(pack, project.units, "tie_spacing"), confined)
    return list(map(float, rules.known("tie_spacing")))


def _between(
    offsets: Sequence[float], holes: Sequence[tuple[float, float]], spacing: float
) -> Iterator[float]:
    """Where to divide evenly each solid panel that is longer than the spacing."""
    for start, end in pairwise(offsets):
        is_open = any(low < (start + end) / 2 < high for low, high in holes)
        if end - start > spacing and not is_open:
            bays = math.ceil((end - start) / spacing)
            yield from (start + (end - start) * bay / bays for bay in range(1, bays))


def outline_of(slab: Record) -> shapely.Geometry:
    """A slab's shape in plan, with its voids filled."""
    if "outline" in slab:
        return shapely.make_valid(shapely.Polygon([(at["x"], at["y"]) for at in slab["outline"]]))
    return shapely.box(*(slab[name] for name in ENDS))


def roof_edges(project: Project, storey: str) -> list[tuple[Point, Point]]:
    """The straight edges of a storey's flat slabs taken together, where a parapet would run."""
    miss = sizes.MISS * centimetre_in(project.units)
    slabs = (slab for slab in project.data.get("slabs", ()) if slab["storey"] == storey)
    roof = shapely.union_all([outline_of(slab) for slab in slabs if not slab.get("slope")])
    closed = roof.buffer(miss, join_style="mitre").buffer(-miss, join_style="mitre")
    parts = [part for part in shapely.get_parts(closed.simplify(miss / 2)) if not part.is_empty]
    return [edge for part in parts for edge in pairwise(part.exterior.coords)]
