"""What the analysis asks of a code. A pack names each value under `roles` in its manifest."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from dictamen.base.errors import InputError, Problem
from dictamen.base.records import Record
from dictamen.base.text import Text, tr
from dictamen.base.units import factor
from dictamen.building.lateral.frame import Floats
from dictamen.evaluate.columns import ValueColumn
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.project_data import ProjectData
from dictamen.packs.load import load_pack
from dictamen.packs.model import Citation, Pack, Variable
from dictamen.packs.roles import find_role
from dictamen.project.model import Project

LENDER = "ntcm-2020"
"""The code whose rules serve one that has none for a role."""


def pack_for(pack: Pack, units: str, role: str) -> Pack:
    return pack if find_role(pack, units, role) else _lender_for(pack)


@lru_cache(maxsize=8)
def _lender_for(pack: Pack) -> Pack:
    """Kept for as long as the pack that borrows, since each load reads all the lender's files."""
    return load_pack(LENDER)


def as_piers(records: Iterable[Record]) -> list[Record]:
    """Walls' records marked as piers, so that the rules of piers give them values."""
    return [{**record, "derived": {"pier": 1}} for record in records]


class _Supplied(ProjectData):
    """A project, and columns that stand in place of some of the rules' values."""

    supplied: Mapping[Variable, Floats] = {}

    def override(self, variable: Variable) -> ValueColumn | None:
        return ValueColumn(self.supplied[variable]) if variable in self.supplied else None


class RoleValues:
    """A pack's values for `walls`, which need not be the project's own, in the project's units."""

    def __init__(
        self,
        project: Project,
        pack: Pack,
        walls: Sequence[Record],
        supplied: Mapping[str, Floats] | None = None,
        **changes: Any,
    ) -> None:
        self.pack, self.project, self.walls = pack, project, walls
        program = pack.program(project.units)
        data = {**project.data, "walls": walls, **changes}
        self.data = _Supplied(replace(project, data=data), program.system)
        self.data.supplied = {
            self.variable(role): given for role, given in (supplied or {}).items()
        }
        self.evaluator = Evaluator(program, self.data)

    def variable(self, role: str) -> Variable:
        if (variable := find_role(self.pack, self.project.units, role)) is None:
            cause = tr("The code {code} names no value for the role '{role}'.")
            remedy = tr("Add it under 'roles' in pack.yaml.")
            raise InputError(Problem(cause.format(code=self.pack.id, role=role), remedy))
        return variable

    def _column(self, role: str) -> tuple[Floats, Any]:
        variable = self.variable(role)
        frame = variable.frame if variable.frame.startswith("wall") else "wall"
        column = self.evaluator.spread(self.evaluator.store(variable).column, variable.frame, frame)
        size = self.data.frame(frame).size
        scale = factor(variable.kind, self.data.system, self.project.units)
        return np.full(size, column.data * scale), np.full(size, column.cause)

    def known(self, role: str) -> Floats:
        """A value for each wall, or each of their openings. It is NaN where the rules give none."""
        values, causes = self._column(role)
        return np.where(causes == 0, values, np.nan)

    def undefined(self, role: str) -> Any:
        """Whether each wall is of a kind that the code gives no such value for."""
        causes, reasons = self._column(role)[1], self.data.causes.reasons
        undefined = [any(reason.code == "undefined" for reason in own) for own in reasons]
        return np.array(undefined)[causes]

    def required(self, role: str, rows: Any = True) -> Floats:
        """A value for each wall of `rows`. Each obstacle is raised once, with its walls."""
        values, causes = self._column(role)
        causes *= rows
        if np.count_nonzero(causes):
            raise InputError(
                self._problem(role, cause, np.flatnonzero(causes == cause).tolist())
                for cause in np.unique(causes[causes != 0]).tolist()
            )
        return values

    def _problem(self, role: str, cause: int, rows: list[int]) -> Problem:
        names = list(dict.fromkeys(str(self.walls[row]["id"]) for row in rows))
        said = tr("The lateral analysis needs this value: {value}. {why}.").format(
            value=self.variable(role).label,
            why=Text.join("; ", (reason.text for reason in self.data.causes.reasons[cause])),
        )
        listed = ", ".join(names[:6]) + ("…" if len(names) > 6 else "")
        place = tr("Walls {names}") if names[1:] else tr("Wall {names}")
        return Problem(said, file=self.project.file, place=place.format(names=listed))

    def citations(self, role: str, code: Pack) -> list[Citation]:
        """The clauses that gave the walls a value, as a report under `code` cites them."""
        variable = self.variable(role)
        taken = sorted(set(np.ravel(self.evaluator.store(variable).branch).tolist()))
        cited = [variable.branches[at][1].citation for at in taken if at >= 0]
        lender = "" if code is self.pack else self.pack.id
        return [replace(own, borrowed_from=own.borrowed_from or lender) for own in cited]
