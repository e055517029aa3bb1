"""Joins the strips of a wall to each other, and walls to the walls that they meet.

Each node of one edge follows the other edge where it lies on it. Walls in line move together in
their plane. Walls at an angle only rise together, as a membrane has no stiffness across itself.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from dictamen.building import sizes
from dictamen.building.lateral.frame import Floats, Integers, Segments, cross, dot
from dictamen.building.lateral.springs import Terms
from dictamen.building.membranes.blocks import Strip
from dictamen.building.membranes.mesh import Mesh
from dictamen.building.membranes.tie_columns import nearest_strip
from dictamen.building.model import Building, Wall


class _Edge(NamedTuple):
    """A vertical line through a strip, at a place along its wall."""

    strip: Strip
    offset: float


def floor_slide(lines: Segments, walls: Integers, floors: Integers, reference: Floats) -> Terms:
    """How far a rigid floor moves along each of some walls. Floor -1 is the ground."""
    direction = lines.direction[walls]
    lever = cross(lines.start[walls] - reference, direction)
    weights = np.array([*direction.T, lever]) * (floors >= 0)
    return Terms(3 * np.maximum(floors, 0) + np.arange(3)[:, None], weights)


def edge_gaps(building: Building, mesh: Mesh, lines: Segments, reference: Floats) -> list[Terms]:
    """The gaps that must stay closed between joined edges: in rise, and then in slide."""
    points = [
        (*point, in_line)
        for first, second, in_line in _joined_edges(building, mesh)
        for point in _points(mesh, first, second, building.centimetre)
    ]
    table = np.reshape(points, (-1, 6))

    def gaps(movement: Integers, rows: Floats) -> tuple[Terms, Terms]:
        block, offset, other, other_offset, level, _ = rows.T
        own = mesh.at(movement, block.astype(np.intp), offset, level)
        return own, mesh.at(movement, other.astype(np.intp), other_offset, level)

    rise, other_rise = gaps(mesh.rise, table)
    in_line = table[table[:, 5] == 1]
    slide, other_slide = gaps(mesh.slide, in_line)
    wall, other = mesh.wall[in_line[:, [0, 2]].astype(np.intp)].T
    # Each slide is measured from the floor above, as two axes in line may lie a little apart.
    slide -= floor_slide(lines, wall, lines.level[wall], reference)
    other_slide -= floor_slide(lines, other, lines.level[other], reference)
    sense = np.sign(dot(lines.direction[wall], lines.direction[other]))
    return [rise - other_rise, slide - other_slide * sense]


def _joined_edges(building: Building, mesh: Mesh) -> Iterator[tuple[_Edge, _Edge, bool]]:
    """Each two edges that are joined, and whether their walls are in line."""
    for strips in mesh.strips.values():
        for left, right in pairwise(strips):
            yield _Edge(left, left.end), _Edge(right, right.start), True
    for met in building.junctions:
        first, second = met.first, met.second
        if first in mesh.position and second in mesh.position:
            assert isinstance(first, Wall) and isinstance(second, Wall)
            reach = (max(first.thickness, second.thickness) / 2) * (1 + sizes.ROUNDING)
            own = _edge_at(mesh, first, met.first_offset, reach)
            yield own, _edge_at(mesh, second, met.second_offset, reach), met.in_line


def _edge_at(mesh: Mesh, wall: Wall, offset: float, reach: float) -> _Edge:
    """A wall that meets another at the side of an opening is bonded to the pier there."""
    strips = mesh.strips[wall]
    offset = min(max(offset, 0.0), wall.length)
    piers = [strip for strip in strips if strip.is_pier]
    strip = nearest_strip(piers, offset, reach) or nearest_strip(strips, offset, reach)
    assert strip is not None
    return _Edge(strip, min(max(offset, strip.start), strip.end))


def _points(
    mesh: Mesh, first: _Edge, second: _Edge, centimetre: float
) -> Iterator[tuple[int, float, int, float, float]]:
    """The block and the place of each node that follows, those of what it follows, and its level.

    A sill or a lintel follows a pier. Otherwise the edge with more nodes follows the other.
    """

    def fineness(edge: _Edge) -> tuple[bool, int, list[float]]:
        blocks = edge.strip.blocks
        tops = [round(block.top / centimetre, 3) for block in blocks]
        return not edge.strip.is_pier, sum(block.rows for block in blocks), tops

    leader, follower = sorted((first, second), key=fineness)
    slack = sizes.ROUNDING * centimetre
    reached = 0.0  # The nodes at the base follow what they stand on.
    for own, block in enumerate(follower.strip.blocks, mesh.first_block[follower.strip]):
        for level in block.levels:
            if level <= reached:
                continue
            reached = level
            for other, led in enumerate(leader.strip.blocks, mesh.first_block[leader.strip]):
                if led.bottom - slack <= level <= led.top + slack:
                    yield own, follower.offset, other, leader.offset, level
                    break
