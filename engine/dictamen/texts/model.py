"""The text of a norm: as it stands on its pages, and as clauses."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

Box = tuple[float, float, float, float]
"""Left, top, right and bottom: in points from a page's top left corner, or in characters."""
Regions = Sequence[tuple[int, Box]]
"""Parts of a PDF, each with the number of its page."""


@dataclass(frozen=True, slots=True)
class Fragment:
    """Words that stand together on a line. A wide space ends a fragment."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    bold: bool = False

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def is_level_with(self, other: "Fragment") -> bool:
        shared = min(self.bottom, other.bottom) - max(self.top, other.top)
        return shared > 0.4 * min(self.height, other.height)


def drawn_rows(parts: Iterable[Fragment]) -> list[list[Fragment]]:
    """Each run of fragments that were drawn one after another on the same line."""
    rows: list[list[Fragment]] = []
    for part in parts:
        if rows and part.is_level_with(rows[-1][0]):
            rows[-1].append(part)
        else:
            rows.append([part])
    return rows


@dataclass(frozen=True, slots=True)
class TextLine:
    """A line in reading order. `page` counts from 1, and is 0 in a text without pages."""

    text: str
    page: int
    box: Box
    opens: bool
    """It starts a paragraph."""
    bold: bool = False
    beside: bool = False
    """It stands in a column of commentary, beside the norm."""
    on_right: bool = False
    """It stands in the right column of a page that has two."""


@dataclass(frozen=True, slots=True)
class PageFrame:
    """Where a page's own text lies: between its running heads, and on each side of its gutter."""

    top: float
    bottom: float
    gutter: float | None


@dataclass(frozen=True, slots=True)
class Typesetting:
    """A PDF, with the clause of each of its lines. A line outside every clause has an empty one."""

    content: bytes = field(repr=False)
    frames: tuple[PageFrame, ...]
    lines: tuple[tuple[TextLine, str], ...]


@dataclass(frozen=True, slots=True)
class NormParagraph:
    text: str
    page: int
    commentary: bool = False
    item: str = ""
    """The letter of the item, `a)`, that it belongs to."""
    boxes: tuple[tuple[int, Box], ...] = ()
    """Where it stands on each page and column of a PDF."""


@dataclass(frozen=True, slots=True)
class NormClause:
    """A numbered heading and the text up to the next one. The first paragraph is the heading."""

    number: str
    title: str
    paragraphs: tuple[NormParagraph, ...]

    @property
    def page(self) -> int:
        return self.paragraphs[0].page


@dataclass(frozen=True, slots=True)
class NormText:
    name: str
    """The name of its file."""
    clauses: tuple[NormClause, ...]
    pages: int = 0
    is_pdf: bool = False
    side_commentary: str = ""
    """All the commentary that is printed in a column of its own."""
    unread_pages: tuple[int, ...] = ()
    """Pages that are a picture with no text."""
    typesetting: Typesetting | None = field(default=None, compare=False)
    """Of a PDF that has just been read. It is not stored with an attached text."""
