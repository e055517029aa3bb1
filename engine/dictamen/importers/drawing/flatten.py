"""Model space with its blocks set in place, as a CAD program shows it."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

import numpy as np

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.importers.drawing.blocks import (
    BY_BLOCK,
    BY_LAYER,
    CURVE,
    DASHED,
    DOOR,
    SOLID,
    TEXT,
    WINDOW,
    Block,
    Insert,
    Pen,
    Placement,
)
from dictamen.importers.drawing.model import (
    Drawing,
    DrawingLayer,
    Label,
    Lines,
    Remarks,
    clipped,
    lengths,
    stacked,
)
from dictamen.importers.drawing.names import subject_of
from dictamen.importers.outcome import tell

Strokes = dict[Pen, Lines]

_TAKES_THE_INSERTS_LAYER = "0"
_FARTHEST = 1e12
_FOREIGN = re.compile(
    r"AEC_(WALL|CURTAIN_WALL_LAYOUT|DOOR|WINDOW|OPENING|MEMBER)|ACAD_PROXY_ENTITY"
)
_FROZEN = tr("Blocks inserted on a frozen layer")
_CLIPPED = tr("What XCLIP hides of the blocks")
_UNDEFINED = tr("Blocks that the file inserts and does not define")
_NOT_LINES = tr(
    "Objects of AutoCAD Architecture or another add-on were not read, and may be walls or "
    "openings. Turn them into lines with EXPORTTOAUTOCAD or EXPLODE, and save again"
)


@dataclass(slots=True)
class LayerTable:
    hidden: set[str] = field(default_factory=set)
    frozen: set[str] = field(default_factory=set)
    dashed: set[str] = field(default_factory=set)

    def add(self, name: str, kind: str, *, off: bool, frozen: bool) -> None:
        if off or frozen:
            self.hidden.add(name)
        if frozen:
            self.frozen.add(name)
        if kind == DASHED:
            self.dashed.add(name)


@dataclass(slots=True)
class Source:
    """A file as it is being read. `find` is asked once for each block that is really inserted."""

    file: str
    find: Callable[[Hashable], Block]
    table: LayerTable
    header_units: str | None
    references: list[str] = field(default_factory=list)
    undefined: list[str] = field(default_factory=list)
    foreign: Counter[str] = field(default_factory=Counter)
    left_out: Remarks = field(default_factory=dict)
    warnings: Remarks = field(default_factory=dict)

    def count_foreign(self, kind: str) -> None:
        if _FOREIGN.fullmatch(kind):
            self.foreign[kind] += 1


def too_many_lines(file: str) -> InputError:
    what = tr("The number of lines, with those of blocks,")
    remedy = tr("Copy the plans alone to a new drawing.")
    return limits.past_limit(what, f"{limits.DRAWING_LINES:,}", file, remedy=remedy)


def too_many_copies(file: str) -> InputError:
    what = tr("The number of copies of a block in an array")
    remedy = tr("Copy the plans alone to a new drawing.")
    return limits.past_limit(what, f"{limits.DRAWING_COPIES:,}", file, remedy=remedy)


def flatten(model: Block, source: Source) -> Drawing:
    """The drawing that model space and the blocks inserted in it come to."""
    with np.errstate(all="ignore"):
        strokes = _Placer(source).strokes(model, 0)
    if source.undefined:
        tell(source.left_out, _UNDEFINED, *source.undefined)
    for kind, count in source.foreign.items():
        tell(source.warnings, _NOT_LINES, f"{count:,} {kind}")
    labels = [
        Label(pen.words, x, y)
        for pen, places in strokes.items()
        if pen.kind == TEXT and pen.layer not in source.table.hidden
        for x, y in places[:, :2].tolist()
    ]
    return Drawing(
        source.file,
        layers_of(strokes, source.table),
        source.header_units,
        tuple(source.references),
        labels,
        source.left_out,
        source.warnings,
    )


def layers_of(strokes: Strokes, table: LayerTable) -> dict[str, DrawingLayer]:
    """The layers that have strokes, in the order of their names."""
    kinds: dict[str, dict[str, list[Lines]]] = defaultdict(lambda: defaultdict(list))
    for (layer, kind, _), lines in strokes.items():
        if kind == BY_LAYER and layer in table.dashed:
            kind = DASHED
        elif kind in (BY_LAYER, BY_BLOCK):
            kind = SOLID
        if kind != TEXT and len(lines):
            kinds[layer][kind].append(lines)
    return {
        name: DrawingLayer(
            name,
            lines=stacked(kinds[name][SOLID]),
            curves=stacked(kinds[name][CURVE]),
            hidden=name in table.hidden,
            dashed=stacked(kinds[name][DASHED]),
            doors=stacked(kinds[name][DOOR]),
            windows=stacked(kinds[name][WINDOW]),
        )
        for name in sorted(kinds, key=lambda name: (name.casefold(), name))
    }


class _Placer:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.done: dict[Hashable, tuple[Block, Strokes]] = {}
        self.held = 0

    def strokes(self, block: Block, depth: int) -> Strokes:
        """A block's own strokes and those of the blocks in it, from its base point."""
        file = self.source.file
        if depth > limits.NESTING:
            cause = tr("A block holds itself, or blocks are nested more than {n} deep.")
            remedy = tr("Run AUDIT on the drawing.")
            raise InputError(Problem(cause.format(n=limits.NESTING), remedy, file))
        parts = {pen: [np.array(flat, float).reshape(-1, 4)] for pen, flat in block.lines.items()}
        count = sum(len(listed[0]) for listed in parts.values())
        for insert, placements in block.inserts.items():
            for pen, lines in self._shown(insert, depth):
                count += len(lines) * len(placements)
                if count > limits.DRAWING_LINES or self.held + count > 3 * limits.DRAWING_LINES:
                    raise too_many_lines(file)
                parts.setdefault(pen, []).append(_placed(lines, placements))
        if count > limits.DRAWING_LINES:
            raise too_many_lines(file)
        self.held += count
        return {pen: usable(stacked(listed) - _base(block)) for pen, listed in parts.items()}

    def _shown(self, insert: Insert, depth: int) -> list[tuple[Pen, Lines]]:
        """What an insert shows of its block, with the pens that the strokes take from it."""
        if insert.block not in self.done:
            block = self.source.find(insert.block)
            self.done[insert.block] = block, self.strokes(block, depth + 1)
        block, strokes = self.done[insert.block]
        if insert.pen.layer in self.source.table.frozen - {_TAKES_THE_INSERTS_LAYER}:
            tell(self.source.left_out, _FROZEN, f"{block.name} ({insert.pen.layer})")
            return []
        if insert.clip is not None:
            tell(self.source.left_out, _CLIPPED, block.name)
            base = _base(block)
            strokes = {
                pen: clipped(lines + base, insert.clip, insert.clip_inverted) - base
                for pen, lines in strokes.items()
            }
        return [(_inherited(pen, insert.pen, block.name), lines) for pen, lines in strokes.items()]


def _inherited(own: Pen, inserts: Pen, block_name: str) -> Pen:
    layer = inserts.layer if own.layer == _TAKES_THE_INSERTS_LAYER else own.layer
    kind = inserts.kind if own.kind == BY_BLOCK else own.kind
    symbol = subject_of(block_name)
    is_straight = kind not in (CURVE, TEXT)
    if symbol in (DOOR, WINDOW) and is_straight and subject_of(own.layer) != "wall":
        kind = symbol
    return Pen(layer, kind, own.words)


def _base(block: Block) -> Lines:
    return np.array([block.base[0], block.base[1]] * 2, float)


def _placed(lines: Lines, placements: list[Placement]) -> Lines:
    matrices = np.array(placements).reshape(-1, 3, 2)
    points = lines.reshape(-1, 2) @ matrices[:, :2] + matrices[:, 2:]
    return np.asarray(points.reshape(-1, 4))


def usable(lines: Lines) -> Lines:
    """The lines that have a length and lie at a finite place."""
    return np.asarray(lines[(np.abs(lines) < _FARTHEST).all(axis=1) & (lengths(lines) > 0)])
