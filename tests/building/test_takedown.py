"""Loads worked out apart from the engine, and the models that must give none."""

import numpy as np
import pytest
import shapely

from dictamen import InputError, analyse, check
from plans_for_tests import CODE, WALL_WEIGHT, beam, box, building, forces, slab, two_bays, wall

LIVE = 0.019
BEAM_WEIGHT = 0.0024 * 20 * 40


def areas(walls, slabs, storey="1", **more):
    """The slab area that ends up on each wall, in m²."""
    found = forces(building(walls, slabs, **more))
    return {
        name: p / LIVE / 1e4 for (s, name, a), (p, *_) in found.items() if (s, a) == (storey, "L")
    }


@pytest.mark.parametrize(
    ("name", "dead", "live", "shear", "moment", "torsion"),
    [
        ("X00", 8847, 1142, 2301, 1021342, 69.0),
        ("X10", 8847, 1142, 2301, 1021342, 69.0),
        ("X01", 4125, 0, 1542, 629446, 46.2),
        ("X11", 4125, 0, 1542, 629446, 46.2),
        ("Y00", 8728, 888, 2934, 1259889, 288.7),
        ("Y10", 11878, 2411, 2328, 1000137, 45.9),
        ("Y20", 9275, 1522, 2424, 1041551, 242.8),
    ],
)
def test_two_bays(name, dead, live, shear, moment, torsion):
    """Model-worked, and the lateral forces confirmed in OpenSees."""
    found, axis = forces(two_bays()), name[0].lower()
    got = [found["1", name, "D"][0], found["1", name, "L"][0], *found["1", name, f"E{axis}"][1:]]
    got.append(abs(found["1", name, f"T{axis}"][1]))
    assert got == pytest.approx([dead, live, shear, moment, torsion], rel=0.002)


def test_two_bays_storeys():
    first, second = analyse(two_bays(), CODE).to_dict()["storeys"]
    assert (first["weight"], second["weight"]) == pytest.approx((29750 + 21490, 21490))
    assert (first["shear_x"], second["shear_y"]) == pytest.approx((3144 + 4542, 4542), abs=1)
    assert first["centre_of_mass"] == pytest.approx([346.3, 175], abs=0.05)


def test_a_two_way_slab_splits_along_the_45_degree_lines():
    expected = {"S": 8, "N": 8, "W": 4, "E": 4}
    assert areas(box("1", 0, 0, 600, 400), [slab("L", "1", 0, 0, 600, 400)]) == pytest.approx(
        expected
    )


def test_any_outline_agrees_with_a_fine_grid_of_nearest_supports():
    outline = [(0, 0), (700, 0), (700, 300), (380, 330), (300, 650), (-80, 600)]
    ends = list(zip(outline, outline[1:] + outline[:1], strict=True))
    ends = [ends[n] for n in (0, 1, 3, 4, 5)] + [((150, 100), (400, 180))]
    walls = [wall(f"M{n}", "1", *a, *b) for n, (a, b) in enumerate(ends)]
    void = {"x1": 50, "y1": 350, "x2": 200, "y2": 450}
    shape = shapely.Polygon(outline) - shapely.box(*void.values())
    x, y = np.mgrid[-79:700:2, 1:650:2].reshape(2, -1)
    points = shapely.points(x, y)[shapely.contains_xy(shape, x, y)]
    nearest = np.argmin([shapely.distance(points, shapely.LineString(e)) for e in ends], axis=0)
    found = areas(walls, [slab("L", "1", outline, voids=[void])])
    assert list(found.values()) == pytest.approx(np.bincount(nearest) * 4e-4, rel=0.01)


def test_one_slab_over_two_bays_with_eaves():
    walls = [*box("1", 0, 0, 700, 400), wall("I", "1", 300, 0, 300, 400)]
    found = areas(walls, [slab("L", "1", -100, 0, 700, 450, spans="x")])
    # The eave along the joists leaves N, but for its corner, which is as near to W.
    assert [found[name] for name in "SIE"] == pytest.approx([0, 3.5 * 4, 2 * 4], abs=0.03)
    assert found["W"] + found["N"] == pytest.approx(2.5 * 4 + 8 * 0.5, abs=0.05)
    assert found["N"] > 7 * 0.5 - 0.1


def test_a_lintel_passes_its_load_to_both_walls():
    walls = [
        *box("1", 0, 0, 400, 600)[:3],
        wall("A", "1", 400, 0, 400, 100),
        wall("B", "1", 400, 220, 400, 600),
    ]
    found = areas(walls, [slab("L", "1", 0, 0, 400, 600, spans="x")])
    assert (found["A"], found["B"]) == pytest.approx((2 * 1.6, 2 * 4.4))


