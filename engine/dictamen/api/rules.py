"""Maintaining a pack of rules."""

from collections.abc import Iterable
from pathlib import Path

from dictamen.api.check import CodeSource, load_code
from dictamen.authoring.draft import open_draft
from dictamen.authoring.findings import Finding
from dictamen.authoring.lint.run import lint
from dictamen.authoring.mutation.run import Progress
from dictamen.authoring.testing import ExampleReport, examine
from dictamen.packs.model import Pack


def lint_code(code: CodeSource, *, rules: Iterable[str] = ()) -> list[Finding]:
    """The faults of a pack, or of the rules that the patterns in `rules` match."""
    return lint(code if isinstance(code, str | Pack) else Path(code), rules)


def run_examples(
    code: CodeSource, *, rules: Iterable[str] = (), mutate: bool = False, progress: Progress = iter
) -> ExampleReport:
    """Run the examples of a pack, or of the rules that the patterns in `rules` match.

    With `mutate`, also list each constant and comparison whose change no example notices.
    """
    return examine(open_draft(load_code(code)), rules, mutants=mutate, progress=progress)
