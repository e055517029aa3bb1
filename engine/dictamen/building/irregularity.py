"""The measures by which the audit finds an irregular building. Its D.7.6 holds the thresholds."""

from collections.abc import Iterator

import numpy as np
import shapely

from dictamen.base.text import Text, format_number, tr
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import GRAVITY, greatest_factor
from dictamen.building.completed import Completion
from dictamen.building.faults import coordinates
from dictamen.building.force_workings import ForceWorkings
from dictamen.building.model import Building

Measure = tuple[str, float, Text]
"""A field of a storey's `derived`, its value, and how it came about."""

_CONCRETE_WALL = 3.0
"""A concrete wall counts as this many of masonry. Dictamen's own, on the low side."""


def add_irregularity(done: Completion, analysis: Analysis) -> None:
    """Fills in each storey's eccentricities, its ratios to the storey above, and its posts."""
    done.data["derived"]["lateral_share"] = _lateral_share(analysis)
    how = tr("The lesser of the two directions, each under its worse action")
    done.accounts.add_field(done.data, "derived.lateral_share", how)
    for number, storey in enumerate(analysis.building.storeys):
        record = done.data["storeys"][storey.row]
        measures = (*_eccentricities(analysis, number), *_against_storey_above(analysis, number))
        for name, value, how in measures:
            record.setdefault("derived", {})[name] = value
            done.accounts.add_field(record, f"derived.{name}", how)
        if posts := list(_posts(done, analysis, number)):
            record["derived"]["posts"] = posts


def _lateral_share(analysis: Analysis) -> float:
    """The design base shear over the building's weight, along the axis that has less."""
    assert analysis.lateral is not None
    base, data = analysis.lateral.storeys[0], analysis.project.data
    quake, wind = greatest_factor(data, "E"), greatest_factor(data, "W")
    along_x = max(quake * base.shear_x, wind * base.wind_shear_x)
    along_y = max(quake * base.shear_y, wind * base.wind_shear_y)
    return float(min(along_x, along_y) / analysis.weight_above(0))


def _eccentricities(analysis: Analysis, storey: int) -> Iterator[Measure]:
    """The distance from the centre of rigidity to that of the shear, over the plan's width."""
    assert analysis.lateral is not None
    response = analysis.lateral.storeys[storey]
    slabs = [slab.shape for slab in analysis.building.slabs if slab.storey == storey]
    bounds = shapely.total_bounds(slabs)
    how = tr("From the centre of rigidity, {rigidity}, to that of the shear, {shear}, over {width}")
    for axis, name in enumerate("xy"):
        width = float(bounds[axis + 2] - bounds[axis])
        distance = abs(response.centre_of_shear[axis] - response.centre_of_rigidity[axis])
        told = how.format(
            rigidity=coordinates(response.centre_of_rigidity),
            shear=coordinates(response.centre_of_shear),
            width=format_number(width),
        )
        yield f"eccentricity_{name}", round(distance / width, 6), told


def _against_storey_above(analysis: Analysis, storey: int) -> Iterator[Measure]:
    building = analysis.building
    if storey + 1 == len(building.storeys):
        return
    for axis, name in enumerate("xy"):
        own, above = (_stiffness(analysis, number, name) for number in (storey, storey + 1))
        if own and above:
            how = tr("Shear over the greatest drift: {own} here, and {above} in the storey above")
            yield f"stiffness_ratio_{name}", own / above, _both(how, own, above)
        own, above = (_wall_area(building, number, axis) for number in (storey, storey + 1))
        if above:
            how = tr("Net area of the walls along it: {own} here, and {above} in the storey above")
            yield f"wall_ratio_{name}", own / above, _both(how, own, above)


def _both(how: Text, own: float, above: float) -> Text:
    return how.format(own=format_number(own), above=format_number(above))


def _stiffness(analysis: Analysis, storey: int, axis: str) -> float:
    """The storey's shear over its greatest drift: the earthquake's, or else the wind's."""
    assert analysis.lateral is not None
    response = analysis.lateral.storeys[storey]
    action = "" if response.shear_x > 0 else "wind_"
    shear, drift = (getattr(response, f"{action}{name}_{axis}") for name in ("shear", "drift"))
    return float(shear / drift) if drift > 0 else 0.0


def _wall_area(building: Building, storey: int, axis: int) -> float:
    """The section of the walls that resist along an axis, less their openings."""
    area = 0.0
    for wall in building.walls:
        if wall.storey == storey and wall.structural:
            net = max(wall.length - sum(opening.width for opening in wall.openings), 0.0)
            worth = _CONCRETE_WALL if wall.system == "concrete" else 1.0
            area += worth * net * wall.thickness * wall.along[axis] ** 2
    return area


def _posts(done: Completion, analysis: Analysis, storey: int) -> Iterator[dict[str, object]]:
    """Each loaded post, with its greatest design load."""
    combinations = done.data["combinations"]
    factors = np.array([[row.get(action, 0.0) for action in GRAVITY] for row in combinations])
    forces = ForceWorkings(analysis)
    for post in analysis.building.posts:
        if post.storey != storey:
            continue
        load = float((factors @ analysis.takedown.total(post)[: len(GRAVITY)]).max())
        if load > 0:
            name = coordinates(post.point) if post.id.startswith("#") else post.id
            row = {"id": name, "Pu": load}
            parts = (forces.carried(post, action) for action in ("D", "L"))
            done.accounts.add_field(row, "Pu", tr("The greatest of the combinations"), *parts)
            yield row
