"""Lintels, what a floor holds, what is set aside, and the faults of a plan. All model-worked."""

import pytest

from dictamen import InputError, check, load_project
from dictamen.building.geometry_faults import geometry_faults
from dictamen.building.read import read_building
from dictamen.building.takedown import take_down
from dictamen.review.findings import findings_of
from plans_for_tests import CODE, WALL_WEIGHT, beam, box, building, in_si, slab, wall

LIVE = 0.019


def read(project, **options):
    return read_building(load_project(project), **options)


def named(model, name, storey=0):
    return next(own for own in model.walls if (own.id, own.storey) == (name, storey))


def live_areas(project):
    """The slab area that ends up on each wall of the ground storey, in m²."""
    model = read(project)
    done = take_down(model)
    assert not (*model.findings, *done.findings)
    return {own.id: done.total(own)[1] / LIVE / 1e4 for own in model.walls if own.storey == 0}


def two_storeys(lower, upper, width=600, depth=400, **more):
    slabs = [slab("L", storey, 0, 0, width, depth, spans="x") for storey in "12"]
    walls = [*box("1", 0, 0, width, depth), *lower, *box("2", 0, 0, width, depth), *upper]
    return building(walls, slabs, **more)


def test_a_door_at_a_corner_has_a_lintel_that_rests_on_the_cross_wall():
    walls = [*box("1", 0, 0, 600, 400), wall("I", "1", 300, 100, 300, 400)]
    found = live_areas(building(walls, [slab("L", "1", 0, 0, 600, 400, spans="x")]))
    assert found == pytest.approx({"W": 6, "E": 6, "I": 9 + 1.5, "S": 1.5, "N": 0})


def test_a_wall_that_ends_far_from_a_cross_wall_has_a_lintel_only_under_another_wall():
    short = [wall("I", "1", 300, 250, 300, 400)]
    assert not read(two_storeys(short, [])).lintels
    model = read(two_storeys(short, [wall("I", "2", 300, 0, 300, 400)]))
    assert [lintel.length for lintel in model.lintels] == [250]
    assert not model.findings


@pytest.mark.parametrize(("gap", "kinds"), [(300, []), (310, ["wall_on_slab"])])
def test_a_gap_of_up_to_three_metres_carries_a_wall_that_is_wholly_over_it(gap, kinds):
    jambs = [wall("A", "1", 300, 0, 300, 40), wall("B", "1", 300, 40 + gap, 300, 400)]
    model = read(two_storeys(jambs, [wall("I", "2", 300, 60, 300, 320)]))
    assert [finding.kind for finding in model.findings] == kinds
    assert named(model, "I", 1).resists == (not kinds)


def test_a_cross_wall_that_ends_in_a_gap_takes_its_share_of_the_lintel():
    jambs = [wall("A", "1", 400, 0, 400, 200), wall("B", "1", 400, 400, 400, 600)]
    walls = [*box("1", 0, 0, 400, 600)[:3], *jambs, wall("C", "1", 0, 260, 400, 260)]
    found = live_areas(building(walls, [slab("L", "1", 0, 0, 400, 600, spans="x")]))
    assert [found[name] for name in "ACB"] == pytest.approx([2 * 2.3, 2 * 1.0, 2 * 2.7])


def test_a_beam_that_ends_over_a_door_rests_on_its_lintel():
    jambs = [wall("A", "1", 400, 0, 400, 250), wall("B", "1", 400, 350, 400, 600)]
    project = building(
        [*box("1", 0, 0, 400, 600)[:3], *jambs],
        [slab("L", "1", 0, 0, 400, 600, spans="y")],
        beams=[beam("T", "1", 0, 275, 400, 275)],
    )
    assert [live_areas(project)[name] for name in "WAB"] == pytest.approx([6, 4.5, 1.5])


