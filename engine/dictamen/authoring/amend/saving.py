"""Keeps amendments as ordinary packs in the user's data folder, and writes nowhere else."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from dictamen.authoring.amend.amendment import Amendment
from dictamen.authoring.amend.saved_packs import is_users_own, packs_folder, saved_packs
from dictamen.authoring.draft import Draft
from dictamen.authoring.new import start_pack, valid_id
from dictamen.authoring.yaml_edit import read_data, with_item, with_value
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import Conflict, locked, move, safe_name, unwritable, write_file
from dictamen.base.text import tr
from dictamen.base.yamlfile import dump_yaml
from dictamen.packs.copies import inherited_text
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
        with locked(base.pack.folder / MANIFEST):
            _refuse_rival(base.sources)
            _write(base.sources, amendment)
        return base.pack.folder
    name = " ".join(name.split())
    if not name:
        raise InputError(Problem(tr("Give the amended code a name.")))
    pack_id = valid_id(name).lower()[:60].strip(".")
    folder = packs_folder() / safe_name(pack_id)
    if pack_id in (base.pack.id, *bundled_codes(), *saved_packs()) or folder.exists():
        cause = tr("A code is already called '{n}'.")
        remedy = tr("Choose another name. To add to that code, select it at the top first.")
        raise InputError(Problem(cause.format(n=name), remedy))
    notices = (_NOTICE.format(p=base.pack.name), *base.pack.notices)
    settings = {"name": name, "notices": [{"es": text.es, "en": text.en} for text in notices]}
    # Made whole under a hidden name, so that no pack is ever seen without its amendment.
    scratch = folder.with_name(f".{pack_id}.{os.urandom(4).hex()}.tmp")
    try:
        start_pack(scratch, base.pack, pack_id, lang, settings)
        _write(read_sources(scratch), amendment)
        move(scratch, folder)
    except OSError as error:
        raise unwritable(folder, error) from error
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    return folder


def _refuse_rival(seen: Sources) -> None:
    """Raise `Conflict` if the pack on disk is no longer the one that was amended."""
    if read_sources(seen.folder).sha256 != seen.sha256:
        cause = tr("The code has changed since this page was opened.")
        remedy = tr("Open the rule in another tab, and make your change there.")
        raise Conflict(Problem(cause, remedy))


def _write(sources: Sources, amendment: Amendment) -> None:
    """All the files are written in full before any takes its place, and the rule's goes first."""
    own = sources.rules.get(amendment.rule)
    files = {own.path if own else sources.folder / amendment.path: amendment.text}
    if amendment.row:
        path, text = _with_row(sources, amendment.row)
        files[path] = text
    if original := inherited_text(amendment.rule, sources):
        # The form showed the rule with all that it had inherited until now.
        files[original_path(sources.folder, amendment.rule)] = original
    staged = {path: path.with_name(f".{os.urandom(4).hex()}.tmp") for path in files}
    try:
        for path, scratch in staged.items():
            write_file(scratch, files[path])
        for path, scratch in staged.items():
            move(scratch, path)
    except OSError as error:
        raise unwritable(sources.folder, error) from error
    finally:
        for scratch in staged.values():
            scratch.unlink(missing_ok=True)


def _with_row(sources: Sources, row: Mapping[str, Any]) -> tuple[Path, str]:
    """The file of the pack's catalogue that has the clause, or else its first, with the row."""
    files = [file for file in sources.catalogue if file.path.is_relative_to(sources.folder)]
    for file in files:
        for index, old in enumerate(read_data(file.text)["clauses"]):
            if old["clause"] == row["clause"]:
                return file.path, with_value(
                    file.text, ("clauses", index, "summary"), row["summary"]
                )
    if files:
        return files[0].path, with_item(files[0].text, ("clauses",), dict(row))
    return sources.folder / CATALOGUE / "changes.yaml", dump_yaml({"clauses": [dict(row)]})
