"""How a decision that an earlier release stored stands under that release's own rules and analysis.

Its hashes cover formulas and loads that have changed since, so only that release can tell whether
the project is still the one that was judged.
"""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from dictamen.base.records import Record
from dictamen.base.releases import ask_release, releases
from dictamen.evaluate.causes import MANUAL
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Decision
from dictamen.fields import PROJECT
from dictamen.packs.sources import code_argument
from dictamen.project.axes import as_written
from dictamen.review.targets import Rows

_LAST_WITHOUT_BASIS = "0.2.0"
"""It also reads the decisions of the release before it."""
_QUESTION = ("clause", "check", "kind", "element", "storey", "status")


@dataclass(frozen=True, slots=True)
class EarlierRuling:
    """`changed` is as a ruling's, and `rows` are the decision's, as that release lists them."""

    changed: tuple[str, ...]
    rows: Sequence[Record]

    def answered(self, result: Result, rows: Rows) -> Rows:
        """The present rows that the reviewer was asked about. A new question stays open."""
        grounds: dict[tuple[Any, ...], set[tuple[Any, ...]]] = {}
        for row in self.rows:
            grounds.setdefault(_question(row), set()).update(_grounds(row))
        whole_clause = {key[0] for key in grounds if key[1:] == (None, PROJECT, None, None, MANUAL)}

        def was_asked(row: Record) -> bool:
            if row["status"] == MANUAL and row["clause"] in whole_clause:
                return True
            return _question(row) in grounds and _grounds(row) <= grounds[_question(row)]

        return tuple(row for row in rows if was_asked(result.check_row(*row).to_dict()))


def _question(row: Record) -> tuple[Any, ...]:
    return tuple(row.get(key) for key in _QUESTION)


def _grounds(row: Record) -> set[tuple[Any, ...]]:
    """Why a row is out of scope."""
    return {(reason["code"], reason.get("clause")) for reason in row.get("reasons", ())}


def earlier_ruling(
    result: Result, decision: Decision, review: Sequence[Decision]
) -> EarlierRuling | None:
    """How the release that recorded a decision rules on it for this project.

    None for a decision of this release, or where its own cannot read the project or the code.
    The release is asked about all its decisions in `review` at once.
    """
    release = _release_of(decision)
    if release not in releases():
        return None
    own = (made for made in review if _release_of(made) == release)
    on_this_code = (replace(made, target=replace(made.target, code=result.code.id)) for made in own)
    question = {
        "ask": "rulings",
        "project": as_written(result.project.filed.data),
        "code": code_argument(result.code),
        "stages": result.stages,
        "decisions": [made.to_dict() for made in on_this_code],
    }
    answer = _answers(release, json.dumps(question), result.code.sha256).get(decision.id)
    if answer is None:
        return None
    return EarlierRuling(tuple(answer["changed"]), answer["rows"])


def _release_of(decision: Decision) -> str:
    """The release that can judge a decision."""
    if decision.basis:
        return decision.basis.release
    return _LAST_WITHOUT_BASIS


@lru_cache(maxsize=16)
def _answers(release: str, question: str, pack_sha256: str) -> Mapping[str, Any]:
    """An earlier release's rulings, cached by the pack's hash so that an amendment renews them."""
    return ask_release(release, json.loads(question)) or {}
