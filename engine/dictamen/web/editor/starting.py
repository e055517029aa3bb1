"""What a draft starts from: nothing, or the walls of a drawing or a model."""

from contextlib import suppress
from copy import deepcopy

from dictamen.base.errors import InputError
from dictamen.base.text import tr
from dictamen.importers.outcome import ImportedBuilding
from dictamen.packs.model import Pack
from dictamen.project.save import as_typed
from dictamen.project.usual import UsualValues, load_usual
from dictamen.web.editor.drafts import Document, PlanDraft
from dictamen.web.editor.resubmitted import carry_over
from dictamen.web.page_request import Visit

_NAMES = {"masonry": "B1", "tie_column": "K1", "bond_beam": "D1"}
_CARRIED_OVER = tr(
    "Materials, heights and loads are those of the case's last submission. Change any that this "
    "one changes, and draw its parapets and tanks again"
)


def usual_or_none() -> UsualValues:
    """The office's values. Faulty ones are as none here, and the panel says what is wrong."""
    with suppress(InputError):
        return load_usual()
    return UsualValues({})


def _materials() -> Document:
    """Named as the office names its usual ones, with every strength left to be asked for."""
    names = _NAMES | usual_or_none().typed().get("wall", {})
    ties = dict.fromkeys((names["tie_column"], names["bond_beam"]))
    return {"masonry": [{"id": names["masonry"]}], "ties": [{"id": name} for name in ties]}


def _combinations(pack: Pack) -> Document:
    """Those that the pack names for a new project, unless the office has its own."""
    usual = usual_or_none()
    of_the_office = any("combinations" in usual.canonical(zone) for zone in ("", *usual.zones))
    if of_the_office or not pack.practice.combinations:
        return {}
    return {"combinations": [dict(row) for row in pack.practice.combinations]}


def blank_house(lang: str, pack: Pack) -> Document:
    return {
        "format": 1,
        "name": tr("New house")(lang),
        "units": pack.practice.units or "mks",
        "building": {"storeys": 1},
        "analysis": {"model": "finite_elements"},
        **_combinations(pack),
        **_materials(),
        "storeys": [{"id": "1", "level": 1}],
    }


def editable(typed: Document) -> Document:
    """A project with a row for each storey, and some materials for its walls to name."""
    storeys = {row["id"]: row for row in typed.get("storeys", ())}
    for wall in typed.get("walls", ()):
        if "storey" in wall:
            storeys.setdefault(wall["storey"], {"id": wall["storey"]})
    added = {} if "masonry" in typed or "ties" in typed else _materials()
    return typed | added | ({"storeys": list(storeys.values())} if storeys else {})


def keep_import(
    visit: Visit, draft: PlanDraft, imported: ImportedBuilding, underlays: Document
) -> None:
    """Saves an import as a draft. That of a resubmission starts from the case's last project."""
    # Warnings lead, as the panel shows only the first notes unfolded.
    account = sorted(imported.account, key=lambda notes: notes[1] != imported.warnings)
    notes = {title: list(lines) for title, lines in account}
    document = deepcopy(as_typed(imported.project))
    visit.link_plan(draft.id)
    last = visit.desk.project_of_plan(draft.id)
    if last and carry_over(document, last):
        next(iter(notes.values())).append(_CARRIED_OVER)
    if document.keys().isdisjoint(("preset", "combinations")):
        document |= _combinations(visit.desk.pack(visit.code))
    draft.keep_notes(notes)
    draft.save(editable(document), underlays)
