"""The reactions of beams, lintels and posts that bear on masonry, and not on a tie column."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from dictamen.base.records import Record
from dictamen.base.text import Text, tr
from dictamen.building import sizes
from dictamen.building.accounts import Account
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import GRAVITY
from dictamen.building.completed import Completion
from dictamen.building.faults import name_of
from dictamen.building.force_workings import ACTION_NAMES, sum_of
from dictamen.building.junctions import both_ways, in_line, shared
from dictamen.building.model import Beam, Junction, Lintel, Post, Wall
from dictamen.project.derived import Working


@dataclass(frozen=True, slots=True)
class Reaction:
    """What a member puts on a wall at `offset` along it: D, L and Li, unfactored."""

    source: Beam | Lintel | Post
    offset: float
    amounts: Any


def add_bearings(done: Completion, analysis: Analysis) -> None:
    """Adds each such reaction to its wall's `point_loads`, under its worst combination."""
    building, combinations = analysis.building, done.data["combinations"]
    factors = np.array([[row.get(action, 0.0) for action in GRAVITY] for row in combinations])
    depths = {tie["id"]: tie.get("depth", 0.0) for tie in done.data.get("ties", ())}
    met = both_ways(building.junctions)
    for wall in building.walls:
        if wall.system == "concrete":
            continue
        record = done.data["walls"][wall.row]
        ties = _known_tie_columns(done, wall, met.get(wall, []))
        half = max(depths.get(record.get("tie_column"), 0.0), wall.thickness) / 2
        on_a_tie = half + (sizes.MISS + sizes.ROUNDING) * building.centimetre
        for reaction in _reactions(analysis, wall):
            if any(abs(reaction.offset - at) <= on_a_tie for at in ties):
                continue
            worst = factors[int((factors @ reaction.amounts).argmax())]
            load: dict[str, Any] = {
                "id": _name(reaction, building.centimetre),
                "Pu": float(worst @ reaction.amounts),
                "length": _contact_length(wall, reaction.source),
                "width": _contact_width(wall, reaction.source),
            }
            typed = record.get("point_loads", [])
            if load["Pu"] > 0 and not any(_is_copy(own, load) for own in typed):
                record["point_loads"] = [*typed, load]
                done.accounts.add_record(load, partial(_account, reaction, worst))


def _known_tie_columns(done: Completion, wall: Wall, junctions: list[Junction]) -> list[float]:
    """Those placed in plan. With none placed, only a confined wall's ends and junctions."""
    if "confined" not in (wall.system, wall.record.get("reinforcement")):
        return []
    if placed := done.ties.get(wall.row):
        return list(placed.offsets)
    crossings = (met for met in junctions if isinstance(met.second, Wall))
    return [0.0, wall.length, *(met.first_offset for met in crossings)]


def _reactions(analysis: Analysis, wall: Wall) -> Iterator[Reaction]:
    totals: dict[tuple[Beam | Lintel | Post, float], Any] = defaultdict(float)
    for load in analysis.takedown.loads[wall]:
        if isinstance(load.source, Beam | Lintel | Post):
            offset = round((load.start + load.end) / 2, 6)
            totals[load.source, offset] += load.amounts[: len(GRAVITY)]
    # Beams that meet over the wall share one place of contact.
    places: list[Reaction] = []
    for (source, offset), amounts in sorted(totals.items(), key=lambda item: item[0][1]):
        if places and offset - places[-1].offset < wall.thickness:
            first = places.pop()
            narrower = min(first.source, source, key=partial(_contact_length, wall))
            places.append(Reaction(narrower, first.offset, first.amounts + amounts))
        else:
            places.append(Reaction(source, offset, amounts))
    yield from places


def _contact_length(wall: Wall, source: Beam | Lintel | Post) -> float:
    """Along the wall. A lintel or a post has no known section, and covers a square."""
    if not isinstance(source, Beam):
        return min(wall.thickness, wall.length)
    if there := in_line(wall, source):
        seat = min(shared(there, (0.0, wall.length)), source.depth)
        return min(max(seat, wall.thickness), wall.length)
    return min(source.thickness, wall.length)


def _contact_width(wall: Wall, source: Beam | Lintel | Post) -> float:
    """Across the wall."""
    if isinstance(source, Beam) and in_line(wall, source):
        return min(source.thickness, wall.thickness)
    return wall.thickness


def _name(reaction: Reaction, centimetre: float) -> str:
    source, place = reaction.source, f"{reaction.offset / centimetre / 100:.2f} m"
    if isinstance(source, Lintel):
        return f"{source.ends[0].id}–{source.ends[1].id}, {place}"
    return f"{source.id}, {place}"


def _is_copy(typed: Record, ours: Record) -> bool:
    """`analyse -o` writes our loads into the project."""
    pairs = ((typed.get(name, 0.0), ours[name]) for name in ("Pu", "length", "width"))
    return typed.get("id") == ours["id"] and all(math.isclose(a, b, rel_tol=1e-3) for a, b in pairs)


def _account(reaction: Reaction, factors: Any, name: str) -> Account:
    if name != "Pu":
        return tr("Where {name} rests on the wall").format(name=name_of(reaction.source)), ()
    terms = list(zip(factors.tolist(), reaction.amounts.tolist(), strict=True))
    label = tr("Reaction of {name}, {action}")
    parts = [
        Working(
            label.format(name=name_of(reaction.source), action=ACTION_NAMES[action]),
            amount,
            "force",
        )
        for action, (factor, amount) in zip(GRAVITY, terms, strict=True)
        if factor
    ]
    return Text.same(sum_of(terms)), parts
