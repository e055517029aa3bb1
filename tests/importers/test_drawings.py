"""Plans in DXF and DWG. Expected walls are the axes that each test draws around, in cm."""

import io
import json
import math
import random

import ezdwg
import ezdxf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import dictamen
from damage_for_tests import damaged
from dictamen.api.geometry import survey_drawing
from dictamen.base import limits
from dictamen.base.errors import InputError
from dictamen.importers.drawing.choose import DrawingSurvey, import_storeys
from dictamen.importers.drawing.read import drawing_in
from drawings_for_tests import (
    ON_WALLS,
    WALLS,
    draw,
    draw_house,
    house_dxf,
    openings,
    outlines,
    said,
    walls,
)
from sheets_for_tests import refusal

HOUSE = sorted((*(100 * value for value in wall), 15) for wall in WALLS)


def test_junctions_do_not_split_a_wall_and_a_gap_does(space, read):
    draw_house(space)
    assert walls(read()) == HOUSE


def test_a_crossing_splits_neither_wall(space, read):
    draw_house(space, walls=[(3, 5, 9, 5), (6, 2, 6, 8)])
    assert walls(read()) == [(292.5, 500, 907.5, 500, 15), (600, 192.5, 600, 807.5, 15)]


def test_a_narrow_gap_between_closed_ends_splits(space, read):
    for left, right in ((0, 2), (2.2, 5)):
        corners = [(left, 0), (right, 0), (right, 0.15), (left, 0.15)]
        space.add_lwpolyline(corners, close=True, dxfattribs=ON_WALLS)
    assert walls(read()) == [(0, 7.5, 200, 7.5, 15), (220, 7.5, 500, 7.5, 15)]


def test_lines_in_pieces_twice_over_and_not_quite_true(space, read):
    noise = random.Random(1)
    for ring in outlines() * 2:
        for (x1, y1), (x2, y2) in zip(ring, ring[1:] + ring[:1], strict=True):
            share = noise.uniform(0.3, 0.7)
            middle = (x1 + (x2 - x1) * share, y1 + (y2 - y1) * share)
            for line in ((x1, y1, *middle), (x2, y2, *middle)):
                draw(space, [value + noise.uniform(-0.0003, 0.0003) for value in line])
    assert sorted(tuple(map(round, wall)) for wall in walls(read())) == HOUSE


def test_each_wall_as_its_own_rectangle(space, read):
    for x1, y1, x2, y2 in [(-0.075, -0.075, 4.075, 0.075), (3.925, -0.075, 4.075, 3)]:
        corners = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]
        space.add_polyline2d(corners, close=True, dxfattribs=ON_WALLS)
    assert walls(read()) == [(-7.5, 0, 400, 0, 15), (400, 0, 400, 300, 15)]


def test_wide_polylines_and_multilines(space, read):
    space.add_lwpolyline([(0, 0), (4, 0), (4, 3)], dxfattribs=ON_WALLS | {"const_width": 0.12})
    centred = {"scale_factor": 0.2, "justification": 1}
    space.add_mline([(0, 9), (4, 9), (4, 12)], dxfattribs=ON_WALLS | centred)
    assert walls(read()) == [
        (0, 0, 400, 0, 12),
        (0, 900, 400, 900, 20),
        (400, 0, 400, 300, 12),
        (400, 900, 400, 1200, 20),
    ]


def test_a_window_on_the_walls_layer_is_an_opening_and_a_centre_line_is_not(space, read):
    draw(space, (0, 0, 6, 0), (0, 0.15, 6, 0.15), (2, 0, 2, 0.15), (3.5, 0, 3.5, 0.15))
    draw(space, (2, 0.075, 3.5, 0.075))
    draw(space, (0, 5, 3, 5), (0, 5.15, 3, 5.15), (-0.5, 5.075, 3.5, 5.075))
    imported = read()
    assert walls(imported) == [(0, 7.5, 600, 7.5, 15), (0, 507.5, 300, 507.5, 15)]
    assert openings(imported) == [("X1", 200, 150, 90, 120)]


def test_a_plan_with_no_opening_says_that_its_walls_are_solid(space, read):
    draw(space, (0, 0, 6, 0), (0, 0.15, 6, 0.15))
    imported = read(storeys={"PB": None, "PA": None})
    assert "every wall counts as solid" in said(imported.warnings)
    assert "No se reconoció ninguna puerta" in imported.warnings[0].es


def test_the_space_between_two_walls_is_no_wall(space, read):
    draw(space, *((0, y, 4, y) for y in (0, 0.15, 0.5, 0.65)))
    assert walls(read()) == [(0, 7.5, 400, 7.5, 15), (0, 57.5, 400, 57.5, 15)]


