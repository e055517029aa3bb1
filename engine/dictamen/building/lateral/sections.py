"""The transformed section of each pier, from the code's rules."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from dictamen.base.records import Record
from dictamen.building.lateral.frame import SET_ASIDE, Floats, WideColumns
from dictamen.building.lateral.moduli import Moduli, as_model, model_value
from dictamen.building.lateral.piers import Piers
from dictamen.building.lateral.roles import RoleValues, pack_for
from dictamen.packs.model import Citation, Pack
from dictamen.project.model import Project


@dataclass(frozen=True, eq=False)
class Sections:
    """A row for each pier. Areas and inertias are uncracked."""

    elastic_modulus: Floats
    shear_modulus: Floats
    concrete_modulus: float
    area: Floats
    shear_area: Floats
    inertia: Floats
    end_ties: Floats
    """The share that it counts of the tie column at each end."""
    eccentricity: Floats
    """From the pier's middle to its centroid, towards its second end."""
    cracked_bending: Floats
    cracked_shear: Floats
    cracked_beams: Floats
    concrete_shear_ratio: float
    form_factor: float
    code: Pack
    """The one whose rules gave the sections."""
    sources: Mapping[str, list[Citation]]
    """The clauses of `elastic_modulus`, `shear_modulus` and `section`."""

    def columns(self, piers: Piers) -> WideColumns:
        """A pier that is set aside loses its stiffness in shear, and so takes none."""
        lines = piers.lines
        counted = np.where(piers.counts, 1.0, SET_ASIDE)
        return WideColumns(
            lines,
            lines.middle + lines.direction * self.eccentricity[:, None],
            self.elastic_modulus * self.area,
            self.elastic_modulus * self.inertia * self.cracked_bending,
            self.shear_modulus * self.shear_area * self.cracked_shear * counted,
        )


def find_sections(piers: Piers, moduli: Moduli, project: Project, pack: Pack) -> Sections:
    """The section of each pier. `moduli` has a row for each."""
    ends = _ends_that_fit(piers, project)
    imbalance = ends[:, 1] - ends[:, 0]
    code = pack_for(pack, project.units, "section_inertia")
    supplied = {
        "modular_ratio": moduli.concrete / moduli.elastic,
        "tie_imbalance": np.abs(imbalance),
    }
    analysis = as_model(project, "wide_column")
    rules = RoleValues(project, code, _as_walls(piers, ends), supplied, analysis=analysis)
    inertia = rules.required("section_inertia")

    def own_or_lent(role: str) -> Floats:
        """A pack may name this role without those of the section."""
        if pack_for(pack, project.units, role) is code:
            return rules.required(role)
        return model_value(piers.walls, project, pack, role)

    return Sections(
        moduli.elastic,
        moduli.shear,
        moduli.concrete,
        rules.required("section_area"),
        rules.required("section_shear_area"),
        inertia,
        ends,
        rules.required("section_centroid") * np.sign(imbalance),
        own_or_lent("cracked_bending"),
        own_or_lent("cracked_shear"),
        own_or_lent("cracked_beams"),
        moduli.concrete_shear_ratio,
        float(own_or_lent("form_factor")[0]),
        code,
        {**moduli.sources, "section": rules.citations("section_inertia", pack)},
    )


def _ends_that_fit(piers: Piers, project: Project) -> Floats:
    """The share of each end tie column that counts. A short pier counts only what fits in it."""
    depths = {tie["id"]: tie.get("depth", 0) for tie in project.data.get("ties", ())}
    depth = np.array([depths.get(wall.record.get("tie_column"), 0) for wall in piers.walls])
    length = piers.lines.length
    fits = length / np.maximum(depth * piers.end_ties.sum(axis=1), length)
    return np.asarray(piers.end_ties * fits[:, None])


def _as_walls(piers: Piers, ends: Floats) -> list[Record]:
    """Each pier as a solid wall. One with no tie columns has a plain section, as if reinforced."""
    columns = (piers.lines.length, ends.sum(axis=1), piers.inner_ties)
    return [
        {
            **wall.record,
            "system": "confined" if wall.system == "confined" else "reinforced",
            "length": length,
            "openings": (),
            "inner_tie_columns": inner,
            "wide_column": {**wall.record.get("wide_column", {}), "end_tie_columns": end_ties},
        }
        for wall, length, end_ties, inner in zip(
            piers.walls, *(column.tolist() for column in columns), strict=True
        )
    ]
