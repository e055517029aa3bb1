"""A problem of a pack as JSON."""

from typing import Any

from dictamen.errors import Problem
from dictamen.text import Text


def problem_dict(problem: Problem, lang: str) -> dict[str, Any]:
    cause = Text.join(": ", (problem.place, problem.cause))
    return {
        "file": problem.file,
        "line": problem.line,
        "cause": cause(lang),
        "remedy": problem.remedy(lang),
    }
