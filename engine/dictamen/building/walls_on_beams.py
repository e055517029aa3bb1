"""The beam under a wall, as NTCM 3.1.14 asks for it.

A wall is cut at the beam's supports and at its own openings. Each segment is put to the code's
rules, and the wall is reported by the one that fares worst.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from dictamen.base.records import Record
from dictamen.base.text import Text, format_number, tr
from dictamen.building.analysis import Analysis
from dictamen.building.beam_segments import (
    Segment,
    Span,
    segments_of,
    spans_over_openings,
    spans_under,
    through,
)
from dictamen.building.combinations import GRAVITY
from dictamen.building.completed import Completion
from dictamen.building.faults import name_of
from dictamen.building.junctions import shared
from dictamen.building.lateral.roles import RoleValues, as_piers, pack_for
from dictamen.building.model import Beam, Carrier, Stretch, Wall
from dictamen.building.read import centimetre_in
from dictamen.building.takedown import Load
from dictamen.building.wide_openings import beams_over_openings
from dictamen.evaluate.causes import CODE, NOT_APPLICABLE
from dictamen.evaluate.checks import run_check
from dictamen.packs.model import Pack, needed_by
from dictamen.project.derived import Working

_OF_ONE_SPAN = ("span", "offset", "load")
_COMPARED = ("span", "width", "depth", "load")


@dataclass(frozen=True, slots=True)
class _Candidate:
    """A segment, with the wall's field `beam` and its derived values if it is the one reported."""

    segment: Segment
    ours: dict[str, Any]
    typed: Record
    derived: dict[str, float]
    design_load: float


def add_walls_on_beams(done: Completion, analysis: Analysis) -> None:
    """Gives each bearing wall that stands on a beam its `beam`, and the segment that governs."""
    building = analysis.building
    over_openings = beams_over_openings(building)
    spans: dict[Wall, list[tuple[Span, Stretch]]] = {}
    lying: set[tuple[Beam, Wall]] = set()
    for wall in (wall for wall in building.walls if wall.structural):
        spans[wall] = list(spans_under(building, wall))
        for span, stretch, below in spans_over_openings(building, wall, over_openings):
            spans[wall].append((span, stretch))
            lying.add((span.beam, below))
    # The take-down loads the wall that a beam lies on. Over an opening, the beam has that load.
    loads = dict(analysis.takedown.loads)
    for beam, below in sorted(lying, key=lambda pair: (pair[0].row, pair[1].row)):
        loads[beam] = [*loads[beam], *through(beam, below, loads[below])]
    candidates = []
    for wall, (openings, least) in _cuts(done, [own for own in spans if spans[own]]).items():
        segments = list(segments_of(wall, openings, spans[wall], loads, least, building.centimetre))
        candidates += [_candidate(done, analysis, own, segments, openings) for own in segments]
    for candidate in _worst(done, candidates):
        record = done.data["walls"][candidate.segment.wall.row]
        record["beam"] = candidate.ours | dict(candidate.typed)
        compared = candidate.typed.keys() & _COMPARED
        ours = {f"beam_{name}": candidate.ours[name] for name in compared}
        record.setdefault("derived", {}).update(candidate.derived | ours)
        _add_longest(done, candidate, candidates)
        _give_account(done, candidate, [own.segment for own in candidates])


def cut_typed_walls(done: Completion, walls: Sequence[Wall]) -> None:
    """The same for walls with no plan, laid along x, that give their `beam`, loads and openings."""
    given = [wall for wall in walls if wall.record.get("beam", {}).keys() >= {"span", "load"}]
    candidates: list[_Candidate] = []
    for wall, (openings, least) in _cuts(done, given).items():
        candidates += _typed_candidates(wall, openings, least, centimetre_in(done.filed.units))
    how = tr("Of its segment from {a} to {b}, with the rest of the wall as load on the beam")
    for candidate in _worst(done, candidates):
        segment = candidate.segment
        record = done.data["walls"][segment.wall.row]
        record["beam"] = candidate.ours | dict(candidate.typed)
        record.setdefault("derived", {}).update(candidate.derived)
        _add_longest(done, candidate, candidates)
        said = how.format(a=format_number(segment.start), b=format_number(segment.end))
        for path in ("beam.offset", "beam.load", *(f"derived.{n}" for n in candidate.derived)):
            done.accounts.add_field(record, path, said)


