"""A new edition in the user's data folder: starting it from a file, and settling its clauses."""

import shutil
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePath

from dictamen.authoring.amend.saving import new_users_pack, rewrite_pack, with_rows
from dictamen.authoring.amend.summaries import numbers_in, outdated_numbers
from dictamen.authoring.coverage import coverage
from dictamen.authoring.draft import Draft
from dictamen.authoring.editions.constants import Constant, constants_of, headed_clause
from dictamen.authoring.editions.new_edition import NEW_SUMMARY, catalogue_row, start_edition
from dictamen.authoring.editions.revision import REMOVED, revise
from dictamen.authoring.editions.worklist import ChangedClause, SwappedNumber, save_worklist
from dictamen.authoring.yaml_edit import read_data, with_value
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import decode, read_bytes, write_file
from dictamen.base.text import Text, tr
from dictamen.formula.tree import Number
from dictamen.packs.assembly import build_pack
from dictamen.packs.model import Clause, Pack, Rule
from dictamen.packs.sources import MANIFEST, read_sources
from dictamen.texts.passages import numbered_alike
from dictamen.texts.read import parse_norm
from dictamen.texts.store import attached_text, keep_text, original_file

_REPEALED = tr("This edition no longer has this clause.")


@dataclass(frozen=True, slots=True)
class ClauseWork:
    """What a person has before them for one clause that is not yet reviewed."""

    clause: Clause
    changed: ChangedClause | None
    rules: tuple[Rule, ...]
    summaries: tuple[Clause, ...]
    """The clause's row and those of its items."""
    still_held: tuple[tuple[SwappedNumber, Constant], ...]
    """Each number that changed, with a constant that has not."""
    outdated: Mapping[str, str]
    """The old numbers that a summary still states, by its clause."""


def code_with_text(pack: Pack) -> str:
    """The id that the pack's text is attached under: its own or its parent's. Else nothing."""
    return next((code for code in numbered_alike(pack) if attached_text(code)), "")


def begin_edition(pack: Pack, content: bytes, file: str, name: str, lang: str) -> Path:
    """Compare a file with the attached text, and start its pack. Returns the pack's folder."""
    attached = attached_text(code := code_with_text(pack))
    if attached is None:
        raise InputError(Problem(tr("No text is attached to {c}.").format(c=pack.name)))
    name = " ".join(name.split()) or PurePath(file).stem
    with new_users_pack(name, pack) as (scratch, folder, pack_id):
        new = parse_norm(content, file)
        revision = revise(pack, parse_norm(original_file(code), attached.name), new)
        if 2 * sum(bool(row.old and row.new) for row in revision.clauses) < len(attached.clauses):
            cause = tr("Fewer than half of the clauses of {c} are in this file.")
            remedy = tr("Choose the whole text of a later edition of the same norm.")
            raise InputError(Problem(cause.format(c=pack.name), remedy, file))
        start_edition(scratch, revision, lang, pack_id, name)
        save_worklist(pack_id, revision)
        keep_text(pack_id, new, content)
    return folder


def clause_work(pack: Pack, key: str, changed: ChangedClause | None, lang: str) -> ClauseWork:
    """The rules and summaries to read for a clause, and what in them still has an old number."""
    own = [row for row in coverage(pack) if headed_clause(row.clause.citation.key, {key})]
    rules = {rule.id: rule for row in own for rule in row.rules}
    numbers = changed.numbers if changed else ()
    held = {(c.rule, c.owner, c.written): c for c in constants_of(pack)} if numbers else {}
    still_held = [
        (number, held[rule, owner, written])
        for number in numbers
        for rule, owner, written in number.holders
        if (rule, owner, written) in held
    ]
    known = next(iter(pack.programs.values())).rules
    rules |= {rule: known[rule] for n in numbers for rule, _, _ in n.holders if rule in known}
    summaries = tuple(row.clause for row in own if row.clause.citation.key in pack.catalogue)
    outdated = {
        clause.citation.key: ", ".join(stale)
        for clause in summaries
        if (stale := outdated_numbers(clause.summary(lang), _old_numbers(numbers)))
    }
    found = tuple(rules.values()), summaries, tuple(still_held), outdated
    return ClauseWork(pack.catalogue[key], changed, *found)


