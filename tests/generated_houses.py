"""Ordinary houses of one to three storeys, drawn at random from a seed, in kgf and cm.

Each is a grid of rooms with doors and windows that are out of line between storeys, and generous
materials. Its `description` lists what else it has.
"""

import math
import random
from dataclasses import dataclass, field
from itertools import pairwise

THICKNESS = TIE = 15
TIE_SPACING = 330
FOR_MERIDA = {"fp": 80, "fp_mean": 105, "fm": 45, "vm": 3.5, "mortar": {"mix": "1:2:5", "fj": 50}}
"""No mortar suits both codes."""

_DOORS = [(80, 0, 210), (90, 0, 210), (100, 0, 210)]
_WINDOWS = [(60, 150, 60), (100, 90, 120), (120, 90, 120), (150, 90, 120), (120, 110, 100)]
_WALL = {"masonry": "B15", "tie_column": "K1", "bond_beam": "D1", "thickness": THICKNESS}
_WALL |= {"finish": "60 kgf/m2"}
_TIE = {"width": 15, "fc": 200, "bars": "4#4", "fy": 4200, "stirrups": "#2@15", "cover": 3}
_TIE |= {"fy_stirrups": 2530, "hook": "hook_135", "hook_tail": 5}
_BLOCK = {"unit": "hollow_concrete_block", "fp": 100, "fp_mean": 130, "fm": 60, "vm": 4.5}
_BLOCK |= {"fan": 0.58, "cells": 3, "shell": 2.5, "web": 2.5, "joint": 1}
_BLOCK |= {"unit_height": 19, "unit_length": 39}
_BLOCK |= {"unit_density": "1900 kgf/m3", "unit_weight": "1300 kgf/m3"}


@dataclass
class Line:
    """A wall along x or y on a grid line, with `holes` of (start, width, sill, height)."""

    axis: str
    at: float
    start: float
    end: float
    holes: list = field(default_factory=list)

    def point(self, along):
        return (along, self.at) if self.axis == "x" else (self.at, along)

    def ends(self):
        corners = (*self.point(self.start), *self.point(self.end))
        return dict(zip(("x1", "y1", "x2", "y2"), corners, strict=True))

    def without(self, low, high):
        """What is left of it on each side of a stretch."""
        parts = [(self.start, low), (high, self.end)]
        return [
            Line(self.axis, self.at, a, b, [hole for hole in self.holes if a <= hole[0] < b])
            for a, b in parts
            if b - a >= TIE
        ]


def bearing_wall(name, storey, line, height):
    wall = {"id": name, "storey": storey, "system": "confined", **_WALL, **line.ends()}
    wall |= {"height": height, "slab_bearing": THICKNESS}
    openings = [
        {"id": f"V{number}", "offset": start - line.start, "width": width, "sill": sill}
        | {"height": tall, "framed": True}
        for number, (start, width, sill, tall) in enumerate(sorted(line.holes), 1)
    ]
    return wall | ({"openings": openings} if openings else {})


def tie_columns(lines):
    """At the ends, the junctions and the jambs, and often enough between them."""
    points = set()
    for line in lines:
        holes = [(start, start + width) for start, width, _, _ in line.holes]
        crossing = [
            other.at
            for other in lines
            if other.axis != line.axis and other.start <= line.at <= other.end
        ]
        places = [at for at in crossing if line.start <= at <= line.end]
        jambs = [at for low, high in holes for at in (low - TIE / 2, high + TIE / 2)]
        for at in (line.start + TIE / 2, line.end - TIE / 2, *jambs):
            if line.start <= at <= line.end and all(abs(at - own) >= TIE for own in places):
                places.append(at)
        for low, high in pairwise(sorted(places)):
            bays = math.ceil((high - low) / TIE_SPACING)
            places += [round(low + (high - low) * bay / bays) for bay in range(1, bays)]
        points |= {line.point(at) for at in places}
    return sorted(points)


def empty_house(name, *, joists=False, coefficient=0.08):
    """The data that a plan does not give. The loads and factors are illustrative."""
    floors = {"system": "joist_and_block", "block_bearing": 5}
    mortar = {"type": "I", "mix": "1:0.25:3", "fj": 125}
    return {
        "format": 1,
        "name": name,
        "units": "mks",
        "building": {"use": "single_family", "group": "B", "dwellings": 1, "existing": False}
        | {"design_life": 50},
        "seismic": {"Q": 1.5, "R": 2, "drift_limit": 0.004, "coefficient": coefficient}
        | {"eccentricity": 0.1, "orthogonal": 0.3},
        "combinations": [
            {"name": "1.3CM+1.5CV", "D": 1.3, "L": 1.5},
            {"name": "1.1(CM+CV+S)", "D": 1.1, "Li": 1.1, "E": 1.1},
            {"name": "0.9CM+1.1S", "D": 0.9, "E": 1.1},
        ],
        "analysis": {"model": "finite_elements", "concrete_modulus": 113000},
        "floors": floors if joists else {"system": "solid_slab"},
        "masonry": [{"id": "B15", **_BLOCK, "mortar": mortar}],
        "ties": [
            {"id": "K1", "depth": TIE, **_TIE, "end_stirrups": "#2@7", "end_length": 50},
            {"id": "D1", "depth": 20, **_TIE},
        ],
        **{name: [] for name in ("storeys", "walls", "slabs", "beams", "placed_ties")},
    }


