"""The files of a pack, with those of the packs that it extends or borrows from."""

import hashlib
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

from dictamen.base import data
from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.files import decode, read_bytes
from dictamen.base.limits import past_limit
from dictamen.base.text import tr
from dictamen.base.validation import document_problems
from dictamen.base.yamlfile import YamlDocument, parse_yaml
from dictamen.fields import FOLDER, FieldFile
from dictamen.packs.model import AUDIT, Pack

MANIFEST = "pack.yaml"
CATALOGUE = "clauses"
SCHEMAS = ".schemas"
"""A pack's own copy, which goes with it to any machine. Loading skips hidden folders."""
ORIGINALS = ".originals"
"""Each rule of the parent's that a pack has copied, as it was then."""
MAX_RELATED = 64
_SUFFIXES = (".yaml", ".yml")
# A pack may keep rules in a folder of any name, `fields` too.
_RULE = re.compile(r"^clause: *[^\s{]", re.MULTILINE)
TEXT_KEYS = ("clause", "equation", "number", "id", "name", "extends", "from")


@dataclass(frozen=True, slots=True)
class SourceFile:
    path: Path
    text: str
    may_be_copy: bool = False
    """It is a rule of an amendment, and so may have been copied from the parent."""
    original: str = ""
    """What it was copied from, if the pack has kept that."""
    written: str = ""
    """What is on disk, where `text` also has what the file inherits."""

    def parsed(self) -> YamlDocument:
        """The file's content, with the lines that its parts have on disk."""
        document = parse_yaml(self.text, str(self.path), TEXT_KEYS)
        if self.written:
            return replace(document, lines=parse_yaml(self.written, str(self.path)).lines)
        return document

    def document(self, schema: str) -> YamlDocument:
        """Parse the file and hold it against its schema."""
        document = self.parsed()
        if problems := document_problems(document, schema):
            raise InputError(problems)
        return document


@dataclass(frozen=True, slots=True)
class Sources:
    """A pack as text. Only its manifest has been parsed."""

    folder: Path
    manifest: YamlDocument
    rules: Mapping[str, SourceFile]
    catalogue: tuple[SourceFile, ...]
    parent: "Sources | None"
    lenders: tuple["Sources", ...]
    """One for each entry of `borrow`."""
    sha256: str
    fields: tuple[FieldFile, ...]
    """The parent's and the lenders' files of fields, and then its own."""
    audit: "Sources | None" = None
    in_force: dict[str, SourceFile] = field(default_factory=dict, init=False, compare=False)
    """Kept by `copies.rules_in_force`."""

    @property
    def is_bundled(self) -> bool:
        return _is_bundled(self.folder)

    def setting(self, key: str, default: Any) -> Any:
        """A key of the manifest, or else of the parent's."""
        inherited = self.parent.setting(key, default) if self.parent else default
        return self.manifest.data.get(key, inherited)


def _is_bundled(folder: Path) -> bool:
    return folder.resolve().parent == data.RULES.resolve()


def code_argument(pack: Pack) -> str:
    """What names a pack to another program: a bundled code's id, or else its folder."""
    if _is_bundled(pack.folder):
        return pack.id
    return str(pack.folder.resolve())


def original_path(folder: Path, rule: str) -> Path:
    """Where a pack keeps the parent's rule that it copied."""
    return folder / ORIGINALS / f"{rule}.txt"


def bundled_codes() -> list[str]:
    return sorted({path.parent.name for path in data.RULES.glob(f"*/{MANIFEST}")} - {AUDIT})


def find_pack(code: str | Path, beside: Path | None = None) -> Path:
    """The folder of a bundled id, or a folder given by its path."""
    if isinstance(code, str) and code in bundled_codes():
        return data.RULES / code
    folder = (beside or Path()) / code
    folder = folder.parent if folder.name == MANIFEST else folder
    with suppress(OSError):
        if (folder / MANIFEST).is_file():
            return folder
    if code == AUDIT:
        return data.RULES / AUDIT
    cause = tr("'{c}' is neither a bundled code nor a folder with a pack.yaml.")
    raise InputError(Problem(cause.format(c=code), suggest(str(code), bundled_codes())))


def read_sources(folder: Path) -> Sources:
    """The files of a pack, with those of its parent and its lenders."""
    sources = _read_sources(folder, (), count(1))
    if not sources.setting("audit", False):
        return sources
    audit = _read_sources(data.RULES / AUDIT, (), count(1))
    both = hashlib.sha256(f"{sources.sha256}{audit.sha256}".encode()).hexdigest()
    return replace(sources, audit=audit, sha256=both)