@pytest.mark.parametrize("edge", range(370, 431, 5))
def test_a_stair_may_end_anywhere_beside_a_door(edge):
    jambs = [wall("A", "1", 400, 0, 400, 320), wall("B", "1", 400, 420, 400, 600)]
    slabs = [
        slab("A", "1", 0, 0, 400, 300, spans="x"),
        slab("B", "1", 0, edge, 400, 600, spans="x"),
    ]
    slabs.append(slab("C", "1", 400, 0, 700, 600, spans="x"))
    found = live_areas(building([*box("1", 0, 0, 700, 600), *jambs], slabs))
    assert found["W"] == pytest.approx(2 * (3 + 6 - edge / 100))


@pytest.mark.parametrize("written", [dict, in_si])
@pytest.mark.parametrize("halves", [False, True])
def test_a_wall_is_held_as_far_as_the_roof_and_across_a_slot(halves, written):
    ends = [(0, 250), (250, 990)] if halves else [(0, 990)]
    front = [wall(f"S{n}", "1", a, 0, b, 0) for n, (a, b) in enumerate(ends)]
    slot = {"x1": 200, "y1": 0, "x2": 300, "y2": 100}
    walls = [*front, *box("1", 0, 0, 800, 400)[1:]]
    model = read(written(building(walls, [slab("L", "1", 0, 0, 800, 400, voids=[slot])])))
    held = [
        own.at(at)[0] / model.centimetre
        for own in model.walls[: len(ends)]
        for stretch in model.held[own.row]
        for at in stretch
    ]
    assert held == pytest.approx([0, 250, 250, 800] if halves else [0, 800])


@pytest.mark.parametrize(("roofed", "held"), [(True, [(0, 900)]), (False, [(0, 300), (650, 900)])])
def test_a_stair_well_leaves_its_wall_held_and_a_patio_does_not(roofed, held):
    project = two_storeys([], [], depth=900)
    for own in project["slabs"][: 1 if roofed else 2]:
        own |= {"spans": "both", "voids": [{"x1": 0, "y1": 300, "x2": 200, "y2": 650}]}
    model = read(project)
    assert list(model.held[named(model, "W").row]) == [pytest.approx(own) for own in held]
    assert sum(model.touched[named(model, "W").row], ()) == pytest.approx((0, 300, 650, 900))
    assert not model.findings


@pytest.mark.parametrize(
    ("width", "returned", "held"),
    [(45, False, [(0, 90)]), (45, True, [(0, 90), (610, 700)]), (60, True, [(0, 700)])],
)
def test_a_canopy_holds_its_wall_only_near_what_holds_the_canopy(width, returned, held):
    walls = [wall("G", "1", 0, 400, 0, 1100), *box("1", 0, 0, 400, 400)]
    walls += [wall("R", "1", 0, 1100, 200, 1100)] * returned
    slabs = [slab("L", "1", 0, 0, 400, 400), slab("V", "1", 0, 400, width, 1100)]
    assert list(read(building(walls, slabs)).held[0]) == [pytest.approx(own) for own in held]


def test_a_typed_spacing_does_not_hide_that_of_the_placed_tie_columns():
    project = building(box("1", 0, 0, 385, 300), [slab("L", "1", 0, 0, 385, 300)])
    project["walls"][0]["tie_column_spacing"] = 370
    rows = check(project | {"placed_ties": [{"x": x, "y": 0} for x in (0, 385)]}, CODE).checks
    (row,) = (row for row in rows if row.outcome.name == "placed_tie_spacing")
    assert (row.status, row.ratio) == ("fail", pytest.approx(385 / 375))


@pytest.mark.parametrize("given", [{}, {"free_standing": True}])
def test_a_garden_wall_adds_nothing_to_the_house(given):
    slabs, house = [slab("L", "1", 0, 0, 400, 400)], box("1", 0, 0, 400, 400)
    model = read(building([*house, wall("G", "1", 500, 0, 1200, 0, **given)], slabs))
    garden = named(model, "G")
    assert (garden.structural, garden.resists, model.held[garden.row]) == (False, False, ())
    assert not model.lintels
    assert not model.findings
    assert model.floors[0].weight == pytest.approx(160000 * 0.05 + 800 * WALL_WEIGHT)


