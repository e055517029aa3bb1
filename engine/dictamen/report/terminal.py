"""The verdict and the findings on one screen, however large the project."""

import sys
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple
from unicodedata import east_asian_width

from dictamen.base.errors import Problem
from dictamen.base.text import EMPTY, Text, format_ratio, plural, tr
from dictamen.evaluate.causes import FAIL, MISSING_DATA
from dictamen.evaluate.result import INCOMPLETE, Result
from dictamen.evaluate.rulings import REJECT, Ruling
from dictamen.fields import PROJECT, element_of
from dictamen.packs.model import AUDIT
from dictamen.report.audit import (
    INCONSISTENT,
    is_inconsistent,
    notices,
    say_blanks,
    say_finding,
    verdict_text,
)
from dictamen.report.conditions import as_unmet
from dictamen.report.statuses import STATUS
from dictamen.report.wording import (
    DECISION,
    IN_TENSION,
    NO_CAPACITY,
    STAGE,
    cite,
    clause_number,
    how_many,
    name_place,
    reason_citation,
    say_measure,
    say_problem,
    say_reason,
    tally,
)
from dictamen.review.findings import Finding, findings_of

_WARNING = tr("Warning")
_MOST_WARNINGS = _MOST_REJECTIONS = 3
_STALE_REJECTION = tr("Stale rejection")
_COLOURS = {
    **{"pass": "green", "fail": "red", "error": "red", "out_of_scope": "magenta"},
    **dict.fromkeys(("incomplete", "missing_data", "warning"), "yellow"),
}


class ScreenLine(NamedTuple):
    """`head` is shown in the colour of `tone`. Both parts are plain text."""

    text: str = ""
    head: str = ""
    tone: str = ""

    @property
    def colour(self) -> str | None:
        return _COLOURS.get(self.tone)


def cut(text: str, room: int) -> str:
    """Text on one line of at most `room` columns, with nothing that a terminal would obey."""
    text, used = "".join(character if character.isprintable() else " " for character in text), 0
    for position, letter in enumerate(text):
        used += 1 + (east_asian_width(letter) in "WF")
        if used > room - 3 and (used > room or len(text) - position > 3):
            return text[:position].rstrip() + "..."
    return text


def wrapped(head: str, tone: str, text: str, columns: int) -> list[ScreenLine]:
    """A line that may run on to a second one."""
    room = columns - len(head)
    first = cut(text, room)
    if len(first) == len(text) or " " not in first:
        return [ScreenLine(first, head, tone)]
    first = first.rpartition(" ")[0]
    return [
        ScreenLine(first, head, tone),
        ScreenLine(" " * len(head) + cut(text[len(first) :].strip(), room)),
    ]


def _paragraph(head: str, tone: str, text: str, columns: int) -> list[ScreenLine]:
    first, *rest = textwrap.wrap(cut(text, sys.maxsize), columns - len(head)) or [""]
    return [ScreenLine(first, head, tone), *(ScreenLine(" " * len(head) + r) for r in rest)]


def warning_lines(warnings: Sequence[Problem], lang: str, columns: int) -> Iterator[ScreenLine]:
    for problem in warnings[:_MOST_WARNINGS]:
        head = f"{_WARNING(lang)}: "
        whole = wrapped(head, "warning", say_problem(problem)(lang), columns)
        if whole[-1].text.endswith("...") and problem.remedy:
            # The remedy names the likely slip, so it must not be what is cut.
            cause = say_problem(replace(problem, remedy=EMPTY))(lang)
            remedy = ScreenLine(cut(" " * len(head) + problem.remedy(lang), columns))
            whole = [*wrapped(head, "warning", cause, columns), remedy]
        yield from whole
    if rest := len(warnings[_MOST_WARNINGS:]):
        more = tr("{n} more, listed in the report.").format(n=rest)
        yield ScreenLine(more(lang), f"{_WARNING(lang)}: ", "warning")


