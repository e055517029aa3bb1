"""The one result that stands for each wall in a plan or a drawing."""

from dataclasses import dataclass

from dictamen.evaluate.causes import PASS, STATUSES
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.ranking import NO_ROW, computed, worst_by_element
from dictamen.evaluate.result import Result
from dictamen.fields import element_of
from dictamen.review.measures import is_strength
from dictamen.review.subjects import own_outcomes

WALL = "wall"


@dataclass(frozen=True, slots=True)
class WallMark:
    """A row of a check. `result.check_row(outcome, row)` has its ratio and its clause."""

    status: str
    outcome: Outcome
    row: int
    severity: float


def wall_marks(
    result: Result, topic: str | None = None, *, with_piers: bool = True
) -> list[WallMark | None]:
    """For each wall, the worst of its own checks or of one topic's, or None where it has none.

    Some detail nearly always sits on its limit, so a wall that passes is told by its strength.
    The checks of a wall's piers count as its own, unless `with_piers` is false.
    """
    if topic is None:
        outcomes = own_outcomes(result, WALL)
    else:
        on_walls = (outcome for outcome in result.outcomes if element_of(outcome.frame) == WALL)
        outcomes = [outcome for outcome in on_walls if computed(outcome) and outcome.topic == topic]
    strength = [outcome for outcome in outcomes if is_strength(result, outcome.check)]
    return [
        loaded if loaded and worst and worst.status == PASS else worst
        for worst, loaded in zip(
            worst_marks(result, outcomes, with_piers),
            worst_marks(result, strength, with_piers),
            strict=True,
        )
    ]


def worst_marks(
    result: Result, outcomes: list[Outcome], with_piers: bool = True
) -> list[WallMark | None]:
    """Each wall's worst row among some checks. That of a wall with piers may be one of theirs."""
    columns = (column.tolist() for column in worst_by_element(result, WALL, outcomes))
    marks = [
        None
        if row == NO_ROW
        else WallMark(STATUSES[take(outcomes[which].status, row)], outcomes[which], row, severity)
        for which, row, severity in zip(*columns, strict=True)
    ]
    piers = result.evaluator.data.piers
    for row, whole in enumerate(piers.wall.tolist() if piers and with_piers else ()):
        own, of_wall = marks[row], marks[whole]
        if own and (of_wall is None or own.severity > of_wall.severity):
            marks[whole] = own
    return marks
