"""What the office's usual values would add to a draft, and whether it lacks a wind."""

from dictamen.base.errors import InputError
from dictamen.base.text import EMPTY, Text, tr
from dictamen.packs.model import Pack
from dictamen.project.model import Project
from dictamen.project.usual import UsualValues, load_usual, with_usual_values
from dictamen.project.usual.places import TAKEN
from dictamen.review.stand_ins import needs_wind
from dictamen.web.editor.drafts import Document

_UNREADABLE = tr("The office's usual values cannot be read.")


def offers(document: Document, project: Project, pack: Pack, lang: str) -> Document:
    """The `usual` and `wind` of a verdict. `project` is the `document` once it is validated."""
    try:
        usual = load_usual()
    except InputError as error:
        trouble = Text.join(" ", (_UNREADABLE, error.problems[0].cause))
        usual, offer = UsualValues({}), {"zones": [], "trouble": trouble(lang)}
    else:
        offer = _usual_offer(document, usual, pack)
    return {"usual": offer, "wind": _why_wind(project, usual, pack)(lang)}


def _zones_in_force(document: Document, usual: UsualValues) -> list[str]:
    """The project's zone, or all the office's while it has none."""
    zone = document.get(TAKEN, {}).get("zone")
    return [zone] if zone in usual.zones else usual.zones or [""]


def _usual_offer(document: Document, usual: UsualValues, pack: Pack) -> Document:
    if not usual:
        return {"zones": [], "unset": True}
    zone = _zones_in_force(document, usual)[0]
    filled = with_usual_values(document, pack.fields.root, usual, zone)
    fills = any(value != document.get(name) for name, value in filled.items() if name != TAKEN)
    return {"zones": usual.zones, "fills": fills}


def _why_wind(project: Project, usual: UsualValues, pack: Pack) -> Text:
    """Nothing, unless the plan is analysed with combinations that leave out a wind it needs."""
    combinations = project.data.get("combinations", ())
    if not (combinations and project.data.get("slabs")):
        return EMPTY
    if any(row.get("W") for row in combinations):
        return EMPTY
    if needs_wind(pack):
        return tr("This code is for wind, and no combination has it.")
    if all(map(usual.needs_wind, _zones_in_force(dict(project.data), usual))):
        return tr("The office asks for wind here, and no combination has it.")
    return EMPTY
