"""What the membranes and bars are made of: moduli, cracking, sections and the mesh's limits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from dictamen.building.lateral.frame import Floats
from dictamen.building.lateral.moduli import Moduli, find_moduli, model_value
from dictamen.building.model import Wall
from dictamen.packs.model import Pack
from dictamen.project.model import Project

Section = tuple[float, float]
"""A bar's width across the wall, and its depth in the wall's plane."""


@dataclass(frozen=True, eq=False)
class Properties:
    """Arrays have a row for each wall of the model. Cracking is a share of the whole stiffness."""

    moduli: Moduli
    cracked_bending: Floats
    cracked_shear: Floats
    cracked_beams: float
    cracked_in_tension: float
    """For the piers with vertical tension, where the project sets no cracking in bending."""
    form_factor: float
    element_size: float
    greatest_aspect: float
    tie_columns: Mapping[Wall, Section]
    """Of the confined walls whose tie columns have a size."""
    bond_beams: Mapping[Wall, Section]
    """Of every wall. One that names none has a square of its own thickness."""


def find_properties(walls: Sequence[Wall], project: Project, pack: Pack) -> Properties:
    """Raises `InputError` for a value that the project's data do not give."""
    moduli = find_moduli(walls, project, pack)

    def of_model(role: str, model: str) -> float:
        return float(model_value(walls[:1], project, pack, role, model)[0])

    sections = {
        tie["id"]: (tie["width"], tie["depth"])
        for tie in project.data.get("ties", ())
        if "width" in tie and "depth" in tie
    }
    confined = [wall for wall in walls if wall.system == "confined"]
    return Properties(
        moduli=moduli,
        cracked_bending=model_value(walls, project, pack, "cracked_bending"),
        cracked_shear=model_value(walls, project, pack, "cracked_shear"),
        cracked_beams=of_model("cracked_beams", "wide_column"),
        cracked_in_tension=of_model("cracked_in_tension", "finite_elements"),
        form_factor=of_model("form_factor", "wide_column"),
        element_size=of_model("element_size", "finite_elements"),
        greatest_aspect=of_model("greatest_aspect", "finite_elements"),
        tie_columns={
            wall: sections[wall.record["tie_column"]]
            for wall in confined
            if wall.record.get("tie_column") in sections
        },
        bond_beams={
            wall: sections.get(wall.record.get("bond_beam"), (wall.thickness, wall.thickness))
            for wall in walls
        },
    )
