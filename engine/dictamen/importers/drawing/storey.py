"""One storey of a drawing: its walls with their openings, and its columns, beams and grid."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.importers.drawing import columns as column_shapes
from dictamen.importers.drawing.arcs import arcs_among
from dictamen.importers.drawing.beams import find_beams
from dictamen.importers.drawing.faces import TooDense
from dictamen.importers.drawing.grid import AROUND_THE_PLAN, find_grid
from dictamen.importers.drawing.members import Beam, Point, StoreyPlan, Wall, axes_of
from dictamen.importers.drawing.model import (
    Drawing,
    DrawingLayer,
    Label,
    Lines,
    Region,
    bounds,
    lengths,
    stacked,
    within,
)
from dictamen.importers.drawing.openings import (
    Surroundings,
    bridge_gaps,
    cut_openings,
    joined_walls,
    run_into_columns,
)
from dictamen.importers.drawing.stairs import flights_among, without_tiles
from dictamen.importers.drawing.strokes import Strokes
from dictamen.importers.drawing.symbols import Symbols
from dictamen.importers.drawing.tags import Tags
from dictamen.importers.drawing.walls import (
    FoundWalls,
    is_wall,
    metres_in,
    pieces_among,
    unpaired_lines,
)

_SHORTEST_WALL = 0.35
"""A shorter piece has no room for a tie column at each end."""
_POST_SHAPE, _LONGEST_POST = 3.01, 0.9
"""A piece that stands alone is a post up to this many thicknesses, and this long."""
_WIDEST_DOORWAY = 3.0
_SWINGS = (math.radians(25), math.radians(135))
_MAIN_DIRECTIONS = 8
_UNNAMED = ("other", "wall", "low wall")


@dataclass(frozen=True, slots=True)
class _View:
    """What a drawing shows within a region, in metres."""

    drawing: Drawing
    wall_layers: list[str]
    scale: float
    region: Region | None

    def layers(self, *subjects: str) -> list[DrawingLayer]:
        """The other layers that are shown, and named for one of these things."""
        shown = (layer for layer in self.drawing.layers.values() if not layer.hidden)
        return [it for it in shown if it.subject in subjects and it.name not in self.wall_layers]

    def cut(self, parts: Iterable[Lines]) -> Lines:
        return within(stacked(parts), self.region) * self.scale

    def straight(self, *subjects: str) -> Lines:
        return self.cut(part for it in self.layers(*subjects) for part in (it.lines, it.dashed))


def find_walls(
    drawing: Drawing, layers: Iterable[str], units: str, region: Region | None = None
) -> FoundWalls:
    """The storey whose walls are on the layers with these names, within a region or anywhere."""
    view = _View(drawing, list(layers), metres_in(units), region)
    lines = view.cut(drawing.layers[name].lines for name in view.wall_layers)
    curves = view.cut(drawing.layers[name].curves for name in view.wall_layers)
    remedy = tr("Choose only the walls' layers, check the units, or take a smaller region.")
    if len(lines) > limits.WALL_LINES:
        what = tr("The number of lines on those layers")
        raise limits.past_limit(what, f"{limits.WALL_LINES:,}", drawing.file, remedy=remedy)
    try:
        plan = _plan(view, lines)
        axes, thicknesses = axes_of(plan.walls), np.array([it.thickness for it in plan.walls])
        unpaired = stacked((unpaired_lines(lines, axes, thicknesses), curves))
    except TooDense:
        cause = tr("The lines of those layers lie too close together to be walls.")
        raise InputError(Problem(cause, remedy, drawing.file)) from None
    drawn, scale = float(lengths(lines).sum() + lengths(curves).sum()), view.scale
    return FoundWalls(
        axes / scale, thicknesses / scale, unpaired / scale, drawn / scale, units, plan
    )


def _plan(view: _View, lines: Lines) -> StoreyPlan:
    plan, pieces = StoreyPlan(), pieces_among(lines)
    stairs = flights_among(Strokes(lines), _main_directions(pieces))
    if treads := [tread for flight in stairs for tread in flight.treads]:
        pieces = pieces_among(np.delete(lines, treads, axis=0))
        plan.treads_among_walls = len(treads)
    plan.labels = [
        Label(label.text, label.x * view.scale, label.y * view.scale)
        for label in view.drawing.labels
    ]
    thicknesses = sorted({round(it.thickness, 3) for it in pieces if _is_no_post(it)})
    pieces = [it for it in pieces if is_wall(it) or _has_one_of(thicknesses, it)]
    columns = _columns(view, lines, pieces, thicknesses)
    symbols, tags = _symbols(view, lines), Tags(plan.labels)
    around = Surroundings(pieces, columns)
    run_into_columns(pieces, around)
    bridge_gaps(pieces, around, symbols, tags)
    _sort_out(list(joined_walls(pieces)), columns, plan)
    if not plan.walls:
        return plan
    cut_openings(plan.walls, symbols)
    for wall in plan.walls:
        for opening in wall.openings:
            tags.size(wall, opening)
    plan.unexplained_marks = tags.unexplained(plan.walls)
    drawn = list(find_beams(view.straight("beam"), plan.walls, plan.posts, plan.labels))
    plan.beams = drawn + _not_under(drawn, plan.beams)
    directions = _main_directions(plan.walls)
    steps = Strokes(stacked((symbols.unnamed.lines, symbols.dashed.lines)))
    plan.flights = [flight.outline for flight in without_tiles(flights_among(steps, directions))]
    plan.glazing = stacked((symbols.windows.lines, symbols.openings.lines))
    _read_grid(view, plan, directions)
    return plan


def _main_directions(walls: list[Wall]) -> list[float]:
    """The angles that most wall lies along."""
    along: Counter[float] = Counter()
    for wall in walls:
        along[wall.angle] += round(100 * wall.length)
    return [angle for angle, _ in along.most_common(_MAIN_DIRECTIONS)]


def _is_no_post(piece: Wall) -> bool:
    return piece.length > min(_POST_SHAPE * piece.thickness, _LONGEST_POST)


def _has_one_of(thicknesses: list[float], piece: Wall) -> bool:
    return any(abs(piece.thickness - thickness) <= 0.011 for thickness in thicknesses)


def _columns(view: _View, lines: Lines, pieces: list[Wall], thicknesses: list[float]) -> list[Any]:
    named = view.cut(part for it in view.layers("column") for part in (it.lines, it.curves))
    found = column_shapes.columns_on_their_layers(named)
    found += column_shapes.columns_among_walls(lines, thicknesses)
    for layer in view.layers("other") if pieces else ():
        found += column_shapes.columns_on_an_unnamed_layer(view.cut([layer.lines]), pieces)
    return column_shapes.distinct(found)


def _symbols(view: _View, wall_lines: Lines) -> Symbols:
    walls = [view.drawing.layers[name] for name in view.wall_layers]
    unnamed, named = view.layers(*_UNNAMED), view.layers("door", "window", "opening")
    every = [*walls, *unnamed, *named]
    swings = []
    for layers, is_named in ((walls + unnamed, 0), (named, 1)):
        arcs = arcs_among(view.cut(layer.curves for layer in layers))
        swings.append(np.column_stack([arcs, np.full(len(arcs), is_named)]))
    arcs = np.concatenate(swings)
    radius, sweep = arcs[:, 6], arcs[:, 7]
    return Symbols(
        doors=Strokes(stacked((view.straight("door"), view.cut(it.doors for it in every)))),
        windows=Strokes(stacked((view.straight("window"), view.cut(it.windows for it in every)))),
        openings=Strokes(view.straight("opening")),
        unnamed=Strokes(stacked((wall_lines, view.cut(it.lines for it in unnamed)))),
        dashed=Strokes(view.cut(it.dashed for it in walls + unnamed)),
        swings=arcs[(radius > 0.3) & (sweep >= _SWINGS[0]) & (sweep <= _SWINGS[1])],
    )


def _sort_out(pieces: list[Wall], columns: list[Any], plan: StoreyPlan) -> None:
    """Tells the walls from the nibs and the posts, and the tie columns from the posts."""
    long = _without_strays([it for it in pieces if it.openings or _is_no_post(it)])
    bodies = shapely.STRtree([_body(wall) for wall in long])
    in_columns = shapely.STRtree(columns)
    plan.walls, stubs = list(long), []
    for piece in (it for it in pieces if not it.openings and not _is_no_post(it)):
        body = _body(piece)
        is_column = len(in_columns.query(body.centroid, "intersects")) > 0
        is_attached = len(bodies.query(body, "dwithin", 0.03)) > 0
        if is_attached and not is_column and is_wall(piece) and piece.length >= _SHORTEST_WALL:
            plan.walls.append(piece)
            continue
        stubs.append(piece)
        if not is_attached and is_wall(piece):
            columns = [*columns, body]
    bodies = shapely.STRtree([_body(wall) for wall in plan.walls])
    for column in column_shapes.distinct(columns):
        centre = column.centroid
        in_a_wall = len(bodies.query(centre, "dwithin", 0.02)) > 0
        (plan.tie_columns if in_a_wall else plan.posts).append((centre.x, centre.y))
    plan.beams = list(_lintels(plan.walls, stubs, plan.posts))


def _without_strays(walls: list[Wall]) -> list[Wall]:
    """Two lines that meet no wall, twice as far apart as most, are dimensions or a table."""
    if not walls:
        return []
    usual = float(np.median([wall.thickness for wall in walls]))
    bodies = [_body(wall) for wall in walls]
    one, other = shapely.STRtree(bodies).query(bodies, "dwithin", 0.03)
    attached = set(one[one != other].tolist())
    return [it for n, it in enumerate(walls) if n in attached or it.thickness <= 2.1 * usual]


def _body(wall: Wall) -> Any:
    axis = shapely.LineString(np.reshape(wall.ends, (2, 2)))
    return axis.buffer(wall.thickness / 2, cap_style="flat")


def _lintels(walls: list[Wall], stubs: list[Wall], posts: list[Point]) -> Iterator[Beam]:
    """A lintel over each bare doorway whose far jamb is a nib or a post, and so is no wall."""
    around, short = Surroundings([*walls, *stubs], []), set(stubs)
    for wall in walls if stubs else ():
        for sense in (1, -1):
            found = around.gap(wall, sense)
            if not found or (nib := found[1].in_line) not in short or nib is None:
                continue
            if found[0][1] - found[0][0] > _WIDEST_DOORWAY:
                continue
            near_end, far_end = (wall.end, nib.end) if sense > 0 else (wall.start, nib.start)
            middle = (nib.start + nib.end) / 2
            if any(math.dist(nib.point(middle), post) < nib.thickness for post in posts):
                far_end = middle
            first, last = sorted((near_end, far_end))
            yield Beam((*wall.point(first), *wall.point(last)), wall.thickness, is_lintel=True)


def _not_under(drawn: list[Beam], lintels: list[Beam]) -> list[Beam]:
    beams = shapely.STRtree([shapely.LineString(np.reshape(it.ends, (2, 2))) for it in drawn])
    middles = (shapely.Point(np.reshape(it.ends, (2, 2)).mean(axis=0)) for it in lintels)
    return [
        lintel
        for lintel, middle in zip(lintels, middles, strict=True)
        if not len(beams.query(middle, "dwithin", 0.15))
    ]


def _read_grid(view: _View, plan: StoreyPlan, directions: list[float]) -> None:
    """The axes reach past the storey's region, so they are sought around its walls."""
    axes = axes_of(plan.walls)
    left, bottom, right, top = bounds(axes, AROUND_THE_PLAN)
    plan.labels = [it for it in plan.labels if left <= it.x <= right and bottom <= it.y <= top]
    if not plan.labels:
        return
    around = bounds(axes / view.scale, AROUND_THE_PLAN / view.scale)
    wider = _View(view.drawing, [], view.scale, around)
    lines, bubbles = wider.straight("axis"), None
    if not len(lines):
        layers = wider.layers("other", "note", "wall")
        lines = wider.straight("other", "note", "wall")
        bubbles = wider.cut(layer.curves for layer in layers)
    plan.grid = find_grid(Strokes(lines), directions, plan.labels, bounds(axes, 0.3), bubbles)
