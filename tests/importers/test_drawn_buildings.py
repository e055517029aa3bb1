"""What a plan shows besides walls. Expected values are what each test draws, in cm."""

import json
import math
import struct
from pathlib import Path

import ezdxf
import pytest
import shapely
from ezdxf.xclip import XClip

import dictamen
import drawn_house
from dictamen.api.geometry import survey_drawing
from dictamen.importers.drawing.dwg_multilines import multiline_faces, offsets_in
from dictamen.importers.drawing.rooms import propose_slabs
from drawings_for_tests import ON_WALLS, draw, draw_house, openings, said, walls
from sheets_for_tests import refusal

ROOT = Path(__file__).parents[2]
ROOM = [(0, 0, 8, 0), (0, 6, 8, 6), (0, 0, 0, 6), (8, 0, 8, 6)]
ROOM_CM = sorted((*(100 * value for value in wall), 15) for wall in ROOM)


def box(layout, x1, y1, x2, y2, layer="MUROS", **attributes):
    corners = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]
    layout.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer, **attributes})


def wall_with_a_gap(space, start=2, end=3):
    box(space, 0, -0.075, start, 0.075)
    box(space, end, -0.075, 6, 0.075)


def glass(layout, start=2, end=3, layer="0", y=0):
    for shift in (-0.01, 0.01):
        layout.add_line((start, y + shift), (end, y + shift), {"layer": layer})


def points(imported):
    return sorted((tie["x"], tie["y"]) for tie in imported.project.data["placed_ties"])


def area(slab):
    """In m², of a slab with no voids."""
    if "outline" in slab:
        return shapely.Polygon([(at["x"], at["y"]) for at in slab["outline"]]).area / 1e4
    return (slab["x2"] - slab["x1"]) * (slab["y2"] - slab["y1"]) / 1e4


def test_the_whole_house(tmp_path):
    path = drawn_house.house_dxf(tmp_path / "casa.dxf")
    imported = dictamen.import_drawing(path, storeys={"PB": 1, "PA": 2})
    data = imported.project.data
    for storey in ("PB", "PA"):
        drawn = sorted((*(100 * value for value in wall), 15) for wall in drawn_house.WALLS)
        assert walls(imported, storey) == drawn
        ties = [(tie["x"], tie["y"]) for tie in data["placed_ties"] if tie["storey"] == storey]
        drawn = [(round(100 * x, 1), round(100 * y, 1)) for x, y in drawn_house.tie_columns(storey)]
        assert sorted(ties) == sorted(drawn)
    assert openings(imported, "PB") == [
        ("X1", 150, 90, 0, 210),
        ("X1", 500, 150, 90, 120),
        ("X2", 150, 90, 0, 210),
        ("X2", 520, 90, 0, 210),
        ("X3", 160, 120, 90, 120),
        ("X3", 520, 120, 90, 120),
        ("Y2", 130, 90, 0, 210),
    ]
    places = {axis["id"]: axis["x1" if axis["id"].isalpha() else "y1"] for axis in data["axes"]}
    assert places == {"A": 0, "B": 400, "C": 750, "1": 0, "2": 350, "3": 700}
    assert [area(slab) for slab in data["slabs"]] == [pytest.approx(52.5 - 1 * 2.8), 52.5]
    assert "Stair wells" in said(imported.guessed)
    assert data["analysis"] == {"model": "finite_elements"}


@pytest.mark.parametrize("has_a_gap", [True, False])
@pytest.mark.parametrize("symbol", ["layer", "block", "glass", "swing", "sliding door"])
def test_a_symbol_makes_an_opening_of_one_wall(document, space, read, symbol, has_a_gap):
    if has_a_gap:
        wall_with_a_gap(space)
    else:
        box(space, 0, -0.075, 6, 0.075)
    if symbol == "block":
        glass(document.blocks.new("Ventana 100"), 0, 1)
        space.add_blockref("Ventana 100", (2, 0), ON_WALLS)
    elif symbol == "swing":
        space.add_arc((3, 0.075), 1, 90, 180)
    elif symbol == "glass":
        glass(space)
        box(space, 2, -0.075, 3, 0.075, "0")
    else:
        glass(space, layer="A-GLAZ" if symbol == "layer" else "PUERTAS")
    imported = read(layers="MUROS")
    size = (0, 210) if symbol in ("swing", "sliding door") else (90, 120)
    assert walls(imported) == [(0, 0, 600, 0, 15)]
    assert openings(imported) == [("X1", 200, 100, *size)]


