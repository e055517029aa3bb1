"""The ways in which publishers number, page and lay out a norm, on texts made up in their shape."""

import json

import pytest

import dictamen
from dictamen.api.editions import attach_norm, trace_code
from dictamen.authoring.editions.revision import revise
from dictamen.texts.passages import find_passage
from dictamen.texts.read import parse_norm
from dictamen.texts.store import text_folder
from norms_for_tests import written
from packs_for_tests import write_catalogue, write_pack


def read(text):
    return parse_norm(text.encode(), "norma")


def words(text):
    return {c.number: " ".join(p.text for p in c.paragraphs) for c in read(text).clauses}


def pack_of(folder, text, *rules):
    ruled = {rule["clause"] for rule in rules}
    rows = (
        {"clause": number, "kind": "computed" if number in ruled else "manual"}
        for number in words(text)
    )
    return write_catalogue(write_pack(folder / "p", *rules), *rows)


def changes(folder, old, new, *rules):
    rows = revise(dictamen.load_code(pack_of(folder, old, *rules)), read(old), read(new)).clauses
    return {row.clause or row.now: row.change for row in rows if row.change != "same"}


def misses(folder, text, *rules):
    pack = pack_of(folder, text, *rules)
    attach_norm(pack, written(folder / "norma.txt", text))
    return {(miss.kind, miss.clause, miss.number) for miss in trace_code(pack).misses}


def limit(clause, formula):
    return {"clause": clause, "check": {f"limit_{clause.replace('.', '_')}": {"require": formula}}}


ARTICLES = """NORMA TÉCNICA
E.077 CERCAS
TÍTULO PRIMERO
DE LAS CERCAS
CAPÍTULO ÚNICO
ARTÍCULO 1o.- Rige para toda cerca, salvo lo que dispone el
artículo 2 Bis de este reglamento.
ARTÍCULO 2.- - Las cercas miden hasta 2.10 m.
ARTÍCULO 2 BIS. - Los setos miden hasta 1.20 m.
ARTÍCULO 2 Ter .- -Las rejas miden hasta 1.80 m.
ARTÍCULO 2 Quáter. Derogado.
CAPÍTULO II
DE LAS PUERTAS
SUBCAPÍTULO 1
Anchos
ARTÍCUL0 3.- Puertas
3.1. Las puertas miden 90 cm.
ANEXO I
PLANOS
Se entregan en papel.
ANEXO II
FOTOS
Se entregan a color.
"""


def test_articles_are_found_however_they_are_numbered():
    assert words(ARTICLES) == {
        "1": "1 Rige para toda cerca, salvo lo que dispone el artículo 2 Bis de este reglamento.",
        "2": "2 Las cercas miden hasta 2.10 m.",
        "2 Bis": "2 Bis Los setos miden hasta 1.20 m.",
        "2 Ter": "2 Ter Las rejas miden hasta 1.80 m.",
        "2 Quater": "2 Quater Derogado.",
        "3": "3 Puertas",
        "3.1": "3.1 Las puertas miden 90 cm.",
        "I": "I PLANOS Se entregan en papel.",
        "II": "II FOTOS Se entregan a color.",
    }


def test_a_change_is_put_on_its_own_article(tmp_path):
    assert changes(tmp_path, ARTICLES, ARTICLES.replace("1.20", "1.50")) == {"2 Bis": "numbers"}


def test_the_heading_of_a_division_is_no_change_and_a_sentence_under_it_is(tmp_path):
    bare = ARTICLES.replace("CAPÍTULO II\nDE LAS PUERTAS\nSUBCAPÍTULO 1\nAnchos\n", "")
    assert changes(tmp_path, bare, ARTICLES) == {}
    with_rule = ARTICLES.replace("Anchos\n", "Anchos\nNinguna puerta abre hacia la calle.\n")
    assert list(changes(tmp_path, ARTICLES, with_rule)) == ["2 Quater"]


SUBJECTS = ["Objeto", "Alcance", "Cepas", "Cimientos", "Hiladas", "Juntas", "Remates", "Drenes"]
LINES = [
    line
    for number, name in enumerate(SUBJECTS, 1)
    for line in (f"1.{number} {name}", f"De {name} hay planos.", f"Un perito revisa {name}.", "")
]


def paged(size, foot):
    starts = enumerate(range(0, len(LINES), size), 1)
    return "".join("\n".join([*LINES[at : at + size], "", foot(page)]) for page, at in starts)