def test_blocks_are_placed_turned_mirrored_and_nested(document, space, read):
    wall = document.blocks.new("WALL", base_point=(100, 0))
    for y in (-7.5, 7.5):
        wall.add_line((100, y), (400, y))
    document.blocks.new("METRES").add_blockref("WALL", (0, 0), {"xscale": 0.01, "yscale": 0.01})
    space.add_blockref("METRES", (10, 0), ON_WALLS | {"rotation": 90})
    space.add_blockref("METRES", (0, 5), ON_WALLS | {"xscale": -1})
    space.add_blockref("METRES", (20, 9), ON_WALLS | {"extrusion": (0, 0, -1)})
    space.add_blockref("METRES", (0, 20), ON_WALLS).grid((2, 1), (4, 0))
    space.add_blockref("METRES", (0, 40), {"layer": "MUEBLES"})
    assert walls(read()) == [
        (-2300, 900, -2000, 900, 15),
        (-300, 500, 0, 500, 15),
        (0, 2000, 300, 2000, 15),
        (0, 2400, 300, 2400, 15),
        (1000, 0, 1000, 300, 15),
    ]


def test_a_house_at_an_angle_and_far_from_the_origin(document, space, read):
    draw_house(document.blocks.new("CASA"))
    space.add_blockref("CASA", (230_000, 2_320_000), {"rotation": 31})
    found = sorted(round(math.dist(wall[:2], wall[2:4])) for wall in walls(read()))
    assert found == [100, 500, 600, 600, 600, 600, 800]


@pytest.mark.parametrize(
    ("units", "scale"), [("m", 1), ("cm", 100), ("mm", 1000), ("in", 1 / 0.0254)]
)
def test_units_come_from_the_walls_and_not_the_header(document, space, read, units, scale):
    draw_house(space, scale)
    document.header["$INSUNITS"] = 2 if units == "mm" else 4
    imported = read(units=None)
    assert walls(imported) == HOUSE
    assert f"The drawing is in {units}," in said(imported.guessed)
    assert "The header's units" in said(imported.left_out)


def test_units_that_show_no_wall_are_refused(space, read):
    draw_house(space, 100)
    assert "No wall was found for storey '1', reading the drawing in m" in refusal(read)


def test_a_layer_of_walls_is_found_without_its_name(space, read):
    draw_house(space, layer="A6")
    for step in range(12):
        space.add_line((20, step * 0.28), (21, step * 0.28), {"layer": "A7"})
    assert "Layers of walls: A6" in said(read(units=None).guessed)


def test_what_is_left_unpaired(tmp_path, document, space):
    draw(space, (0, 0, 4, 0), (0, 0.15, 4, 0.15), (0, 3, 5, 3))
    document.saveas(tmp_path / "plan.dxf")
    found = survey_drawing(tmp_path / "plan.dxf", units="m").walls(None)
    assert (found.unpaired.tolist(), found.paired_share) == ([[0, 3, 5, 3]], pytest.approx(8 / 13))


def test_storeys_are_stacked_and_their_walls_keep_their_names(space, read):
    draw_house(space)
    draw_house(space, at=(20, 1), walls=WALLS[2:6])
    imported = read(storeys={"PB": 1, "PA": (19, 0, 30, 9)})
    data = imported.project.data
    assert walls(imported, "PB") == HOUSE
    assert (0, 300, 500, 300, 15) in walls(imported, "PA")
    assert [wall["id"] for wall in data["walls"] if wall["storey"] == "PA"] == [
        "X3",
        "X4",
        "Y1",
        "Y2",
    ]
    assert data["storeys"][1] == {
        "id": "PA",
        "level": 2,
        "drawing": {"units": "m", "x": 2000, "y": 100},
    }
    assert "took the walls of 2 separate plans" in said(read().warnings)
    assert "There is no plan 3" in refusal(read, storeys={"PB": 3})


def test_an_external_reference_is_named_and_not_opened(tmp_path, document, space, read):
    document.add_xref_def(str(house_dxf(tmp_path / "other.dxf", places=[(50, 0)])), "VECINO")
    space.add_blockref("VECINO", (0, 0), ON_WALLS)
    draw_house(space)
    imported = read()
    assert walls(imported) == HOUSE
    assert "to read them: VECINO" in said(imported.left_out)


@pytest.mark.parametrize(("version", "form"), [("R12", "asc"), ("R2000", "asc"), ("R2018", "bin")])
def test_versions_and_accents(tmp_path, version, form):
    document = ezdxf.new(version)
    draw_house(document.modelspace(), layer="Mampostería")
    document.saveas(tmp_path / "plan.dxf", fmt=form)
    imported = dictamen.import_drawing(tmp_path / "plan.dxf", layers="MAMPOSTERIA")
    assert (walls(imported), imported.read[0].en) == (HOUSE, "Layers of walls: Mampostería")


@pytest.fixture
def dwg(tmp_path):
    drawing = ezdwg.new()
    drawing.layers["MUROS"] = {"color_index": 7}
    block = drawing.blocks.new("CASA", base_point=(1, 1, 0))
    for ring in outlines():
        block.add_lwpolyline(ring[:-1], closed=True)
    drawing.modelspace().add_blockref("CASA", insert=(1, 1), layer="MUROS")
    drawing.save(str(tmp_path / "plan.dwg"))
    return tmp_path / "plan.dwg"


def test_a_dwg(dwg):
    assert walls(dictamen.import_drawing(dwg, layers="muros")) == HOUSE


