"""IFC models that are more than boxes, made here in metres. Expected values are in cm."""

import pytest

from ifc_for_tests import House, box


def test_a_door_in_the_profile_of_a_wall():
    door = [(0, 0), (2, 0), (2, 2.1), (3, 2.1), (3, 0), *box(6, 2.7)[1:]]
    assert House(PB=0).wall(outline=door, axis=(0, 6)).read()[0]["walls"][0]["openings"] == [
        {"id": "A1", "offset": 200, "width": 100, "sill": 0, "height": 210}
    ]


@pytest.mark.parametrize(
    "top",
    [[(6, 2.7), (3, 4), (0, 2.7)], [(6, 2.7), (3, 2.7), (3, 2.58), (0, 2.58)]],
    ids=["gable", "seat of a slab"],
)
def test_what_is_no_opening(top):
    assert "openings" not in House(PB=0).wall(outline=[(0, 0), (6, 0), *top]).read()[0]["walls"][0]


@pytest.mark.parametrize(("axis", "end"), [(9, 600), (6.1, 610)])
def test_an_axis_runs_past_the_body_only_into_a_joint(axis, end):
    assert House(PB=0).wall(axis=(0, axis)).read()[0]["walls"][0]["x2"] == end


def test_a_wall_with_no_axis_that_turns_a_corner_is_left_out():
    corner = [(0, 0), (4, 0), (4, 0.15), (0.15, 0.15), (0.15, 3), (0, 3)]
    house = House(PB=0).wall().wall("L", corner, 2.7, upright=False, layers=[("Block", 0.15)])
    data, told = house.read()
    assert [wall["id"] for wall in data["walls"]] == ["M1"]
    assert "cannot be read: L" in told


def test_a_wall_is_of_the_storey_on_which_it_stands():
    house = House(PB=0, PA=2.8).wall().wall("M2", storey="PA", z=2.8).wall("M3", z=2.8)
    assert [(wall["id"], wall["storey"]) for wall in house.read()[0]["walls"]] == [
        ("M1", "PB"),
        ("M2", "PA"),
        ("M3", "PA"),
    ]


@pytest.mark.parametrize("z", [2.8, -0.9])
def test_a_parapet_or_a_foundation_filed_under_the_storey_draws_a_warning(z):
    _, told = House(PB=0).wall().wall("M2", box(6, 0.9), z=z).read()
    assert "or a foundation: M2 (PB)" in told


@pytest.mark.parametrize("top", [2.7, 3.5])
def test_the_level_of_the_lintels_is_not_the_roof(top):
    house = House(PB=0, Dinteles=2.1, Azotea=2.8, Pretil=3.5).wall(outline=box(6, top))
    house.solid("IfcSlab", "Losa", box(6, 0.1), 4, z=2.7)
    assert house.read()[0]["storeys"] == [{"id": "PB", "level": 1, "height": 280}]


def test_a_wall_cut_at_a_level_with_no_slab_draws_a_warning():
    _, told = House(PB=0, Descanso=2.2).wall(outline=box(6, 5)).read()
    assert "than the one taken: M1 (PB)" in told


@pytest.mark.parametrize(
    ("outline", "layers"),
    [
        ([(0, 0), (6, 0.3), (6, 0.4), (0, 0.1)], ()),
        (box(6, 0.25), [("Relleno de tezontle", 0.15), ("Concreto", 0.1)]),
    ],
    ids=["slope", "fill"],
)
def test_neither_slope_nor_fill_thickens_a_slab(outline, layers):
    house = House(PB=0).wall()
    house.solid("IfcSlab", "Losa", outline, 4, z=2.7, layers=layers)
    assert house.read()[0]["slabs"][0]["thickness"] == 10


def test_elements_of_no_class_are_counted():
    house = House(PB=0).wall()
    house.solid("IfcBuildingElementProxy", "Losa", box(6, 0.1), 4, z=2.7)
    assert "IfcBuildingElementProxy (1)" in house.read()[1]
