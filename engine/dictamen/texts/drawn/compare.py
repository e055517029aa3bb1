"""Whether two editions of a clause draw the same, for any pair of a PDF and a text file."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from dictamen.texts.drawn.marks import Likeness, Mark, compare_marks
from dictamen.texts.drawn.plain import plain_marks
from dictamen.texts.model import NormText, Regions
from dictamen.texts.tokens import ClauseWording

_KEPT_BY_WORDS = re.compile(r"m[234]|.[°ºoaer]+|.\(?\*+\)?")
"""A raised run that reads the same when it is flattened: a unit's power, an ordinal, a note."""


@dataclass(frozen=True, slots=True)
class ClauseDrawing:
    marks: Sequence[Mark] = ()
    regions: Regions = ()
    """The parts of a PDF's pages that the clause takes."""
    is_typeset: bool = False


def drawings_of(text: NormText, wordings: Mapping[str, ClauseWording]) -> dict[str, ClauseDrawing]:
    """What each clause of a text draws."""
    if text.typesetting is None:
        lost = [Mark("lost")] * text.is_pdf
        return {key: ClauseDrawing([*plain_marks(own), *lost]) for key, own in wordings.items()}
    from dictamen.texts.drawn.typeset import drawn_by_clause

    drawn = drawn_by_clause(text)
    return {key: ClauseDrawing(drawn[key].marks, drawn[key].regions, True) for key in wordings}


def compare_drawings(old: ClauseDrawing, new: ClauseDrawing) -> Likeness:
    """A PDF's clause is shown to be the same as a text file's only if neither draws anything."""
    if old.is_typeset == new.is_typeset:
        return compare_marks(old.marks, new.marks)
    return "unknown" if any(map(_needs_the_page, (*old.marks, *new.marks))) else "same"


def _needs_the_page(mark: Mark) -> bool:
    """A subscript is part of a symbol's name, which the words hold."""
    if mark.kind == "raised":
        return not _KEPT_BY_WORDS.fullmatch(unicodedata.normalize("NFKC", mark.key))
    return mark.kind not in ("lowered", "order", "sign")
