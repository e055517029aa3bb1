"""A drawing's lines as the pages show them."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from starlette.responses import JSONResponse

from dictamen.importers.drawing.model import Drawing, Lines, Region, lengths, stacked
from dictamen.importers.drawing.survey import suggested_layers
from dictamen.web.editor.drafts import Document, PlanDraft

SHOWN_LINES = 120_000
"""Past this many, the shortest lines are not shown. Walls are still found among them all."""
_SHOWN_TEXTS = 5000
_LONGEST_TEXT = 40
_DECIMALS = 4


def listed(numbers: Any) -> Any:
    return np.round(numbers, _DECIMALS).tolist()


def _least_shown(lines: Lines) -> float:
    """The length under which lines are too many to show."""
    return float(np.sort(lengths(lines))[-SHOWN_LINES]) if len(lines) > SHOWN_LINES else 0


def _strokes(drawing: Drawing, layers: Iterable[str], region: Region | None = None) -> Lines:
    names = list(layers)
    return stacked((drawing.lines(names, region), drawing.curves(names, region)))


def _underlay_lines(drawing: Drawing, region: Region | None = None) -> Lines:
    """What a CAD program would show of the drawing."""
    shown = [name for name, layer in drawing.layers.items() if not layer.hidden]
    lines = _strokes(drawing, shown or drawing.layers, region)
    return lines[lengths(lines) >= _least_shown(lines)]


def texts_near(drawing: Drawing, origin: Any, lines: Lines) -> list[tuple[Any, ...]]:
    """The drawing's texts that lie among some lines, each with its x and y from an origin."""
    if not len(lines):
        return []
    points = lines.reshape(-1, 2)
    margin = np.ptp(points, axis=0) / 10
    (left, bottom), (right, top) = points.min(axis=0) - margin, points.max(axis=0) + margin
    near = [at for at in drawing.labels if left <= at.x <= right and bottom <= at.y <= top]
    return [
        (label.text[:_LONGEST_TEXT], *listed(np.array([label.x, label.y]) - origin))
        for label in near[:_SHOWN_TEXTS]
    ]


def keep_lines(draft: PlanDraft, drawing: Drawing, region: Region | None = None) -> Document:
    """An underlay whose origin, (x, y) in the drawing, is the lower left corner of its lines."""
    lines = _underlay_lines(drawing, region)
    points = lines.reshape(-1, 2) if len(lines) else np.zeros((2, 2))
    low, (width, height) = points.min(axis=0), np.ptp(points, axis=0).tolist()
    content = {"lines": listed((points - low).reshape(-1, 4)), "width": width, "height": height}
    content["texts"] = texts_near(drawing, low, lines)
    file = draft.attach(bytes(JSONResponse(content).body), ".json")
    return {"kind": "lines", "file": file, "x": float(low[0]), "y": float(low[1])}


def shown_layers(drawing: Drawing) -> Document:
    """Each layer's lines from an `origin` among them, with those `suggested` for walls first."""
    every = _strokes(drawing, drawing.layers)
    origin = np.median(every, axis=0)[:2] if len(every) else np.zeros(2)
    least, suggested = _least_shown(every), suggested_layers(drawing)
    layers = [
        {
            "name": name,
            "count": len(lines),
            "hidden": drawing.layers[name].hidden,
            "lines": listed(lines[lengths(lines) >= least] - np.tile(origin, 2)),
        }
        for name in sorted(drawing.layers, key=lambda name: (name not in suggested, name.lower()))
        for lines in [_strokes(drawing, [name])]
    ]
    texts = texts_near(drawing, origin, every)
    return {"layers": layers, "texts": texts, "suggested": suggested, "origin": origin.tolist()}
