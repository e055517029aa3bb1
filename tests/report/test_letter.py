"""The letter, the office's data, and its Word template."""

import datetime
import io
import json
import re
import struct
import zipfile
import zlib
from xml.etree import ElementTree

import pypdfium2
import pytest
import xlsxwriter

import dictamen
from dictamen.base import data
from dictamen.document.ooxml import zipped
from dictamen.evaluate.rulings import Target
from dictamen.report import office
from dictamen.report.letter_template import PLACEHOLDERS, save_template, starter_template
from dictamen.review.decide import apply_review, decide
from dictamen.review.rewording import earlier_wordings, first_wording, wording_key
from reports_for_tests import report_of

HOUSE = data.EXAMPLES / "merida-house.json"
WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
PERMIT = {
    "folio": "DDU/12/2026",
    "date": "2026-03-05",
    "owner": "Propietaria A",
    "site": "Calle 20",
    "designer": "Proyectista B",
    "dro": "Director C",
}


def house(**more):
    return json.loads(HOUSE.read_bytes()) | more


def png(width=4, height=2):
    def chunk(kind, body):
        return (
            struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))
        )

    head = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    rows = zlib.compress(bytes((width + 1) * height))
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", rows) + chunk(b"IEND", b"")


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def paragraphs(xml):
    found = ElementTree.fromstring(xml).iter(f"{WORD}p")
    return ["".join(text.text or "" for text in paragraph.iter(f"{WORD}t")) for paragraph in found]


def template(*body):
    """A Word file with a paragraph for each list of runs, of which the first is in italics."""
    runs = (
        "".join(
            f"<w:r>{'' if n else '<w:rPr><w:i/></w:rPr>'}<w:t>{words}</w:t></w:r><w:proofErr/>"
            for n, words in enumerate(paragraph)
        )
        for paragraph in body
    )
    xml = "".join(f"<w:p>{paragraph}</w:p>" for paragraph in runs)
    page = f'<w:document xmlns:w="{WORD[1:-1]}"><w:body>{xml}</w:body></w:document>'
    return zipped((parts_of(starter_template("es")) | {"word/document.xml": page}).items())


def test_the_letter_is_an_oficio_of_two_pages_at_most(tmp_path):
    office.save_office(
        {"name": "Dirección X", "place": "Mérida", "signer": "Ing. D", "post": "Jefa"}
        | {
            "legal_basis": "Con fundamento en Y",
            "deadline": "diez días hábiles",
            "copies": "Archivo",
        }
    )
    office.save_logo(png(), "logo.png")
    path = tmp_path / "oficio.pdf"
    result = dictamen.write_report(
        house(permit=PERMIT), "ntcm-2020", path, detail="summary", lang="es"
    )
    pages = list(pypdfium2.PdfDocument(path))
    text = " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())
    in_order = (
        *("Dirección X", "DDU/12/2026", "Mérida, a 5 de marzo de 2026", "Director C"),
        *(
            "Calle 20",
            "Propietaria A",
            "Proyectista B",
            "fundamento en Y.",
            "El proyecto no cumple",
        ),
        *("1. Cortante (inciso 5.4.1)", "2. Resistencia del mortero"),
        "En todos los muros. Proyectado: 22 kgf/cm²; requerido: al menos 75 kgf/cm².",
        *("momento de diseño fuera del plano", "Acciones consideradas"),
        *("Plazo para atender este oficio: diez días hábiles.", "Ing. D", "Jefa", "C.c.p. Archivo"),
    )
    assert re.search(".*".join(map(re.escape, in_order)), text)
    assert len(pages) <= 2 and "Mu_out" not in text and "emanda" not in text
    assert set(re.findall("[0-9a-f]{12,}", text)) == {result.project.sha256[:12]}
    assert any(isinstance(drawn, pypdfium2.PdfImage) for drawn in pages[0].get_objects())


def test_a_date_that_is_not_iso_stands_as_written_and_blanks_leave_room(b1):
    text = report_of(b1 | {"permit": {"date": "marzo de 2026"}}, "merida", "summary", "es")
    assert "marzo de 2026" in text and "Propietario: ____" in text and "A quien corresponda" in text


def test_a_date_typed_in_a_workbook_is_read(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "p.xlsx") as book:
        sheet = book.add_worksheet("Proyecto")
        rows = [
            ("Campo", "Valor"),
            ("format", 1),
            ("name", "Casa"),
            ("units", "mks"),
            ("permit.folio", 123),
        ]
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        sheet.write(5, 0, "Trámite · Fecha del oficio")
        sheet.write_datetime(
            5, 1, datetime.date(2026, 3, 5), book.add_format({"num_format": "dd/mm/yyyy"})
        )
    permit = dictamen.load_project(tmp_path / "p.xlsx").data["permit"]
    assert permit == {"folio": "123", "date": "2026-03-05"}


def test_a_failed_precondition_says_which(b1):
    text = report_of(b1, "ntcm-2020", "summary", "es")
    assert not re.findall(r"\b[a-z]+(?:_|\.(?=[a-z]{2}))[A-Za-z]\w*", text), "no field keys"
    text = text.partition("se requiere ensayar pilas")[2]
    assert "mortero (inciso 2.5.3.a). Proyectado: 20 kgf/cm²; requerido: al menos 75" in text
    assert "pieza (inciso 2.1.2). Proyectado: 57 kgf/cm²; requerido: al menos 60" in text


def test_a_letter_that_passes_says_what_it_assumed():
    text = report_of(data.EXAMPLES / "starter.json", "ntcm-2020", "summary")
    assert "meets the requirements" in text and "Walls taken as solid: all the walls" in text


