"""What changed in a new edition, kept in the data folder for whoever goes through its clauses.

It holds the norm's own words and files, and so stays out of the pack, which is shared.
"""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from dictamen.authoring.editions.new_edition import FORMER
from dictamen.authoring.editions.revision import RevisedClause, Revision
from dictamen.authoring.editions.side_by_side import Side, side_by_side
from dictamen.base.files import read_bytes, write_folder
from dictamen.base.user_folder import user_folder
from dictamen.texts.model import Regions

FORMAT = 1
_INDEX, _FILES = "changes.json", ("old", "new")


@dataclass(frozen=True, slots=True)
class SwappedNumber:
    before: str
    after: str
    holders: Sequence[tuple[str, str, str]]
    """The rule, the value or check, and the number as written, of each constant that held it."""


@dataclass(frozen=True, slots=True)
class ChangedClause:
    was: str | None
    now: str | None
    change: str
    drawn: str
    pages: tuple[int, int]
    regions: tuple[Regions, Regions]
    redrawn: tuple[Regions, Regions]
    passages: Sequence[tuple[Side, Side]]
    numbers: Sequence[SwappedNumber]
    tables: Sequence[tuple[str, str]]
    """The number of each of its tables that is printed elsewhere, and the clause that has it."""
    rules: Sequence[str]

    @property
    def key(self) -> str:
        """Its number in the new pack's catalogue."""
        return self.now or f"{FORMER}{self.was}"


def changed_clause(row: RevisedClause) -> ChangedClause:
    """A row of a revision, as all that is shown of it."""
    numbers = [
        SwappedNumber(own.before, own.after, [(c.rule, c.owner, c.written) for c in own.constants])
        for own in row.numbers
    ]
    return ChangedClause(
        was=row.clause,
        now=row.now,
        change=row.change,
        drawn=row.drawn,
        pages=(row.old.page if row.old else 0, row.new.page if row.new else 0),
        regions=row.regions,
        redrawn=row.redrawn,
        passages=side_by_side(row),
        numbers=numbers,
        tables=[(table.number, table.clause) for table in row.tables],
        rules=row.rules,
    )


def _folder(code_id: str) -> Path:
    return user_folder() / "texts" / f"{code_id}.changes"


def save_worklist(code_id: str, revision: Revision) -> None:
    """Keep the clauses that need a person, and each PDF to crop them from."""
    clauses = [asdict(changed_clause(row)) for row in revision.clauses if row.needs_review]
    index = json.dumps({"format": FORMAT, "clauses": clauses}, ensure_ascii=False)
    files = {_INDEX: index.encode(errors="replace")}
    for name, text in zip(_FILES, (revision.old, revision.new), strict=True):
        if text.typesetting:
            files[name] = text.typesetting.content
    write_folder(_folder(code_id), files)


def read_worklist(code_id: str) -> dict[str, ChangedClause]:
    """By the clause's number in the new pack. It is empty where none was kept, or it is damaged."""
    try:
        record = json.loads((_folder(code_id) / _INDEX).read_bytes())
        clauses = [
            ChangedClause(**row | {"numbers": [SwappedNumber(**own) for own in row["numbers"]]})
            for row in record["clauses"]
            if record["format"] == FORMAT
        ]
    except (OSError, ValueError, KeyError, TypeError):
        return {}
    return {clause.key: clause for clause in clauses}


def edition_file(code_id: str, side: int) -> bytes:
    """The PDF of the old edition, 0, or of the new one, 1."""
    return read_bytes(_folder(code_id) / _FILES[side])
