"""The scale that a sheet seems to have, from its dimensions, its text or its doors."""

import math
import re
from collections import Counter
from itertools import combinations

import numpy as np

from dictamen.base.text import Text, format_number, tr
from dictamen.importers.drawing.arcs import arcs_among
from dictamen.importers.drawing.faces import boxes_of, near
from dictamen.importers.drawing.model import Drawing, Floats, Lines, lengths, stacked

_USUAL_SCALES = (20, 25, 30, 40, 50, 60, 75, 80, 100, 125, 150, 200, 250)
_STATED = re.compile(r"(?<![\d/:.,])1\s*(:|/)\s*(\d{2,3})(?![\d/:]|[.,]\d)")
_DIMENSION = re.compile(r"(\d{1,2}[.,]\d{2,3})\s*m?|(\d{3,4})")
_BESIDE_ITS_LINE, _OFF_CENTRE, _GREATEST_OVERRUN, _PLOTTING = 0.005, 0.002, 0.008, 0.0002
"""Metres of paper."""
_AGREEMENT = 0.012
_FEWEST_DIMENSIONS = 3
_MOST_DIMENSIONS = 2000
_TRIED = 40
_ROUNDING, _DOOR_LEAF = 0.006, 0.8
"""Metres of building."""


def propose_scale(paper: Drawing) -> tuple[float | None, Text, bool]:
    """A scale (50 for 1:50), how it was found, and if it is rough. `paper` is in metres."""
    stated = Counter(
        int(found[2])
        for label in paper.labels
        for found in _STATED.finditer(label.text)
        if found[1] == ":" or int(found[2]) in _USUAL_SCALES
    )
    shown = [layer for layer in paper.layers.values() if not layer.hidden]
    measured, count = _by_dimensions(paper, stacked(layer.lines for layer in shown))
    if count >= _FEWEST_DIMENSIONS:
        close = (it for it in (*stated, *_USUAL_SCALES) if abs(it / measured - 1) <= _AGREEMENT)
        scale = float(next(close, round(measured, 1)))
        why = tr("{n} of its dimensions measure so.").format(n=count)
        if stated and scale not in stated:
            other = tr("Its text says 1:{s}, so it may have been printed to fit the paper.")
            why = Text.join(" ", (why, other.format(s=stated.most_common(1)[0][0])))
        return scale, why, False
    if stated:
        scale = float(stated.most_common(1)[0][0])
        why = tr("Its text says {s}. No dimensions could be read to check it.")
        return scale, why.format(s=", ".join(f"1:{each}" for each in stated)), False
    arcs = arcs_among(stacked(layer.curves for layer in shown))
    radii = arcs[(np.abs(arcs[:, 7] - math.pi / 2) < 0.2) & (arcs[:, 6] > _DOOR_LEAF / 250), 6]
    if len(radii) >= 2:
        rough = _DOOR_LEAF / float(np.percentile(radii, 75))
        scale = min(_USUAL_SCALES, key=lambda usual: abs(math.log(usual / rough)))
        why = tr(
            "This is only a rough guess, by which its doors are about {w} m wide. Check it against "
            "a dimension."
        )
        return float(scale), why.format(w=format_number(_DOOR_LEAF * scale / rough, 2)), True
    return None, tr("It has no scale or dimensions that can be read."), True


def _by_dimensions(paper: Drawing, lines: Lines) -> tuple[float, int]:
    """The scale that most dimensions agree on, and how many do."""
    numbers = [(it, found) for it in paper.labels if (found := _DIMENSION.fullmatch(it.text))]
    numbers = numbers[:_MOST_DIMENSIONS]
    lines = lines[lengths(lines) > 2 * _BESIDE_ITS_LINE]
    if not numbers or not len(lines):
        return 0, 0
    places = np.array([(label.x, label.y) for label, _ in numbers])
    metres = np.array([float((it[1] or it[2]).replace(",", ".")) for _, it in numbers])
    metres[[found[2] is not None for _, found in numbers]] /= 100
    middles = (lines[:, :2] + lines[:, 2:]) / 2
    line, number = near(np.tile(middles, 2), boxes_of(np.tile(places, 2), _BESIDE_ITS_LINE))
    size = lengths(lines[line])
    along = (lines[line, 2:] - lines[line, :2]) / size[:, None]
    centred = np.abs(((places[number] - middles[line]) * along).sum(axis=1)) <= _OFF_CENTRE
    pairs = np.column_stack([metres[number], size.round(5)])[centred]
    return _best_fit(*np.unique(pairs, axis=0).T)


def _best_fit(metres: Floats, on_paper: Floats) -> tuple[float, int]:
    """The scale on which most different lengths agree, and how many do.

    A dimension's line runs past its ticks, or stops short of them, by the same for all.
    """
    tried = np.unique(np.linspace(0, len(metres) - 1, min(len(metres), _TRIED)).astype(int))
    best: tuple[float, int] = (0, 0)
    for short, long in combinations(tried.tolist(), 2):
        if metres[long] - metres[short] < 1 or on_paper[long] <= on_paper[short]:
            continue
        scale = float((metres[long] - metres[short]) / (on_paper[long] - on_paper[short]))
        overrun = on_paper[long] - metres[long] / scale
        if abs(overrun) > _GREATEST_OVERRUN or not 10 < scale < 500:
            continue
        agree = np.abs(metres / scale + overrun - on_paper) <= _PLOTTING + _ROUNDING / scale
        if (count := len(np.unique(metres[agree]))) > best[1]:
            best = scale, count
    return best
