"""What a plan gives besides the forces along its walls. Each expected value is worked here."""

import pytest

import dictamen
from plans_for_tests import CODE, beam, box, building, slab, wall

CODES = (CODE, "merida")
WIND = {"pressure": 0.012, "wall_pressure": 0.009, "uplift": 0.008}
SLAB_LOAD = 1.3 * 0.04 + 1.5 * 0.019
FACE = 0.0015 * 15 + 0.005
"""The weight of a wall, per area."""
LIGHT = {"system": "non_structural", "reinforcement": "confined"}


def house(walls, slabs, **more):
    made = building(walls, slabs, **more)
    made["seismic"] |= {"Q": 1.5, "R": 2}
    made["analysis"]["model"] = "wide_column"
    return made


def room(*more_walls, **more):
    walls = [*box("1", 0, 0, 600, 400), *more_walls]
    return house(walls, [slab("L", "1", 0, 0, 600, 400)], **more)


def windy(project):
    light = {"name": "V", "D": 0.9, "W": 1.1}
    return project | {"wind": WIND, "combinations": [*project["combinations"], light]}


def rows(project, name, code=CODE):
    checks = dictamen.check(project, code).checks
    return [row for row in checks if row.outcome.name == name and row.status != "not_applicable"]


def demand(project, name, element, code=CODE):
    return max(row.demand for row in rows(project, name, code) if row.element == element)


def patio(length, **more):
    """Two rooms, and between them a patio whose east wall nothing holds over `length`."""
    far = 300 + length
    walls = box("1", 0, 0, 700, far + 300)
    walls += [wall("B", "1", 300, 0, 300, far + 300)]
    walls += [wall("X1", "1", 0, 300, 700, 300), wall("X2", "1", 0, far, 700, far)]
    walls[3] |= {"tie_column_spacing": 300}
    slabs = [slab("A", "1", 0, 0, 300, far + 300), slab("C", "1", 300, 0, 700, 300)]
    return windy(house(walls, [*slabs, slab("D", "1", 300, far, 700, far + 300)], **more))


def canopy(behind=0, *more_walls, **more):
    """A canopy of 1.5 m on wall S, with a yard behind it, or `behind` cm of slab."""
    walls = [*box("1", 0, 0, 700, 700), wall("X", "1", 0, 300, 700, 300), *more_walls]
    slabs = [slab("L", "1", 0, 300, 700, 700), slab("M", "1", 0, -150, 700, behind, spans="y")]
    if behind < 300:
        slabs.append(slab("link", "1", 0, behind, 100, 300))
    return house(walls, slabs, **more)


def with_beam(y, **more):
    return house(
        box("1", 0, 0, 600, 800),
        [slab("L", "1", 0, 0, 600, 800, spans="y")],
        beams=[beam("T", "1", 0, y, 600, y)],
        **more,
    )


@pytest.mark.parametrize("code", CODES)
def test_a_beam_between_tie_columns_bears_on_the_masonry(code):
    reaction = (SLAB_LOAD * 400 + 1.3 * 0.0024 * 20 * 40) * 600 / 2
    found = rows(with_beam(400), "bearing", code)
    assert {row.element for row in found} == {"W", "E"}
    assert found[0].demand == pytest.approx(reaction / (20 * 15))
    assert (found[0].capacity, found[0].status) == (pytest.approx(0.6 * 30), "fail")


def test_a_beam_on_a_tie_column_does_not():
    ties = [{"x": x, "y": y} for x in (0, 600) for y in (0, 400, 800)]
    assert not rows(with_beam(400, placed_ties=ties), "bearing")
    assert len(rows(with_beam(430, placed_ties=ties), "bearing")) == 2


def test_a_bearing_that_was_written_out_is_not_counted_twice(tmp_path, cli):
    dictamen.save_project(dictamen.load_project(with_beam(400)), given := tmp_path / "in.json")
    assert cli("analyse", given, "--code", CODE, "-o", tmp_path / "out.json").code == 0
    assert len(rows(tmp_path / "out.json", "bearing")) == 2


