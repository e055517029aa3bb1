"""Holds each number of each rule against the text of its clause, and the other way round."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from dictamen.authoring.coverage import coverage
from dictamen.authoring.draft import Draft
from dictamen.authoring.editions.constants import (
    Constant,
    StatedNumber,
    constants_of,
    constants_read_by,
    headed_clause,
    stated_numbers,
)
from dictamen.authoring.editions.reasons import ABSENT, UNUSED, RecordedReason, recorded_reasons
from dictamen.authoring.editions.tables import tables_elsewhere
from dictamen.packs.model import Pack, Place
from dictamen.texts.captions import PrintedTable
from dictamen.texts.model import NormText
from dictamen.texts.tokens import ClauseWording, wording_of

_CAPTION = re.compile(r"\W*Figur[ae] ")
_NAMED = re.compile(r"(\b[A-Z]{3,}[- ]+([A-Z][- ]*)?|\^)$")


@dataclass(frozen=True, slots=True)
class Miss:
    """A rule's number that is `absent` from its clause, or a clause's that is `unused`."""

    kind: str
    clause: str
    number: str
    where: str
    """The values and checks that hold it, or the words around it."""
    page: int = 0
    rules: tuple[str, ...] = ()
    place: Place | None = None
    reason: str = ""

    def to_dict(self) -> dict[str, Any]:
        found = {"clause": self.clause, "number": self.number, "where": self.where}
        found_at = {"file": self.place.file, "line": self.place.line} if self.place else {}
        reason = {"kind": self.kind, "reason": self.reason} if self.reason else {}
        return found | {"page": self.page or None, "rules": list(self.rules)} | found_at | reason


@dataclass(frozen=True, slots=True)
class NumberTrace:
    pack: Pack
    text: NormText
    sought: int
    found: int
    misses: tuple[Miss, ...]
    stale: tuple[RecordedReason, ...]
    """Reasons that explain no miss."""

    def open(self, kind: str) -> list[Miss]:
        return [miss for miss in self.misses if miss.kind == kind and not miss.reason]

    @property
    def explained(self) -> list[Miss]:
        return [miss for miss in self.misses if miss.reason]

    @property
    def passed(self) -> bool:
        return not self.stale and all(miss.reason for miss in self.misses)

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.pack.id,
            "passed": self.passed,
            "numbers": self.sought,
            "found": self.found,
            ABSENT: [miss.to_dict() for miss in self.open(ABSENT)],
            UNUSED: [miss.to_dict() for miss in self.open(UNUSED)],
            "explained": [miss.to_dict() for miss in self.explained],
            "stale": [
                {"clause": stale.clause, "number": stale.number}
                | {"file": stale.place.file, "line": stale.place.line}
                for stale in self.stale
            ],
        }


def trace(draft: Draft, text: NormText) -> NumberTrace:
    """Look for each number of a pack's rules in the text of its clause."""
    pack = draft.pack
    wordings = {c.number: wording_of(c.paragraphs, c.number) for c in text.clauses}
    stated = {n: list(stated_numbers(wording, wording.tokens)) for n, wording in wordings.items()}
    constants = [constant for constant in constants_of(pack) if not constant.is_structural]
    tables = list(tables_elsewhere(pack, text))
    citing = _in_their_tables(tables, stated, wordings)
    absent = [
        held
        for held in constants
        if not _is_stated(held, stated, wordings)
        and not any(
            number.is_constant(held)
            for number in citing[headed_clause(held.citation.clause, stated)]
        )
    ]
    pages = {clause.number: clause.page for clause in text.clauses}
    misses = [*_absent(absent, pages), *_unused(pack, stated, wordings, tables)]
    recorded = {(r.kind, r.clause, r.number): r for r in recorded_reasons(draft.sources)}
    # A number said to come from another clause has to be there.
    held = {(ABSENT, constant.citation.clause, constant.written): constant for constant in absent}
    reasons = {
        key: reason
        for key, reason in recorded.items()
        if not reason.source
        or (key in held and _is_stated(held[key], stated, wordings, reason.source))
    }
    keys = {(miss.kind, miss.clause, miss.number): miss for miss in misses}
    explained = tuple(
        replace(miss, reason=reasons[key].reason) if key in reasons else miss
        for key, miss in keys.items()
    )
    stale = tuple(
        reason
        for key, reason in recorded.items()
        if not reason.inherited and not (key in keys and key in reasons)
    )
    return NumberTrace(pack, text, len(constants), len(constants) - len(absent), explained, stale)