def test_no_decision_rests_on_the_folio():
    first = dictamen.check(house(), "ntcm-2020")
    made = decide(first, Target("ntcm-2020", "5.1.1.f"), "accept", "Plano E-2", "Ana")
    released = type(made)(*(getattr(made, name) for name in list(made.__dataclass_fields__)[:8]))
    later = dictamen.check(house(permit=PERMIT), "ntcm-2020")
    assert [apply_review(later, [kept]).review[0].state for kept in (made, released)] == [
        "standing"
    ] * 2


def test_a_reworded_summary_hashes_as_released_until_it_is_edited_again():
    packs = [dictamen.load_code(code) for code in ("ntcm-2020", "merida")]
    summaries = {wording_key(row.summary.es) for pack in packs for row in pack.catalogue.values()}
    assert earlier_wordings().keys() <= summaries
    now = packs[0].catalogue["2.5.3.a"].summary.es
    assert first_wording(now) == "Al menos 7.5 MPa." != now
    assert first_wording(edited := now.replace("7.5", "9")) == edited


def test_users_text_stays_text_in_a_template(b1, tmp_path):
    hostile = '</w:t></w:r><w:fldSimple w:instr="x"/> & {{observaciones}} {{folio}} \\1 $x$'
    b1 |= {"name": hostile, "permit": {"folio": "7"}}
    office.save_office({"address": "Uno\nDos\x07"})
    b1["walls"][0]["id"] = hostile
    (source := tmp_path / "t.docx").write_bytes(
        template(
            ["Obra {{", "ob", "ra}} y {{ Folio }}."],
            ["{{address}}"],
            ["{{Observa", "ciones}}"],
            ["Fin"],
        )
    )
    path = tmp_path / "o.docx"
    dictamen.write_report(b1, "ntcm-2020", path, detail="summary", lang="es", template=source)
    body = parts_of(path.read_bytes())["word/document.xml"]
    first, address, *observations, last = paragraphs(body)
    assert (first, address.strip(), last) == (f"Obra {hostile} y 7.", "UnoDos", "Fin")
    assert (
        observations[0].startswith("BORRADOR")
        and observations[1].startswith("1. Resist")
        and hostile in "".join(observations)
    )
    tree = ElementTree.fromstring(body)
    assert tree.find(f".//{WORD}fldSimple") is None and tree[0][1].find(f".//{WORD}br") is not None
    assert all(run.find(f"{WORD}rPr/{WORD}i") is not None for run in tree[0][2].iter(f"{WORD}r"))


@pytest.mark.parametrize("lang", ["es", "en"])
def test_the_starter_has_every_placeholder_and_serves_once_stored(lang, cli, b1, tmp_path):
    start, path = tmp_path / "t.docx", tmp_path / "o.docx"
    assert cli("letter-template", start, "--lang", lang).code == 0
    assert cli("letter-template", start).code == 2
    parts = parts_of(start.read_bytes())
    words = "".join(paragraphs(parts["word/document.xml"]) + paragraphs(parts["word/footer1.xml"]))
    assert len(set(re.findall(r"\{\{(\w+)\}\}", words))) == len(PLACEHOLDERS) + 1
    own = parts["word/document.xml"].replace(b"<w:t ", b"<w:t>Lema</w:t><w:t ", 1)
    save_template(zipped((parts | {"word/document.xml": own}).items()), "t.docx")
    dictamen.write_report(b1 | {"permit": PERMIT}, "merida", path, detail="summary", lang=lang)
    parts = parts_of(path.read_bytes())
    words = "".join(paragraphs(parts["word/document.xml"]) + paragraphs(parts["word/footer1.xml"]))
    assert "Lema" in words and "DDU/12/2026" in words and "{{" not in words


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ([["{{folio}}"]], "lacks {{observaciones}}"),
        ([["{{observaciones}}"], ["{{propietaro}}"]], "Did you mean 'propietario'"),
        ([["Ver {{observaciones}}"]], "a paragraph to itself"),
        ([["{{observaciones}}"], ["{{folio} y"]], "lacks its braces"),
        (None, "not a readable Word file"),
    ],
)
def test_a_faulty_template_is_refused_and_the_stored_one_stays(body, said):
    office.template_file().parent.mkdir(parents=True)
    office.template_file().write_bytes(b"before")
    with pytest.raises(dictamen.InputError, match=re.escape(said)):
        save_template(template(*body) if body else b"%PDF-1.7", "mine.docx")
    assert office.template_file().read_bytes() == b"before"


def test_a_template_is_neither_ignored_nor_written_over(b1, tmp_path):
    (source := tmp_path / "t.docx").write_bytes(before := starter_template("en"))
    for output, said in ((tmp_path / "o.pdf", "only for the letter"), (source, "template's own")):
        with pytest.raises(dictamen.InputError, match=said):
            dictamen.write_report(b1, "merida", output, detail="summary", template=source)
    assert source.read_bytes() == before and not (tmp_path / "o.pdf").exists()


@pytest.mark.parametrize(
    "content", [b"", b"<svg/>", png()[:40], png(9000, 1)[:20] + b"\0\0\x23\x28"]
)
def test_a_logo_that_cannot_be_drawn_is_refused(content):
    with pytest.raises(dictamen.InputError):
        office.save_logo(content, "logo.png")
    assert office.load_logo() is None


def test_damaged_office_data_name_their_file(b1):
    office.save_office({"name": "X"})
    office.office_file().write_text("{", "utf-8")
    with pytest.raises(dictamen.InputError, match=r"office\.json"):
        report_of(b1, "merida", "summary")
