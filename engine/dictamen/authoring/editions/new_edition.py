"""Starts the pack of a new edition from a revision, and clears its clauses as they are reviewed."""

import copy
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from dictamen.authoring.coverage import coverage
from dictamen.authoring.dependencies import askers
from dictamen.authoring.editions.constants import headed_clause
from dictamen.authoring.editions.revision import REMOVED, RevisedClause, Revision
from dictamen.authoring.editions.wording_changes import followed
from dictamen.authoring.new import start_pack
from dictamen.authoring.yaml_edit import read_data, without_key
from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.files import locked, write_file
from dictamen.base.text import Text, tr
from dictamen.base.yamlfile import YamlDocument
from dictamen.packs.assembly import citations
from dictamen.packs.model import Clause, Input, Pack, Requirement
from dictamen.packs.renumbering import Renumbering
from dictamen.packs.sources import (
    MANIFEST,
    SourceFile,
    Sources,
    bundled_codes,
    find_pack,
    read_sources,
)

FORMER = "ex-"
"""Before the number of a clause that is gone, which another may now have."""
_NOTICE = tr("These rules were carried over from {p} by comparing its text with that of {f}.")
NEW_SUMMARY = tr("Read it in the norm: it has no summary yet.")


def start_edition(
    folder: Path, revision: Revision, lang: str, pack_id: str = "", name: str = ""
) -> list[Path]:
    """Write a pack over the old one, with the new numbers and the work that is left marked."""
    pack = revision.pack
    renumbering = _renumbering(revision)
    changed = [row for row in revision.clauses if row.needs_review]
    marks = {row.clause: row.change for row in changed if row.clause}
    marks |= dict.fromkeys(revision.unread, "unread")
    touched = {rule: None for row in changed for rule in row.rules}
    for constant in (held for row in changed for n in row.numbers for held in n.constants):
        touched[constant.rule] = None
    for clause, rule in _unsettled_questions(pack, renumbering):
        marks.setdefault(clause, "depends")
        touched[rule] = None
    rows = list(_carried_rows(pack, marks, renumbering))
    rows += (
        _stand_in(row.now, Text.same(row.title)) | {"unreviewed": row.change}
        for row in changed
        if row.now and row.clause not in pack.catalogue
    )
    lists = {kind: dict(getattr(renumbering, kind)) for kind in ("clauses", "equations", "tables")}
    settings: dict[str, Any] = {
        "edition": _pair(Text.same(revision.new.name)),
        "notices": [_pair(_NOTICE.format(p=pack.name, f=revision.new.name))],
        "title": _pair(pack.title),
        "renumber": {kind: listed for kind, listed in lists.items() if listed},
    }
    if name:
        settings["name"] = name
    return start_pack(folder, pack, pack_id, lang, settings, rows, touched)


def _renumbering(revision: Revision) -> Renumbering:
    pack = revision.pack
    numbers = {row.clause: row.now for row in revision.clauses if row.clause and row.now}
    clauses: dict[str, str | None] = {was: now for was, now in numbers.items() if was != now}
    for row in revision.clauses:
        if row.change == REMOVED and row.clause:
            # Its rules stay until a person removes them, as others may read their values.
            clauses[row.clause] = FORMER + row.clause if row.rules else None
    taken = {row.now for row in revision.clauses}
    for key in revision.unread:
        guess = max(followed(key, numbers), key=len, default=key)
        if guess != key or key in taken:
            clauses[key] = FORMER + key if guess in taken else guess
    labels: tuple[dict[str, str], dict[str, str]] = {}, {}
    stated = {
        token.key
        for row in revision.clauses
        for token in row.wordings[1].tokens
        if token.kind == "reference"
    }
    by_clause = {row.clause: row for row in revision.clauses if row.clause}
    for rule in next(iter(pack.programs.values())).rules.values():
        for citation in (cited for cited in citations(rule) if not cited.borrowed_from):
            own = by_clause.get(headed_clause(citation.clause, by_clause))
            for label, renamed in zip((citation.equation, citation.table), labels, strict=True):
                if (new := _label(label, own, numbers, stated)) != label:
                    renamed.setdefault(label, new)
    return Renumbering(clauses, *labels)