def slab(name, storey, box, *, spans, roof):
    live = {"live": "100 kgf/m2", "live_instant": "70 kgf/m2"}
    if not roof:
        live = {"live": "190 kgf/m2", "live_instant": "100 kgf/m2"}
    dead = {"thickness": 12, "dead": "450 kgf/m2"}
    if spans != "both":
        dead = {"thickness": 20, "dead": "380 kgf/m2"}
    corners = dict(zip(("x1", "y1", "x2", "y2"), box, strict=True))
    return {"id": name, "storey": storey, **corners, "spans": spans, **dead, **live}


def parapet(name, storey, line, height=60):
    inner = math.ceil((line.end - line.start) / TIE_SPACING) - 1
    return {"id": name, "storey": storey, "system": "non_structural", **_WALL, **line.ends()} | {
        "reinforcement": "confined",
        "parapet": True,
        "on_slab_above": True,
        "height": height,
        "inner_tie_columns": inner,
        "tie_column_spacing": round((line.end - line.start) / (inner + 1)),
    }


def ordinary_house(seed, code="ntcm-2020", *, style=None):
    """`style` is how doors and windows are typed: `openings`, `gaps`, or `mixed`."""
    house = _House(random.Random(seed), style).project(f"Casa {seed}")
    if code == "merida":
        house["masonry"][0] |= FOR_MERIDA
    return house


