"""Plans of ordinary houses, in which a wall could get the wrong load or position unnoticed."""

import pytest

from dictamen import analyse, check
from plans_for_tests import CODE, WALL_WEIGHT, beam, box, building, forces, in_si, slab, wall

LIVE = 0.019
UNITS = pytest.mark.parametrize("written", [dict, in_si])


def areas(project):
    """The slab area that ends up on each wall, in m²."""
    per_square_metre = LIVE * 1e4 * (9.80665 if project["units"] == "si" else 1)
    found = forces(project).items()
    return {name: p / per_square_metre for (_, name, action), (p, *_) in found if action == "L"}


def walls_of(project):
    return {own["id"]: own for own in check(project, CODE).project.data["walls"]}


def outline(x1, y1, x2, y2):
    return [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]


@UNITS
@pytest.mark.parametrize("slit", [0, 2, -2])
@pytest.mark.parametrize(
    ("spans", "expected"),
    [("x", {"S": 0, "N": 0, "W": 12, "E": 12}), ("both", {"S": 4, "N": 4, "W": 8, "E": 8})],
)
def test_a_joint_in_mid_span_moves_no_load(spans, expected, slit, written):
    corners = ((0, 0, 110, 600), (110 + slit, 0, 400, 250), (110 + slit, 250, 400, 600))
    slabs = [slab(f"L{n}", "1", *own, spans=spans) for n, own in enumerate(corners)]
    found = areas(written(building(box("1", 0, 0, 400, 600), slabs)))
    assert found == pytest.approx(expected, abs=0.06 * abs(slit) + 1e-6)


def test_slabs_that_span_as_one_keep_their_loads_and_are_no_overhang():
    slabs = [
        slab("A", "1", 0, 0, 110, 600, spans="x", live=2 * LIVE),
        slab("B", "1", 110, 0, 400, 600, spans="x"),
    ]
    project = building(box("1", 0, 0, 400, 600), slabs)
    assert areas(project) == pytest.approx({"S": 0, "N": 0, "W": 12 + 6.6, "E": 12})
    assert not any(own["derived"].get("overhang") for own in walls_of(project).values())


def test_a_fault_of_slabs_that_span_as_one_names_the_slab_that_has_it():
    slabs = [slab("A", "1", 0, 0, 500, 400), slab("B", "1", 500, 0, 800, 400)]
    (finding,) = analyse(building(box("1", 0, 0, 400, 400), slabs), CODE).findings
    assert (finding.kind, finding.path) == ("slab_overhangs", ("slabs", 1))


@UNITS
def test_joists_over_a_garage_door_need_its_beam(written):
    piers = [wall("A", "1", 450, 0, 450, 100), wall("B", "1", 450, 500, 450, 600)]
    project = building(
        [*box("1", 0, 0, 450, 600)[:3], *piers], [slab("L", "1", 0, 0, 450, 600, spans="x")]
    )
    assert [own.kind for own in analyse(written(project), CODE).findings] == ["joists_lack_support"]
    found = areas(written(project | {"beams": [beam("T", "1", 450, 100, 450, 500)]}))
    assert [found[name] for name in "WAB"] == pytest.approx([13.5, 6.75, 6.75])


def test_a_door_at_a_corner_does_not_hang_a_whole_span_on_the_far_wall():
    walls = [*box("1", 0, 0, 400, 600)[:3], wall("E", "1", 400, 90, 400, 600)]
    found = areas(building(walls, [slab("L", "1", 0, 0, 400, 600, spans="x")]))
    assert found["W"] == pytest.approx(2 * 6)


@pytest.mark.parametrize("order", [1, -1])
def test_a_beam_that_juts_into_a_door_leaves_it_its_lintel(order):
    jambs = [wall("A", "1", 400, 0, 400, 200), wall("B", "1", 400, 300, 400, 600)][::order]
    project = building(
        [*jambs, *box("1", 0, 0, 400, 600)[:3]],
        [slab("L", "1", 0, 0, 400, 600, spans="x")],
        beams=[beam("T", "1", 400, 290, 400, 600)],
    )
    assert [areas(project)[name] for name in "WAB"] == pytest.approx([12, 5, 7], abs=0.02)