def test_a_foot_on_odd_pages_is_no_change(tmp_path):
    def foot(page):
        return f"Código de cercas        Cap. {page // 3} - {page}\n\f" if page % 2 else "\f"

    assert changes(tmp_path, paged(5, foot), paged(7, foot)) == {}


def test_lines_that_name_the_page_part_pages():
    text = "--- PÁGINA 1 ---\n" + paged(8, lambda page: f"--- PÁGINA {page + 1} ---\n")
    assert [clause.page for clause in read(text).clauses] == [1, 1, 2, 2, 3, 3, 4, 4]


def test_contents_with_no_dots_head_no_clause():
    contents = "".join(f"1.{n}.- {name}.-        {n + 1}\n" for n, name in enumerate(SUBJECTS, 1))
    text = f"{contents}\f" + paged(4, lambda page: "\f")
    assert [clause.page for clause in read(text).clauses] == list(range(2, 10))


@pytest.mark.parametrize("label", ["[3 - 18]", "(3-18)", "según la Tabla N° 18", "(Tabla No. 18)"])
def test_a_label_confirms_no_number(tmp_path, label):
    text = f"3.1 Esbeltez\nLa altura cumple:\n      H ≤ 25 t        {label}\n"
    found = misses(tmp_path, text, limit("3.1", "H <= 18*t"))
    assert found == {("absent", "3.1", "18"), ("unused", "3.1", "25")}


def test_commentary_in_an_uneven_column_confirms_no_number(tmp_path):
    def page(number, *rows):
        said = f"Lo de {SUBJECTS[number]} se diseña para el viento"
        even = [(said, "El viento se midió en varias ciudades")]
        heading = f"1.{number} {SUBJECTS[number]}"
        heads = [("REGLAMENTO", "COMENTARIO"), (heading, f"C {heading}")]
        return "\n".join([*(f"{left:48}{right}" for left, right in heads + even * 6), *rows])

    uneven = f"{'Su espesor es de 140 mm o más.':42}Antes bastaba un espesor de 110 mm en todas."
    found = misses(tmp_path, f"{page(1, uneven)}\f{page(2)}", limit("1.1", "t >= 110 mm"))
    assert found == {("absent", "1.1", "110 mm"), ("unused", "1.1", "140 mm")}


FLOATED = """Artículo 1.- Espesores
1.1. El espesor mínimo es el de la Tabla N° 4.
1.2. Se mide sin acabados.

Tabla N° 4
Cerca alta      140 mm
Artículo 2.- Alturas
2.1. La altura es libre.
"""


def test_a_table_under_a_later_clause_is_found_by_its_name(tmp_path):
    rules = limit("1.1", "t >= 140 mm"), limit("2.1", "H >= 140 mm")
    assert misses(tmp_path, FLOATED, *rules) == {("absent", "2.1", "140 mm")}


def test_a_change_in_that_table_stops_the_clause_that_names_it(tmp_path):
    found = changes(tmp_path, FLOATED, FLOATED.replace("140", "160"), limit("1.1", "t >= 140 mm"))
    assert found == {"1.1": "by_eye", "1.2": "numbers"}


def test_a_head_that_a_table_repeats_on_its_next_page_is_no_change(tmp_path):
    head = "Tabla 1. Espesores\nCerca        Espesor\n"
    whole = f"1.1 Espesores\nSon estos:\n{head}Baja        100 mm\nAlta        140 mm\n"
    assert changes(tmp_path, whole, whole.replace("Alta", f"\f{head}Alta")) == {}


def test_an_attached_text_is_stored_in_its_released_form(tmp_path):
    paragraph = {"text": "2 Cercas", "page": 3, "commentary": False, "item": "", "boxes": []}
    released = {"format": 1, "name": "n.pdf", "pages": 9, "is_pdf": True, "side_commentary": ""}
    released |= {"unread_pages": []}
    released |= {"clauses": [{"number": "2", "title": "Cercas", "paragraphs": [paragraph]}]}
    attach_norm(pack_of(tmp_path, ARTICLES), written(tmp_path / "n.txt", ARTICLES))
    index = text_folder("p") / "clauses.json"
    assert json.loads(index.read_bytes()).keys() == released.keys()
    index.write_text(json.dumps(released), "utf-8")
    assert find_passage("p", "2").page == 3
