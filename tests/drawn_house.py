"""A house of two storeys as an architect draws it, in DXF and as the vector PDF of that drawing.

It is 7.5 m by 7 m between axes, with walls 15 cm thick. The ground storey is at the origin, and the
upper one is drawn 14 m to its right. Lengths are in metres.
"""

import math
import zlib
from itertools import pairwise

import ezdxf
import shapely

HALF = 0.075
APART = 14
AXES_ALONG_Y = {"A": 0, "B": 4, "C": 7.5}
AXES_ALONG_X = {"1": 0, "2": 3.5, "3": 7}
WALLS = [(0, y, 7.5, y) for y in AXES_ALONG_X.values()]
WALLS += [(x, 0, x, 7) for x in AXES_ALONG_Y.values()]
_SHARED = [
    ("window", 5, 0, 6.5, 0),
    ("door", 1.5, 3.5, 2.4, 3.5),
    ("door", 5.2, 3.5, 6.1, 3.5),
    ("window", 1.6, 7, 2.8, 7),
    ("window", 5.2, 7, 6.4, 7),
    ("door", 4, 1.3, 4, 2.2),
]
OPENINGS = {
    "PB": [("door", 1.5, 0, 2.4, 0), *_SHARED],
    "PA": [("window", 1.5, 0, 2.4, 0), *_SHARED],
}
"""Each opening's kind, and its jambs on its wall's axis."""
TREADS = [(HALF, 4.2 + 0.28 * step, 1, 4.2 + 0.28 * step) for step in range(10)]
_PENS = {"MUROS": 0.5, "CASTILLOS": 0.35, "PUERTAS": 0.18, "VENTANAS": 0.25}
"""Millimetres on paper. Other layers are drawn at 0.13."""


def tie_columns(storey):
    """One at each crossing of axes, and one beside each jamb."""
    ties = [(x, y) for x in AXES_ALONG_Y.values() for y in AXES_ALONG_X.values()]
    for _, x1, y1, x2, y2 in OPENINGS[storey]:
        dx, dy = HALF * (x2 > x1), HALF * (y2 > y1)
        ties += [(x1 - dx, y1 - dy), (x2 + dx, y2 + dy)]
    return ties


def _band(x1, y1, x2, y2, cap_style):
    return shapely.LineString([(x1, y1), (x2, y2)]).buffer(HALF, cap_style=cap_style)


def _plan(storey):
    """Rows of a layer and then ("path", points), ("arc", centre, radius, start, end) or a text."""
    masonry = shapely.union_all([_band(*wall, "square") for wall in WALLS])
    for kind, x1, y1, x2, y2 in OPENINGS[storey]:
        masonry -= _band(x1, y1, x2, y2, "flat")
        width = math.dist((x1, y1), (x2, y2))
        if kind == "window":
            for shift in (-HALF, -0.01, 0.01, HALF):
                yield "VENTANAS", "path", [(x1, y1 + shift), (x2, y2 + shift)]
        elif y1 == y2:
            yield "PUERTAS", "path", [(x1, y1 + HALF), (x1, y1 + HALF + width)]
            yield "PUERTAS", "arc", (x1, y1 + HALF), width, 0, 90
        else:
            yield "PUERTAS", "path", [(x1 + HALF, y1), (x1 + HALF + width, y1)]
            yield "PUERTAS", "arc", (x1 + HALF, y1), width, 0, 90
    for ring in shapely.get_rings(shapely.get_parts(masonry.simplify(1e-9))):
        yield "MUROS", "path", list(ring.coords)
    for x, y in tie_columns(storey):
        box = shapely.box(x - HALF, y - HALF, x + HALF, y + HALF)
        yield "CASTILLOS", "path", list(box.exterior.coords)
    for x1, y1, x2, y2 in TREADS:
        yield "ESCALERA", "path", [(x1, y1), (x2, y2)]
    yield "MUEBLES", "path", [(5, 1), (6.6, 1), (6.6, 1.9), (5, 1.9), (5, 1)]
    yield from _grid()
    title = {"PB": "PLANTA BAJA", "PA": "PLANTA ALTA"}[storey]
    yield "TEXTOS", "text", (3.75, -1.8), f"{title}  ESC. 1:50"


def _grid():
    for name, x in AXES_ALONG_Y.items():
        yield "EJES", "path", [(x, -0.8), (x, 8.5)]
        yield "EJES", "arc", (x, 8.8), 0.3, 0, 360
        yield "EJES", "text", (x, 8.8), name
    for name, y in AXES_ALONG_X.items():
        yield "EJES", "path", [(-1.5, y), (8.3, y)]
        yield "EJES", "arc", (-1.8, y), 0.3, 0, 360
        yield "EJES", "text", (-1.8, y), name
    for y, stops in ((7.7, AXES_ALONG_Y.values()), (8.2, (0, 7.5))):
        for left, right in pairwise(stops):
            yield "COTAS", "path", [(left, y), (right, y)]
            yield "COTAS", "text", ((left + right) / 2, y + 0.15), f"{right - left:.2f}"


