"""Checking a project, and explaining a value."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from dictamen.building.check import evaluate_building
from dictamen.evaluate.result import Result
from dictamen.fields import bundled_fields
from dictamen.packs.load import load_pack
from dictamen.packs.model import Pack
from dictamen.project import load
from dictamen.project.load import ProjectSource
from dictamen.project.model import Project
from dictamen.review.beside import reviewed

if TYPE_CHECKING:
    from dictamen.evaluate.derive import Explanation

CodeSource = str | os.PathLike[str] | Pack
ReviewSource = str | os.PathLike[str]


def load_code(code: CodeSource) -> Pack:
    """Load and compile a code, to use on many projects."""
    return load_pack(code if isinstance(code, str | Pack) else Path(code))


def load_project(source: ProjectSource, *codes: CodeSource) -> Project:
    """Read and validate a project, which may have the fields that `codes` declare.

    Raises `InputError` with every problem found.
    """
    fields = bundled_fields().joined(*(load_code(code).fields for code in codes))
    return load.load_project(source, fields)


def check(
    project: ProjectSource,
    code: CodeSource,
    *,
    stages: Iterable[str] | None = None,
    strict: bool = False,
    review: ReviewSource | None = None,
) -> Result:
    """Check a project against a code. `strict` counts open manual clauses as incomplete.

    Rejections in the review file beside the project always count; acceptances only with `review`.
    """
    pack = load_code(code)
    result = evaluate_building(load_project(project, pack), pack, stages, strict=strict)
    return reviewed(result, None if review is None else Path(review))


def explain(
    project: ProjectSource,
    code: CodeSource,
    element: str,
    name: str,
    *,
    storey: str | None = None,
    case: str | None = None,
    pier: int | None = None,
) -> list["Explanation"]:
    """The tree from an element's value down to its inputs, for each storey, pier and case."""
    from dictamen.evaluate.explain import explain_value

    return explain_value(check(project, code), element, name, storey, case, pier)


def calc(
    code: CodeSource,
    name: str,
    given: Mapping[str, Any],
    *,
    units: str | None = None,
    element: str | None = None,
) -> "Explanation":
    """One value of a code from loose symbols. Any symbol on the way may be given."""
    from dictamen.evaluate.explain import calculate

    return calculate(load_code(code), name, given, units, element)
