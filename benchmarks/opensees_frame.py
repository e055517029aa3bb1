"""The wide-column model of a project, built for OpenSees with none of the engine's code.

It reads only what `buildings.py` writes: exact coordinates, one masonry, one slab to a floor.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from typing import Any

import numpy as np
import shapely

from benchmarks.buildings import Point
from dictamen.base.records import MutableRecord

Command = tuple[Any, ...]
FloorLoads = Sequence[Sequence[float]]
"""For each floor, the forces along x and y and the torque about the origin."""

_RIGID, _RIGID_SHEAR, _SLACK, _SLACK_TORSION = 1e17, 1e13, 1e-3, 1e3


@dataclass(frozen=True)
class Pier:
    wall: MutableRecord
    storey: int
    start: Point
    end: Point


def piers_of(data: MutableRecord) -> Iterator[Pier]:
    for wall in data["walls"]:
        line = line_of(wall)
        jambs = [at for hole in wall.get("openings", ()) for at in edges_of(hole)]
        cuts = [point_at(line, at) for at in (0, *sorted(jambs), line.length)]
        for start, end in zip(cuts[::2], cuts[1::2], strict=True):
            yield Pier(wall, int(wall["storey"]), start, end)


def edges_of(hole: MutableRecord) -> tuple[float, float]:
    return hole["offset"], hole["offset"] + hole["width"]


def line_of(row: MutableRecord) -> Any:
    return shapely.LineString([(row["x1"], row["y1"]), (row["x2"], row["y2"])])


def point_at(line: Any, along: float) -> Point:
    x, y = line.interpolate(along).coords[0]
    return round(x, 6), round(y, 6)


def _axis(start: Point, end: Point) -> tuple[float, float, float]:
    """A straight line's direction and its distance from the origin, whichever way it is drawn."""
    start, end = sorted((start, end))
    dx, dy = (np.subtract(end, start) / math.dist(start, end)).tolist()
    return round(dx, 9), round(dy, 9), round(start[0] * dy - start[1] * dx, 3) + 0.0


def _along(axis: tuple[float, float, float], point: Point) -> float:
    return round(axis[0] * point[0] + axis[1] * point[1], 3)


