"""The editor's tools for a whole house, in headless Chromium. Lengths on disk are centimetres."""

import json
import math

import pytest
from playwright.sync_api import expect

import dictamen
from browser_for_tests import upload
from dictamen.base import data
from drawn_house import house_dxf
from editor_for_tests import box_of, checked, click, fill, on_disk
from workbench_for_tests import saved, serving

ROOM = [(0, 0), (5, 0), (5, 4), (0, 4), (0, 0)]
ENDS = ("x1", "y1", "x2", "y2")


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return tmp_path_factory.mktemp("desk")


@pytest.fixture(scope="module")
def address(browser, desk):
    with serving(desk) as address:
        yield address


@pytest.fixture
def room(page, address):
    page.goto(address)
    page.click("#draw")
    checked(page)
    click(page, *ROOM)
    return page


def use(page, tool, *points):
    page.click(f"#tool-{tool}")
    click(page, *points)


def test_what_stands_on_a_slab_belongs_to_the_storey_under_it(room, desk):
    use(room, "slab", (0, 0), (5, 4))
    use(room, "garden", (5, 0), (8, 0))
    use(room, "parapet", (0, 0), (5, 0))
    expect(room.locator("#roof")).to_have_attribute("aria-pressed", "true")
    use(room, "tank", (2, 2))
    room.click("#copy-storey")
    use(room, "railing", (1, 1), (3, 1))
    use(room, "load", (1, 3), (3, 3))

    project = on_disk(room, desk)
    special = {
        wall["id"]: (wall["storey"], wall.get("on_slab_above"), wall.get("free_standing"))
        for wall in project["walls"]
        if not wall["id"].startswith("W")
    }
    # The parapet and the tank went up with the roof, and the garden wall was not copied.
    assert special == {"GW1": ("1", None, True), "PR1": ("2", True, None), "RL1": ("1", True, None)}
    assert [(load["storey"], load["x"]) for load in project["point_loads"]] == [("2", 200)]
    assert [(load["storey"], load["dead"]) for load in project["line_loads"]] == [("1", 1)]
    expect(room.locator("#faults li")).to_have_count(0)

    use(room, "wall", (2, 0), (2, 4))
    drawn = on_disk(room, desk)["walls"][-1]
    assert (drawn["storey"], drawn["system"], drawn["height"]) == ("2", "confined", 250)


def test_each_pitch_of_a_roof_rises_from_its_eave(room, desk):
    use(room, "pitch", (0, 0), (5, 0), (3, 2), (0, 4), (5, 4), (5, 2))
    slabs = on_disk(room, desk)["slabs"]
    assert [[slab[name] for name in (*ENDS, "slope", "rises_towards")] for slab in slabs] == [
        [0, 0, 500, 200, 0.25, 90],
        [0, 400, 500, 200, 0.25, 270],
    ]
    expect(room.locator("#plan .slope")).to_have_count(2)


def test_axes_are_named_in_turn_shared_by_the_storeys_and_snapped_to(room, desk):
    room.click("#tool-axis")
    for typed in ("6.13; -1", "6.13; 6", "-1; 5.17", "8; 5.17", "7; -1", "7; 6"):
        room.keyboard.type(f"{typed}\n")
    room.click("#add-storey")
    use(room, "wall", (6.1, 5.2), (7, 5.2))
    project = on_disk(room, desk)
    assert [axis["id"] for axis in project["axes"]] == ["1", "A", "2"]
    assert [project["walls"][-1][name] for name in ENDS] == [613, 517, 700, 517]


def test_a_beam_snaps_to_the_wall_that_it_is_to_carry(room, desk):
    room.click("#add-storey")
    room.keyboard.type("2.13; 0\n2.13; 4\n")
    room.click("#storeys [data-key='1']")
    use(room, "beam", (2.1, 0), (2.1, 4))
    expect(room.locator("#plan .above")).to_have_count(1)
    assert [on_disk(room, desk)["beams"][0][name] for name in ENDS] == [213, 0, 213, 400]


def test_faults_show_over_the_plan_in_metres_while_drawing(room):
    click(room, (1, 0), (3.5, 0))
    expect(room.locator("#faults li")).to_contain_text("2.5 m")
    expect(room.locator("#plan .flag")).to_have_count(1)
    room.click("#undo")
    expect(room.locator("#faults li")).to_have_count(0)
    room.keyboard.press("Escape")

    room.click("#tool-window")
    fill(room, "pen.height", "2")
    click(room, (2, 4))
    expect(room.locator("#faults li")).to_contain_text("reaches 2.9 m, and the wall ends at 2.5 m")


def test_adding_a_storey_keeps_the_loads_and_points_out_a_roofs_under_it(room, desk):
    room.click("#tool-slab")
    fill(room, "pen.preset", "flat_roof")
    fill(room, "pen.dead", "420")
    click(room, (0, 0), (5, 4))
    room.click("#copy-storey")

    def loads():
        return [(slab["preset"], slab["dead"]) for slab in on_disk(room, desk)["slabs"]]

    assert loads() == [("flat_roof", 0.042)] * 2
    room.click("#tab-verdict")
    expect(room.locator("#sheet")).to_contain_text("with a roof's live load: S1 (1).")
    expect(room.locator("#guesses")).to_contain_text("Slabs: 1")
    room.click("#load-floors")
    assert loads() == [("dwelling", 0.042), ("flat_roof", 0.042)]
    expect(room.locator("#load-floors")).to_have_count(0)


