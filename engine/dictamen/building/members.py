"""A project's storeys, walls, slabs and beams, as far as the analysis needs them."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import shapely

from dictamen.base import limits
from dictamen.base.errors import Problem
from dictamen.base.records import Record
from dictamen.base.text import format_number, message, tr
from dictamen.base.units import read_quantity
from dictamen.base.yamlfile import Path
from dictamen.building import sizes
from dictamen.building.faults import coordinates, missing
from dictamen.building.model import STRUCTURAL, AppliedLoad, Beam, Opening, Slab, Storey, Wall
from dictamen.project.axes import ENDS, ends_of

_CONCRETE = "2400 kgf/m3"
_SLAB_NEEDS = ("spans", "dead", "live", "live_instant")


def stands_free(wall: Record) -> bool:
    """Whether a wall is given as a garden wall, or as standing on the slab over its storey."""
    return bool(wall.get("on_slab_above") or wall.get("free_standing"))


def stands_clear(wall: Record) -> bool:
    """Whether a wall is given as one whose top no floor holds."""
    return bool(wall.get("parapet")) or stands_free(wall)


def is_structural(wall: Record) -> bool:
    return wall.get("system") in STRUCTURAL and not stands_clear(wall)


def concrete_weight(data: Record) -> float:
    usual = read_quantity(_CONCRETE, "unit_weight", data["units"])
    return float(data.get("analysis", {}).get("concrete_weight", usual))


def unit_weights(data: Record) -> dict[str, float]:
    return {
        row["id"]: row["unit_weight"] for row in data.get("masonry", ()) if "unit_weight" in row
    }


def unit_weight(wall: Record, of_masonry: Mapping[str, float], of_concrete: float) -> float:
    return of_masonry.get(wall.get("masonry", ""), of_concrete)


def past_limits(data: Record, centimetre: float) -> Iterator[Problem]:
    """Counts and distances only, so that a plan far too large is refused at once."""
    shapes = [part for slab in data.get("slabs", ()) for part in (slab, *slab.get("voids", ()))]
    straight = (part for name in ("walls", "beams", "line_loads") for part in data.get(name, ()))
    lines = [*filter(None, map(ends_of, straight))]
    points = [point for shape in shapes for point in corners_of(shape)]
    vertices = len(points)
    points += (end for line in lines for end in (line[:2], line[2:]))
    points += ((load["x"], load["y"]) for load in data.get("point_loads", ()))
    widest = max((max(axis) - min(axis) for axis in zip(*points, strict=True)), default=0)
    lengths = [math.dist(line[:2], line[2:]) / centimetre / 100 for line in lines]
    loads = len(data.get("point_loads", ())) + len(data.get("line_loads", ()))
    counts = {name: len(data.get(name, ())) for name in ("walls", "slabs", "beams", "storeys")}
    for what, amount, most in (
        (tr("The number of walls"), counts["walls"], sizes.WALLS),
        (tr("The number of slabs"), counts["slabs"], sizes.SLABS),
        (tr("The number of beams"), counts["beams"], sizes.BEAMS),
        (tr("The number of storeys"), counts["storeys"], sizes.STOREYS),
        (
            tr("The number of placed tie columns"),
            sum(1 if "storey" in tie else counts["storeys"] for tie in data.get("placed_ties", ())),
            sizes.PLACED_TIES,
        ),
        (tr("The number of slab vertices"), vertices, sizes.VERTICES),
        (tr("The number of point and line loads"), loads, sizes.APPLIED_LOADS),
        (tr("The length of walls and beams in metres"), sum(lengths), sizes.MEMBER_METRES),
    ):
        if amount > most:
            yield from limits.past_limit(what, format_number(most), "").problems
    longest = max(lengths, default=0.0)
    for what, amount, most in (
        (tr("The plan's width in metres"), widest / centimetre / 100, sizes.PLAN_METRES),
        (tr("The length in metres of one wall or beam"), longest, sizes.LONGEST_MEMBER_METRES),
    ):
        if amount > most:
            remedy = tr("Check the unit of the coordinates.")
            yield from limits.past_limit(what, format_number(most), "", remedy=remedy).problems
            return


def roof_storey(data: Record) -> str | None:
    """A top storey that has no slab and no structure only holds what stands on the roof."""
    storeys = data.get("storeys", ())
    if len(storeys) < 2:
        return None
    top = str(max(storeys, key=lambda storey: storey.get("level", math.inf))["id"])
    built = any(part["storey"] == top for name in ("slabs", "beams") for part in data.get(name, ()))
    walls = (wall for wall in data.get("walls", ()) if wall.get("storey") == top)
    return None if built or any(map(is_structural, walls)) else top


def lacking(data: Record) -> Iterator[Problem]:
    """Every field that the take-down needs and the project does not give."""

    def among(record: Record, names: tuple[str, ...], *path: str | int) -> Iterator[Problem]:
        return (missing(*path, name) for name in names if name not in record)

    yield from (missing(name) for name in ("storeys", "walls", "slabs") if not data.get(name))
    roof = roof_storey(data)
    for row, storey in enumerate(data.get("storeys", ())):
        if storey["id"] != roof:
            yield from among(storey, ("level", "height"), "storeys", row)
    masonry = {record["id"]: row for row, record in enumerate(data.get("masonry", ()))}
    for row, wall in enumerate(data.get("walls", ())):
        yield from among(wall, ("storey", "system", "thickness", "height"), "walls", row)
        if ends_of(wall) is None:
            yield missing("walls", row, "x1")
        if wall.get("system") != "concrete":
            yield from among(wall, ("masonry",), "walls", row)
            if (used := masonry.get(wall.get("masonry"))) is not None:
                yield from among(data["masonry"][used], ("unit_weight",), "masonry", used)
        for number, opening in enumerate(wall.get("openings", ())):
            yield from among(opening, ("width", "height"), "walls", row, "openings", number)
    for row, slab in enumerate(data.get("slabs", ())):
        yield from among(slab, _SLAB_NEEDS, "slabs", row)
    for row, beam in enumerate(data.get("beams", ())):
        yield from among(beam, ("width", "depth"), "beams", row)
    yield from _unlisted_storeys(data)


def _unlisted_storeys(data: Record) -> Iterator[Problem]:
    known = {storey["id"] for storey in data.get("storeys", ())}
    for row, wall in enumerate(data.get("walls", ()) if known else ()):
        if "storey" in wall and wall["storey"] not in known:
            known.add(wall["storey"])
            cause = tr("'storeys' has no storey '{s}'.")
            remedy = tr("Add it, with its level and height.")
            yield Problem(cause.format(s=wall["storey"]), remedy, path=("walls", row, "storey"))


def read_storeys(data: Record, faults: list[Problem]) -> list[Storey]:
    roof, elevation, storeys = roof_storey(data), 0.0, []
    listed = [(row, record) for row, record in enumerate(data["storeys"]) if record["id"] != roof]
    for row, record in sorted(listed, key=lambda pair: pair[1]["level"]):
        elevation += record["height"]
        storeys.append(Storey(record["id"], row, record["height"], elevation, record))
    for level, storey in enumerate(storeys, 1):
        if storey.record["level"] != level:
            cause = tr("No storey is at level {n}.")
            remedy = tr("Number them from 1, upwards.")
            faults.append(Problem(cause.format(n=level), remedy, path=("storeys", storey.row)))
            break
    return storeys


def read_walls(data: Record, order: Mapping[str, int]) -> Iterator[Wall]:
    of_masonry, of_concrete = unit_weights(data), concrete_weight(data)
    for row, record in enumerate(data["walls"]):
        ends = ends_of(record)
        assert ends is not None
        openings = tuple(
            Opening(opening["width"], opening["height"], opening.get("offset"), opening.get("sill"))
            for opening in record.get("openings", ())
        )
        face = record["length"] * record["height"] - sum(o.width * o.height for o in openings)
        solid = unit_weight(record, of_masonry, of_concrete) * record["thickness"]
        storey = order.get(record["storey"], len(order)) + bool(record.get("on_slab_above"))
        face_weight = solid + record.get("finish", 0.0)
        yield Wall(
            id=record["id"],
            storey=min(storey, len(order)),
            start=ends[:2],
            end=ends[2:],
            thickness=record["thickness"],
            weight=face_weight * face,
            row=row,
            height=record["height"],
            system=record["system"],
            structural=is_structural(record),
            openings=openings,
            record=record,
            resists=is_structural(record),
            face_weight=face_weight,
        )


def read_beams(data: Record, order: Mapping[str, int]) -> Iterator[Beam]:
    of_concrete = concrete_weight(data)
    for row, record in enumerate(data.get("beams", ())):
        start, end = (record["x1"], record["y1"]), (record["x2"], record["y2"])
        width, depth = record["width"], record["depth"]
        weight = of_concrete * width * depth * math.dist(start, end)
        yield Beam(record["id"], order[record["storey"]], start, end, width, weight, row, depth)


def read_slabs(data: Record, order: Mapping[str, int], faults: list[Problem]) -> Iterator[Slab]:
    """A slab with a fault gets its likeliest shape, so that the rest of the plan can be read."""
    for row, record in enumerate(data["slabs"]):
        shape = _polygon(record, ("slabs", row), faults)
        voids = []
        for number, given in enumerate(record.get("voids", ())):
            path = ("slabs", row, "voids", number)
            voids.append(void := _polygon(given, path, faults))
            if void.area and shapely.intersection(void, shape).area <= void.area * sizes.ROUNDING:
                cause = tr("It lies outside its slab.")
                faults.append(Problem(cause, tr("Check its place and its size."), path=path))
        cut = shapely.difference(shape, shapely.union_all(voids)) if voids else shape
        if shape.area and cut.area <= shape.area * sizes.ROUNDING:
            cause = tr("Its voids leave nothing of it.")
            faults.append(Problem(cause, path=("slabs", row)))
            cut = shape
        if cut.area:
            yield Slab(
                id=record["id"],
                storey=order[record["storey"]],
                row=row,
                shape=cut,
                thickness=record.get("thickness"),
                spans=record["spans"],
                dead=record["dead"] * math.hypot(1.0, record.get("slope", 0.0)),
                live=record["live"],
                live_instant=record["live_instant"],
            )


def read_applied_loads(data: Record, order: Mapping[str, int]) -> Iterator[AppliedLoad]:
    """A load in the storey that only holds the parapets is on the roof."""
    for name in ("point_loads", "line_loads"):
        for row, record in enumerate(data.get(name, ())):
            if name == "point_loads":
                start = end = record["x"], record["y"]
                extent = 1.0
            else:
                start, end = (record["x1"], record["y1"]), (record["x2"], record["y2"])
                extent = math.dist(start, end)
            live = record.get("live", record.get("live_instant", 0.0))
            amounts = record["dead"], live, record.get("live_instant", live)
            storey = order.get(record["storey"], len(order) - 1)
            totals = (amount * extent for amount in amounts)
            yield AppliedLoad(record["id"], storey, row, start, end, *totals)


def corners_of(shape: Record) -> list[tuple[float, float]]:
    """The vertices of a slab or a void, given as an outline or as a rectangle."""
    if shape.get("outline"):
        return [(vertex["x"], vertex["y"]) for vertex in shape["outline"]]
    x1, y1, x2, y2 = (shape[name] for name in ENDS)
    return [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]


def _polygon(shape: Record, path: Path, faults: list[Problem]) -> Any:
    corners = corners_of(shape)
    polygon = shapely.Polygon([*corners, corners[0]])
    if polygon.is_valid:
        return polygon
    cause = message(
        "outline_crosses",
        tr("The outline that starts at {p} crosses itself, or has no area."),
        designer=tr("Its outline is not clear. Show it in plan."),
    )
    remedy = tr("List its vertices in order.")
    faults.append(Problem(cause.format(p=coordinates(corners[0])), remedy, path=path))
    hull = shapely.MultiPoint(corners).convex_hull
    return hull if hull.area else shapely.Polygon()
