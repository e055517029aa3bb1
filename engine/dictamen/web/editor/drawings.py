"""From a drawing to a draft: the person picks the layers, the units and each storey's region.

The pages of a PDF each have their own layers, and a scale that the person confirms.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from starlette.responses import JSONResponse, Response

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes
from dictamen.base.text import format_number, tr
from dictamen.importers.drawing.choose import IS_A_SCAN, DrawingSurvey, tell_of_choices
from dictamen.importers.drawing.model import UNITS, Drawing, Region, lengths
from dictamen.importers.drawing.openings import UsualOpenings
from dictamen.importers.drawing.project import DrawnStorey, project_from_drawing
from dictamen.importers.drawing.read import drawing_in
from dictamen.importers.drawing.survey import alignment
from dictamen.importers.drawing.walls import FoundWalls
from dictamen.importers.outcome import Account
from dictamen.project.usual import usual_opening_sizes
from dictamen.web.editor.drafts import Document, PlanDraft
from dictamen.web.editor.drawn_lines import (
    SHOWN_LINES,
    keep_lines,
    listed,
    shown_layers,
)
from dictamen.web.editor.starting import keep_import
from dictamen.web.editor.views import draft_of, go_to, page, sent_json
from dictamen.web.page_request import Visit
from dictamen.web.submissions import NotFound, found

_SURROUNDINGS = 1.5
"""Metres around a storey's region that are kept to trace over, for its dimensions and axes."""


@lru_cache(6)
def _read(path: Path, name: str, number: int, scale: float | None) -> Drawing:
    """A kept file is named for its content, so it never changes."""
    return drawing_in(read_bytes(path), name, number, scale)


def drawing_at(path: Path, name: str, number: int = 1, scale: float | None = None) -> Drawing:
    """A drawing, or a page of a PDF. To confirm the scale that it proposes reads nothing again."""
    drawing = _read(path, name, number, None)
    if drawing.sheet is None or scale is None:
        return drawing
    if scale == drawing.sheet.proposed_scale:
        return replace(drawing, sheet=replace(drawing.sheet, scale=scale))
    return _read(path, name, number, scale)


def page_number(typed: object) -> int:
    """Left out, it is the first."""
    digits = str(typed or 1)
    return found(int(digits) if digits.isascii() and digits.isdigit() and len(digits) < 9 else None)


def _drawing(visit: Visit, number: object, typed_scale: object) -> Drawing:
    from dictamen.importers.drawing.pdf import parse_scale

    scale = parse_scale(str(typed_scale)) if typed_scale else None
    path = draft_of(visit).attached(visit.get("source"))
    return drawing_at(path, visit.get("name"), page_number(number), scale)


def _shown_page(visit: Visit) -> Document:
    """The lines of the drawing, or of the page and at the scale that the address names."""
    drawing = _drawing(visit, visit.get("page"), visit.get("scale"))
    sheet = drawing.sheet
    if sheet is None:
        return shown_layers(drawing) | {"sheet": None}
    said = IS_A_SCAN if sheet.is_scan else sheet.evidence
    told = {
        "page": sheet.page,
        "pages": sheet.pages,
        "scan": sheet.is_scan,
        "proposed": sheet.proposed_scale,
        "scale": sheet.scale,
        "evidence": said(visit.lang),
    }
    return shown_layers(drawing) | {"sheet": told}


def choosing(visit: Visit) -> Response:
    file = {name: visit.get(name) for name in ("source", "name")}
    given = _shown_page(visit) | {"file": file, "units": UNITS}
    return page(visit, "drawing", given, name=file["name"], is_pdf=bool(given["sheet"]))


def turn_page(visit: Visit) -> Response:
    return JSONResponse(_shown_page(visit))


@dataclass(frozen=True, slots=True)
class ChosenStorey:
    survey: DrawingSurvey
    region: Region
    drawn: DrawnStorey


@dataclass(frozen=True, slots=True)
class Reading:
    """What the page's choices make of the drawing. `survey` is of the page in view."""

    survey: DrawingSurvey
    units: str | None
    storeys: list[ChosenStorey]


def _numbers(sent: Any, count: int) -> Any:
    fits = isinstance(sent, list) and len(sent) == count
    if not (fits and all(type(n) in (int, float) and abs(n) < 1e15 for n in sent)):
        raise NotFound
    return tuple(map(float, sent))


def _survey(visit: Visit, choice: Document, units: str) -> DrawingSurvey:
    """`choice` has the `layers`, and for a PDF the `page` and any confirmed `scale`."""
    drawing, ticked = _drawing(visit, choice.get("page"), choice.get("scale")), choice.get("layers")
    ticked = found(ticked if isinstance(ticked, list) else None)
    return DrawingSurvey(
        drawing, [name for name in drawing.layers if name in ticked], units or None
    )


