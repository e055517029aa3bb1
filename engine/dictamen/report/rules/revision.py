"""Two editions as a document: the list of work, and both texts with their changes marked."""

from collections.abc import Iterator, Sequence
from itertools import starmap, zip_longest
from typing import Literal

from dictamen.authoring.editions.revision import RENUMBERED, REWORDED, RevisedClause, Revision
from dictamen.authoring.editions.side_by_side import Side
from dictamen.authoring.editions.worklist import ChangedClause, changed_clause
from dictamen.base.text import Text, tr
from dictamen.document.model import (
    Block,
    Column,
    Document,
    Figure,
    Gallery,
    Heading,
    Inline,
    LineBreak,
    Link,
    Paragraph,
    Styled,
    Table,
    code,
    facts,
    joined,
    muted,
)
from dictamen.packs.model import Pack
from dictamen.report.rules import words
from dictamen.report.rules.page_crop import PageCrop
from dictamen.report.rules.text_views import (
    CHANGE,
    NO_CONSTANT,
    change_name,
    holders,
    numbering,
    swap,
    tally,
)

Mark = Literal["removed", "added"]

_WORK = (
    Column(words.BEFORE, 1.1),
    Column(words.AFTER, 1.1),
    Column(words.TITLE, 4),
    Column(tr("Change"), 3),
)
_CONSTANTS = (
    Column(tr("Number"), 1.3),
    Column(tr("What holds it today"), 3.2),
    Column(tr("Rule"), 2.5),
)
_METHOD = tr(
    "Words are compared and, between two PDFs, formulas, tables and figures too. Layout, "
    "hyphenation and references that follow a renumbered clause are no change. What stands "
    "outside the numbered clauses is not compared."
)
_MARK: tuple[Mark, Mark] = ("removed", "added")
MARKS = CHANGE | {
    "unread": tr("not found in the old text: read it against its rules"),
    "depends": tr("its rule refers to a section that gained or lost a clause"),
}
"""Why a clause of a new pack is not yet reviewed."""
_MOST_CROPS = 4
"""Of one edition's clause, in a document."""


def revision_document(revision: Revision) -> Document:
    title = tr("Changes to {c} in its new edition")
    title = title.format(c=revision.pack.name)
    work = [row for row in revision.clauses if row.needs_review]
    sides = [(words.BEFORE, revision.old.name), (words.AFTER, revision.new.name)]
    blocks: list[Block] = [facts([*sides, (tr("Clauses"), tally(revision.clauses))])]
    blocks += (Paragraph((w.file, ": ", w.cause), "note") for w in revision.warnings)
    blocks += [Paragraph(_METHOD, "small"), Heading(1, tr("To review"))]
    rows = [
        (
            row.clause or "—",
            row.now or "—",
            Link(f"clause {n}", row.title),
            in_brief(changed_clause(row)),
        )
        for n, row in enumerate(work)
    ]
    nothing = tr("No clause says anything new.")
    blocks.append(Table(_WORK, rows) if rows else Paragraph(nothing))
    for number, row in enumerate(work):
        blocks += _clause(revision, row, f"clause {number}")
    blocks += _renumbered(revision.clauses)
    kind = tr("Comparison of editions")
    return Document(title, kind, blocks, footer=title, contents=False)


def in_brief(changed: ChangedClause) -> Inline:
    """What changed, for a list."""
    swaps = "; ".join(map(swap, changed.numbers))
    if 0 < len(swaps) < 50:
        return swaps
    return change_name(changed.change, changed.drawn)


def what_changed(changed: ChangedClause) -> Text:
    """What changed and what is left to the eye, in sentences."""
    said = []
    if changed.was and changed.now and changed.was != changed.now:
        said.append(tr("It was §{c}.").format(c=changed.was))
    if not changed.was:
        said.append(tr("The clause is new."))
    elif not changed.now:
        said.append(tr("This edition no longer has this clause."))
    elif changed.numbers:
        said.append(tr("Numbers that change: {n}.").format(n="; ".join(map(swap, changed.numbers))))
    elif changed.drawn == "changed":
        said.append(tr("A formula, a table or a figure is drawn otherwise."))
    elif changed.change == REWORDED:
        said.append(tr("Its words change."))
    if changed.drawn == "unknown":
        said.append(tr("Compare its formulas, tables and figures by eye: they may have changed."))
    for number, clause in changed.tables:
        table = tr("Its table {n} is printed under §{c}, and may have changed.")
        said.append(table.format(n=number, c=clause))
    return Text.join(" ", said)


