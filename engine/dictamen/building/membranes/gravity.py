"""The take-down's loads on the model: on the heads of walls, on beams, and on posts."""

from dataclasses import dataclass

import numpy as np

from dictamen.building.lateral.frame import Floats, Integers, Segments
from dictamen.building.lateral.piers import segments_of
from dictamen.building.membranes.mesh import Mesh
from dictamen.building.membranes.supports import Floors
from dictamen.building.model import Building, Wall
from dictamen.building.takedown import ACTIONS, Carrier, Load, TakeDown


@dataclass(frozen=True, eq=False)
class NodalLoads:
    """Downward loads, with a row for each loaded point and a column for each of `ACTIONS`."""

    dofs: Integers
    storeys: Integers
    points: Floats
    amounts: Floats
    in_piers: Floats
    """For each node of the mesh, its part of the weight of the piers' clear heights."""


def nodal_loads(building: Building, takedown: TakeDown, mesh: Mesh, floors: Floors) -> NodalLoads:
    """What members pass to each other is left out, as the model finds it again."""
    bars = floors.bars

    def from_outside(member: Carrier) -> list[Load]:
        loads = takedown.loads.get(member, ())
        if isinstance(member, Wall):
            return [load for load in loads if not floors.has(load.source)]
        return [load for load in loads if load.source is member or not floors.has(load.source)]

    on_stations = np.zeros((len(bars.offset), len(ACTIONS)))
    for member in bars.members:
        if loads := from_outside(member):
            stations = bars.stations_of(member)
            on_stations[stations] = _at_stations(bars.offset[stations], loads)
    on_posts = np.zeros((len(building.posts), len(ACTIONS)))
    for row, post in enumerate(building.posts):
        on_posts[row] += sum(load.amounts for load in from_outside(post))
    on_nodes = np.zeros((len(mesh.rise), len(ACTIONS)))
    on_nodes[:, 0], in_piers = _own_weights(takedown, mesh)

    lines = segments_of(bars.members)
    posts = building.posts
    post_dofs = np.array([floors.post_top[post] for post in posts], np.intp)
    post_storeys = np.array([post.storey for post in posts], np.intp)
    points = (
        _in_plan(lines, bars.member, bars.offset),
        _in_plan(lines, mesh.node_wall, mesh.offset),
        np.reshape([post.point for post in posts], (-1, 2)),
    )
    return NodalLoads(
        dofs=np.concatenate([bars.rise, mesh.rise, post_dofs]),
        storeys=np.concatenate(
            [lines.level[bars.member], lines.level[mesh.node_wall], post_storeys]
        ),
        points=np.concatenate(points),
        amounts=np.concatenate([on_stations, on_nodes, on_posts]),
        in_piers=in_piers,
    )


def _in_plan(lines: Segments, member: Integers, offset: Floats) -> Floats:
    return np.asarray(lines.start[member] + lines.direction[member] * offset[:, None])


def _at_stations(stations: Floats, loads: list[Load]) -> Floats:
    """The reactions at the stations, each length between two of them being simply supported."""
    start, end = np.array([(load.start, load.end) for load in loads]).T[:, :, None]
    # The moment about each station of the part of a unit load that lies before it.
    covered = np.clip(stations - start, 0, end - start)
    share = np.divide(covered, end - start, out=1.0 * (stations > start), where=end > start)
    moment = share * (stations - start - covered / 2)
    shear = np.diff(moment) / np.diff(stations)
    reactions = np.diff(shear, prepend=0, append=1)
    return np.asarray(reactions.T @ np.array([load.amounts for load in loads]))


def _own_weights(takedown: TakeDown, mesh: Mesh) -> tuple[Floats, Floats]:
    """Each wall's weight, spread over its elements: on each node, and the part of it in piers."""
    weights = np.array(
        [
            sum(load.amounts[0] for load in takedown.loads[wall] if load.source is wall)
            for wall in mesh.walls
        ]
    )
    block = mesh.element_block
    wall, area = mesh.wall[block], mesh.width[block] * mesh.height[block]
    at_each_corner = weights[wall] * area / np.bincount(wall, area)[wall] / 4

    def on_nodes(amounts: Floats) -> Floats:
        summed = np.bincount(mesh.corners.ravel(), np.tile(amounts, 4), len(mesh.rise))
        return np.asarray(summed, np.float64)

    return on_nodes(at_each_corner), on_nodes(at_each_corner * (mesh.pier[block] >= 0))
