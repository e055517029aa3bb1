"""What can be told of a drawing before anything is chosen: wall layers, units, separate plans."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from dictamen.importers.drawing.faces import Indices, TooDense, boxes_of, near
from dictamen.importers.drawing.members import GridAxis
from dictamen.importers.drawing.model import UNITS, Drawing, Floats, Lines, Region, bounds, lengths
from dictamen.importers.drawing.walls import FoundWalls, walls_among

_SAMPLE = 600
_USUAL_THICKNESS, _USUAL_LENGTH = 0.16, 2.5
_IMPERIAL = ("in", "ft")
_PLANS_APART, _WINGS_APART = 1.6, 3.0
_WALLS_OF_A_STOREY = 6
_FEWEST_WALLS = 4
_LAYERS_TRIED = 40
_MARGIN = 0.6
_VOTERS = 150


@dataclass(frozen=True, slots=True)
class SeparatePlan:
    """Walls that stand together. The region is in the drawing's units; the solid length, in m."""

    region: Region
    walls: int
    length: float


def suggested_layers(drawing: Drawing) -> list[str]:
    """The layer that looks most like a plan of walls, among those named for walls if any is.

    Another that is named for walls comes too if it draws a plan of its own, such as a storey's.
    """
    named = [layer for layer in drawing.layers.values() if layer.named_for_walls]
    if len(named) == 1:
        return [named[0].name]
    unnamed = ("other", "low wall", "column")
    shown = [it for it in drawing.layers.values() if not it.hidden and it.subject in unnamed]
    tried = sorted(named or shown, key=lambda layer: -lengths(layer.lines).sum())[:_LAYERS_TRIED]
    scores = {layer.name: max(_likeness(layer.lines, drawing).values()) for layer in tried}
    if not any(scores.values()):
        return [layer.name for layer in named]
    if not named:
        return [max(scores, key=scores.__getitem__)]
    likely = [layer for layer in tried if scores[layer.name] >= max(scores.values()) / 4]
    chosen = likely[:1]
    for layer in likely[1:]:
        if all(_stands_apart(layer.lines, other.lines) for other in chosen):
            chosen.append(layer)
    return [layer.name for layer in chosen]


def _stands_apart(lines: Lines, others: Lines) -> bool:
    left, bottom, right, top = bounds(lines)
    other_left, other_bottom, other_right, other_top = bounds(others)
    return left > other_right or right < other_left or bottom > other_top or top < other_bottom


def infer_units(drawing: Drawing, layers: Iterable[str]) -> str | None:
    """The units in which these layers show walls of the most usual sizes, if any do."""
    scores = _likeness(drawing.lines(layers), drawing)
    return max(scores, key=scores.__getitem__) if any(scores.values()) else None


