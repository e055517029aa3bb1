"""Plans in vector PDF. The drawn house is 1:50, and its origin is 3 m from the sheet's corner."""

import random
import zlib

import pytest

import dictamen
from dictamen.base import limits
from dictamen.base.errors import InputError
from dictamen.importers.drawing.choose import DrawingSurvey, import_storeys
from dictamen.importers.drawing.pdf import parse_scale, pdf_pages
from dictamen.importers.drawing.read import drawing_in
from drawings_for_tests import openings, said, walls
from drawn_house import LAYERS, WALLS, house_dxf, house_pdf, page_content, pdf_bytes
from sheets_for_tests import refusal

BOTH = {"PB": 1, "PA": 2}
HOUSE = sorted((*(100 * value + 300 for value in wall), 15) for wall in WALLS)
GROUND = page_content(["PB"])
EXTRA_WALL = "0.025 w [] 0 d 0.075 2.7 3.85 0.15 re S"
SCAN = "q 1684 0 0 1191 0 0 cm BI /W 2 /H 2 /BPC 8 /CS /G ID aaaa EI Q"


def read(content, scale=50, **options):
    drawing = drawing_in(pdf_bytes(content, layers=LAYERS, **options), "plano.pdf", 1, scale)
    return import_storeys(DrawingSurvey(drawing), {"1": None})


def sheet(content):
    return drawing_in(pdf_bytes(content, layers=LAYERS), "plano.pdf").sheet


@pytest.mark.parametrize("layers", [True, False], ids=["layers", "pens"])
def test_a_pdf_gives_what_its_dxf_gives(tmp_path, layers):
    path = house_pdf(tmp_path / "casa.pdf", layers)
    plotted = dictamen.import_drawing(path, scale="1:50", storeys=BOTH)
    drawn = dictamen.import_drawing(house_dxf(tmp_path / "casa.dxf"), storeys=BOTH)
    for storey in BOTH:
        assert walls(plotted, storey) == HOUSE
        assert openings(plotted, storey) == openings(drawn, storey)
    for kind in ("placed_ties", "axes", "slabs"):
        assert len(plotted.project.data[kind]) == len(drawn.project.data[kind])
    assert ("MUROS" if layers else "0.50 mm #000000") in said(plotted.guessed)


def test_the_scale_comes_from_dimensions_before_text():
    assert sheet(GROUND).proposed_scale == 50
    shrunk = sheet(page_content(["PB"], scale=70.7))
    assert shrunk.proposed_scale == pytest.approx(70.7, abs=0.2)
    assert "says 1:50, so it may have been printed to fit" in shrunk.evidence.en
    no_dimensions = "\n".join(line for line in GROUND.split("\n") if "/COTAS" not in line)
    assert "Its text says 1:50" in sheet(no_dimensions).evidence.en
    assert sheet(EXTRA_WALL).proposed_scale is None


def test_the_scale_must_be_stated_and_a_doubtful_one_is_told():
    assert "has not been confirmed" in refusal(read, GROUND, None)
    assert "seems to be at 1:50" in said(read(GROUND, 75).warnings)
    assert [parse_scale(typed) for typed in ("1:50", " 1 / 75 ", "62,5", 100)] == [
        50,
        75,
        62.5,
        100,
    ]
    assert "is not the scale" in refusal(parse_scale, "50:1")


@pytest.mark.parametrize(
    ("extra", "count"),
    [
        (f"/OC /MUROS BDC {EXTRA_WALL} EMC", 7),
        (f"/OC /MUROS BDC {EXTRA_WALL.replace('[]', '[0.2 0.1]')} EMC", 6),
        (f"/OC /MUROS BDC 1 G {EXTRA_WALL} EMC", 6),
        (f"q 0 4 m 9 4 l 9 9 l h W n /OC /MUROS BDC {EXTRA_WALL} EMC Q", 6),
    ],
    ids=["drawn", "dashed", "white", "outside its viewport"],
)
def test_what_leaves_no_unbroken_ink_is_no_wall(extra, count):
    assert len(walls(read(f"{GROUND}\n{extra}"))) == count


def test_a_layer_that_is_off_is_not_read():
    assert "placed_ties" not in read(GROUND, off=["CASTILLOS"]).project.data


def test_a_turned_page_is_read_as_it_is_shown():
    found = walls(read(GROUND, page_entries="/Rotate 90"))
    assert sorted(round(x2 - x1) for x1, _, x2, _, _ in found) == [0, 0, 0, 700, 700, 700]


def test_the_command_lists_until_it_has_a_scale(cli, tmp_path):
    path, out = tmp_path / "casa.pdf", tmp_path / "casa.json"
    path.write_bytes(pdf_bytes(GROUND, page_content(["PA"]), SCAN, layers=LAYERS))
    listed = cli("import", path, "--storey", "PB", "-o", out).out
    assert "Proposed scale: 1:50" in listed and "594 × 420 mm" in listed and not out.exists()
    pages = ("--page", "1", "--storey", "PB", "--page", "2", "--storey", "PA")
    assert "Doors: 3. Windows: 4" in cli("import", path, *pages, "--scale", "1:50", "-o", out).out
    assert len(dictamen.load_project(out).data["walls"]) == 12
    assert "is a scan" in cli("import", path, "--page", "3").out
    assert "is a scan" in cli("import", path, "--page", "3", "--scale", "50", "-o", out).err
    assert "pages go from 1 to 3" in cli("import", path, "--page", "4").err
    assert [page.is_scan for page in pdf_pages(path.read_bytes(), "")] == [False, False, True]


def test_a_damaged_or_oversized_pdf_is_refused(monkeypatch):
    whole = pdf_bytes(GROUND)
    middle = whole.index(zlib.compress(GROUND.encode()))
    spoilt = whole[: middle + 2] + b"\xff" * 40 + whole[middle + 42 :]
    for content in (whole[:-400], b"", spoilt):
        assert "not a whole PDF" in refusal(drawing_in, content, "plano.pdf")
    monkeypatch.setattr(limits, "PDF_OBJECTS", 10)
    assert "objects on the page is past the limit of 10" in refusal(drawing_in, whole, "a.pdf")
    monkeypatch.setattr(limits, "PDF_CONTENT_MB", 1)
    assert "limit of 1 MB" in refusal(drawing_in, pdf_bytes(" " * 2**21), "a.pdf")


def test_any_page_gives_a_project_or_a_refusal():
    chance, words = random.Random(1), GROUND.split(" ")
    for _ in range(20):
        changed = list(words)
        for _ in range(15):
            changed[chance.randrange(len(words))] = chance.choice(["0", "1e30", "-9", "W n", "h"])
        try:
            assert read(" ".join(changed)).project.data["walls"]
        except InputError as error:
            assert error.describe("es")