def side_title(changed: ChangedClause, side: int) -> Text:
    """'Before (p. 12)' for side 0, and 'After' for side 1."""
    form = tr("{s} (p. {p})") if changed.pages[side] else Text.same("{s}")
    return form.format(s=(words.BEFORE, words.AFTER)[side], p=changed.pages[side])


def wording_blocks(changed: ChangedClause) -> list[Block]:
    """The words of both editions, or of the one that has the clause, with the changes marked."""
    sides = [side for side, number in enumerate((changed.was, changed.now)) if number]
    rows = [[_marked(pair[side], _MARK[side]) for side in sides] for pair in changed.passages]
    return [Table([Column(side_title(changed, side)) for side in sides], rows)] if rows else []


def _marked(side: Side, mark: Mark) -> Inline:
    def piece(text: str, is_marked: bool) -> Inline:
        spaced = text.replace("\t", " | ")
        return Styled(mark, spaced) if is_marked else spaced

    return joined(LineBreak(), (tuple(starmap(piece, paragraph)) for paragraph in side))


def _crops(revision: Revision, changed: ChangedClause) -> Iterator[Block]:
    """The clause's parts of the pages, with the old edition's on the left."""
    from dictamen.texts.pdf import region_pictures

    sides = []
    for side, text in enumerate((revision.old, revision.new)):
        regions = changed.regions[side][:_MOST_CROPS]
        content = text.typesetting.content if text.typesetting else b""
        marked = changed.redrawn[side]
        pictures = region_pictures(content, text.name, regions, marked) if regions else []
        caption = tr("{s} (p. {p})").format
        sides.append(
            [
                Figure(PageCrop(picture), caption(s=(words.BEFORE, words.AFTER)[side], p=page))
                for picture, (page, _) in zip(pictures, regions, strict=True)
            ]
        )
    for pair in zip_longest(*sides):
        yield Gallery(list(filter(None, pair)), across=2)
    if max(map(len, changed.regions)) > _MOST_CROPS:
        yield Paragraph(tr("The clause goes on over more pages."), "small")


def _clause(revision: Revision, row: RevisedClause, anchor: str) -> Iterator[Block]:
    pack, changed = revision.pack, changed_clause(row)
    yield Heading(
        2, f"{numbering(row)} {row.title}", anchor, muted(change_name(row.change, row.drawn))
    )
    if row.drawn != "same" or row.tables:
        yield Paragraph(what_changed(changed))
    if any(row.regions):
        yield from _crops(revision, changed)
    yield from wording_blocks(changed)
    constants: list[Sequence[Inline]] = []
    for number in (number for number in row.numbers if number.before and row.rules):
        held = holders(number.constants).items()
        for rule, names in held:
            labels = joined("; ", (label_of(pack, rule, name) for name in names))
            constants.append((swap(number), labels, code(rule)))
        constants += [] if held else [(swap(number), muted(NO_CONSTANT), "")]
    if constants:
        yield Table(_CONSTANTS, constants)
    named = {constant.rule for number in row.numbers for constant in number.constants}
    if others := [code(rule) for rule in row.rules if rule not in named]:
        lead = tr("Its other rules") if named else words.RULES
        yield Paragraph((lead, ": ", joined(", ", others)), "small")


def label_of(pack: Pack, rule: str, name: str) -> Text:
    """What a rule calls one of its values or checks."""
    parts = next(iter(pack.programs.values())).rules[rule].parts
    labels = {part.name: getattr(part, "label", None) for part in parts}
    return labels.get(name) or Text.same(name)


def _renumbered(clauses: Sequence[RevisedClause]) -> Iterator[Block]:
    """A clause that only follows the one above it is not listed."""
    numbers = {row.clause: row.now for row in clauses if row.clause and row.now}
    rows = []
    for row in (row for row in clauses if row.change == RENUMBERED):
        parent, _, last = (row.clause or "").rpartition(".")
        if f"{numbers.get(parent)}.{last}" != row.now:
            rows.append((row.clause or "", row.now or "", row.title))
    if rows:
        yield Heading(1, tr("Only renumbered"))
        follow = tr("The clauses under each of these follow it.")
        yield Paragraph(follow, "small")
        yield Table(_WORK[:3], rows)
