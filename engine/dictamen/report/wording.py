"""How every view names a status, a place in the project and a place in the norm."""

import re
from collections import Counter
from dataclasses import replace
from functools import lru_cache

from dictamen.base.errors import Problem
from dictamen.base.text import EMPTY, Text, plural, told_apart, tr
from dictamen.evaluate.causes import (
    ERROR,
    FAIL,
    INCONSISTENT,
    MISSING_DATA,
    OUT_OF_SCOPE,
    PASS,
    Reason,
)
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.result import Result
from dictamen.fields import Field
from dictamen.packs.model import AUDIT, AUDIT_CHAPTER, Citation, Program, Variable
from dictamen.review.authorship import summary_of
from dictamen.review.findings import findings_of
from dictamen.review.measures import Measure
from dictamen.review.questions import open_questions

DECISION = {
    "accept": tr("Accepted"),
    "reject": tr("Rejected"),
    "not_applicable": tr("Not applicable"),
    "observation": tr("Observation"),
}

STALE_BECAUSE = {
    "data": tr("the data changed"),
    "rule": tr("the rule changed"),
    "status": tr("the check is no longer open"),
    "element": tr(
        "its element is gone or no longer takes this check: decide it again on the others"
    ),
}

STAGE = {
    "design": tr("design"),
    "site": tr("site"),
    "existing": tr("existing building"),
}

TOPICS = {
    "axial": tr("Axial load"),
    "shear": tr("Shear"),
    "flexure": tr("Flexure"),
    "slenderness": tr("Slenderness"),
    "thickness": tr("Thickness"),
    "tie_column_spacing": tr("Tie column spacing"),
    "unit_strength": tr("Unit strength"),
    "mortar_strength": tr("Mortar strength"),
}
"""The topics that codes have in common, the main ones first."""

_OF_THE_ENGINE = {
    "scope": tr("Scope"),
    "precondition": tr("Conditions of use of the formulas"),
}

STATED_DIGITS = 4
"""Of a number in a sentence. The working has more."""

BOUNDS = {
    ">=": tr("at least {n}"),
    ">": tr("more than {n}"),
    "<=": tr("at most {n}"),
    "<": tr("less than {n}"),
    "==": Text.same("{n}"),
    "!=": tr("other than {n}"),
}

NO_CAPACITY = tr("no capacity")
IN_TENSION = tr("in tension")
NOTHING_SHARED = tr("The codes share no topic on this project.")


def cite(citation: Citation) -> Text:
    """'§5.4.2, eq. 5.4.3'. A borrowed clause is marked with the code that it comes from."""
    if citation.borrowed_from == AUDIT:
        own = tr("Dictamen's audit, {n}")
        return own.format(n=citation.clause)
    parts = (
        (citation.clause, Text.same("§{n}")),
        (citation.equation, tr("eq. {n}")),
        (citation.table, tr("table {n}")),
        (citation.borrowed_from, tr("borrowed from {n}")),
    )
    return Text.join(", ", (form.format(n=number) for number, form in parts if number))


def name_place(where: Where) -> Text:
    """'Wall M1, storey 2, case C1'."""
    storey = where.storey if where.kind != "storey" else None
    named = Text.join(" ", (where.singular, Text.same(where.label or "")))
    return Text.join(", ", (named, _within(storey, where.part, where.case)))


@lru_cache(maxsize=256)
def _within(storey: str | None, part: str | None, case: str | None) -> Text:
    parts = (
        tr("storey {s}").format(s=storey) if storey else EMPTY,
        Text.same(part or ""),
        tr("case {c}").format(c=case) if case else EMPTY,
    )
    return Text.join(", ", parts)


def clause_summary(result: Result, citation: Citation) -> Text:
    """A clause's summary, or a warning in its place if an amendment has changed its rule."""
    amended = tr("An amendment changes this rule, and gives no new summary.")
    return summary_of(result.code, citation) or amended


def clause_number(citation: Citation) -> str:
    """'5.4.2', or 'ntcm-2020 5.4.2' if it is borrowed, for where there is little room."""
    lender = "Dictamen" if citation.borrowed_from == AUDIT else citation.borrowed_from
    return f"{lender} {citation.clause}".strip()


def how_many(listed: Field, count: int) -> Text:
    """'3 walls'."""
    name = listed.singular if count == 1 else listed.label
    return name.map(lambda words: f"{count:,} {words.lower()}")


def to_confirm(result: Result) -> int:
    """How many questions of the checklist await an answer."""
    return open_questions(result)


