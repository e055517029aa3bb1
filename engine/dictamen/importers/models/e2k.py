"""An ETABS model in text, .e2k or .$et, as a project under the model's own names."""

from collections.abc import Iterator
from itertools import accumulate

from dictamen.base.errors import excerpt
from dictamen.base.text import tr
from dictamen.importers.models.e2k_areas import Area, Levels, ModelUnits
from dictamen.importers.models.e2k_frames import read_members
from dictamen.importers.models.e2k_patterns import read_patterns
from dictamen.importers.models.e2k_slabs import read_slabs
from dictamen.importers.models.e2k_text import E2kStatement, ModelText, parse_e2k
from dictamen.importers.models.e2k_walls import read_walls
from dictamen.importers.models.parts import SMALLEST, project_of
from dictamen.importers.outcome import Account, ImportedBuilding, tell

_METRES = {"M": 1, "CM": 0.01, "MM": 0.001, "IN": 0.0254, "FT": 0.3048}
_KGF = {
    **{"KGF": 1, "KG": 1, "TON": 1000, "TONF": 1000, "LB": 0.45359237, "KIP": 453.59237},
    **{"N": 1 / 9.80665, "KN": 1000 / 9.80665},
}


def read_e2k(text: str, file: str) -> ImportedBuilding:
    model, account = parse_e2k(text, file), Account()
    units = _units(model.all("UNITS")[0])
    levels = _levels(model, units)
    areas = list(_areas(model, levels, units))
    walls = read_walls([area for area in areas if area.upright], levels, units, account)
    floors, patterns = [area for area in areas if not area.upright], read_patterns(model)
    slabs = read_slabs(model, floors, levels, units, patterns, account)
    members = read_members(model, levels, units, patterns, account)
    if curved := [line.word(0) for line in model.all("AREACURVEDATA")]:
        tell(account.warnings, tr("Areas with a curved edge, which is taken as straight"), *curved)
    if not model.ended:
        unfinished = tr("The file lacks its last line, END OF MODEL FILE, and may be cut short")
        tell(account.warnings, unfinished)
    heights = {name: levels.top(name) - levels.base(name) for name in levels.storeys}
    return project_of(file, heights, walls, slabs, members, account)


def _units(line: E2kStatement) -> ModelUnits:
    force, length = line.word(0).strip().upper(), line.word(1).strip().upper()
    if force not in _KGF or length not in _METRES:
        cause = tr("The units {u} are not known.")
        raise line.fault(cause.format(u=excerpt(f"{force}, {length}")))
    return ModelUnits(_METRES[length], _KGF[force])


def _levels(model: ModelText, units: ModelUnits) -> Levels:
    """The file lists the storeys from the top, and last the base."""
    (base, bottom), *storeys = reversed(model.named("STORY").items())
    heights = []
    for _, line in storeys:
        heights.append((line.number("HEIGHT") or 0) * units.metres)
        if heights[-1] < SMALLEST:
            raise line.fault(tr("The storey has no height."))
    if bottom.number("HEIGHT"):
        raise bottom.fault(tr("The base is missing."))
    names = [base[0], *(name for (name,), _ in storeys)]
    return Levels(dict(zip(names, accumulate([0.0, *heights]), strict=True)))


def _areas(model: ModelText, levels: Levels, units: ModelUnits) -> Iterator[Area]:
    points, shapes, sections = (model.named(word) for word in ("POINT", "AREA", "SHELLPROP"))
    elevations = list(levels.elevations.values())
    numbers = {name: number for number, name in enumerate(levels.elevations)}
    for (label, storey), assigned in model.named("AREAASSIGN", 2).items():
        section = assigned.text("SECTION").strip()
        if (label,) not in shapes or storey not in numbers:
            raise assigned.unknown(label if storey in numbers else storey)
        if section.upper() not in ("", "NONE") and (section,) not in sections:
            raise assigned.unknown(section)
        shape = shapes[label,]
        count = int(shape.number_at(2))
        vertices = []
        for corner in range(count):
            if (point := points.get((shape.word(3 + corner).strip(),))) is None:
                raise shape.unknown(shape.word(3 + corner))
            # A vertex is so many storeys down, and then its point's own depth below that floor.
            down = int(shape.number_at(3 + count + corner)) if shape.words[3 + count :] else 0
            if not 0 <= numbers[storey] - down < len(elevations):
                raise assigned.fault(tr("The area reaches outside the storeys."))
            x, y = (point.number_at(at) * units.metres for at in (1, 2))
            depth = point.number_at(3) * units.metres if point.words[3:] else 0
            vertices.append((x, y, elevations[numbers[storey] - down] - depth))
        if count < 3:
            raise shape.fault(tr("The area has no shape."))
        yield Area(label, storey, vertices, assigned, sections.get((section,)))
