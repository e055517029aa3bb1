"""Formulas, tables and figures that change while their words do not, and pages that only reflow."""

from random import Random

import pytest
import typst

import dictamen
from dictamen.authoring.editions.revision import revise
from dictamen.document.write import write_document
from dictamen.report.rules.revision import revision_document
from dictamen.texts.read import parse_norm
from norms_for_tests import FILLER
from packs_for_tests import write_catalogue, write_pack


def picture(tone):
    pixels = f"bytes((0, 255, {tone}, 90) * 4)"
    return f'#image({pixels}, format: (encoding: "luma8", width: 4, height: 4), width: 2cm)'


def table(*cells, stroke="0.5pt"):
    listed = ", ".join(cell if "(" in cell else f"[{cell}]" for cell in cells)
    return f"#table(columns: (2cm,) * 3, stroke: {stroke}, [Zona], [Baja], [Alta], {listed})"


def sketch(width):
    return f"#rect(width: 4cm, height: 2cm)[#rect(width: {width}cm, height: 1cm)]"


def ramp(rise):
    return f"#polygon(fill: gray, (0cm, 1cm), (3cm, 1cm), (3cm, 0cm), (1cm, {rise}cm))"


# Each pair has the same characters in the same order.
PAIRS = {
    "Cortante": ("$ V = (Z dot U)/R dot P $", "$ V = (Z dot U)/(R dot P) $"),
    "Numerador": ("$ V = a + b/c $", "$ V = (a + b)/c $"),
    "Raíz": ("$ v = 0.5 sqrt(f) + p $", "$ v = 0.5 sqrt(f + p) $"),
    "Raíz alta": ("$ v = sqrt(f/g) + p $", "$ v = sqrt(f/g + p) $"),
    "Potencia": ("$ T = 0.1 h^2 $", "$ T = 0.1 h_2 $"),
    "Exponente": ("$ T = h^2 k $", "$ T = h^(2 k) $"),
    "En renglón": ("Se usa $sqrt(f) b$ siempre.", "Se usa $sqrt(f b)$ siempre."),
    "Volado": ("Hasta 10#super[3] kg.", "Hasta 103 kg."),
    "Tachado": ("No se permite el adobe.", "#strike[No] se permite el adobe."),
    "Celda": (table("Norte", "12", ""), table("Norte", "", "12")),
    "Sin rayas": (table("Sur", "12", "", stroke="none"), table("Sur", "", "12", stroke="none")),
    "Unida": (table("Este", "12", ""), table("Este", "table.cell(colspan: 2)[12]")),
    "Mapa": (picture(255), picture(0)),
    "Alzado": (sketch(1), sketch(2)),
    "Espectro": (ramp(0.5), ramp(0.6)),
}
NUMBERS = [f"1.{n}" for n in range(1, len(PAIRS) + 1)]


def prose(seed):
    words = FILLER.lower().replace(",", "").rstrip(".").split()
    return " ".join(Random(seed).sample(words, len(words))).capitalize() + "."


def edition(side, width=15, height=12, columns=1):
    head = (
        f"#set page(width: {width}cm, height: {height}cm, margin: 1.8cm, columns: {columns}, "
        'numbering: "1", header: [#box(circle(radius: 4pt)) Gaceta #line(length: 100%)])\n'
        '#set text(lang: "es", size: 9pt, hyphenate: true)\n#set par(justify: true)\n'
        "#show table: block.with(breakable: false)\n"
    )
    body = "".join(
        f"*{number} {title}*\n\n{prose(title)} Se #underline[verifica con el oficio] $f_m$ en "
        f"m#super[2].\n\n{pair[side]}\n\n{prose(number)}\n\n"
        for number, (title, pair) in zip(NUMBERS, PAIRS.items(), strict=True)
    )
    return parse_norm(typst.compile((head + body).encode()), "norma.pdf")


@pytest.fixture(scope="module")
def old():
    return edition(0)


@pytest.fixture
def pack(tmp_path):
    rows = ({"clause": number, "kind": "manual"} for number in NUMBERS)
    return dictamen.load_code(write_catalogue(write_pack(tmp_path / "p"), *rows))


def compared(pack, old, new):
    rows = revise(pack, old, new).clauses
    return {title: (row.change, row.drawn) for title, row in zip(PAIRS, rows, strict=True)}


@pytest.mark.parametrize("paging", [{}, {"width": 21, "height": 17, "columns": 2}])
def test_each_change_in_what_is_drawn_is_reported(pack, old, paging):
    found = compared(pack, old, edition(1, **paging))
    assert {title: drawn for title, (_, drawn) in found.items()} == dict.fromkeys(PAIRS, "changed")
    assert {change for change, _ in found.values()} <= {"reworded", "numbers"}


@pytest.mark.parametrize(
    "paging", [{"height": 9}, {"width": 12.3, "height": 20}, {"width": 21, "columns": 2}]
)
def test_other_line_and_page_breaks_are_no_change(pack, old, paging):
    assert compared(pack, old, edition(0, **paging)) == dict.fromkeys(PAIRS, ("same", "same"))


def extracted(text):
    paragraphs = (part.text for clause in text.clauses for part in clause.paragraphs)
    return parse_norm("\n\n".join(paragraphs).encode(), "norma.txt")


def test_a_text_file_cannot_show_that_a_pdfs_formula_is_the_same(pack, old):
    found = compared(pack, old, extracted(old))
    assert found.pop("Tachado") == ("same", "same")
    assert set(found.values()) == {("by_eye", "unknown")}


def test_nor_can_two_text_files_that_flattened_it(pack, old):
    found = compared(pack, extracted(old), extracted(edition(1)))
    formulas = list(PAIRS)[:7]
    assert [title for title in formulas if found[title][0] == "same"] == []


@pytest.mark.parametrize(
    ("before", "after", "change"),
    [
        (r"$\frac{a}{b} c$", r"$\frac{a}{bc}$", "reworded"),
        (r"$\sqrt{f} + p$", r"$\sqrt{f + p}$", "reworded"),
        (r"$h^{a} + b$", r"$h^{a + b}$", "reworded"),
        ("$0.1 h^2$", "$0.1 h_2$", "reworded"),
        ("0.1 h²", "0.1 h₂", "reworded"),
        ("0.3 f'm", "0.3 fm", "reworded"),
        ("$0.1 h^{2}$", "0.1 h²", "same"),
        ("8 cm²", "8 cm2", "same"),
        ("lo que sigue.\n\nFigura 3. Mapa", "lo que sigue.\n\nFigura 3. Mapa", "by_eye"),
    ],
)
def test_formulas_that_a_text_file_spells_out(pack, before, after, change):
    texts = (parse_norm(f"1.1 Cortante\n\nSe toma {own}".encode(), "n") for own in (before, after))
    assert revise(pack, *texts).clauses[0].change == change


def test_the_document_crops_both_pages_around_what_changed(pack, old, tmp_path):
    revision = revise(pack, old, edition(1))
    for row in revision.clauses:
        assert any(row.redrawn)
        for regions, places in zip(row.regions, row.redrawn, strict=True):
            for page, (left, top, _, _) in places:
                assert any(on == page and b[0] <= left and b[1] <= top < b[3] for on, b in regions)
    write_document(revision_document(revision), tmp_path / "c.html", "en")
    crops = sum(len(side) for row in revision.clauses for side in row.regions)
    assert (tmp_path / "c.html").read_text("utf-8").count("data:image/png") == crops