def test_an_axis_or_a_threshold_leaves_a_gap_bare(space, read):
    wall_with_a_gap(space)
    space.add_line((-1, 0), (7, 0))
    box(space, 2, -0.075, 3, 0.075, "PISO")
    assert walls(read()) == [(0, 0, 200, 0, 15), (300, 0, 600, 0, 15)]


def test_a_shower_in_a_corner_is_no_door(space, read):
    draw_house(space, walls=ROOM)
    space.add_arc((0.075, 0.075), 0.9, 0, 90)
    assert openings(read()) == []


@pytest.mark.parametrize(
    ("texts", "size", "is_guessed"),
    [
        ({"1.00 x 0.60 h = 1.50": (2.5, 0.4)}, (150, 60), False),
        ({"100x60/150": (2.5, 0.4)}, (150, 60), False),
        ({"V-2": (2.5, 0.4), "V2": (20, 9), "1,00 × 0,60 ant. 1,50": (22, 9)}, (150, 60), False),
        ({"1.00 x 1.80": (2.5, 0.4)}, (30, 180), True),
        ({"P1 1.00 x 2.40": (2.5, 0.4)}, (0, 240), False),
        ({"3.00 x 4.00": (2.5, 0.4)}, (90, 120), True),
    ],
)
def test_tags_give_heights_and_sills(space, read, texts, size, is_guessed):
    wall_with_a_gap(space)
    glass(space, layer="VENTANAS")
    for text, at in texts.items():
        space.add_mtext(text, {"insert": at})
    imported = read()
    assert openings(imported) == [("X1", 200, 100, *size)]
    assert ("guess" in imported.project.data["walls"][0]["openings"][0]) == is_guessed


def test_a_mark_with_no_opening_draws_a_warning(space, read):
    draw_house(space, walls=ROOM)
    space.add_text("V-3", dxfattribs={"insert": (4, 0.3)})
    assert "no opening was found: V-3 (1)" in said(read().warnings)


@pytest.mark.parametrize(
    ("how", "note"),
    [
        ("frozen", "frozen layer: B (OPCION)"),
        ("clipped", "XCLIP hides of the blocks: B"),
        ("dashed", "Dashed lines"),
        ("dashed by block", "Dashed lines"),
    ],
)
def test_what_cad_hides_or_dashes_is_no_wall(document, space, read, how, note):
    draw_house(space, walls=ROOM)
    document.linetypes.add("HIDDEN", [0.3, 0.2, -0.1])
    document.layers.add("OPCION").freeze()
    linetype = {"dashed": "HIDDEN", "dashed by block": "BYBLOCK"}.get(how, "BYLAYER")
    box(document.blocks.new("B", base_point=(1, 1)), 1.075, 3.9, 8.925, 4.05, linetype=linetype)
    layer = "OPCION" if how == "frozen" else "0"
    insert = space.add_blockref("B", (0, 0), {"layer": layer, "linetype": "HIDDEN"})
    if how == "clipped":
        XClip(insert).set_block_clipping_path([(0, 0), (9, 3.5)])
    imported = read()
    assert walls(imported) == ROOM_CM
    assert note in said(imported.left_out)


@pytest.mark.parametrize("layer", ["MURO LEJANO", "MUROS 2"])
def test_a_second_layer_is_asked_about(space, read, layer):
    draw_house(space, walls=ROOM)
    box(space, 0.075, 2.925, 7.925, 3.075, layer)
    assert walls(read()) == ROOM_CM
    assert f"choose them too: {layer} (+8 m)" in said(read().warnings)
    assert len(walls(read(layers="muro*"))) == 5


def test_each_storey_may_have_its_own_layer(space, read):
    draw_house(space, layer="paredes p1")
    draw_house(space, at=(20, 0), layer="paredes p2")
    imported = read(storeys={"PB": 1, "PA": 2})
    assert walls(imported, "PA") == walls(imported, "PB") != []


def test_a_pattern_skips_a_hidden_layer_and_a_name_does_not(document, space, read):
    draw_house(space, walls=ROOM)
    document.layers.add("MUROS-ANTERIOR").freeze()
    box(space, 0.075, 2.925, 7.925, 3.075, "MUROS-ANTERIOR")
    assert walls(read(layers="muro*")) == ROOM_CM
    assert len(walls(read(layers=["muros", "muros-anterior"]))) == 5


