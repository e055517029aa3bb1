"""Small buildings whose answers are worked out here, from beam theory."""

import math
from dataclasses import replace

import numpy as np
import pytest

import dictamen
from dictamen import InputError, load_code, load_project
from dictamen.building.lateral import analyse_lateral, moment_across, takes_moment_across
from dictamen.building.lateral.balance import balance_of, unbalanced
from dictamen.building.read import read_building

E, G, HEIGHT = 24000, 4800, 270
WINDOW = {"offset": 100, "width": 120, "height": 100, "sill": 100, "framed": True}


def wall(name, *ends, storey="1", **more):
    place = dict(zip(("x1", "y1", "x2", "y2"), ends, strict=True))
    common = {"system": "reinforced", "masonry": "B", "thickness": 15, "height": 250}
    return {"id": name, "storey": storey, **place, **common, **more}


def box(storey="1", **more):
    sides = {
        "S": (0, 0, 600, 0),
        "N": (0, 400, 600, 400),
        "W": (0, 0, 0, 400),
        "E": (600, 0, 600, 400),
    }
    return [wall(name, *ends, storey=storey, **more) for name, ends in sides.items()]


def house(walls, coupling="none", analysis=(), **more):
    storeys = sorted({row["storey"] for row in walls})
    slab = {"x1": 0, "y1": 0, "x2": 600, "y2": 400, "thickness": 10, "spans": "both"}
    loads = {"dead": 0.04, "live": 0.02, "live_instant": 0.01}
    masonry = {"id": "B", "unit": "hollow_concrete_block", "Em": E, "Gm": G, "unit_weight": 0.0015}
    return {
        "format": 1,
        "name": "Box",
        "units": "mks",
        "seismic": {"coefficient": 0.2, "eccentricity": 0.05, "orthogonal": 0},
        "analysis": {"coupling": coupling, "concrete_modulus": 120000, **dict(analysis)},
        "masonry": [masonry],
        "ties": [{"id": "K", "width": 15, "depth": 20, "fc": 225}],
        "storeys": [{"id": name, "level": int(name), "height": HEIGHT} for name in storeys],
        "slabs": [{"id": f"L{name}", "storey": name, **slab, **loads} for name in storeys],
        "walls": walls,
        **more,
    }


def analyse(data, code="ntcm-2020"):
    project = load_project(data)
    return analyse_lateral(read_building(project), project, load_code(code))


def refusal(data):
    with pytest.raises(InputError) as caught:
        analyse(data)
    return str(caught.value)


def stiffness(length, thickness=15, bending=1, shear=1):
    inertia, area = thickness * length**3 / 12, thickness * length
    return 1 / (HEIGHT**3 / (3 * E * inertia * bending) + HEIGHT / (G * area * shear))


WEIGHT = 600 * 400 * 0.05 + 0.0015 * 15 * 2000 * 250 / 2


def test_a_box_of_cantilevers():
    lateral, shear = analyse(house(box())), 0.2 * WEIGHT
    along, across = stiffness(600), stiffness(400)
    turn = shear * 0.05 * 400 / (2 * along * 200**2 + 2 * across * 300**2)
    assert lateral.forces["Ex"][0] == pytest.approx([0, shear / 2, shear / 2 * HEIGHT], abs=1e-3)
    assert lateral.forces["Tx"][:, 1] == pytest.approx(
        turn * np.array([along * 200, -along * 200, -across * 300, across * 300])
    )
    assert lateral.storeys[0].drift_x == pytest.approx((shear / 2 / along + turn * 200) / HEIGHT)
    assert lateral.period == pytest.approx(
        [2 * math.pi * math.sqrt(WEIGHT / 980.665 / (2 * k)) for k in (along, across)]
    )


def test_the_centre_of_rigidity_is_near_the_stiffer_wall():
    walls = box()
    walls[2]["thickness"] = 30
    assert analyse(house(walls)).storeys[0].centre_of_rigidity == pytest.approx((200, 200))


def test_the_project_sets_the_cracking_and_a_wall_may_have_its_own():
    walls = box()
    walls[1]["wide_column"] = {"cracking": {"shear": 0.3}}
    lateral = analyse(house(walls, analysis={"cracking": {"bending": 0.5, "shear": 0.8}}))
    south, north = (stiffness(600, bending=0.5, shear=shear) for shear in (0.8, 0.3))
    assert lateral.storeys[0].centre_of_rigidity[1] == pytest.approx(400 * north / (north + south))


