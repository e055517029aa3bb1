"""Results as filterable sheets. Text is always written as text, never as a formula or a link."""

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, count, islice, repeat
from pathlib import Path
from typing import Any

from dictamen.base.files import write_file
from dictamen.base.text import Text, format_ratio, tr
from dictamen.document.model import plain, said
from dictamen.document.style import COLOURS, TONES
from dictamen.evaluate.causes import FAIL
from dictamen.evaluate.columns import rows_of
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.evaluation import amount_at, label_at
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import Amount, CheckRow
from dictamen.packs.model import Variable
from dictamen.report.audit import status_text, verdict_text
from dictamen.report.context import Context
from dictamen.report.observations import observations_of
from dictamen.report.sections.cover import cover_facts, notices
from dictamen.report.sections.decisions import decision_table
from dictamen.report.sections.findings import AFFECTS, remedy_of, say_shortfall
from dictamen.report.sections.tables import PROVIDED, REQUIRED
from dictamen.report.statuses import STATUS
from dictamen.report.wording import NO_CAPACITY, cite, say_problem, say_reason, tally, topic_label
from dictamen.review.measures import measure_of

ROWS_IN_A_SHEET = 1_048_575


@dataclass(frozen=True, slots=True)
class Status:
    name: str
    words: Text | None = None
    """In place of the status's own."""


@dataclass(frozen=True, slots=True)
class Ratio:
    value: float


Value = str | Text | float | Status | Ratio | None
Head = tuple[str | Text, int]
"""A column's title and its width in characters."""


@dataclass(frozen=True, slots=True)
class OutputSheet:
    name: Text
    heads: Sequence[Head]
    rows: Iterable[Sequence[Value]]


CODE: Head = (tr("Code"), 14)
PLACE: list[Head] = [
    (tr("Kind"), 11),
    (tr("Element"), 12),
    (tr("Storey"), 9),
    (tr("Case or part"), 14),
]
UNIT: Head = (tr("Unit"), 10)
CLAUSE: Head = (tr("Clause"), 20)
TOPIC: Head = (tr("Topic"), 20)
MEASURES: list[Head] = [
    (tr("Status"), 17),
    (tr("Demand"), 14),
    (tr("Capacity"), 14),
    (tr("Ratio"), 10),
]


_OF_FINDINGS: list[Head] = [
    CODE,
    (tr("No."), 6),
    MEASURES[0],
    (tr("Cause"), 30),
    (tr("Finding"), 44),
    CLAUSE,
    (REQUIRED, 12),
    (PROVIDED, 12),
    UNIT,
    MEASURES[-1],
    (AFFECTS, 14),
    (tr("Detail"), 60),
    (tr("Remedy"), 80),
]


def place(where: Where) -> list[Value]:
    return [where.singular, where.label, where.storey, where.case or where.part]


def measures(row: CheckRow) -> list[Value]:
    ratio = None if row.ratio is None else Ratio(row.ratio)
    lacks = row.status == FAIL and row.demand is not None
    status = Status(row.status, status_text(row))
    return [status, row.demand, row.capacity, ratio or (NO_CAPACITY if lacks else None)]


def _checks(result: Result) -> Iterator[list[Value]]:
    program = result.evaluator.program
    for row in result.iter_checks():
        reasons = (say_reason(reason, program, row.where.kind) for reason in row.reasons)
        beside = (Text.join(": ", (beside.variable.label, beside.text)) for beside in row.beside)
        remarks = Text.join("; ", (*reasons, *beside))
        topic = row.topic and topic_label(row.topic, row.label)
        measure = measure_of(result, row)
        what: list[Value] = [cite(row.citation), topic, row.label]
        yield [
            result.code.name,
            *place(row.where),
            *what,
            *measures(row),
            row.unit,
            remarks,
            row.outcome.note,
            *((measure.required, measure.provided) if measure else ()),
        ]


def _amount(amount: Amount) -> list[Value]:
    return [amount.value if isinstance(amount.value, float) else amount.text, amount.unit]


def _values(result: Result) -> Iterator[list[Value]]:
    for row in result.iter_values():
        label = label_at(result.evaluator, row.amount.variable, row.row)
        named: list[Value] = [row.name, label, *_amount(row.amount)]
        yield [result.code.name, *place(row.where), *named, cite(row.citation)]


def _assumptions(result: Result) -> Iterator[list[Value]]:
    for assumption in result.assumptions:
        for at, assumed in zip(
            assumption.places, _assumed(result, assumption.variable), strict=False
        ):
            yield [result.code.name, *place(at), assumption.field, assumption.label, *assumed]


def _assumed(result: Result, variable: Variable | None) -> Iterable[list[Value]]:
    """What stood in at each place. With no variable, a list was taken to be empty."""
    if variable is None:
        return repeat([tr("there are none")])
    evaluator, units = result.evaluator, result.project.units
    rows = rows_of(result.computed[variable], evaluator.data.frame(variable.frame).size)
    return (_amount(amount_at(evaluator, variable, row, units)) for row in rows.tolist())


