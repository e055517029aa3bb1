"""The upright panels of an ETABS model as walls: one for each straight pier of each storey."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import shapely
import shapely.affinity

from dictamen.base.text import tr
from dictamen.importers.models.e2k_areas import Area, Levels, ModelUnits, tell_of_modifiers
from dictamen.importers.models.elevations import uncovered
from dictamen.importers.models.parts import SMALLEST, ModelWall, Rectangle
from dictamen.importers.models.roofs import Gable
from dictamen.importers.outcome import Account, of_storey, tell
from dictamen.importers.outlines import polygons

_WHOLE = 0.9
_CORNER = tr(
    "Piers that turn a corner or have a gap. Each leg is a wall, named NAME/1 and so on, and the "
    "pier's forces will NOT import onto it. Give each leg its own pier in ETABS"
)
_MIXED = tr("Piers of several thicknesses or materials. The least thickness is taken")
_PARTIAL = tr("Piers that fill only part of their storey's height, and are given all of it")
_UNLABELLED = tr(
    "Panels of a storey's height with no pier are walls under their own label, and have no forces"
)
_SPANDRELS = tr("Panels with no pier, such as lintels and sills")
_PARTITIONS = tr("Walls that the model gives no stiffness in shear, taken as non-structural")
_HEIGHTS = tr("Each wall's clear height is its storey's, from floor to floor")


@dataclass(slots=True)
class _Leg:
    """Panels in one line with no gap between them. A place in plan is a complex number."""

    origin: complex
    along: complex
    panels: list[Area] = field(default_factory=list)

    def holds(self, panel: Area) -> bool:
        return all(abs(((end - self.origin) / self.along).imag) < SMALLEST for end in panel.trace)

    def place(self, point: complex) -> float:
        return ((point - self.origin) / self.along).real

    def elevation(self, panel: Area) -> Any:
        outline = [(self.place(complex(x, y)), z) for x, y, z in panel.vertices]
        return shapely.set_precision(shapely.Polygon(outline).buffer(0), 0.001)


def read_walls(
    panels: Sequence[Area], levels: Levels, units: ModelUnits, account: Account
) -> list[ModelWall]:
    piers: dict[tuple[str, str], list[Area]] = defaultdict(list)
    openings: dict[str, list[Area]] = defaultdict(list)
    for panel in panels:
        if abs(panel.trace[1] - panel.trace[0]) < SMALLEST or not (panel.opening or panel.section):
            continue
        pier = panel.assigned.text("PIER").strip()
        for storey in _storeys_of(panel, levels):
            if panel.opening:
                openings[storey].append(panel)
            else:
                piers[storey, "" if pier.upper() == "NONE" else pier].append(panel)
    walls = []
    order = {storey: number for number, storey in enumerate(levels.storeys)}
    for (storey, pier), group in sorted(piers.items(), key=lambda e: (order[e[0][0]], e[0][1])):
        stiff = [panel for panel in group if panel.resists_shear]
        legs = [*_legs(stiff), *_legs([panel for panel in group if not panel.resists_shear])]
        if pier and len(legs) > 1:
            tell(account.warnings, _CORNER, of_storey(pier, storey))
        for number, leg in enumerate(legs, 1):
            name = f"{pier}/{number}" if pier and len(legs) > 1 else pier or leg.panels[0].label
            while name != pier and (storey, name) in piers:
                name += "′"
            span = (levels.base(storey), levels.top(storey))
            faces = _faces(leg, span)
            tallest = max((face.bounds[3] - face.bounds[1] for face in faces), default=0)
            partial = tallest < _WHOLE * (span[1] - span[0])
            if not faces or (partial and not pier):
                tell(
                    account.left_out, _SPANDRELS, *(of_storey(p.label, storey) for p in leg.panels)
                )
                continue
            if partial or not pier:
                remarks, remark = (
                    (account.warnings, _PARTIAL) if pier else (account.guessed, _UNLABELLED)
                )
                tell(remarks, remark, of_storey(name, storey))
            thickness = _thickness(leg, units, of_storey(name, storey), account)
            ends, holes = _outline(leg, faces, openings[storey], span[0])
            if is_structural := leg.panels[0].resists_shear:
                for panel in leg.panels:
                    tell_of_modifiers(panel.section, panel.assigned, account)
            else:
                tell(account.read, _PARTITIONS, of_storey(name, storey))
            solid = shapely.union_all(faces)
            gable = Gable.of(shapely.affinity.translate(solid, -solid.bounds[0], -span[0]))
            height = span[1] - span[0]
            walls.append(
                ModelWall(storey, name, ends, thickness, height, holes, gable, is_structural)
            )
    tell(account.guessed, _HEIGHTS)
    return walls


def _storeys_of(panel: Area, levels: Levels) -> list[str]:
    low, high = (extreme(z for _, _, z in panel.vertices) for extreme in (min, max))
    return [
        storey
        for storey in levels.storeys
        if min(high, levels.top(storey)) - max(low, levels.base(storey)) > SMALLEST
    ]


def _legs(panels: list[Area]) -> Iterator[_Leg]:
    lines: list[_Leg] = []
    for panel in sorted(panels, key=lambda panel: -abs(panel.trace[1] - panel.trace[0])):
        line = next((line for line in lines if line.holds(panel)), None)
        if line is None:
            run = panel.trace[1] - panel.trace[0]
            forward = run.real if abs(run.real) >= abs(run.imag) else run.imag
            line = _Leg(panel.trace[0], run / abs(run) * (1 if forward > 0 else -1))
            lines.append(line)
        line.panels.append(panel)
    for line in lines:
        spans = [(sorted(map(line.place, panel.trace)), panel) for panel in line.panels]
        legs, reached = list[_Leg](), -float("inf")
        for (start, end), panel in sorted(spans, key=lambda span: span[0]):
            if start > reached + SMALLEST:
                legs.append(_Leg(line.origin, line.along))
            legs[-1].panels.append(panel)
            reached = max(reached, end)
        yield from legs


def _faces(leg: _Leg, span: tuple[float, float]) -> list[Any]:
    """The leg's elevation within one storey, as polygons that do not touch."""
    whole = shapely.union_all([leg.elevation(panel) for panel in leg.panels])
    if whole.is_empty:
        return []
    return polygons(whole & shapely.box(whole.bounds[0], span[0], whole.bounds[2], span[1]))


def _thickness(leg: _Leg, units: ModelUnits, name: str, account: Account) -> float | None:
    kinds = {
        (panel.thickness(units) or 0, panel.section.text("MATERIAL") if panel.section else "")
        for panel in leg.panels
    }
    if len(kinds) > 1:
        tell(account.warnings, _MIXED, name)
    thickness, material = min(kinds)
    of_material = tr("Walls of the material '{m}'")
    tell(account.read, of_material.format(m=material), name)
    return thickness or None


def _outline(
    leg: _Leg, faces: list[Any], openings: list[Area], base: float
) -> tuple[tuple[float, float, float, float], list[Rectangle]]:
    """A wall's ends, and its openings: those drawn as such, and what its panels leave uncovered."""
    solid = shapely.union_all(faces)
    left, _, right, _ = solid.bounds
    holes = uncovered(solid)
    for opening in filter(leg.holds, openings):
        holes += polygons(leg.elevation(opening) & solid.envelope)
    start, end = leg.origin + leg.along * left, leg.origin + leg.along * right
    boxes = (hole.bounds for hole in holes)
    return (start.real, start.imag, end.real, end.imag), [
        (near - left, sill - base, far - left, head - base) for near, sill, far, head in boxes
    ]