def test_wind_loads_each_floor_with_half_a_storey_on_each_side_and_its_parapet():
    parapet = wall("P", 0, 0, 300, 0, storey="3", system="non_structural", height=80, parapet=True)
    data = house([*box(), *box("2"), parapet], wind={"pressure": 0.01})
    del data["slabs"][2], data["seismic"]
    lateral = analyse(data)
    assert list(lateral.forces) == ["Wx", "Wy"]
    assert lateral.loads["Wx"][:, 0] == pytest.approx([4 * 270, 4 * 135])
    assert lateral.loads["Wy"][:, 1] == pytest.approx([6 * 270, 6 * 135 + 3 * 80])
    # The parapet's 240 kgf act 150 cm west of the middle.
    west, east = lateral.forces["Wy"][6:8, 1]
    assert west + east == pytest.approx(1050)
    assert west > east


def test_the_moment_across_a_wall_is_only_for_a_code_that_checks_one():
    south = read_building(load_project(house(box()))).walls[0]
    assert moment_across(south, 0.01, free_top=False) == pytest.approx(6 * 250**2 / 8)
    assert moment_across(south, 0.01, free_top=True) == pytest.approx(6 * 250**2 / 2)
    codes = ("ntcm-2020", "ntcm-2017", "merida")
    assert [takes_moment_across(load_code(code), "mks") for code in codes] == [True, True, False]


@pytest.mark.parametrize(("stated", "ties"), [(None, [1, 1, 1, 1]), (2, [2, 1, 0.5, 0.5])])
def test_a_shared_tie_column_counts_once(stated, ties):
    walls = box(system="confined", tie_column="K")
    if stated:
        walls[0]["wide_column"] = {"end_tie_columns": stated}
    plain, added = 15 * np.array([600, 600, 400, 400]), (5 - 1) * 15 * 20
    assert analyse(house(walls)).sections.area == pytest.approx(plain + added * np.array(ties))


def test_each_code_has_its_own_moduli_and_one_without_sections_borrows_them():
    data = house(box(system="confined", tie_column="K"))
    data["masonry"] = [
        {"id": "B", "unit": "hollow_concrete_block", "fm": 36, "unit_weight": 0.0015}
    ]
    data["masonry"][0] |= {"fp": 75, "mortar": {"type": "I", "fj": 125}}
    own = analyse(data).sections
    assert (own.elastic_modulus[0], own.shear_modulus[0]) == pytest.approx((800 * 36, 160 * 36))
    del data["analysis"]["concrete_modulus"]
    lent = analyse(data, "merida").sections
    assert (lent.elastic_modulus[0], lent.shear_modulus[0]) == pytest.approx((37200, 14880))
    assert lent.concrete_modulus == pytest.approx(11000 * 15)
    assert {(c.borrowed_from, c.clause) for c in lent.sources["section"]} == {
        ("ntcm-2020", "B.1.d")
    }
    del data["ties"][0]["fc"]
    assert "analysis.concrete_modulus" in refusal(data)


def test_a_value_that_a_section_lacks_is_named_once_with_its_walls():
    said = refusal(house(box(system="confined")))
    assert said.count("tie_column") == 1
    assert "S, N, W, E" in said


def test_ends_that_stop_at_the_other_walls_face_still_couple():
    exact, walls = analyse(house(box(), "slabs")), box()
    for side in walls[2:]:
        side["y1"], side["y2"] = 9, 391
    short = analyse(house(walls, "slabs"))
    assert exact.forces["Ex"][2, 0] < -100
    assert short.forces["Ex"][2, 0] == pytest.approx(exact.forces["Ex"][2, 0], rel=0.05)


@pytest.mark.parametrize("coupling", ["slabs", "none"])
@pytest.mark.parametrize("short", [0, 9])
def test_a_wall_on_a_beam_passes_its_overturning_to_the_beams_supports(coupling, short):
    beam = {"id": "T", "storey": "1", "x1": short, "y1": 200, "x2": 600 - short, "y2": 200}
    walls = [*box(), *box("2"), wall("M", 100, 200, 500, 200, storey="2")]
    lateral = analyse(house(walls, coupling, beams=[{**beam, "width": 20, "depth": 50}]))
    _, shear, moment = lateral.forces["Ex"][8]
    assert shear > 0.05 * lateral.storeys[1].shear_x
    if coupling == "none":
        couple = moment / (600 - 2 * short)
        assert lateral.forces["Ex"][2:4, 0] == pytest.approx([-couple, couple], rel=0.04)


def test_a_post_takes_its_share_of_the_overturning():
    beam = {"id": "T", "storey": "1", "x1": 0, "y1": 200, "x2": 400, "y2": 200}
    walls = [*box(), *box("2"), wall("M", 50, 200, 350, 200, storey="2")]
    posts = [{"storey": "1", "x": 400, "y": 200}]
    lateral = analyse(house(walls, beams=[{**beam, "width": 20, "depth": 50}], placed_ties=posts))
    assert lateral.forces["Ex"][2, 0] == pytest.approx(-lateral.forces["Ex"][8, 2] / 400)
    assert lateral.forces["Ex"][2, 0] < -10


