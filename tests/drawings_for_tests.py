"""A small house, drawn as architects draw: loose lines along the faces of its walls.

It is 8 m by 6 m between axes, with walls 15 cm thick. One wall runs across at x = 5 and another
along y = 3, from the left to that one. The front has a door from x = 1 to x = 2.
"""

from itertools import pairwise

import ezdxf
import shapely

WALLS = [
    (0, 0, 1, 0),
    (2, 0, 8, 0),
    (0, 3, 5, 3),
    (0, 6, 8, 6),
    (0, 0, 0, 6),
    (5, 0, 5, 6),
    (8, 0, 8, 6),
]
ON_WALLS = {"layer": "MUROS"}
_JAMBS = {(1, 0), (2, 0)}


def outlines(walls=WALLS, thickness=0.15):
    """The rings around a plan's masonry, with its junctions cleaned."""
    half, boxes = thickness / 2, []
    for x1, y1, x2, y2 in walls:
        before, after = (0 if end in _JAMBS else half for end in ((x1, y1), (x2, y2)))
        boxes.append(shapely.box(x1 - before, y1 - half, x2 + after, y2 + half))
    parts = shapely.get_parts(shapely.union_all(boxes).simplify(0))
    return [list(ring.coords) for ring in shapely.get_rings(parts)]


def draw_house(layout, scale=1, at=(0, 0), layer="MUROS", walls=WALLS):
    """`scale` is the drawing's units in a metre."""
    for ring in outlines(walls):
        points = [((x + at[0]) * scale, (y + at[1]) * scale) for x, y in ring]
        for start, end in pairwise(points):
            layout.add_line(start, end, {"layer": layer})


def house_dxf(path, scale=1, places=((0, 0),)):
    """The house at each place, with a table on a layer of its own."""
    document = ezdxf.new()
    for at in places:
        draw_house(document.modelspace(), scale, at)
    table = [(x * scale, y * scale) for x, y in ((6, 1), (7, 1), (7, 1.4), (6, 1.4))]
    document.modelspace().add_lwpolyline(table, close=True, dxfattribs={"layer": "MUEBLES"})
    document.saveas(path)
    return path


def draw(space, *lines):
    for x1, y1, x2, y2 in lines:
        space.add_line((x1, y1), (x2, y2), ON_WALLS)


def walls(imported, storey="1"):
    names = ("x1", "y1", "x2", "y2", "thickness")
    listed = imported.project.data["walls"]
    return sorted(
        tuple(wall[name] for name in names) for wall in listed if wall["storey"] == storey
    )


def openings(imported, storey="1"):
    names = ("offset", "width", "sill", "height")
    return [
        (wall["id"], *(opening[name] for name in names))
        for wall in imported.project.data["walls"]
        for opening in wall.get("openings", ())
        if wall["storey"] == storey
    ]


def said(remarks):
    return "\n".join(remark.en for remark in remarks)
