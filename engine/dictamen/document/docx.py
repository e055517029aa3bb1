"""A document as DOCX, through pandoc, with Word's own equations.

Pandoc is handed its syntax tree as JSON, so no text is ever parsed as markup.
"""

import base64
import json
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from dictamen.base.text import Text
from dictamen.document.model import (
    CONTENTS,
    Badge,
    Block,
    Column,
    Cover,
    Document,
    Equation,
    Figure,
    Gallery,
    Heading,
    Inline,
    Items,
    Letterhead,
    LineBreak,
    Link,
    Outline,
    PageBreak,
    Paragraph,
    Picture,
    Signatures,
    Styled,
    Table,
    muted,
    plain,
    said,
)
from dictamen.document.ooxml import mended, zipped
from dictamen.document.pandoc import write_docx
from dictamen.document.pdf import to_png
from dictamen.document.style import PAGE_WIDTH, templates
from dictamen.formula.boxes import EQUALS, Box, Math, Row, Stack
from dictamen.formula.printers import TeX, one_line

Element = dict[str, Any]

_NO_ATTRIBUTES: list[Any] = ["", [], []]
_TEXT_INCHES = 6.9
_PARAGRAPHS = {
    "body": "Body Text",
    "small": "Small",
    "note": "Note",
    "item": "Item",
    "numbered": "Numbered",
    "sticky": "Sticky",
    "right": "Right",
}
_LETTER, _CELL_MARGINS = 0.0112, 0.016
"""A bold letter of a table's head, and what a cell keeps clear, as shares of the page."""
_REFERENCE = {
    "[Content_Types].xml": "types",
    "word/_rels/document.xml.rels": "relations",
    "word/document.xml": "document",
    "word/footer1.xml": "footer",
    "word/styles.xml": "styles",
}


def to_docx(document: Document, lang: str) -> bytes:
    outline = Outline.of(document.blocks)
    writer, head = _Writer(lang, outline.anchors), document.letterhead
    blocks = [
        *(writer.letterhead(head) if head else [writer.paragraph("Subtitle", document.kind)]),
        *(writer.cover(document.cover) if document.cover else ()),
        *(writer.contents(outline.contents) if document.contents else ()),
        *writer.blocks(outline.blocks),
    ]
    writer.draw()
    meta = {
        "title": _node("MetaInlines", [] if head else writer.inline(document.title)),
        "lang": _node("MetaString", "es-MX" if lang == "es" else "en-US"),
    }
    source = json.dumps({"pandoc-api-version": [1, 23], "meta": meta, "blocks": blocks})
    with tempfile.TemporaryDirectory() as folder:
        reference, output = Path(folder, "reference.docx"), Path(folder, "document.docx")
        reference.write_bytes(_reference(one_line(said(document.footer, lang))))
        write_docx(source, reference, output)
        return mended(output.read_bytes())


def _reference(footer: str) -> bytes:
    """The styles, the page and the footer. Pandoc supplies the parts that this leaves out."""
    return zipped(
        (part, templates().get_template(f"docx/{name}.xml.j2").render(footer=footer))
        for part, name in _REFERENCE.items()
    )


def _node(tag: str, content: Any) -> Element:
    return {"t": tag, "c": content}


def _style(name: str) -> list[Any]:
    return ["", [], [["custom-style", name]]]


def _run(xml: str) -> Element:
    return _node("RawInline", ["openxml", f"<w:r>{xml}</w:r>"])


def _field(mark: str) -> Element:
    return _run(f'<w:fldChar w:fldCharType="{mark}"/>')


def _styled(style: str, inlines: list[Element]) -> Element:
    return _node("Div", [_style(style), [_node("Para", inlines)]])


_TAB = _run("<w:tab/>")
_PAGE_BREAK = _styled("Spacer", [_run('<w:br w:type="page"/>')])
_SPACER = _styled("Spacer", [_node("Str", "\xa0")])


