"""From `init --house` to a verdict."""

import html
import zipfile

import httpx
import pytest

import dictamen
from dictamen.api.intake import house_template
from dictamen.review.missing import missing_data
from dictamen.review.stand_ins import dotted
from sheets_for_tests import Book
from workbench_for_tests import serving, starter

# A house of 9 by 6 m, with two rows of three rooms.
WALLS = {
    "A1": (0, 0, 3, 0),
    "A2": (3, 0, 6, 0),
    "A3": (6, 0, 9, 0),
    "B": (0, 3, 6, 3),
    "C1": (0, 6, 3, 6),
    "C2": (3, 6, 6, 6),
    "C3": (6, 6, 9, 6),
    "1a": (0, 0, 0, 3),
    "1b": (0, 3, 0, 6),
    "2": (3, 0, 3, 6),
    "3": (6, 0, 6, 6),
    "4": (9, 0, 9, 6),
}
ENDS = ("x inicial", "y inicial", "x final", "y final")
OPENING = (
    "Ancho de la abertura",
    "Altura de la abertura",
    "Distancia al inicio del muro",
    "Altura del antepecho",
)
OPENINGS = {
    "A1": (1, 1, 1, 1.1),
    "A2": (0.9, 2.1, 1, 0),
    "A3": (1, 1, 1, 1.1),
    "C1": (1, 1, 1, 1.1),
    "C3": (1, 1, 1, 1.1),
    "3": (0.9, 2.1, 1, 0),
}
PROJECT = {
    "Nombre del proyecto": "Casa Pérez",
    "Edificio · Uso": "unifamiliar",
    "Edificio · Grupo": "B",
    "Edificio · Vida útil de diseño en años": 50,
    "Sismo · De catálogo": "Piezas huecas",
    "Sismo · Factor de sobrerresistencia": 2,
    "Sismo · Coeficiente sísmico reducido": 0.15,
    "Modelo de análisis · Módulo de elasticidad de los castillos": 113000,
    "Pisos y techos · Sistema de piso": "losa maciza",
}
ALL_WALLS = {
    "Espesor": 15,
    "Altura libre": 2.4,
    "Separación máxima de castillos": 3,
    "Peso de los acabados": 50,
    "Mampostería · De catálogo": "Bloque hueco de concreto de 20×40",
    "Mampostería · Resistencia de diseño de la pieza": 75,
    "Mampostería · Peso volumétrico": 1500,
    "Mampostería · Mortero · De catálogo": "Tipo I · 1:¼:3",
    "Castillo · De catálogo": "15×15 4#3 E#2@15",
    "Dala · De catálogo": "15×20 4#4 E#2@20",
}


@pytest.fixture(scope="module")
def blank():
    return house_template("ntcm-2020", "es")


@pytest.fixture
def drawn(blank, tmp_path):
    """The plan alone: no material, height or load."""
    (path := tmp_path / "casa.xlsx").write_bytes(blank)
    book = Book(path)
    book.fill("Proyecto", "Valor", {"Nombre del proyecto": "Casa"})
    for name, ends in WALLS.items():
        book.add("Muros", {"Clave": name, **dict(zip(ENDS, ends, strict=True))})
    for wall, sizes in OPENINGS.items():
        book.add("Aberturas", {"Muro": wall, **dict(zip(OPENING, sizes, strict=True))})
    book.add("Losas", {"Clave": "L1", **dict(zip(ENDS, (0, 0, 9, 6), strict=True))})
    return book


def complete(book):
    book.fill("Proyecto", "Valor", PROJECT)
    book.fill("Tipos de muro", "Todos", ALL_WALLS)
    book.put("Entrepisos", 1, {"Altura de entrepiso": 2.6})
    slab = {"Dirección en que trabaja": "ambas", "Espesor": 10, "Carga muerta": 420}
    book.put("Losas", 1, slab | {"De catálogo": "Azotea plana"})
    for row in range(1, len(OPENINGS) + 1):
        book.put("Aberturas", row, {"Reforzada en su perímetro": "sí"})
    return book.save()


