"""The list of cases, as a workbook and for a terminal."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from dictamen.base.text import tr
from dictamen.cases.case import LABELS, STATES, Case
from dictamen.document.write import format_of
from dictamen.report.workbook import OutputSheet, Value, write_workbook

if TYPE_CHECKING:
    from rich.table import Table

TITLE = tr("Cases")
SUBMISSIONS = tr("Submissions")
_WIDTHS = {"number": 18, "state": 22, "deadline": 12, "reviewer": 24}
_USUAL_WIDTH = 34


def _row(case: Case) -> list[Value]:
    cells: dict[str, Value] = {name: getattr(case, name) for name in LABELS}
    cells["state"] = STATES[case.state]
    return [*cells.values(), float(case.submissions), case.code]


def write_list(cases: Iterable[Case], path: Path, lang: str) -> None:
    format_of(path, (".xlsx",))
    heads = [(label, _WIDTHS.get(name, _USUAL_WIDTH)) for name, label in LABELS.items()]
    heads += [(SUBMISSIONS, 12), (tr("Code"), 16)]
    write_workbook([OutputSheet(TITLE, heads, map(_row, cases))], path, lang)


def cases_table(cases: Iterable[Case], lang: str) -> "Table":
    from rich.table import Table

    table = Table(box=None, pad_edge=False)
    for label in (
        *map(LABELS.__getitem__, ("number", "name", "owner", "state", "deadline")),
        SUBMISSIONS,
    ):
        table.add_column(label(lang), overflow="fold")
    for case in cases:
        state, count = STATES[case.state](lang), str(case.submissions)
        table.add_row(case.number, case.name, case.owner, state, case.deadline, count)
    return table
