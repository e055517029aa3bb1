"""Tie columns, as bars at their own centres that move with the membranes round them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from dictamen.building import sizes
from dictamen.building.lateral.frame import Floats, Integers, cross
from dictamen.building.lateral.springs import Terms, bar_springs
from dictamen.building.membranes.blocks import Strip
from dictamen.building.membranes.elements import SpringSet
from dictamen.building.membranes.mesh import Mesh, Numbering, counted_out
from dictamen.building.membranes.properties import Properties
from dictamen.building.model import Building, Wall


@dataclass(frozen=True, eq=False)
class TieBars:
    """A bar for each row of elements that each tie column runs through."""

    block: Integers
    offset: Floats
    row: Integers
    slopes: Integers
    """The degree of freedom at the bottom of each bar, and that at its top."""
    area: Floats
    inertia: Floats
    """A tie column that several walls share is divided among them, so that it counts once."""
    in_voids: list[tuple[Wall, float]]
    """Tie columns alone at a wall's end, beside an opening, each by its wall and its place."""


def tie_bars(building: Building, mesh: Mesh, properties: Properties, dofs: Numbering) -> TieBars:
    """The bars of the tie columns of every confined wall."""
    found = list(_tie_columns(building, mesh, properties))
    in_pier = np.array([strip is not None for _, _, strip in found], bool)
    sharing, in_line = _sharing(building, found, in_pier, properties)
    integers: list[tuple[int, int]] = []
    reals: list[tuple[float, float, float]] = []
    slopes = 0
    for (wall, offset, strip), walls, parallel in zip(found, sharing, in_line, strict=True):
        if strip is None:
            continue
        width, depth = properties.tie_columns[wall]
        for number, block in enumerate(strip.blocks):
            integers.append((mesh.first_block[strip] + number, slopes))
            reals.append((offset, width * depth / walls, width * depth**3 / 12 / parallel))
            slopes += block.rows
        slopes += 1
    blocks, first = np.array(integers, np.intp).reshape(-1, 2).T
    part, row = counted_out(mesh.rows[blocks])
    offset, area, inertia = np.reshape(reals, (-1, 3))[part].T
    lower = dofs.take(slopes)[first[part] + row]
    # One between two openings that touch is left out, so that the piers take its load.
    alone = [
        (wall, offset)
        for (wall, offset, _), walls in zip(found, sharing, strict=True)
        if not walls and min(offset, wall.length - offset) <= properties.tie_columns[wall][1]
    ]
    return TieBars(blocks[part], offset, row, np.array([lower, lower + 1]), area, inertia, alone)


_TieColumn = tuple[Wall, float, Strip | None]
"""Its wall, its place along it, and the pier that it stands in."""


def _tie_columns(building: Building, mesh: Mesh, properties: Properties) -> Iterator[_TieColumn]:
    for wall, (_, depth) in properties.tie_columns.items():
        reach = depth / 2 + sizes.ROUNDING * building.centimetre
        piers = [strip for strip in mesh.strips[wall] if strip.is_pier]
        for offset in building.ties[wall.row]:
            strip = nearest_strip(piers, offset, reach)
            if strip is None:
                yield wall, offset, None
            else:
                yield wall, min(max(offset, strip.start), strip.end), strip


def nearest_strip(strips: list[Strip], offset: float, reach: float) -> Strip | None:
    """The strip that holds a place along its wall, or that misses it by no more than `reach`."""
    nearest, least = None, reach
    for strip in strips:
        miss = max(strip.start - offset, offset - strip.end)
        if miss <= least:
            nearest, least = strip, miss
    return nearest


def _sharing(
    building: Building, found: list[_TieColumn], in_pier: Integers, properties: Properties
) -> tuple[list[int], list[int]]:
    """For each tie column, how many walls have it in a pier, and how many of those are in line."""
    if not found:
        return [], []
    walls = [wall for wall, _, _ in found]
    points = shapely.points([wall.at(offset) for wall, offset, _ in found])
    depth = np.array([max(properties.tie_columns[wall]) for wall in walls])
    reach = depth + building.centimetre
    tie, other = shapely.STRtree(points).query(points, "dwithin", reach)
    storey, row = np.array([(wall.storey, wall.row) for wall in walls]).T
    shared = (storey[tie] == storey[other]) & in_pier[other]
    shared &= (row[tie] != row[other]) | (tie == other)
    tie, other = tie[shared], other[shared]
    # A wall counts once, even if two of its tie columns are near.
    once = np.unique(tie * (row.max() + 1) + row[other], return_index=True)[1]
    tie, other = tie[once], other[once]
    along = np.array([wall.along for wall in walls])
    parallel = np.abs(cross(along[tie], along[other])) <= sizes.PARALLEL
    sharing = np.bincount(tie, minlength=len(found))
    in_line = np.bincount(tie[parallel], minlength=len(found))
    return sharing.tolist(), in_line.tolist()


def tie_springs(bars: TieBars, mesh: Mesh, properties: Properties) -> list[SpringSet]:
    """The stretch of each bar, and its bending and shear in the wall's plane."""
    block = bars.block
    wall, pier, length = mesh.wall[block], mesh.pier[block], mesh.height[block]
    bottom = mesh.bottom[block] + bars.row * length

    def top_less_bottom(movement: Integers) -> Terms:
        top = mesh.at(movement, block, bars.offset, bottom + length)
        return top - mesh.at(movement, block, bars.offset, bottom)

    modulus = properties.moduli.concrete * properties.cracked_bending[wall]
    shear_modulus = properties.moduli.concrete * properties.moduli.concrete_shear_ratio
    shear = shear_modulus * properties.cracked_shear[wall] * bars.area / properties.form_factor
    lower, upper = (Terms(slope[None], np.ones((1, len(block)))) for slope in bars.slopes)
    sway = top_less_bottom(mesh.slide)
    bending = bar_springs(sway, lower, upper, length, modulus * bars.inertia, shear)
    return [
        SpringSet(top_less_bottom(mesh.rise), modulus * bars.area / length, pier, cracks=True),
        *(SpringSet(*springs, pier, cracks=True, sways=True) for springs in bending),
    ]
