"""The values of a project that are the office's usual ones, and those that depart from them.

They are compared with the values on this computer, so a project cannot pass its own off as such.
"""

from collections.abc import Iterator
from typing import Any

from dictamen.base.errors import InputError
from dictamen.base.records import Record
from dictamen.base.text import Text, format_number, tr
from dictamen.base.units import KINDS, scale
from dictamen.document.model import Block, Column, Heading, Inline, Paragraph, Table, joined
from dictamen.fields import PRESET, Field
from dictamen.formula.layout import TRUTH
from dictamen.project.everyday import everyday_unit
from dictamen.project.model import Project
from dictamen.project.normalise import normalise_group
from dictamen.project.usual import Place, load_usual, usual_places
from dictamen.project.usual.places import TAKEN, is_same
from dictamen.report.context import Context

_MOST_NAMES = 12
_LEAD = tr("These are compared with the values that the office had set when this was written.")
_COLUMNS = (
    Column(tr("For"), 1.6),
    Column(tr("The office's"), 3.6),
    Column(tr("The project's own"), 2.1),
)


def usual_values(context: Context) -> Iterator[Block]:
    project = context.result.project.filed
    taken = project.data.get(TAKEN, {})
    if not taken.get("usual_values"):
        return
    yield Heading(1, tr("The office's usual values"), "usual")
    try:
        usual = load_usual()
    except InputError:
        yield Paragraph(tr("The office's usual values cannot be read."))
        return
    if not usual:
        yield Paragraph(tr("The project says that it takes them, but none are set here."))
        return
    zone = taken.get("zone", "")
    yield Paragraph(joined(" ", (*_of_zone(zone, usual.zones), _LEAD)))
    values = usual.typed(zone, project.units)
    yield Table(_COLUMNS, list(_rows(project, values)))


def _of_zone(zone: str, zones: list[str]) -> Iterator[Text]:
    if zone in zones:
        yield tr("Zone: {zone}.").format(zone=zone)
    elif zone:
        yield tr("The office has no zone {zone}.").format(zone=zone)
    elif zones:
        yield tr("The project names none of the office's zones.")


def _rows(project: Project, usual: dict[str, Any]) -> Iterator[tuple[Inline, ...]]:
    """One for the records of a kind that agree and differ alike."""
    alike: dict[tuple[Field, tuple[Text, ...], tuple[Text, ...]], list[Place]] = {}
    for place in usual_places(project.data, project.fields.root, usual):
        offered = normalise_group(place.field, place.usual, project.units)
        compared = list(_compared(place.field, place.record, offered, project.units))
        same = tuple(said for agrees, said in compared if agrees)
        other = tuple(said for agrees, said in compared if not agrees)
        if compared:
            alike.setdefault((place.field, same, other), []).append(place)
    for (field, same, other), places in alike.items():
        yield _subject(field, places), joined("; ", same) or "—", joined("; ", other) or "—"


def _compared(
    owner: Field, record: Record, usual: Record, units: str
) -> Iterator[tuple[bool, Text]]:
    """For each value that both give, whether they agree, and the project's in words."""
    for name, value in usual.items():
        field = owner.fields[name]
        if name not in record or name == PRESET or field.type == "ref":
            continue
        if field.type == "object":
            for agrees, said in _compared(field, record[name], value, units):
                yield agrees, Text.join(" · ", (field.label, said))
        elif is_same(record[name], value):
            yield True, Text.join(": ", (field.label, _printed(field, value, units)))
        else:
            own, office = (_printed(field, each, units) for each in (record[name], value))
            said = tr("{what}: {own} (the office's is {office})")
            yield False, said.format(what=field.label, own=own, office=office)


def _printed(field: Field, value: Any, units: str) -> Text:
    if field.type == "list":
        return Text.same(", ".join(_factors(row) for row in value))
    if field.type in KINDS:
        unit = everyday_unit(field, units)
        number = format_number(value / float(scale(unit, field.type, units)))
        return Text.same(f"{number}\xa0{unit}".rstrip())
    if isinstance(value, bool):
        return TRUTH[value]
    return field.choices.get(value) or Text.same(str(value))


def _factors(combination: Record) -> str:
    """By its factors, as two combinations of one name may differ."""
    factors = ((name, value) for name, value in combination.items() if name != "name")
    return " + ".join(f"{format_number(value)}\xa0{name}" for name, value in factors)


def _subject(field: Field, places: list[Place]) -> Inline:
    """'Slabs L1 (2), L2 (2)', or their number where there are many."""
    if field.type != "list":
        return field.label
    if len(places) > _MOST_NAMES or any("id" not in place.record for place in places):
        return field.label, f" ({len(places)})"
    names = ", ".join(_name(place.record) for place in places)
    return field.label if places[1:] else field.singular, " ", names


def _name(record: Record) -> str:
    if "storey" in record:
        return f"{record['id']} ({record['storey']})"
    return str(record["id"])
