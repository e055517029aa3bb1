"""Each storey's strength in shear, code beside code."""

from collections.abc import Iterator

from dictamen.base.text import Text, format_number, tr
from dictamen.comparison.codes import Comparison
from dictamen.comparison.storeys import ShearSum, StoreyStrength
from dictamen.document.model import Block, Column, Heading, Inline, Paragraph, joined, muted
from dictamen.report.sections.tables import CAPACITY, DEMAND, without_empty_columns
from dictamen.report.wording import percent

TITLE = tr("Shear strength of each storey")
_METHOD = tr(
    "Sums over the walls and piers along each direction, each in its own worst load case. "
    "A storey with strength to spare may still have a pier that fails."
)
_UNKNOWN = tr("{n} not counted")


def storey_table(comparison: Comparison) -> Iterator[Block]:
    """Nothing, unless two codes or more check shear."""
    if not (storeys := comparison.storeys):
        return
    columns = [Column(tr("Storey"), 1.2), Column(tr("Direction"), 1.1, "center")]
    for name in comparison.names:
        columns += [Column((name, ": ", title), 1.7, "right") for title in (DEMAND, CAPACITY)]
        columns.append(Column(tr("Difference"), 1.25, "right"))
    yield Heading(3, Text.join(" ", (TITLE, Text.same(f"({storeys[0].unit})"))))
    yield without_empty_columns(columns, [tuple(_cells(storey)) for storey in storeys])
    yield Paragraph(_METHOD, "small")


def _cells(storey: StoreyStrength) -> Iterator[Inline]:
    yield storey.storey or ""
    yield storey.direction or ""
    for position, own in enumerate(storey.sums):
        yield whole(own.demand) if own else "—"
        yield _strength(own)
        yield percent(storey.difference(position))


def _strength(own: ShearSum | None) -> Inline:
    if own is None or not own.counted:
        return "—"
    lacking = muted("(", _UNKNOWN.format(n=own.unknown), ")") if own.unknown else ""
    return joined(" ", (whole(own.strength), lacking))


def whole(force: float) -> str:
    """A force to the nearest unit."""
    return format_number(float(round(force)), 12)
