"""Tie columns and posts, as Shapely polygons in metres."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from dictamen.importers.drawing.members import Wall, axes_of
from dictamen.importers.drawing.model import Lines, lengths

_SMALLEST, _LARGEST = 0.09, 0.9
_LONGEST_SHAPE = 3.2
"""A longer box, in its own widths, is a piece of wall."""
_NEARLY_SQUARE = 1.7
_THICKEST_TIE = 0.255
"""A square as thick as a thicker wall is a pier between two openings."""
_GRID = 0.0005
_MOST_LINES = 50_000


def columns_on_their_layers(strokes: Lines) -> list[Any]:
    """The small closed shapes among strokes, whatever is drawn inside them."""
    strokes = strokes[lengths(strokes) <= _LARGEST * 1.5][:_MOST_LINES]
    noded = shapely.union_all(shapely.linestrings(strokes.reshape(-1, 2, 2)), grid_size=_GRID)
    cells = shapely.get_parts(shapely.polygonize(shapely.get_parts(noded)))
    shapes = shapely.get_parts(shapely.union_all(cells, grid_size=_GRID))
    width = 2 * shapely.length(shapely.maximum_inscribed_circle(shapes, 0.002))
    reach = 2 * shapely.minimum_bounding_radius(shapes)
    return list(shapes[(width >= _SMALLEST) & (reach <= _LARGEST * 1.3)])


def _boxes(lines: Lines) -> tuple[Any, Any, Any]:
    """The small rectangles that four lines in a row close, with their short and long sides."""
    if len(lines) < 4:
        return np.empty(0, object), np.empty(0), np.empty(0)
    fours = np.lib.stride_tricks.sliding_window_view(lines, 4, axis=0).transpose(0, 2, 1)
    sides = np.lib.stride_tricks.sliding_window_view(lengths(lines), 4)
    small = (sides.min(axis=1) >= _SMALLEST) & (sides.max(axis=1) <= _LARGEST)
    fours, sides = fours[small], sides[small]
    closed = np.abs(fours[:, :, 2:] - np.roll(fours[:, :, :2], -1, axis=1)).max(axis=(1, 2)) < 0.002
    even = np.abs(sides[:, :2] - sides[:, 2:]).max(axis=1) < 0.01
    kept = closed & even & (sides.max(axis=1) <= _LONGEST_SHAPE * sides.min(axis=1))
    return shapely.polygons(fours[kept, :, :2]), sides[kept].min(axis=1), sides[kept].max(axis=1)


def columns_among_walls(lines: Lines, thicknesses: Sequence[float]) -> list[Any]:
    """The boxes on the walls' layers that are nearly square, or as thick as no wall is."""
    boxes, short, long = _boxes(lines)
    as_a_wall = (np.abs(short[:, None] - np.array(thicknesses)) <= 0.015).any(axis=1)
    is_square = (long <= _NEARLY_SQUARE * short) & (short <= _THICKEST_TIE)
    return list(boxes[is_square | ~as_a_wall])


def columns_on_an_unnamed_layer(lines: Lines, walls: list[Wall]) -> list[Any]:
    """The boxes of a layer or a pen that draws little else, if most of them stand on walls."""
    boxes, short, long = _boxes(lines)
    if len(boxes) < 4 or 2 * (short + long).sum() < 0.6 * lengths(lines).sum():
        return []
    axes = shapely.STRtree(shapely.linestrings(axes_of(walls).reshape(-1, 2, 2)))
    on_walls = np.unique(axes.query(boxes, "dwithin", 0.02)[0])
    return list(boxes) if len(on_walls) >= 0.7 * len(boxes) else []


def distinct(columns: Sequence[Any]) -> list[Any]:
    """Of columns that are drawn over one another, the first."""
    if not columns:
        return []
    later, earlier = shapely.STRtree(columns).query(shapely.centroid(columns), "intersects")
    repeated = set(later[earlier < later].tolist())
    return [column for index, column in enumerate(columns) if index not in repeated]
