"""Keeps the text that a user attaches to a code, in their data folder."""

import json
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes, safe_name, write_folder
from dictamen.base.text import tr
from dictamen.base.user_folder import user_folder
from dictamen.packs.model import Pack
from dictamen.texts.identity import misplaced_clauses, titles_agree
from dictamen.texts.model import NormClause, NormParagraph, NormText

FORMAT = 1
_INDEX, _ORIGINAL = "clauses.json", "original"
_OTHER_EDITION = tr("If it is another edition, compare the two with 'dictamen rules revise'.")


@dataclass(frozen=True, slots=True)
class Attachment:
    """What became of a code's clauses in a text."""

    pack: Pack
    text: NormText
    pages: dict[str, int]
    """Of each clause that was found, and 0 in a text without pages."""
    missing: tuple[str, ...]
    warnings: tuple[Problem, ...]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "code": self.pack.id,
            "file": self.text.name,
            "pages": self.text.pages or None,
            "found": [{"clause": key, "page": page or None} for key, page in self.pages.items()],
            "missing": list(self.missing),
            "warnings": [warning.describe(lang) for warning in self.warnings],
        }


def text_folder(code_id: str) -> Path:
    folder = user_folder() / "texts" / f"{code_id}.text"
    # Earlier releases took any id, which only Windows refuses.
    return folder if folder.is_dir() else folder.with_name(safe_name(folder.name))


def attach_text(pack: Pack, content: bytes, file: str) -> Attachment:
    """Read a norm and keep it for a code, in place of any earlier one."""
    from dictamen.texts.read import parse_norm

    text = parse_norm(content, file)
    strangers = misplaced_clauses(pack, text)
    kept = tuple(clause for clause in text.clauses if clause.number not in strangers)
    text = replace(text, clauses=kept)
    attachment = survey(pack, text, renumbered=bool(strangers))
    if not attachment.pages or 2 * len(kept) < len(strangers):
        cause = tr("The text does not have the clauses of {c} under their numbers.")
        raise InputError(Problem(cause.format(c=pack.name), _OTHER_EDITION, file))
    keep_text(pack.id, text, content)
    return attachment


def keep_text(code_id: str, text: NormText, content: bytes) -> None:
    """Store a text that has been read, with its file."""
    record = asdict(replace(text, typesetting=None))
    del record["typesetting"]
    index = json.dumps({"format": FORMAT, **record}, ensure_ascii=False)
    write_folder(text_folder(code_id), {_ORIGINAL: content, _INDEX: index.encode(errors="replace")})


def survey(pack: Pack, text: NormText, *, renumbered: bool = False) -> Attachment:
    """Look for each of a code's own clauses in a text."""
    own = [key for key, clause in pack.catalogue.items() if not clause.citation.borrowed_from]
    by_number = {clause.number: clause for clause in text.clauses}
    found = {key: paragraphs_of(by_number, key) for key in own}
    pages = {key: paragraphs[0].page for key, paragraphs in found.items() if paragraphs}
    warnings = scan_warnings(text)
    if renumbered or not titles_agree(pack, text):
        cause = tr("Many of the text's titles are not those that {c} has under the same numbers.")
        warnings.append(Problem(cause.format(c=pack.name), _OTHER_EDITION, text.name))
    missing = tuple(key for key in own if key not in pages)
    return Attachment(pack, text, pages, missing, tuple(warnings))


def scan_warnings(text: NormText) -> list[Problem]:
    """A warning if some pages could not be read."""
    cause = tr("These pages are pictures with no text, and were not read: {p}.").format(
        p=", ".join(map(str, text.unread_pages))
    )
    return [Problem(cause, file=text.name)] if text.unread_pages else []


def paragraphs_of(clauses: dict[str, NormClause], number: str) -> tuple[NormParagraph, ...]:
    """The text of a clause, or of an item such as `5.1.1.a`."""
    if number in clauses:
        return clauses[number].paragraphs
    parent, _, letter = number.rpartition(".")
    within = clauses[parent].paragraphs if parent in clauses else ()
    return tuple(paragraph for paragraph in within if paragraph.item == letter)


def attached_text(code_id: str) -> NormText | None:
    """The text that is attached to a code, if there is one and it can be read."""
    index = text_folder(code_id) / _INDEX
    try:
        stamp = index.stat()
    except OSError:
        return None
    return _load(index, (stamp.st_mtime_ns, stamp.st_ino))


def original_file(code_id: str) -> bytes:
    """The attached file as the user gave it."""
    return read_bytes(text_folder(code_id) / _ORIGINAL)


@lru_cache(maxsize=8)
def _load(index: Path, stamp: tuple[int, int]) -> NormText | None:
    try:
        record = json.loads(index.read_bytes())
        if record.pop("format") != FORMAT:
            return None
        clauses = tuple(
            NormClause(
                clause["number"],
                clause["title"],
                tuple(NormParagraph(**paragraph) for paragraph in clause["paragraphs"]),
            )
            for clause in record["clauses"]
        )
        return NormText(**{**record, "clauses": clauses})
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        # A damaged index must not stop a review. Attaching the file again mends it.
        return None
