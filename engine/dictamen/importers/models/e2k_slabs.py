"""The floors of an ETABS model as slabs, with their uniform loads."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import shapely

from dictamen.base.text import tr
from dictamen.base.words import fold
from dictamen.importers.models.e2k_areas import Area, Levels, ModelUnits, tell_of_modifiers
from dictamen.importers.models.e2k_patterns import DOWNWARD, ROLES, LoadPatterns
from dictamen.importers.models.e2k_text import E2kStatement, ModelText
from dictamen.importers.models.parts import ModelSlab
from dictamen.importers.models.roofs import Plane
from dictamen.importers.outcome import Account, of_storey, tell

_LEVEL = 0.001
"""ETABS takes an area as horizontal while the sine of its slope is under this."""
_IN_PLANE = 0.1
_OTHER_LOADS = tr("Loads on areas that were left out, by their pattern")
_NO_DEAD = tr("Slabs with NO dead load, as their own weight is not that of a solid slab")
_NO_SELF_WEIGHT = tr(
    "No dead pattern has self weight, so the slabs' dead load is only what was applied to them"
)
_NOT_SLABS = tr("Areas at the base, with no section, or of a wall that leans")


def read_slabs(
    model: ModelText,
    areas: Sequence[Area],
    levels: Levels,
    units: ModelUnits,
    patterns: LoadPatterns,
    account: Account,
) -> list[ModelSlab]:
    roles, own = patterns.roles, patterns.self_weight
    materials, loads = model.named("MATERIAL"), _uniform_loads(model, account)
    voids: dict[str, list[tuple[Area, Any]]] = defaultdict(list)
    for area in areas:
        voids[area.storey] += [(area, _plan(area))] if area.opening else []
    slabs, storeys = [], set(levels.storeys)
    for area in (area for area in areas if not area.opening):
        name, section = of_storey(area.label, area.storey), area.section
        if not section or area.storey not in storeys or fold(section.text("PROPTYPE")) == "wall":
            tell(account.left_out, _NOT_SLABS, name)
            continue
        tell_of_modifiers(section, area.assigned, account)
        on_the_slope = [
            (pattern, value / area.slope_factor if is_projected else value)
            for pattern, value, is_projected in loads.pop((area.label, area.storey), [])
        ]
        totals = _totals(on_the_slope, roles, account)
        weight = _own_weight(area, section, materials, units) if own else 0
        totals["dead"] = 0 if weight is None else totals["dead"] + own * weight
        if weight is None:
            tell(account.warnings, _NO_DEAD, name)
        fields = {**_spans(area, section), **dict(_loads(totals, area, units))}
        shape = _less_openings(area, voids[area.storey])
        x, y, z = area.vertices[0]
        plane = Plane.through((x, y, z - levels.base(area.storey)), area.normal)
        thickness = area.thickness(units)
        slabs.append(ModelSlab(area.storey, area.label, shape, thickness, fields, plane=plane))
    if slabs and not own:
        tell(account.warnings, _NO_SELF_WEIGHT)
    for (_, storey), unused in loads.items():
        if storey in storeys:
            tell(account.warnings, _OTHER_LOADS, *(pattern for pattern, *_ in unused))
    return slabs


def _plan(area: Area) -> Any:
    return shapely.Polygon([vertex[:2] for vertex in area.vertices]).buffer(0)


def _less_openings(area: Area, voids: Sequence[tuple[Area, Any]]) -> Any:
    """An opening cuts only what lies in its plane, and so not the stairs under a stairwell."""
    shape = _plan(area)
    cuts = [
        plan
        for void, plan in voids
        if shape.intersects(plan) and max(map(area.off_plane, void.vertices)) < _IN_PLANE
    ]
    return shape - shapely.union_all(cuts)


def _totals(
    loads: Sequence[tuple[str, float]], roles: dict[str, str], account: Account
) -> dict[str, float]:
    totals: dict[str, float] = defaultdict(float)
    for pattern, value in loads:
        if role := roles.get(pattern):
            totals[role] += value
    # No instantaneous load exceeds the greatest, so the name meant something else.
    if totals.get("live_instant", 0) > totals.get("live", math.inf):
        totals.pop("live_instant", None)
    for pattern, _ in loads:
        if (role := roles.get(pattern, "")) in totals:
            tell(account.guessed, ROLES[role], pattern)
        else:
            tell(account.warnings, _OTHER_LOADS, pattern)
    return totals


def _uniform_loads(
    model: ModelText, account: Account
) -> dict[tuple[str, str], list[tuple[str, float, bool]]]:
    """For each area of each storey, each pattern's downward pressure, and if it is in plan."""
    sets = defaultdict(list)
    for line in model.all("SHELLUNIFORMLOADSET"):
        sets[line.word(0)].append((line.text("LOADPAT"), line.number("VALUE") or 0, False))
    loads: dict[tuple[str, str], list[tuple[str, float, bool]]] = defaultdict(list)
    for line in model.all("AREALOAD"):
        place, kind = (line.word(0).strip(), line.word(1).strip()), line.text("TYPE").upper()
        direction = line.text("DIR").upper()
        if kind == "UNIFLOADSET":
            if (name := line.word(line.keys["TYPE"] + 2)) not in sets:
                raise line.unknown(name)
            loads[place] += sets[name]
        elif kind == "UNIFF" and direction in DOWNWARD:
            pressure = DOWNWARD[direction] * (line.number("FVAL") or 0)
            loads[place].append((line.text("LC"), pressure, direction.endswith("PROJ")))
        else:
            tell(account.warnings, _OTHER_LOADS, line.text("LC"))
    return loads


def _own_weight(
    area: Area,
    section: E2kStatement,
    materials: dict[tuple[str, ...], E2kStatement],
    units: ModelUnits,
) -> float | None:
    """In the model's units, for a solid slab of a known material."""
    material = materials.get((section.text("MATERIAL").strip(),))
    density = material.number("WEIGHTPERVOLUME", "W") if material else None
    solid = fold(section.text("PROPTYPE")) == "slab" and fold(section.text("SLABTYPE")) not in (
        "ribbed",
        "waffle",
    )
    if density is None or not solid or fold(section.text("MODELINGTYPE")) == "layered":
        return None
    weight = density * (area.thickness(units) or 0) / units.metres
    for modifier in (section.number("WMOD"), area.assigned.number("PROPMODW")):
        weight *= 1 if modifier is None else modifier
    return weight


def _loads(totals: dict[str, float], area: Area, units: ModelUnits) -> Iterator[tuple[str, float]]:
    for role, total in totals.items():
        pressure = round(units.pressure(total) * area.slope_factor, 7)
        if pressure > 0:
            yield role, pressure


def _spans(area: Area, section: E2kStatement) -> dict[str, str]:
    """A one-way slab spans along its first local axis.

    Until it is turned, that axis is x on a level slab, and runs across the slope of any other.
    """
    if (
        not section.says_yes("ONEWAY", "ONEWAYLOADDIST")
        and fold(section.text("PROPTYPE")) != "deck"
    ):
        return {"spans": "both"}
    x, y, _ = area.normal
    first = round(math.degrees(math.atan2(x, y))) if math.hypot(x, y) >= _LEVEL else 0
    turned = round(area.assigned.number("ANG") or 0)
    return {} if first % 90 or turned % 90 else {"spans": "y" if (first + turned) % 180 else "x"}
