"""The file of the office's usual values, in the user's folder. Bare numbers are in kgf and cm."""

import hashlib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import decode, read_bytes, write_file
from dictamen.base.records import MutableRecord
from dictamen.base.text import tr
from dictamen.base.units import in_system
from dictamen.base.user_folder import user_folder
from dictamen.project.consistency import field_problems
from dictamen.project.jsonfile import dump_json, parse_json
from dictamen.project.load import place_of
from dictamen.project.normalise import normalise
from dictamen.project.plausible import implausible
from dictamen.project.schema import project_validator
from dictamen.project.usual.fields import OPENING_SIZES, usual_fields
from dictamen.project.usual.places import UNITS, UsualValues

FORMAT = 1
_LARGEST_MB = 1


def usual_file() -> Path:
    return user_folder() / "office" / "usual.json"


def stored_revision() -> str:
    """Tells one content of the file from another. It is empty while there is no file."""
    path = usual_file()
    return hashlib.sha256(read_bytes(path)).hexdigest()[:16] if path.exists() else ""


def stored_document() -> MutableRecord:
    """The file as it was typed, which may have faults."""
    path = usual_file()
    if not path.exists():
        return {"format": FORMAT}
    document, problems = parse_json(decode(read_bytes(path, _LARGEST_MB), str(path)), str(path))
    if problems:
        raise InputError(problems)
    if not isinstance(document, dict):
        cause = tr("The office's usual values cannot be read.")
        remedy = tr("Save them again on the workbench, or delete the file.")
        raise InputError(Problem(cause, remedy, str(path)))
    return document


def load_usual() -> UsualValues:
    """The stored values, or none if they were never set. Raises `InputError` for faulty ones."""
    document = stored_document()
    usual_warnings(document, str(usual_file()))
    return UsualValues(document)


def save_usual(document: MutableRecord) -> None:
    """The file before stays unless these values are sound."""
    usual_warnings(document)
    write_file(usual_file(), dump_json(document) + "\n")


def usual_warnings(document: MutableRecord, file: str = "") -> list[Problem]:
    """The values that are unlikely in their unit. Raises `InputError` for those that are wrong."""
    fields = usual_fields()
    canonical, problems, warnings = normalise(document, fields)
    problems += project_validator(fields).problems(canonical)
    problems += field_problems(canonical, fields)
    if not problems:
        problems += _unused_wind(UsualValues(document))

    def placed(listed: list[Problem]) -> list[Problem]:
        return [replace(p, file=file, place=place_of(canonical, p.path, fields)) for p in listed]

    if problems:
        raise InputError(placed(problems))
    return placed(warnings + implausible(canonical | {"units": UNITS}, fields))


def _unused_wind(usual: UsualValues) -> Iterator[Problem]:
    """A check refuses a wind that no combination takes, so no project should be given one."""
    for row, zone in enumerate(usual.zones or [""]):
        values = usual.canonical(zone)
        if "wind" in values and "combinations" in values and not usual.needs_wind(zone):
            cause = tr("No combination has the wind, W.")
            remedy = tr("Choose combinations with wind, or leave its pressures empty.")
            yield Problem(cause, remedy, path=("zones", row, "preset") if zone else ("preset",))


def usual_opening_sizes() -> dict[str, float]:
    """Those of a door's height, a window's height and its sill that the office set, in metres."""
    sizes, metre = load_usual().canonical().get("openings", {}), in_system("1", "m", UNITS)
    return {name: sizes[name] / metre for name in OPENING_SIZES if name in sizes}
