"""The letter in an office's own Word template, and the template to start from."""

from pathlib import Path

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes, write_file
from dictamen.base.text import Text, tr
from dictamen.document.model import Paragraph
from dictamen.document.word_template import TEMPLATE_MB, WordTemplate
from dictamen.document.write import format_of, render
from dictamen.packs.practice import Practice
from dictamen.report.context import Context
from dictamen.report.letter.body import annex, body, draft_notice
from dictamen.report.letter.correspondence import FIRST_LETTER, Issue
from dictamen.report.letter.oficio import BLANK, entries_of, laid_out
from dictamen.report.office import load_logo, load_office, template_file

BODY = ("observaciones", "observations")
PLACEHOLDERS = {
    "oficina": "office",
    "departamento": "department",
    "domicilio": "address",
    "fundamento": "legal_basis",
    "plazo": "deadline",
    "copias": "copies",
    "folio": "folio",
    "expediente": "file_number",
    "lugar": "place",
    "fecha": "date",
    "destinatario": "addressee",
    "obra": "project",
    "ubicacion": "site",
    "propietario": "owner",
    "proyectista": "designer",
    "dro": "dro",
    "norma": "code",
    "resultado": "outcome",
    "firmante": "signer",
    "cargo": "post",
    "cedula": "licence",
    "huella": "hash",
}
"""Each name in Spanish and in English. A template may use either."""


def open_template(content: bytes, file: str) -> WordTemplate:
    """Raises `InputError` for a file that could not be filled in."""
    template = WordTemplate.read(content, file)
    template.check(dict.fromkeys((*PLACEHOLDERS, *PLACEHOLDERS.values())), BODY)
    return template


def load_template(path: Path | None = None) -> WordTemplate | None:
    """The one named, or else the office's if it has one."""
    if path is None and not template_file().exists():
        return None
    path = path or template_file()
    return open_template(read_bytes(path, TEMPLATE_MB), str(path))


def save_template(content: bytes, file: str) -> None:
    open_template(content, file)
    write_file(template_file(), content)


def filled_letter(
    context: Context, template: WordTemplate, lang: str, issue: Issue = FIRST_LETTER
) -> bytes:
    entries = entries_of(context, load_office(), issue)
    entries["lugar"] = entries["lugar"] or BLANK
    values = {
        name: entries[spanish](lang)
        for spanish, english in PLACEHOLDERS.items()
        for name in (spanish, english)
    }
    blocks = [*draft_notice(context, issue), *body(context, issue)]
    return template.fill(values, BODY, blocks, lang, list(annex(context)))


def write_starter(path: Path, lang: str) -> None:
    """Never over a file, which may be the template that an office has already adapted."""
    format_of(path, (".docx",))
    if path.exists():
        cause = tr("The file already exists.")
        raise InputError(Problem(cause, tr("Choose another name."), str(path)))
    write_file(path, starter_template(lang))


def starter_template(lang: str) -> bytes:
    """The usual letter, with the office's logo and a placeholder for everything else."""

    def marked(spanish: str, english: str) -> Text:
        return Text.same("{{" + (spanish if lang == "es" else english) + "}}")

    entries = {spanish: marked(spanish, english) for spanish, english in PLACEHOLDERS.items()}
    blocks = [Paragraph(marked(*BODY), "item")]
    return render(laid_out(entries, blocks, load_logo(), Practice()), ".docx", lang)
