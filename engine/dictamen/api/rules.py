"""Browsing and maintaining a pack of rules.

Each function imports its own tools, as SymPy takes longer to load than a table does to print.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from dictamen.api.check import CodeSource, load_code
from dictamen.authoring.coverage import Covered, coverage
from dictamen.authoring.draft import open_draft
from dictamen.authoring.new import start_pack
from dictamen.packs.model import Pack

if TYPE_CHECKING:
    from dictamen.authoring.diff.changes import Difference
    from dictamen.authoring.findings import Finding
    from dictamen.authoring.testing import ExampleReport


def code_coverage(code: CodeSource) -> list[Covered]:
    """Each clause of a code, in the norm's order, with the rules that encode it."""
    return coverage(load_code(code))


def new_code(
    folder: str | os.PathLike[str], extends: CodeSource, *, code_id: str = "", lang: str = "en"
) -> list[Path]:
    """Start a pack that behaves as its parent. Returns the files to edit."""
    return start_pack(Path(folder), load_code(extends), code_id, lang)


def lint_code(code: CodeSource, *, rules: Iterable[str] = ()) -> list[Finding]:
    """The faults of a pack, or of the rules that the patterns in `rules` match."""
    from dictamen.authoring.lint.run import lint

    return lint(code if isinstance(code, str | Pack) else Path(code), rules)


def run_examples(
    code: CodeSource,
    *,
    rules: Iterable[str] = (),
    mutate: bool = False,
    progress: Callable[[int, int], object] | None = None,
) -> ExampleReport:
    """Run the examples of a pack, or of the rules that the patterns in `rules` match.

    With `mutate`, also list each constant and comparison whose change no example notices.
    """
    from dictamen.authoring.testing import examine

    return examine(open_draft(load_code(code)), rules, mutants=mutate, progress=progress)


def diff_codes(old: CodeSource, new: CodeSource) -> Difference:
    """The clauses that are added, removed, renumbered or changed in meaning."""
    from dictamen.authoring.diff.changes import difference

    return difference(load_code(old), load_code(new))
