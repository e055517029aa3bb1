"""Tables and figures by their captions: where each is printed, and which clauses cite it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from dictamen.texts.model import NormClause, TextLine

_NUMBER = r"(?:[Nn]\.? ?[°º]|N(?:r?o|úm)\.)?\s*((?:[A-Z]\.?)?\d+(?:[-.]\d+)*|[IVX]+\b)"
_CAPTION = re.compile(
    rf"[#*_\s]*(?=[A-Z])(?i:(tabl[ae]|cuadro)|figur[ae]|fig\.)\s*{_NUMBER}"
    r"(?:[-–—.:*_\s]*$|[-–—.:*_\s]+[A-ZÁÉÍÓÚ(])"
)
_CITATION = re.compile(rf"(?i:\b(?:tabl[ae]|cuadro)s?)((?:\s*{_NUMBER}\s*(?:,|y|e|and)?)+)")


@dataclass(frozen=True, slots=True)
class Caption:
    is_table: bool
    number: str


@dataclass(frozen=True, slots=True)
class PrintedTable:
    number: str
    clause: str
    """The clause that it is printed under."""
    paragraphs: range
    """From its caption to the next one, or to the end of that clause."""
    cited_by: tuple[str, ...]


def caption_of(text: str) -> Caption | None:
    """The table or the figure that a line or a paragraph is the caption of."""
    found = _CAPTION.match(text[:200])
    return Caption(bool(found[1]), found[2]) if found else None


def printed_tables(clauses: Sequence[NormClause]) -> Iterator[PrintedTable]:
    """Each captioned table outside the commentary, with the clauses that name it."""
    cited = {clause.number: _tables_cited(clause) for clause in clauses}
    for clause in clauses:
        captions = {
            index: caption
            for index, paragraph in enumerate(clause.paragraphs)
            if (caption := caption_of(paragraph.text)) and not paragraph.commentary
        }
        for start, end in pairwise([*captions, len(clause.paragraphs)]):
            number = captions[start].number
            if captions[start].is_table:
                citing = (key for key in cited if number in cited[key])
                yield PrintedTable(number, clause.number, range(start, end), tuple(citing))


def _tables_cited(clause: NormClause) -> set[str]:
    own = (part.text for part in clause.paragraphs if not part.commentary)
    prose = " ".join(text for text in own if not caption_of(text))
    lists = (found[1] for found in _CITATION.finditer(prose))
    return {number for listed in lists for number in re.findall(_NUMBER, listed)}


def without_repeated_heads(lines: Sequence[TextLine]) -> list[TextLine]:
    """A clause's lines, less the caption and column heads that a table repeats on a new page."""
    kept: list[TextLine] = []
    head = repeated = None
    for before, line in pairwise([lines[0], *lines]):
        if line.page != before.page:
            repeated = _repeats_from(kept, head, line)
        if repeated is not None and repeated < len(kept) and kept[repeated].text == line.text:
            repeated += 1
            continue
        repeated = None
        caption = caption_of(line.text)
        is_first_row = head is None and "\t" in line.text and not re.search(r"\d|^\w\)", line.text)
        if (caption and caption.is_table) or is_first_row:
            head = len(kept)
        kept.append(line)
    return kept


def _repeats_from(kept: Sequence[TextLine], head: int | None, line: TextLine) -> int | None:
    """Which line of the last table's head the first line of a page says again."""
    if head is None:
        return None
    near = range(max(head - 1, 0), min(head + 3, len(kept)))
    is_head = bool(caption_of(line.text)) or not re.search(r"\d", line.text)
    return next((at for at in near if is_head and kept[at].text == line.text), None)
