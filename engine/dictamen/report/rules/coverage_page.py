"""The page of the documentation that shows what each bundled code covers."""

from collections.abc import Iterable, Iterator

from dictamen.authoring.coverage import Covered, coverage
from dictamen.authoring.draft import Draft
from dictamen.report.rules import words

_HEAD = """\
# Coverage

`make generated` writes this page from the catalogues and the rules. `dictamen rules coverage CODE`
prints the same table, and `dictamen rules show CODE CLAUSE` the formulas of a clause.

| kind | meaning |
|---|---|
| computed | a rule works it out |
| manual | a person confirms it from drawings or on site |
| informative | it asks nothing: a heading, a definition, or a reference to other clauses |
| not covered | a requirement that a partial pack leaves out |
"""


def coverage_page(drafts: Iterable[Draft]) -> str:
    covered = {draft: coverage(draft.pack) for draft in drafts}
    lines = [_HEAD, "| code | clauses |", "|---|---|"]
    for draft, rows in covered.items():
        lines.append(f"| [{draft.pack.id}](#{draft.pack.id}) | {words.tally(rows).en} |")
    for draft, rows in covered.items():
        lines += (
            "",
            f"## {draft.pack.id}",
            "",
            f"{draft.pack.title.en}.",
            "",
            *_table(draft, rows),
        )
    return "\n".join(lines) + "\n"


def _table(draft: Draft, rows: list[Covered]) -> Iterator[str]:
    parent = draft.sources.parent
    if parent and {"keep", "remove"}.isdisjoint(draft.sources.manifest.data):
        base = parent.manifest.data["id"]
        yield f"As [{base}](#{base}), with rules of its own for these clauses.\n"
        rows = [row for row in rows if any(map(draft.owns, row.rules))]
    yield "| clause | title | kind | stage | rules |"
    yield "|---|---|---|---|---|"
    for row in rows:
        clause = row.clause
        rules = ", ".join(f"`{rule.id}`" for rule in row.rules)
        title, kind = clause.title.en.replace("|", r"\|"), words.KINDS[clause.kind].en
        yield f"| {clause.citation.key} | {title} | {kind} | {clause.stage} | {rules} |"