def tally(result: Result) -> Text:
    """'3 findings: 2 fail, 1 lacks data · 5 questions to answer · 40 checks pass'."""
    rejected = sum(ruling.rejects for ruling in result.review)
    questions = open_questions(result)
    settled = len(result.settled) - len(result.exempt)
    stale = sum(ruling.state == "stale" for ruling in result.review)
    passed = result.counts[PASS]
    counts = (
        (rejected, plural("{n} rejected", "{n} rejected", rejected)),
        (questions, plural("{n} question to answer", "{n} questions to answer", questions)),
        (settled, tr("{n} settled by the reviewer").format(n=f"{settled:,}")),
        (stale, plural("{n} stale decision", "{n} stale decisions", stale)),
        (passed, plural("{n} check passes", "{n} checks pass", passed)),
    )
    parts = (_tally_of_findings(result), *(said for count, said in counts if count))
    return Text.join(" · ", parts) or tr("Nothing was checked")


def _tally_of_findings(result: Result) -> Text:
    kinds = Counter(
        INCONSISTENT if found.reason and found.reason.code == INCONSISTENT else found.status
        for found in findings_of(result)
    )
    if not kinds:
        return EMPTY
    words = {
        FAIL: plural("{n} fails", "{n} fail", kinds[FAIL]),
        ERROR: tr("{n} in error").format(n=kinds[ERROR]),
        OUT_OF_SCOPE: tr("{n} out of scope").format(n=kinds[OUT_OF_SCOPE]),
        INCONSISTENT: tr("{n} of inconsistent data").format(n=kinds[INCONSISTENT]),
        MISSING_DATA: plural("{n} lacks data", "{n} lack data", kinds[MISSING_DATA]),
    }
    each = Text.join(", ", (said for kind, said in words.items() if kinds[kind]))
    return Text.join(": ", (plural("{n} finding", "{n} findings", kinds.total()), each))


def say_measure(measure: Measure) -> tuple[Text, Text]:
    """'at least 75 kgf/cm²' and '22 kgf/cm²', with as many digits as tell them apart."""
    required, provided = (
        f"{number}\xa0{measure.unit}".strip()
        for number in told_apart(measure.required or 0, measure.provided or 0, STATED_DIGITS)
    )
    return BOUNDS[measure.relation].format(n=required), Text.same(provided)


def find_variable(program: Program, element: str, name: str) -> Variable | None:
    """What a name means on an element, or else on whichever kind has it."""
    found = (program.find(kind, name) for kind in (element, *program.fields.elements))
    return next(filter(None, found), None)


def say_reason(reason: Reason, program: Program, element: str) -> Text:
    """Why a row has no result, with a value's label in place of its name."""
    if reason.code == "missing":
        return tr("Missing: {l} ({f})").format(l=reason.label, f=reason.field)

    def named(name: str, lang: str) -> str:
        variable = find_variable(program, element, name)
        return tr("“{l}”").format(l=variable.label if variable else name)(lang)

    def said(lang: str) -> str:
        if not reason.label:
            return replace(reason, name=named(reason.name, lang), clause="").text(lang)
        # A table with no row speaks in the syntax of formulas.
        label = reason.label(lang).replace(" == ", " = ")
        return re.sub("`([^`]+)`", lambda key: named(key[1], lang), label)

    return Text(said("en"), said("es"))


@lru_cache(maxsize=256)
def reason_citation(reason: Reason, program: Program) -> Citation:
    """A reason keeps only its clause's number, and the clause may be a borrowed one."""
    cited = [check.spec.citation for check in program.checks if check.label == reason.label]
    if not cited and program.audit and reason.clause.startswith(AUDIT_CHAPTER):
        return Citation(reason.clause, borrowed_from=AUDIT)
    for variable in program.variables.values():
        for definition, case in variable.branches:
            labels = (case.refusal, *(limit.label for limit in (*definition.valid, *case.valid)))
            if variable.name == reason.name or (reason.label and reason.label in labels):
                cited.append(case.citation)
    lender = next(
        (citation.borrowed_from for citation in cited if citation.clause == reason.clause), ""
    )
    return Citation(reason.clause, borrowed_from=lender)


def say_problem(problem: Problem) -> Text:
    """A warning about the input, without the name of its file."""
    return Text.join(" ", (Text.join(": ", (problem.place, problem.cause)), problem.remedy))


def topic_label(topic: str, label: Text) -> Text:
    """A topic's own name if codes have it in common, and else the label of its check."""
    return {**TOPICS, **_OF_THE_ENGINE}.get(topic, label)


def percent(share: float | None) -> str:
    if share is None:
        return ""
    return f"{share * 100:+,.1f}\xa0%".replace("-", "−") if abs(share) > 1e-9 else "0"