def _shares(table: Table, lang: str) -> list[float]:
    """The columns' widths, each enough for its title's longest word, which Word would break."""
    titles = (plain(column.title)(lang).split(" ") for column in table.columns)
    least = [max(map(len, words)) * _LETTER + _CELL_MARGINS for words in titles]
    spare = [max(share - need, 0) for share, need in zip(table.shares, least, strict=True)]
    if sum(least) >= 1:
        return [need / sum(least) for need in least]
    scale = (1 - sum(least)) / sum(spare)
    return [need + more * scale for need, more in zip(least, spare, strict=True)]


class _TeXLines(TeX):
    """Each line of an equation apart, as LibreOffice cannot read Word's marks of alignment."""

    blank = "\\text{\u200b}"

    def box(self, box: Box) -> str:
        if not isinstance(box, Stack) or box.lead is None:
            return super().box(box)
        starts = (isinstance(line, Row) and line.items[0] == EQUALS for line in box.lines)
        leads = (self.box(box.lead) if start else self.blank for start in starts)
        return "\n".join(map("{} {}".format, leads, map(self.box, box.lines)))


class _Writer:
    def __init__(self, lang: str, anchors: Mapping[str, str]) -> None:
        self.lang, self.anchors, self.math = lang, anchors, _TeXLines(lang)
        self.undrawn: list[tuple[Picture, list[str]]] = []

    def inline(self, content: Inline) -> list[Element]:
        match content:
            case str() | Text():
                return [_node("Str", one_line(said(content, self.lang)))]
            case tuple():
                return [element for part in content for element in self.inline(part)]
            case Math():
                return [_node("Math", [{"t": "InlineMath"}, self.math(content)])]
            case Styled(style="strong"):
                return [_node("Strong", self.inline(content.content))]
            case Styled(style="removed" | "added"):
                tone, line = (
                    ("fail", "Strikeout") if content.style == "removed" else ("pass", "Underline")
                )
                words = [_node(line, self.inline(content.content))]
                return [_node("Span", [_style(f"Badge {tone}"), words])]
            case Styled():
                return [
                    _node("Span", [_style(content.style.title()), self.inline(content.content)])
                ]
            case Badge():
                words = self.inline(("\xa0", content.text, "\xa0"))
                return [_node("Span", [_style(f"Badge {content.tone}"), words])]
            case LineBreak():
                return [{"t": "LineBreak"}]
            case Link():
                anchor = self.anchors.get(content.anchor)
                return (
                    self.link(anchor, content.content) if anchor else self.inline(content.content)
                )

    def link(self, anchor: str, content: Inline) -> list[Element]:
        return [_node("Link", [_NO_ATTRIBUTES, self.inline(content), [f"#{anchor}", ""]])]

    def paragraph(self, style: str, content: Inline) -> Element:
        return _styled(style, self.inline(content))

    def sided(self, content: Inline, aside: Inline) -> list[Element]:
        return self.inline(content) + ([_TAB, *self.inline(muted(aside))] if aside else [])

    def letterhead(self, head: Letterhead) -> Iterator[Element]:
        words = self.paragraph("Letterhead", head.words)
        if head.logo:
            share = head.logo.size[0] / PAGE_WIDTH
            table = Table([Column("", share + 0.04), Column("", 0.96 - share)], ())
            yield self.table(table, [[[self.image(head.logo, "", share)], [words]]], "Gallery")
        elif head.words:
            yield words
        if head.logo or head.words:
            yield self.paragraph("Rule", "\xa0")

    def signatures(self, block: Signatures) -> Iterator[Element]:
        lines = [[self.paragraph("Signature", line)] for line in block.lines]
        cells = lines if lines[1:] else [[], *lines, []]
        columns = [Column("", 2 if cell else 1, "center") for cell in cells]
        yield self.paragraph("Closing", block.closing or "\xa0")
        yield self.table(Table(columns, ()), [cells], "Gallery")

    def cover(self, cover: Cover) -> Iterator[Element]:
        if cover.verdict:
            yield self.paragraph("Verdict", cover.verdict)
        if cover.summary:
            yield self.paragraph("Body Text", cover.summary)
        yield from self.blocks(cover.body)
        yield _PAGE_BREAK

    def contents(self, headings: Sequence[Heading]) -> Iterator[Element]:
        """Word's own field, already filled in. Updating it adds the page numbers."""
        lines = [self.link(heading.anchor, plain(heading.content)) for heading in headings]
        if lines:
            code = _run('<w:instrText xml:space="preserve">TOC \\o "1-2" \\h \\z</w:instrText>')
            lines[0][:0] = (_field("begin"), code, _field("separate"))
            lines[-1].append(_field("end"))
            yield self.paragraph("TOC Heading", CONTENTS)
            for heading, line in zip(headings, lines, strict=True):
                yield _styled(f"toc {heading.level}", line)
            yield _PAGE_BREAK

    def blocks(self, blocks: Iterable[Block]) -> list[Element]:
        return [element for block in blocks for element in self.block(block)]

    def block(self, block: Block) -> Iterator[Element]:
        match block:
            case Equation():
                if block.label or block.source:
                    yield _styled("Equation Label", self.sided(block.label, block.source))
                for line in self.math(block.math).split("\n") if block.math else ():
                    yield _styled("Equation", [_node("Math", [{"t": "DisplayMath"}, line])])
                yield from (self.paragraph("Remark", remark) for remark in block.remarks)
            case Paragraph():
                yield self.paragraph(_PARAGRAPHS[block.style], block.content)
            case Heading():
                title = self.sided(block.content, block.aside)
                yield _node("Header", [block.level, [block.anchor, [], []], title])
            case Items():
                items = [[self.paragraph("Body Text", item)] for item in block.items]
                numbering = [1, {"t": "Decimal"}, {"t": "Period"}]
                yield (
                    _node("OrderedList", [numbering, items])
                    if block.numbered
                    else _node("BulletList", items)
                )
            case Table():
                rows = ([self.cell(cell) for cell in row] for row in block.rows)
                yield from (self.table(block, rows, "Table"), _SPACER)
            case Figure():
                yield from self.figure(block, min(block.picture.size[0] / PAGE_WIDTH, 1))
            case Gallery():
                cells = [self.figure(figure, 0.92 / block.across) for figure in block.figures]
                cells += [[]] * (-len(cells) % block.across)
                rows = (cells[i : i + block.across] for i in range(0, len(cells), block.across))
                yield self.table(
                    Table([Column("", 1, "center")] * block.across, ()), rows, "Gallery"
                )
            case Signatures():
                yield from self.signatures(block)
            case PageBreak():
                yield _PAGE_BREAK

    def cell(self, content: Inline) -> list[Element]:
        return [_node("Plain", self.inline(content))]

    def table(self, table: Table, rows: Iterable[list[list[Element]]], style: str) -> Element:
        def row(cells: list[list[Element]]) -> list[Any]:
            return [
                _NO_ATTRIBUTES,
                [[_NO_ATTRIBUTES, {"t": "AlignDefault"}, 1, 1, c] for c in cells],
            ]

        specs = [
            [{"t": f"Align{column.align.title()}"}, _node("ColWidth", share)]
            for column, share in zip(table.columns, _shares(table, self.lang), strict=True)
        ]
        titles = (
            [row([self.cell(column.title) for column in table.columns])] if table.has_head else []
        )
        body = [_NO_ATTRIBUTES, 0, [], list(map(row, rows))]
        head, foot = [_NO_ATTRIBUTES, titles], [_NO_ATTRIBUTES, []]
        return _node("Table", [_style(style), [None, []], specs, head, [body], foot])

    def image(self, picture: Picture, caption: Inline, share: float) -> Element:
        target = ["", ""]
        self.undrawn.append((picture, target))
        size = ["", [], [["width", f"{share * _TEXT_INCHES:.2f}in"]]]
        return _styled("Figure", [_node("Image", [size, self.inline(plain(caption)), target])])

    def figure(self, figure: Figure, share: float) -> list[Element]:
        image = self.image(figure.picture, figure.caption, share)
        return [image, self.paragraph("Caption", figure.caption)]

    def draw(self) -> None:
        """Give every figure its picture, all in one run of Typst."""
        images = to_png([picture for picture, _ in self.undrawn], self.lang)
        for (_, target), image in zip(self.undrawn, images, strict=True):
            target[0] = f"data:image/png;base64,{base64.b64encode(image).decode()}"
