"""The elastic and shear moduli of the walls and of the concrete, from the code's rules."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from dictamen.base.errors import InputError, Problem
from dictamen.base.records import Record
from dictamen.base.text import tr
from dictamen.building.faults import stop_at
from dictamen.building.lateral.frame import Floats
from dictamen.building.lateral.roles import LENDER, RoleValues, pack_for
from dictamen.building.model import Wall
from dictamen.packs.load import load_pack
from dictamen.packs.model import Citation, Pack
from dictamen.packs.roles import find_role
from dictamen.project.model import Project


@dataclass(frozen=True, eq=False)
class Moduli:
    """A row for each wall asked about, in the project's unit of stress."""

    elastic: Floats
    shear: Floats
    concrete: float
    concrete_shear_ratio: float
    sources: Mapping[str, list[Citation]]
    """The clauses of `elastic_modulus` and `shear_modulus`."""


def as_model(project: Project, model: str, **more: float) -> Record:
    """The project's `analysis`, as that of the model that is built here."""
    return {**project.data.get("analysis", {}), "model": model, **more}


def model_value(
    walls: Sequence[Wall], project: Project, pack: Pack, role: str, model: str = "wide_column"
) -> Floats:
    """A role of the analysis for each wall, by the pack's rules or else by the lender's."""
    records = [{**wall.record, "system": "confined", "openings": ()} for wall in walls]
    code = pack_for(pack, project.units, role)
    return RoleValues(project, code, records, analysis=as_model(project, model)).required(role)


def find_moduli(walls: Sequence[Wall], project: Project, pack: Pack) -> Moduli:
    """E and G of each wall, and E_c. Raises `InputError` where the data give none."""
    stop_at(pack.practice.idle_roles)
    of_masonry = np.array([wall.system != "concrete" for wall in walls])
    records = [wall.record for wall in walls if wall.system != "concrete"]
    concrete = _concrete_modulus(records, project, pack)
    shear_ratio = float(model_value(walls[:1], project, pack, "concrete_shear_ratio")[0])
    moduli = {
        "elastic_modulus": np.full(len(walls), concrete),
        "shear_modulus": np.full(len(walls), concrete * shear_ratio),
    }
    sources: dict[str, list[Citation]] = {}
    rules_of = cache(lambda code: RoleValues(project, code, records))
    for role, values in moduli.items() if records else ():
        values[of_masonry], sources[role] = _modulus(role, rules_of, project.units, pack)
    elastic, shear = moduli.values()
    return Moduli(elastic, shear, concrete, shear_ratio, sources)


def _modulus(
    role: str, rules_of: Callable[[Pack], RoleValues], units: str, pack: Pack
) -> tuple[Floats, list[Citation]]:
    """Each wall's modulus by the code, or by the NTCM for a masonry that the code omits."""
    own = rules_of(pack_for(pack, units, role))
    untreated = own.undefined(role)
    values, cited = own.required(role, ~untreated), own.citations(role, pack)
    if untreated.any():
        lent = rules_of(load_pack(LENDER))
        values = np.where(untreated, lent.required(role, untreated), values)
        cited += lent.citations(role, pack)
    return values, cited


def _concrete_modulus(records: list[Record], project: Project, pack: Pack) -> float:
    """The project's E_c, or else the least that the code gives its tie columns."""
    if given := project.data.get("analysis", {}).get("concrete_modulus"):
        return float(given)
    if records and find_role(pack, project.units, "concrete_modulus"):
        moduli = RoleValues(project, pack, records).known("concrete_modulus")
        if not np.isnan(moduli).all():
            return float(np.nanmin(moduli))
    cause = tr("The lateral analysis needs the elastic modulus of the concrete.")
    remedy = tr("Give analysis.concrete_modulus, from the concrete norm.")
    raise InputError(Problem(cause, remedy, project.file, path=("analysis", "concrete_modulus")))
