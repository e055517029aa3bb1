"""An attachment, a trace and a revision, in the terminal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from rich.padding import Padding
from rich.text import Text as Styled

from dictamen.authoring.editions.reasons import ABSENT, UNUSED
from dictamen.base.text import Text, tr
from dictamen.report.movement import plain_table
from dictamen.report.rules import words
from dictamen.report.rules.terminal import View
from dictamen.texts.store import Attachment

if TYPE_CHECKING:
    from dictamen.authoring.editions.constants import Constant
    from dictamen.authoring.editions.revision import NumberChange, RevisedClause, Revision
    from dictamen.authoring.editions.trace import Miss, NumberTrace
    from dictamen.authoring.editions.worklist import SwappedNumber

CHANGE = {
    "numbers": tr("numbers changed"),
    "reworded": tr("reworded"),
    "by_eye": tr("to be compared by eye"),
    **{name: words.CHANGES[name] for name in ("added", "removed", "renumbered")},
    "same": tr("unchanged"),
}
NO_CONSTANT = tr("no rule holds it")
_NUMBER = tr("Number")
_MISSES = {
    ABSENT: (
        tr("In a rule, and not in its clause"),
        tr("Where"),
    ),
    UNUSED: (
        tr("In a clause, and in none of its rules"),
        tr("The text"),
    ),
}


def found_summary(attachment: Attachment) -> Text:
    found, total = len(attachment.pages), len(attachment.pages) + len(attachment.missing)
    return tr("Found {n} of the {t} clauses of {c} in {f}.").format(
        n=found, t=total, c=attachment.pack.name, f=attachment.text.name
    )


def attachment_view(attachment: Attachment, lang: str) -> View:
    yield Styled(found_summary(attachment)(lang), "bold")
    if not attachment.text.pages:
        yield tr("The file has no pages, so reports will cite none.")(lang)
    rows = [(key, attachment.pack.catalogue[key].title) for key in attachment.missing]
    if rows:
        yield plain_table((tr("Not found"), words.TITLE), rows, lang, len(rows))


def trace_view(traced: NumberTrace, lang: str, *, explained: bool = False) -> View:
    for kind, (title, place) in _MISSES.items():
        if rows := [(_cited(miss), miss.number, _where(miss)) for miss in traced.open(kind)]:
            yield Styled(title(lang), "bold")
            yield plain_table((words.CLAUSE, _NUMBER, place), rows, lang, len(rows))
        listed = [miss for miss in traced.explained if explained and miss.kind == kind]
        if rows := [(_cited(miss), miss.number, miss.reason) for miss in listed]:
            yield Styled(tr("{t}: explained").format(t=title)(lang), "bold")
            yield plain_table((words.CLAUSE, _NUMBER, tr("Why")), rows, lang, len(rows))
    for stale in traced.stale:
        cause = tr("The reason given for {n} in clause {c} explains no miss.")
        yield stale.place.problem(cause.format(n=stale.number, c=stale.clause)).describe(lang)
    summary = tr(
        "Numbers in rules: {n}, of which {f} are in their clause. "
        "Misses with a recorded reason: {e}. Without one: {o}."
    )
    known = len(traced.explained)
    counts = {"n": traced.sought, "f": traced.found, "e": known, "o": len(traced.misses) - known}
    yield Styled(summary.format(**counts)(lang), "bold")


def _cited(miss: Miss) -> Text:
    form = tr("{c}, p. {p}") if miss.page else Text.same("{c}")
    return form.format(c=miss.clause, p=miss.page)


def _where(miss: Miss) -> str:
    return f"{miss.where} ({', '.join(miss.rules)})" if miss.kind == ABSENT else miss.where


def numbering(row: RevisedClause) -> str:
    """'§5.4.2 → §6.4.2', or the one number that it has."""
    return " → ".join(f"§{number}" for number in dict.fromkeys((row.clause, row.now)) if number)


def change_name(change: str, drawn: str) -> Text:
    """A kind of change in words, which tell a formula or a figure from a rewording."""
    if (change, drawn) == ("reworded", "changed"):
        return tr("a formula, a table or a figure changed")
    return CHANGE[change]


def swap(number: NumberChange | SwappedNumber) -> str:
    return f"{number.before or '—'} → {number.after or '—'}"


def holders(constants: Iterable[Constant]) -> dict[str, list[str]]:
    """The values and checks that hold some constants, by rule."""
    found: dict[str, dict[str, None]] = {}
    for constant in constants:
        found.setdefault(constant.rule, {})[constant.owner] = None
    return {rule: list(owners) for rule, owners in found.items()}


def tally(clauses: Sequence[RevisedClause]) -> Text:
    counts = Counter(row.change for row in clauses)
    counted = (Text.same("{k}: {n}").format(k=CHANGE[k], n=counts[k]) for k in CHANGE if counts[k])
    return Text.join(" · ", counted)


def revision_view(revision: Revision, lang: str) -> View:
    for row in (row for row in revision.clauses if row.needs_review):
        change = change_name(row.change, row.drawn)
        yield Styled(f"{numbering(row)} {row.title}: {change(lang)}", "bold")
        elsewhere = tr("Its table {n} is printed under §{c}, and may have changed.")
        lines = [elsewhere.format(n=table.number, c=table.clause)(lang) for table in row.tables]
        for number in row.numbers:
            held = (f"{', '.join(names)} ({r})" for r, names in holders(number.constants).items())
            where = "; ".join(held) or (NO_CONSTANT(lang) if number.before else number.context)
            lines.append(f"{swap(number)}: {where}")
        if row.rules and not any(number.constants for number in row.numbers):
            lines.append(f"{words.RULES(lang)}: {', '.join(row.rules)}")
        yield from (Padding(Styled(line), (0, 0, 0, 2), expand=False) for line in lines)
    yield Styled(tally(revision.clauses)(lang), "bold")
