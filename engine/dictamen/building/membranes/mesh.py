"""The nodes and elements of the walls, and the movement of any point in them."""

from collections.abc import Sequence

import numpy as np

from dictamen.building.lateral.frame import Floats, Integers
from dictamen.building.lateral.springs import Terms
from dictamen.building.membranes.blocks import Strip
from dictamen.building.model import Wall


class Numbering:
    """Hands out degrees of freedom. The first are the floors': along x, along y, and the turn."""

    def __init__(self, floors: int) -> None:
        self.of_floors = 3 * floors
        self.size = self.of_floors

    def take(self, count: int) -> Integers:
        """`count` new ones."""
        self.size += count
        return np.arange(self.size - count, self.size)


def counted_out(counts: Integers) -> tuple[Integers, Integers]:
    """For groups of these sizes, the group of each item and its place within that group."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (counts.cumsum() - counts)[group]


class Mesh:
    """Arrays with a row for each block, node or element. A node slides along its wall, and rises.

    The nodes of a block are numbered row by row, and a pier's blocks share the rows between them.
    """

    def __init__(self, walls: Sequence[Wall], strips: Sequence[Strip], dofs: Numbering) -> None:
        self.walls = walls
        self.position = {wall: position for position, wall in enumerate(walls)}
        self.strips: dict[Wall, list[Strip]] = {wall: [] for wall in walls}
        self.first_block: dict[Strip, int] = {}
        integers: list[tuple[int, ...]] = []
        reals, nodes = [], 0
        for strip in strips:
            self.strips[strip.wall].append(strip)
            self.first_block[strip] = len(integers)
            for number, block in enumerate(strip.blocks):
                if strip.is_pier and number > 0:
                    nodes -= strip.columns + 1
                wall = self.position[strip.wall]
                integers.append((wall, block.pier, nodes, strip.columns, block.rows))
                reals.append((strip.start, strip.end, block.bottom, block.top))
                nodes += (strip.columns + 1) * (block.rows + 1)
        self.wall, self.pier, self.first_node, self.columns, self.rows = np.array(integers).T
        self.start, end, self.bottom, self.top = np.array(reals).T
        self.width = (end - self.start) / self.columns
        self.height = (self.top - self.bottom) / self.rows
        """`width` and `height` are those of the block's elements."""
        self.slide, self.rise = dofs.take(nodes), dofs.take(nodes)
        self._place_nodes(nodes)
        self.element_block, within = counted_out(self.columns * self.rows)
        row, column = np.divmod(within, self.columns[self.element_block])
        self.corners = self._corners(self.element_block, column, row)
        """The nodes of each element: bottom left, bottom right, top left and top right."""

    def _place_nodes(self, count: int) -> None:
        block, within = counted_out((self.columns + 1) * (self.rows + 1))
        row, column = np.divmod(within, self.columns[block] + 1)
        node = self.first_node[block] + within
        self.node_wall, self.offset = np.zeros(count, np.intp), np.zeros(count)
        self.node_wall[node] = self.wall[block]
        self.offset[node] = self.start[block] + column * self.width[block]
        self.base_nodes = node[(row == 0) & (self.bottom[block] == 0)]
        clear = self.pier[block] >= 0
        foot, head = clear & (row == 0), clear & (row == self.rows[block])
        self.foot_nodes, self.head_nodes = node[foot], node[head]
        self.foot_pier, self.head_pier = self.pier[block[foot]], self.pier[block[head]]

    def _corners(self, block: Integers, column: Integers, row: Integers) -> Integers:
        across = self.columns[block] + 1
        first = self.first_node[block] + row * across + column
        return np.array([first, first + 1, first + across, first + across + 1])

    def top_row(self, block: int) -> Integers:
        """The nodes along the top of a block."""
        across = self.columns[block] + 1
        return np.asarray(self.first_node[block] + self.rows[block] * across + np.arange(across))

    def at(self, movement: Integers, block: Integers, offset: Floats, level: Floats) -> Terms:
        """The `slide` or the `rise` of points, interpolated between their elements' corners."""
        column, right = _cell((offset - self.start[block]) / self.width[block], self.columns[block])
        row, upper = _cell((level - self.bottom[block]) / self.height[block], self.rows[block])
        left, lower = 1 - right, 1 - upper
        weights = np.array([left * lower, right * lower, left * upper, right * upper])
        return Terms(movement[self._corners(block, column, row)], weights)


def _cell(distance: Floats, count: Integers) -> tuple[Integers, Floats]:
    """The cell of a grid that holds each point, and how far across it the point is, from 0 to 1."""
    distance = np.clip(distance.round(9), 0, count)
    cell = np.minimum(distance.astype(np.intp), count - 1)
    return cell, distance - cell
