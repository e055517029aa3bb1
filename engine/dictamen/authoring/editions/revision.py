"""Two editions of a norm, clause by clause, with the rules that each change touches."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from dictamen.authoring.coverage import coverage
from dictamen.authoring.editions.constants import (
    Constant,
    constants_of,
    constants_read_by,
    headed_clause,
    stated_numbers,
)
from dictamen.authoring.editions.matching import match_clauses
from dictamen.authoring.editions.reasons import recorded_reasons
from dictamen.authoring.editions.tables import tables_elsewhere
from dictamen.authoring.editions.wording_changes import (
    Rewrite,
    changed_numbers,
    find_rewrites,
    is_read_in_another_order,
)
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.packs.model import Pack
from dictamen.packs.sources import read_sources
from dictamen.texts.captions import PrintedTable
from dictamen.texts.drawn.compare import ClauseDrawing, compare_drawings, drawings_of
from dictamen.texts.drawn.marks import Likeness, differing_places
from dictamen.texts.identity import misplaced_clauses
from dictamen.texts.layout import COMMENTARY
from dictamen.texts.model import NormClause, NormParagraph, NormText, Regions
from dictamen.texts.store import scan_warnings
from dictamen.texts.tokens import ClauseWording, stream, wording_of

SAME, RENUMBERED, REWORDED, NUMBERS = "same", "renumbered", "reworded", "numbers"
REMOVED, ADDED = "removed", "added"
BY_EYE = "by_eye"
"""No change was found, and the files cannot show that there is none."""
CHANGES = (NUMBERS, REWORDED, BY_EYE, ADDED, REMOVED, RENUMBERED, SAME)


@dataclass(frozen=True, slots=True)
class NumberChange:
    before: str
    after: str
    context: str
    constants: tuple[Constant, ...]
    """Those of the clause's rules that hold the old number."""


@dataclass(frozen=True, slots=True)
class RevisedClause:
    change: str
    old: NormClause | None
    new: NormClause | None
    wordings: tuple[ClauseWording, ClauseWording]
    rules: tuple[str, ...] = ()
    rewrites: tuple[Rewrite, ...] = ()
    numbers: tuple[NumberChange, ...] = ()
    drawn: Likeness = "same"
    """How its formulas, tables and figures compare."""
    regions: tuple[Regions, Regions] = ((), ())
    """The parts of the pages that it takes, in each edition that is a PDF."""
    redrawn: tuple[Regions, Regions] = ((), ())
    """Where on those pages each edition draws what the other does not."""
    tables: tuple[PrintedTable, ...] = ()
    """Its own that are printed under another clause, which changed."""

    @property
    def clause(self) -> str | None:
        return self.old.number if self.old else None

    @property
    def now(self) -> str | None:
        return self.new.number if self.new else None

    @property
    def title(self) -> str:
        """Cut short, as a clause with no title of its own starts with its first sentence."""
        side = self.new or self.old
        text = (self.wordings[1] if self.new else self.wordings[0]).texts[0]
        title = text.removeprefix(side.number if side else "").strip()
        return title if len(title) <= 110 else title[:100].rpartition(" ")[0] + "…"

    @property
    def needs_review(self) -> bool:
        return self.change not in (SAME, RENUMBERED)

    def to_dict(self) -> dict[str, Any]:
        rules = list(self.rules)
        row = {"clause": self.clause, "now": self.now, "change": self.change, "rules": rules}
        return row | {"drawn": self.drawn}


@dataclass(frozen=True, slots=True)
class Revision:
    """`clauses` is in the new edition's order, with each removed one where it stood."""

    pack: Pack
    old: NormText
    new: NormText
    clauses: tuple[RevisedClause, ...]
    unread: tuple[str, ...]
    """The pack's clauses that the old text lacks, and so could not be compared."""
    warnings: tuple[Problem, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"clauses": [clause.to_dict() for clause in self.clauses]}


