"""A norm's file, as a PDF, plain text or Markdown, to its clauses."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import decode, read_bytes
from dictamen.base.text import tr
from dictamen.base.words import tidy
from dictamen.texts.captions import without_repeated_heads
from dictamen.texts.divisions import without_divisions
from dictamen.texts.heading_line import FoundHeading
from dictamen.texts.headings import ends_the_clauses, find_headings
from dictamen.texts.layout import read_lines, text_pages
from dictamen.texts.markup import SYMBOL_FONT
from dictamen.texts.model import NormClause, NormText, TextLine, Typesetting
from dictamen.texts.paragraphs import join_lines, read_paragraphs

TEXT_MB = 16
_OTHER_FORMATS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf")
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*")


def read_norm(path: Path) -> NormText:
    """The clauses of the norm in a file."""
    return parse_norm(read_bytes(path), str(path))


def parse_norm(content: bytes, file: str) -> NormText:
    """The clauses of a norm. Its format is told from its content."""
    is_pdf, scanned = b"%PDF-" in content[:1024], list[int]()
    if is_pdf:
        from dictamen.texts.pdf import read_pdf

        pages, scanned = read_pdf(content, file)
    else:
        pages = text_pages(_decoded(content, file))
    lines, frames = read_lines(pages, typeset=is_pdf)
    headed = list(_clause_lines([line for line in lines if not line.beside]))
    clauses = tuple(_clause(heading, own, is_pdf) for heading, own in headed)
    if is_pdf and (not lines or (not clauses and scanned)):
        raise _scan(file)
    if not clauses:
        cause = tr("No numbered clause was found in the text.")
        remedy = tr("Each clause has to start a line with its number and title, as '5.4 Shear'.")
        raise InputError(Problem(cause, remedy, file))
    aside = join_lines([line for line in lines if line.beside])
    count = len(pages) if lines[0].page else 0
    text = NormText(Path(file).name, clauses, count, is_pdf, aside, tuple(scanned))
    if not is_pdf:
        return text
    numbers = {id(line): heading.number for heading, own in headed for line in own}
    placed = tuple((line, numbers.get(id(line), "")) for line in lines)
    return replace(text, typesetting=Typesetting(content, tuple(frames), placed))


def _decoded(content: bytes, file: str) -> str:
    if content.startswith(_PICTURES):
        raise _scan(file)
    if content.startswith(_OTHER_FORMATS):
        cause = tr("This is not a PDF, plain text or Markdown.")
        remedy = tr("From Word, save it as a PDF.")
        raise InputError(Problem(cause, remedy, file))
    if len(content) > TEXT_MB * limits.MEGABYTE:
        what = tr("The size of the file")
        raise limits.past_limit(what, f"{TEXT_MB} MB", file)
    # A soft hyphen counts where it ends a line, and `tidy` would drop it.
    text = decode(content, file).replace("\r\n", "\n").replace("\xad\n", "-\n")
    text = text.translate(SYMBOL_FONT)
    return "\f".join(tidy(f".{page}")[1:] for page in text.replace("\xa0", " ").split("\f"))


def _scan(file: str) -> InputError:
    cause = tr("This is a scan: its pages are pictures, with no text layer to read.")
    remedy = tr("Use the publisher's PDF, or run text recognition (OCR) on this one first.")
    return InputError(Problem(cause, remedy, file))


def _clause_lines(lines: Sequence[TextLine]) -> Iterator[tuple[FoundHeading, list[TextLine]]]:
    """Each heading with the lines of its clause."""
    headings = find_headings(lines)
    ends = [*(heading.index for heading in headings[1:]), len(lines)]
    for heading, end in zip(headings, ends, strict=False):
        own = list(lines[heading.index : end])
        if heading is headings[-1]:
            own = own[: next((n for n, line in enumerate(own) if ends_the_clauses(line)), None)]
        else:
            own = without_divisions(own)
        yield heading, without_repeated_heads(own)


def _clause(heading: FoundHeading, lines: Sequence[TextLine], typeset: bool) -> NormClause:
    own = list(lines)
    if len(own) > 1 and own[1].text.strip("*_# ").startswith(heading.title):
        alone = heading.title not in own[0].text
        own[1] = replace(own[1], opens=own[1].opens and not alone)
    own[0] = replace(own[0], text=f"{heading.number} {own[0].text[heading.start :]}".strip())
    first, *rest = read_paragraphs(own, typeset=typeset)
    title = first.text.removeprefix(heading.number).strip("*_# \t")
    heading_line = replace(first, text=f"{heading.number} {title}")
    return NormClause(heading.number, title, (heading_line, *rest))
