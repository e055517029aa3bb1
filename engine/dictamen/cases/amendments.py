"""Which open cases turn under an amended code, and moving them to it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text
from dictamen.cases.case import OPEN_STATES, SELECT, Case, case_with_id, update
from dictamen.cases.codes import keep_rules, kept_pack, load_case_code
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.cases.reviewed import review_case
from dictamen.comparison.movement import moves
from dictamen.evaluate.rulings import STALE
from dictamen.packs.model import Pack

APPLIED_CODE = "applied code"
"""The setting with the code that the open cases were last moved to."""


@dataclass(frozen=True, slots=True)
class Turn:
    """One case under the rules that it had, and under the amended ones."""

    case: Case
    before: str | None = None
    after: str | None = None
    checks: tuple[Text, ...] = ()
    """The clause and the name of each check whose status differs."""
    stale: int = 0
    """How many decisions the amendment makes stale."""
    problems: tuple[Problem, ...] = ()

    @property
    def turns(self) -> bool:
        return self.before != self.after or bool(self.checks or self.stale or self.problems)


def cases_behind(register: Register, pack: Pack) -> list[Case]:
    """The open cases under an earlier version of a code, or under one that it amends."""
    codes = (pack.id, *pack.ancestors)
    rows = register.rows(
        f"{SELECT} FROM cases WHERE state IN (?, ?) AND rules IS NOT ? "
        f"AND code IN ({', '.join('?' * len(codes))}) ORDER BY id",
        *OPEN_STATES,
        pack.sha256,
        *codes,
    )
    return [case for case in map(Case.from_row, rows) if case.submissions]


def turns_of(register: Register, cases: Sequence[Case], pack: Pack) -> Iterator[Turn]:
    """Each case's last submission with its decisions, under its own rules and under `pack`."""

    @cache
    def rules_of(code: str, rules: str | None) -> Pack:
        current = load_case_code(register, code, rules)
        if rules is None or rules == current.sha256:
            return current
        return kept_pack(register, rules)

    for case in cases:
        try:
            yield _turn(register, case, rules_of, pack)
        except InputError as error:
            yield Turn(case, problems=error.problems)


def _turn(
    register: Register, case: Case, rules_of: Callable[[str, str | None], Pack], pack: Pack
) -> Turn:
    before = review_case(register, case, rules_of(case.code, case.rules)).result
    after = review_case(register, case, pack).result
    checks = (
        Text.same("§{n} {l}").format(n=move.citation.clause, l=move.label)
        for move in moves(before, after)
        if move.turned
    )
    stale_before, stale_after = (
        {ruling.decision.id for ruling in result.review if ruling.state == STALE}
        for result in (before, after)
    )
    stale = len(stale_after - stale_before)
    return Turn(case, before.verdict, after.verdict, tuple(dict.fromkeys(checks)), stale)


def move_to_code(register: Register, cases: Sequence[Case], pack: Pack, who: Person) -> None:
    """From now on these cases open, and are answered, under this version of this code."""
    rules = keep_rules(register, pack)
    with register.writing():
        for case in (case_with_id(register, listed.id) for listed in cases):
            if (case.code, case.rules) != (pack.id, rules):
                note(register, case.id, who, "code", old=case.code, new=pack.id)
                update(register, case, code=pack.id, rules=rules)


def apply_code(register: Register, pack: Pack, who: Person) -> None:
    """Moves to a code the open cases that are behind it, and offers it first for new ones."""
    with register.writing():
        move_to_code(register, cases_behind(register, pack), pack, who)
        register.keep_setting(APPLIED_CODE, pack.id)
