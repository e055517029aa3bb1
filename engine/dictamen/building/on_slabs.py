"""Where a floor takes what stands on it: partitions, walls that are set aside, and given loads."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from dictamen.building import sizes
from dictamen.building.junctions import in_line
from dictamen.building.model import Point, StructuralMember, Wall
from dictamen.building.tributary import Bearing, Tributary, lines_of

Share = tuple[StructuralMember, Point, float]
"""A member, the point at which it is loaded, and its share of the whole load."""

_STEP = 25.0
"""In cm."""
_LONGEST_SPAN = 1500.0
"""In cm."""


class FloorSupports:
    """The walls, beams and lintels under the slabs of one storey."""

    def __init__(
        self, bearings: Sequence[Bearing], regions: Sequence[Tributary], centimetre: float
    ) -> None:
        self.bearings, self.regions, self.centimetre = bearings, regions, centimetre
        self.slack = 1000 * sizes.ROUNDING * centimetre

    @cached_property
    def _regions(self) -> Any:
        return shapely.STRtree([part.region for part in self.regions])

    @cached_property
    def _lines(self) -> Any:
        return shapely.STRtree(shapely.linestrings(lines_of(self.bearings)))

    @cached_property
    def _thickest(self) -> float:
        return max(bearing.member.thickness for bearing in self.bearings)

    @cached_property
    def _floor(self) -> Any:
        """The slabs, out to the far face of the members along their edges."""
        floor = shapely.union_all([slab.shape for slab in {part.slab for part in self.regions}])
        floor = floor.buffer(self._thickest / 2 + sizes.MISS * self.centimetre, join_style="mitre")
        shapely.prepare(floor)
        return floor

    def _points(self, start: Point, end: Point) -> list[Point]:
        """The middles of equal steps along a line, or the one point."""
        count = max(math.ceil(round(math.dist(start, end) / (_STEP * self.centimetre), 6)), 1)
        shares = (np.arange(count)[:, None] + 0.5) / count
        return [(x, y) for x, y in (start + shares * np.subtract(end, start)).tolist()]

    def of_wall(self, wall: Wall) -> tuple[list[Share], Point | None]:
        """The shares of a wall, and a point of it that has nothing under it.

        Each part loads the member that it runs over, or else goes where the slab under it goes.
        """
        points = self._points(wall.start, wall.end)
        shapes = shapely.points(points)
        _, distances = self._regions.query_nearest(shapes, return_distance=True, all_matches=False)
        carriers: dict[int, list[StructuralMember]] = defaultdict(list)
        reach = max(wall.thickness, self._thickest) / 2 + self.slack
        for number, line in self._lines.query(shapes, "dwithin", reach).T.tolist():
            bearing = self.bearings[line]
            there = in_line(wall, bearing.member, (bearing.start, bearing.end))
            offset = wall.offset_of(points[number])
            if there and there[0] - self.slack <= offset <= there[1] + self.slack:
                carriers[number].append(bearing.member)
        seated = set(carriers)
        # A point on the line between two regions loads both alike.
        for number, part in self._regions.query(
            shapes, "dwithin", distances + self.slack
        ).T.tolist():
            if number not in seated:
                carriers[number].append(self.regions[part].bearing.member)
        shares = [
            (member, points[number], 1 / len(points) / len(under))
            for number, under in carriers.items()
            for member in under
        ]
        distances[list(seated)] = 0.0
        in_the_air = distances.max() > wall.thickness + sizes.MISS * self.centimetre
        return shares, points[distances.argmax()] if in_the_air else None

    def of_load(self, start: Point, end: Point) -> tuple[list[Share], Point | None]:
        """The shares of a point or line load, and a point of it that has nothing under it."""
        points, shares, in_the_air = self._points(start, end), list[Share](), None
        for point in points:
            own = self._over_a_member(point)
            if not own and not self._floor.intersects(shapely.Point(point)):
                in_the_air = point
            own = own or self._by_the_lever_rule(point) or self._with_the_slab(point)
            shares += ((member, at, share / len(points)) for member, at, share in own)
        return shares, in_the_air

    def _over_a_member(self, point: Point) -> list[Share]:
        shape = shapely.Point(point)
        nearest = self._lines.query_nearest(shape)[0]
        distance = shape.distance(self._lines.geometries[nearest])
        if distance > self.bearings[nearest].member.thickness / 2 + self.slack:
            return []
        lines = self._lines.query(shape, "dwithin", distance + self.slack).tolist()
        under = dict.fromkeys(self.bearings[line].member for line in sorted(lines))
        return [(member, point, 1 / len(under)) for member in under]

    def _parts_at(self, point: Point) -> list[Tributary]:
        shape = shapely.Point(point)
        distance = shape.distance(self.regions[self._regions.nearest(shape)].region)
        found = self._regions.query(shape, "dwithin", distance + self.slack)
        return [self.regions[number] for number in sorted(found.tolist())]

    def _with_the_slab(self, point: Point) -> list[Share]:
        parts = self._parts_at(point)
        return [(part.bearing.member, point, 1 / len(parts)) for part in parts]

    def _by_the_lever_rule(self, point: Point) -> list[Share]:
        """To the two ends of the strip of slab through a point.

        A two-way slab has two strips, which share the load so that they deflect alike.
        """
        part = self._parts_at(point)[0]
        dx, dy = part.bearing.member.along
        joists = {"x": [(1.0, 0.0)], "y": [(0.0, 1.0)], "both": [(dx, dy), (-dy, dx)]}
        weighted: list[Share] = []
        for dx, dy in joists[part.slab.spans]:
            ahead = list(self._next_supports(point, (dx, dy)))
            behind = list(self._next_supports(point, (-dx, -dy)))
            if ahead and behind:
                a, b = (math.dist(point, side[0][1]) for side in (ahead, behind))
                stiffness = (a + b) / (a * b) ** 2
                for side, lever in ((ahead, b / (a + b)), (behind, a / (a + b))):
                    weighted += ((member, at, stiffness * lever / len(side)) for member, at in side)
        total = sum(weight for *_, weight in weighted)
        return [(member, at, weight / total) for member, at, weight in weighted]

    def _next_supports(self, point: Point, way: Point) -> Iterator[tuple[StructuralMember, Point]]:
        """The first members across a direction, if the slab runs all the way to them."""
        far = np.add(point, np.multiply(way, _LONGEST_SPAN * self.centimetre))
        crossings = []
        for line in self._lines.query(shapely.LineString((point, far)), "dwithin", self.slack):
            member = self.bearings[line].member
            (dx, dy), (x, y) = member.along, np.subtract(member.start, point).tolist()
            if abs(sine := way[0] * dy - way[1] * dx) > sizes.PARALLEL:
                crossings.append(((x * dy - y * dx) / sine, member))
        distance = min((at for at, _ in crossings), default=0.0)
        there = point[0] + way[0] * distance, point[1] + way[1] * distance
        if distance > self.slack and self._floor.covers(shapely.LineString((point, there))):
            first = (member for at, member in crossings if at - distance <= self.slack)
            yield from ((member, there) for member in dict.fromkeys(first))
