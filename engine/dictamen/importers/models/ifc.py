"""An IFC2X3 or IFC4 model: storeys by name, walls by their axes, openings and slabs."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise
from typing import Any

import ifcopenshell.util.placement
import ifcopenshell.util.unit
import numpy as np

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.importers.models import ifc_shapes
from dictamen.importers.models.ifc_members import read_members
from dictamen.importers.models.ifc_slabs import STEP, read_slabs
from dictamen.importers.models.ifc_walls import Placed, read_walls
from dictamen.importers.models.parts import SMALLEST, ModelWall, project_of
from dictamen.importers.naming import wall_names
from dictamen.importers.outcome import Account, ImportedBuilding, of_storey, tell

_SHORT_NAME = 12
_NOT_READ = (
    *("IfcCurtainWall", "IfcStair", "IfcRamp", "IfcFooting"),
    "IfcBuildingElementProxy",
)


def read_ifc(text: str, file: str) -> ImportedBuilding:
    try:
        return _project(ifc_shapes.open_ifc(text, file), file)
    except InputError:
        raise
    except Exception:  # A wrong reference may stand for anything, and fail in any way.
        raise ifc_shapes.damaged(file) from None


def _project(model: Any, file: str) -> ImportedBuilding:
    account, metres = Account(), ifcopenshell.util.unit.calculate_unit_scale(model)
    names, levels = _storeys(model, metres, file)
    placed = read_walls(model, names, levels, metres, account)
    tops = {found.wall.storey: 0.0 for found in placed}
    for found in placed:
        tops[found.wall.storey] = max(tops[found.wall.storey], found.base + found.wall.height)
    # A level with no walls, such as that of a roof or of a ceiling, is no storey.
    floors = {name: level for name, level in levels.items() if name in tops}
    heights = {name: floors[above] - floors[name] for name, above in pairwise(floors)}
    _tell_of_the_rest(model, levels, floors, account)
    slabs = read_slabs(
        model, floors, [(found.wall, found.width) for found in placed], metres, account
    )
    for name in list(floors)[-1:]:
        # A level under both the roof and the top of the walls is that of lintels or of a ceiling.
        roofs = [slab for slab in slabs if slab.storey == name]
        roof = max(roofs, key=lambda slab: slab.shape.area).underside if roofs else np.inf
        lowest = max(floors[name] + 2 * STEP, min(roof, tops[name]) - SMALLEST)
        above = [level for level in levels.values() if level > lowest]
        heights[name] = min(above, default=tops[name]) - floors[name]
    members = read_members(model, floors, heights, metres, account)
    return project_of(file, heights, _named(placed, list(floors)), slabs, members, account)


def _storeys(model: Any, metres: float, file: str) -> tuple[dict[int, str], dict[str, float]]:
    """Each storey's name by its number in the file, and the levels from the lowest."""
    found = [
        (float(ifcopenshell.util.placement.get_storey_elevation(storey)) * metres, storey)
        for storey in model.by_type("IfcBuildingStorey")
    ]
    if not found:
        cause = tr("The model has no storeys.")
        raise InputError(Problem(cause, file=file))
    names: dict[int, str] = {}
    levels: dict[str, float] = {}
    for level, storey in sorted(found, key=lambda entry: entry[0]):
        name = next((name for name in levels if level - levels[name] < SMALLEST), None)
        if name is None:
            name = (storey.Name or "").strip() or str(len(levels) + 1)
            while name in levels:
                name += "′"
            levels[name] = level
        names[storey.id()] = name
    return names, levels


def _named(placed: list[Placed], storeys: list[str]) -> list[ModelWall]:
    """Walls keep their names if all are short and tell them apart. Most programs' do not."""
    groups = [[found for found in placed if found.wall.storey == storey] for storey in storeys]
    counts = Counter((found.wall.storey, found.wall.name) for found in placed)
    own = all(count == 1 and 0 < len(name) <= _SHORT_NAME for (_, name), count in counts.items())
    made = wall_names([np.array([found.wall.ends for found in group]) for group in groups])
    walls = []
    for group, names in zip(groups, made, strict=True):
        for found, name in zip(group, names, strict=True):
            walls.append(found.wall if own else replace(found.wall, name=name))
            for remarks, remark in found.remarks:
                tell(remarks, remark, of_storey(walls[-1].name, found.wall.storey))
    return walls


def _tell_of_the_rest(
    model: Any, levels: dict[str, float], floors: dict[str, float], account: Account
) -> None:
    if empty := [name for name in levels if name not in floors]:
        tell(account.left_out, tr("Levels with no walls"), *empty)
    if sunken := [name for name, level in floors.items() if level < -STEP]:
        below = tr("Storeys below level zero. Remove any that is the foundation")
        tell(account.warnings, below, *sunken)
    counts = {kind: len(model.by_type(kind)) for kind in _NOT_READ}
    if others := [f"{kind} ({count})" for kind, count in counts.items() if count]:
        tell(account.left_out, tr("Other elements"), *others)
    hosts = [relation.RelatingBuildingElement for relation in model.by_type("IfcRelVoidsElement")]
    if count := sum(not any(map(host.is_a, ("IfcWall", "IfcSlab"))) for host in hosts):
        elsewhere = tr("{n:,} openings in things that are neither walls nor slabs")
        tell(account.left_out, elsewhere.format(n=count))
    loads = tr("The slabs' loads, and which way they span")
    tell(account.left_out, loads)
