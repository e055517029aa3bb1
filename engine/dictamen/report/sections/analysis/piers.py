"""The elevation of each wall that has piers, with their design forces and their results."""

from collections.abc import Iterator, Sequence

from dictamen.base.records import Record
from dictamen.base.text import tr
from dictamen.base.units import in_system
from dictamen.building.piers.layout import sill_of
from dictamen.document.model import Badge, Block, Figure, Gallery, Heading, Paragraph
from dictamen.evaluate.causes import NOT_APPLICABLE
from dictamen.report.context import Context
from dictamen.report.sections.analysis.elevation import DrawnPier, Elevation, Rectangle
from dictamen.review.wall_marks import WALL, WallMark, wall_marks

_MOST_WALLS = 40
"""Past this many, only a full report draws the walls whose piers all pass."""
_UNITS = {"mks": ("m", "t", "t", "t·m"), "si": ("m", "kN", "kN", "kN·m")}
_PIERS = tr(
    "A pier is the stretch of a wall beside or between large openings. Each is checked for shear, "
    "axial load and flexure with its own section and tie columns. The wall's first end is on the "
    "left. Each force is the greatest of the load cases, with its load factors."
)
_SHARED = tr(
    "The forces that the project declares for a whole wall are shared among its piers as "
    "Dictamen's analysis shares them, or else by stiffness."
)
_SET_ASIDE = tr(
    "By Dictamen's reading, a pier drawn with a broken line does not count against lateral forces: "
    "it is too short, is outside the code's tested range, or has no slab over it. It is checked "
    "for axial load, and the others take all the shear."
)
_ABRIDGED = tr("The full report also draws the walls whose piers all pass.")


def pier_elevations(context: Context, level: int) -> Iterator[Block]:
    """Under a heading of that level. It is empty where no wall has piers."""
    if not context.data.piers or not context.data.piers.of_wall:
        return
    of_wall, records = context.data.piers.of_wall, context.data.frame(WALL).records
    marks = wall_marks(context.result)
    units = context.result.project.units
    drawn = {
        wall: _elevation(records[wall], [_pier(context, row, marks[row]) for row in rows], units)
        for wall, rows in of_wall.items()
    }
    piers = [records[row]["derived"] for rows in of_wall.values() for row in rows]
    notes = [_PIERS]
    if not all(pier.get("own_loads") for pier in piers):
        notes.append(_SHARED)
    if any(pier.get("set_aside") for pier in piers):
        notes.append(_SET_ASIDE)
    if context.detail != "full" and len(drawn) > _MOST_WALLS:
        notes.append(_ABRIDGED)
        drawn = {wall: own for wall, own in drawn.items() if not _passes(own)}
    yield Heading(level, tr("Piers"), "piers")
    yield Paragraph(tuple(part for note in notes for part in (note, " ")))
    if drawn:
        yield Gallery([Figure(own, context.names(WALL, [wall])) for wall, own in drawn.items()], 2)


def _passes(elevation: Elevation) -> bool:
    return all(pier.badge.tone == "pass" for pier in elevation.piers)


def _pier(context: Context, row: int, mark: WallMark | None) -> DrawnPier:
    record, units = context.data.frame(WALL).records[row], context.result.project.units
    metre, force, _, moment = (in_system("1", unit, units) for unit in _UNITS[units])
    own = record["derived"]
    start, end = own["pier_start"], own["pier_end"]

    def greatest(name: str, unit: float) -> str:
        values = [load[name] for load in record["loads"] if name in load]
        return f"{max(values) / unit:,.2f}" if values else "—"

    place = f"{start / metre:.2f} – {end / metre:.2f}"
    cells = (place, greatest("Pu", force), greatest("Vu", force), greatest("Mu", moment))
    badge = context.verdicts(mark.outcome).badge(mark.row) if mark else Badge(NOT_APPLICABLE, "—")
    return DrawnPier(own["pier"], start, end, cells, badge, not own.get("set_aside"))


def _elevation(wall: Record, piers: Sequence[DrawnPier], units: str) -> Elevation:
    centimetre, openings = in_system("1", "cm", units), []
    for opening in wall.get("openings", ()):
        if "offset" in opening:
            sill = sill_of(opening.get("sill"), opening["height"], wall["height"], centimetre)
            start = opening["offset"]
            openings.append(
                Rectangle(start, start + opening["width"], sill, sill + opening["height"])
            )
    return Elevation(wall["length"], wall["height"], openings, piers, _UNITS[units])
