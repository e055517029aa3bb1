"""A wall on a beam is cut at the beam's supports and at its openings. All model-worked."""

import pytest

from dictamen import check
from plans_for_tests import CODE, WALL_WEIGHT, beam, box, building, slab, wall

ROOF = 300 * (1.3 * 0.04 + 1.5 * 0.019)
"""The design load per cm that either floor gives a support in its middle."""
OWN = 1.3 * WALL_WEIGHT
BEAM = 1.3 * 0.0024 * 20 * 40


def house(under, beams, depth=400, **upper):
    walls = [*box("1", 0, 0, 600, depth), *under, *box("2", 0, 0, 600, depth)]
    walls.append(wall("I", "2", 300, 0, 300, depth, **upper))
    slabs = [slab("L", storey, 0, 0, 600, depth, spans="x") for storey in "12"]
    analysis = {"concrete_modulus": 113000, "model": "wide_column"}
    return building(walls, slabs, beams=beams, analysis=analysis)


def checked(project, name="I"):
    result = check(project, CODE)
    record = next(w for w in result.project.data["walls"] if (w["id"], w["storey"]) == (name, "2"))
    rows = [row for row in result.checks if row.citation.clause.startswith("3.1.14.")]
    return record, [row for row in rows if row.where.element == name]


def end_stress(load, length, span, other, k_c):
    """Equations 3.1.5 to 3.1.11, for a beam of 20 × 40 cm."""
    a = length / span
    w_p = load / length * (a**4 - 4 * a**3 + 8 * a)
    k = (24000 * 15 * span**3 * (w_p + 5 * other) / (113000 * 20 * 40**3 / 12 * w_p)) ** 0.25
    return (3.2 * k - 7.8) * k_c * load / (15 * length)


def test_a_wall_that_runs_past_its_beam_is_checked_over_the_span():
    project = house([wall("I", "1", 300, 300, 300, 700)], [beam("T", "1", 300, 0, 300, 300)], 700)
    record, rows = checked(project)
    assert (record["beam"]["span"], record["derived"]["segment_length"]) == (300, 300)
    assert record["derived"]["segment_load"] == pytest.approx(300 * (ROOF + OWN))
    assert record["beam"]["load"] == pytest.approx(ROOF + BEAM)
    assert {row.status for row in rows} <= {"pass", "fail"}


def test_the_narrow_pier_beside_a_door_governs():
    door = {"width": 100, "height": 210, "offset": 60, "sill": 0, "framed": True}
    record, rows = checked(house([], [beam("T", "1", 300, 0, 300, 400)], openings=[door]))
    on_wall = ROOF + OWN * (1 - 100 * 210 / (400 * 250))
    # The rest of the wall covers the span from 0.275 on, and gives this share of a full deflection.
    other = ROOF + BEAM + on_wall * (1 - 1.6 * (1.5 * 0.275**2 - 0.275**4))
    assert record["derived"]["segment_length"] == 60
    stresses = [row.demand for row in rows if row.outcome.name == "beam_end_stress"]
    assert max(stresses) == pytest.approx(end_stress(110 * on_wall, 60, 400, other, 0.5))
    assert "fail" in {row.status for row in rows}


@pytest.mark.parametrize("shallow", [0, 1])
def test_either_of_two_beams_can_fail_the_wall(shallow):
    beams = [beam("A", "1", 300, 0, 300, 150), beam("B", "1", 300, 400, 300, 700)]
    beams[shallow]["depth"] = 22
    _, rows = checked(house([wall("I", "1", 300, 150, 300, 400)], beams, 700))
    assert [row.status for row in rows if row.outcome.name == "beam_depth"] == ["fail"]


def test_a_cantilever_is_half_of_a_span_twice_as_long():
    walls = [*box("1", 0, 0, 600, 400), *box("2", 0, -100, 600, 400)]
    beams = [beam(f"T{x}", "1", x, -100, x, 400) for x in (0, 600)]
    beams.append(beam("Edge", "1", 0, -100, 600, -100))
    slabs = [slab("L", storey, 0, -100, 600, 400, spans="x") for storey in "12"]
    record, rows = checked(building(walls, slabs, beams=beams), "W")
    assert (record["beam"]["span"], record["beam"]["offset"]) == pytest.approx((200, 50))
    assert record["derived"]["segment_length"] == pytest.approx(100)
    assert {row.status for row in rows} <= {"pass", "fail"}


def test_a_wall_over_a_gap_has_no_beam_to_block_it():
    jambs = [wall("A", "1", 300, 0, 300, 100), wall("B", "1", 300, 300, 300, 400)]
    record, rows = checked(house(jambs, []))
    assert "beam" not in record
    assert not rows


def test_a_pier_that_is_only_a_tie_column_loads_the_beam_and_is_no_segment():
    door = {"width": 100, "height": 210, "offset": 15, "sill": 0, "framed": True}
    record, _ = checked(house([], [beam("T", "1", 300, 0, 300, 400)], openings=[door]))
    assert record["derived"]["segment_length"] == 285


def test_a_span_with_only_an_opening_on_it_keeps_its_checks_of_depth_and_deflection():
    window = {"width": 360, "height": 120, "offset": 20, "sill": 90, "framed": True}
    shallow = beam("T", "1", 300, 0, 300, 400) | {"depth": 20}
    record, rows = checked(house([], [shallow], openings=[window]))
    on_wall = ROOF + OWN * (1 - 360 * 120 / (400 * 250))
    assert record["beam"]["load"] == pytest.approx(ROOF + BEAM / 2 + on_wall)
    failed = {row.outcome.name for row in rows if row.status == "fail"}
    assert failed == {"beam_depth", "beam_slenderness", "beam_deflection"}


def test_a_long_segment_is_asked_about_when_a_short_one_governs():
    door = {"width": 100, "height": 210, "offset": 45, "sill": 0, "framed": True}
    result = check(house([], [beam("T", "1", 300, 0, 300, 600)], 600, openings=[door]), CODE)
    assert result.project.data["walls"][8]["derived"]["segment_length"] == 45
    assert [r.status for r in result.checks if r.outcome.name == "beam_interaction"] == ["manual"]


def test_a_beam_over_a_door_of_the_wall_below_is_checked_as_one_over_a_gap():
    door = {"width": 320, "height": 210, "offset": 40, "sill": 0, "framed": True}
    below = wall("I", "1", 300, 0, 300, 400, openings=[door])
    record, rows = checked(house([below], [beam("T", "1", 300, 0, 300, 400) | {"depth": 20}]))
    assert (record["beam"]["span"], record["derived"]["segment_length"]) == (320, 320)
    assert record["beam"]["load"] == pytest.approx(ROOF + BEAM / 2)
    assert [row.status for row in rows if row.outcome.name == "beam_depth"] == ["fail"]


def test_a_wall_with_typed_forces_and_no_plan_is_cut_at_its_door():
    door = {"width": 100, "height": 210, "offset": 60, "sill": 0, "framed": True}
    under = {"section": "rectangular_concrete", "span": 400, "width": 20, "depth": 40}
    under |= {"modulus": 113000, "load": 10}
    typed = wall("I", "2", 0, 0, 400, 0, openings=[door], beam=under, loads=[{"Pu": 8000}])
    _, rows = checked(building([typed], [], storeys=[]))
    other = 10 + 20 * (1 - 1.6 * (1.5 * 0.275**2 - 0.275**4))
    (stress,) = (row.demand for row in rows if row.outcome.name == "beam_end_stress")
    assert stress == pytest.approx(end_stress(2200, 60, 400, other, 0.5))
    assert "out_of_scope" not in {row.status for row in rows}
