"""The beams that a plan draws on their own layers, as two faces or as one line. In metres."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from dictamen.importers.drawing.members import Beam, Point, Wall, axes_of
from dictamen.importers.drawing.model import Label, Lines
from dictamen.importers.drawing.tags import size_in
from dictamen.importers.drawing.walls import unpaired_lines, walls_among
from dictamen.importers.outlines import seated

_SHORTEST = 0.6
_TAG_REACH = 0.7
_WIDTHS, _DEPTHS = (0.08, 0.8), (0.1, 1.5)


def find_beams(
    lines: Lines, walls: list[Wall], posts: Sequence[Point], labels: Sequence[Label]
) -> Iterator[Beam]:
    """Each beam, run on to its supports. One that lies all along walls is a bond beam."""
    if not len(lines) or not walls:
        return
    axes, widths = walls_among(lines)
    single = unpaired_lines(lines, axes, widths)
    drawn = [*zip(axes, widths.tolist(), strict=True), *((line, None) for line in single)]
    wall_axes = shapely.linestrings(axes_of(walls).reshape(-1, 2, 2))
    masonry = shapely.union_all(shapely.buffer(wall_axes, [wall.thickness for wall in walls]))
    supports = shapely.STRtree([*wall_axes, *shapely.points(np.reshape(posts, (-1, 2)))])
    sizes = [(shapely.Point(it.x, it.y), size) for it in labels if (size := size_in(it.text))]
    for ends, width in drawn:
        axis = shapely.LineString(ends.reshape(2, 2))
        if axis.difference(masonry).length < _SHORTEST:
            continue
        depth = None
        for place, (wide, deep) in sorted(sizes, key=lambda size: axis.distance(size[0]))[:1]:
            is_section = _WIDTHS[0] <= wide <= _WIDTHS[1] and _DEPTHS[0] <= deep <= _DEPTHS[1]
            if is_section and axis.distance(place) <= _TAG_REACH:
                width, depth = wide, deep
        yield Beam(seated(ends, supports), width, depth)
