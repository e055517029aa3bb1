"""ETABS models that are more than boxes. Expected values come from the text, in kgf and cm."""

import pytest

from dictamen.importers.models.read import model_in
from e2k_for_tests import START, floor, load, panel, strip


def read(*parts):
    imported = model_in("\n".join([START, *parts, "END"]).encode(), "casa.e2k")
    return imported.project.data, "\n".join(remark.en for remark in imported.warnings)


WALL = strip("W1", 0, 6)


def test_windows_with_sills_of_two_heights_and_no_lintel():
    data, _ = read(strip("A", 0, 1), strip("B", 1, 3, 1), strip("C", 3, 5, 2), strip("D", 5, 6))
    assert data["walls"][0]["openings"] == [
        {"id": "A1", "offset": 100, "width": 400, "sill": 100, "height": 200}
    ]


def test_a_window_that_reaches_a_sloping_top():
    ends = (
        panel("A", (0, 0), (2, 0), (2, 2.6), (0, 2.4)),
        panel("C", (4, 0), (6, 0), (6, 3), (4, 2.8)),
    )
    (window,) = read(*ends, strip("B", 2, 4, 1))[0]["walls"][0]["openings"]
    assert (window["offset"], window["width"], window["sill"]) == (200, 200, 100)
    assert "openings" not in read(panel("A", (0, 0), (6, 0), (6, 3), (0, 2.4)))[0]["walls"][0]


def test_a_stairwell_does_not_cut_the_landing_under_it():
    well = floor("A1", 'OPENING "Yes"', (1, 1, 3, 3))
    data, _ = read(WALL, floor(), well, floor("F2", box=(1, 1, 3, 2), depths=[1.5] * 4))
    whole, landing = data["slabs"]
    assert whole["voids"] == [{"x1": 100, "y1": 100, "x2": 300, "y2": 300}]
    assert (landing["x2"], landing["y2"], landing["dead"]) == (300, 200, 0.024)


@pytest.mark.parametrize(
    ("depths", "angle", "spans"),
    [
        ((0, 0.6, 0.6, 0), 0, "y"),
        ((0, 0.6, 0.6, 0), 90, "x"),
        ((0, 0, 0.6, 0.6), 0, "x"),
        ((0, 0.3, 0.6, 0.3), 0, None),
    ],
)
def test_the_first_axis_of_a_sloping_roof_is_horizontal(depths, angle, spans):
    data, _ = read(WALL, floor(assigned=f'SECTION "Vigueta" ANG {angle}', depths=depths))
    assert data["slabs"][0].get("spans") == spans


def test_a_layered_slab_gets_no_dead_load():
    data, warnings = read(WALL, floor(assigned='SECTION "Capas"'), load("CM", 100))
    assert "dead" not in data["slabs"][0]
    assert "NO dead load" in warnings


def test_installations_are_no_instantaneous_load():
    data, _ = read(WALL, floor(), load("CV", 190, "Live"), load("Instalaciones", 40, "Live"))
    assert (data["slabs"][0]["live"], data["slabs"][0].get("live_instant")) == (0.023, None)


def test_a_load_too_great_to_be_instantaneous_is_not_lost_in_silence():
    _, warnings = read(WALL, floor(), load("CV", 15, "Live"), load("CVA", 100, "Roof Live"))
    assert "left out, by their pattern: CVA" in warnings


def test_a_wall_that_passes_a_level_with_no_slab():
    walls = (WALL, strip("W2", 0, 6, storey="N2"))
    assert "than the one taken: P1 (N1)" in read(*walls, floor(box=(0, 2, 6, 4)))[1]
    assert "than the one taken" not in read(*walls, floor())[1]


def test_a_curved_wall_draws_a_warning():
    assert "taken as straight: W1" in read(WALL, 'AREACURVEDATA "W1" "N1" EDGENUM 1')[1]