class PeerFrame:
    """`commands` builds the model. Each pier is one `ElasticTimoshenkoBeam`."""

    def __init__(self, data: MutableRecord) -> None:
        self.data, self.tags = data, count(1)
        self.masonry, self.concrete = data["masonry"][0], data["analysis"]["concrete_modulus"]
        self.levels = np.cumsum([0, *(storey["height"] for storey in data["storeys"])]).tolist()
        self.commands: list[Command] = [("model", "basic", "-ndm", 3, "-ndf", 6)]
        self.commands += [("uniaxialMaterial", "Elastic", 1, 1e11)]
        self.commands += [("geomTransf", "Linear", next(self.tags), 0, 0, 1)]
        self.piers = list(piers_of(data))
        self.sharing = Counter(
            (pier.storey, end)
            for pier in self.piers
            if pier.wall["system"] == "confined"
            for end in (pier.start, pier.end)
        )
        self.sections = [self._section(pier) for pier in self.piers]
        self.ends: dict[tuple[int, int], int] = {}
        """The node of each pier on each floor."""
        self.masters = [self._floor(floor) for floor in range(1, len(self.levels))]
        self.columns = [self._column(index) for index in range(len(self.piers))]

    def _node(self, point: Point, floor: int) -> int:
        self.commands.append(("node", tag := next(self.tags), *point, self.levels[floor]))
        return tag

    def _section(self, pier: Pier) -> MutableRecord:
        """The transformed section, by adding up its rectangles."""
        length, t = math.dist(pier.start, pier.end), pier.wall["thickness"]
        parts = [(t * length, length / 2, length)]
        e, g, shear_area = self.concrete, 0.4 * self.concrete, t * length
        if pier.wall["system"] == "confined":
            e, g, tie = self.masonry["Em"], self.masonry["Gm"], self.data["ties"][0]
            b, h = tie["width"], tie["depth"]
            for end, at in ((pier.start, h / 2), (pier.end, length - h / 2)):
                share = 1 / self.sharing[pier.storey, end]
                parts.append((share * (b * self.concrete / e - t) * h, at, h))
                shear_area += share * (b - t) * h
        area = sum(a for a, _, _ in parts)
        centroid = sum(a * at for a, at, _ in parts) / area
        inertia = sum(a * (h * h / 12 + (at - centroid) ** 2) for a, at, h in parts)
        point = point_at(shapely.LineString([pier.start, pier.end]), centroid)
        return {"E": e, "G": g, "A": area, "I": inertia, "Av": shear_area, "at": point}

    def _coupling(self, floor: int, start: Point, end: Point, web: Point) -> list[float]:
        """E·I and G·A_v of a web under the slab, with a flange on each side that has slab."""
        slab = next(slab for slab in self.data["slabs"] if slab["storey"] == str(floor))
        outline = shapely.Polygon([(corner["x"], corner["y"]) for corner in slab["outline"]])
        line, h = shapely.LineString([start, end]), slab["thickness"]
        sides = sum(outline.contains(line.offset_curve(by).centroid) for by in (-20, 20))
        width, depth = web[0], max(web[1], h)
        parts = [(width, depth), (sides * (4 if depth > h else 3) * h, h)]
        area = sum(b * d for b, d in parts)
        centroid = sum(b * d * d / 2 for b, d in parts) / area
        inertia = sum(b * d**3 / 3 for b, d in parts) - area * centroid**2
        return [self.concrete * inertia, 0.4 * self.concrete * width * depth / 1.2]

    def _flexible(self, floor: int) -> Iterator[tuple[Point, Point, list[float]]]:
        """The beams, the spandrels, and the slab between walls in line that no beam joins."""
        here = [wall for wall in self.data["walls"] if wall["storey"] == str(floor)]
        for beam in self.data.get("beams", ()):
            if beam["storey"] == str(floor):
                start, end = line_of(beam).coords
                yield start, end, self._coupling(floor, start, end, (beam["width"], beam["depth"]))
        in_line = defaultdict(list)
        for wall in here:
            line, t, bond = line_of(wall), wall["thickness"], self.data["ties"][1]
            in_line[_axis(*line.coords)].append((*sorted(line.coords), t))
            for hole in wall.get("openings", ()):
                start, end = (point_at(line, at) for at in edges_of(hole))
                stiffness = self._coupling(floor, start, end, (bond["width"], bond["depth"]))
                parapet = hole["sill"] if floor < len(self.levels) - 1 else 0
                for depth in (wall["height"] - hole["sill"] - hole["height"], parapet):
                    stiffness[0] += self.masonry["Em"] * t * depth**3 / 12
                    stiffness[1] += self.masonry["Gm"] * t * depth / 1.2
                yield start, end, stiffness
        for walls in in_line.values():
            for (_, start, t), (end, _, other) in pairwise(sorted(walls)):
                if start != end:
                    yield start, end, self._coupling(floor, start, end, (min(t, other), 0))

    def _floor(self, floor: int) -> int:
        """A chain of members along each axis, and a stiff spring wherever two chains meet."""
        pieces: list[tuple[Point, Point, Any]] = [
            (pier.start, pier.end, index)
            for index, pier in enumerate(self.piers)
            if pier.storey in (floor, floor + 1)
        ]
        pieces += self._flexible(floor)
        lines = np.array([shapely.LineString(piece[:2]) for piece in pieces])
        ends = sorted({end for piece in pieces for end in piece[:2]})
        touching = shapely.STRtree(shapely.points(ends)).query(lines, "dwithin", 1e-3)
        stations: dict[Any, set[Point]] = defaultdict(set)
        for piece, end in touching.T.tolist():
            stations[_axis(*pieces[piece][:2])].add(ends[end])
        on_axis = defaultdict(list)
        for start, end, what in pieces:
            axis = _axis(start, end)
            on_axis[axis].append((*sorted((_along(axis, start), _along(axis, end))), what))
            if isinstance(what, int):
                stations[axis].add(self.sections[what]["at"])
        nodes: dict[Point, list[int]] = defaultdict(list)
        for axis, points in stations.items():
            self._chain(floor, axis, sorted(points), on_axis[axis], nodes)
        for first, *others in nodes.values():
            for other in others:
                spring = ("zeroLength", next(self.tags), first, other, "-mat", 1, "-dir", 3)
                self.commands.append(("element", *spring))
        master = self._node((0, 0), floor)
        self.commands.append(("fix", master, 0, 0, 1, 1, 1, 0))
        every = [node for group in nodes.values() for node in group]
        self.commands.append(("rigidDiaphragm", 3, master, *every))
        return master

    def _chain(
        self, floor: int, axis: Any, points: list[Point], pieces: list[Any], nodes: Any
    ) -> None:
        before: set[int] | None = None
        last = 0
        for start, end in pairwise(points):
            middle = (_along(axis, start) + _along(axis, end)) / 2
            over = [what for low, high, what in pieces if low < middle < high]
            piers = {what for what in over if isinstance(what, int)}
            if not over:
                before = None
                continue
            if before is None or (before and piers and not before & piers):
                nodes[start].append(last := self._node(start, floor))
            nodes[end].append(node := self._node(end, floor))
            bending, shear = (_RIGID, _RIGID_SHEAR) if piers else max(over)
            self._member(last, node, 1, (1, 1, 1, bending, shear))
            for pier in piers:
                for point, at in ((start, last), (end, node)):
                    if point == self.sections[pier]["at"]:
                        self.ends[pier, floor] = at
            before, last = piers, node

    def _member(self, first: int, second: int, plane: int, section: Sequence[float]) -> int:
        e, g, area, inertia, shear_area = section
        stiffness = (e, g, area, _SLACK_TORSION / g, inertia, _SLACK, area, shear_area)
        member = ("ElasticTimoshenkoBeam", tag := next(self.tags), first, second, *stiffness, plane)
        self.commands.append(("element", *member))
        return tag

    def _column(self, index: int) -> int:
        pier, section = self.piers[index], self.sections[index]
        if pier.storey == 1:
            self.ends[index, 0] = self._node(section["at"], 0)
            self.commands.append(("fix", self.ends[index, 0], 1, 1, 1, 1, 1, 1))
        along = np.subtract(pier.end, pier.start).tolist()
        self.commands.append(("geomTransf", "Linear", plane := next(self.tags), *along, 0))
        base, top = self.ends[index, pier.storey - 1], self.ends[index, pier.storey]
        return self._member(base, top, plane, [section[key] for key in ("E", "G", "A", "I", "Av")])

    def run(
        self, cases: dict[str, FloorLoads], system: str = "UmfPack"
    ) -> dict[str, MutableRecord]:
        """For each case, the floors' movements and the forces at the base of each column."""
        return run_static(self.commands, self.masters, cases, self.columns, system)

    def wall_forces(self, at_bases: Sequence[Sequence[float]]) -> list[list[float]]:
        """P, V and M of each wall, from the forces that hold up its columns."""
        totals = {id(wall): np.zeros(3) for wall in self.data["walls"]}
        for pier, section, force in zip(self.piers, self.sections, at_bases, strict=True):
            totals[id(pier.wall)] += resultant(pier.wall, section["at"], force)
        return [total.tolist() for total in totals.values()]