def test_a_parapet_that_runs_past_its_wall_still_weighs_on_it():
    parapet = wall("P", "2", 0, 0, 600, 0, system="non_structural", parapet=True, height=100)
    walls = [wall("S", "1", 0, 0, 500, 0), *box("1", 0, 0, 600, 400)[1:], parapet]
    found = forces(building(walls, [slab("L", "1", 0, 0, 600, 400, spans="x")]))
    # The lintel of the door at the corner gives the wall half of the last metre.
    assert found["1", "S", "D"][0] == pytest.approx(WALL_WEIGHT * (500 + 550 * 100 / 250))


@pytest.mark.parametrize("sense", [1, -1])
def test_a_two_way_slab_bends_the_beam_under_a_wall_as_a_triangle(sense):
    walls = [*box("1", 0, 0, 800, 400), *box("2", 0, 0, 800, 400), wall("I", "2", 400, 0, 400, 400)]
    slabs = [slab("L", storey, 0, 0, 800, 400) for storey in "12"]
    beams = [beam("T", "1", 400, 200 - 200 * sense, 400, 200 + 200 * sense)]
    # W L³/60 = 5 w L⁴/384, for the 8 m² of the two triangles.
    even = 80000 * (1.3 * 0.04 + 1.5 * LIVE) * 384 / (60 * 5 * 400)
    found = walls_of(building(walls, slabs, beams=beams))["I"]["beam"]["load"]
    assert found == pytest.approx(1.3 * 0.0024 * 20 * 40 + even, rel=0.003)


def two_rooms(*slabs, depth=600):
    return building([*box("1", 0, 0, 600, depth), wall("I", "1", 300, 0, 300, depth)], list(slabs))


@UNITS
@pytest.mark.parametrize("start", [0, 150, 350])
def test_a_stair_well_anywhere_beside_a_wall_makes_it_an_end_wall(start, written):
    well = {"outline": outline(300, start, 400, start + 250)}
    project = two_rooms(slab("L", "1", 0, 0, 600, 600, voids=[well]))
    assert walls_of(written(project))["I"]["support"] == "exterior"


@pytest.mark.parametrize(
    ("left", "right", "support"),
    [
        ("x", "y", "exterior"),
        ("y", "both", "exterior"),
        ("x", "both", "interior"),
        ("y", "y", "interior"),
    ],
)
def test_a_wall_that_carries_one_side_alone_is_an_end_wall(left, right, support):
    project = two_rooms(
        slab("A", "1", 0, 0, 300, 600, spans=left), slab("B", "1", 300, 0, 600, 600, spans=right)
    )
    assert walls_of(project)["I"]["support"] == support


@UNITS
@pytest.mark.parametrize(("gap", "support"), [(250, "interior_unequal"), (100, "interior")])
def test_the_long_leg_of_a_room_is_a_span_and_a_door_is_not(gap, support, written):
    inner = [wall("I", "1", 300, 0, 300, 600), wall("J", "1", 600, 0, 600, 600 - gap)]
    project = building([*box("1", 0, 0, 900, 600), *inner], [slab("L", "1", 0, 0, 900, 600)])
    assert walls_of(written(project))["I"]["support"] == support


@UNITS
@pytest.mark.parametrize("start", [0, 260, 550, 830])
def test_a_patio_anywhere_along_a_wall_puts_it_outdoors(start, written):
    patio = {"outline": outline(300, start, 600, start + 170)}
    project = two_rooms(slab("L", "1", 0, 0, 600, 1000, voids=[patio]), depth=1000)
    assert walls_of(written(project))["I"]["outdoors"]
