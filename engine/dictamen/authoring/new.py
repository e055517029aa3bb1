"""Starts a pack over a parent, and copies inherited rules into it to be edited."""

import os
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from dictamen.authoring.draft import open_draft
from dictamen.base import data
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import write_file
from dictamen.base.text import tr
from dictamen.base.yamlfile import dump_yaml
from dictamen.packs.copies import POINTER, rule_text
from dictamen.packs.model import Pack
from dictamen.packs.renumbering import Renumbering
from dictamen.packs.sources import (
    CATALOGUE,
    MANIFEST,
    SCHEMAS,
    Sources,
    bundled_codes,
    original_path,
    read_sources,
)

_TITLE = tr("Changes to {name}")
_MANIFEST_HINTS = tr("""
# The pack holds only its changes. A rule file named like one of the parent's replaces it, and
# 'dictamen rules copy' brings one here. Other keys that you may need:
#   edition: {es: ..., en: ...}
#   notices: [{es: ..., en: ...}]   printed on every report; until you set them, the parent's
#   remove: [RULE, ...]             the parent's rules to drop
""")
_CATALOGUE_HINTS = tr(
    "# Clauses that are new or replace the parent's, with clause, kind, stage, title and summary."
)


def start_pack(
    folder: Path,
    parent: Pack,
    pack_id: str,
    lang: str,
    settings: Mapping[str, Any] | None = None,
    clauses: Sequence[Mapping[str, Any]] = (),
    rules: Iterable[str] = (),
) -> list[Path]:
    """Write a pack over a parent, and return the files to edit.

    It behaves as its parent but for the manifest's `settings` and the catalogue's `clauses`.
    `rules` are copied in.
    """
    require_room(folder, parent)
    pack_id = valid_id(pack_id or folder.resolve().name)
    title = _TITLE.format(name=parent.name)
    head: dict[str, Any] = {"format": 1, "id": pack_id, "title": {"es": title.es, "en": title.en}}
    head |= {"extends": way_to(parent, folder), **(settings or {})}
    for schema in ("rule", "pack", "catalogue"):
        name = f"{schema}.schema.json"
        write_file(folder / SCHEMAS / name, (data.SCHEMAS / name).read_bytes())
    catalogue, manifest = folder / CATALOGUE / "changes.yaml", folder / MANIFEST
    rows = dump_yaml({"clauses": list(clauses)})
    _write(catalogue, folder, "catalogue", f"{_CATALOGUE_HINTS(lang)}\n{rows}")
    home, renumbering = read_sources(parent.folder), Renumbering.of(head)
    copied = [_copy(rule, home, renumbering, folder) for rule in rules]
    # Last, so that a folder that was left half-written is no pack.
    _write(manifest, folder, "pack", dump_yaml(head) + _MANIFEST_HINTS(lang))
    return [manifest, catalogue, *copied]


def copy_rules(folder: Path, patterns: Iterable[str]) -> list[Path]:
    """Copy the inherited rules that match into a pack. A file that it has is never overwritten."""
    draft = open_draft(folder)
    rules = draft.rules(patterns)
    inherited = [rule for rule in rules if not draft.owns(rule) and not rule.citation.borrowed_from]
    if not inherited or not draft.sources.parent:
        cause = tr("Each rule that matches is borrowed, or is in the pack already.")
        remedy = tr("Edit it where it is: {f}")
        raise InputError(Problem(cause, remedy.format(f=rules[0].place.file), str(folder)))
    sources, renumbering = draft.sources, Renumbering.of(draft.sources.manifest.data)
    return [_copy(rule.id, draft.sources.parent, renumbering, sources.folder) for rule in inherited]


def _copy(rule: str, parent: Sources, renumbering: Renumbering, folder: Path) -> Path:
    path, text = rule_text(rule, parent)
    text = renumbering.rule_file(text)
    write_file(original_path(folder, rule), text)
    _write(folder / path, folder, "rule", text)
    return folder / path


def _write(path: Path, folder: Path, schema: str, body: str) -> None:
    own = folder / SCHEMAS
    target = (own if own.is_dir() else data.SCHEMAS) / f"{schema}.schema.json"
    write_file(path, f"{POINTER}{_relative(target, path.parent)}\n{body}")


def _relative(target: Path, start: Path) -> str:
    try:
        return Path(os.path.relpath(target.resolve(), start.resolve())).as_posix()
    except ValueError:  # On another drive.
        return target.resolve().as_posix()


def way_to(parent: Pack, folder: Path) -> str:
    """What a pack in `folder` writes under `extends`."""
    home = parent.folder.resolve()
    bundled = home.parent == data.RULES.resolve() and home.name in bundled_codes()
    return home.name if bundled else _relative(home, folder)


def require_room(folder: Path, parent: Pack) -> None:
    """Refuse a folder that cannot hold a new pack."""
    remedy = tr("Choose another folder.")
    if folder.resolve().is_relative_to(parent.folder.resolve()):
        cause = tr("The folder is inside the parent, which would take its files for its own.")
        raise InputError(Problem(cause, remedy, str(folder)))
    if str(folder) in bundled_codes():
        cause = tr(
            "A bundled code has this name, and commands would take it in place of the folder."
        )
        raise InputError(Problem(cause, remedy, str(folder)))
    if not _is_vacant(folder):
        cause = tr("It exists and is not an empty folder.")
        raise InputError(Problem(cause, remedy, str(folder)))


def _is_vacant(folder: Path) -> bool:
    try:
        return all(entry.name.startswith(".") for entry in folder.iterdir())
    except OSError as error:
        # Any other fault is worded when the folder is written to.
        return not isinstance(error, NotADirectoryError)


def valid_id(name: str) -> str:
    """A pack's id, made of a name."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    if pack_id := re.sub(r"[^A-Za-z0-9_.-]+", "-", letters).strip("_.-"):
        return pack_id
    cause = tr("No id can be made of '{n}'.")
    remedy = tr("Give one of letters and digits with --id.")
    raise InputError(Problem(cause.format(n=name), remedy))
