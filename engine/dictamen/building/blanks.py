"""Fields that a project may leave blank, because they follow from its other data."""

from typing import Any

import numpy as np
import shapely

from dictamen.base.text import Text, format_number, tr
from dictamen.building import sizes
from dictamen.building.across.pressures import reductions
from dictamen.building.across.stretches import stops_short
from dictamen.building.analysis import Analysis
from dictamen.building.completed import Completion
from dictamen.building.junctions import axes_of
from dictamen.building.lateral.roles import RoleValues
from dictamen.building.model import STRUCTURAL, Building, Wall
from dictamen.packs.roles import find_role


def is_read(done: Completion, path: str) -> bool:
    """Whether some rule of the code reads a field."""
    variables = done.code.program(done.filed.units).variables.values()
    return any(variable.source and variable.source.path == path for variable in variables)


def add_concrete_modulus(done: Completion, analysis: Analysis) -> None:
    """The least that the code gives a tie column, for the model and for beams under walls."""
    data = done.data
    if "concrete_modulus" in data.get("analysis", {}):
        return
    if not find_role(done.code, done.filed.units, "concrete_modulus"):
        return
    records = [wall.record for wall in analysis.building.walls if wall.structural]
    moduli = RoleValues(analysis.project, done.code, records).known("concrete_modulus")
    if np.isnan(moduli).all():
        return
    modulus, how = float(np.nanmin(moduli)), tr("The least that the code gives a tie column")
    if "analysis" in data and is_read(done, "analysis.concrete_modulus"):
        data["analysis"] = data["analysis"] | {"concrete_modulus": modulus}
        done.accounts.add_field(data, "analysis.concrete_modulus", how)
    data["derived"]["concrete_modulus"] = modulus
    done.accounts.add_field(data, "derived.concrete_modulus", how)
    for record in data["walls"]:
        beam = record.get("beam", {})
        if beam.get("section") == "rectangular_concrete" and "modulus" not in beam:
            record["beam"] = beam | {"modulus": modulus}
            done.accounts.add_field(record, "beam.modulus", how)


def add_non_structural(done: Completion, analysis: Analysis) -> None:
    """Marks each wall that carries no slab, says what holds it, and gives it its storey's drift."""
    building = analysis.building
    for wall in (wall for wall in building.walls if not wall.structural):
        record, filed = done.data["walls"][wall.row], done.filed.data["walls"][wall.row]
        if record["system"] in STRUCTURAL and record["system"] != "concrete":
            record.update(reinforcement=record["system"], system="non_structural")
            done.accounts.add_field(record, "system", tr("It carries no slab"))
            done.accounts.add_field(record, "reinforcement", tr("The system that it was given"))
            # A garden wall is built against the house, and moves with none of its floors.
            record.setdefault("freestanding", True)
        if _nothing_over(building, wall, record):
            # A support that was typed stands, and the audit holds it against ours.
            holder = record.setdefault("derived", {}) if "support" in filed else record
            holder["support"] = "free_top"
        if not _meets_structure(building, wall):
            record.setdefault("freestanding", True)
        gaps = record.get("gaps", {})
        if "drift" not in gaps and ("side" in gaps or not record.get("freestanding")):
            drift, how = _inelastic_drift(analysis, wall, record["direction"])
            record["gaps"] = gaps | {"drift": drift}
            done.accounts.add_field(record, "gaps.drift", how)
            if "total_height" not in record and wall.storey < len(building.storeys):
                record["total_height"] = max(building.storeys[wall.storey].height, wall.height)
                done.accounts.add_field(record, "total_height", tr("The height of its storey"))


def _nothing_over(building: Building, wall: Wall, record: dict[str, Any]) -> bool:
    if record.get("free_standing") or wall.storey == len(building.storeys):
        return True
    return stops_short(wall, building.storeys[wall.storey].height, building.centimetre)


def _meets_structure(building: Building, wall: Wall) -> bool:
    """Whether a bearing wall or a post of its storey stands at one of its ends."""
    beside = [own for own in building.walls if own.structural and own.storey == wall.storey]
    posts = [shapely.Point(post.point) for post in building.posts if post.storey == wall.storey]
    if not beside:
        return False
    reach = max(own.thickness for own in beside) / 2 + sizes.UNSEATED * building.centimetre
    ends = shapely.MultiPoint([wall.start, wall.end])
    return bool(shapely.dwithin(ends, [*axes_of(beside), *posts], reach).any())


def _inelastic_drift(analysis: Analysis, wall: Wall, axis: str) -> tuple[float, Text]:
    """That of its storey along it: the earthquake's times Q and R, or the wind's if greater."""
    building, data = analysis.building, analysis.project.data
    assert analysis.lateral is not None
    if wall.storey == len(building.storeys):
        return 0.0, tr("No storey drifts beside it")
    response, typed = analysis.lateral.storeys[wall.storey], building.storeys[wall.storey].record
    elastic = typed.get(f"drift_{axis}", getattr(response, f"drift_{axis}"))
    q, r = reductions(data.get("seismic", {}), axis)
    wind = getattr(response, f"wind_drift_{axis}")
    if wind > elastic * q * r:
        return float(wind), tr("The storey's drift under wind")
    product = " × ".join(format_number(term) for term in (elastic, q, r))
    return float(elastic * q * r), Text.same(f"γ · Q · R = {product}")