def _sheet(storeys):
    for place, storey in enumerate(storeys):
        for layer, kind, where, *rest in _plan(storey):
            if kind == "path":
                yield layer, kind, [(x + place * APART, y) for x, y in where]
            else:
                yield layer, kind, (where[0] + place * APART, where[1]), *rest


def house_dxf(path, storeys=("PB", "PA")):
    document = ezdxf.new(setup=["linetypes"])
    document.layers.add("EJES", linetype="CENTER")
    space = document.modelspace()
    for layer, kind, where, *rest in _sheet(storeys):
        if kind == "path":
            space.add_lwpolyline(where, dxfattribs={"layer": layer})
        elif kind == "arc":
            space.add_arc(where, *rest, dxfattribs={"layer": layer})
        else:
            text = space.add_text(rest[0], height=0.15, dxfattribs={"layer": layer})
            text.set_placement(where, align=ezdxf.enums.TextEntityAlignment.MIDDLE_CENTER)
    document.saveas(path)
    return path


def _quarters(centre, radius, start, end):
    """An arc of whole quarters as the Bézier curves of a PDF."""

    def point(degrees, lead=0):
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        x, y = cos - lead * sin, sin + lead * cos
        return f"{centre[0] + radius * x:.4f} {centre[1] + radius * y:.4f}"

    curves = (
        f"{point(at, 0.5523)} {point(at + 90, -0.5523)} {point(at + 90)} c"
        for at in range(start, end, 90)
    )
    return f"{point(start)} m {' '.join(curves)} S"


def page_content(storeys=("PB", "PA"), layers=True, scale=50):
    """The operators of a page, which draw in metres."""
    points = 72 / 0.0254 / scale
    operators = [f"{points} 0 0 {points} {3 * points} {3 * points} cm"]
    for layer, kind, where, *rest in _sheet(storeys):
        if kind == "path":
            drawn = " ".join(
                f"{x:.4f} {y:.4f} {'l' if n else 'm'}" for n, (x, y) in enumerate(where)
            )
            drawn += " S"
        elif kind == "arc":
            drawn = _quarters(where, *rest)
        else:
            left = where[0] - 0.05 * len(rest[0])
            drawn = f"BT /F 0.2 Tf {left:.4f} {where[1] - 0.07:.4f} Td ({rest[0]}) Tj ET"
        dashes = "[0.5 0.1 0.1 0.1]" if (layer, kind) == ("EJES", "path") else "[]"
        drawn = f"{_PENS.get(layer, 0.13) * scale / 1000:.5f} w {dashes} 0 d {drawn}"
        operators.append(f"/OC /{layer} BDC {drawn} EMC" if layers else drawn)
    return "\n".join(operators)


def pdf_bytes(*pages, layers=(), off=(), page_entries=""):
    """A PDF of A2 sheets with these contents. `off` has the layers that it opens without."""
    group = {name: f"{4 + number} 0 R" for number, name in enumerate(layers)}
    first = 4 + len(group)
    kids = " ".join(f"{first + 2 * number} 0 R" for number in range(len(pages)))
    optional = f"/OCGs[{' '.join(group.values())}]/D<</OFF[{' '.join(map(group.get, off))}]>>"
    properties = "".join(f"/{name} {reference}" for name, reference in group.items())
    objects = [
        f"<</Type/Catalog/Pages 2 0 R/OCProperties<<{optional}>>>>",
        f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
        *(f"<</Type/OCG/Name({name})>>" for name in group),
    ]
    for content in pages:
        packed = zlib.compress(content.encode("latin-1")).decode("latin-1")
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 1684 1191]/Contents {len(objects) + 2} 0 R"
            f"/Resources<</Font<</F 3 0 R>>/Properties<<{properties}>>>>{page_entries}>>",
            f"<</Length {len(packed)}/Filter/FlateDecode>>\nstream\n{packed}\nendstream",
        ]
    text, table = "%PDF-1.5\n", "0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    trailer = f"trailer\n<</Size {size}/Root 1 0 R>>\nstartxref\n{len(text)}\n%%EOF\n"
    return f"{text}xref\n0 {size}\n{table}{trailer}".encode("latin-1")


LAYERS = (*_PENS, "ESCALERA", "MUEBLES", "EJES", "COTAS", "TEXTOS")


def house_pdf(path, layers=True):
    """Both storeys on page 1, at 1:50. Without `layers`, only the pens tell things apart."""
    path.write_bytes(pdf_bytes(page_content(layers=layers), layers=LAYERS if layers else ()))
    return path
