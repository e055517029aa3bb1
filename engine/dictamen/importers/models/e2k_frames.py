"""The frames of an ETABS model as beams and posts, and the loads on its frames and joints."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from dictamen.base.text import tr
from dictamen.importers.models.e2k_areas import Levels, ModelUnits, Vertex, tell_of_modifiers
from dictamen.importers.models.e2k_patterns import DOWNWARD, ROLES, LoadPatterns
from dictamen.importers.models.e2k_text import E2kStatement, ModelText
from dictamen.importers.models.members import Members, ModelBeam, ModelLoad, ModelPost
from dictamen.importers.models.parts import SMALLEST
from dictamen.importers.outcome import Account, of_storey, tell

_UNDER_THE_FLOOR = 0.6
_STEPS = 4
"""A load that varies along a beam is taken as this many even ones."""
_NOT_READ = tr("Braces, and beams that slope or lie between floors")
_OTHER_LOADS = tr(
    "Loads on beams and joints that were left out, as they are not vertical dead or live loads"
)


@dataclass(frozen=True, slots=True)
class _Frame:
    start: Vertex
    end: Vertex

    @property
    def span(self) -> float:
        """Its length in plan."""
        return math.dist(self.start[:2], self.end[:2])

    def at(self, share: float) -> tuple[float, float]:
        (x1, y1, _), (x2, y2, _) = self.start, self.end
        return x1 + (x2 - x1) * share, y1 + (y2 - y1) * share


def read_members(
    model: ModelText, levels: Levels, units: ModelUnits, patterns: LoadPatterns, account: Account
) -> Members:
    members, frames = Members(), {}
    points, shapes, sections = (model.named(word) for word in ("POINT", "LINE", "FRAMESECTION"))
    for (label, storey), assigned in model.named("LINEASSIGN", 2).items():
        if (label,) not in shapes or storey not in levels.elevations:
            raise assigned.unknown(label if storey in levels.elevations else storey)
        frame = frames[label, storey] = _frame(shapes[label,], storey, points, levels, units)
        section = sections.get((assigned.text("SECTION").strip(),))
        if section is None or storey not in levels.storeys:
            continue  # A line with no section only carries loads.
        tell_of_modifiers(section, assigned, account)
        low, high = sorted((frame.start[2], frame.end[2]))
        if frame.span < SMALLEST:
            members.posts += (
                ModelPost(name, label, *frame.at(0))
                for name in levels.storeys
                if low <= (levels.base(name) + levels.top(name)) / 2 < high
            )
        elif levels.top(storey) - low <= _UNDER_THE_FLOOR:
            width, depth = ((section.number(key) or 0) * units.metres for key in "BD")
            members.beams.append(
                ModelBeam(storey, label, (*frame.at(0), *frame.at(1)), width, depth)
            )
        else:
            tell(account.left_out, _NOT_READ, of_storey(label, storey))
    for line in model.all("LINELOAD", "POINTLOAD"):
        label, storey, pattern = line.word(0).strip(), line.word(1).strip(), line.text("LC")
        if line.text("TYPE").upper() == "FORCE" and (label,) in points:
            forces = list(_on_a_joint(line, points[label,], units))
        else:
            forces = list(_on_a_frame(line, frames.get((label, storey)), units))
        role = patterns.roles.get(pattern)
        if not (role and forces):
            tell(account.warnings, _OTHER_LOADS, pattern)
            continue
        tell(account.guessed, ROLES[role], pattern)
        members.loads += (ModelLoad(storey, label, place, role, size) for place, size in forces)
    return members


def _frame(
    shape: E2kStatement,
    storey: str,
    points: dict[tuple[str, ...], E2kStatement],
    levels: Levels,
    units: ModelUnits,
) -> _Frame:
    """Its first end is so many storeys down, and each end is at its point's depth below a floor."""
    names, ends = list(levels.elevations), []
    down = int(shape.number_at(4)) if shape.words[4:] else 0
    for position, level in ((2, names.index(storey) - down), (3, names.index(storey))):
        if (point := points.get((shape.word(position).strip(),))) is None:
            raise shape.unknown(shape.word(position))
        x, y = (point.number_at(at) * units.metres for at in (1, 2))
        depth = point.number_at(3) * units.metres if point.words[3:] else 0
        floor = names[min(max(level, 0), len(names) - 1)]
        ends.append((x, y, levels.elevations[floor] - depth))
    return _Frame(*ends)


def _on_a_joint(
    line: E2kStatement, point: E2kStatement, units: ModelUnits
) -> Iterator[tuple[tuple[float, ...], float]]:
    if upward := line.number("FZ"):
        yield tuple(point.number_at(at) * units.metres for at in (1, 2)), -upward * units.kgf


def _on_a_frame(
    line: E2kStatement, frame: _Frame | None, units: ModelUnits
) -> Iterator[tuple[tuple[float, ...], float]]:
    """Each place with its downward force in kgf, or in kgf for each metre in plan."""
    kind, direction = line.text("TYPE").upper(), line.text("DIR").upper()
    if frame is None or direction not in DOWNWARD:
        return
    kgf = DOWNWARD[direction] * units.kgf
    if kind == "POINTF":
        yield frame.at(line.number("RDIST") or 0), (line.number("FVAL") or 0) * kgf
    if kind not in ("UNIFF", "TRAPF"):
        return
    first, last = (line.number(key, "FVAL") or 0 for key in ("FSTART", "FEND"))
    start, end = line.number("RDSTART") or 0, line.number("RDEND") or 1
    loaded = frame.span if direction.endswith("PROJ") else math.dist(frame.start, frame.end)
    count = 1 if first == last else _STEPS
    for before, after in pairwise(step / count for step in range(count + 1)):
        mean = (first + (last - first) * (before + after) / 2) * kgf / units.metres
        near, far = start + (end - start) * before, start + (end - start) * after
        if frame.span * (far - near) < SMALLEST:
            yield frame.at(near), mean * loaded * (far - near)
        else:
            yield (*frame.at(near), *frame.at(far)), mean * loaded / frame.span