def test_a_dwg_that_cannot_be_read_whole_says_to_save_it_as_dxf(dwg, monkeypatch):
    with monkeypatch.context() as patched:
        patched.setattr(ezdwg.raw, "decode_lwpolyline_entities", lambda *_, **__: [])
        message = refusal(dictamen.import_drawing, dwg)
    assert "lines and blocks are unreadable. Open it in a CAD program and save it as DXF" in message
    dwg.write_bytes(dwg.read_bytes()[:900])
    assert "save it as DXF" in refusal(dictamen.import_drawing, dwg)


def test_blocks_that_multiply_or_hold_themselves_are_refused(document, space, read):
    document.blocks.new("B0").add_line((0, 0), (1, 0))
    for depth in range(1, 5):
        document.blocks.new(f"B{depth}").add_blockref(f"B{depth - 1}", (0, 0)).grid(
            (50, 50), (1, 1)
        )
    space.add_blockref("B4", (0, 0))
    assert "past the limit of 3,000,000" in refusal(read)
    document.blocks.get("B0").add_blockref("B4", (0, 0))
    assert "A block holds itself" in refusal(read)


def test_a_hatch_of_lines_is_refused(space, read, monkeypatch):
    monkeypatch.setattr(limits, "DRAWING_PAIRS", 10_000)
    draw(space, *((0, n / 100, 5, n / 100) for n in range(400)))
    assert "too close together" in refusal(read)


def test_a_file_that_is_cut_short_oversized_or_no_drawing(tmp_path, monkeypatch):
    path = house_dxf(tmp_path / "plan.dxf")
    whole = path.read_bytes()
    for content in (whole[: len(whole) * 3 // 4], b"", b"PK\3\4"):
        assert "not a whole DXF drawing" in refusal(drawing_in, content, "plan.dxf")
    monkeypatch.setattr(limits, "DXF_MB", 0)
    assert "past the limit of 0 MB" in refusal(dictamen.import_drawing, path)


def test_the_command_lists_imports_and_the_check_asks_for_the_rest(cli, tmp_path):
    plan, out = house_dxf(tmp_path / "plan.dxf", 100, [(0, 0), (20, 0)]), tmp_path / "house.xlsx"
    listed = cli("import", plan).out
    assert "by the walls' thicknesses: cm. By the header: m." in listed
    assert "2         7    38 m  1940.0,-60.0,2860.0,660.0" in listed
    options = ("--layer", "muro*", "--units", "cm", "--storey", "PB=1", "--storey", "PA=2")
    done = cli("import", plan, *options, "-o", out, "--lang", "es")
    assert "Nivel PA: 7 muros, 38 m en total, de 15 cm de espesor" in done.out
    checked = cli("check", out, "--code", "ntcm-2020", "--json")
    assert json.loads(checked.out)["verdict"] == "incomplete"
    assert "Did you mean 'MUROS'" in cli("import", plan, "--layer", "muors", "-o", out).err
    assert "--design is not for this kind of file" in cli("import", plan, "--design", "U").err
    assert "Write NAME, NAME=2" in cli("import", plan, "--storey", "PB=1,2", "-o", out).err


def small_dxf():
    document, stream = ezdxf.new("R12"), io.StringIO()
    block = document.blocks.new("B")
    block.add_polyline2d([(0, 0, 0.2, 0.2, 0), (3, 0, 0, 0, 1), (3, 3)], format="xyseb")
    block.add_arc((0, 0), 1, 0, 90)
    document.modelspace().add_blockref("B", (9, 9), ON_WALLS | {"rotation": 9, "xscale": 2})
    draw_house(document.modelspace(), walls=WALLS[3:6])
    document.write(stream)
    text = stream.getvalue()
    return text[text.index("  0\nSECTION\n  2\nBLOCKS") :]


def gives_a_project_or_a_refusal(content):
    try:
        imported = import_storeys(DrawingSurvey(drawing_in(content, "plan")), {"1": None})
    except InputError as error:
        assert error.describe("es")
    else:
        assert json.dumps(imported.project.data, allow_nan=False)


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(damaged(small_dxf()))
def test_any_dxf_gives_a_project_or_a_refusal(text):
    gives_a_project_or_a_refusal(text.encode())


def test_any_dwg_gives_a_project_or_a_refusal(dwg):
    chance, whole = random.Random(1), dwg.read_bytes()
    for _ in range(25):
        content = bytearray(whole)
        content[chance.randrange(6, len(whole))] = chance.randrange(256)
        gives_a_project_or_a_refusal(bytes(content))


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(
    st.lists(st.tuples(*[st.sampled_from([0, 0.1, 0.15, 0.3, 0.45, 1, 1.15, 3])] * 4), max_size=25)
)
def test_any_lines_give_a_project_or_a_refusal(lines):
    entity = "0\nLINE\n8\nMUROS\n10\n{}\n20\n{}\n11\n{}\n21\n{}\n"
    entities = "".join(entity.format(*line) for line in lines)
    gives_a_project_or_a_refusal(f"0\nSECTION\n2\nENTITIES\n{entities}0\nENDSEC\n0\nEOF\n".encode())
