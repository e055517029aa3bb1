"""What a project's pages say of its case: that it may be another's, or is not the last word."""

from dataclasses import dataclass

from dictamen.cases.case import Case, permit_of
from dictamen.cases.decisions import decisions_of, unapplied_rejections, unreplaced_rejections
from dictamen.cases.register import Register
from dictamen.cases.search import likely_matches
from dictamen.cases.submissions import can_be_answered
from dictamen.evaluate.result import Result
from dictamen.web.submissions import Desk, Submission


@dataclass(frozen=True, slots=True)
class Match:
    case: Case
    rejections: int


@dataclass(frozen=True, slots=True)
class CaseNotices:
    matches: list[Match]
    later: str
    """The address of the case's last submission, if the applicant has sent one since."""
    other_owner: str
    """The owner that the project names, if that is not the case's."""
    rejecting_codes: list[str]
    """The other codes under which the case has rejections that are not applied here."""


def matches_of(register: Register, permit: dict[str, str], case: Case | None) -> list[Match]:
    """None are offered once a person has set the case apart, or it has issued a letter."""
    if case and (case.distinct_from_others or case.letters):
        return []
    return [
        Match(other, len(unreplaced_rejections(decisions_of(register, other.id))))
        for other in likely_matches(register, permit, case)
    ]


def notices_of(
    desk: Desk, submission: Submission, case: Case | None, result: Result
) -> CaseNotices:
    filed = submission.of or submission
    permit = permit_of(filed.project)
    matches = matches_of(desk.register, permit, case)
    unapplied = unapplied_rejections(desk.decisions(filed), result)
    codes = sorted({decision.target.code for decision in unapplied})
    if case is None:
        return CaseNotices(matches, "", "", codes)
    later = ""
    if filed.stored and not can_be_answered(desk.register, filed.stored):
        later = desk.versions(filed)[-1].address
    other_owner = permit["owner"] if case.differs_in("owner", permit) else ""
    return CaseNotices(matches, later, other_owner, codes)