def test_only_the_garden_wall_columns_that_carry_a_beam_are_posts():
    walls = [*box("1", 0, 0, 400, 400), wall("G", "1", 700, 0, 700, 900, free_standing=True)]
    more = {"beams": [beam("T", "1", 400, 200, 700, 200)]}
    more["placed_ties"] = [{"x": 700, "y": y} for y in (0, 200, 550, 900)]
    model = read(building(walls, [slab("L", "1", 0, 0, 400, 400)], **more))
    assert [post.point for post in model.posts] == [(700, 200)]
    assert not model.findings


def test_what_stands_on_a_wall_at_fault_is_set_aside_with_no_finding_of_its_own():
    project = two_storeys([], [wall("I", "2", 300, 0, 300, 400)])
    project["storeys"].append({"id": "3", "level": 3, "height": 270})
    project["walls"] += (*box("3", 0, 0, 600, 400), wall("I", "3", 300, 0, 300, 400))
    project["slabs"].append(slab("L", "3", 0, 0, 600, 400, spans="x"))
    model = read(project)
    assert [(own.kind, own.path) for own in model.findings] == [("wall_on_slab", ("walls", 8))]
    assert {(own.id, own.storey) for own in model.set_aside} == {("I", 1), ("I", 2)}
    # Each upper slab gives it 12 m², which the first floor passes to the side walls.
    done = take_down(model)
    assert done.total(named(model, "I", 1))[1] == pytest.approx(24e4 * LIVE)
    assert done.total(named(model, "W"))[1] == pytest.approx(36e4 * LIVE)


def test_the_walls_of_a_slab_apart_do_not_brace_the_rest():
    annex = [own | {"id": own["id"] + "2"} for own in box("1", 900, 0, 1200, 300)]
    slabs = [slab("A", "1", 0, 0, 600, 400), slab("B", "1", 900, 0, 1200, 300)]
    model = read(building([*box("1", 0, 0, 600, 400), *annex], slabs))
    assert [finding.kind for finding in model.findings] == ["slab_apart"]
    assert [own.id for own in model.walls if own.resists] == list("SNWE")


def with_three_faults():
    project = two_storeys([], [wall("I", "2", 300, 0, 300, 400)])
    project["beams"] = [beam("T", "1", 100, 0, 100, 150)]
    project["slabs"][1]["x2"] = 1000
    return project


def test_every_fault_of_geometry_is_listed_before_any_material_is_given():
    project = with_three_faults()
    kept = {"id", "storey", "x1", "y1", "x2", "y2"}
    bare = {
        name: [{key: row[key] for key in row.keys() & kept} for row in project[name]]
        for name in ("storeys", "walls", "slabs", "beams")
    }
    bare |= {"format": 1, "name": "Plan", "units": "mks"}
    expected = {"wall_on_slab", "beam_lacks_support", "slab_overhangs"}
    assert {fault.kind for fault in geometry_faults(load_project(bare))} == expected
    unroofed = geometry_faults(load_project(bare | {"slabs": []}))
    assert {fault.kind for fault in unroofed} == expected - {"slab_overhangs"}
    with pytest.raises(InputError) as refused:
        read(bare)
    assert {fault.kind for fault in refused.value.problems} == {"", *expected}


def test_a_fault_that_stops_the_analysis_comes_with_the_others_and_without_its_consequences():
    project = with_three_faults()
    corners = [(0, 0), (600, 400), (600, 0), (0, 400)]
    project["slabs"][0] = slab("L", "1", corners, spans="x")
    found = findings_of(check(project, CODE))
    assert sum(own.worst.citation.clause == "D.7.1" for own in found) == 4
    missing = {own.reason.field for own in found if own.status == "missing_data"}
    assert missing.isdisjoint({"loads", "support", "Vu_x", "drift_y", "building.length"})
    assert "bond_beam.cover" in missing


def test_a_window_over_the_top_of_its_wall_is_refused():
    window = {"width": 100, "height": 100, "offset": 100, "sill": 300}
    project = building([wall("A", "1", 0, 0, 400, 0, openings=[window])], [])
    with pytest.raises(InputError, match="The opening reaches 400, and the wall ends at 250"):
        load_project(project)