def test_a_house_of_twelve_walls_gets_its_verdict_from_150_values_in_one_round(cli, drawn):
    checked = cli("check", complete(drawn), "--code", "ntcm-2020", "--json")
    assert (len(WALLS), len(OPENINGS)) == (12, 6)
    assert drawn.typed <= 150
    assert checked.json["verdict"] == "pass"
    sheared = {row["element"] for row in checked.json["checks"] if row["topic"] == "shear"}
    assert sheared >= set(WALLS)


@pytest.mark.parametrize(("code", "lang"), [("ntcm-2020", "en"), ("merida", "es")])
def test_the_workbook_is_short_and_hides_nothing(cli, tmp_path, code, lang):
    path = tmp_path / "house.xlsx"
    assert cli("init", path, "--house", "--code", code, "--lang", lang).code == 0
    sheets = Book(path).sheets
    assert len(sheets) <= 8
    assert sum(len(rows[0]) for rows in sheets.values()) <= 55
    with zipfile.ZipFile(path) as archive:
        parts = [n for n in archive.namelist() if n.endswith(".xml") and "sheet" in n]
        assert not any(b"hidden" in archive.read(name) for name in (*parts, "xl/workbook.xml"))
    rows = next(iter(sheets.values()))
    always = " ".join(row[0] for row in rows if not row[-1].startswith(("Only", "Solo")))
    asked = ("Viento" in always or "Wind" in always, "Sismo" in always or "Earthquake" in always)
    assert asked == (code == "merida", code != "merida")


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (("h.json",), "End the name in .xlsx"),
        (("h.xlsx", "-c", "uy-lateral"), "no rules for the walls"),
    ],
)
def test_a_house_is_refused_where_it_makes_no_sense(cli, tmp_path, words, told):
    refused = cli("init", "--house", tmp_path / words[0], *words[1:])
    assert (refused.code, told in refused.err, list(tmp_path.iterdir())) == (2, True, [])


def test_a_bare_plan_is_asked_for_everything_at_once_by_sheet(cli, drawn):
    said = " ".join(cli("check", drawn.save(), "--code", "ntcm-2020", "--lang", "es").out.split())
    sheets = ("Proyecto", "Tipos de muro", "Entrepisos", "Aberturas", "Losas")
    assert all(f"«{sheet}»" in said for sheet in sheets)
    # The rules reach these only once the walls have a masonry and tie columns.
    for late in ("Espesor de las paredes interiores", "Tramo recto del gancho", "Proporción"):
        assert late in said
    # The analysis gives these, and the last can stand for one that is asked for.
    for needless in ("Cargas", "Cortante", "Superficie", "Apoyo:", "Resistencia media"):
        assert needless not in said


def test_walls_with_no_slab_are_asked_for_slabs_and_not_for_forces(drawn):
    del drawn.sheets["Losas"][1:]
    gaps = missing_data(dictamen.check(drawn.save(), "ntcm-2020")).gaps
    asked = {dotted(gap.path) for gap in gaps}
    assert {"slabs", "slabs.dead", "masonry.unit_weight", "seismic.coefficient"} <= asked
    assert asked.isdisjoint(("walls.loads", "walls.support", "storeys.weight", "building.length"))


def test_the_blank_workbook_is_asked_for_its_walls(blank, tmp_path):
    (path := tmp_path / "casa.xlsx").write_bytes(blank)
    result = dictamen.check(path, "ntcm-2020")
    assert (result.verdict, missing_data(result).gaps[0].path) == ("incomplete", ("walls",))


def without(project, *names):
    for name in names:
        listed, *inner, last = name.split(".")
        for record in project[listed] if isinstance(project[listed], list) else [project[listed]]:
            for step in inner:
                record = record[step]
            del record[last]
    return project


