"""From a person's choices, or their absence, to the storeys of a drawing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import format_number, tr
from dictamen.importers.drawing.faces import TooDense
from dictamen.importers.drawing.model import UNITS, Drawing, Region, Sheet, lengths
from dictamen.importers.drawing.openings import UsualOpenings
from dictamen.importers.drawing.project import DrawnStorey, project_from_drawing
from dictamen.importers.drawing.storey import find_walls
from dictamen.importers.drawing.survey import (
    SeparatePlan,
    alignment,
    infer_units,
    separate_plans,
    suggested_layers,
)
from dictamen.importers.drawing.walls import FoundWalls, walls_among
from dictamen.importers.outcome import Account, ImportedBuilding, tell

Whereabouts = int | Region | None
"""The number of a separate plan, a region in the drawing's units, or the whole drawing."""

IS_A_SCAN = tr("The page is a scan: a picture, with no lines to read.")
TRACE_IT = tr("Drop it on the workbench ('dictamen serve'), which opens it for tracing.")

_WORTH_ASKING = 0.5


@dataclass(frozen=True)
class DrawingSurvey:
    """A drawing with the layers and units that were asked for, or else those that seem right."""

    drawing: Drawing
    patterns: Sequence[str] = ()
    stated_units: str | None = None

    @cached_property
    def layers(self) -> list[str]:
        return self.drawing.matching(self.patterns) or suggested_layers(self.drawing)

    @cached_property
    def inferred_units(self) -> str | None:
        if self.drawing.sheet:
            return "m"
        return infer_units(self.drawing, self.layers)

    @property
    def units(self) -> str | None:
        if self.drawing.sheet:
            return self.inferred_units
        return self.stated_units or self.inferred_units

    @cached_property
    def plans(self) -> list[SeparatePlan]:
        return separate_plans(self._everywhere) if self.units and self.layers else []

    @cached_property
    def _everywhere(self) -> FoundWalls:
        return self._within(None)

    def walls(self, where: Whereabouts) -> FoundWalls:
        if not isinstance(where, int):
            return self._within(where) if where else self._everywhere
        if self.units and not 1 <= where <= len(self.plans):
            cause = tr("There is no plan {n}: those layers show {all}.").format(
                n=where, all=len(self.plans)
            )
            remedy = tr("List them by leaving out -o.")
            raise InputError(Problem(cause, remedy, self.drawing.file))
        return self._within(self.plans[where - 1].region if self.units else None)

    def _within(self, region: Region | None) -> FoundWalls:
        if self.drawing.sheet and self.drawing.sheet.is_scan:
            raise InputError(Problem(IS_A_SCAN, TRACE_IT, self.drawing.file))
        if not self.layers or not self.units:
            cause = tr("No walls were recognised in any units.")
            remedy = tr("Choose layers that draw both faces of each wall, and state the units.")
            raise InputError(Problem(cause, remedy, self.drawing.file))
        return find_walls(self.drawing, self.layers, self.units, region)


def import_storeys(
    survey: DrawingSurvey,
    places: Mapping[str, Whereabouts],
    usual: UsualOpenings | None = None,
    sheets: Mapping[str, DrawingSurvey] | None = None,
) -> ImportedBuilding:
    """A project of these storeys, from the lowest up, each moved onto the one below it.

    `sheets` has the storeys that are drawn on another page.
    """
    account, storeys = Account(), list[DrawnStorey]()
    for name, where in places.items():
        sheet = (sheets or {}).get(name, survey)
        found, offset = sheet.walls(where), (0.0, 0.0)
        if storeys:
            shift = alignment(storeys[-1].found, found)
            offset = (storeys[-1].offset[0] + shift[0], storeys[-1].offset[1] + shift[1])
        if any(offset):
            moved = tr("Storey {s} was moved by {x} m, {y} m, to stand on the one below")
            x, y = (format_number(round(value * UNITS[found.units], 3), 7) for value in offset)
            tell(account.guessed, moved.format(s=name, x=x, y=y))
        storeys.append(DrawnStorey(name, found, offset))
        if where is None and len(sheet.plans) > 1:
            mixed = tr(
                "One storey took the walls of {n} separate plans. If they are storeys, sections or "
                "copies, choose each storey's by its number: --storey NAME=2"
            )
            tell(account.warnings, mixed.format(n=len(sheet.plans)))
    for sheet in {id(it): it for it in (survey, *(sheets or {}).values())}.values():
        tell_of_choices(sheet, account)
    return project_from_drawing(survey.drawing, storeys, account, usual or UsualOpenings())


