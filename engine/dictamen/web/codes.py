"""The codes that a workbench offers, each loaded when it is first asked for."""

import threading
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from dictamen.api.check import load_code
from dictamen.archive.jobs import PackRef
from dictamen.authoring.amend.saved_packs import saved_packs
from dictamen.base import data
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.base.yamlfile import parse_yaml
from dictamen.cases.codes import load_case_code, other_codes
from dictamen.cases.register import Register
from dictamen.packs.model import Pack
from dictamen.packs.sources import MANIFEST, bundled_codes


class RulesChanged(InputError):
    """A code on disk is no longer the one that the server's pages show."""


class CodeShelf:
    """The bundled codes, the user's own, and those that cases were filed under."""

    def __init__(self, register: Register) -> None:
        self._register = register
        self._bundled = {code: _name_of(code) for code in bundled_codes()}
        self._packs: dict[str, Pack] = {}
        self._loading = threading.Lock()
        self._list()

    def _list(self) -> None:
        """A command, or another server, may have brought a code since the last time."""
        others = {code: name for code, (name, _) in other_codes(self._register).items()}
        self.names = self._bundled | others | {code: own.name for code, own in self._packs.items()}

    def pack(self, code: str) -> Pack | None:
        if loaded := self._packs.get(code):
            return loaded
        with self._loading:
            if code not in self.names:
                self._list()
            if code in self.names and code not in self._packs:
                self._packs = self._packs | {code: load_case_code(self._register, code)}
            return self._packs.get(code)

    def adopt(self, code: str | Path) -> Pack:
        """Reads a pack, or reads it again. The user's packs that may extend it follow."""
        pack = load_code(code)
        with self._loading:
            own = saved_packs()
            others = {name: kept for name, kept in self._packs.items() if name not in own}
            self._packs = others | {pack.id: pack}
            self._list()
        return pack

    def references(self) -> dict[str, PackRef]:
        """The loaded packs, as another process can find them."""
        return {code: PackRef.to(pack) for code, pack in self._packs.items()}

    def read_again(self) -> None:
        """Each loaded pack, as it is on disk now. One that is gone or unsound is forgotten."""
        packs = {}
        for code, reference in self.references().items():
            with suppress(InputError):
                packs[code] = load_code(reference.folder)
        self._packs = packs


class WorkersShelf(CodeShelf):
    """Gives the very rules that the server's pages show, or refuses."""

    shown: Mapping[str, PackRef] = {}

    def pack(self, code: str) -> Pack | None:
        reference = self.shown.get(code)
        if reference is None:
            return super().pack(code)
        if code not in self._packs or self._packs[code].sha256 != reference.sha256:
            self._packs[code] = load_code(reference.folder)
        if self._packs[code].sha256 != reference.sha256:
            cause = tr("The code has changed since this page was opened.")
            raise RulesChanged(Problem(cause, tr("Load the page again, and look at its verdict.")))
        return self._packs[code]


def _name_of(code: str) -> str:
    """From the manifest, which is far quicker to read than the pack."""
    path = data.RULES / code / MANIFEST
    return str(parse_yaml(path.read_text("utf-8"), path.name).data.get("name", code))
