"""Applies the review file that lies beside a project, whether or not anybody names it.

Forgetting an option must not turn a rejected design into a pass, so its rejections always count.
Its acceptances may have come with the project, so they count only when the file is named.
"""

from dataclasses import replace
from pathlib import Path

from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Decision, UnusedAcceptances
from dictamen.review.targets import is_stand_in

SUFFIX = ".review.json"


def review_path(project: Path) -> Path:
    """Where the decisions on a project's file or folder are kept."""
    if project.name in ("", ".."):
        project = project.resolve()
    name = project.name if project.is_dir() else project.stem
    return project.absolute().with_name(name + SUFFIX)


def review_beside(file: str) -> Path | None:
    """The review file of the project that was read from `file`, if there is one."""
    if not file or not Path(file).exists():
        return None
    review = review_path(Path(file))
    return review if review.is_file() else None


def reviewed(result: Result, review: Path | None = None) -> Result:
    """A result with the decisions of `review`, and the rejections in the file beside it."""
    beside = review_beside(result.project.file)
    if review is None and beside is None:
        return result
    from dictamen.review.decide import apply_review
    from dictamen.review.store import read_review

    named = apply_review(result, read_review(review)) if review else result
    if beside is None or (review and review.samefile(beside)):
        return named
    return with_rejections(named, beside, read_review(beside))


def with_rejections(result: Result, file: Path, decisions: tuple[Decision, ...]) -> Result:
    """Adds the rejections among some decisions, and counts the acceptances that it leaves out."""
    from dictamen.review.decide import apply_review

    rulings = apply_review(result, decisions).review
    against = [ruling for ruling in rulings if ruling.rejects or ruling.reopens]
    own = {ruling.decision.id: ruling for ruling in result.review}
    count = sum(ruling.settles and ruling.decision.id not in own for ruling in rulings)
    unused = UnusedAcceptances(file, count) if count else None
    review = own | {ruling.decision.id: ruling for ruling in against}
    lines = {line: None for ruling in against for line, _ in ruling.rows if is_stand_in(line)}
    outcomes = (*lines, *result.outcomes)
    return replace(
        result, outcomes=outcomes, review=tuple(review.values()), unused_acceptances=unused
    )