def _reading(visit: Visit) -> Reading:
    """A storey that is drawn on another page than the one in view has that page's choices."""
    sent = sent_json(visit, layers=list, units=str, storeys=list)
    in_view = _survey(visit, sent, sent["units"])
    storeys: list[ChosenStorey] = []
    for chosen in sent["storeys"]:
        chosen = found(chosen if isinstance(chosen, dict) else None)
        survey = _survey(visit, chosen, "") if "layers" in chosen else in_view
        if not (survey.patterns and survey.units):
            return Reading(in_view, None, [])
        region = _numbers(chosen.get("region"), 4)
        walls = survey.walls(region)
        offset = _numbers(chosen["offset"], 2) if chosen.get("offset") else _stacked(walls, storeys)
        drawn = DrawnStorey(str(chosen.get("name", "")), walls, offset)
        storeys.append(ChosenStorey(survey, region, drawn))
    return Reading(in_view, in_view.units if in_view.patterns else None, storeys)


def _stacked(walls: FoundWalls, below: list[ChosenStorey]) -> tuple[float, float]:
    """The lowest storey goes to the origin, and each other one onto the one below."""
    if below:
        x, y = np.add(alignment(below[-1].drawn.found, walls), below[-1].drawn.offset)
    else:
        x, y = -walls.axes.reshape(-1, 2).min(axis=0) if len(walls.axes) else (0, 0)
    return float(x), float(y)


def _shown(walls: FoundWalls, lang: str) -> Document:
    summary = tr("{n} walls, {length} m. Unpaired: {left} m of lines.")
    length, left = (
        format_number(round(float(lengths(lines).sum()) * UNITS[walls.units], 1))
        for lines in (walls.axes, walls.unpaired)
    )
    counts = tr("Doors and windows: {n}.").format(n=len(walls.openings))
    summary = summary.format(n=len(walls.axes), length=length, left=left)
    return {
        "walls": listed(np.column_stack([walls.axes, walls.thicknesses])),
        "openings": listed(walls.openings),
        "unpaired": listed(walls.unpaired[:SHOWN_LINES]),
        "summary": f"{summary(lang)} {counts(lang)}",
    }


def preview(visit: Visit) -> Response:
    reading, lang = _reading(visit), visit.lang
    survey = reading.survey
    answer: Document = {"units": reading.units, "header": survey.drawing.header_units, "plans": []}
    answer["storeys"] = [
        _shown(storey.drawn.found, lang) | {"offset": storey.drawn.offset}
        for storey in reading.storeys
    ]
    try:
        if reading.units:
            answer["whole"] = _shown(survey.walls(None), lang)
            answer["plans"] = [plan.region for plan in survey.plans]
    except InputError as error:
        # A region may still be small enough.
        answer["trouble"] = " ".join(
            f"{problem.cause(lang)} {problem.remedy(lang)}" for problem in error.problems
        )
    return JSONResponse(answer)


def unused_draft(visit: Visit) -> PlanDraft:
    """A person who has come back to choose again may have edited the first import."""
    draft = draft_of(visit)
    return draft.sibling() if draft.file.exists() else draft


def _underlay(draft: PlanDraft, storey: ChosenStorey) -> Document:
    """The storey's part of the drawing, laid under its walls."""
    drawing, metres = storey.survey.drawing, UNITS[storey.drawn.found.units]
    around = np.array(storey.region) + np.array([-1, -1, 1, 1]) * _SURROUNDINGS / metres
    sheet, size = keep_lines(draft, drawing, tuple(around)), metres * 100
    shifts = zip("xy", storey.drawn.offset, strict=True)
    x, y = ((sheet[axis] + shift) * size for axis, shift in shifts)
    return sheet | {"x": x, "y": y, "size": size, "scaled": True, "name": drawing.file}


def create(visit: Visit) -> Response:
    storeys, account = _reading(visit).storeys, Account()
    if not storeys:
        cause = tr("No storey has a region yet.")
        raise InputError(Problem(cause))
    surveys = {storey.survey.drawing.sheet: storey.survey for storey in storeys}
    for survey in surveys.values():
        tell_of_choices(survey, account)
    # The import refuses a page whose scale is not confirmed.
    unconfirmed = (it.drawing for sheet, it in surveys.items() if sheet and sheet.scale is None)
    drawing = next(unconfirmed, storeys[0].survey.drawing)
    usual = UsualOpenings(**usual_opening_sizes())
    imported = project_from_drawing(drawing, [storey.drawn for storey in storeys], account, usual)
    draft = unused_draft(visit)
    underlays = {storey.drawn.name: _underlay(draft, storey) for storey in storeys}
    keep_import(visit, draft, imported, underlays)
    return go_to(visit, draft)
