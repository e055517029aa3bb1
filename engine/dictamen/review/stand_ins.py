"""Ordinary values to put in the place of missing ones, so that the rules can run on."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

from dictamen.base import data
from dictamen.base.yamlfile import Path, parse_yaml
from dictamen.fields import PRESET, Field
from dictamen.packs.model import Pack
from dictamen.project.axes import ends_of
from dictamen.project.normalise import normalise_group
from dictamen.project.plausible import usual_range

_NOTATIONS = {"bars": "ties.bars", "stirrups": "ties.stirrups", "mix": "masonry.mortar.mix"}


@cache
def ordinary_house() -> dict[str, Any]:
    """The content of `schemas/house.yaml`."""
    path = data.SCHEMAS / "house.yaml"
    return dict(parse_yaml(path.read_text("utf-8"), path.name).data)


def dotted(path: Path) -> str:
    """A path without its rows: `walls.loads.Pu`."""
    return ".".join(step for step in path if isinstance(step, str))


def fields_along(root: Field, path: Path) -> list[Field]:
    steps = [root]
    for step in path:
        if isinstance(step, str):
            steps.append(steps[-1].fields[step])
    return steps


def usual_combinations(pack: Pack) -> str:
    """The key of a preset: with earthquake if the code has rules for it, and else with wind."""
    variables = next(iter(pack.programs.values())).variables.values()
    seismic = any(used.source and used.source.path.startswith("seismic.") for used in variables)
    return str(ordinary_house()["combinations"]["with_earthquake" if seismic else "without"])


def starting_combinations(pack: Pack) -> list[dict[str, Any]]:
    """The rows that the pack names for a new project, or else those of its usual preset."""
    preset = pack.fields.root.fields[PRESET].presets[usual_combinations(pack)]
    return [dict(row) for row in pack.practice.combinations or preset.values["combinations"]]


def needs_wind(pack: Pack) -> bool:
    """Whether a house under this code is analysed for wind."""
    return any(row.get("W") for row in starting_combinations(pack))


def stand_in(pack: Pack, root: Field, project: Mapping[str, Any], path: Path) -> Any:
    """A value for the field at `path`, or None where a made-up one would mislead."""
    *_, owner, field = fields_along(root, path)
    name, units, usual = dotted(path), project["units"], ordinary_house()["stand_ins"]
    if name == "storeys.level":
        return int(path[1]) + 1
    if name == "slabs":
        return _slabs_over(project)
    if name == "combinations":
        return starting_combinations(pack)
    written = _assumed(pack, field) or usual.get(name, usual.get(_NOTATIONS.get(field.type)))
    if written is None:
        return _of_its_type(field, units)
    value: Any = normalise_group(owner, {field.name: written}, units).get(field.name)
    # A wall must fit in its storey, or the analysis would stop.
    if name == "storeys.height":
        return max([value, *(wall.get("height", 0) for wall in project.get("walls", ()))])
    if name == "walls.height":
        return min([value, *(row.get("height", value) for row in project.get("storeys", ()))])
    return value


def _slabs_over(project: Mapping[str, Any]) -> list[dict[str, Any]]:
    """A rectangle over the walls of each storey."""
    corners: dict[str, list[tuple[float, float]]] = {}
    for wall in project["walls"]:
        if (ends := ends_of(wall)) and "storey" in wall:
            corners.setdefault(wall["storey"], []).extend((ends[:2], ends[2:]))
    spans = {storey: list(zip(*points, strict=True)) for storey, points in corners.items()}
    return [
        {"id": "?", "storey": storey, "x1": min(x), "y1": min(y), "x2": max(x), "y2": max(y)}
        for storey, (x, y) in spans.items()
    ]


def _assumed(pack: Pack, field: Field) -> Any:
    """The choice that the pack's own examples take for granted."""
    program = next(iter(pack.programs.values()))
    for name, value in pack.assume.items() if field.choices else ():
        variable = program.find("wall", name)
        if variable and variable.source and variable.source.field.label == field.label:
            return value if value in field.choices else None
    return None


def _of_its_type(field: Field, units: str) -> Any:
    if field.type == "list":
        return None if field.key == "id" else [{}]
    if field.type in ("object", "boolean", "text", "ref"):
        return {"object": {}, "boolean": False}.get(field.type)
    if field.choices:
        return next(iter(field.choices))
    if usual := usual_range(field, units):
        middle = math.sqrt(usual[0] * usual[1]) or usual[1] / 2
        return round(middle) if field.type == "integer" else middle
    return None if field.range == "any" else 1
