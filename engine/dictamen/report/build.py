"""The reviewer's documents: the letter, and the report with its sections in order."""

from collections.abc import Callable, Iterable, Mapping

from dictamen.base.cache import collector_paused
from dictamen.base.progress import counted
from dictamen.base.text import tr
from dictamen.document.model import Block, Document
from dictamen.evaluate.result import Result
from dictamen.report.context import Context
from dictamen.report.letter import Issue, letter
from dictamen.report.sections.analysis import analysis_chapter
from dictamen.report.sections.assumptions import assumptions, readings
from dictamen.report.sections.calculations import calculations
from dictamen.report.sections.checklist import checklist
from dictamen.report.sections.clauses import clause_index
from dictamen.report.sections.cover import identification
from dictamen.report.sections.decisions import decisions
from dictamen.report.sections.diagrams import diagrams
from dictamen.report.sections.findings import findings, warnings
from dictamen.report.sections.inputs import inputs
from dictamen.report.sections.overview import overview
from dictamen.report.sections.plans import storey_plans
from dictamen.report.sections.presets import presets
from dictamen.report.sections.ratios import ratios
from dictamen.report.sections.usual import usual_values

_REPORT = tr("Structural review report")

Section = Callable[[Context], Iterable[Block]]

SECTIONS: tuple[Section, ...] = (
    findings,
    decisions,
    lambda context: warnings(context.result.project),
    ratios,
    storey_plans,
    analysis_chapter,
    lambda context: calculations(context, tabulated=context.detail != "full"),
    diagrams,
    presets,
    usual_values,
    assumptions,
    checklist,
    readings,
    inputs,
    clause_index,
    lambda context: identification(context.result),
)


def footer(name: str, *others: str) -> str:
    return " · ".join((name if len(name) <= 60 else name[:59] + "…", *others))


def review_document(
    result: Result, detail: str = "governing", permit: Mapping[str, str] | None = None
) -> Document:
    """The letter for `summary`, and else the report."""
    context, project = Context(result, detail, permit), result.project
    if detail == "summary":
        return letter(context, Issue(permit=context.permit))
    with collector_paused():
        sections = counted(tr("Composing the report"), SECTIONS)
        blocks = [block for section in sections for block in section(context)]
    file_number = {**project.data.get("permit", {}), **context.permit}.get("file_number", "")
    running = footer(
        project.name, *filter(None, (file_number, result.code.name, project.sha256[:12]))
    )
    return Document(project.name, _REPORT, blocks, overview(context), running)