def test_exactly_what_was_taken_out_is_asked_for():
    taken = {
        "walls.system",
        "masonry.unit",
        "masonry.web",
        "ties.hook",
        "ties.hook_tail",
        "seismic.R",
    }
    result = dictamen.check(without(starter(), *taken), "ntcm-2020")
    at_first = {reason.field for row in result.checks for reason in row.reasons}
    assert "tie_column.hook_tail" not in at_first
    assert {dotted(gap.path) for gap in missing_data(result).gaps} == taken
    assert "confined" in [choice.en for choice in missing_data(result).supposed]


def test_only_the_rows_that_lack_a_field_are_asked_for_it():
    project = starter()
    del project["walls"][2]["support"], project["walls"][1]["loads"][1]["Mu"]
    gaps = missing_data(dictamen.check(project, "ntcm-2020")).gaps
    assert {gap.path for gap in gaps} == {("walls", 2, "support"), ("walls", 1, "loads", 1, "Mu")}


def test_a_house_under_the_merida_proposal_needs_no_second_round(cli, tmp_path):
    cli("init", path := tmp_path / "casa.xlsx", "--house", "--code", "merida", "--lang", "es")
    book = Book(path)
    wind = ("Presión neta sobre el área proyectada", "Presión sobre un muro exterior")
    project = {name: value for name, value in PROJECT.items() if name.startswith(("N", "M"))}
    project |= {"Edificio · Uso": "unifamiliar", "Edificio · Grupo": "B"}
    project |= {f"Viento · {name}": 80 for name in (*wind, "Succión en el techo")}
    book.fill("Proyecto", "Valor", project)
    mortar = {"Proporción": "1:2:7", "Resistencia de diseño": 25}
    shared = {name: value for name, value in ALL_WALLS.items() if "Mortero" not in name}
    book.fill(
        "Tipos de muro",
        "Todos",
        shared | {f"Mampostería · Mortero · {k}": v for k, v in mortar.items()},
    )
    book.put("Entrepisos", 1, {"Altura de entrepiso": 2.6})
    for name, ends in enumerate(((0, 0, 3, 0), (0, 3, 3, 3), (0, 0, 0, 3), (3, 0, 3, 3))):
        book.add("Muros", {"Clave": f"M{name}", **dict(zip(ENDS, ends, strict=True))})
    slab = {"Clave": "L", "Dirección en que trabaja": "x", "Espesor": 20, "Carga muerta": 350}
    book.add(
        "Losas", slab | dict(zip(ENDS, (0, 0, 3, 3), strict=True)) | {"De catálogo": "flat_roof"}
    )
    result = dictamen.check(book.save(), "merida")
    assert result.counts["missing_data"] == 0
    assert result.verdict in ("pass", "fail")


def test_a_second_storey_takes_one_row_and_doubles_the_walls(drawn):
    drawn.add("Entrepisos", {"Clave": "2", "Orden desde abajo": 2, "Repite a": "1"})
    for sheet, count in (("Muros", len(WALLS)), ("Losas", 1)):
        for row in range(1, count + 1):
            drawn.put(sheet, row, {"Nivel": "1"})
    drawn.fill("Tipos de muro", "Todos", {"Apoyo de la losa": 15})
    result = dictamen.check(complete(drawn), "ntcm-2020")
    assert result.counts["missing_data"] == 0
    assert sum(len(wall.get("openings", ())) for wall in result.project.data["walls"]) == 12
    upper, lower = (row["weight"] for row in reversed(result.project.data["storeys"]))
    assert 2 * upper < lower < 3 * upper


def test_the_workbench_hands_out_the_blank_workbook(blank, tmp_path):
    with serving(tmp_path) as address, httpx.Client(base_url=address, trust_env=False) as client:
        link = "/template.xlsx?code=ntcm-2020&lang=es"
        assert link in html.unescape(client.get("/open?lang=es", timeout=60).text)
        assert client.get(link, timeout=120).content == blank
        assert client.get("/template.xlsx?code=../merida").status_code == 404
