"""Tie columns and parapets proposed from a plan. Expected places are worked out by 5.1.1.a."""

import pytest

from dictamen.api.check import load_code
from dictamen.building.proposals import proposed_tie_columns, roof_edges
from dictamen.building.ties import placed_ties
from dictamen.project.load import validate

ENDS = ("x1", "y1", "x2", "y2")


def wall(*ends, **more):
    return {"storey": "1", **dict(zip(ENDS, ends, strict=True)), "thickness": 15} | more


def plan(*walls, units="mks", **more):
    named = [{"id": f"M{number}"} | row for number, row in enumerate(walls)]
    return validate({"format": 1, "name": "Casa", "units": units, "walls": named} | more)


def proposed(project, code="ntcm-2020"):
    centres = proposed_tie_columns(project, load_code(code), "1")
    return sorted((round(x, 3), round(y, 3)) for x, y in centres)


@pytest.mark.parametrize("code", ["ntcm-2020", "merida"])
@pytest.mark.parametrize(
    ("height", "places"),
    [(240, [0, 260, 520, 780]), (300, [0, 390, 780]), (None, [0, 780])],
)
def test_a_long_wall_is_divided_by_the_lesser_of_one_and_a_half_heights_and_4_m(
    code, height, places
):
    assert proposed(plan(wall(0, 0, 780, 0, height=height)), code) == [(x, 0) for x in places]


def test_the_spacing_is_the_same_in_millimetres():
    project = plan(wall(0, 0, 7800, 0, height=2400, thickness=150), units="si")
    assert proposed(project) == [(x, 0) for x in (0, 2600, 5200, 7800)]


def test_a_junction_a_jamb_and_a_corner_get_one_each_and_an_opening_none():
    openings = [
        {"offset": 5, "width": 90, "height": 210, "sill": 0},
        {"offset": 400, "width": 420, "height": 120, "sill": 90},
    ]
    front = wall(0, 0, 900, 0, height=250, openings=openings)
    project = plan(front, wall(300, 0, 300, 200), wall(900, 0, 900, 200))
    along_the_front = [(x, 0) for x in (0, 102.5, 300, 392.5, 827.5, 900)]
    assert proposed(project) == sorted([*along_the_front, (300, 200), (900, 200)])


@pytest.mark.parametrize("nib", range(0, 45, 3))
def test_however_near_a_corner_a_door_is_the_check_finds_its_jambs_confined(nib):
    door = {"offset": nib, "width": 90, "height": 210, "sill": 0}
    walls = wall(0, 0, 300, 0, openings=[door]), wall(0, 0, 0, 200)
    ties = [{"x": x, "y": y} for x, y in proposed(plan(*walls))]
    front = placed_ties(plan(*walls, placed_ties=ties).data, 1)[0]
    assert (front.bare_jambs, front.bare_ends) == (((),), ())


def test_none_is_proposed_where_one_stands_or_in_a_wall_that_takes_none():
    project = plan(
        wall(0, 0, 300, 0),
        wall(0, 200, 300, 200, system="unreinforced"),
        wall(0, 0, 600, 0, system="non_structural", reinforcement="confined", on_slab_above=True),
        placed_ties=[{"storey": "1", "x": 7, "y": 0}],
    )
    assert proposed(project) == [(300, 0)]


def test_a_parapet_runs_round_the_flat_slabs_together():
    slabs = [
        {"id": name, "storey": "1", **dict(zip(ENDS, corners, strict=True)), **more}
        for name, corners, more in (
            ("A", (0, 0, 300, 400), {}),
            ("B", (302, 0, 600, 400), {}),
            ("C", (600, 0, 800, 400), {"slope": 0.2, "rises_towards": 180}),
        )
    ]
    edges = roof_edges(plan(wall(0, 0, 600, 0), slabs=slabs), "1")
    assert len(edges) == 4
    assert {start for start, _ in edges} == {(0, 0), (600, 0), (600, 400), (0, 400)}