def verdict_lines(result: Result, lang: str, columns: int) -> list[ScreenLine]:
    name, verdict = cut(result.project.name, columns * 2 // 3), verdict_text(result)(lang).upper()
    title, said = ScreenLine(cut(f"{name} · {result.code.name}", columns)), tally(result)
    if "design" not in result.stages:
        stages = Text.join(", ", map(STAGE.__getitem__, result.stages))
        said = tr("Stage: {s} only · {t}").format(s=stages, t=said)
    noted = (line for note in notices(result) for line in _paragraph("", "", note(lang), columns))
    return [title, *wrapped(f"{verdict}  ", result.verdict, said(lang), columns), *noted]


def _head(finding: Finding, lang: str) -> str:
    return (INCONSISTENT if is_inconsistent(finding.reason) else STATUS[finding.status])(lang)


def screen(result: Result, lang: str, columns: int = 80, lines: int = 24) -> list[ScreenLine]:
    """Leaves a line for the prompt. What does not fit is counted."""
    top = verdict_lines(result, lang, columns)
    bottom = list(warning_lines(result.project.warnings, lang, columns))
    # A workbook is told all that it lacks, however long the list, so that one round is enough.
    lacking = _missing_lines(result, lang, columns) if result.project.sheets else []
    findings = [found for found in findings_of(result) if not (lacking and _is_missing(found))]
    rejections = [ruling for ruling in result.review if ruling.rejects or ruling.reopens]
    rejected = [
        _rejection(result, ruling, lang, columns) for ruling in rejections[:_MOST_REJECTIONS]
    ]
    room = max(lines - 4 - len(top) - len(bottom) - len(rejected) - len(lacking), 4)
    shown = _share(findings, room)
    width = max((len(_head(finding, lang)) for finding in shown), default=0) + 2

    def entry(finding: Finding, *, brief: bool) -> list[ScreenLine]:
        head = _head(finding, lang).ljust(width)
        if brief or finding.status == MISSING_DATA:
            return [
                ScreenLine(_short(result, finding, lang, columns - width), head, finding.status)
            ]
        said = _say(result, finding)(lang)
        if is_inconsistent(finding.reason) or say_blanks(result, finding.worst):
            return _paragraph(head, finding.status, said, columns)
        return wrapped(head, finding.status, said, columns)

    # Missing fields give way, down to the last of them, so that the rest can be told in full.
    extra = sum(len(entry(finding, brief=False)) - 1 for finding in shown)
    fewer = _share(findings, room - extra)
    fits = len(fewer) + extra <= room and all(
        finding in fewer or finding.status == MISSING_DATA for finding in shown
    )
    shown = fewer if fits else shown
    body = [
        *rejected,
        *(line for finding in shown for line in entry(finding, brief=not fits)),
        *lacking,
    ]
    hidden = len(findings) - len(shown) + len(rejections) - len(rejected)
    footer = _footer(hidden, _assumed(result))(lang)
    return [
        *top,
        *([ScreenLine(), *body] if body else ()),
        ScreenLine(),
        *bottom,
        ScreenLine(cut(footer, columns)),
    ]


def listing(result: Result, lang: str, columns: int = 80) -> list[ScreenLine]:
    """Every rejection, finding and warning, each on as many lines as it takes."""
    lacking = _missing_lines(result, lang, columns)
    findings = [found for found in findings_of(result) if not (lacking and _is_missing(found))]
    width = max((len(_head(found, lang)) for found in findings), default=0) + 2
    entries = [
        (_head(found, lang).ljust(width), found.status, _say(result, found)) for found in findings
    ]
    entries += [
        (f"{_WARNING(lang)}: ", "warning", say_problem(problem))
        for problem in result.project.warnings
    ]
    body = [
        _rejection(result, ruling, lang, sys.maxsize)
        for ruling in result.review
        if ruling.rejects or ruling.reopens
    ]
    for head, tone, said in entries:
        body += _paragraph(head, tone, said(lang), columns)
    body += lacking
    footer = ScreenLine(_footer(0, _assumed(result))(lang))
    return [*verdict_lines(result, lang, columns), ScreenLine(), *body, ScreenLine(), footer]


def _is_missing(finding: Finding) -> bool:
    return bool(finding.reason and finding.reason.code == "missing")


def _missing_lines(result: Result, lang: str, columns: int) -> list[ScreenLine]:
    if not result.counts[MISSING_DATA]:
        return []
    from dictamen.report.missing import missing_by_sheet, supposition

    lines = []
    for sheet, phrases in missing_by_sheet(result).items():
        title = tr("Missing in “{s}”").format(s=sheet)
        lines.append(ScreenLine("", cut(title(lang), columns), MISSING_DATA))
        for phrase in phrases:
            lines += _paragraph("  - ", "", phrase(lang), columns)
    supposed = supposition(result) if lines else None
    return [*lines, *(_paragraph("", "", supposed(lang), columns) if supposed else ())]


def _rejection(result: Result, ruling: Ruling, lang: str, columns: int) -> ScreenLine:
    outcome, target = ruling.rows[0][0], ruling.decision.target
    head = f"{(DECISION[REJECT] if ruling.rejects else _STALE_REJECTION)(lang)}  "
    place = (
        name_place(
            result.evaluator.data.named(
                element_of(outcome.frame), element=target.element, storey=target.storey
            )
        )
        if target.element
        else EMPTY
    )
    about = Text.join(", ", (cite(outcome.citation), place))(lang)
    said = cut(f"{about}: {ruling.decision.note}", columns - len(head))
    return ScreenLine(said, head, FAIL if ruling.rejects else INCOMPLETE)


def _assumed(result: Result) -> int:
    return len(
        {
            variable.source.path
            for variable, rows in result.computed.items()
            if variable.source and rows.any()
        }
    )


def _share(findings: list[Finding], room: int) -> list[Finding]:
    """The worst that fit, among which is at least one of each status."""
    firsts = {finding.status: finding for finding in reversed(findings)}.values()
    rest = [finding for finding in findings if finding not in firsts][: max(room - len(firsts), 0)]
    return [finding for finding in findings if finding in firsts or finding in rest]


def _footer(hidden: int, assumed: int) -> Text:
    parts = []
    if hidden:
        parts.append(plural("{n} more finding (--all)", "{n} more findings (--all)", hidden))
    if assumed:
        parts.append(plural("{n} default used", "{n} defaults used", assumed))
    return Text.join(" · ", (*parts, tr("Details: dictamen report")))


def _parts(result: Result, finding: Finding) -> tuple[Text, Text]:
    """What was found, and where."""
    worst, program = finding.worst, result.evaluator.program
    kind = worst.where.kind
    count = len(finding.elements[kind])
    if finding.reason is None:
        citation, what = worst.citation, worst.label
        ratio = Text.same(format_ratio(worst.ratio)) if worst.ratio is not None else None
        where = [name_place(worst.where), Text.same(f"(+{count - 1:,})" if count > 1 else "")]
        if finding.records:
            reach = _how_many(result, finding, kind)
            where = [Text.same("{r} ({n})").format(r=finding.records[0].name, n=reach)]
        if measure := ratio or (NO_CAPACITY if worst.demand is not None else None):
            measure = Text.join(", ", (measure, IN_TENSION)) if worst.in_tension else measure
            where.insert(0, Text.join("", (measure, Text.same(","))))
    else:
        reason = finding.reason
        citation = reason_citation(reason, program)
        what = as_unmet(say_reason(reason, program, kind), reason, worst.outcome.check)
        if reason.code == "missing":
            what = Text.same("{f} ({l})").format(f=reason.field, l=reason.label)
        lacking = Text.join(", ", (record.name for record in finding.records))
        reach = _reach(result, finding)
        where = [Text.same("{r} ({n})").format(r=lacking, n=reach) if lacking else reach]
    clause = Text.same(
        f"{citation.borrowed_from} §{citation.clause}".strip() if citation.clause else ""
    )
    if citation.borrowed_from == AUDIT:
        clause = Text.same(clause_number(citation))
    return Text.join(" ", (clause, what)), Text.join(" ", where)


def _how_many(result: Result, finding: Finding, kind: str) -> Text:
    count = result.evaluator.data.count_among(kind, finding.elements[kind])
    return how_many(result.fields.elements[kind], count)


def _reach(result: Result, finding: Finding) -> Text:
    """The elements that a reason stops, with a wall ahead of the storey that sums over it."""

    def named(kind: str) -> Text:
        if len(rows := finding.elements[kind]) > 1:
            return _how_many(result, finding, kind)
        if kind == finding.worst.where.kind:
            return name_place(replace(finding.worst.where, case=None))
        return name_place(result.evaluator.data.where(kind, int(rows[0])))

    kinds = sorted(finding.elements, key=lambda kind: -len(result.fields.lineage(kind)))
    return Text.join("; ", map(named, kinds))


def _say_inconsistent(finding: Finding) -> Text:
    """The worst place and its numbers, which say more than the check's name."""
    worst = finding.worst
    others = len(finding.elements[worst.where.kind]) - 1
    place = EMPTY if worst.where.kind == PROJECT else name_place(worst.where)
    place = Text.join(" ", (place, Text.same(f"(+{others:,})" if others else "")))
    return Text.join(": ", (place, say_finding(worst)))


def _say(result: Result, finding: Finding) -> Text:
    if is_inconsistent(finding.reason):
        return _say_inconsistent(finding)
    said, worst = Text.join(": ", _parts(result, finding)), finding.worst
    if finding.measure and not finding.strength:
        required, provided = say_measure(finding.measure)
        both = tr("required {r}, provided {p}")
        said = Text.join("; ", (said, both.format(r=required, p=provided)))
    said = Text.join("; ", (said, say_blanks(result, worst)))
    if not worst.beside:
        return said
    values = (Text.join(": ", (beside.variable.label, beside.text)) for beside in worst.beside)
    names = (worst.element, worst.case) if finding.reason else ()
    whose = Text.same(f"({', '.join(filter(None, names))})" if any(names) else "")
    return Text.join(" ", (Text.join("; ", (said, *values)), whose))


def _short(result: Result, finding: Finding, lang: str, room: int) -> str:
    """On one line, where the label gives way to the ratio and the place."""
    what, where = (part(lang) for part in _parts(result, finding))
    where = cut(where, max(room * 3 // 5, room - len(what) - 2))
    return cut(f"{cut(what, room - len(where) - 2)}: {where}", room)