def _likeness(lines: Lines, drawing: Drawing) -> dict[str, float]:
    """For each unit, how much of a sample of the lines makes usual walls, in both directions."""
    scores = dict.fromkeys(UNITS, 0.0)
    if len(lines) < 2:
        return scores
    middles = (lines[:, :2] + lines[:, 2:]) / 2
    centre = middles[np.argsort(lengths(lines))[len(lines) * 3 // 4]]
    sample = lines[np.argsort(np.abs(middles - centre).max(axis=1))[:_SAMPLE]]
    for units in ["m"] if drawing.sheet else UNITS:
        scale = UNITS[units]
        try:
            axes, thicknesses = walls_among(sample * scale)
        except TooDense:
            continue
        size = lengths(axes)
        usual = _nearness(thicknesses, _USUAL_THICKNESS, 0.5) * _nearness(size, _USUAL_LENGTH, 1.5)
        share = float((size * usual).sum() / scale / lengths(sample).sum())
        # Inches are near enough to centimetres, and feet to metres, to need the header's word too.
        doubt = 0.5 if units in _IMPERIAL and drawing.header_units not in _IMPERIAL else 1
        scores[units] = share * doubt * (_two_way(axes) + 0.05) * min(len(axes), 30)
    return scores


def _nearness(values: Floats, usual: float, spread: float) -> Floats:
    return np.asarray(np.exp(-((np.log(values / usual) / spread) ** 2) / 2))


def _two_way(axes: Lines) -> float:
    """0 for walls that are all parallel, and 1 for as much length one way as across it."""
    runs = (axes[:, 2] - axes[:, 0]) + 1j * (axes[:, 3] - axes[:, 1])
    return float(1 - abs((runs**2 / abs(runs)).sum()) / abs(runs).sum()) if len(runs) else 0


def separate_plans(found: FoundWalls) -> list[SeparatePlan]:
    """Groups of walls that stand apart, in rows from the top, and from left to right."""
    scale = UNITS[found.units]
    axes = found.axes * scale
    solid = np.array([wall.solid_length for wall in found.plan.walls])
    groups, boxes = _grouped(np.arange(len(axes)), boxes_of(axes), _PLANS_APART)
    groups, _ = _grouped(groups, boxes, _WINGS_APART)
    order = np.argsort(groups, kind="stable")
    plans = [
        SeparatePlan(bounds(axes[own] / scale, _MARGIN / scale), len(own), float(solid[own].sum()))
        for own in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1)
        if len(own) >= _FEWEST_WALLS and _two_way(axes[own]) > 0.1
    ]
    rows: list[list[SeparatePlan]] = []
    for plan in sorted(plans, key=lambda plan: -plan.region[3]):
        if not rows or plan.region[3] < rows[-1][0].region[1]:
            rows.append([])
        rows[-1].append(plan)
    return [plan for row in rows for plan in sorted(row, key=lambda plan: plan.region[0])]


def _grouped(groups: Indices, boxes: Floats, gap: float) -> tuple[Indices, Floats]:
    """Each wall's group and each group's box, after joining the boxes that come within a gap."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    while len(boxes):
        first, second = near(boxes + np.array([-gap, -gap, gap, gap]), boxes)
        if gap > _PLANS_APART:
            # Two whole plans of like size are storeys, and not the wings of one.
            sizes, walls = boxes[:, 2:] - boxes[:, :2], np.bincount(groups)
            alike = (np.abs(sizes[first] - sizes[second]) <= 0.25 * sizes[first]).any(axis=1)
            storeys = alike & (np.minimum(walls[first], walls[second]) >= _WALLS_OF_A_STOREY)
            first, second = first[~storeys], second[~storeys]
        links = coo_array((np.ones(len(first), bool), (first, second)), (len(boxes), len(boxes)))
        count, labels = connected_components(links, directed=False)
        if count == len(boxes):
            break
        merged = np.tile([np.inf, np.inf, -np.inf, -np.inf], (count, 1))
        np.minimum.at(merged[:, :2], labels, boxes[:, :2])
        np.maximum.at(merged[:, 2:], labels, boxes[:, 2:])
        groups, boxes = labels[groups], merged
    return groups, boxes


def alignment(below: FoundWalls, above: FoundWalls) -> tuple[float, float]:
    """What to add to the upper plan's coordinates, to put it on the one below.

    The axes that both plans name decide. Without them, most walls' ends fall on those below.
    """
    scale = UNITS[above.units]
    if (shift := _by_the_grid(below.plan.grid, above.plan.grid)) is not None:
        return float(shift[0]) / scale, float(shift[1]) / scale
    lower, upper = (
        np.unique(found.axes[np.argsort(-lengths(found.axes))[:_VOTERS]].reshape(-1, 2), axis=0)
        for found in (below, above)
    )
    shifts = (lower[:, None] - upper[None]).reshape(-1, 2)
    if not len(shifts):
        return 0.0, 0.0
    cells = np.rint(shifts * scale * 20)
    votes = Counter(map(tuple, cells.tolist()))
    steps = (-1, 0, 1)
    best = max(
        (cell for cell, _ in votes.most_common(50)),
        key=lambda cell: (
            sum(votes[cell[0] + dx, cell[1] + dy] for dx in steps for dy in steps),
            -abs(cell[0]) - abs(cell[1]),
        ),
    )
    x, y = np.median(shifts[(np.abs(cells - best) <= 1).all(axis=1)], axis=0)
    return float(x), float(y)


def _by_the_grid(below: list[GridAxis], above: list[GridAxis]) -> Floats | None:
    """The shift in metres that puts three or more axes on their namesakes, if there is one."""
    lower = {axis.name: axis.ends for axis in below}
    pairs = [(lower[axis.name], axis.ends) for axis in above if axis.name in lower]
    if len(pairs) < 3:
        return None
    under, over = (np.array(ends) for ends in zip(*pairs, strict=True))
    along = (under[:, 2:] - under[:, :2]) / lengths(under)[:, None]
    normals = along[:, ::-1] * (-1, 1)
    apart = ((under[:, :2] - over[:, :2]) * normals).sum(axis=1)
    shift, _, rank, _ = np.linalg.lstsq(normals, apart, rcond=0.1)
    return shift if rank == 2 and np.abs(normals @ shift - apart).max() < 0.02 else None
