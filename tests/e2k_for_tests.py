"""The text of small ETABS models, in kgf and m."""

START = """UNITS "KGF" "M"
STORY "N2" HEIGHT 3
STORY "N1" HEIGHT 3
STORY "Base" ELEV 0
MATERIAL "C" WEIGHTPERVOLUME 2400
SHELLPROP "Muro" PROPTYPE "Wall" MATERIAL "C" WALLTHICKNESS 0.12
SHELLPROP "Losa" PROPTYPE "Slab" MATERIAL "C" SLABTHICKNESS 0.1
SHELLPROP "Vigueta" PROPTYPE "Slab" MATERIAL "C" ONEWAYLOADDIST "Yes" SLABTHICKNESS 0.05
SHELLPROP "Capas" PROPTYPE "Slab" MATERIAL "C" MODELINGTYPE "Layered"
LOADPATTERN "PP" TYPE "Dead" SELFWEIGHT 1
LOADPATTERN "CM" TYPE "Super Dead" SELFWEIGHT 0
"""


def area(label, assigned, corners, storey="N1"):
    """A corner's third number is its depth under the storey's floor."""
    names = [f'"{label}-{n}"' for n in range(len(corners))]
    lines = [f"POINT {name} {x} {y} {z}" for name, (x, y, z) in zip(names, corners, strict=True)]
    lines.append(f'AREA "{label}" AREA {len(names)} {" ".join(names)}{" 0" * len(names)}')
    return "\n".join([*lines, f'AREAASSIGN "{label}" "{storey}" {assigned}'])


def panel(label, *outline, storey="N1"):
    corners = [(x, 0, round(3 - z, 3)) for x, z in outline]
    return area(label, 'SECTION "Muro" PIER "P1"', corners, storey)


def strip(label, left, right, top=3, storey="N1"):
    return panel(label, (left, 0), (right, 0), (right, top), (left, top), storey=storey)


def floor(label="F1", assigned='SECTION "Losa"', box=(0, 0, 6, 4), depths=(0, 0, 0, 0)):
    x1, y1, x2, y2 = box
    return area(label, assigned, list(zip((x1, x2, x2, x1), (y1, y1, y2, y2), depths, strict=True)))


def load(pattern, value, kind=""):
    line = f'AREALOAD "F1" "N1" TYPE "UNIFF" DIR "GRAV" LC "{pattern}" FVAL {value}'
    return line + (f'\nLOADPATTERN "{pattern}" TYPE "{kind}"' if kind else "")
