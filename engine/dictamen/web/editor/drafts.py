"""The projects being drawn. Each has a folder of its own, so a filed project is never written.

`project.json` is an ordinary project, kept after every edit whether or not it is valid yet.
"""

import hashlib
import json
import os
import re
import threading
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import Conflict, decode, locked, read_bytes, write_file
from dictamen.base.text import Text, tr
from dictamen.project.jsonfile import dump_json, parse_json
from dictamen.project.model import Project
from dictamen.web.submissions import found

Document = dict[str, Any]

_FOLDER = "plans"
_PROJECT, _UNDERLAYS, _NOTES = "project.json", "underlays.json", "notes.json"
_SAVING = threading.RLock()
"""Readers take it too, since Windows will not replace a file that is open."""
_DIGEST_SIZE = 16
_ID = re.compile("[0-9a-f]{16}")
_ATTACHED = re.compile(r"[0-9a-f]{16}\.[a-z]{3,5}")


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:_DIGEST_SIZE]


def _encoded(document: Mapping[str, Any]) -> bytes:
    # JSON can spell half a character, which no file can hold.
    return (dump_json(document) + "\n").encode(errors="replace")


def _underlays_digest(underlays: Document) -> str:
    if not underlays:
        return ""
    return digest(json.dumps(underlays, sort_keys=True).encode())


@dataclass(frozen=True, slots=True)
class PlanDraft:
    folder: Path

    @property
    def id(self) -> str:
        return self.folder.name

    @property
    def file(self) -> Path:
        return self.folder / _PROJECT

    @property
    def saved_on(self) -> str:
        return f"{datetime.fromtimestamp(self.file.stat().st_mtime):%Y-%m-%d %H:%M}"

    def content(self) -> bytes:
        """The project's file, as it was last saved."""
        with _SAVING:
            return read_bytes(self.file)

    def read(self, expected: str | None = None) -> tuple[Document, str]:
        """The project and the draft's revision. The project has to be that of `expected`, if given.

        A revision is the digest of the project, and then that of the underlays if there are any.
        """
        with _SAVING:
            content = self.content()
            revision = digest(content) + _underlays_digest(self.underlays())
        if expected is not None and expected[:_DIGEST_SIZE] != digest(content):
            raise _changed_meanwhile()
        document = parse_json(decode(content, str(self.file)), str(self.file))[0]
        return found(document if isinstance(document, dict) else None), revision

    def save(self, project: Document, underlays: Document, replaces: str | None = None) -> str:
        """Gives the new revision once it is on disk. `replaces` is the one that was edited."""
        content = _encoded(project)
        with locked(self.folder), _SAVING:
            if replaces is not None:
                self._refuse_rival(replaces, content, underlays)
            if underlays != self.underlays():
                write_file(self.folder / _UNDERLAYS, json.dumps(underlays))
            write_file(self.file, content)
            return digest(content) + _underlays_digest(self.underlays())

    def _refuse_rival(self, replaces: str, content: bytes, underlays: Document) -> None:
        """Each file has to be as the page saw it, or already as the page sends it.

        An edit comes twice if the answer to it was lost, or the server stopped between the files.
        """
        if digest(self.content()) not in (replaces[:_DIGEST_SIZE], digest(content)):
            raise _changed_meanwhile()
        stored = self.underlays()
        if stored != underlays and _underlays_digest(stored) != replaces[_DIGEST_SIZE:]:
            raise _changed_meanwhile()

    def underlays(self) -> Document:
        """For each storey, what it is traced over."""
        return dict(self._companion(_UNDERLAYS) or {})

    def notes(self) -> list[tuple[Text, list[Text]]]:
        """What an import read, guessed and left out, each under its title."""
        groups = self._companion(_NOTES) or ()
        return [(Text.of(title), list(map(Text.of, lines))) for title, lines in groups]

    def keep_notes(self, groups: Mapping[Text, list[Text]]) -> None:
        def both(text: Text) -> dict[str, str]:
            return {lang: text(lang) for lang in ("en", "es")}

        listed = [(both(title), list(map(both, lines))) for title, lines in groups.items() if lines]
        write_file(self.folder / _NOTES, json.dumps(listed))

    def attach(self, content: bytes, suffix: str) -> str:
        """Keeps a file beside the project, and gives its name."""
        write_file(self.folder / (name := digest(content) + suffix), content)
        return name

    def attached(self, name: str) -> Path:
        known = _ATTACHED.fullmatch(name) and (self.folder / name).is_file()
        return found(self.folder / name if known else None)

    def attachments(self) -> list[Path]:
        return sorted(path for path in self.folder.iterdir() if _ATTACHED.fullmatch(path.name))

    def sibling(self) -> "PlanDraft":
        """A new draft on the same desk."""
        return new_draft(self.folder.parents[1])

    def _companion(self, name: str) -> Any:
        path = self.folder / name
        with _SAVING:
            if not path.exists():
                return None
            content = read_bytes(path)
        return parse_json(decode(content, str(path)), str(path))[0]


def _changed_meanwhile() -> Conflict:
    cause = tr("This plan was changed in another tab or program.")
    return Conflict(Problem(cause))


def new_draft(desk_folder: Path) -> PlanDraft:
    """Its folder is made by the first thing that is saved in it."""
    return PlanDraft(desk_folder / _FOLDER / os.urandom(8).hex())


def draft_named(desk_folder: Path, name: str) -> PlanDraft:
    folder = desk_folder / _FOLDER / name
    return PlanDraft(found(folder if _ID.fullmatch(name) and folder.is_dir() else None))


def draft_holding(desk_folder: Path, project: Project) -> PlanDraft | None:
    """The draft whose file a project was read from, if it has not been edited since."""
    for file in desk_folder.glob(f"{_FOLDER}/*/{_PROJECT}"):
        draft = PlanDraft(file.parent)
        if project.file_sha256.startswith(digest(draft.content())):
            return draft
    return None


def recent_drafts(desk_folder: Path, most: int) -> list[tuple[PlanDraft, str]]:
    """The newest first, each with its project's name."""
    files = desk_folder.glob(f"{_FOLDER}/*/{_PROJECT}")
    named = []
    for file in sorted(files, key=lambda path: -path.stat().st_mtime_ns)[:most]:
        draft, name = PlanDraft(file.parent), file.name
        with suppress(InputError):  # Opening it says what is wrong.
            name = str(draft.read()[0].get("name", name))
        named.append((draft, name))
    return named
