"""A building's unfactored forces, by wall and action."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from dictamen.base.errors import Problem
from dictamen.base.records import Record
from dictamen.building.faults import placed
from dictamen.building.lateral import Lateral
from dictamen.building.lateral.counted import lay_out_piers
from dictamen.building.lateral.openings import unplaced_openings
from dictamen.building.model import Building
from dictamen.building.piers.cuts import Cuts, axial_forces, tributary_loads, weight_below
from dictamen.building.piers.layout import PierLayout
from dictamen.building.takedown import ACTIONS, TakeDown, take_down
from dictamen.packs.model import Pack
from dictamen.project.model import Project

FORMAT = 1
FINITE_ELEMENTS, WIDE_COLUMN = "finite_elements", "wide_column"
_OF_EARTHQUAKE = ("shear_x", "shear_y", "drift_x", "drift_y")
_OF_WIND = ("wind_shear_x", "wind_shear_y", "wind_drift_x", "wind_drift_y")


@dataclass(frozen=True, eq=False)
class Analysis:
    """`lateral` is None for a project with neither earthquake nor wind."""

    project: Project
    code: Pack
    building: Building
    takedown: TakeDown
    lateral: Lateral | None
    forces: Mapping[str, Any]
    """For each action, P, V and M at the base of each wall. Compression is positive."""
    model: str
    """`FINITE_ELEMENTS` or `WIDE_COLUMN`."""
    layout: PierLayout
    cuts: Cuts
    """The forces at the foot and the head of each pier."""
    tributary: Mapping[str, Any]
    """The vertical actions at the foot of each pier, by tributary areas."""
    cracked_cuts: Cuts | None = None
    """`cuts` with the piers in tension cracked, where the model solved that too."""
    designs: dict[str, Any] = field(default_factory=dict, init=False)
    """The piers' design forces that have been asked for, by load case."""

    def __repr__(self) -> str:
        return f"<Analysis {self.code.id}: {len(self.building.walls)} walls>"

    @property
    def findings(self) -> tuple[Problem, ...]:
        """What blocks the verdict, though the rest of the building has its forces."""
        found = (*self.building.findings, *self.takedown.findings, *unplaced_openings(self.layout))
        return placed(self.project, dict.fromkeys(found))

    def weight_above(self, storey: int) -> float:
        """The seismic weight over a storey."""
        return sum(floor.weight for floor in self.building.floors[storey:])

    def to_dict(self) -> dict[str, Any]:
        """The storeys, and a row for each wall and action."""
        tables = {action: forces.tolist() for action, forces in self.forces.items()}
        balance = zip(ACTIONS, self.takedown.applied, self.takedown.grounded, strict=True)
        periods = {}
        if self.lateral:
            periods["period_x"], periods["period_y"] = self.lateral.period
        return {
            "format": FORMAT,
            "project": {"name": self.project.name, "sha256": self.project.filed.sha256},
            "code": {"id": self.code.id, "sha256": self.code.sha256},
            "units": self.project.units,
            "model": self.model,
            **periods,
            "balance": [
                {"action": action, "applied": float(applied), "at_ground": float(grounded)}
                for action, applied, grounded in balance
                if action in self.forces
            ],
            "storeys": [self._storey(number) for number in range(len(self.building.storeys))],
            "forces": [
                {"element": wall.id, "storey": wall.record["storey"], "action": action}
                | dict(zip("PVM", table[wall.row], strict=True))
                for wall in self.building.walls
                for action, table in tables.items()
            ],
            "piers": self._piers(),
            "findings": [
                {"path": list(finding.path), "message": finding.as_reason.en}
                for finding in self.findings
            ],
        }

    def _piers(self) -> list[dict[str, Any]]:
        tables = {action: self.cuts.foot[action].tolist() for action in self.forces}
        return [
            {"element": pier.wall.id, "storey": pier.wall.record["storey"], "pier": pier.number}
            | {"start": pier.start, "end": pier.end, "counted": pier.counts, "action": action}
            | dict(zip("PVM", table[position], strict=True))
            for position, pier in enumerate(self.layout.piers)
            for action, table in tables.items()
        ]

    def _storey(self, number: int) -> dict[str, Any]:
        floor = self.building.floors[number]
        row = {
            "id": self.building.storeys[number].id,
            "weight": self.weight_above(number),
            "floor_weight": floor.weight,
            "centre_of_mass": list(floor.centre_of_mass),
        }
        if self.lateral:
            response = self.lateral.storeys[number]
            names = list(_OF_EARTHQUAKE)
            if "Wx" in self.forces:
                names += _OF_WIND
            row |= {name: float(getattr(response, name)) for name in names}
            row["centre_of_rigidity"] = list(map(float, response.centre_of_rigidity))
        return row


def has_earthquake(data: Record) -> bool:
    return "coefficient" in data.get("seismic", {})


def has_wind(data: Record) -> bool:
    return "pressure" in data.get("wind", {})


def vertical_analysis(building: Building, project: Project, pack: Pack, model: str) -> Analysis:
    """The take-down alone. Raises `InputError` for a load with no way to the ground."""
    uplift = project.data.get("wind", {}).get("uplift")
    actions = [action for action in ACTIONS if action != "U" or uplift is not None]
    done = take_down(building, uplift or 0.0)
    layout = lay_out_piers(building, project, pack)
    of_walls = axial_forces(np.array([done.total(wall) for wall in building.walls]), actions)
    loads = tributary_loads(layout.piers, done)
    of_piers = axial_forces(loads, actions)
    if model == FINITE_ELEMENTS:
        loads[:, 0] -= [weight_below(pier) for pier in layout.piers]
    return Analysis(
        project=project,
        code=pack,
        building=building,
        takedown=done,
        lateral=None,
        forces=of_walls,
        model=model,
        layout=layout,
        cuts=Cuts(of_piers, of_piers),
        tributary=axial_forces(loads, actions),
    )