def _label(
    label: str, row: RevisedClause | None, numbers: Mapping[str, str], stated: set[str]
) -> str:
    """The number that an equation or a table has now, if the new text shows it."""
    if not label or not row or not row.now:
        return label
    old, new = ([t.key for t in side.tokens if t.kind == "reference"] for side in row.wordings)
    if label in old and len(old) == len(new):
        # The last, as the text announces an equation before it prints its label.
        return dict(zip(old, new, strict=True))[label]
    chapter = {was: now for was, now in numbers.items() if "." not in was}
    candidates = [*followed(label, chapter), *sorted(followed(label, numbers))]
    return next((c for c in candidates if c in (new if label in old else stated)), label)


def _unsettled_questions(pack: Pack, renumbering: Renumbering) -> Iterator[tuple[str, str]]:
    """The clause and the rule of each `meets` that would now ask about other checks."""
    program = next(iter(pack.programs.values()))
    checks: list[Requirement] = [check.spec for check in program.checks]
    renumbered = [renumbering.apply(check.citation).clause for check in checks]
    for part, asked in askers(program):
        now = f"{renumbering.clause(asked)}."
        differs = any(
            f"{check.citation.clause}.".startswith(f"{asked}.") != f"{new}.".startswith(now)
            for check, new in zip(checks, renumbered, strict=True)
            if check.element == part.element and not check.manual
        )
        if differs and not isinstance(part, Input) and not part.citation.borrowed_from:
            yield part.citation.clause, part.rule


def _carried_rows(
    pack: Pack, marks: Mapping[str, str], renumbering: Renumbering
) -> Iterator[dict[str, Any]]:
    """The rows of the marked clauses and of their items, whose summaries may now be wrong."""
    sources = read_sources(pack.folder)
    for covered in coverage(pack):
        clause, key = covered.clause, covered.clause.citation.key
        if headed_clause(key, marks) and not renumbering.drops(key):
            now = renumbering.apply(clause)
            mark = {"unreviewed": marks[key]} if key in marks else {}
            if key in pack.catalogue:
                yield {"clause": "", **mark} | catalogue_row(sources, now) | mark
            else:
                yield _stand_in(now.citation.clause, Text.same(key)) | mark


def catalogue_row(sources: Sources, clause: Clause) -> dict[str, Any]:
    """A clause of a pack as a row for a child's catalogue, with every key that it was given."""
    file = next(file for file in _catalogue_files(sources) if str(file.path) == clause.place.file)
    document = _document(file)
    rows = enumerate(document.data["clauses"])
    found = [row for n, row in rows if document.line(("clauses", n)) == clause.place.line]
    row = next((row for row in found if row["clause"] == clause.citation.clause), found[0])
    texts = {"title": clause.title, "summary": clause.summary, "note": clause.note}
    renumbered = {name: _pair(text) for name, text in texts.items() if text}
    return {**copy.deepcopy(row), **renumbered, "clause": clause.citation.clause}


@lru_cache(maxsize=32)
def _document(file: SourceFile) -> YamlDocument:
    return file.document("catalogue")


def _catalogue_files(sources: Sources) -> list[SourceFile]:
    return [*sources.catalogue, *(_catalogue_files(sources.parent) if sources.parent else ())]


def _stand_in(clause: str, title: Text) -> dict[str, Any]:
    """Until someone writes its rule, a clause that the catalogue lacks is for a person."""
    texts = {"title": _pair(title), "summary": _pair(NEW_SUMMARY)}
    return {"clause": clause, "kind": "manual", "stage": "design", **texts}


def _pair(text: Text) -> dict[str, str]:
    return {"es": text.es, "en": text.en}


def clear_clauses(folder: Path, clauses: Iterable[str]) -> list[str]:
    """Take the mark off clauses that a person has reviewed. Returns those that still have it."""
    home = find_pack(str(folder) if str(folder) in bundled_codes() else folder)
    with locked(home / MANIFEST):
        return _clear(home, folder, clauses)


def _clear(home: Path, folder: Path, clauses: Iterable[str]) -> list[str]:
    files = {file.path: file.text for file in read_sources(home).catalogue}
    marked = {
        str(row["clause"]): (path, index)
        for path, text in files.items()
        for index, row in enumerate(read_data(text).get("clauses", ()))
        if "unreviewed" in row
    }
    wanted, edited = list(dict.fromkeys(clauses)), set()
    for clause in wanted:
        if clause not in marked:
            cause = tr("This pack does not mark clause {c} as not yet reviewed.")
            raise InputError(Problem(cause.format(c=clause), suggest(clause, marked), str(folder)))
        path, index = marked[clause]
        files[path] = without_key(files[path], ("clauses", index, "unreviewed"))
        edited.add(path)
    for path in edited:
        write_file(path, files[path])
    return [clause for clause in marked if clause not in wanted]
