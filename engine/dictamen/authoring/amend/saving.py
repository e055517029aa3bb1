"""Keeps amendments as ordinary packs in the user's data folder, and writes nowhere else."""

import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from dictamen.authoring.amend.amendment import Amendment
from dictamen.authoring.amend.saved_packs import is_users_own, packs_folder, saved_packs
from dictamen.authoring.draft import Draft
from dictamen.authoring.new import start_pack, valid_id
from dictamen.authoring.yaml_edit import read_data, with_item, with_value, without_key
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import Conflict, locked, move, safe_name, unwritable, write_file
from dictamen.base.text import tr
from dictamen.packs.copies import inherited_text
from dictamen.packs.model import Pack
from dictamen.packs.sources import (
    CATALOGUE,
    MANIFEST,
    Sources,
    bundled_codes,
    original_path,
    read_sources,
)

_NOTICE = tr("These rules are {p} with local amendments, and not the norm as it was published.")


def save_amendment(base: Draft, amendment: Amendment, name: str, lang: str) -> Path:
    """Into `base` if it is the user's own, and else into a new pack over it. Returns its folder."""
    if is_users_own(base.pack):
        rewrite_pack(base.sources, _files(base.sources, amendment))
        return base.pack.folder
    name = " ".join(name.split())
    if not name:
        raise InputError(Problem(tr("Give the amended code a name.")))
    notices = (_NOTICE.format(p=base.pack.name), *base.pack.notices)
    settings = {"name": name, "notices": [{"es": text.es, "en": text.en} for text in notices]}
    with new_users_pack(name, base.pack) as (scratch, folder, pack_id):
        start_pack(scratch, base.pack, pack_id, lang, settings)
        _write(scratch, _files(read_sources(scratch), amendment))
    return folder


@contextmanager
def new_users_pack(name: str, parent: Pack) -> Iterator[tuple[Path, Path, str]]:
    """A hidden folder to write a pack in, the folder that it becomes once whole, and its id."""
    pack_id = valid_id(name).lower()[:60].strip(".")
    folder = packs_folder() / safe_name(pack_id)
    if pack_id in (parent.id, *bundled_codes(), *saved_packs()) or folder.exists():
        cause = tr("A code is already called '{n}'.")
        remedy = tr("Choose another name. To add to that code, select it at the top first.")
        raise InputError(Problem(cause.format(n=name), remedy))
    scratch = folder.with_name(f".{pack_id}.{os.urandom(4).hex()}.tmp")
    try:
        yield scratch, folder, pack_id
        move(scratch, folder)
    except OSError as error:
        raise unwritable(folder, error) from error
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def rewrite_pack(seen: Sources, files: Mapping[Path, str | None]) -> None:
    """Replace files of a pack, and delete those with no text, unless it has changed meanwhile."""
    with locked(seen.folder / MANIFEST):
        _refuse_rival(seen)
        _write(seen.folder, files)


def _refuse_rival(seen: Sources) -> None:
    """Raise `Conflict` if the pack on disk is no longer the one that was amended."""
    if read_sources(seen.folder).sha256 != seen.sha256:
        cause = tr("The code has changed since this page was opened.")
        remedy = tr("Open the rule in another tab, and make your change there.")
        raise Conflict(Problem(cause, remedy))


def _files(sources: Sources, amendment: Amendment) -> dict[Path, str]:
    """The rule's goes first."""
    own = sources.rules.get(amendment.rule)
    files = {own.path if own else sources.folder / amendment.path: amendment.text}
    files |= with_rows(sources, amendment.rows)
    if original := inherited_text(amendment.rule, sources):
        # The form showed the rule with all that it had inherited until now.
        files[original_path(sources.folder, amendment.rule)] = original
    return files


def _write(folder: Path, files: Mapping[Path, str | None]) -> None:
    """All the files are written in full before any takes its place, in their order."""
    staged = {path: path.with_name(f".{os.urandom(4).hex()}.tmp") for path in files}
    try:
        for path, text in files.items():
            if text is not None:
                write_file(staged[path], text)
        for path, text in files.items():
            if text is None:
                path.unlink()
            else:
                move(staged[path], path)
    except OSError as error:
        raise unwritable(folder, error) from error
    finally:
        for scratch in staged.values():
            scratch.unlink(missing_ok=True)


def with_rows(sources: Sources, rows: Iterable[Mapping[str, Any]]) -> dict[Path, str]:
    """The files of the pack's catalogue that some rows change. A new row goes in its first."""
    own = {f.path: f.text for f in sources.catalogue if f.path.is_relative_to(sources.folder)}
    texts = dict(own) or {sources.folder / CATALOGUE / "changes.yaml": "clauses: []\n"}
    changed = {}
    for row in rows:
        places = (
            (path, index)
            for path, text in texts.items()
            for index, old in enumerate(read_data(text)["clauses"])
            if old["clause"] == row["clause"]
        )
        path, index = next(places, (next(iter(texts)), None))
        if index is None:
            texts[path] = with_item(texts[path], ("clauses",), dict(row))
        else:
            texts[path] = _with_row_at(texts[path], index, row)
        changed[path] = texts[path]
    return changed


def _with_row_at(text: str, index: int, row: Mapping[str, Any]) -> str:
    """Key by key, so that the file keeps its comments."""
    old = read_data(text)["clauses"][index]
    for key in ("summary", "kind"):
        if row[key] != old[key]:
            text = with_value(text, ("clauses", index, key), row[key])
    if "unreviewed" in old and "unreviewed" not in row:
        text = without_key(text, ("clauses", index, "unreviewed"))
    return text