def _read_sources(folder: Path, through: tuple[Path, ...], visits: Iterator[int]) -> Sources:
    own = _source(folder / MANIFEST, folder)
    manifest = own.document("pack")
    spec = manifest.data

    def related(code: str, *path: str | int) -> Sources:
        try:
            _admit(code, next(visits))
            found = find_pack(code, folder)
        except InputError as error:
            cause, remedy = error.problems[0].cause, error.problems[0].remedy
            raise InputError(Problem(cause, remedy, manifest.file, manifest.line(path))) from None
        if found.resolve() in (*through, folder.resolve()):
            cause = tr("The pack leads back to itself.")
            raise InputError(Problem(cause, file=manifest.file, line=manifest.line(path)))
        return _read_sources(found, (*through, folder.resolve()), visits)

    parent = related(spec["extends"], "extends") if "extends" in spec else None
    loans = enumerate(spec.get("borrow", []))
    lenders = tuple(related(loan["from"], "borrow", index) for index, loan in loans)
    rules: dict[str, SourceFile] = {}
    catalogue, declaring = [], []
    for file in _yaml_files(folder):
        top = file.path.parts[len(folder.parts)]
        if top in (CATALOGUE, f"{CATALOGUE}.yaml"):
            catalogue.append(file)
        elif top == FOLDER and not _RULE.search(file.text):
            declaring.append(file)
        elif file.path != own.path and rules.setdefault(file.path.stem, file) is not file:
            cause = tr("Another rule file has this name.")
            remedy = tr("Rename one of them.")
            raise InputError(Problem(cause, remedy, str(file.path), 1))
    if parent and not _is_bundled(folder):
        rules = {name: _with_original(file, folder) for name, file in rules.items()}
    catalogue = catalogue or list(_yaml_files(data.CLAUSES / spec["id"]))
    digest = hashlib.sha256()
    for file in (own, *rules.values(), *catalogue, *declaring):
        digest.update(f"{file.path.name}\0{file.text}\0{file.original}".encode())
    for other in (parent, *lenders):
        digest.update(other.sha256.encode() if other else b"")
    fields = (
        *(file for other in (parent, *lenders) if other for file in other.fields),
        *(FieldFile(str(file.path), file.text) for file in declaring),
    )
    return Sources(
        folder, manifest, rules, tuple(catalogue), parent, lenders, digest.hexdigest(), fields
    )


def _with_original(file: SourceFile, folder: Path) -> SourceFile:
    path = original_path(folder, file.path.stem)
    original = _source(path, folder).text if path.is_file() else ""
    return replace(file, may_be_copy=True, original=original)


def _admit(code: str, visit: int) -> None:
    """Refuse a parent or a lender before anything is asked of the disk or the network."""
    if code.replace("\\", "/").startswith("//"):
        cause = tr("A pack cannot name another computer.")
        remedy = tr("Give a path from this folder.")
        raise InputError(Problem(cause, remedy))
    if visit > MAX_RELATED:
        what = tr("The number of parents and loans")
        remedy = tr("Borrow from fewer packs.")
        raise past_limit(what, str(MAX_RELATED), "", remedy=remedy)


def _yaml_files(folder: Path) -> Iterator[SourceFile]:
    found = {path.parts[len(folder.parts) :]: path for path in folder.rglob("*.[yY]*")}
    resolve = cache(Path.resolve)
    for parts, path in sorted(found.items()):
        name = path.name.lower()
        if any(part.startswith(".") for part in parts):
            continue
        if name.endswith(_SUFFIXES):
            yield _source(path, folder, resolve)
        elif name.removesuffix(".txt").endswith(_SUFFIXES):
            # Notepad adds the ending and Windows hides it. The rule would go unread.
            cause = tr("The name ends in .txt.")
            remedy = tr("Rename it to '{n}', or take it out of the pack.")
            raise InputError(Problem(cause, remedy.format(n=path.stem), str(path)))


def _source(path: Path, folder: Path, resolve: Callable[[Path], Path] = Path.resolve) -> SourceFile:
    if not path.is_file():
        # A pipe would never end, and a link in a loop leads nowhere.
        cause = tr("This is not an ordinary file.")
        raise InputError(Problem(cause, tr("Remove it.", context="masculine"), str(path)))
    if not resolve(path if path.is_symlink() else path.parent).is_relative_to(resolve(folder)):
        cause = tr("The link leads out of the pack.")
        remedy = tr("Put a copy of the file in its place.")
        raise InputError(Problem(cause, remedy, str(path)))
    # One hash for a pack, whatever line ends an editor or a checkout gave it.
    return SourceFile(path, decode(read_bytes(path), str(path)).replace("\r\n", "\n"))
