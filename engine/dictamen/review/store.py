"""The review file: a list of decisions that only grows, so that it is also their history."""

import json
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path
from typing import Any

from dictamen.base.errors import Problem
from dictamen.base.files import Conflict, locked, write_file
from dictamen.base.text import Text, tr
from dictamen.evaluate.rulings import Decision
from dictamen.project.companion_files import read_stored, require_schema

FORMAT = 1

ReviewConflict = Conflict


def read_review(path: Path) -> tuple[Decision, ...]:
    """The decisions of a review file, oldest first."""
    return tuple(map(Decision.from_dict, read_stored(path, "review")["decisions"]))


def review_text(decisions: Sequence[Decision]) -> str:
    """The content of a review file that holds some decisions."""
    return json.dumps(_document(decisions), indent=1, ensure_ascii=False) + "\n"


def _document(decisions: Sequence[Decision]) -> dict[str, Any]:
    return {"format": FORMAT, "decisions": [decision.to_dict() for decision in decisions]}


def add_decisions(path: Path, made: Sequence[tuple[Decision, str | None]]) -> tuple[Decision, ...]:
    """Put some decisions on disk, all or none, and return every decision of the file.

    Beside each is the id of the decision on the same target that the reviewer saw, if any.
    """
    with locked(path):
        earlier = read_review(path) if path.exists() else ()
        for decision, replaces in made:
            refuse_rival(decision, replaces, earlier, str(path))
        decisions = (*earlier, *(decision for decision, _ in made))
        require_schema(_document(decisions), "review", path)
        write_file(path, review_text(decisions))
    return decisions


def refuse_rival(
    decision: Decision, replaces: str | None, earlier: Sequence[Decision], file: str = ""
) -> None:
    """Raise `ReviewConflict` if the same target was decided after the decision that was seen."""
    unseen = takewhile(lambda other: other.id != replaces, reversed(earlier))
    if rival := next(filter(decision.supersedes, unseen), None):
        cause = tr("{n} has decided this meanwhile.")
        remedy = tr("Read that decision first.")
        place = Text.same(decision.target.clause)
        raise ReviewConflict(Problem(cause.format(n=rival.name), remedy, file, place=place))