def _in_their_tables(
    tables: Iterable[tuple[str, PrintedTable]],
    stated: Mapping[str, list[StatedNumber]],
    wordings: Mapping[str, ClauseWording],
) -> dict[str, list[StatedNumber]]:
    """For each clause, the numbers of its tables that are printed under another."""
    found: dict[str, list[StatedNumber]] = defaultdict(list)
    for owner, table in tables:
        found[owner] += (
            number
            for number in stated[table.clause]
            if number.token.paragraph in table.paragraphs
            and not wordings[table.clause].is_commentary(number.token)
        )
    return found


def _is_stated(
    constant: Constant,
    stated: Mapping[str, list[StatedNumber]],
    wordings: Mapping[str, ClauseWording],
    source: str = "",
) -> bool:
    """In the norm's words for its clause or one under it. Commentary quotes older editions."""
    clause = headed_clause(source or constant.citation.clause, stated)
    within = (number for number in stated if clause and f"{number}.".startswith(f"{clause}."))
    return any(
        number.is_constant(constant) and not wordings[inner].is_commentary(number.token)
        for inner in within
        for number in stated[inner]
    )


def _absent(constants: Iterable[Constant], pages: Mapping[str, int]) -> Iterator[Miss]:
    groups: dict[tuple[str, str], list[Constant]] = defaultdict(list)
    for constant in sorted(constants, key=lambda constant: constant.citation.order):
        groups[constant.citation.clause, constant.written].append(constant)
    for (clause, number), group in groups.items():
        owners = ", ".join(dict.fromkeys(constant.owner for constant in group))
        rules = tuple(dict.fromkeys(constant.rule for constant in group))
        page = pages.get(headed_clause(clause, pages), 0)
        yield Miss(ABSENT, clause, number, owners, page, rules, group[0].place)


def _unused(
    pack: Pack,
    stated: Mapping[str, list[StatedNumber]],
    wordings: Mapping[str, ClauseWording],
    tables: Iterable[tuple[str, PrintedTable]],
) -> Iterator[Miss]:
    """In the clauses and items that the catalogue says are computed. A person reads the others."""
    rules: dict[str, set[str]] = defaultdict(set)
    for covered in coverage(pack):
        headed = headed_clause(covered.clause.citation.key, stated)
        rules[headed] |= {rule.id for rule in covered.rules}
    for owner, table in tables:
        rules[table.clause] |= rules[owner]
    constants = constants_of(pack)
    for clause, numbers in stated.items():
        held = [constant for constant in constants if constant.rule in rules[clause]]
        read = constants_read_by(pack, rules[clause], constants)
        held += (constant for constant in read if _is_a_factor(constant))
        wording, listed = wordings[clause], set()
        for number in numbers:
            paragraph = wording.paragraphs[number.token.paragraph]
            row = pack.catalogue.get(f"{clause}.{paragraph.item}") or pack.catalogue.get(clause)
            if not row or row.kind != "computed" or not _is_a_quantity(number, wording):
                continue
            written = f"{number.token.key} {number.unit}".strip()
            if written not in listed and not any(map(number.is_constant, held)):
                listed.add(written)
                around, own = wording.around(number.token), tuple(sorted(rules[clause]))
                yield Miss(UNUSED, clause, written, around, paragraph.page, own)


def _is_a_factor(constant: Constant) -> bool:
    """A 2 or a 3 stands in so many formulas that to find it upstream would prove nothing."""
    return not constant.number.unit and not float(constant.number.text).is_integer()


def _is_a_quantity(number: StatedNumber, wording: ClauseWording) -> bool:
    """Leaves out commentary, captions, a standard's name, a list's numbering, 0 and a bare 1."""
    token, text = number.token, wording.texts[number.token.paragraph]
    before, after = text[: token.start], text[token.end :]
    return not (
        token.kind != "number"
        or wording.is_commentary(token)
        or number.value == 0
        or (number.value == 1 and not number.unit)
        or _CAPTION.match(text)
        or _NAMED.search(before[-24:])
        or (not before.strip("-•( ") and after.startswith((")", ". ")))
    )