@pytest.mark.parametrize("code", CODES)
def test_a_canopy_bends_its_wall_where_no_slab_runs_on_behind(code):
    worst = max(rows(canopy(), "overhang_across", code), key=lambda row: row.ratio)
    assert worst.demand == pytest.approx(SLAB_LOAD * 600 * 150**2 / 2)
    assert (worst.element, worst.status) == ("S", "fail")


def test_a_slab_behind_takes_the_moment_and_a_sliver_does_not():
    assert not rows(canopy(300), "overhang_across")
    assert "S" in {row.element for row in rows(canopy(30), "overhang_across")}


@pytest.mark.parametrize("spans", ["both", "y"])
def test_the_edge_of_a_stair_well_is_no_overhang(spans):
    project = room()
    project["slabs"][0] |= {"spans": spans, "voids": [{"x1": 100, "y1": 100, "x2": 400, "y2": 200}]}
    assert not rows(project, "overhang_across")


def test_a_balcony_before_a_stair_well_bends_its_wall():
    project = room()
    project["slabs"][0]["voids"] = [{"x1": 100, "y1": 0, "x2": 500, "y2": 110}]
    project["slabs"].append(slab("C", "1", 0, -150, 600, 0, spans="y"))
    assert demand(project, "overhang_across", "S") >= SLAB_LOAD * 400 * 150**2 / 2 * 0.999


def test_a_canopy_over_a_gap_bends_the_walls_at_its_sides():
    project = canopy(0, wall("S2", "1", 500, 0, 700, 0))
    project["walls"][0]["x2"] = 300
    moments = [demand(project, "overhang_across", name) for name in ("S", "S2")]
    assert moments == pytest.approx([SLAB_LOAD * 300 * 150**2 / 2] * 2)


def test_a_railing_and_a_tank_on_the_canopy_add_their_moments():
    railing = wall("R", "1", 200, -140, 600, -140, height=90, parapet=True, on_slab_above=True)
    tank = {"id": "T", "storey": "1", "x": 410, "y": -100, "dead": 1000}
    loaded = canopy(0, railing | LIGHT, point_loads=[tank])
    added = demand(loaded, "overhang_across", "S") - demand(canopy(), "overhang_across", "S")
    assert added == pytest.approx(1.3 * (FACE * 400 * 90 * 140 + 1000 * 100))


def test_turning_the_plan_moves_no_moment():
    moment, project = demand(canopy(), "overhang_across", "S"), canopy()
    for part in (*project["walls"], *project["slabs"]):
        part |= {"x1": -part["y1"], "y1": part["x1"], "x2": -part["y2"], "y2": part["x2"]}
    project["slabs"][1]["spans"] = "x"
    assert demand(project, "overhang_across", "S") == pytest.approx(moment)


@pytest.mark.parametrize("code", CODES)
def test_a_long_patio_wall_is_a_cantilever(code):
    project = patio(1200)
    project["seismic"]["across"] = 0.15
    (worst,) = [row for row in rows(project, "free_top_across", code) if row.status == "fail"]
    assert worst.element == "E"
    assert worst.demand == pytest.approx(1.1 * 0.012 * 1200 * 250**2 / 2, rel=0.03)


def test_a_patio_wall_of_two_storeys_is_one_cantilever():
    project = patio(800)
    for name in ("walls", "slabs"):
        project[name] += [part | {"storey": "2"} for part in project[name]]
    project["storeys"].append({"id": "2", "level": 2, "height": 270})
    project["seismic"]["across"] = 0.15
    moment = 1.1 * 0.012 * 800 * 500**2 / 2
    assert demand(project, "free_top_across", "E") == pytest.approx(moment, rel=0.03)


