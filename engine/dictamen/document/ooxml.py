"""The package of a Word file, and the repairs that pandoc's needs to be valid."""

import io
import re
import zipfile
from collections.abc import Iterable

BODY = "word/document.xml"

_COMPATIBILITY = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
)
_SETTINGS = (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
    '<w:settings xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">'
    f'<w:zoom w:percent="100"/><w:defaultTabStop w:val="720"/>{_COMPATIBILITY}</w:settings>'
)
_SIZE = re.compile(rb'<w:sz w:val="(\d+)"')
_STYLE = re.compile(rb'(?s)<w:style [^>]*w:styleId="([^"]+)"(.*?)</w:style>')
_MATH_TYPE = (
    b'<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/><w:sz w:val="%s"/></w:rPr>'
)
_REPAIRS = (
    # Pandoc centres every equation, and has no setting for it.
    (rb'(<m:oMathParaPr><m:jc m:val=)"center"', rb'\1"left"'),
    # A run of mathematics is either normal text or has a style, and never both.
    (rb"(<m:nor ?/>)(?:<m:(?:scr|sty) [^>]*/>)+", rb"\1"),
    (rb"(<m:endChr [^>]*/>)(<m:sepChr [^>]*/>)", rb"\2\1"),
    (rb"(<m:mcJc [^>]*/>)(<m:count [^>]*/>)", rb"\2\1"),
    # A row split over two pages parts a formula from its clause.
    (rb"<w:tr>(?!<w:trPr)", rb"<w:tr><w:trPr><w:cantSplit/></w:trPr>"),
)


def zipped(parts: Iterable[tuple[str, str | bytes]]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts:
            archive.writestr(name, content)
    return stream.getvalue()


def _with_sized_equations(body: bytes, styles: bytes) -> bytes:
    """Each run of mathematics with the size of its paragraph, which it does not always inherit."""
    usual = _SIZE.findall(styles)[0]
    sizes = {name: (_SIZE.findall(own) or [usual])[0] for name, own in _STYLE.findall(styles)}

    def sized(paragraph: re.Match[bytes]) -> bytes:
        style = re.search(rb'<w:pStyle w:val="([^"]+)"', paragraph[0])
        size = sizes.get(style[1], usual) if style else usual
        return re.sub(rb"(?=<m:t[ >])", _MATH_TYPE % size, paragraph[0])

    return re.sub(rb"(?s)<w:p>.*?</w:p>", sized, body)


def mended(content: bytes) -> bytes:
    """Pandoc's file with valid equations, and settings that keep Word out of compatibility mode."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for fault, repair in _REPAIRS:
        parts[BODY] = re.sub(fault, repair, parts[BODY])
    parts[BODY] = _with_sized_equations(parts[BODY], parts["word/styles.xml"])
    parts["word/settings.xml"] = _SETTINGS.encode()
    return zipped(parts.items())
