"""Puts paragraphs, tables and pictures into a user's Word file, in that file's own type."""

import io
import posixpath
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from xml.dom import minidom
from xml.dom.minidom import Element

from dictamen.document.model import Block, Document, Letterhead
from dictamen.document.ooxml import BODY
from dictamen.document.style import COLOURS
from dictamen.document.write import render

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPES = "[Content_Types].xml"
_BEFORE_BOLD = ("rStyle", "rFonts")
_AFTER_BORDERS = ("shd", "tblLayout", "tblCellMar", "tblLook", "tblCaption")
_FIRST_DRAWING = 70_000
"""Pictures are numbered from here, clear of any that the user's file has."""


class WordBody:
    """`parts` are those of the file, to which each picture that is put in is added."""

    def __init__(self, parts: Mapping[str, bytes], main: str, lang: str) -> None:
        self.parts, self.main, self.lang = dict(parts), main, lang
        self.pictures = 0

    def put(
        self, page: minidom.Document, place: Element, body: Sequence[Block], annex: Sequence[Block]
    ) -> None:
        """Replace a paragraph with `body`, and add `annex` at the end of the page."""
        parent = place.parentNode
        assert isinstance(parent, Element)
        for element in self._written(page, body, place):
            parent.insertBefore(element, place)
        whole = page.getElementsByTagNameNS(_WORD, "body")[0]
        last_section = next(iter(_children(whole, "sectPr")), None)
        for element in self._written(page, annex, place):
            whole.insertBefore(element, last_section)
        # The paragraph stays, empty, where it ends a section or a cell of a table.
        if place.getElementsByTagNameNS(_WORD, "sectPr") or parent.localName == "tc":
            for child in [own for own in place.childNodes if own.localName != "pPr"]:
                place.removeChild(child)
        else:
            parent.removeChild(place)

    def _written(
        self, page: minidom.Document, blocks: Sequence[Block], model: Element
    ) -> Iterator[Element]:
        if not blocks:
            return
        document = Document("", "", blocks, contents=False, letterhead=Letterhead())
        with zipfile.ZipFile(io.BytesIO(render(document, ".docx", self.lang))) as archive:
            source = minidom.parseString(archive.read(BODY))
            pictures = _pictures(archive)
        root = source.documentElement
        assert root is not None
        namespaces = [pair for pair in root.attributes.items() if pair[0].startswith("xmlns:")]
        for written in source.getElementsByTagNameNS(_WORD, "body")[0].childNodes:
            if isinstance(written, Element) and written.localName in ("p", "tbl"):
                element = page.importNode(written, True)
                for name, address in namespaces:
                    element.setAttribute(name, address)
                _take_type(element, model)
                self._add_pictures(element, pictures)
                yield element

    def _add_pictures(self, element: Element, pictures: Mapping[str, bytes]) -> None:
        for drawing in element.getElementsByTagNameNS(_WORD, "drawing"):
            self.pictures += 1
            name = f"dictamen{self.pictures}"
            drawing.getElementsByTagName("wp:docPr")[0].setAttribute(
                "id", str(_FIRST_DRAWING + self.pictures)
            )
            image = drawing.getElementsByTagName("a:blip")[0]
            folder, main = posixpath.split(self.main)
            part = posixpath.join(folder, "media", f"{name}.png")
            self.parts[part] = pictures[image.getAttribute("r:embed")]
            image.setAttribute("r:embed", name)
            kind = f"{_OFFICE}/relationships/image"
            relation = {"Id": name, "Type": kind, "Target": f"media/{name}.png"}
            self._list(posixpath.join(folder, "_rels", f"{main}.rels"), "Relationship", relation)
            self._list(_TYPES, "Override", {"PartName": f"/{part}", "ContentType": "image/png"})

    def _list(self, part: str, tag: str, attributes: Mapping[str, str]) -> None:
        """Add an entry to one of the package's lists."""
        empty = f'<Relationships xmlns="{_PACKAGE}/relationships"/>'.encode()
        listing = minidom.parseString(self.parts.get(part, empty))
        root = listing.documentElement
        assert root is not None
        entry = listing.createElement(f"{root.prefix}:{tag}" if root.prefix else tag)
        for name, value in attributes.items():
            entry.setAttribute(name, value)
        root.appendChild(entry)
        self.parts[part] = listing.toxml("UTF-8", standalone=True)


def _pictures(archive: zipfile.ZipFile) -> dict[str, bytes]:
    """Those of a file that Dictamen wrote, by the id of their relation."""
    listing = minidom.parseString(archive.read("word/_rels/document.xml.rels"))
    return {
        relation.getAttribute("Id"): archive.read(f"word/{relation.getAttribute('Target')}")
        for relation in listing.getElementsByTagName("Relationship")
        if relation.getAttribute("Type").endswith("/image")
    }


def _children(parent: Element, name: str) -> list[Element]:
    return [
        child
        for child in parent.childNodes
        if isinstance(child, Element) and (child.namespaceURI, child.localName) == (_WORD, name)
    ]


def _take_type(element: Element, model: Element) -> None:
    """Give a paragraph the layout and the type of another, and a table its type and ruled lines."""
    first_run = model.getElementsByTagNameNS(_WORD, "t")[0].parentNode
    assert isinstance(first_run, Element)
    if element.localName == "p":
        layout = _restyle(element, "pPr", model)
        for section in _children(layout, "sectPr"):
            layout.removeChild(section)
    elif not element.getElementsByTagNameNS(_WORD, "drawing"):
        _rule(element)
    for run in element.getElementsByTagNameNS(_WORD, "r"):
        bold = run.getElementsByTagNameNS(_WORD, "b")
        style = _restyle(run, "rPr", first_run)
        if bold and not _children(style, "b"):
            later = (child for child in style.childNodes if child.localName not in _BEFORE_BOLD)
            style.insertBefore(bold[0], next(later, None))


def _rule(table: Element) -> None:
    """Lines between a table's rows, which the user's file has no style for."""
    page, layout = table.ownerDocument, _children(table, "tblPr")[0]
    assert page is not None
    borders = page.createElementNS(_WORD, "w:tblBorders")
    for side in ("top", "bottom", "insideH"):
        line = page.createElementNS(_WORD, f"w:{side}")
        for name, value in (("val", "single"), ("sz", "4"), ("color", COLOURS["rule"][1:])):
            line.setAttribute(f"w:{name}", value)
        borders.appendChild(line)
    later = (child for child in layout.childNodes if child.localName in _AFTER_BORDERS)
    layout.insertBefore(borders, next(later, None))


def _restyle(target: Element, name: str, model: Element) -> Element:
    """Give a paragraph or a run the properties of another, and return them."""
    for own in _children(target, name):
        target.removeChild(own)
    assert target.ownerDocument is not None
    copies = [properties.cloneNode(True) for properties in _children(model, name)]
    properties = copies[0] if copies else target.ownerDocument.createElementNS(_WORD, f"w:{name}")
    assert isinstance(properties, Element)
    target.insertBefore(properties, target.firstChild)
    return properties