class _House:
    def __init__(self, draw, style):
        self.draw = draw
        drawn_style = draw.choice(["openings", "gaps", "mixed"])
        self.style = style or drawn_style
        self.storeys = draw.choice([1, 2, 2, 2, 3])
        self.height = draw.choice([260, 270, 280])
        self.xs, self.ys = self._grid(draw.choice([2, 2, 3])), self._grid(draw.choice([3, 4]))
        chances = {"joists": 0.5, "garage": 0.5, "open_plan": 0.5, "party_wall": 0.6, "wind": 0.5}
        chances |= {"parapet": 0.5, "eave": 0.3, "tank": 0.4, "partition": 0.3}
        if self.storeys > 1:
            chances |= {"stair_well": 1, "setback": 0.3, "cantilevered_room": 0.25}
        self.has = {name for name, chance in chances.items() if draw.random() < chance}
        self.garage_bay = draw.randrange(len(self.xs) - 1)
        self.open_bay = draw.randrange(len(self.xs) - 1)

    def _grid(self, bays):
        lines = [0]
        for _ in range(bays):
            lines.append(lines[-1] + self.draw.randrange(280, 381, 10))
        return lines

    def project(self, name):
        coefficient = self.draw.choice([0.06, 0.08, 0.1])
        house = empty_house(name, joists="joists" in self.has, coefficient=coefficient)
        house["description"] = ", ".join([self.style, f"{self.storeys}_storeys", *sorted(self.has)])
        if "wind" in self.has:
            pressures = {"pressure": 100, "wall_pressure": 70, "uplift": 60}
            house["wind"] = {key: f"{value} kgf/m2" for key, value in pressures.items()}
            house["combinations"] += [
                {"name": "1.1(CM+CV+V)", "D": 1.1, "Li": 1.1, "W": 1.1},
                {"name": "0.9CM+1.1V", "D": 0.9, "W": 1.1},
            ]
        for level in range(self.storeys):
            self._add_storey(house, level)
        self._add_to_the_roof(house)
        return {key: value for key, value in house.items() if value != []}

    def _rows(self, level):
        """The grid lines along y of a storey."""
        ys = list(self.ys)
        if level > 0 and "cantilevered_room" in self.has:
            ys[0] = -80
        if 0 < level == self.storeys - 1 and "setback" in self.has:
            ys.pop()
        return ys

    def _add_storey(self, house, level):
        storey, ys = f"N{level + 1}", self._rows(level)
        house["storeys"].append({"id": storey, "level": level + 1, "height": self.height})
        lines = [self._line("x", y, self.xs, level, outside=y in (ys[0], ys[-1])) for y in ys]
        lines += [self._line("y", x, ys, level, outside=x in (0, self.xs[-1])) for x in self.xs]
        beams = self._beams(lines, level)
        lines = [part for line in lines for part in self._as_typed(line)]
        clear = self.height - (20 if "joists" in self.has else 12)
        house["walls"] += [
            bearing_wall(f"{line.axis.upper()}{number}", storey, line, clear)
            for number, line in enumerate(lines, 1)
        ]
        house["beams"] += [
            {"id": f"T{number}", "storey": storey, **beam.ends(), "width": 20, "depth": 50}
            for number, beam in enumerate(beams, 1)
        ]
        house["placed_ties"] += [{"storey": storey, "x": x, "y": y} for x, y in tie_columns(lines)]
        house["slabs"] += self._slabs(storey, level)
        if "partition" in self.has and level == self.storeys - 1:
            line = Line("x", self.ys[1] + 150, self.xs[-2] + 25, self.xs[-2] + 190)
            gaps = {"side": 4, "top": 3, "beam_deflection": 1}
            house["walls"].append(
                {"id": "D1", "storey": storey, "system": "non_structural", **_WALL, **line.ends()}
                | {"reinforcement": "confined", "height": clear - 3, "gaps": gaps}
            )
            ends = (line.point(line.start + TIE / 2), line.point(line.end - TIE / 2))
            house["placed_ties"] += [{"storey": storey, "x": x, "y": y} for x, y in ends]

    def _line(self, axis, at, bays, level, *, outside):
        line, draw = Line(axis, at, bays[0], bays[-1]), self.draw
        if axis == "y" and at == 0 and "party_wall" in self.has:
            return line
        for low, high in pairwise(bays):
            if draw.random() > (0.85 if outside else 0.6):
                continue
            is_door = not outside or (level == 0 and axis == "x" and draw.random() < 0.3)
            width, sill, height = draw.choice(_DOORS if is_door else _WINDOWS)
            margin = draw.choice([20, 45, 60]) if is_door else 60
            first = max(low, 0) + margin
            start = draw.randrange(first, max(high - margin - width, first) + 1, 5)
            line.holes.append((start, width, sill, height))
        return line

    def _beams(self, lines, level):
        """The beams over a storey. Each takes the place of the wall under it."""
        beams = []
        if level > 0:
            return beams
        for feature, y, bay in (
            ("garage", 0, self.garage_bay),
            ("open_plan", self.ys[2], self.open_bay),
        ):
            if feature in self.has:
                line = next(line for line in lines if (line.axis, line.at) == ("x", y))
                low, high = self.xs[bay : bay + 2]
                lines.remove(line)
                lines += line.without(low, high)
                beams.append(Line("x", y, low, high))
        if "cantilevered_room" in self.has:
            beams += [Line("y", x, -80, self.ys[1]) for x in self.xs]
            beams.append(Line("x", -80, 0, self.xs[-1]))
        return beams

    def _as_typed(self, line):
        """The line whole, or cut at the doors and windows that are typed as gaps."""
        parts = [line]
        for hole in sorted(line.holes):
            start, width, sill, _ = hole
            if self.style == "gaps" or (self.style == "mixed" and sill == 0):
                parts[-1].holes.remove(hole)
                parts += parts.pop().without(start, start + width)
        return parts

    def _slabs(self, storey, level):
        is_roof, ys = level == self.storeys - 1, self._rows(level)
        if not is_roof:
            ys[0] = self._rows(level + 1)[0]
        if is_roof and "eave" in self.has:
            ys[-1] += 50
        spans = "x" if "joists" in self.has else "both"
        slabs = []
        for column, (x1, x2) in enumerate(pairwise(self.xs)):
            for row, (y1, y2) in enumerate(pairwise(ys)):
                name = f"L{column + 1}{row + 1}"
                slabs.append(slab(name, storey, (x1, y1, x2, y2), spans=spans, roof=is_roof))
                if not is_roof and (column, row) == (0, 1):
                    well = {"id": "Escalera", "x1": x1, "y1": y1, "x2": x2, "y2": y1 + 100}
                    slabs[-1]["voids"] = [well]
        return slabs

    def _add_to_the_roof(self, house):
        storey, ys, xs = f"N{self.storeys}", self._rows(self.storeys - 1), self.xs
        if "parapet" in self.has:
            lines = [Line("x", y, 0, xs[-1]) for y in (ys[0], ys[-1])]
            lines += [Line("y", x, ys[0], ys[-1]) for x in (0, xs[-1])]
            house["walls"] += [parapet(f"P{n}", storey, line) for n, line in enumerate(lines, 1)]
        if "tank" in self.has:
            tank = {"id": "Tinaco", "storey": storey, "x": xs[1] - 70, "y": ys[1] + 70}
            house["point_loads"] = [tank | {"dead": 1150}]
