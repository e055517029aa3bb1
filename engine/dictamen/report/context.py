"""A result, with what the sections of its report share."""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from typing import Any

import numpy as np

from dictamen.base.text import Text, tr
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.result import Result
from dictamen.evaluate.store import NO_BRANCH
from dictamen.fields import PROJECT
from dictamen.packs.model import Case, Definition
from dictamen.report.remedies import Advice, advice_for
from dictamen.report.wording import how_many, name_place
from dictamen.report.working.cells import Cells
from dictamen.report.working.steps import Steps
from dictamen.report.working.verdicts import Verdicts
from dictamen.review.findings import Finding, findings_of
from dictamen.review.remedy_plan import RemedyPlan, plan_remedies

DETAILS = ("summary", "governing", "full")
_MOST_NAMES = 200


class Context:
    """A result with what its documents share, each worked out once."""

    def __init__(
        self, result: Result, detail: str = "governing", permit: Mapping[str, str] | None = None
    ) -> None:
        """`permit` is what an office's register knows of the case, beyond the project's own."""
        self.permit = permit or {}
        self.result, self.detail = result, detail
        self.data, self.program = result.evaluator.data, result.evaluator.program
        self.fields = result.fields
        self.cells = Cells(result, every_row=detail == "full")
        self.steps = Steps(self.cells)
        self.where = cache(self.data.where)
        self.place = cache(lambda frame, row: name_place(self.where(frame, row)))
        """A row in full: 'Wall M1, storey 2, case C1'."""
        self.verdicts = cache(lambda outcome: Verdicts(result, self.steps, outcome))
        self._anchors = {outcome: f"check-{n}" for n, outcome in enumerate(result.outcomes)}

    @cached_property
    def findings(self) -> list[Finding]:
        return findings_of(self.result)

    @cached_property
    def remedy_plan(self) -> RemedyPlan:
        return plan_remedies(self.result, self.findings)

    def advice(self, finding: Finding) -> Advice:
        return advice_for(self.remedy_plan, finding, self.result)

    @cached_property
    def cases_taken(self) -> list[tuple[Definition, Case, bool]]:
        """Each case of a value that some row took, and whether any of those rows got a value."""
        taken = []
        for variable in self.result.listed_variables():
            stored, branches = self.result.evaluator.store(variable), variable.branches
            for branch in np.unique(stored.branch).tolist():
                if branch != NO_BRANCH:
                    known = np.any(stored.column.known & (stored.branch == branch))
                    definition, case = branches[branch]
                    taken.append((definition, case, bool(known)))
        return taken

    def anchor(self, outcome: Outcome) -> str:
        """Of the heading that a check's working stands under."""
        return self._anchors[outcome]

    def tag(self, frame: str, row: int) -> Text:
        """A row in short, where its element is understood or is one of a list."""
        where = self.where(frame, row)
        return Text.same(where.case or where.part or where.label or "—")

    def names(self, kind: str, rows: Sequence[int]) -> Text:
        """'M1, M2 (storey 1); M1 (storey 2)', or a count if they are all the elements."""
        if kind == PROJECT:
            return self.fields.elements[kind].singular
        if self._are_all(kind, rows):
            return tr("all {n}").format(n=how_many(self.fields.elements[kind], len(rows)))
        storeys: dict[str | None, list[str]] = {}
        for row in sorted(rows)[:_MOST_NAMES]:
            where = self.where(kind, row)
            storey = where.storey if kind != "storey" else None
            storeys.setdefault(storey, []).append(where.label or "—")
        groups = [(", ".join(names), storey) for storey, names in storeys.items()]
        rest = f" … (+{len(rows) - _MOST_NAMES:,})" if len(rows) > _MOST_NAMES else ""
        sides = (
            "; ".join(
                [f"{names} ({word}\xa0{storey})" if storey else names for names, storey in groups]
            )
            for word in ("storey", "nivel")
        )
        english, spanish = (side + rest for side in sides)
        return Text(english, spanish)

    def counted(self, concerned: Mapping[str, Any]) -> Text:
        """'3 walls, 1 storey', for some rows of each kind."""
        counts = ((kind, self.data.count_among(kind, rows)) for kind, rows in concerned.items())
        return Text.join(", ", (how_many(self.fields.elements[kind], n) for kind, n in counts))

    def _are_all(self, kind: str, rows: Sequence[int]) -> bool:
        """Whether the rows are every element of a kind, and more than a few. A pier is no wall."""
        return len(rows) > 3 and sorted(rows) == list(range(self.data.count(kind)))

    def named_kinds(self, rows: Mapping[str, Sequence[int]]) -> Text:
        """Elements of several kinds, each kind with its name."""
        parts = []
        for kind, own in rows.items():
            field, names = self.fields.elements[kind], self.names(kind, own)
            bare = kind == PROJECT or self._are_all(kind, own)
            title = field.singular if len(own) == 1 else field.label
            parts.append(names if bare else Text.join(" ", (title, names)))
        return Text.join("; ", parts)
