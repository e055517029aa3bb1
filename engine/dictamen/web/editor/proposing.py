"""The tie columns, slabs and parapets that one action proposes from what is drawn."""

from collections.abc import Callable
from itertools import pairwise

import shapely
from starlette.responses import JSONResponse, Response

from dictamen.base.records import Record
from dictamen.base.text import Text, plural, tr
from dictamen.base.units import in_system
from dictamen.building.proposals import outline_of, proposed_tie_columns, roof_edges
from dictamen.importers.drawing.rooms import rooms_of, slab_rows
from dictamen.packs.model import Pack
from dictamen.project.axes import ENDS, ends_of
from dictamen.project.load import validate
from dictamen.project.model import Project
from dictamen.web.editor.views import draft_of, sent_json
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found


def _rows(project: Project, listed: str, storey: str) -> list[Record]:
    return [row for row in project.data.get(listed, ()) if row.get("storey") == storey]


def _tie_columns(project: Project, pack: Pack, storey: str) -> list[Record]:
    return [{"x": x, "y": y} for x, y in proposed_tie_columns(project, pack, storey)]


def _rooms(project: Project, storey: str, metre: float) -> shapely.Geometry:
    """The plan, in metres, of the rooms that a storey's walls and beams enclose."""
    walls = [
        {**wall, **dict(zip(ENDS, ends, strict=True))}
        for wall in _rows(project, "walls", storey)
        if (ends := ends_of(wall)) and not (wall.get("on_slab_above") or wall.get("free_standing"))
    ]
    return rooms_of(walls, _rows(project, "beams", storey), 1 / metre).roofed


def _slabs(project: Project, pack: Pack, storey: str) -> list[Record]:
    """Over the storey's rooms and under those of the next one up, where there is no slab yet."""
    metre = in_system("1", "m", project.units)
    in_order = sorted(project.data.get("storeys", ()), key=lambda row: row.get("level", 0))
    above = [upper["id"] for lower, upper in pairwise(in_order) if lower["id"] == storey]
    rooms = shapely.union_all([_rooms(project, name, metre) for name in (storey, *above)])
    slabs = shapely.union_all([outline_of(slab) for slab in _rows(project, "slabs", storey)])
    bare = rooms.difference(shapely.transform(slabs, lambda points: points / metre))
    rows = slab_rows(bare, storey, metres_per_unit=1 / metre)
    return [{name: value for name, value in row.items() if name != "id"} for row in rows]


def _parapets(project: Project, pack: Pack, storey: str) -> list[Record]:
    """The edges of the roof that have no parapet yet."""
    standing = [
        shapely.LineString([ends[:2], ends[2:]]).buffer(wall.get("thickness", 0.0))
        for wall in _rows(project, "walls", storey)
        if wall.get("on_slab_above") and (ends := ends_of(wall))
    ]
    taken = shapely.union_all(standing)
    edges = ((edge, shapely.LineString(edge)) for edge in roof_edges(project, storey))
    bare = (edge for edge, line in edges if line.intersection(taken).length < line.length / 2)
    return [dict(zip(ENDS, (*start, *end), strict=True)) for start, end in bare]


def _of_tie_columns(count: int) -> Text:
    if not count:
        return tr("No tie column is lacking at an end, a junction or a jamb, or between them.")
    return plural(
        "{n} tie column is proposed. Delete it if the drawings do not show it.",
        "{n} tie columns are proposed. Delete those that the drawings do not show.",
        count,
    )


def _of_slabs(count: int) -> Text:
    if not count:
        return tr("The walls and beams enclose no room that lacks a slab.")
    return plural(
        "{n} slab is proposed. Cut a void for any stair well or patio that it covers.",
        "{n} slabs are proposed. Cut a void for any stair well or patio that they cover.",
        count,
    )


def _of_parapets(count: int) -> Text:
    if not count:
        return tr("No edge of a flat roof lacks a parapet.")
    return plural("{n} parapet was drawn.", "{n} parapets were drawn.", count)


_KINDS: dict[str, tuple[Callable[[Project, Pack, str], list[Record]], Callable[[int], Text]]] = {
    "ties": (_tie_columns, _of_tie_columns),
    "slabs": (_slabs, _of_slabs),
    "parapets": (_parapets, _of_parapets),
}


def propose(visit: Visit) -> Response:
    """The storey and the place of each proposed thing. The page adds them as one edit."""
    document, _ = draft_of(visit).read(visit.get("revision"))
    rows_of, told = found(_KINDS.get(visit.get("kind")))
    pack = visit.desk.pack(visit.code)
    project = validate(document, fields=pack.fields)
    things = [
        {"storey": storey, **row}
        for storey in dict.fromkeys(map(str, sent_json(visit, storeys=list)["storeys"]))
        for row in rows_of(project, pack, storey)
    ]
    return JSONResponse({"things": things, "said": told(len(things))(visit.lang)})
