"""Fills a user's Word file, in which `{{name}}` marks where a value goes.

A template has no logic. Each value is set as the text of an XML node and is never searched again,
so whatever it holds stays text.
"""

import io
import posixpath
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from xml.dom import minidom
from xml.dom.minidom import Element
from xml.parsers.expat import ExpatError

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import Block
from dictamen.document.ooxml import zipped
from dictamen.document.word_body import WordBody
from dictamen.formula.printers import one_line

TEMPLATE_MB = 20
_TEXT_MB = 4

_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_TYPES = "[Content_Types].xml"
_MAIN = b"application/vnd.openxmlformats-officedocument.wordprocessingml.%s.main+xml"
_RELATIONS = "http://schemas.openxmlformats.org/package/2006/relationships"
_WITH_TEXT = ("header", "footer", "footnotes", "endnotes")
_PLACEHOLDER = re.compile(r"\{\{([^{}]*)\}\}")
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ExpatError),
    *(LookupError, ValueError, EOFError, OSError, RuntimeError),
)


def placeholder_name(written: str) -> str:
    """Without case, accents or spaces, which Word's autocorrection adds."""
    letters = unicodedata.normalize("NFKD", written.casefold())
    return "".join(letter for letter in letters if letter.isalnum() or letter == "_")


@dataclass(frozen=True, slots=True)
class WordTemplate:
    parts: Mapping[str, bytes]
    file: str

    @staticmethod
    def read(content: bytes, file: str) -> "WordTemplate":
        """A .docx or a .dotx. Raises `InputError` for anything else."""
        try:
            template = WordTemplate(_unpacked(content, file), file)
            template.pages()
        except InputError:
            raise
        except _DAMAGE:
            cause = tr(
                "This is not a readable Word file: it is damaged, has a password or macros, or is "
                "in another format, such as doc or odt."
            )
            remedy = tr("Save it as .docx.")
            raise InputError(Problem(cause, remedy, file)) from None
        return template

    def pages(self) -> dict[str, minidom.Document]:
        """The parts that hold text, parsed anew."""
        names = (self.body, *self._related(self.body, _WITH_TEXT))
        found = {name: self.parts[name] for name in names}
        _limit(sum(map(len, found.values())), _TEXT_MB, self.file)
        return {name: _parsed(xml) for name, xml in found.items()}

    @property
    def body(self) -> str:
        """The name of the main part. Word Online, for one, calls it `document2.xml`."""
        return self._related("", ("officeDocument",))[0]

    def _related(self, part: str, kinds: Collection[str]) -> list[str]:
        """The names of the parts of some kinds to which a part, or "" for the package, refers."""
        folder, name = posixpath.split(part)
        listing = self.parts.get(posixpath.join(folder, "_rels", f"{name}.rels"))
        if listing is None:
            return []
        _limit(len(listing), _TEXT_MB, self.file)
        names = []
        for relation in _parsed(listing).getElementsByTagNameNS(_RELATIONS, "Relationship"):
            if relation.getAttribute("Type").rpartition("/")[2] in kinds:
                target = posixpath.join("/", folder, relation.getAttribute("Target"))
                names.append(posixpath.normpath(target).lstrip("/"))
        return [name for name in names if name in self.parts]

    def check(self, names: Collection[str], body_names: Sequence[str]) -> None:
        """Every placeholder is known, and the body's has a paragraph of the page to itself."""
        problems: dict[Problem, None] = {}
        body, has_body = self.body, False

        def refuse(cause: Text, written: str, remedy: Text = EMPTY) -> None:
            problems[Problem(cause.format(p=written[:60]), remedy, self.file)] = None

        for part, page in self.pages().items():
            for paragraph in page.getElementsByTagNameNS(_WORD, "p"):
                words = _words(paragraph)
                for match in _PLACEHOLDER.finditer(words):
                    name = placeholder_name(match[1])
                    if name in body_names and part == body and words.strip() == match[0]:
                        has_body = True
                    elif name in body_names:
                        refuse(_NOT_ALONE, match[0])
                    elif name not in names:
                        refuse(_UNKNOWN, match[0], suggest(name, [*names, *body_names]))
                if broken := re.search(r"\{\{.*|.{0,30}\}\}", _PLACEHOLDER.sub("", words)):
                    refuse(_UNCLOSED, broken[0])
        if not has_body and not problems:
            refuse(_NO_BODY, "{{" + body_names[0] + "}}")
        if problems:
            raise InputError(list(problems))

    def fill(
        self,
        values: Mapping[str, str],
        body_names: Sequence[str],
        body: Sequence[Block],
        lang: str,
        annex: Sequence[Block] = (),
    ) -> bytes:
        """The file with its values, and with `body` in the type of its placeholder's paragraph.

        An `annex` goes at the end of the page.
        """
        self.check(values, body_names)
        pages, written = self.pages(), WordBody(self.parts, self.body, lang)
        for page in pages.values():
            for paragraph in list(page.getElementsByTagNameNS(_WORD, "p")):
                alone = _PLACEHOLDER.fullmatch(_words(paragraph).strip())
                if alone and placeholder_name(alone[1]) in body_names:
                    written.put(page, paragraph, body, annex)
                else:
                    _put_values(page, paragraph, values)
        filled = {name: page.toxml("UTF-8", standalone=True) for name, page in pages.items()}
        return zipped({**written.parts, **filled}.items())