@pytest.mark.parametrize(
    ("sides", "fault"), [((0, 1), "sway freely"), ((0, 2), "spin freely")], ids=["sway", "spin"]
)
def test_a_storey_that_is_a_mechanism_is_named(sides, fault):
    said = refusal(house([*box(), *(box("2")[side] for side in sides)]))
    assert fault in said
    assert "Storey 2" in said
    assert "Storey 1" not in said


def pierced(below, above):
    walls = [*box(), *box("2")]
    for row, openings in ((0, below), (4, above)):
        walls[row] |= {"openings": openings} if openings else {}
    return house(walls, "slabs")


@pytest.mark.parametrize(
    ("below", "above", "piers"),
    [
        ([WINDOW], [WINDOW], 10),
        ([WINDOW], [{**WINDOW, "offset": 110, "width": 90}], 10),
        ([WINDOW], [], 9),
        ([{"width": 30, "height": 30}], [WINDOW], 9),
    ],
)
def test_large_openings_that_line_up_split_their_walls(below, above, piers):
    assert len(analyse(pierced(below, above)).piers.walls) == piers


@pytest.mark.parametrize(
    ("above", "model"),
    [
        ([WINDOW], "wide_column"),
        ([{**WINDOW, "offset": 180}], "finite_elements"),
        ([WINDOW, {**WINDOW, "sill": 10, "height": 70}], "finite_elements"),
    ],
    ids=["in line", "staggered", "one over the other"],
)
def test_openings_that_wide_columns_cannot_model_go_to_membranes(above, model):
    data = pierced([WINDOW], above)
    data["analysis"]["model"] = "wide_column"
    assert dictamen.analyse(data, "ntcm-2020").model == model


def test_a_slab_that_couples_walls_needs_its_thickness():
    data = pierced([WINDOW], [WINDOW])
    del data["slabs"][0]["thickness"]
    assert "Give its thickness" in refusal(data)


@pytest.mark.parametrize("force", ["axial", "shear", "moment"])
def test_forces_that_do_not_balance_are_caught(force):
    project = load_project(house(box(), "slabs"))
    building, lateral = read_building(project), analyse(project)
    spoiled = getattr(lateral.response, force).copy()
    spoiled[[0, 2]] *= 2
    loads = np.stack(list(lateral.loads.values()), axis=-1)
    response = replace(lateral.response, **{force: spoiled})
    balance = balance_of(lateral.frame, lateral.plan, loads, response)
    assert [fault.path for fault in unbalanced(building, lateral.plan, balance)] == [("storeys", 0)]


def test_a_terraces_parapet_takes_wind_where_the_storey_above_does_not_shelter_it():
    """The upper storey covers y from 0 to 250, and a parapet runs along the whole west side."""
    upper = [
        wall(name, *ends, storey="2")
        for name, ends in (
            ("S", (0, 0, 600, 0)),
            ("W", (0, 0, 0, 250)),
            ("E", (600, 0, 600, 250)),
        )
    ]
    parapet = wall("P", 20, 0, 20, 400, storey="2", system="non_structural", height=80)
    data = house([*box(), *upper, parapet], wind={"pressure": 0.01})
    data["slabs"][1] |= {"y2": 250, "spans": "x"}
    lateral = analyse(data)
    below, above, on_parapet = 0.01 * 400 * HEIGHT / 2, 0.01 * 250 * HEIGHT / 2, 0.01 * 150 * 80
    force, _, torque = lateral.loads["Wx"][0]
    assert force == pytest.approx(below + above + on_parapet)
    height = lateral.plan.reference_point[1] - torque / force
    assert height == pytest.approx((below * 200 + above * 125 + on_parapet * 325) / force)


def test_cracking_softens_the_coupling_beams_in_shear_as_in_bending():
    """A strip of slab, 10 cm thick and as wide as the wall, spans the gap between S and T."""
    walls = [wall("S", 0, 0, 250, 0), wall("T", 350, 0, 600, 0), *box()[1:]]
    whole = analyse(house(walls, "slabs")).frame
    cracked = analyse(house(walls, "slabs", {"cracking": {"beams": 0.4}})).frame
    assert whole.beam_shear == pytest.approx([0.4 * 120000 * 15 * 10 / 1.2])
    assert cracked.beam_shear == pytest.approx(0.4 * whole.beam_shear)
    assert cracked.beam_bending == pytest.approx(0.4 * whole.beam_bending)