def resultant(wall: MutableRecord, point: Sequence[float], force: Sequence[float]) -> Any:
    """The P, V and M that a force holding up a wall at `point` stands for."""
    line = line_of(wall)
    dx, dy = np.subtract(*line.coords[::-1]) / line.length
    lever = np.dot(np.subtract(point[:2], line.centroid.coords[0]), (dx, dy))
    fx, fy, fz, mx, my = force[:5]
    return np.array([fz, -(fx * dx + fy * dy), mx * dy - my * dx + fz * lever])


def run_static(
    commands: list[Command],
    masters: list[int],
    cases: dict[str, FloorLoads],
    read: list[int],
    system: str = "UmfPack",
) -> dict[str, MutableRecord]:
    """Build the model, factorise it once, and solve each case."""
    import openseespy.opensees as ops

    ops.wipe()
    for name, *arguments in commands:
        getattr(ops, name)(*arguments)
    ops.constraints("Transformation")
    ops.numberer("RCM" if system.endswith("SPD") else "Plain")
    ops.system(system)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    for step, loads in enumerate(cases.values(), 1):
        ops.timeSeries("Path", step, "-time", step - 1, step, step + 1, "-values", 0, 1, 0)
        ops.pattern("Plain", step, step)
        for master, (fx, fy, torque) in zip(masters, loads, strict=True):
            ops.load(master, fx, fy, 0, 0, 0, torque)
    results = {}
    for name in cases:
        if ops.analyze(1):
            raise SystemExit(f"OpenSees could not solve case {name}.")
        results[name] = {
            "floors": [[ops.nodeDisp(master, axis) for axis in (1, 2, 6)] for master in masters],
            "forces": [ops.eleForce(element) for element in read],
        }
    return results