def _typed_candidates(
    wall: Wall, openings: Sequence[Stretch], least_pier: float, centimetre: float
) -> Iterator[_Candidate]:
    """A project does not say to which side of its beam's centre a wall lies, so both are tried."""
    given, span = wall.record["beam"], wall.record["beam"]["span"]
    axial = [case["Pu"] for case in wall.record["loads"] if "Pu" in case]
    if not openings or not axial or ("offset" not in given and wall.length != span):
        return
    typed = {name: value for name, value in given.items() if name not in ("offset", "load")}
    for offset in {given.get("offset", 0.0), -given.get("offset", 0.0)}:
        start = (wall.length - span) / 2 + offset
        beam = Beam("", 0, (start, 0.0), (start + span, 0.0), wall.thickness, 0.0, 0, 0.0)
        on_wall = Load(wall, 0.0, wall.length, np.array([max(axial), 0.0, 0.0, 0.0]))
        on_beam = Load(beam, 0.0, span, np.array([given["load"] * span, 0.0, 0.0, 0.0]))
        passed = replace(on_wall, start=-start, end=wall.length - start)
        loads: dict[Carrier, list[Load]] = {wall: [on_wall], beam: [on_beam, passed]}
        spans = [(Span(beam, 0.0, span, False), (start, start + span))]
        for segment in segments_of(wall, openings, spans, loads, least_pier, centimetre):
            load = float(segment.load[0])
            ours = {"offset": _span_and_offset(segment)[1], "load": segment.other_load[0] / span}
            yield _Candidate(segment, ours, typed, _of_segment(segment, openings, load), load)


def _add_longest(done: Completion, worst: _Candidate, candidates: Sequence[_Candidate]) -> None:
    """A long segment needs its own analysis, whichever segment fares worst."""
    wall = worst.segment.wall
    segments = (own.segment for own in candidates if own.derived and own.segment.wall is wall)
    if lengths := [segment.length for segment in segments if segment.is_masonry]:
        record = done.data["walls"][wall.row]
        record["derived"]["longest_segment"] = max(lengths)
        done.accounts.add_field(record, "derived.longest_segment", tr("From the plan"))


def _rules(done: Completion, code: Pack, records: Sequence[Record]) -> RoleValues:
    return RoleValues(replace(done.filed, data=done.data), code, records)


def _cuts(done: Completion, walls: Sequence[Wall]) -> dict[Wall, tuple[list[Stretch], float]]:
    """For each wall, the placed openings that need reinforcement, and its least length of pier.

    The sizes of opening are those of a confined wall, and those of the wall's own system.
    """
    if not any(wall.openings for wall in walls):
        return {wall: ([], 0.0) for wall in walls}
    units, found = done.filed.units, {wall: list[Stretch]() for wall in walls}
    records = [
        {**wall.record, "system": system}
        for wall in walls
        for system in ("confined", "reinforced" if wall.system == "reinforced" else "confined")
    ]
    code = pack_for(done.code, units, "large_opening")
    large = _rules(done, code, records).known("large_opening") != 0
    openings = ((wall, opening) for wall in walls for opening in wall.openings * 2)
    for (wall, opening), is_large in zip(openings, large.tolist(), strict=True):
        if is_large and opening.offset is not None:
            found[wall].append((opening.offset, opening.offset + opening.width))
    code = pack_for(done.code, units, "least_pier")
    piers = as_piers(wall.record for wall in walls)
    least = np.nan_to_num(_rules(done, code, piers).known("least_pier"))
    return {wall: (found[wall], own) for wall, own in zip(walls, least.tolist(), strict=True)}


def _greatest(data: Record, loads: Any) -> float:
    """The greatest factored sum of some vertical loads, over the project's combinations."""
    factors = [[row.get(action, 0.0) for action in GRAVITY] for row in data["combinations"]]
    return float((np.array(factors) @ loads[: len(GRAVITY)]).max())


def _candidate(
    done: Completion,
    analysis: Analysis,
    segment: Segment,
    segments: Sequence[Segment],
    cuts: Sequence[Stretch],
) -> _Candidate:
    data, wall, beam = done.data, segment.wall, segment.span.beam
    filed = done.filed.data["walls"][wall.row]
    span, offset = _span_and_offset(segment)
    ours = {"section": "rectangular_concrete", "span": span, "offset": offset}
    ours |= {"width": beam.thickness, "depth": beam.depth}
    ours["load"] = _greatest(data, segment.other_load) / span
    modulus = data.get("analysis", {}).get("concrete_modulus")
    if modulus := modulus or data["derived"].get("concrete_modulus"):
        ours["modulus"] = modulus
    typed = filed.get("beam", {})
    if typed.get("section") == "other":
        ours.pop("modulus", None)
    # A typed span, place and load are those of the segment that they fit best.
    if segment is not min(segments, key=lambda own: _misfit(own, typed)):
        typed = {name: value for name, value in typed.items() if name not in _OF_ONE_SPAN}
    elif not segment.is_whole_wall:
        typed = {name: value for name, value in typed.items() if name != "offset"}
    load = _greatest(data, segment.load)
    if designers := [case["Pu"] for case in filed.get("loads", ()) if "Pu" in case]:
        load *= max(max(designers) / _greatest(data, analysis.takedown.total(wall)), 1.0)
    derived = {}
    # Membranes let a wall arch to its supports, which the code's concentration factor counts again.
    if cuts or not segment.is_whole_wall or analysis.building.detailed_weights:
        derived = _of_segment(segment, cuts, load)
    return _Candidate(segment, ours, typed, derived, load)


