"""The changes of a resubmission."""

from collections.abc import Iterable

from dictamen.api.check import CodeSource, check, load_code
from dictamen.project.load import ProjectSource
from dictamen.review.changes import Changes, find_changes


def changes(
    old: ProjectSource, new: ProjectSource, code: CodeSource, *, stages: Iterable[str] | None = None
) -> Changes:
    """Which inputs changed between two submissions, and what became of the findings."""
    pack, chosen = load_code(code), list(stages or ())
    return find_changes(check(old, pack, stages=chosen), check(new, pack, stages=chosen))