def revise(pack: Pack, old: NormText, new: NormText) -> Revision:
    """Compare the text that a pack encodes with a later one."""
    wordings = _wordings(old, new), _wordings(new, old)
    unread = _unread_clauses(pack, old)
    numbers = match_clauses(old.clauses, new.clauses, wordings)
    rules: dict[str, dict[str, None]] = defaultdict(dict)
    for row in coverage(pack):
        headed = headed_clause(row.clause.citation.key, wordings[0])
        rules[headed] |= dict.fromkeys(rule.id for rule in row.rules)
    constants = constants_of(pack)
    restated = _restated(pack, constants)
    revised, nothing = [], wording_of(())
    drawings = drawings_of(old, wordings[0]), drawings_of(new, wordings[1])
    for before, after in _in_order(old.clauses, new.clauses, numbers):
        sides = (
            wordings[0][before.number] if before else nothing,
            wordings[1][after.number] if after else nothing,
        )
        was = drawings[0][before.number] if before else ClauseDrawing()
        now = drawings[1][after.number] if after else ClauseDrawing()
        own, regions = tuple(rules[before.number]) if before else (), (was.regions, now.regions)
        if not (before and after):
            change = REMOVED if before else ADDED
            revised.append(RevisedClause(change, before, after, sides, own, regions=regions))
            continue
        rewrites, drawn = find_rewrites(*sides, numbers), compare_drawings(was, now)
        if drawn != "changed" and is_read_in_another_order(*sides, rewrites, drawn == "unknown"):
            rewrites, drawn = (), "unknown"
        held = [constant for constant in constants if constant.rule in own]
        held += constants_read_by(pack, own, constants) if rewrites else ()
        copies = restated.get(before.number, [])
        changed = tuple(
            _number_change(rewrite, sides, before.number, held, copies)
            for rewrite in changed_numbers(*sides, rewrites)
        )
        unchanged = SAME if before.number == after.number else RENUMBERED
        change = _change(changed, rewrites, drawn) or unchanged
        is_redrawn = drawn != "same" and was.is_typeset and now.is_typeset
        redrawn = differing_places(was.marks, now.marks) if is_redrawn else ((), ())
        found = rewrites, changed, drawn, regions, redrawn
        revised.append(RevisedClause(change, before, after, sides, own, *found))
    revised = _with_their_tables(pack, old, revised)
    warnings = [*scan_warnings(old), *scan_warnings(new)]
    if unread:
        cause = tr("These clauses of {p} are not in the old text, and were not compared: {c}.")
        warnings.append(Problem(cause.format(p=pack.name, c=", ".join(unread)), file=old.name))
    return Revision(pack, old, new, tuple(revised), unread, tuple(warnings))


def _change(numbers: Sequence[NumberChange], rewrites: Sequence[Rewrite], drawn: Likeness) -> str:
    """The gravest thing that happened to a clause that both editions have, if anything did."""
    if numbers:
        return NUMBERS
    if rewrites or drawn == "changed":
        return REWORDED
    return BY_EYE if drawn == "unknown" else ""


def _with_their_tables(
    pack: Pack, old: NormText, revised: list[RevisedClause]
) -> list[RevisedClause]:
    """A clause needs a person too if its table, printed under another, may have changed."""
    rows = {row.clause: row for row in revised}
    moved: dict[str, list[PrintedTable]] = defaultdict(list)
    for owner, table in tables_elsewhere(pack, old):
        host = rows[table.clause]
        is_rewritten = any(rewrite.at[0] in table.paragraphs for rewrite in host.rewrites)
        if is_rewritten or host.drawn != "same" or host.change == REMOVED:
            moved[owner].append(table)
    with_tables: dict[str | None, RevisedClause] = {}
    for owner, tables in moved.items():
        row = rows[owner]
        change = row.change if row.needs_review else BY_EYE
        hosts = [rows[clause] for clause in dict.fromkeys(table.clause for table in tables)]
        regions = _joined([own.regions for own in (row, *hosts)])
        redrawn = _joined([own.redrawn for own in (row, *hosts)])
        with_tables[owner] = replace(
            row, change=change, tables=tuple(tables), regions=regions, redrawn=redrawn
        )
    return [with_tables.get(row.clause, row) for row in revised]