def test_one_guess_is_confirmed_apart_from_the_rest_and_undone(room, desk):
    room.click("#tool-tie")
    room.click("#propose-ties")
    # Four corners, and one in each wall longer than 1.5 × 2.5 m, by 5.1.1.a.
    expect(room.locator("#plan .placed_ties.guessed")).to_have_count(8)
    use(room, "select", (2.5, 0))
    room.click("#confirm-chosen")
    ties = on_disk(room, desk)["placed_ties"]
    assert [(tie["x"], tie["y"]) for tie in ties if tie["guess"] == "confirmed"] == [(250, 0)]
    room.click("#undo")
    expect(room.locator("#plan .placed_ties.guessed")).to_have_count(8)


def test_the_cases_boxes_stay_in_place_while_they_are_filled(room, desk):
    room.click("#tab-project")
    names = ["folio", "file_number", "date", "addressee", "owner", "site"]
    room.click('[name="permit.folio"]')
    for name in names:
        expect(room.locator(f'[name="permit.{name}"]')).to_be_focused()
        room.keyboard.type(name)
        room.keyboard.press("Tab")
        checked(room)
    assert on_disk(room, desk)["permit"] == {name: name for name in names}

    # A box that was folded away stays under the cursor too, once it has a value.
    room.click("#tab-materials")
    room.locator('[data-key="masonry.0"] > [data-key="more"] > summary').click()
    fill(room, "masonry.0.unit_weight", "1500")
    checked(room)
    expect(room.locator('[name="masonry.0.fp_mean"]')).to_be_focused()


def test_an_underlay_is_turned_by_an_angle_and_levelled_by_a_line(room, desk, tmp_path):
    room.set_input_files("#underlay-file", house_dxf(tmp_path / "plan.dxf", ["PB"]))
    expect(room.locator("#take-scale")).to_have_attribute("aria-pressed", "true")
    level = box_of(room.locator("#underlay .traced"))
    room.click("#take-level")
    room.click("#quarter-turn")
    checked(room)
    upright = box_of(room.locator("#underlay .traced"))
    assert upright["width"] == pytest.approx(level["height"], abs=3)

    room.fill("#turn", "7,5")
    room.keyboard.press("Tab")
    checked(room)
    room.reload()
    room.click("#take-level")
    expect(room.locator("#turn")).to_have_value("7.5")
    slope = math.tan(math.radians(7.5))
    click(room, (-0.9, 2), (5.6, 2 + 6.5 * slope))
    expect(room.locator("#turn")).not_to_have_value("7.5")
    assert float(room.input_value("#turn")) == pytest.approx(0, abs=1)


def test_each_pier_has_its_own_colour_unless_its_wall_fails_as_a_whole(page, address, tmp_path):
    house = json.loads((data.EXAMPLES / "two-storey-house.json").read_bytes())
    house["seismic"]["coefficient"] *= 2
    rows = dictamen.check(house, "ntcm-2020").to_dict()["checks"]
    below = [row for row in rows if row.get("storey") == "PB"]
    piers = {(row["element"], row["pier"]) for row in below if "pier" in row}
    failed = {(row["element"], row.get("pier")) for row in below if row["status"] == "fail"}
    red = {(wall, pier) for wall, pier in piers if {(wall, pier), (wall, None)} & failed}
    assert 0 < len(red) < len(piers)
    upload(page, address, saved(house, tmp_path / "casa.json"))
    page.click("#edit-plan")
    expect(page.locator("#plan .pier")).to_have_count(len(piers))
    expect(page.locator("#plan .pier.fail")).to_have_count(len(red))

    # Openings with no frame fail 5.1.3, which is a check of the whole wall.
    for wall in house["walls"]:
        for opening in wall.get("openings", ()):
            opening["framed"] = False
    upload(page, address, saved(house, tmp_path / "unframed.json"))
    page.click("#edit-plan")
    expect(page.locator("#plan .pier.fail")).to_have_count(len(piers))


def test_a_misplaced_storey_shows_in_the_stacked_view(room):
    room.click("#copy-storey")
    room.click("#show-stack")

    def rights():
        boxes = [box_of(room.locator(f'#stack [data-storey="{n}"]')) for n in "12"]
        return [box["x"] + box["width"] for box in boxes]

    lower, upper = rights()
    assert upper == pytest.approx(lower, abs=1)
    room.keyboard.press("Escape")
    room.keyboard.press("Control+a")
    for _ in range(10):
        room.keyboard.press("ArrowRight")
    room.click("#show-stack")
    lower, upper = rights()
    assert upper > lower + 15
    room.keyboard.press("ArrowLeft")
    assert rights() != [lower, upper]