def _span_and_offset(segment: Segment) -> tuple[float, float]:
    """A wall that runs a little past a support is taken to end at it."""
    span = max(segment.span.length, segment.length)
    return span, min(segment.offset, (span - segment.length) / 2)


def _misfit(segment: Segment, typed: Record) -> float:
    ours = zip(("span", "offset"), _span_and_offset(segment), strict=True)
    return float(sum(abs(typed.get(name, value) - value) for name, value in ours))


def _of_segment(segment: Segment, cuts: Sequence[Stretch], load: float) -> dict[str, float]:
    """The wall's derived values. The area is net of the small openings within the segment."""
    placed = [
        (opening.offset, opening.offset + opening.width)
        for opening in segment.wall.openings
        if opening.offset is not None
    ]
    within = (shared(own, (segment.start, segment.end)) for own in placed if own not in cuts)
    area = (segment.length - sum(width for width in within if width > 0)) * segment.wall.thickness
    return {"segment_length": segment.length, "segment_area": area, "segment_load": load}


def _worst(done: Completion, candidates: Sequence[_Candidate]) -> list[_Candidate]:
    """That of each wall with the worst status, and then the greatest ratio, in a beam's checks."""
    if len({own.segment.wall for own in candidates}) == len(candidates):
        return list(candidates)
    records = []
    for own in candidates:
        record = done.data["walls"][own.segment.wall.row]
        changes = {"beam": own.ours | dict(own.typed), "loads": [{"Pu": own.design_load}]}
        records.append(record | changes | {"derived": record.get("derived", {}) | own.derived})
    rules = _rules(done, done.code, records)
    statuses, ratios = np.full(len(records), CODE[NOT_APPLICABLE]), np.zeros(len(records))
    for check in rules.evaluator.program.checks:
        read = {used.source.path for used in needed_by(check.uses) if used.source}
        if check.frame in ("wall", "wall.loads") and read & {"beam.span", "beam.depth"}:
            with np.errstate(all="ignore"):
                outcome = run_check(check, rules.evaluator)
            if outcome.frame == check.frame:
                statuses = np.minimum(statuses, outcome.status)
                ratios = np.fmax(ratios, outcome.ratio)
    worst: dict[Wall, _Candidate] = {}
    for position in np.lexsort((-ratios.round(9), statuses)).tolist():
        worst.setdefault(candidates[position].segment.wall, candidates[position])
    return list(worst.values())


def _give_account(done: Completion, candidate: _Candidate, segments: Sequence[Segment]) -> None:
    segment = candidate.segment
    record, beam = done.data["walls"][segment.wall.row], name_of(segment.span.beam)
    how = [tr("It stands on {beam}").format(beam=beam)]
    if not segment.is_whole_wall:
        stretch = tr("its segment from {a} to {b}, the worst of {n}").format(
            a=format_number(segment.start, grouped=False),
            b=format_number(segment.end, grouped=False),
            n=sum(own.wall is segment.wall for own in segments),
        )
        how.append(stretch)
    if segment.span.is_cantilever:
        how.append(tr("a cantilever is taken as half of a span twice as long"))
    said = Text.join("; ", how)
    labels = tr("Dead load"), tr("Greatest live load"), tr("Instantaneous live load")

    def parts(loads: Any) -> list[Working]:
        return [
            Working(label, float(own), "force") for label, own in zip(labels, loads, strict=False)
        ]

    beneath = {"load": parts(segment.other_load), "segment_load": parts(segment.load)}
    for name in candidate.ours.keys() - {"modulus"}:
        path = f"derived.beam_{name}" if name in candidate.typed else f"beam.{name}"
        done.accounts.add_field(record, path, said, *beneath.get(name, ()))
    if "modulus" in candidate.ours.keys() - candidate.typed.keys():
        done.accounts.add_field(record, "beam.modulus", tr("The concrete's, as in the analysis"))
    for name in candidate.derived:
        done.accounts.add_field(record, f"derived.{name}", said, *beneath.get(name, ()))