def test_treads_are_no_walls(space, read):
    draw_house(space, walls=ROOM)
    draw(space, *((0.075, 1 + 0.28 * step, 1.2, 1 + 0.28 * step) for step in range(12)))
    imported = read()
    assert walls(imported) == ROOM_CM
    assert "12 lines on the walls' layers that are the treads" in said(imported.left_out)


def test_columns_and_stubs_on_the_walls_layer_are_posts(space, read):
    draw_house(space, walls=ROOM)
    box(space, 1.8, 2.9, 2.2, 3.1)
    box(space, 4.925, 2.8, 5.075, 3.08)
    imported = read()
    assert (walls(imported), points(imported)) == (ROOM_CM, [(200, 300), (500, 294)])


def test_a_wall_runs_through_its_tie_columns(space, read):
    wall_with_a_gap(space, 2.9, 3.1)
    box(space, 2.9, -0.075, 3.1, 0.075, "CASTILLOS")
    space.add_line((2.9, -0.075), (3.1, 0.075), {"layer": "CASTILLOS"})
    space.add_circle((3, 4), 0.15, {"layer": "COLUMNAS"})
    imported = read()
    assert (walls(imported), points(imported)) == ([(0, 0, 600, 0, 15)], [(300, 0), (300, 400)])


def test_a_doorway_at_a_corner_gets_a_lintel(space, read):
    draw_house(space, walls=[*ROOM, (4, 0, 4, 0.1), (4, 1.15, 4, 6)])
    (beam,) = read().project.data["beams"]
    assert [beam[end] for end in ("x1", "y1", "x2", "y2")] == [400, 0, 400, 107.5]


def test_beams_reach_their_supports_and_take_their_tags(document, space, read):
    draw_house(space, walls=ROOM)
    document.linetypes.add("HIDDEN", [0.3, 0.2, -0.1])
    document.layers.add("TRABES", linetype="HIDDEN")
    box(space, 2.9, 0.075, 3.1, 5.925, "TRABES")
    space.add_text("T-1 20x45", dxfattribs={"insert": (3.2, 3)})
    for line in (((6, 0.075), (6, 5.925)), ((0, 0), (8, 0))):
        space.add_line(*line, {"layer": "TRABES"})
    names = ("x1", "y1", "y2", "width", "depth")
    beams = [tuple(map(beam.get, names)) for beam in read().project.data["beams"]]
    assert beams == [(300, 0, 600, 20, 45), (600, 0, 600, None, None)]


def test_the_wings_of_one_plan_are_one_plan(tmp_path, document, space):
    for left in (0, 6.5):
        right = left + 4
        wing = [(left, 3, right, 3), (left, 8, right, 8), (left, 3, left, 8), (right, 3, right, 8)]
        draw_house(space, walls=wing)
    box(space, 6.5, -0.075, 10.5, 0.075)
    document.saveas(tmp_path / "plan.dxf")
    (plan,) = survey_drawing(tmp_path / "plan.dxf").plans
    assert plan.length == pytest.approx(2 * 18 + 4)


@pytest.mark.parametrize("told_by", ["name", "windows"])
def test_a_patio_has_no_slab(space, read, told_by):
    draw_house(space, walls=[*ROOM, (5, 0, 5, 6), (0, 3, 5, 3)])
    if told_by == "name":
        space.add_text("Patio de servicio", dxfattribs={"insert": (6, 3)})
    for y in (1, 4) if told_by == "windows" else ():
        box(space, 4.925, y, 5.075, y + 1, "VENTANAS")
    imported = read()
    assert [area(slab) for slab in imported.project.data["slabs"]] == [30]
    assert "patios, and left with no slab: 18.0 m²" in said(imported.guessed)


def test_slabs_over_a_projects_rooms_bridge_doorways_and_a_garage_front():
    ends = [(0, 0, 100, 0), (190, 0, 400, 0), (0, 0, 0, 500), (400, 0, 400, 500)]
    ends += [(0, 500, 750, 500), (750, 0, 750, 500)]
    rows = [dict(zip(("x1", "y1", "x2", "y2"), wall, strict=True)) for wall in ends]
    (slab,) = propose_slabs(rows, storey="PB", taken=["L1"])
    corners = {"x1": 0, "y1": 0, "x2": 750, "y2": 500}
    assert slab == {"id": "L2", "storey": "PB", **corners, "guess": "pending"}
    assert propose_slabs(rows[:1], storey="PB") == []


