"""A script that an earlier release runs: a question in, and its answer out, both as JSON.

Its argument is the folder of that release's engine, and it uses only what the release has.
"""

import json
import sys
from importlib import import_module
from typing import Any


def result(project: Any, code: str, **options: Any) -> Any:
    """The result that the release gives."""
    return import_module("dictamen").check(project, code, **options).to_dict()


def rulings(project: Any, code: str, stages: list[str], decisions: list[Any]) -> Any:
    """For each decision, taken alone: what has changed under it, and the rows that it is about."""
    checked = import_module("dictamen").check(project, code, stages=stages)
    read = import_module("dictamen.evaluate.rulings").Decision.from_dict
    apply_review = import_module("dictamen.review.decide").apply_review
    answers = {}
    for decision in decisions:
        (ruling,) = apply_review(checked, [read(decision)]).review
        rows = [checked.check_row(outcome, row).to_dict() for outcome, row in ruling.rows]
        answers[decision["id"]] = {"changed": ruling.changed, "rows": rows}
    return answers


if __name__ == "__main__":
    sys.path.insert(0, sys.argv[1])
    question = json.load(sys.stdin)
    answer: Any = {"result": result, "rulings": rulings}[question.pop("ask")]
    json.dump(answer(**question), sys.stdout)
