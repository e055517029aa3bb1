"""Places by the grid of axes."""

import math

import pytest

from dictamen.report.letter.grid import grid_of

ROOMS = [(0, 0, 700, 0), (0, 300, 700, 300), (0, 800, 700, 800), (0, 0, 0, 800), (400, 0, 400, 800)]


def record(ends, **more):
    return dict(zip(("x1", "y1", "x2", "y2"), ends, strict=True)) | more


def turned(point, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


@pytest.mark.parametrize("degrees", [0, 20, -33])
def test_axes_are_made_up_on_the_walls_however_the_house_is_turned(degrees):
    def line(x1, y1, x2, y2):
        return turned((x1, y1), degrees), turned((x2, y2), degrees)

    walls = [record((*start, *end)) for start, end in (line(*ends) for ends in ROOMS)]
    grid = grid_of({"units": "mks", "walls": walls})
    assert grid.made_up and [axis.name for axis in grid.axes] == list("ABC123")
    assert grid.name_segment(line(400, 800, 400, 300)).es == "eje B, entre 2 y 3"
    assert grid.name_segment(line(450, 0, 600, 0)).es == "eje 1, entre B y C"
    assert grid.name_stretch(line(600, 0, 450, 0)).es == "de 1.50\xa0m, a 0.50\xa0m del eje B"
    assert grid.name_segment(line(0, 0, 400, 300)).es == "de A-1 a B-2"


def test_the_projects_own_axes_are_used_and_a_wall_off_them_is_measured_from_one():
    lines = {"K": (0, 0, 0, 1), "L": (4000, 0, 4000, 1), "7": (0, 0, 1, 0), "8": (0, 3000, 1, 3000)}
    axes = [record(ends, id=name) for name, ends in lines.items()]
    grid = grid_of({"units": "si", "axes": axes})
    assert not grid.made_up
    assert grid.name_segment(((75, 0), (75, 3000))).en == "axis K, between 7 and 8"
    inner = grid.name_segment(((2800, 0), (2800, 1500))).en
    assert inner == "1.20\xa0m from axis L towards K, between 7 and 8"
    outer = grid.name_segment(((5000, 3000), (5000, 4000))).en
    assert outer == "1.00\xa0m outside axis L, beyond 8"
