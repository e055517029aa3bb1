"""The office that sends the letters. Its data, logo and template are kept in the user's folder."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import Conflict, decode, locked, read_bytes, write_file
from dictamen.base.limits import past_limit
from dictamen.base.text import tr
from dictamen.base.user_folder import user_folder
from dictamen.document.logo import LOGO_MB, Logo, unreadable_logo

FORMAT = 1
_LONGEST = 300
_PARAGRAPHS = {"legal_basis": 3000, "copies": 1000}

LABELS = {
    "name": tr("Office or authority"),
    "department": tr("Department"),
    "address": tr("Address and telephone"),
    "place": tr("Place of issue"),
    "signer": tr("Who signs"),
    "post": tr("Post"),
    "licence": tr("Professional licence"),
    "legal_basis": tr("Legal basis, as the letter should state it"),
    "deadline": tr("Time allowed to reply"),
    "copies": tr("Copies to"),
}


@dataclass(frozen=True, slots=True)
class Office:
    name: str = ""
    department: str = ""
    address: str = ""
    place: str = ""
    signer: str = ""
    post: str = ""
    licence: str = ""
    legal_basis: str = ""
    deadline: str = ""
    copies: str = ""


def office_file() -> Path:
    return user_folder() / "office" / "office.json"


def logo_file() -> Path:
    return office_file().with_name("logo")


def template_file() -> Path:
    return office_file().with_name("letter.docx")


def load_office() -> Office:
    """The stored data, or blanks if none were ever set."""
    if not (path := office_file()).exists():
        return Office()
    try:
        stored = json.loads(decode(read_bytes(path, 1), str(path)))
    except (ValueError, RecursionError):
        stored = None
    if not isinstance(stored, dict) or stored.get("format") != FORMAT:
        cause = tr("The office's data cannot be read.")
        remedy = tr("Save them again on the workbench's Office page, or delete the file.")
        raise InputError(Problem(cause, remedy, str(path)))
    return _office(stored, str(path))


def save_office(given: Mapping[str, str]) -> None:
    """`given["seen"]` is what the page showed, as JSON, which must still be what is stored."""
    office = _office(given, "")
    with locked(office_file()):
        if "seen" in given and _changed_since(given["seen"], office):
            cause = tr("The office's data were changed in another tab or by someone else.")
            raise Conflict(Problem(cause, tr("Reload the page, and make your change again.")))
        stored = {"format": FORMAT, **asdict(office)}
        write_file(office_file(), json.dumps(stored, ensure_ascii=False, indent=2) + "\n")


def _changed_since(seen: str, sent: Office) -> bool:
    try:
        return load_office() not in (sent, _office(dict(json.loads(seen)), ""))
    except (InputError, TypeError, ValueError, RecursionError):
        return False  # Damaged data are mended by saving over them.


def _office(given: Mapping[str, object], file: str) -> Office:
    values = {field.name: str(given.get(field.name) or "").strip() for field in fields(Office)}
    for name, value in values.items():
        if len(value) > (longest := _PARAGRAPHS.get(name, _LONGEST)):
            what = tr("The length of “{f}”").format(f=LABELS[name])
            raise past_limit(what, str(longest), file, remedy=tr("Shorten it."))
    return Office(**values)


def load_logo() -> Logo | None:
    path = logo_file()
    return Logo.read(read_bytes(path, LOGO_MB), str(path)) if path.exists() else None


def save_logo(content: bytes, file: str) -> None:
    """The one before stays unless this one can be drawn."""
    import typst

    Logo.read(content, file)
    try:
        # Inside a picture, a damaged image is left out without a word.
        source = f"#image(bytes(({','.join(map(str, content))})), width: 1cm)"
        typst.compile(source.encode(), format="pdf")
    except RuntimeError:
        raise unreadable_logo(file) from None
    write_file(logo_file(), content)