_UNKNOWN = tr("Unknown placeholder {p}.")
_UNCLOSED = tr("A placeholder lacks its braces near “{p}”.")
_NOT_ALONE = tr("{p} needs a paragraph to itself, in the body of the page.")
_NO_BODY = tr("The template lacks {p}, so the letter would leave out the findings.")


def _limit(size: int, megabytes: int, file: str) -> None:
    if size > megabytes * limits.MEGABYTE:
        what = tr("The unpacked size of the template")
        remedy = tr("Make its pictures or its text smaller.")
        raise limits.past_limit(what, f"{megabytes} MB", file, remedy=remedy)


def _parsed(xml: bytes) -> minidom.Document:
    if b"<!DOCTYPE" in xml.replace(b"\0", b""):
        raise ValueError("a Word file declares no entities")
    return minidom.parseString(xml)


def _unpacked(content: bytes, file: str) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = [member for member in archive.infolist() if not member.is_dir()]
        _limit(sum(member.file_size for member in members), TEMPLATE_MB, file)
        parts = {}
        for member in members:
            with archive.open(member) as stream:
                parts[member.filename.replace("\\", "/")] = stream.read(member.file_size)
    parts[_TYPES] = parts[_TYPES].replace(_MAIN % b"template", _MAIN % b"document")
    if _MAIN % b"document" not in parts[_TYPES]:
        raise ValueError("not a document")
    return parts


def _texts(parent: Element) -> Iterator[Element]:
    """A paragraph's own pieces of text. A text box within it has paragraphs of its own."""
    for child in parent.childNodes:
        if isinstance(child, Element) and child.namespaceURI == _WORD and child.localName != "p":
            yield from [child] if child.localName == "t" else _texts(child)


def _content(text: Element) -> str:
    return "".join(piece.data for piece in text.childNodes if isinstance(piece, minidom.Text))


def _words(paragraph: Element) -> str:
    return "".join(map(_content, _texts(paragraph)))


def _put_values(page: minidom.Document, paragraph: Element, values: Mapping[str, str]) -> None:
    """Word splits a placeholder into runs as it likes. The value takes the type of the first."""
    texts = list(_texts(paragraph))
    pieces = list(map(_content, texts))
    letters = list("".join(pieces))
    matches = list(_PLACEHOLDER.finditer("".join(pieces)))
    for match in matches:
        value = "\n".join(map(one_line, values[placeholder_name(match[1])].splitlines()))
        letters[match.start() : match.end()] = [value, *[""] * (len(match[0]) - 1)]
    ends = list(accumulate(map(len, pieces)))
    for text, start, end in zip(texts, [0, *ends], ends, strict=False) if matches else ():
        run = text.parentNode
        assert isinstance(run, Element)
        for number, line in enumerate("".join(letters[start:end]).split("\n")):
            if number:
                run.insertBefore(page.createElementNS(_WORD, text.tagName[:-1] + "br"), text)
            new = page.createElementNS(_WORD, text.tagName)
            new.setAttribute("xml:space", "preserve")
            new.appendChild(page.createTextNode(line))
            run.insertBefore(new, text)
        run.removeChild(text)
