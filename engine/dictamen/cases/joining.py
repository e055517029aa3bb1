"""Joining a case to another, once a person says that both are of one project."""

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.cases.case import IN_REVIEW, JOINED, PARTIES, Case, case_with_id, update
from dictamen.cases.decisions import (
    accounts_behind,
    append_decisions,
    decisions_of,
    unreplaced_rejections,
)
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.evaluate.rulings import OBSERVATION


def join(register: Register, case: Case, into: Case, who: Person) -> Case:
    """Moves a case's submissions and plans to the end of another's, and returns that one.

    Its rejections and observations go with them. Its acceptances do not: they were made without
    sight of the other case's rejections, and would replace them.
    """
    with register.writing():
        case, into = case_with_id(register, case.id), case_with_id(register, into.id)
        if JOINED in (case.state, into.state) or case.id == into.id:
            raise InputError(Problem(tr("These cases are already one.")))
        if case.letters:
            cause = tr("Case {n} has issued letters, so it keeps its own number.")
            remedy = tr("Join the other case to it.")
            raise InputError(Problem(cause.format(n=case.number), remedy))
        register.rows(
            "UPDATE submissions SET case_id = ?, position = position + ? WHERE case_id = ?",
            into.id,
            into.submissions,
            case.id,
        )
        register.rows("UPDATE plans SET case_id = ? WHERE case_id = ?", into.id, case.id)
        decisions, accounts = decisions_of(register, case.id), accounts_behind(register, case.id)
        observations = [decision for decision in decisions if decision.decision == OBSERVATION]
        for decision in (*unreplaced_rejections(decisions), *observations):
            append_decisions(register, into.id, [decision], accounts.get(decision.id))
        note(register, case.id, who, "joined_to", number=into.number, address=into.address)
        note(register, into.id, who, "joined", number=case.number, case_id=case.id)
        learnt = {party: getattr(case, party) for party in PARTIES if not getattr(into, party)}
        update(register, case, state=JOINED)
        if into.is_provisional and not case.is_provisional:
            # They trade numbers, so that the provisional one still leads to the joint case.
            update(register, case, number=case.address)
            update(register, into, number=case.number)
            update(register, case, number=into.number)
            note(register, into.id, who, "edited", field="number", old=into.number, new=case.number)
        return update(register, case_with_id(register, into.id), **learnt, state=IN_REVIEW)


def keep_apart(register: Register, case: Case, who: Person) -> None:
    """Records that a case is none of its likely matches, which are then no longer offered."""
    with register.writing():
        note(register, case.id, who, "kept_apart")
        update(register, case, distinct_from_others=True)