def test_a_wall_that_runs_on_past_the_roof_is_free_there():
    project = windy(room())
    project["walls"][0] |= {"x2": 900}
    project["seismic"]["across"] = 0.15
    moment = 1.1 * 0.012 * 300 * 250**2 / 2
    assert demand(project, "free_top_across", "S") == pytest.approx(moment)


def test_the_bond_beam_holds_a_short_one():
    found = rows(patio(300), "free_top_across")
    assert all(row.status == "pass" for row in found)
    assert all(row.demand < 0.02 * 300 * 250**2 / 8 for row in found)


@pytest.mark.parametrize("code", CODES)
def test_a_garden_wall_needs_no_typed_force(code):
    project = windy(room(wall("G", "1", 600, 400, 600, 1000, height=200)))
    project["seismic"]["across"] = 0.15
    moment = demand(project, "non_structural_across", "G", code)
    assert moment == pytest.approx(1.1 * 0.012 * 600 * 200**2 / 2)
    lacking = (row for row in dictamen.check(project, code).checks if row.element == "G")
    assert "loads" not in {reason.field for row in lacking for reason in row.reasons}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("typed", "factor"), [({"across": 0.8}, 0.8), ({}, 0.15 * 1.5 * 2)])
def test_a_parapet_takes_the_earthquake_across_it(code, typed, factor):
    parapet = wall("P", "1", 0, 0, 600, 0, height=90, parapet=True, on_slab_above=True)
    project = room(parapet | LIGHT)
    project["seismic"] |= typed
    moment = demand(project, "non_structural_across", "P", code)
    assert moment == pytest.approx(1.1 * factor * FACE * 600 * 90**2 / 2)
    assert bool(rows(project, "earthquake_across", code)) == (not typed)


def test_the_blank_factor_is_that_of_the_top_floor():
    walls = [*box("1", 0, 0, 600, 400), *box("2", 0, 0, 600, 400)]
    project = house(walls, [slab("L", storey, 0, 0, 600, 400) for storey in "12"])
    floor, of_walls = 0.05 * 600 * 400, FACE * 250 * 2000
    lower, upper = floor + of_walls, floor + of_walls / 2
    top_floor = 0.15 * (lower + upper) * 2 / (lower + 2 * upper)
    derived = dictamen.check(project, CODE).project.data["derived"]
    assert derived["across"] == pytest.approx(top_floor * 1.5 * 2)


def test_a_bearing_wall_takes_it_too_and_a_great_one_fails_it():
    project = room()
    project["seismic"]["across"] = 3
    found = [row for row in rows(project, "held_wall_across") if row.element == "S"]
    assert min(row.demand for row in found) > 1.1 * 3 * FACE * 600 * 250**2 / 8
    assert {row.status for row in found} == {"fail"}


def test_a_partition_spans_its_height_unless_it_stops_short():
    for height, divisor in ((250, 8), (150, 2)):
        project = room(wall("D", "1", 300, 10, 300, 390, height=height) | LIGHT)
        moment = 1.1 * 0.45 * FACE * 380 * height**2 / divisor
        assert demand(project, "non_structural_across", "D") == pytest.approx(moment)


def test_a_partition_gets_its_storeys_drift():
    project = room(wall("D", "1", 300, 10, 300, 390, gaps={"side": 1}) | LIGHT)
    drift = dictamen.analyse(project, CODE).to_dict()["storeys"][0]["drift_y"]
    (gap,) = rows(project, "side_gap")
    assert (gap.demand, gap.status) == (pytest.approx(drift * 1.5 * 2 * 270 + 1), "fail")


def test_the_concretes_modulus_follows_from_its_strength():
    project = room()
    del project["analysis"]["concrete_modulus"]
    result = dictamen.check(project, CODE)
    assert result.project.data["analysis"]["concrete_modulus"] == pytest.approx(8000 * 200**0.5)
    assert rows(project, "modulus_assumed") and not rows(room(), "modulus_assumed")


