"""What `dictamen import` shows of drawings and models."""

import math
from collections.abc import Sequence
from pathlib import Path

from dictamen.api import geometry
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes
from dictamen.base.text import format_number, tr
from dictamen.cli.common import language, say
from dictamen.cli.output import progress_bar, show
from dictamen.importers.drawing.choose import IS_A_SCAN, TRACE_IT, Whereabouts
from dictamen.importers.drawing.model import Sheet
from dictamen.importers.outcome import ImportedBuilding


def list_drawing(file: Path, layers: Sequence[str], units: str, page: int, scale: str) -> None:
    with progress_bar(say("Reading", context="in progress")):
        survey = geometry.survey_drawing(
            file, layers=layers, units=units or None, page=page, scale=scale or None
        )
    if sheet := survey.drawing.sheet:
        _list_pages(file, sheet)
        if sheet.is_scan:
            show(f"{IS_A_SCAN(language())} {TRACE_IT(language())}")
            return
    drawing, of_walls = survey.drawing, say("walls")
    rows: list[Sequence[str]] = [(say("Layer"), say("Lines"), "")]
    for name, layer in drawing.layers.items():
        remark = of_walls if name in survey.layers else say("off") * layer.hidden
        rows += [(name, f"{len(layer.lines):,}", remark)] if len(layer.lines) else []
    _table(rows)
    unknown = say("unknown", context="plural")
    if sheet:
        proposed = f"1:{format_number(sheet.proposed_scale)}" if sheet.proposed_scale else "?"
        seems = say("Proposed scale: {s}.").format(s=proposed)
        show(f"\n{seems} {sheet.evidence(language())}")
    else:
        inferred = say("Units, by the walls' thicknesses: {u}. By the header: {h}.")
        show(
            "",
            inferred.format(u=survey.inferred_units or unknown, h=drawing.header_units or unknown),
        )
    if drawing.references:
        outside = say("External references, not opened:")
        show(f"{outside} {', '.join(drawing.references)}")
    if survey.plans:
        header = (say("Plan"), say("Walls"), say("Length", context="of walls"))
        rows = [
            (
                str(number),
                str(plan.walls),
                f"{format_number(plan.length, 3)} m",
                _region(plan.region),
            )
            for number, plan in enumerate(survey.plans, 1)
        ]
        show("")
        _table([(*header, "x1,y1,x2,y2"), *rows])
    if sheet:
        then = say(
            "Nothing was written. Confirm the scale with --scale, and add -o FILE and, from the "
            "lowest storey up, --storey NAME=PLAN. --page and --layer choose others."
        )
    else:
        then = say(
            "Nothing was written. Add -o FILE and, from the lowest storey up, --storey NAME=PLAN. "
            "--layer and --units choose others."
        )
    show("", then)


def _list_pages(file: Path, sheet: Sheet) -> None:
    from dictamen.importers.drawing.pdf import pdf_pages

    if sheet.pages == 1:
        return
    rows = [(say("Page"), say("Size"), say("Strokes"), "")]
    for page in pdf_pages(read_bytes(file), str(file)):
        size = f"{page.width_mm} × {page.height_mm} mm"
        rows.append((str(page.number), size, f"{page.strokes:,}", say("scan") * page.is_scan))
    _table(rows)
    show("", say("Page {p}:").format(p=sheet.page))


def _region(region: Sequence[float]) -> str:
    return ",".join(f"{value:.1f}" for value in region)


def _table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for first, *numbers, last in rows:
        cells = (cell.rjust(width) for cell, width in zip(numbers, widths[1:], strict=False))
        show("  ".join((first.ljust(widths[0]), *cells, last)).rstrip())


def storey_places(options: Sequence[str]) -> dict[str, Whereabouts]:
    """`PB`, `PB=2` or `PB=0,0,12,9`: the whole drawing, its second plan, or a region."""
    places: dict[str, Whereabouts] = {}
    for option in options or ["1"]:
        name, _, where = (part.strip() for part in option.partition("="))
        try:
            numbers = [float(number) for number in where.split(",")] if where else []
        except ValueError:
            numbers = [math.nan]
        whole = len(numbers) in (0, 4) or (len(numbers) == 1 and numbers[0].is_integer())
        if not name or name in places or not whole or not all(map(math.isfinite, numbers)):
            cause = tr("--storey '{s}' is not a new storey with its plan.")
            remedy = tr("Write NAME, NAME=2 for the second plan, or NAME=x1,y1,x2,y2.")
            raise InputError(Problem(cause.format(s=option), remedy))
        if len(numbers) == 4:
            places[name] = (numbers[0], numbers[1], numbers[2], numbers[3])
        else:
            places[name] = int(numbers[0]) if numbers else None
    return places


def print_account(imported: ImportedBuilding) -> None:
    lang = language()
    for heading, items in imported.account:
        show(f"{heading(lang)}:", *(f"  {item(lang)}" for item in items), "")
