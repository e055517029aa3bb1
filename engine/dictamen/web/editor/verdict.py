"""A draft's result as the editor shows it: the verdict, each wall's colour, and what to mend."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from dictamen.base.errors import Problem
from dictamen.base.lengths import in_metres
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.units import in_system
from dictamen.base.yamlfile import Path
from dictamen.building.geometry_faults import geometry_faults
from dictamen.document.model import said
from dictamen.evaluate.causes import MISSING_DATA, NOT_APPLICABLE, PASS
from dictamen.evaluate.result import INCOMPLETE, Result
from dictamen.fields import PROJECT
from dictamen.packs.model import AUDIT, Citation
from dictamen.report import wording
from dictamen.report.audit import is_inconsistent, say_finding, verdict_text
from dictamen.report.conditions import as_unmet
from dictamen.report.context import Context
from dictamen.report.working.verdicts import badge
from dictamen.review.empty_places import value_at
from dictamen.review.findings import Finding
from dictamen.review.wall_marks import WallMark, wall_marks
from dictamen.web.editor.questions import awaits_slabs

Shown = dict[str, Any]

_MOST_PROBLEMS = 60
_STRENGTHS = ("axial", "shear", "flexure")
_GUESSES = Citation("D.9", borrowed_from=AUDIT)
_DRAW_SLABS = tr("Draw the slabs, and the walls' forces will be worked out from the plan.")


def unchecked(
    lang: str, problems: Iterable[Problem] = (), advice: Text = EMPTY, units: str = "mks"
) -> Shown:
    """Of a draft that is not yet a project that can be checked."""
    return {
        "tone": INCOMPLETE if problems else NOT_APPLICABLE,
        "title": tr("Not checked")(lang),
        "advice": advice(lang),
        "problems": shown_problems(problems, lang, units),
        "marks": {},
        **{name: [] for name in ("findings", "lacks", "warnings", "notices")},
    }


def checked(context: Context, lang: str) -> Shown:
    """`lacks` are the findings of missing data, which the page asks about next."""
    result, faults = context.result, _faults(context.result)
    shown: dict[str, list[Shown]] = {"findings": [], "lacks": []}
    for finding in context.findings:
        if finding.worst.citation == _GUESSES:
            continue  # The panel lists them itself, with the buttons that confirm them.
        if finding.status == MISSING_DATA and finding.reason and finding.reason.field:
            shown["lacks"].append(_finding(context, finding, lang))
        elif not any(_tells_of(finding, fault) for fault in faults):
            shown["findings"].append(_finding(context, finding, lang))
    return shown | {
        "tone": result.verdict,
        "title": said(badge(result.verdict, verdict_text(result)).text, lang),
        "tally": wording.tally(result)(lang),
        "advice": _DRAW_SLABS(lang) if awaits_slabs(result.project.filed.data) else "",
        "problems": shown_problems(faults, lang, result.project.units),
        "marks": _marks(context, lang, bool(faults)),
        "notices": [notice(lang) for notice in result.code.notices],
        "warnings": shown_problems(result.project.warnings, lang, result.project.units),
    }


def _faults(result: Result) -> list[Problem]:
    """What is wrong with the plan, and why it cannot be analysed other than for lack of data."""
    project = result.project
    derived = project.derived
    if derived and derived.analysis:
        faults = derived.analysis.findings
    else:
        faults = (*(derived.faults if derived else ()), *geometry_faults(project))
    distinct = {(fault.path, fault.cause): fault for fault in faults}
    return [fault for fault in distinct.values() if value_at(project.filed.data, fault.path)]


def _tells_of(finding: Finding, fault: Problem) -> bool:
    return bool(finding.reason and finding.reason.label.arguments.get("path") == fault.path)


def shown_problems(problems: Iterable[Problem], lang: str, units: str = "mks") -> list[Shown]:
    """Lengths and points are in metres, as on the plan."""
    metre = in_system("1", "m", units)
    return [
        {
            "place": problem.place(lang),
            "text": Text.join(" ", (in_metres(problem.cause, metre), problem.remedy))(lang),
            "path": problem.path,
        }
        for problem in list(problems)[:_MOST_PROBLEMS]
    ]


def _paths(context: Context, finding: Finding) -> Iterator[Path]:
    """Of the masonries or ties that cause a finding, or else of its elements."""
    filed = context.result.project.filed.data
    named: dict[str, set[tuple[Any, Any]]] = {}
    for record in finding.records:
        named.setdefault(record.reference.to, set()).add((record.id, None))
    for kind, rows in () if named else finding.elements.items():
        records = [context.data.frame(kind).records[row] for row in rows if kind != PROJECT]
        named[context.fields.elements[kind].name] = {
            (r.get("id"), r.get("storey")) for r in records
        }
    for listed, names in named.items():
        for at, row in enumerate(filed.get(listed, ()) if names else ()):
            if (row.get("id"), row.get("storey")) in names:
                yield listed, at


def _finding(context: Context, finding: Finding, lang: str) -> Shown:
    worst = finding.worst
    mark, text = context.verdicts(worst.outcome).badge(worst.row), worst.label
    if is_inconsistent(worst) and worst.outcome.check:
        text = say_finding(worst)
    elif finding.reason:
        text = wording.say_reason(finding.reason, context.program, worst.where.kind)
        text = as_unmet(text, finding.reason, worst.outcome.check)
    elif finding.measure and not finding.strength:
        required, provided = wording.say_measure(finding.measure)
        form = tr("{what}: {given}; it needs {needed}")
        text = form.format(what=worst.label, needed=required, given=provided)
    subject = Text.join(", ", (record.name for record in finding.records)) or context.named_kinds(
        {kind: rows.tolist() for kind, rows in finding.elements.items()}
    )
    return {
        "tone": mark.tone,
        "badge": said(mark.text, lang),
        "text": text(lang),
        "where": Text.join(" · ", (subject, wording.cite(worst.citation)))(lang),
        "paths": list(_paths(context, finding)),
    }


def _marks(context: Context, lang: str, has_faults: bool) -> dict[str, Shown]:
    """The result that stands for each wall, its worst in each strength, and each pier's own.

    None passes while the plan has a fault, as its forces may change when that is mended.
    """

    def shown(mark: WallMark) -> Shown:
        words = context.verdicts(mark.outcome).badge(mark.row).text
        tone = INCOMPLETE if has_faults and mark.status == PASS else mark.status
        return {"label": mark.outcome.label(lang), "tone": tone, "text": said(words, lang)}

    found: dict[str, Shown] = {}
    columns = [wall_marks(context.result, topic) for topic in (None, *_STRENGTHS)]
    wholes = wall_marks(context.result, with_piers=False)
    records = context.data.frame("wall").records
    for record, whole, *marks in zip(records, wholes, *columns, strict=True):
        checks = [shown(mark) for mark in dict.fromkeys(marks) if mark]
        if not checks:
            continue
        key = ["walls", record.get("storey", ""), record["id"]]
        # Spelt as JSON.stringify spells it.
        name = json.dumps(key, ensure_ascii=False, separators=(",", ":"))
        derived = record.get("derived", {})
        if "pier" in derived:  # Piers are listed after all the walls.
            stretch = {"start": derived["pier_start"], "end": derived["pier_end"]}
            found[name]["piers"].append(checks[0] | stretch)
        else:
            as_a_whole = shown(whole)["tone"] if whole else PASS
            found[name] = checks[0] | {"checks": checks, "whole": as_a_whole, "piers": []}
    return found