def test_a_wall_of_autocad_architecture_is_counted(tmp_path, document, space):
    draw_house(space)
    space.add_point((0, 0))
    document.saveas(path := tmp_path / "plan.dxf")
    text = path.read_text().replace("\nPOINT\n", "\nAEC_WALL\n")
    path.write_text(text)
    assert "EXPLODE, and save again: 1 AEC_WALL" in said(dictamen.import_drawing(path).warnings)


def test_too_many_copies_name_their_own_limit(document, space, read):
    box(document.blocks.new("B"), 0, 0, 1, 0.15)
    space.add_blockref("B", (0, 0)).grid((317, 317), (2, 2))
    assert "copies of a block in an array is past the limit of 100,000" in refusal(read)


@pytest.mark.parametrize("ending", ["  0\nEOF", "  0\nENDSEC"])
def test_a_file_with_faults_is_mended_and_says_so(tmp_path, ending):
    document = ezdxf.new("R12")
    draw_house(document.modelspace(), walls=ROOM)
    document.saveas(path := tmp_path / "plan.dxf")
    path.write_text(path.read_text().replace("  0\nENDSEC\n  0\nEOF", ending))
    imported = dictamen.import_drawing(path)
    assert walls(imported) == ROOM_CM
    assert "was mended" in said(imported.warnings)


def test_a_multiline_of_a_dwg_takes_its_styles_offsets():
    def real(value):
        return "00" + "".join(f"{byte:08b}" for byte in struct.pack("<d", value))

    lines = "".join(real(offset) + "11" + "10" for offset in (0.09, -0.06))
    bits = "101" + real(math.pi / 2) * 2 + "00000010" + lines
    record = int("1" + bits.ljust(len(bits) + -len(bits) % 8, "0"), 2).to_bytes(len(bits) // 8 + 2)
    offsets = offsets_in(record, "AC1015")
    dxf = {"points": [(0, 0), (4, 0)], "vertex_directions": [(1, 0)] * 2, "closed": False}
    dxf |= {"miter_directions": [(0, 1)] * 2, "scale": 1, "justification": 1}
    assert list(multiline_faces(dxf, offsets)) == [((0, 0.09), (4, 0.09)), ((0, -0.06), (4, -0.06))]


@pytest.mark.parametrize("kind", ["walls", "slabs", "placed_ties"])
def test_a_guess_blocks_a_pass_until_it_is_confirmed(kind):
    house = json.loads((ROOT / "examples" / "merida-plans.json").read_text(encoding="utf-8"))
    member = house[kind][0]
    before = dictamen.check(house, "merida").verdict
    member["guess"] = "pending"
    assert (before, dictamen.check(house, "merida").verdict) == ("pass", "incomplete")
    member["guess"] = "confirmed"
    assert dictamen.check(house, "merida").verdict == "pass"


def test_wing_walls_past_the_last_room_get_no_roof(space, read):
    draw_house(space, walls=[(0, 0, 10, 0), (0, 6, 10, 6), *ROOM[2:]])
    assert [area(slab) for slab in read().project.data["slabs"]] == [48]


def test_the_readmes_drawing_gives_the_readmes_house():
    example = ROOT / "examples" / "two-storey-house.json"
    typed = json.loads(example.read_text("utf-8"))
    read = dictamen.import_drawing(example.with_suffix(".dxf"), storeys={"PB": 1, "PA": 2})

    def jambs(house):
        return sorted(
            (wall["storey"], *map(round, shapely.LineString(ends(wall)).interpolate(at).coords[0]))
            for wall in house["walls"]
            for opening in wall.get("openings", ())
            for at in (opening["offset"], opening["offset"] + opening["width"])
        )

    def ends(member):
        return (member["x1"], member["y1"]), (member["x2"], member["y2"])

    def ties(house):
        return sorted((tie["storey"], tie["x"], tie["y"]) for tie in house["placed_ties"])

    assert jambs(read.project.data) == jambs(typed)
    assert ties(read.project.data) == ties(typed)
    assert [ends(beam) for beam in read.project.data["beams"]] == [ends(typed["beams"][0])]