def tell_of_choices(survey: DrawingSurvey, account: Account) -> None:
    """Which layers and units were used, and which of them were guessed."""
    drawing, units = survey.drawing, survey.units
    layers = tr("Layers of walls")
    tell(account.read if survey.patterns else account.guessed, layers, *survey.layers)
    if others := [
        name
        for name in drawing.layers
        if name not in survey.layers and len(drawing.layers[name].lines)
    ]:
        others.sort(key=lambda name: not drawing.layers[name].named_for_walls)
        tell(account.left_out, tr("Layers not taken for walls"), *others)
    for name in survey.layers:
        if dashed := len(drawing.layers[name].dashed):
            unseen = tr("Dashed lines on the walls' layers, which draw what lies above or below")
            tell(account.left_out, unseen, f"{name} ({dashed:,})")
    _ask_of_other_walls(survey, account)
    if drawing.sheet:
        tell_of_scale(drawing.sheet, account)
    elif not survey.stated_units:
        inferred = tr("The drawing is in {u}, by its walls' thicknesses")
        tell(account.guessed, inferred.format(u=units))
    elif survey.inferred_units not in (None, units):
        doubt = tr("The walls' thicknesses suggest {other}, and not {u}")
        tell(account.warnings, doubt.format(other=survey.inferred_units, u=units))
    if drawing.header_units not in (None, units):
        header = tr("The header's units, {u}")
        tell(account.left_out, header.format(u=drawing.header_units))


def _ask_of_other_walls(survey: DrawingSurvey, account: Account) -> None:
    """Names the wall that each doubtful layer adds, or would add."""
    drawing, chosen = survey.drawing, survey.layers
    not_taken = tr(
        "Other layers would add wall. Do they draw walls that stand on the floor and reach the "
        "slab? If so, choose them too"
    )
    taken = tr(
        "These layers are named for low or distant walls, and add wall. Leave them out unless it "
        "stands on the floor and reaches the slab"
    )

    def wall_length(layers: list[str]) -> float:
        axes, _ = walls_among(drawing.lines(layers) * UNITS[survey.units or "m"])
        return float(lengths(axes).sum())

    for name, layer in drawing.layers.items():
        doubtful = ("low wall",) if name in chosen else ("wall", "low wall")
        others = [other for other in chosen if other != name]
        if layer.subject not in doubtful or layer.hidden or not others:
            continue
        try:
            added = wall_length([*others, name]) - wall_length(others)
        except TooDense:
            continue
        if added >= _WORTH_ASKING:
            remark = taken if name in chosen else not_taken
            tell(account.warnings, remark, f"{name} (+{format_number(round(added, 1))} m)")


def tell_of_scale(sheet: Sheet, account: Account) -> None:
    """The scale that was stated, with a warning if the page shows another."""
    if sheet.scale is None:
        return
    read = tr("Page {p}, at a scale of 1:{s}")
    tell(account.read, read.format(p=sheet.page, s=format_number(sheet.scale)))
    tolerance = 0.25 if sheet.is_rough else 0.02
    if sheet.proposed_scale and abs(sheet.proposed_scale / sheet.scale - 1) > tolerance:
        doubt = tr("Page {p} seems to be at 1:{s}. {why}")
        proposed = format_number(sheet.proposed_scale)
        tell(account.warnings, doubt.format(p=sheet.page, s=proposed, why=sheet.evidence))