def test_a_beam_on_a_beam_follows_the_lever_rule():
    beams = [beam("Short", "1", 0, 200, 300, 200), beam("Main", "1", 300, 0, 300, 600)]
    slabs = [slab("A", "1", 0, 0, 300, 600, spans="y"), slab("B", "1", 300, 0, 700, 600, spans="y")]
    found = areas(box("1", 0, 0, 700, 600), slabs, beams=beams)
    # Short takes 9 m² and gives half to Main, a third of the way along it.
    assert found == pytest.approx({"W": 4.5, "S": 3 + 12 + 3, "N": 6 + 12 + 1.5, "E": 0})


def test_a_load_keeps_its_place_over_two_walls():
    lower = [
        *box("1", 0, 0, 400, 800)[:3],
        wall("A", "1", 400, 0, 400, 400),
        wall("B", "1", 400, 400, 400, 800),
    ]
    upper = [*box("2", 0, 0, 400, 800), wall("I", "2", 0, 400, 400, 400)]
    slabs = [
        slab("L", "1", 0, 0, 400, 800, spans="x", live=0, live_instant=0),
        slab("A", "2", 0, 0, 400, 400, spans="x"),
        slab("B", "2", 0, 400, 400, 800, spans="x", live=0, live_instant=0),
    ]
    found = areas([*lower, wall("I", "1", 0, 400, 400, 400), *upper], slabs)
    assert (found["A"], found["B"]) == pytest.approx((8, 0))


def on_a_beam():
    walls = [*box("1", 0, 0, 600, 400), *box("2", 0, 0, 600, 400), wall("I", "2", 300, 0, 300, 400)]
    slabs = [slab("L", storey, 0, 0, 600, 400, spans="x") for storey in "12"]
    analysis = {"concrete_modulus": 113000, "model": "wide_column"}
    return building(walls, slabs, beams=[beam("T", "1", 300, 0, 300, 400)], analysis=analysis)


def test_a_wall_on_a_beam_gets_what_3_1_14_needs():
    result = check(on_a_beam(), CODE)
    under = result.project.data["walls"][-1]["beam"]
    load = 1.3 * (BEAM_WEIGHT + 300 * 0.04) + 1.5 * 300 * LIVE
    assert [under[name] for name in ("span", "offset", "depth", "load")] == pytest.approx(
        [400, 0, 40, load]
    )
    assert {row.status for row in result.checks if row.outcome.name == "beam_end_stress"} <= {
        "pass",
        "fail",
    }
    carried = 2 * 300 * 400 * 0.04 + 400 * (WALL_WEIGHT + BEAM_WEIGHT)
    assert forces(on_a_beam())["1", "S", "D"][0] == pytest.approx(1200 * WALL_WEIGHT + carried / 2)


def test_posts_carry_a_porch():
    posts = [{"x": 700, "y": y} for y in (0, 400)]
    slabs = [slab("L", "1", 0, 0, 700, 400, spans="x")]
    project = building(
        box("1", 0, 0, 400, 400), slabs, beams=[beam("T", "1", 700, 0, 700, 400)], placed_ties=posts
    )
    storey = check(project, CODE).project.data["storeys"][0]
    assert storey["column_load"] == pytest.approx(150 * 400 * 0.05 + 400 * BEAM_WEIGHT, abs=0.01)


def test_a_parapet_and_a_partition_only_weigh():
    light = {"system": "non_structural", "height": 100}
    above = [
        wall("A", "2", 0, 0, 600, 0, parapet=True, **light),
        wall("B", "2", 100, 100, 100, 300, **light),
    ]
    project = building(
        [*box("1", 0, 0, 600, 400), *above], [slab("L", "1", 0, 0, 600, 400, spans="x")]
    )
    found, each = forces(project), WALL_WEIGHT / 2.5
    assert found["1", "S", "D"][0] == pytest.approx(600 * (WALL_WEIGHT + each))
    assert found["1", "W", "D"][0] == pytest.approx(400 * (WALL_WEIGHT + 300 * 0.04) + 200 * each)
    (storey,) = analyse(project, CODE).to_dict()["storeys"]
    assert storey["weight"] == pytest.approx(240000 * 0.05 + 1000 * WALL_WEIGHT + 800 * each)


def test_uplift_acts_only_where_no_slab_is_above():
    walls = [*box("1", 0, 0, 700, 400), wall("I", "1", 300, 0, 300, 400), *box("2", 0, 0, 300, 400)]
    slabs = [slab("L", "1", 0, 0, 700, 400, spans="x"), slab("L", "2", 0, 0, 300, 400, spans="x")]
    found = forces(building(walls, slabs, wind={"uplift": 0.01}))
    assert [found["1", name, "U"][0] for name in "WIE"] == pytest.approx([-600, -1400, -800])


