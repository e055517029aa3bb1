"""The list of cases as a sheet."""

from collections.abc import Iterable

from dictamen.base.text import tr
from dictamen.cases.case import LABELS, STATES, Case
from dictamen.report.workbook import OutputSheet, Value

TITLE = tr("Cases")
SUBMISSIONS = tr("Submissions")
_WIDTHS = {"number": 18, "state": 22, "deadline": 12, "reviewer": 24}
_USUAL_WIDTH = 34


def _row(case: Case) -> list[Value]:
    cells: dict[str, Value] = {name: getattr(case, name) for name in LABELS}
    cells["state"] = STATES[case.state]
    return [*cells.values(), float(case.submissions), case.code]


def cases_sheet(cases: Iterable[Case]) -> OutputSheet:
    heads = [(label, _WIDTHS.get(name, _USUAL_WIDTH)) for name, label in LABELS.items()]
    return OutputSheet(TITLE, [*heads, (SUBMISSIONS, 12), (tr("Code"), 16)], map(_row, cases))
