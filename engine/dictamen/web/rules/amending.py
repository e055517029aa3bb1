"""The rules of the chosen code, and the forms that amend them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from starlette.responses import JSONResponse, Response

from dictamen.authoring.amend import amendment as amending
from dictamen.authoring.amend.amendment import Amendment
from dictamen.authoring.amend.constant_labels import constant_labels
from dictamen.authoring.amend.entries import entry_groups
from dictamen.authoring.amend.preview import Preview, preview
from dictamen.authoring.amend.saved_packs import is_users_own
from dictamen.authoring.amend.saving import save_amendment
from dictamen.authoring.amend.summaries import outdated_summaries
from dictamen.authoring.draft import Draft
from dictamen.authoring.editions.new_edition import clear_clauses
from dictamen.authoring.editions.worklist import read_worklist
from dictamen.authoring.statement import statements
from dictamen.authoring.terms import Echo, defining_clauses, symbols_read
from dictamen.authoring.yaml_edit import read_data
from dictamen.base import data
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, tr
from dictamen.base.words import fold
from dictamen.building.check import evaluate_building
from dictamen.comparison.movement import moves
from dictamen.document.model import Block
from dictamen.formula.boxes import Math
from dictamen.formula.tree import Node
from dictamen.packs.copies import rule_text
from dictamen.packs.model import Input, Pack, Rule
from dictamen.packs.sources import read_sources
from dictamen.report.notation import Notation
from dictamen.report.rules import revision, words
from dictamen.report.rules.formulas import statement_blocks
from dictamen.report.rules.text_views import found_summary
from dictamen.texts.passages import numbered_alike
from dictamen.texts.store import attached_text, survey
from dictamen.web.page_request import Visit
from dictamen.web.rules.expectations import expectation_rows
from dictamen.web.submissions import found

_LAST_PREVIEW: dict[tuple[str, ...], Preview] = {}
"""Kept, as saving follows it."""


def current_draft(visit: Visit) -> Draft:
    """The code as it is on disk now: a text editor, or another workbench, may have changed it."""
    sources = read_sources(visit.desk.pack(visit.code).folder)
    if sources.sha256 != visit.desk.pack(visit.code).sha256:
        visit.desk.adopt(sources.folder)
    return Draft(visit.desk.pack(visit.code), sources)


def _amendable(draft: Draft) -> dict[str, Rule]:
    """A borrowed rule is amended in the code that lends it."""
    return {rule.id: rule for rule in draft.rules() if not rule.citation.borrowed_from}


def is_bundled(pack: Pack) -> bool:
    """Whether a pack came with Dictamen, and so is never written to."""
    return pack.folder.resolve().is_relative_to(data.RULES.resolve())


def rules(visit: Visit) -> Response:
    draft, sought = current_draft(visit), fold(visit.get("q"))
    pack, listed = draft.pack, []
    for rule in _amendable(draft).values():
        clause = pack.catalogue.get(rule.citation.key)
        title = clause.title if clause else Text.same(rule.id)
        labels = [part.label for part in rule.parts[::-1] if not isinstance(part, Input)]
        said = " ".join((rule.citation.clause, *(text(visit.lang) for text in (title, *labels))))
        if sought in fold(said):
            listed.append((rule, title, Text.join("; ", dict.fromkeys(labels))))
    amended = set() if is_bundled(pack) else set(draft.sources.rules)
    text = next(filter(None, map(attached_text, numbered_alike(pack))), None)
    attachment = survey(pack, text) if text else None
    return visit.render(
        "rules",
        pack=pack,
        listed=sorted(listed, key=lambda row: row[0].id not in amended),
        amended=amended,
        attachment=attachment,
        summary=attachment and found_summary(attachment),
        unreviewed=[clause for clause in pack.catalogue.values() if clause.unreviewed],
    )


def typeset(pack: Pack, rule: Rule, names: set[str] | None = None) -> list[Block]:
    """A rule's values and checks, or those named, as formulas."""
    noted: set[Text] = set()
    stated = (s for s in statements(pack, rule) if not isinstance(s.part, Input))
    chosen = (s for s in stated if names is None or s.part.name in names)
    return [block for statement in chosen for block in statement_blocks(pack, statement, noted)]


def amend(visit: Visit) -> Response:
    """The form for one rule or, with none named, for a new limit."""
    draft = current_draft(visit)
    shared: dict[str, Any] = {"pack": draft.pack, "own": is_users_own(draft.pack), "words": words}
    if not visit.get("rule"):
        quantities = amending.limited_quantities(draft)
        return visit.render(
            "limit",
            **shared,
            quantities=quantities,
            systems=getattr(draft.program.find("wall", "system"), "choices", {}),
            comparisons=amending.COMPARISONS,
            clause=amending.free_clause(draft),
        )
    rule = found(_amendable(draft).get(visit.get("rule")))
    read = symbols_read(draft.program, rule.parts)
    spec = read_data(rule_text(rule.id, draft.sources)[1])
    changed = read_worklist(draft.pack.id)
    return visit.render(
        "amend",
        **shared,
        rule=rule,
        clause=draft.pack.catalogue.get(rule.citation.key),
        groups=entry_groups(spec),
        constants=constant_labels(spec, draft.program, rule.element),
        changed=changed.get(visit.get("clause")),
        told=revision,
        typeset=typeset(draft.pack, rule),
        notation=Notation(draft.program, rule.element),
        symbols=[(variable, defining_clauses(variable)) for variable in read],
    )


