"""The letter of observations, laid out as a Mexican oficio."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.logo import Logo
from dictamen.document.model import (
    NEW_LINE,
    Block,
    Document,
    Inline,
    Letterhead,
    Paragraph,
    Signatures,
    joined,
    muted,
    strong,
)
from dictamen.evaluate.causes import FAIL, PASS
from dictamen.packs.practice import Practice
from dictamen.report.context import Context
from dictamen.report.letter.body import annex, body, draft_notice
from dictamen.report.letter.correspondence import FIRST_LETTER, Issue, is_draft
from dictamen.report.office import Office, load_logo, load_office
from dictamen.report.plain_words import sentence
from dictamen.report.sections.decisions import objections
from dictamen.report.wording import STAGE

TITLE = tr("Letter of observations")
BLANK = Text.same("_" * 24)
"""Room to write by hand what was not given."""

Entries = Mapping[str, Text]
"""What a letter says of its office and its case, by the names of a Word template's placeholders."""

_MONTHS = tr(
    "January February March April May June July August September October November December"
)
_CASE = {
    "obra": ("works", tr("Project", context="the building works")),
    "ubicacion": ("site", tr("Site")),
    "propietario": ("owner", tr("Owner")),
    "proyectista": ("designer", tr("Structural designer")),
    "dro": ("dro", tr("Responsible director of works (DRO)")),
}
"""Each entry's name among a pack's own words, and its usual label."""
_FOLLOWS = tr("This follows letter {f}, of {d}, whose numbers are kept.")
_DEADLINE = tr("Time allowed to reply: {d}")
_REVIEWED = tr("The masonry design of this project was reviewed against “{t}” ({n}).")
_STAGES = tr("The review covers only: {s}.")
_OF_A_PART = tr(
    "The elements listed meet the requirements that were checked. They are only part of the "
    "building, on which no verdict is given."
)
_COURTESY = tr("This office is at your disposal for any clarification.")
_UNDECIDED = tr("No verdict can be given yet.")
_OUTCOMES = {
    FAIL: tr(
        "The project does not comply. It must be submitted again once these observations are met:"
    ),
    PASS: tr("The project meets the requirements that were checked."),
    "incomplete": tr("No verdict can be given until the following is resolved:"),
}


def letter(context: Context, issue: Issue = FIRST_LETTER) -> Document:
    """With the office's stored data and logo."""
    practice = context.result.code.practice
    entries = entries_of(context, load_office(), issue)
    document = laid_out(entries, body(context, issue), load_logo(), practice)
    blocks = [*draft_notice(context, issue), *document.blocks, *annex(context)]
    draft = tr("DRAFT") if is_draft(context.result, issue) else EMPTY
    footer = Text.join(" · ", (draft, entries["norma"], entries["huella"]))
    return replace(document, blocks=blocks, footer=footer)


def entries_of(context: Context, office: Office, issue: Issue = FIRST_LETTER) -> dict[str, Text]:
    result, project = context.result, context.result.project
    given = issue.permit_of(result)
    permit = {name: Text.same(said) for name, said in given.items()}
    stages = Text.join(", ", map(STAGE.__getitem__, result.stages))
    outcome = [_REVIEWED.format(t=result.code.title, n=result.code.name)]
    if "design" not in result.stages:
        outcome.append(_STAGES.format(s=stages))
    if earlier := issue.earlier:
        outcome.append(_FOLLOWS.format(f=earlier.folio, d=_date(earlier.date)))
    licence = tr("Licence {n}").format(n=office.licence)
    if word := result.code.practice.word("licence", EMPTY):
        licence = Text.join(" ", (word, Text.same(office.licence)))
    deadline = EMPTY
    if office.deadline and result.verdict != PASS:
        deadline = sentence(_DEADLINE.format(d=office.deadline))
    addressees = (permit.get(name) for name in ("addressee", "dro", "owner"))
    return {
        "oficina": Text.same(office.name),
        "departamento": Text.same(office.department),
        "domicilio": Text.same(office.address),
        "fundamento": sentence(Text.same(office.legal_basis)),
        "plazo": deadline,
        "copias": tr("cc: {c}").format(c=office.copies) if office.copies else EMPTY,
        "folio": permit.get("folio") or BLANK,
        "expediente": permit.get("file_number") or BLANK,
        "lugar": Text.same(office.place),
        "fecha": _date(given.get("date", "")),
        "destinatario": next(filter(None, addressees), None) or tr("To whom it may concern"),
        "obra": Text.same(project.name),
        "ubicacion": permit.get("site") or BLANK,
        "propietario": permit.get("owner") or BLANK,
        "proyectista": permit.get("designer") or BLANK,
        "dro": permit.get("dro") or BLANK,
        "norma": Text.same(result.code.name),
        "resultado": Text.join(" ", (*outcome, _conclusion(context))),
        "firmante": Text.same(office.signer) or tr("Name and signature"),
        "cargo": Text.same(office.post),
        "cedula": licence if office.licence else EMPTY,
        "huella": Text.same(project.sha256[:12]),
    }