def _joined(pairs: Sequence[tuple[Regions, Regions]]) -> tuple[Regions, Regions]:
    return [own for old, _ in pairs for own in old], [own for _, new in pairs for own in new]


def _unread_clauses(pack: Pack, old: NormText) -> tuple[str, ...]:
    own = [key for key, row in pack.catalogue.items() if not row.citation.borrowed_from]
    headed = {clause.number for clause in old.clauses}
    unread = tuple(key for key in own if not headed_clause(key, headed))
    if (own and len(unread) == len(own)) or misplaced_clauses(pack, old):
        cause = tr("The old text is not numbered as {p} is.")
        remedy = tr("Give first the edition that the code encodes, and then the new one.")
        raise InputError(Problem(cause.format(p=pack.name), remedy, old.name))
    return unread


def _wordings(text: NormText, other: NormText) -> dict[str, ClauseWording]:
    """Commentary that the other edition prints in a column of its own has only moved there."""
    aside = ""
    if other.side_commentary and not text.side_commentary:
        aside = _letters(NormParagraph(other.side_commentary, 0))

    def stays(part: NormParagraph) -> bool:
        if not (aside and part.commentary):
            return True
        said = _letters(part).removeprefix("comentario")
        return not COMMENTARY.fullmatch(part.text[:40]) and said not in aside

    return {
        clause.number: wording_of(filter(stays, clause.paragraphs), clause.number)
        for clause in text.clauses
    }


def _letters(paragraph: NormParagraph) -> str:
    tokens = wording_of([paragraph]).tokens
    return stream(token for token in tokens if token.kind != "reference").casefold()


def _in_order(
    old: Sequence[NormClause], new: Sequence[NormClause], numbers: Mapping[str, str]
) -> Iterator[tuple[NormClause | None, NormClause | None]]:
    removed_after: dict[str, list[NormClause]] = defaultdict(list)
    sources, last = {}, ""
    for clause in old:
        if clause.number in numbers:
            last = numbers[clause.number]
            sources[last] = clause
        else:
            removed_after[last].append(clause)
    yield from ((clause, None) for clause in removed_after[""])
    for clause in new:
        yield sources.get(clause.number), clause
        yield from ((gone, None) for gone in removed_after[clause.number])


def _restated(pack: Pack, constants: list[Constant]) -> dict[str, list[Constant]]:
    """For each clause, the constants that rules on other clauses take from it."""
    sources = {
        (reason.clause, reason.number): reason.source
        for reason in recorded_reasons(read_sources(pack.folder))
        if reason.source
    }
    found = defaultdict(list)
    for constant in constants:
        if source := sources.get((constant.citation.clause, constant.written)):
            found[source].append(constant)
    return found


def _number_change(
    rewrite: Rewrite,
    sides: tuple[ClauseWording, ClauseWording],
    clause: str,
    constants: list[Constant],
    copies: list[Constant],
) -> NumberChange:
    old, new = sides
    stated = list(stated_numbers(old, rewrite.before))
    touched = [held for held in constants if any(number.is_constant(held) for number in stated)]
    # The nearest citation wins: the item, then the clause, then what its rules hold or read.
    items = {f"{clause}.{old.paragraphs[token.paragraph].item}" for token in rewrite.before}
    in_item = [held for held in touched if held.citation.clause in items]
    in_clause = [held for held in touched if headed_clause(held.citation.clause, {clause})]
    copied = [held for held in copies if any(number.is_constant(held) for number in stated)]
    return NumberChange(
        ", ".join(map(old.written, rewrite.before)),
        ", ".join(map(new.written, rewrite.after)),
        old.around(rewrite.before[0]) if rewrite.before else new.around(rewrite.after[0]),
        tuple(dict.fromkeys((*(in_item or in_clause or touched), *copied))),
    )