def changed(name, row, **values):
    project = two_bays()
    project[name][row] |= values
    return project


def added(name, part):
    project = two_bays()
    project.setdefault(name, []).append(part)
    return project


BOW_TIE = dict.fromkeys(("x1", "y1", "x2", "y2")) | {
    "outline": [(0, 0), (400, 350), (400, 0), (0, 350)]
}


@pytest.mark.parametrize(
    ("project", "told"),
    [
        (
            changed("slabs", 0, **BOW_TIE),
            "Slab A (storey 1): The outline that starts at (0, 0) crosses",
        ),
        (
            changed("slabs", 0, voids=[{"id": "V", "x1": 900, "y1": 0, "x2": 990, "y2": 90}]),
            "It lies outside its slab",
        ),
        (added("walls", wall("A", "1", 0, 350, 0, 35000)), "one wall or beam is past the limit"),
        (changed("slabs", 0, dead=None), "Slab A (storey 1), dead: It is not given"),
        (changed("storeys", 1, level=3), "No storey is at level 2"),
        (building(box("1", 0, 0, 400, 400)[:2], [slab("L", "1", 0, 0, 400, 400)]), "Storey 1"),
        (changed("slabs", 1, x2=700000), "The plan's width in metres is past the limit of 2,000"),
    ],
)
def test_a_bad_model_gives_no_numbers(project, told):
    with pytest.raises(InputError) as refused:
        analyse(project, CODE)
    assert told in str(refused.value)
    result = check(project, CODE)
    assert not any("loads" in own for own in result.project.data["walls"])
    assert not [row for row in result.checks if row.topic == "shear" and row.status == "pass"]
    faults = {row.status for row in result.checks if row.citation.clause == "D.7.1"}
    assert faults & {"missing_data", "out_of_scope"}


@pytest.mark.parametrize(
    ("project", "told"),
    [
        (added("slabs", slab("C", "2", 0, 370, 300, 500)), "Slab C (storey 2): No wall or beam"),
        (added("slabs", slab("C", "2", 0, 900, 300, 1200)), "Slab C (storey 2): No wall or beam"),
        (
            added("slabs", slab("C", "2", 100, 350, 300, 600, spans="x")),
            "Slab C (storey 2): It spans along x",
        ),
        (changed("slabs", 3, x2=1100), "it overhangs its supports by more than 3 m"),
        (changed("slabs", 1, x1=350), "Slab B (storey 1): It overlaps slab A at (375, 175)"),
        (
            added("walls", wall("A", "2", 200, 0, 200, 350)),
            "Wall A (storey 2): From (200, 0) to (200, 350) it stands on the slab alone",
        ),
        (
            added("walls", wall("A", "2", 0, 500, 0, 700, system="non_structural")),
            "Wall A (storey 2): It is in the air",
        ),
        (added("walls", wall("A", "1", 100, 0, 300, 0)), "Wall A (storey 1): It overlaps wall X00"),
        (
            added("beams", beam("T", "1", 200, 0, 200, 200)),
            "Beam T (storey 1): It does not rest on two",
        ),
        (changed("walls", 0, height=300), "It is 300 high, in a storey of 270"),
        (changed("walls", 0, system="infill"), "An infill wall acts with its frame"),
        (
            added("point_loads", {"id": "Q", "storey": "2", "x": 900, "y": 0, "dead": 500}),
            "It is in the air at (900, 0)",
        ),
    ],
)
@pytest.mark.parametrize("model", ["wide_column", "finite_elements"])
def test_one_bad_member_blocks_the_verdict_and_the_rest_is_solved(project, told, model):
    project = project | {"analysis": {"concrete_modulus": 113000, "model": model}}
    analysis = analyse(project, CODE)
    (finding,) = analysis.findings
    assert told in finding.describe("en")
    along_x = [own for own in analysis.building.walls if own.storey == 0 and own.along[0]]
    shear = sum(analysis.forces["Ex"][own.row, 1] for own in along_x)
    assert shear == pytest.approx(0.15 * analysis.weight_above(0), rel=1e-4)
    rows = check(project, CODE).checks
    assert any(row.topic == "shear" and row.status == "pass" for row in rows)
    assert any(row.citation.clause == "D.7.1" and row.status == "out_of_scope" for row in rows)


def test_heaped_walls_are_refused_before_every_pair_is_tried():
    heap = [wall(f"M{n}", "1", 0, 0, 400, 0) for n in range(2000)]
    with pytest.raises(InputError, match="members that touch each member is past the limit"):
        analyse(building(heap, [slab("L", "1", 0, 0, 400, 400)]), CODE)