def _conclusion(context: Context) -> Text:
    result = context.result
    if result.verdict == PASS:
        return _OF_A_PART if result.partial else _OUTCOMES[PASS]
    return _OUTCOMES[result.verdict] if context.findings or objections(context) else _UNDECIDED


def _date(written: str) -> Text:
    """An ISO date, or today's, in words. Anything else stands as it was written."""
    with suppress(ValueError):
        day = datetime.date.today()
        if written:
            day = datetime.datetime.fromisoformat(written).date()
        month = _MONTHS.map(lambda names: names.split()[day.month - 1])
        return tr("{d} {m} {y}").format(d=day.day, m=month, y=day.year)
    return Text.same(written)


def laid_out(
    entries: Entries, blocks: Iterable[Block], logo: Logo | None, practice: Practice
) -> Document:
    name = strong(entries["oficina"]) if entries["oficina"] else ""
    address = muted(entries["domicilio"]) if entries["domicilio"] else ""
    head = Letterhead(joined(NEW_LINE, (name, entries["departamento"], address)), logo)
    whole = [*_opening(entries, practice), *blocks, *_closing(entries, practice)]
    running = Text.join(" · ", (entries["norma"], entries["huella"]))
    return Document(
        entries["obra"], practice.word("letter", TITLE), whole, None, running, False, head
    )


def _named(name: Text, value: Text) -> Inline:
    return strong(name, ": "), value


def _opening(entries: Entries, practice: Practice) -> Iterator[Block]:
    subject = tr("Structural review")
    dated = tr("{p}, {d}").format(p=entries["lugar"], d=entries["fecha"])
    references = (
        _named(practice.word("folio", tr("Letter no.")), entries["folio"]),
        _named(
            practice.word("file_number", tr("File", context="case file")), entries["expediente"]
        ),
        _named(tr("Subject"), subject),
        dated if entries["lugar"] else entries["fecha"],
    )
    yield Paragraph(joined(NEW_LINE, references), "right")
    present = tr("By hand")
    yield Paragraph(strong(entries["destinatario"], NEW_LINE, present), "item")
    case = (_named(practice.word(*label), entries[name]) for name, label in _CASE.items())
    works, *others = case
    pairs = (joined(" · ", others[at : at + 2]) for at in range(0, len(others), 2))
    yield Paragraph(joined(NEW_LINE, (works, *pairs)), "item")
    if entries["fundamento"]:
        yield Paragraph(entries["fundamento"])
    yield Paragraph(entries["resultado"], "item")


def _closing(entries: Entries, practice: Practice) -> Iterator[Block]:
    courtesy = practice.word("courtesy", _COURTESY)
    yield Paragraph(Text.join(" ", (entries["plazo"], courtesy)), "sticky")
    lines = (strong(entries["firmante"]), entries["cargo"], entries["cedula"])
    closing = strong(tr("Yours faithfully"))
    yield Signatures([joined(NEW_LINE, lines)], closing)
    if entries["copias"]:
        yield Paragraph(entries["copias"], "small")
