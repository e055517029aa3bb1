"""A project as shells for its masonry and slabs, and bars for its concrete, in OpenSees.

It serves plans whose walls run along x and y, under one rectangular slab to a floor.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import count, pairwise, product

import numpy as np

from benchmarks.buildings import Point
from benchmarks.opensees_frame import (
    Command,
    FloorLoads,
    edges_of,
    line_of,
    piers_of,
    point_at,
    resultant,
    run_static,
)
from dictamen.base.records import MutableRecord

_POISSON = 0.25


def _grid(marks: Iterable[float], size: float) -> list[float]:
    """The marks, and as many points between them as keep each step within `size`."""
    ordered = sorted(set(marks))
    steps = (np.linspace(a, b, math.ceil((b - a) / size) + 1)[1:] for a, b in pairwise(ordered))
    return [ordered[0], *(round(at, 6) for step in steps for at in step.tolist())]


class PeerShell:
    """`size` is the longest side of an element."""

    def __init__(self, data: MutableRecord, size: float = 50) -> None:
        self.data, self.tags = data, count(1)
        self.concrete, self.masonry = data["analysis"]["concrete_modulus"], data["masonry"][0]
        self.levels = np.cumsum([0, *(storey["height"] for storey in data["storeys"])]).tolist()
        self.nodes: dict[tuple[float, ...], int] = {}
        self.at_base: list[tuple[int, MutableRecord, list[Point], float]] = []
        """Each element at a wall's foot, the places of its lower nodes, and the wall's share."""
        e, g = self.masonry["Em"], self.masonry["Gm"]
        self.commands: list[Command] = [
            ("model", "basic", "-ndm", 3, "-ndf", 6),
            ("nDMaterial", "ElasticOrthotropic", 1, e, e, e, *[_POISSON] * 3, g, g, g),
            ("geomTransf", "Linear", 1, 0, 0, 1),
            ("geomTransf", "Linear", 2, 1, 0, 0),
        ]
        piers = list(piers_of(data))
        ends = [end for pier in piers for end in (pier.start, pier.end)]
        xs, ys = (_grid(marks, size) for marks in zip(*ends, strict=True))
        self.plan = list(product(xs, ys))
        holes = [hole for wall in data["walls"] for hole in wall.get("openings", ())]
        edges = [at for hole in holes for at in (hole["sill"], hole["sill"] + hole["height"])]
        self.rows = _grid([0, self.levels[1], *edges], size)
        for wall in data["walls"]:
            self._wall(wall)
        ties = Counter((pier.storey, end) for pier in piers for end in (pier.start, pier.end))
        feet = {key: self._tie_column(*key) for key in ties}
        for pier in piers:
            for end in (pier.start, pier.end):
                key = pier.storey, end
                self.at_base.append((feet[key], pier.wall, [end], 1 / ties[key]))
        for beam in data.get("beams", ()):
            self._beam(beam, beam["width"], beam["depth"])
        self.masters = [self._slab(slab, xs, ys) for slab in data["slabs"]]

    def _node(self, point: Point, z: float) -> int:
        if (key := (*point, round(z, 6))) not in self.nodes:
            self.nodes[key] = next(self.tags)
            self.commands.append(("node", self.nodes[key], *key))
            if z == 0:
                self.commands.append(("fix", self.nodes[key], 1, 1, 1, 1, 1, 1))
        return self.nodes[key]

    def _element(self, kind: str, *arguments: float) -> int:
        self.commands.append(("element", kind, tag := next(self.tags), *arguments))
        return tag

    def _stations(self, member: MutableRecord) -> list[Point]:
        x1, y1, x2, y2 = line_of(member).bounds
        return [(x, y) for x, y in self.plan if x1 <= x <= x2 and y1 <= y <= y2]

    def _wall(self, wall: MutableRecord) -> None:
        base, line = self.levels[int(wall["storey"]) - 1], line_of(wall)
        self.commands.append(
            ("section", "PlateFiber", section := next(self.tags), 1, wall["thickness"])
        )
        holes = [
            (*sorted(point_at(line, at) for at in edges_of(hole)), hole["sill"], hole["height"])
            for hole in wall.get("openings", ())
        ]
        for (a, b), (low, high) in product(pairwise(self._stations(wall)), pairwise(self.rows)):
            if not any(p <= a < q and sill <= low < sill + rise for p, q, sill, rise in holes):
                corners = ((a, low), (b, low), (b, high), (a, high))
                nodes = [self._node(point, base + z) for point, z in corners]
                element = self._element("ShellMITC4", *nodes, section)
                if low == 0:
                    self.at_base.append((element, wall, [a, b], 1))
        self._beam(wall, self.data["ties"][1]["width"], self.data["ties"][1]["depth"])

    def _bar(self, ends: Sequence[int], width: float, depth: float, e: float, plane: int) -> int:
        inertias = width * depth**3 / 12, depth * width**3 / 12
        section = width * depth, e, 0.4 * e, min(inertias), *inertias
        return self._element("elasticBeamColumn", *ends, *section, plane)

    def _beam(self, member: MutableRecord, width: float, depth: float) -> None:
        z = self.levels[int(member["storey"])]
        for ends in pairwise(self._stations(member)):
            self._bar([self._node(end, z) for end in ends], width, depth, self.concrete, 1)

    def _tie_column(self, storey: int, point: Point) -> int:
        """Its lowest bar. Its modulus is less that of the masonry whose place it takes."""
        tie, e = self.data["ties"][0], self.concrete - self.masonry["Em"]
        nodes = [self._node(point, self.levels[storey - 1] + z) for z in self.rows]
        bars = [self._bar(ends, tie["width"], tie["depth"], e, 2) for ends in pairwise(nodes)]
        return bars[0]

    def _slab(self, slab: MutableRecord, xs: list[float], ys: list[float]) -> int:
        z, section, master = self.levels[int(slab["storey"])], next(self.tags), next(self.tags)
        plate = self.concrete, _POISSON, slab["thickness"], 0
        self.commands.append(("section", "ElasticMembranePlateSection", section, *plate))
        for (x1, x2), (y1, y2) in product(pairwise(xs), pairwise(ys)):
            corners = ((x1, y1), (x2, y1), (x2, y2), (x1, y2))
            self._element("ShellMITC4", *(self._node(corner, z) for corner in corners), section)
        self.commands += [("node", master, 0, 0, z), ("fix", master, 0, 0, 1, 1, 1, 0)]
        self.commands.append(("rigidDiaphragm", 3, master, *(self._node(p, z) for p in self.plan)))
        return master

    def run(self, cases: dict[str, FloorLoads]) -> dict[str, MutableRecord]:
        return run_static(self.commands, self.masters, cases, [row[0] for row in self.at_base])

    def wall_forces(self, at_bases: Sequence[Sequence[float]]) -> list[list[float]]:
        totals = {id(wall): np.zeros(3) for wall in self.data["walls"]}
        for (_, wall, points, share), forces in zip(self.at_base, at_bases, strict=True):
            for node, point in enumerate(points):
                totals[id(wall)] += share * resultant(wall, point, forces[6 * node : 6 * node + 6])
        return [total.tolist() for total in totals.values()]
