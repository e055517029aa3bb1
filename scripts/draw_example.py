"""Draws the README's house as an architect would, in metres: examples/two-storey-house.dxf."""

import json
import math
from itertools import pairwise
from pathlib import Path
from typing import Any

import ezdxf
import shapely
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts.blocklayout import BlockLayout
from shapely.geometry import LineString

HOUSE = Path(__file__).parents[1] / "examples" / "two-storey-house.json"
TITLES = {"PB": "PLANTA BAJA", "PA": "PLANTA ALTA"}
COLOURS = {"MUROS": 7, "CASTILLOS": 1, "TRABES": 6, "PUERTAS": 3, "VENTANAS": 4}
COLOURS |= {"ESCALERA": 8, "EJES": 8, "COTAS": 8, "TEXTOS": 7}
APART = 12
"""Metres from one plan to the next."""
HALF_TIE, TREAD, BUBBLE = 0.075, 0.25, 0.3


def axis_of(member: dict) -> LineString:
    x1, y1, x2, y2 = (member[name] / 100 for name in ("x1", "y1", "x2", "y2"))
    return LineString([(x1, y1), (x2, y2)])


def outline(plan: BlockLayout, layer: str, shape: shapely.Geometry) -> None:
    for ring in shapely.get_rings(shapely.get_parts(shape.simplify(1e-9))):
        plan.add_lwpolyline(ring.coords[:-1], close=True, dxfattribs={"layer": layer})


def line(plan: BlockLayout, layer: str, *ends: Any) -> None:
    plan.add_line(*ends, dxfattribs={"layer": layer})


def text(plan: BlockLayout, layer: str, words: str, at: Any, height: float = 0.2) -> None:
    added = plan.add_text(words, height=height, dxfattribs={"layer": layer})
    added.set_placement(at, align=TextEntityAlignment.MIDDLE_CENTER)


def draw_walls(plan: BlockLayout, walls: list[dict]) -> None:
    bands = [axis_of(wall).buffer(wall["thickness"] / 200, cap_style="square") for wall in walls]
    masonry = shapely.union_all(bands)
    for wall in walls:
        half = wall["thickness"] / 200
        for opening in wall.get("openings", ()):
            jambs = opening["offset"], opening["offset"] + opening["width"]
            gap = LineString([axis_of(wall).interpolate(at / 100) for at in jambs])
            masonry -= gap.buffer(half, cap_style="flat")
            if opening["sill"]:
                for shift in (-half, -0.01, 0.01, half):
                    line(plan, "VENTANAS", *gap.offset_curve(shift).coords)
            else:
                draw_door(plan, gap.offset_curve(half))
    outline(plan, "MUROS", masonry)


def draw_door(plan: BlockLayout, threshold: LineString) -> None:
    (x, y), (far_x, far_y) = threshold.coords
    angle = math.degrees(math.atan2(far_y - y, far_x - x))
    line(plan, "PUERTAS", (x, y), (x - (far_y - y), y + (far_x - x)))
    plan.add_arc((x, y), threshold.length, angle, angle + 90, dxfattribs={"layer": "PUERTAS"})


def draw_stair(plan: BlockLayout, well: dict) -> None:
    left, near, right, far = axis_of(well).bounds
    for step in range(1, round((far - near) / TREAD) + 1):
        line(plan, "ESCALERA", (left + HALF_TIE, near + step * TREAD), (right, near + step * TREAD))


def draw_grid(plan: BlockLayout, grid: list[dict]) -> None:
    xs = {own["id"]: own["x1"] / 100 for own in grid if own["x1"] == own["x2"]}
    ys = {own["id"]: own["y1"] / 100 for own in grid if own["y1"] == own["y2"]}
    top, right = max(ys.values()), max(xs.values())
    lines = [(name, (x, -0.6), (x, top + 1.3), (x, top + 1.3 + BUBBLE)) for name, x in xs.items()]
    lines += [(name, (right + 0.6, y), (-1, y), (-1 - BUBBLE, y)) for name, y in ys.items()]
    for name, start, end, centre in lines:
        line(plan, "EJES", start, end)
        plan.add_circle(centre, BUBBLE, dxfattribs={"layer": "EJES"})
        text(plan, "EJES", name, centre)
    for first, second in pairwise(xs.values()):
        line(plan, "COTAS", (first, top + 0.9), (second, top + 0.9))
        text(plan, "COTAS", f"{second - first:.2f}", ((first + second) / 2, top + 1.05), 0.15)


def draw_storey(plan: BlockLayout, house: dict, storey: str) -> None:
    def rows(name: str) -> list[dict]:
        return [row for row in house[name] if row["storey"] == storey and not row.get("parapet")]

    draw_walls(plan, rows("walls"))
    for tie in rows("placed_ties"):
        centre = shapely.Point(tie["x"] / 100, tie["y"] / 100)
        outline(plan, "CASTILLOS", centre.buffer(HALF_TIE, cap_style="square"))
    for beam in rows("beams"):
        outline(plan, "TRABES", axis_of(beam).buffer(beam["width"] / 200, cap_style="flat"))
        label = f"{beam['id']} {beam['width']}x{beam['depth']}"
        text(plan, "TRABES", label, axis_of(beam).offset_curve(0.3).centroid.coords[0], 0.15)
    draw_stair(plan, house["slabs"][0]["voids"][0])
    draw_grid(plan, house["axes"])
    text(plan, "TEXTOS", TITLES[storey], (3.5, -1.4), 0.3)


def main() -> None:
    house = json.loads(HOUSE.read_text("utf-8"))
    document = ezdxf.new("R2000", units=ezdxf.units.M)
    for name, colour in COLOURS.items():
        document.layers.add(name, color=colour)
    for place, storey in enumerate(TITLES):
        draw_storey(document.blocks.new(storey), house, storey)
        document.modelspace().add_blockref(storey, (place * APART, 0)).explode()
        document.blocks.delete_block(storey, safe=False)
    document.entitydb.purge()
    document.saveas(HOUSE.with_suffix(".dxf"))


if __name__ == "__main__":
    main()