def test_explain_opens_the_moment_of_a_canopy(cli, tmp_path):
    dictamen.save_project(dictamen.load_project(canopy()), path := tmp_path / "canopy.json")
    run = cli("explain", path, "--code", CODE, "S", "M_u_v", "--lang", "en")
    assert "Moment of the overhang, dead load" in run.out and "270,000" in run.out


@pytest.mark.parametrize("code", CODES)
def test_every_derived_value_says_how_it_came_about(code):
    parapet = wall("P", "1", 0, 700, 700, 700, height=90, parapet=True, on_slab_above=True) | LIGHT
    project = windy(canopy(0, parapet, beams=[beam("T", "1", 200, 300, 200, 700)]))
    completed = dictamen.check(project, code).project
    lists = (
        own
        for record in completed.data["walls"]
        for own in (record.get("point_loads", ()), record.get("derived", {}).get("across", ()))
    )
    records = [record for own in lists for record in own]
    assert {record.get("kind") for record in records} == {None, "held", "free", "overhang"}
    for record in records:
        for name in record.keys() - {"id"}:
            working = completed.derived.working(record, name)
            assert working.how.en and working.value == record[name]
            assert all(line.working.label.es for line in working.lines())


def open_front(inner_wall):
    """Three storeys, whose lowest has posts in place of its front wall."""
    walls = [own for storey in "123" for own in box(storey, 0, 0, 700, 1000)][1:]
    walls += [wall("X", storey, 0, 500, 700, 500) for storey in "123"[not inner_wall :]]
    fronts = [0] if inner_wall else [0, 500]
    return house(
        walls,
        [slab("L", storey, 0, 0, 700, 1000) for storey in "123"],
        beams=[beam(f"T{y}", "1", 0, y, 700, y) for y in fronts],
        placed_ties=[{"storey": "1", "x": 350, "y": y} for y in fronts],
    )


def irregular(project, code=CODE):
    checks = dictamen.check(project, code).checks
    return {row.outcome.name: row for row in checks if row.clause == "D.7.6"}


@pytest.mark.parametrize("code", CODES)
def test_an_open_ground_floor_stops_the_reviewer(code):
    found = irregular(open_front(inner_wall=False), code)
    assert found.keys() == {"soft_storey_x", "weak_storey_x", "eccentric_storey_y", "heavy_post"}
    assert {row.status for row in found.values()} == {"out_of_scope"}
    assert found["weak_storey_x"].capacity == pytest.approx(1 / 3)
    assert found["eccentric_storey_y"].demand == pytest.approx(0.5, abs=0.05)


def test_a_garage_with_a_wall_behind_it_is_not_irregular():
    assert irregular(open_front(inner_wall=True)).keys() <= {"heavy_post"}


def test_the_audit_spares_a_force_that_was_derived_and_not_one_that_was_typed():
    def slips(project):
        checks = dictamen.check(project, CODE).checks
        return {row.element for row in checks if row.clause in ("D.6", "D.2.2")}

    project = room(wall("J", "1", 300, 0, 300, 30))
    project["seismic"]["coefficient"] = 0.05
    assert "J" not in slips(project)
    loads = next(w for w in dictamen.check(project, CODE).project.data["walls"] if w["id"] == "J")
    project["walls"][-1]["loads"] = [load | {"Vu": 2.5} for load in loads["loads"]]
    assert "J" in slips(project)


def statuses(project, name, code=CODE):
    return {row.status for row in rows(project, name, code)}


@pytest.mark.parametrize("code", CODES)
def test_a_walls_own_pressure_bends_it_though_the_house_has_no_wind(code):
    project = room()
    project["walls"][0]["wind_pressure"] = 0.3
    height = project["walls"][0]["height"]
    assert demand(project, "held_wall_across", "S", code) >= 0.3 * 600 * height**2 / 8
    assert "fail" in statuses(project, "held_wall_across", code)


