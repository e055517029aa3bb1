"""What the plan of each storey shows: its walls by their own checks, its openings and its ties."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from dictamen.base.records import Record
from dictamen.base.text import Text, tr
from dictamen.base.units import unit_of
from dictamen.document.charts import Point
from dictamen.document.model import Badge
from dictamen.evaluate.causes import FAIL, NOT_APPLICABLE
from dictamen.project.axes import Ends, ends_of
from dictamen.report.context import Context
from dictamen.report.plan_drawing import Plan, PlanWall
from dictamen.review.wall_marks import WALL, WallMark, wall_marks

SHORT_LEGEND = tr(
    "Each wall or pier shows its own worst check, and not those of its masonry or its ties. Green "
    "passes; red and heavier fails; a broken line lacks a result. Squares are tie columns."
)
_MORE = tr(
    "A tie column that fails is red, and openings are white. A wall that passes shows its highest "
    "ratio of strength. Where there is no room for two labels, the worse one is kept."
)
LEGEND = Text.join(" ", (SHORT_LEGEND, _MORE))
_TIE = "tie_column"
_MOST_INNER_TIES = 50


def plans(context: Context, topic: str | None = None) -> list[Plan]:
    """One for each storey where some wall has coordinates, over its own checks or one topic's."""
    result, records = context.result, context.data.frame(WALL).records
    if not any("x" in record for record in records):
        return []
    marks = wall_marks(result, topic, with_piers=False)
    unit = unit_of("length", result.project.units)
    storeys: dict[str, list[int]] = {}
    piers = context.data.piers.of_wall if context.data.piers else {}
    for at, record in enumerate(records[: context.data.count(WALL)]):
        storeys.setdefault(record.get("storey", ""), []).append(at)
    weak = {
        shared.id
        for finding in context.findings
        for shared in finding.records
        if finding.status == FAIL and shared.reference.name == _TIE
    }
    drawn = []
    for storey, rows in storeys.items():
        if placed := {at: ends for at in rows if (ends := ends_of(records[at]))}:
            walls = [_wall(context, records[at], ends, marks[at]) for at, ends in placed.items()]
            walls = [
                replace(wall, has_piers=at in piers) for at, wall in zip(placed, walls, strict=True)
            ]
            for at, ends in placed.items():
                walls += (
                    _pier(context, row, ends, marks[row]) for row in piers.get(at, ()) if marks[row]
                )
            listed = result.project.data.get("placed_ties", ())
            given = [(tie["x"], tie["y"]) for tie in listed if tie.get("storey", storey) == storey]
            ties = _ties([(records[at], ends) for at, ends in placed.items()], given, weak)
            openings = sum(len(records[at].get("openings", ())) for at in placed)
            openings -= sum(len(wall.openings) for wall in walls)
            unplaced = len(rows) - len(placed)
            drawn.append(Plan(storey, walls, unit, unplaced, ties=ties, unplaced_openings=openings))
    return drawn


def _wall(context: Context, record: Record, ends: Ends, mark: WallMark | None) -> PlanWall:
    axis = (ends[:2], ends[2:])
    length = math.dist(*axis)
    openings = [
        (opening["offset"] / length, min((opening["offset"] + opening["width"]) / length, 1))
        for opening in record.get("openings", ())
        if {"offset", "width"} <= opening.keys()
    ]
    if mark is None:
        return PlanWall(record["id"], axis, Badge(NOT_APPLICABLE, "—"), 0, None, openings)
    badge = context.verdicts(mark.outcome).badge(mark.row)
    return PlanWall(record["id"], axis, badge, mark.severity, (mark.outcome, mark.row), openings)


def _pier(context: Context, row: int, wall: Ends, mark: WallMark | None) -> PlanWall:
    """Drawn over its wall, and named by its number in it."""
    where, (x1, y1, x2, y2) = context.where(WALL, row), wall
    assert where.stretch is not None
    start, end = (edge / math.dist((x1, y1), (x2, y2)) for edge in where.stretch)
    ends = (
        x1 + (x2 - x1) * start,
        y1 + (y2 - y1) * start,
        x1 + (x2 - x1) * end,
        y1 + (y2 - y1) * end,
    )
    return replace(
        _wall(context, {"id": f"{where.element}·{where.pier}"}, ends, mark), is_pier=True
    )


def _ties(
    walls: Sequence[tuple[Record, Ends]], given: Sequence[Point], weak: set[str]
) -> list[tuple[Point, bool]]:
    """Those that the project places, or else those that its confined walls imply."""
    failing = [(record, ends) for record, ends in walls if record.get(_TIE) in weak]
    implied = (at for record, ends in walls for at in _implied(record, ends))
    return [
        (at, any(_distance(at, ends) <= record.get("thickness", 1) for record, ends in failing))
        for at in dict.fromkeys(given or implied)
    ]


def _implied(wall: Record, ends: Ends) -> Iterator[Point]:
    """One at each end, and the inner ones evenly spaced."""
    if wall.get("system") == "confined" and _TIE in wall:
        x1, y1, x2, y2 = ends
        panels = min(int(wall.get("inner_tie_columns", 0)), _MOST_INNER_TIES) + 1
        for share in (number / panels for number in range(panels + 1)):
            yield round(x1 + (x2 - x1) * share, 3), round(y1 + (y2 - y1) * share, 3)


def _distance(point: Point, ends: Ends) -> float:
    x1, y1, x2, y2 = ends
    dx, dy = x2 - x1, y2 - y1
    along = ((point[0] - x1) * dx + (point[1] - y1) * dy) / (dx * dx + dy * dy)
    share = min(max(along, 0), 1)
    return math.dist(point, (x1 + dx * share, y1 + dy * share))
