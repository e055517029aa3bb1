"""A case's last submission, checked and with the case's decisions."""

from collections.abc import Sequence

from dictamen.building.check import evaluate_building
from dictamen.cases.case import Case
from dictamen.cases.decisions import decisions_of
from dictamen.cases.register import Register
from dictamen.cases.submissions import latest_submission, received_file
from dictamen.evaluate.result import Result
from dictamen.fields import bundled_fields
from dictamen.packs.model import Pack
from dictamen.review.decide import apply_review


def result_of(register: Register, case: Case, pack: Pack, stages: Sequence[str] = ()) -> Result:
    file = received_file(register, latest_submission(register, case))
    project = file.project(bundled_fields().joined(pack.fields))
    result = evaluate_building(project, pack, stages)
    return apply_review(result, decisions_of(register, case.id))
