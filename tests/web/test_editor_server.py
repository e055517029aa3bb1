"""What the editor's server makes of drafts, models, drawings and underlays."""

import json
import struct
from pathlib import Path

import pytest
import typst

from dictamen.base import data
from drawings_for_tests import house_dxf
from editor_for_tests import OpenDraft
from workbench_for_tests import client_of, serving

MODEL = b"""$ CONTROLS
  UNITS "KGF" "M" "C"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "Roof" HEIGHT 2.5
  STORY "Base" ELEV 0
$ WALL PROPERTIES
  SHELLPROP "M12" PROPTYPE "Wall" MATERIAL "Brick" WALLTHICKNESS 0.12
$ POINT COORDINATES
  POINT "1" 0 0
  POINT "2" 4 0
$ AREA CONNECTIVITIES
  AREA "W1" PANEL 4 "1" "2" "2" "1" 1 1 0 0
$ AREA ASSIGNS
  AREAASSIGN "W1" "Roof" SECTION "M12" PIER "P1"
  END
"""


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return tmp_path_factory.mktemp("desk")


@pytest.fixture(scope="module")
def client(desk):
    pack = Path(__file__).parents[1] / "packs" / "invented_code"
    with serving(desk, "--code", pack) as address, client_of(address) as client:
        yield client


@pytest.fixture
def house(client):
    return OpenDraft.of(client, json.loads((data.EXAMPLES / "merida-plans.json").read_bytes()))


def missing(draft):
    query = {"revision": draft.revision, "code": "ntcm-2020"}
    return draft.client.get(draft.base + "missing", params=query).raise_for_status().json()


def test_a_model_opens_with_its_notes_and_asks_which_walls_bear_load(client):
    draft = OpenDraft(client, client.post("/upload?file=a.E2K", content=MODEL).json()["go"])
    [wall] = draft.project["walls"]
    assert (wall["id"], wall["storey"], wall["x2"], wall["thickness"]) == ("P1", "Roof", 400, 12)
    assert {"Read", "Left out"} <= {note["title"] for note in draft.given["notes"]}

    asked = [question["paths"][0] for question in missing(draft)]
    assert ["walls", 0, "system"] in asked
    assert ["walls", 0, "loads"] not in asked
    assert "Draw the slabs" in draft.verdict(code="ntcm-2020")["advice"]


def test_a_packs_own_fields_are_in_the_forms(client):
    fields = {field["name"]: field for field in OpenDraft.of(client).given["fields"]["fields"]}
    height = next(field for field in fields["chimneys"]["fields"] if field["name"] == "height")
    assert (height["label"], height["unit"], height["size"]) == ("Height", "m", 100)


def test_the_slabs_of_each_storey_are_asked_about_apart(house):
    for slab in house.project["slabs"]:
        del slab["dead"]
    house.save()
    asked = {question["group"]: question["paths"] for question in missing(house)}
    assert asked["Slabs of storey PB"] == [["slabs", 0, "dead"], ["slabs", 1, "dead"]]
    assert asked["Slabs of storey PA"] == [["slabs", 2, "dead"], ["slabs", 3, "dead"]]


def test_a_slab_over_another_is_pointed_out_once_and_no_wall_passes(house):
    house.project["slabs"].append(house.project["slabs"][0] | {"id": "twin"})
    house.save()
    verdict = house.verdict(code="merida")
    assert verdict["tone"] == "incomplete"
    assert [problem["path"][:2] for problem in verdict["problems"]] == [["slabs", 4]]
    assert not any("twin" in finding["text"] for finding in verdict["findings"])
    assert "pass" not in {mark["tone"] for mark in verdict["marks"].values()}


@pytest.mark.parametrize("file", ["a.dxf", "a.dwg", "a.pdf", "a.e2k", "a.ifc"])
def test_a_damaged_drawing_or_model_is_refused_and_leaves_no_draft(client, desk, file):
    before = set(desk.glob("plans/*"))
    answer = client.post(f"/upload?file={file}", content=b"AC1032 nothing more")
    assert (answer.status_code, file in answer.text) == (422, True)
    assert set(desk.glob("plans/*")) == before


def test_a_second_import_leaves_the_first_as_it_was_edited(client, tmp_path):
    content = house_dxf(tmp_path / "a.dxf").read_bytes()
    address = client.post("/upload?file=a.dxf", content=content).json()["go"]
    choice = {
        "layers": ["MUROS"],
        "units": "m",
        "storeys": [{"name": "1", "region": [-1, -1, 9, 7]}],
    }

    def imported():
        answer = client.post(address.replace("/drawing?", "/import?"), json=choice)
        return OpenDraft(client, answer.json()["go"])

    first = imported()
    del first.project["walls"][1:]
    first.save()
    assert len(imported().project["walls"]) == 7
    assert len(first.reopened().project["walls"]) == 1


def test_underlays_are_known_by_their_content(client, tmp_path):
    base = OpenDraft.of(client).base
    (tmp_path / "a.typ").write_text("#set page(width: 20cm, height: 10cm)")
    pdf = typst.compile(tmp_path / "a.typ")
    sheet = client.post(base + "underlay?name=scan", content=pdf).json()
    image = client.get(base + "underlay", params={"file": sheet["file"]})
    assert image.headers["content-type"] == "image/png"
    assert struct.unpack(">II", image.content[16:24]) == pytest.approx((4000, 2000), abs=1)

    assert client.get(base + "underlay", params={"file": sheet["source"]}).status_code == 404
    assert "from 1 to 1" in client.post(f"{base}page?source={sheet['source']}&page=2").text
    assert "damaged" in client.post(base + "underlay?name=a.pdf", content=pdf[:200]).text

    drawing = house_dxf(tmp_path / "a.dxf", 100).read_bytes()
    sheet = client.post(base + "underlay?name=a.dxf", content=drawing).json()
    lines = client.get(base + "underlay", params={"file": sheet["file"]}).json()
    assert (sheet["metres"], lines["width"], lines["height"]) == pytest.approx((0.01, 815, 615))