def test_tie_columns_just_inside_a_wall_are_spaced_as_they_stand():
    places = [{"x": x, "y": 0} for x in (0, 15, 385, 400)]
    project = building(box("1", 0, 0, 400, 300), [slab("L", "1", 0, 0, 400, 300)])
    rows = check(project | {"placed_ties": places}, CODE).checks
    names = ("tie_column_spacing", "tie_column_count")
    own = [row for row in rows if row.outcome.name in names and row.where.element == "S"]
    assert [(row.status, row.demand) for row in own] == [("pass", 370)]


def test_implied_tie_columns_stand_at_the_ends_and_jambs_and_divide_the_longest_panel():
    door = {"width": 100, "height": 210, "offset": 100, "sill": 0, "framed": True}
    front = wall("S", "1", 0, 0, 800, 0, openings=[door], inner_tie_columns=3)
    model = read(building([front, *box("1", 0, 0, 800, 400)[1:]], [slab("L", "1", 0, 0, 800, 400)]))
    assert model.ties[0] == pytest.approx([7.5, 92.5, 207.5, 500, 792.5])


def test_gaps_in_a_facade_are_asked_about_once():
    def asked(walls):
        rows = check(building(walls, [slab("L", "1", 0, 0, 600, 400)]), CODE).checks
        return [row.status for row in rows if row.outcome.name == "facade_gaps_are_doors"]

    piers = [wall(f"S{x}", "1", x, 0, x + 120, 0) for x in (0, 240, 480)]
    assert asked([*piers, *box("1", 0, 0, 600, 400)[1:]]) == ["manual"]
    assert asked([*box("1", 0, 0, 600, 400), wall("I", "1", 300, 100, 300, 400)]) == []


@pytest.mark.parametrize(
    ("typed", "own", "expected"),
    [
        ({}, (), [0, 250, 600]),
        ({}, (0, 400, 600), [0, 400, 600]),
        ({"inner_tie_columns": 1}, (), [7.5, 300, 592.5]),
    ],
)
def test_a_parapet_has_its_own_tie_columns_or_else_those_under_it(typed, own, expected):
    parapet = wall("P", "1", 0, 0, 600, 0, on_slab_above=True, height=90, **typed)
    ties = [{"x": x, "y": 0} for x in (0, 250, 600)]
    ties += ({"x": x, "y": 0, "on_slab_above": True} for x in own)
    walls, slabs = [parapet, *box("1", 0, 0, 600, 400)], [slab("L", "1", 0, 0, 600, 400)]
    assert read(building(walls, slabs, placed_ties=ties)).ties[0] == pytest.approx(expected)


def with_a_door(width, *, storeys, spans="x", **more):
    door = {"width": width, "height": 220, "offset": 100, "sill": 0, "framed": True}
    walls = [own for storey in storeys for own in box(storey, 0, 0, 600, 300)]
    walls[0]["openings"] = [door]
    slabs = [slab("L", storey, 0, 0, 600, 300, spans=spans) for storey in storeys]
    return building(walls, slabs, **more)


@pytest.mark.parametrize(
    ("project", "blocks"),
    [
        (with_a_door(360, storeys="12"), True),
        (with_a_door(360, storeys="1", spans="y"), True),
        (with_a_door(360, storeys="1"), False),
        (with_a_door(300, storeys="12", spans="y"), False),
        (with_a_door(360, storeys="12", beams=[beam("T", "1", 80, 0, 480, 0)]), False),
    ],
)
def test_a_wide_opening_needs_a_beam_where_a_gap_would(project, blocks):
    assert [own.kind for own in read(project).findings] == ["opening_lacks_beam"] * blocks


@pytest.mark.parametrize(("sill", "spacing"), [(0, 92.5), (20, 415)])
def test_tie_columns_are_not_spaced_across_a_door(sill, spacing):
    ties = [{"x": x, "y": 0} for x in (0, 92.5, 507.5, 600)]
    project = with_a_door(400, storeys="1", placed_ties=ties)
    project["walls"][0]["openings"][0]["sill"] = sill
    assert check(project, CODE).project.data["walls"][0]["tie_column_spacing"] == spacing
