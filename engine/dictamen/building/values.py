"""The fields that a building gives: those of the project, of its storeys and of its walls."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely

from dictamen.base.records import MutableRecord, Record
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import GRAVITY, LoadCase, greatest_factor
from dictamen.building.lateral.roles import RoleValues, pack_for
from dictamen.building.model import Post, Slab, Wall
from dictamen.building.read import by_storey
from dictamen.building.surroundings import Surroundings
from dictamen.building.ties import WallTies


def of_project(analysis: Analysis) -> dict[str, MutableRecord]:
    building = analysis.building
    box = shapely.get_coordinates(shapely.oriented_envelope(analysis.takedown.covers[0]))
    sides = (math.dist(box[0], box[1]), math.dist(box[1], box[2]))
    area = sum(slab.shape.area for slab in building.slabs) / (100 * building.centimetre) ** 2
    return {
        "building": {
            "storeys": len(building.storeys),
            "floor_area": round(area, 6),
            "length": round(max(*sides, *(w.length for w in building.walls if w.structural)), 6),
        },
        "floors": {"one_way": _spans_one_way(building.slabs)},
    }


def _spans_one_way(slabs: Sequence[Slab]) -> bool:
    """All the joists run one way, and cover most of the floors."""
    joists = [slab for slab in slabs if slab.spans != "both"]
    covered, whole = (sum(slab.shape.area for slab in some) for some in (joists, slabs))
    return len({slab.spans for slab in joists}) == 1 and round(covered / whole, 9) >= 0.5


def weight_shares(analysis: Analysis, storey: int) -> dict[str, list[tuple[Wall | Post, float]]]:
    """The seismic weight over a storey, on its walls along `x` and `y` and on its `concrete`."""
    building, total = analysis.building, analysis.takedown.total
    shares: dict[str, list[tuple[Wall | Post, float]]] = {"x": [], "y": [], "concrete": []}
    for wall in (wall for wall in building.walls if wall.storey == storey and wall.structural):
        dead, _, live, _ = total(wall).tolist()
        kind = "concrete" if wall.system == "concrete" else direction_of(wall)
        under_the_floor = wall.weight - building.weight_on_floor[wall.row]
        shares[kind].append((wall, dead + live - under_the_floor))
    for post in (post for post in building.posts if post.storey == storey):
        dead, _, live, _ = total(post).tolist()
        shares["concrete"].append((post, dead + live))
    return shares


def of_storeys(analysis: Analysis) -> list[MutableRecord]:
    factor, found = greatest_factor(analysis.project.data, "E"), []
    for number in range(len(analysis.building.storeys)):
        values: MutableRecord = {"first": number == 0, "weight": analysis.weight_above(number)}
        shares = weight_shares(analysis, number)
        for name, kind in (("weight_x", "x"), ("weight_y", "y"), ("column_load", "concrete")):
            # Rounded down, so that the parts never add up to more than the whole.
            values[name] = math.floor(sum(weight for _, weight in shares[kind]) * 1000) / 1000
        if analysis.lateral and analysis.lateral.storeys[number].shear_x > 0:
            response = analysis.lateral.storeys[number]
            values |= {"drift_x": float(response.drift_x), "drift_y": float(response.drift_y)}
            if factor:
                values["Vu_x"] = factor * float(response.shear_x)
                values["Vu_y"] = factor * float(response.shear_y)
        found.append(values)
    return found


def direction_of(wall: Wall) -> str:
    nearer = "x" if round(abs(wall.along[0]) - abs(wall.along[1]), 9) >= 0 else "y"
    return str(wall.record.get("direction", nearer))


def storey_totals(
    analysis: Analysis, cases: Sequence[LoadCase], forces: Any
) -> list[MutableRecord]:
    """The factored totals that a designer's wall forces should add up to."""
    walls, found = by_storey(analysis.building.walls), []
    for number in range(len(analysis.building.storeys)):
        bearing = [wall for wall in walls[number] if wall.structural]
        vertical = {a: analysis.forces[a][[w.row for w in bearing], 0].sum() for a in GRAVITY}
        axial = max(sum(f * vertical[action] for action, f in c.gravity.items()) for c in cases)
        totals = {"Pu": float(axial)}
        for axis in "xy":
            assert analysis.lateral is not None
            response, data = analysis.lateral.storeys[number], analysis.project.data
            shear = max(
                greatest_factor(data, "E") * getattr(response, f"shear_{axis}"),
                greatest_factor(data, "W") * getattr(response, f"wind_shear_{axis}"),
            )
            # Skew walls that are counted along the other axis take part of the shear.
            peaks = forces[[w.row for w in bearing if direction_of(w) == axis], :, 2].max(axis=1)
            totals[f"V_walls_{axis}"] = float(min(shear, peaks.sum()))
        found.append(totals)
    return found


def supports(analysis: Analysis, around: Mapping[Wall, Surroundings]) -> dict[Wall, str]:
    """The code says when two spans count as unequal."""
    found = {wall: "exterior" if beside.covered else "free_top" for wall, beside in around.items()}
    inner = [wall for wall, beside in around.items() if beside.spans[0] > 0]
    if inner:
        project = analysis.project
        spans = [
            dict(zip(("short_span", "long_span"), around[w].spans, strict=True)) for w in inner
        ]
        records = [{**w.record, "derived": own} for w, own in zip(inner, spans, strict=True)]
        code = pack_for(analysis.code, project.units, "unequal_spans")
        unequal = RoleValues(project, code, records).known("unequal_spans")
        for wall, differ in zip(inner, unequal.tolist(), strict=True):
            found[wall] = "interior" if differ == 0 else "interior_unequal"
    return found


def live_to_dead(analysis: Analysis) -> Any:
    """The greatest ratio of design live load to design dead load on each wall."""
    dead, live, instant = (analysis.forces[action][:, 0] for action in GRAVITY)
    ratios = [
        (row.get("L", 0.0) * live + row.get("Li", 0.0) * instant)
        / (row["D"] * np.maximum(dead, 1e-9))
        for row in analysis.project.data["combinations"]
    ]
    return np.max(ratios, axis=0)


def of_ties(wall: Record, placed: WallTies | None, depth: float | None) -> MutableRecord:
    """From the placed tie columns, or else what the count or the spacing says of the other."""
    if "tie_column" not in wall:
        return {}
    if placed:
        return {"inner_tie_columns": placed.inner, "tie_column_spacing": placed.spacing}
    if depth is None or (between := wall.get("length", 0) - depth) <= 0:
        return {}
    if "inner_tie_columns" in wall:
        alone = wall["inner_tie_columns"] == 0 and "tie_column_spacing" not in wall
        return {"tie_column_spacing": between} if alone else {}
    if spacing := wall.get("tie_column_spacing"):
        return {"inner_tie_columns": max(math.ceil(round(between / spacing, 6)) - 1, 0)}
    return {}
