"""Each version of a code that a case was filed or answered under, kept as its own files."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from dictamen.authoring.amend.saved_packs import saved_packs
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import write_file
from dictamen.base.text import tr
from dictamen.cases.register import Register
from dictamen.cases.zips import unzipped, zipped
from dictamen.packs.load import load_pack
from dictamen.packs.model import Pack
from dictamen.packs.sources import CATALOGUE, MANIFEST, Sources, bundled_codes, read_sources


def keep_rules(register: Register, pack: Pack) -> str:
    """Stores a pack with those that it extends or borrows from, once. Returns its hash."""
    folder = str(pack.folder.resolve())
    known = register.value("SELECT folder FROM rules WHERE sha256 = ?", pack.sha256)
    if known is None:
        sources = read_sources(pack.folder)
        if sources.sha256 != pack.sha256:
            cause = tr("The rules changed during the run.")
            raise InputError(Problem(cause, tr("Run it again."), folder))
        archive = zipped(dict(_files(sources)))
        with register.writing():
            row = (pack.sha256, pack.id, pack.name, folder, register.keep(archive))
            register.rows("INSERT OR IGNORE INTO rules VALUES (?, ?, ?, ?, ?)", *row)
    elif known != folder:
        register.rows("UPDATE rules SET folder = ? WHERE sha256 = ?", folder, pack.sha256)
    return pack.sha256


def _files(sources: Sources) -> Iterator[tuple[str, bytes]]:
    """Each pack in a folder of its own name, the first file being the manifest of this one."""
    folder = sources.folder
    name = folder.resolve().name
    for path in (folder / MANIFEST, *sorted(folder.rglob("*.[yY]*"))):
        if path.is_file():
            yield f"{name}/{path.relative_to(folder).as_posix()}", path.read_bytes()
    for file in sources.catalogue:
        if not file.path.is_relative_to(folder):
            yield f"{name}/{CATALOGUE}/{file.path.name}", file.text.encode()
    for related in filter(None, (sources.parent, *sources.lenders, sources.audit)):
        yield from _files(related)


def rule_files(register: Register, sha256: str) -> dict[str, bytes]:
    archive = register.value("SELECT archive FROM rules WHERE sha256 = ?", sha256)
    return unzipped(register.kept(archive))


def kept_pack(register: Register, sha256: str) -> Pack:
    """A code as it was. A bundled code that it extends is read as that is now."""
    files = rule_files(register, sha256)
    with tempfile.TemporaryDirectory() as scratch:
        for name, content in files.items():
            path = Path(scratch, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        return load_pack(Path(scratch, next(iter(files))).parent)


def other_codes(register: Register) -> dict[str, tuple[str, Path]]:
    """The name and the folder of each code that is not bundled: the user's own, and the cases'."""
    rows = register.rows("SELECT code, name, folder FROM rules ORDER BY rowid")
    used = {row["code"]: (row["name"], Path(row["folder"])) for row in rows}
    bundled = bundled_codes()
    return {code: kept for code, kept in (used | saved_packs()).items() if code not in bundled}


def load_case_code(register: Register, code: str, rules: str | None = None) -> Pack:
    """The code with this id, as it is now. `rules` is the version that a case last had of it."""
    query = "SELECT folder FROM rules WHERE code = ? ORDER BY sha256 IS ? DESC, rowid DESC"
    if code in bundled_codes():
        return load_pack(code)
    if code in (saved := saved_packs()):
        return load_pack(saved[code][1])
    folder = register.value(query, code, rules)
    if folder is None:
        cause = tr("The code '{c}' is not bundled.").format(c=code)
        raise InputError(Problem(cause, tr("Choose another on the case's page.")))
    if not Path(folder, MANIFEST).is_file():
        return load_pack(_put_back(register, code, rules))
    return load_pack(Path(folder))


def _put_back(register: Register, code: str, rules: str | None) -> Path:
    """Writes out the register's copy of a pack whose folder is gone. Returns its folder."""
    query = "SELECT sha256 FROM rules WHERE code = ? ORDER BY sha256 IS ? DESC, rowid DESC"
    sha256 = register.value(query, code, rules)
    folder, files = register.folder / "rules" / str(sha256)[:12], rule_files(register, sha256)
    manifest = folder / next(iter(files))
    if not manifest.exists():
        # The manifest goes last, so that it marks a whole copy.
        for name, content in reversed(files.items()):
            write_file(folder / name, content)
    return manifest.parent