def _findings(result: Result) -> Iterator[list[Value]]:
    """A line for each finding, as the letter numbers them, with the figures of its worst case."""
    context = Context(result)
    for found in observations_of(context):
        finding, shortfalls = (
            found.finding,
            found.worst,
        )
        measure, ratio = finding and finding.measure, finding and finding.worst.ratio
        sides: list[Value] = [None, None, None]
        if measure:
            sides = [measure.required, measure.provided, measure.unit]
        facts = (plain(say_shortfall(missed)) for missed in shortfalls)
        yield [
            result.code.name,
            float(found.number),
            Status(finding.status) if finding and not found.remarks else plain(found.badge),
            found.subject,
            found.title,
            cite(found.citation),
            *sides,
            Ratio(ratio) if ratio and finding and finding.status == FAIL else None,
            found.reach,
            Text.join(" ", (*facts, *found.remarks)),
            plain(remedy_of(context, found)),
        ]


def _decisions(result: Result) -> OutputSheet:
    table = decision_table(Context(result))
    heads: list[Head] = [
        (plain(column.title), round(14 * column.width)) for column in table.columns
    ]
    rows: list[list[Value]] = [list(map(plain, row)) for row in table.rows]
    return OutputSheet(tr("Decisions"), heads, rows)


def _summary(results: Sequence[Result]) -> Iterator[Sequence[Value]]:
    project = results[0].project
    yield [tr("Project"), project.name]
    for result in results:
        yield []
        yield [tr("Verdict"), Status(result.verdict, verdict_text(result))]
        yield [tr("Summary"), tally(result)]
        yield from ([plain(name), plain(value)] for name, value in cover_facts(result) if value)
        yield from ([tr("Notice"), notice] for notice in notices(result))
    yield from ([tr("Warning"), say_problem(warning)] for warning in project.warnings)


def result_sheets(results: Sequence[Result]) -> list[OutputSheet]:
    """The summary, and every check, value and assumption of one project under some codes."""
    label: Head = (tr("Description"), 44)
    notes: list[Head] = [(tr("Remarks"), 50), (tr("Note"), 50)]
    name, value = (tr("Name"), 18), (tr("Value"), 16)
    listed: list[tuple[Text, list[Head], Any]] = [
        (
            tr("Checks"),
            [CLAUSE, TOPIC, label, *MEASURES, UNIT, *notes, (REQUIRED, 12), (PROVIDED, 12)],
            _checks,
        ),
        (tr("Values"), [name, label, value, UNIT, CLAUSE], _values),
        (
            tr("Assumptions"),
            [(tr("Field"), 24), label, value, UNIT],
            _assumptions,
        ),
    ]
    summary = OutputSheet(
        tr("Summary"),
        [(tr("Item"), 20), (value[0], 120)],
        _summary(results),
    )
    return [
        summary,
        OutputSheet(
            tr("Findings"),
            _OF_FINDINGS,
            chain.from_iterable(map(_findings, results)),
        ),
        *(_decisions(result) for result in results if result.review),
        *(
            OutputSheet(title, [CODE, *PLACE, *heads], chain.from_iterable(map(rows, results)))
            for title, heads, rows in listed
        ),
    ]


def write_workbook(sheets: Iterable[OutputSheet], path: Path, lang: str) -> None:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": True}) as book:
        writer = _Writer(book, lang)
        for sheet in sheets:
            writer.sheet(sheet)
    write_file(path, stream.getvalue())


class _Writer:
    def __init__(self, book: Any, lang: str) -> None:
        self.book, self.lang = book, lang
        self.style = cache(lambda **settings: book.add_format(settings))

    def sheet(self, sheet: OutputSheet) -> None:
        """Rows that Excel has no room for go on in further sheets."""
        rows, name = iter(sheet.rows), sheet.name(self.lang)
        head = self.style(bold=True, font_color="white", bg_color=COLOURS["accent"], text_wrap=True)
        for number in count(1):
            first = list(islice(rows, 1))
            if not first and number > 1:
                return
            page, line = self.book.add_worksheet(f"{name} {number}" if number > 1 else name), 0
            for column, (title, width) in enumerate(sheet.heads):
                page.set_column(column, column, width)
                self.text(page, 0, column, said(title, self.lang), head)
            for line, row in enumerate(chain(first, islice(rows, ROWS_IN_A_SHEET - 1)), 1):
                for column, value in enumerate(row):
                    self.cell(page, line, column, value)
            page.autofilter(0, 0, line, len(sheet.heads) - 1)
            page.freeze_panes(1, 0)

    def cell(self, page: Any, line: int, column: int, value: Value) -> None:
        match value:
            case str() | Text():
                self.text(page, line, column, said(value, self.lang), self.style(num_format="@"))
            case Status():
                ink, ground = TONES[value.name]
                style = self.style(font_color=ink, bg_color=ground)
                words = value.words or STATUS[value.name]
                page.write_string(line, column, words(self.lang), style)
            case Ratio():
                # As many decimals as keep a failing ratio from reading 1.00.
                digits = "0." + "0" * len(format_ratio(value.value).partition(".")[2])
                page.write_number(line, column, value.value, self.style(num_format=digits))
            case float():
                digits = "#,##0" if abs(value) >= 1000 else "General"
                page.write_number(line, column, value, self.style(num_format=digits))

    def text(self, page: Any, line: int, column: int, words: str, style: Any) -> None:
        if words.startswith("<r>") and words.endswith("</r>"):
            # XlsxWriter would take this for rich text, and copy it into the file as XML.
            page.write_rich_string(line, column, words[0], self.style(), words[1:], style)
        elif words:
            page.write_string(line, column, words, style)