def _tried(visit: Visit, form: Mapping[str, str]) -> tuple[Draft, Amendment, Preview]:
    draft = current_draft(visit)
    if form.get("version") != draft.pack.sha256:
        cause = tr("The code has changed since this page was opened.")
        remedy = tr("Open the rule in another tab, and make your change there.")
        raise InputError(Problem(cause, remedy))
    if visit.get("rule"):
        rule = found(_amendable(draft).get(visit.get("rule")))
        amendment = amending.edited_rule(draft, rule.id, form, visit.lang)
    else:
        amendment = amending.new_limit(draft, form, visit.lang)
    key = draft.pack.sha256, amendment.rule, amendment.text, repr(amendment.rows)
    if key not in _LAST_PREVIEW:
        _LAST_PREVIEW.clear()
        _LAST_PREVIEW[key] = preview(draft, amendment)
    return draft, amendment, _LAST_PREVIEW[key]


def _by_term(notation: Notation, echoes: Iterable[Echo]) -> list[tuple[Math, list[Echo]]]:
    places: dict[Node, dict[str, Echo]] = {}
    for echo in echoes:
        places.setdefault(echo.term, {}).setdefault(echo.citation.key, echo)
    return [(notation.formula(term), list(found.values())) for term, found in places.items()]


def _outdated(draft: Draft, amendment: Amendment, tried: Preview, lang: str) -> dict[str, str]:
    """By clause, the numbers of its stored summary that the amendment changes."""
    if tried.pack is None:
        return {}
    return outdated_summaries(draft.pack, tried.pack, amendment.rule, lang)


def attempt(visit: Visit) -> Response:
    form = visit.form()
    draft, amendment, tried = _tried(visit, form)
    values: dict[str, Any] = {"tried": tried, "amendment": amendment, "form": form}
    if tried.pack is not None:
        old = draft.program.rules.get(amendment.rule)
        program = next(iter(tried.pack.programs.values()))
        new = program.rules[amendment.rule]
        was = {s.part.name: s.lines for s in statements(draft.pack, old)} if old else {}
        edited = {
            s.part.name for s in statements(tried.pack, new) if s.lines != was.get(s.part.name)
        }
        # A decision is tied to the rule that it judged, so both sides go without decisions.
        before = replace(visit.context.result, review=())
        project = visit.submission.project
        after = evaluate_building(project, tried.pack, before.stages, strict=before.strict)
        moved = moves(before, after)
        values |= {
            "typeset": typeset(tried.pack, new, edited),
            "rows": expectation_rows(program, new, tried.expectations),
            "echoes": _by_term(Notation(program, new.element), tried.echoes),
            "outdated": _outdated(draft, amendment, tried, visit.lang),
            "own_clause": new.citation.key,
            "before": before,
            "after": after,
            "turned": [move for move in moved if move.turned],
            "shifted": [move for move in moved if not move.turned],
        }
    return visit.render("amended", **values)


def save(visit: Visit) -> Response:
    form = visit.form()
    draft, amendment, tried = _tried(visit, form)
    problems = [Problem(f.problem.cause, f.problem.remedy) for f in tried.faults]
    if amendment.changes_nothing:
        problems = [Problem(tr("Nothing has been changed."))]
    elif not problems and not tried.can_be_saved:
        cause = tr(
            "Some examples do not agree with the amended rule. Work them out and type each result."
        )
        problems = [Problem(cause)]
    restated = {row["clause"] for row in amendment.rows}
    for key, numbers in _outdated(draft, amendment, tried, visit.lang).items():
        if key not in restated and not form.get(f"holds/{key}"):
            cause = tr("The summary of §{c} still says {n}.").format(c=key, n=numbers)
            problems.append(Problem(cause, tr("Write it again, or confirm that it still holds.")))
    if problems:
        raise InputError(problems)
    code = visit.desk.adopt(save_amendment(draft, amendment, form.get("name", ""), visit.lang))
    if visit.get("clause"):
        return JSONResponse({"go": visit.url("edition-clause", code=code, key=visit.get("clause"))})
    return JSONResponse({"go": visit.url("rules", code=code, saved=1)})


def clear(visit: Visit) -> Response:
    pack = current_draft(visit).pack
    clear_clauses(found(None if is_bundled(pack) else pack.folder), [visit.get("key")])
    visit.desk.adopt(pack.folder)
    return JSONResponse({"go": visit.url("rules")})
