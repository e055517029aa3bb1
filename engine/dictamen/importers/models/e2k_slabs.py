"""The floors of an ETABS model as slabs, with their uniform loads."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import shapely

from dictamen.base.text import tr
from dictamen.base.words import fold
from dictamen.importers.models.e2k_areas import Area, Levels, ModelUnits
from dictamen.importers.models.e2k_text import E2kStatement, ModelText
from dictamen.importers.models.parts import ModelSlab
from dictamen.importers.outcome import Account, of_storey, tell

# ETABS has one type for every live load, so the instantaneous one is known only by its name.
_INSTANT = re.compile(r"inst(?!al)|accid|^(cv|w|viva)(a|i|acc|r|red|reducida)$")
_MEAN = re.compile(r"^(cv|w|viva|cargaviva)med(ia)?$")
_LEVEL = 0.001
"""ETABS takes an area as horizontal while the sine of its slope is under this."""
_IN_PLANE = 0.1
_ROLES = {
    "dead": tr("Load patterns taken as dead load"),
    "live": tr("Load patterns added up as live load"),
    "live_instant": tr("Load patterns taken, by their name, as instantaneous live load"),
}
_OTHER_LOADS = tr("Loads on areas that were left out, by their pattern")
_NO_DEAD = tr("Slabs with NO dead load, as their own weight is not that of a solid slab")
_NO_SELF_WEIGHT = tr(
    "No dead pattern has self weight, so the slabs' dead load is only what was applied to them"
)
_NOT_SLABS = tr("Areas at the base, with no section, or of a wall that leans")


def read_slabs(
    model: ModelText, areas: Sequence[Area], levels: Levels, units: ModelUnits, account: Account
) -> list[ModelSlab]:
    patterns = {
        line.word(0): line
        for line in model.all("LOADPATTERN") or model.all("LOADCASE")
        if "TYPE" in line.keys
    }
    roles = {name: _role(name, line) for name, line in patterns.items()}
    own = sum(line.number("SELFWEIGHT") or 0 for n, line in patterns.items() if roles[n] == "dead")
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
        totals = _totals(loads.pop((area.label, area.storey), []), roles, account)
        weight = _own_weight(area, section, materials, units) if own else 0
        totals["dead"] = 0 if weight is None else totals["dead"] + own * weight
        if weight is None:
            tell(account.warnings, _NO_DEAD, name)
        fields = {**_spans(area, section), **dict(_loads(totals, area, units))}
        shape = _less_openings(area, voids[area.storey])
        slabs.append(ModelSlab(area.storey, area.label, shape, area.thickness(units), fields))
    if slabs and not own:
        tell(account.warnings, _NO_SELF_WEIGHT)
    for (_, storey), unused in loads.items():
        if storey in storeys:
            tell(account.warnings, _OTHER_LOADS, *(pattern for pattern, _ in unused))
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
            tell(account.guessed, _ROLES[role], pattern)
        else:
            tell(account.warnings, _OTHER_LOADS, pattern)
    return totals


def _role(name: str, pattern: E2kStatement) -> str:
    kind = fold(pattern.text("TYPE"))
    if "dead" in kind:
        return "dead"
    if _INSTANT.search(fold(name)) and ("live" in kind or kind == "other"):
        return "live_instant"
    return "live" if "live" in kind and not _MEAN.search(fold(name)) else ""


def _uniform_loads(
    model: ModelText, account: Account
) -> dict[tuple[str, str], list[tuple[str, float]]]:
    """For each area of each storey, the downward pressure of each pattern."""
    sets = defaultdict(list)
    for line in model.all("SHELLUNIFORMLOADSET"):
        sets[line.word(0)].append((line.text("LOADPAT"), line.number("VALUE") or 0))
    loads: dict[tuple[str, str], list[tuple[str, float]]] = defaultdict(list)
    for line in model.all("AREALOAD"):
        place, kind = (line.word(0).strip(), line.word(1).strip()), line.text("TYPE").upper()
        sign = {"GRAV": 1, "GRAVPROJ": 1, "Z": -1, "ZPROJ": -1}.get(line.text("DIR").upper())
        if kind == "UNIFLOADSET":
            if (name := line.word(line.keys["TYPE"] + 2)) not in sets:
                raise line.unknown(name)
            loads[place] += sets[name]
        elif kind == "UNIFF" and sign:
            loads[place].append((line.text("LC"), sign * (line.number("FVAL") or 0)))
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
