"""A case's last submission, checked and with the case's decisions."""

from collections.abc import Sequence
from dataclasses import dataclass

from dictamen.building.check import evaluate_building
from dictamen.cases.case import Case
from dictamen.cases.decisions import decisions_of
from dictamen.cases.register import Register
from dictamen.cases.submissions import StoredSubmission, latest_submission, received_file
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Decision
from dictamen.fields import bundled_fields
from dictamen.packs.model import Pack
from dictamen.review.decide import apply_review


@dataclass(frozen=True, slots=True)
class ReviewedCase:
    """A result, with the case, the submission and the decisions as they were when it was made."""

    case: Case
    submission: StoredSubmission
    decisions: tuple[Decision, ...]
    result: Result


def review_case(
    register: Register, case: Case, pack: Pack, stages: Sequence[str] = (), strict: bool = False
) -> ReviewedCase:
    submission, decisions = latest_submission(register, case), decisions_of(register, case.id)
    project = received_file(register, submission).project(bundled_fields().joined(pack.fields))
    result = evaluate_building(project, pack, stages, strict=strict)
    return ReviewedCase(case, submission, decisions, apply_review(result, decisions))