@pytest.mark.parametrize("code", CODES)
def test_forces_across_that_are_declared_and_not_given_hold_back_the_verdict(code):
    project = room()
    assert not rows(project, "forces_across_given", code)
    project["walls"][0]["normal_forces"] = True
    assert statuses(project, "forces_across_given", code) == {"out_of_scope"}


@pytest.mark.parametrize(("across", "asked"), [(0.12, {"manual"}), (0.5, set())])
def test_a_low_factor_across_is_put_to_the_reviewer(across, asked):
    project = room()
    project["seismic"]["across"] = across
    assert statuses(project, "earthquake_across") == asked


def test_garden_walls_in_line_share_the_tie_columns_between_them():
    pieces = [wall(f"G{n}", "1", -300, 300 * n, -300, 300 * (n + 1)) for n in range(3)]
    walls = dictamen.check(room(*pieces), CODE).project.data["walls"]
    counted = [own["derived"]["across"][0]["tie_columns"] for own in walls if own["id"][0] == "G"]
    assert counted == [1.5, 1, 1.5]


@pytest.mark.parametrize(("raised", "bends"), [(-10, False), (-50, True)])
def test_a_canopy_below_the_roof_is_not_balanced_by_it(raised, bends):
    project = room()
    project["slabs"].append(slab("M", "1", 0, -150, 600, 0) | {"raised": raised})
    assert bool(rows(project, "overhang_across")) == bends


def test_of_two_canopies_back_to_back_the_wall_takes_the_difference():
    project = room(wall("G", "1", 600, 0, 1400, 0))
    project["slabs"].append(slab("M", "1", 800, -150, 1400, 150))
    project["point_loads"] = [{"id": "T", "storey": "1", "x": 1100, "y": -100, "dead": 2000}]
    moments = [
        own.get("overhang_moment", 0)
        for own in dictamen.check(project, CODE).project.data["walls"][4]["derived"]["across"]
    ]
    assert max(moments) == pytest.approx(1.3 * 2000 * 100 + 1.5 * 0.019 * 600 * 150**2 / 2)


def test_a_back_span_too_short_to_hold_an_overhang_down_does_not_count():
    project = room(wall("G", "1", 600, 0, 1400, 0), wall("H", "1", 600, 60, 1400, 60))
    project["slabs"].append(slab("M", "1", 600, -280, 1400, 60))
    assert "fail" in statuses(project, "overhang_across")


def test_under_merida_a_hole_does_not_spare_a_wall_its_cracking():
    project = windy(room())
    project["masonry"][0] |= {"fp": 80, "fp_mean": 105, "mortar": {"mix": "1:2:5", "fj": 50}}
    solid = [row.ratio for row in rows(project, "wind_cracking", "merida") if row.element == "S"]
    project["walls"][0]["openings"] = [{"id": "H", "offset": 50, "width": 10, "height": 10}]
    holed = [row.ratio for row in rows(project, "wind_cracking", "merida") if row.element == "S"]
    assert holed == solid
    assert solid[0] > 0


def test_under_merida_a_mullion_takes_the_wind_of_its_openings():
    project = windy(room())
    door = {"width": 220, "height": 210, "sill": 0, "framed": True}
    project["walls"][0]["openings"] = [
        door | {"id": "A", "offset": 60},
        door | {"id": "B", "offset": 320},
    ]
    stretches = dictamen.check(project, "merida").project.data["walls"][0]["derived"]["across"]
    assert (40 + 220, 40, 2) in {(s["width"], s["length"], s["tie_columns"]) for s in stretches}


@pytest.mark.parametrize(("length", "spans"), [(85, {1200}), (95, {600})])
def test_a_cross_wall_holds_a_free_top_if_it_is_six_thicknesses_long(length, spans):
    project = patio(1200)
    project["walls"].append(wall("stub", "1", 700 - length, 900, 700, 900))
    stretches = dictamen.check(project, CODE).project.data["walls"][3]["derived"]["across"]
    assert {round(own["beam_span"], -2) for own in stretches if "beam_span" in own} == spans