def _old_numbers(numbers: Iterable[SwappedNumber]) -> list[Number]:
    """As the text and the rules had them."""
    written = {text for number in numbers for _, _, text in number.holders}
    written |= {number.before for number in numbers}
    return numbers_in(written)


def settle_clause(draft: Draft, work: ClauseWork, form: Mapping[str, str], lang: str) -> None:
    """Record that a clause is reviewed, with the summaries of the form, under `summary/CLAUSE`."""
    if work.clause.unreviewed == REMOVED and form.get("repeal"):
        _repeal(draft, work)
        return
    rows, problems = [], []
    is_confirmed = bool(form.get("confirmed"))
    for clause in work.summaries:
        key = clause.citation.key
        row, before = catalogue_row(draft.sources, clause), " ".join(clause.summary(lang).split())
        typed = " ".join(form.get(f"summary/{key}", "").split()) or before
        if typed != before:
            row["summary"] = {lang: typed}  # The other language would still state the old rule.
        elif before == NEW_SUMMARY(lang):
            problems.append(Problem(tr("Write the summary of §{c}.").format(c=key)))
        elif key in work.outdated and not is_confirmed:
            cause = tr("The summary of §{c} still says {n}.")
            problems.append(Problem(cause.format(c=key, n=work.outdated[key])))
        if clause is work.clause:
            del row["unreviewed"]
        if clause is work.clause or typed != before:
            rows.append(row)
    if work.still_held and not is_confirmed:
        cause = tr("A rule still has a number that this edition changes.")
        problems.append(Problem(cause, tr("Amend it, or confirm that it is right as it is.")))
    if problems:
        raise InputError(problems)
    rewrite_pack(draft.sources, with_rows(draft.sources, rows))


def _repeal(draft: Draft, work: ClauseWork) -> None:
    """Take out the rules of a clause that is gone, if the pack still loads without them."""
    sources, key = draft.sources, work.clause.citation.key
    own = [rule.id for rule in work.rules if headed_clause(rule.citation.key, {key})]
    if shared := [rule.citation.clause for rule in work.rules if rule.id not in own]:
        cause = tr("The rule of §{c} encodes this clause too.").format(c=", ".join(shared))
        raise InputError(Problem(cause, tr("Amend it, and then mark this clause as reviewed.")))
    rows = []
    for clause in work.summaries:
        row = catalogue_row(sources, clause) | {"kind": "informative"}
        row.pop("unreviewed", None)
        rows.append(row | {"summary": {"es": _REPEALED.es, "en": _REPEALED.en}})
    manifest = sources.folder / MANIFEST
    text = decode(read_bytes(manifest), str(manifest))
    removed = [*read_data(text).get("remove", ()), *own]
    files: dict[Path, str | None] = {manifest: with_value(text, ("remove",), removed)}
    files |= {sources.rules[rule].path: None for rule in own if rule in sources.rules}
    files |= with_rows(sources, rows)
    _require_loading(draft, files)
    rewrite_pack(sources, files)


def _require_loading(draft: Draft, files: Mapping[Path, str | None]) -> None:
    """Try the files in a copy beside the pack, where the way to its parent is the same."""
    folder = draft.sources.folder
    with tempfile.TemporaryDirectory(prefix=".", dir=folder.parent) as scratch:
        shutil.copytree(folder, scratch, dirs_exist_ok=True)
        for path, text in files.items():
            copy = Path(scratch, path.relative_to(folder))
            if text is None:
                copy.unlink()
            else:
                write_file(copy, text)
        try:
            build_pack(read_sources(Path(scratch)))
        except InputError as error:
            cause = tr("Other rules read what these rules compute. Amend those first.")
            reasons = (
                Problem(own.cause, place=Text.same(PurePath(own.file).stem))
                for own in error.problems
            )
            raise InputError([Problem(cause), *reasons]) from None
