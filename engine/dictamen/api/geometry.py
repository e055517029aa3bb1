"""Starting a project from a drawing, or from a model of ETABS or in IFC."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from dictamen.base import limits
from dictamen.base.cache import collector_paused
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes
from dictamen.base.text import tr
from dictamen.importers.drawing.choose import DrawingSurvey, Whereabouts, import_storeys
from dictamen.importers.drawing.openings import UsualOpenings
from dictamen.importers.drawing.read import drawing_in
from dictamen.importers.drawing.walls import metres_in
from dictamen.importers.models.read import model_in
from dictamen.importers.outcome import ImportedBuilding
from dictamen.project.usual.store import usual_opening_sizes


def survey_drawing(
    path: str | os.PathLike[str],
    *,
    layers: str | Iterable[str] = (),
    units: str | None = None,
    page: int = 1,
    scale: str | float | None = None,
) -> DrawingSurvey:
    """A DXF, a DWG or a PDF's page, with its layers of walls, its units and its separate plans."""
    if units:
        metres_in(units)
    if scale is not None:
        from dictamen.importers.drawing.pdf import parse_scale

        scale = parse_scale(scale)
    drawing = drawing_in(read_bytes(Path(path), limits.DXF_MB), os.fspath(path), page, scale)
    if drawing.sheet and units:
        cause = tr("A PDF has a scale, and no units.")
        raise InputError(Problem(cause, tr("State it, as in 1:50."), drawing.file))
    if not drawing.sheet and (scale or page != 1):
        cause = tr("Only a PDF has pages and a scale.")
        raise InputError(Problem(cause, file=drawing.file))
    return DrawingSurvey(drawing, [layers] if isinstance(layers, str) else list(layers), units)


def import_drawing(
    path: str | os.PathLike[str],
    *,
    layers: str | Iterable[str] = (),
    units: str | None = None,
    storeys: str | Mapping[str, Whereabouts] = "1",
    page: int | Sequence[int] = 1,
    scale: str | float | None = None,
) -> ImportedBuilding:
    """A new project with the building of a DXF, DWG or vector PDF plan, and an account of it.

    `layers` are names or globs. They and `units` are guessed if not given. `storeys` is one
    storey's name, or has for each, from the lowest up, its plan's number or its x1, y1, x2, y2.
    A PDF needs its `scale`, such as "1:50". `page` is one for all the storeys, or one for each.
    """
    places = {storeys: None} if isinstance(storeys, str) else storeys
    pages = [page] if isinstance(page, int) else list(page)
    if len(pages) not in (1, len(places)):
        cause = tr("There are {p} pages for {s} storeys.").format(p=len(pages), s=len(places))
        raise InputError(Problem(cause, tr("Give one page for all, or one for each.")))
    patterns = [layers] if isinstance(layers, str) else list(layers)
    with collector_paused():
        surveys = {
            number: survey_drawing(path, layers=patterns, units=units, page=number, scale=scale)
            for number in dict.fromkeys(pages)
        }
        sheets = {name: surveys[number] for name, number in zip(places, pages, strict=False)}
        usual = UsualOpenings(**usual_opening_sizes())
        return import_storeys(surveys[pages[0]], places, usual, sheets)


def import_model(path: str | os.PathLike[str]) -> ImportedBuilding:
    """A new project with the storeys, walls, beams, slabs and loads of an e2k, $et or IFC model."""
    return model_in(read_bytes(Path(path), limits.MODEL_MB), os.fspath(path))
