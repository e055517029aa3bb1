"""A case's own page: its details, submissions, plans, letters and history."""

from dataclasses import replace

from starlette.responses import JSONResponse, RedirectResponse, Response

from dictamen.base.text import tr
from dictamen.cases import events
from dictamen.cases.amendments import move_to_code
from dictamen.cases.case import JOINED, LABELS, STATES, Case, case_numbered, edit_case, require_case
from dictamen.cases.decisions import take_decisions
from dictamen.cases.history import history_of
from dictamen.cases.joining import join, keep_apart
from dictamen.cases.letters import formats_of, letters_of
from dictamen.cases.plans import plans_of
from dictamen.cases.search import reviewers
from dictamen.cases.submissions import attachments_of, received_file, submissions_of
from dictamen.cases.zips import plain_name
from dictamen.web.case_notices import matches_of
from dictamen.web.editor.drafts import PlanDraft
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found
from dictamen.web.views import letters
from dictamen.web.views.decisions import refuse_trial
from dictamen.web.views.downloads import attachment


def _case(visit: Visit) -> Case:
    return found(visit.case)


def page(visit: Visit) -> Response:
    register, case = visit.desk.register, _case(visit)
    if case.state == JOINED:
        joint = found(case_numbered(register, case.number))
        return RedirectResponse(visit.case_url(case=joint), 303)
    stored = submissions_of(register, case.id)[::-1]
    permit = {name: getattr(case, name) for name in LABELS}
    return visit.render(
        "case",
        case=case,
        labels=LABELS,
        states=STATES,
        reviewers=reviewers(register),
        submissions=[(own, list(attachments_of(register, own))) for own in stored],
        plans=[PlanDraft(folder) for folder in plans_of(register, case.id)[::-1]],
        matches=matches_of(register, permit, case),
        letters=[(own, formats_of(register, own)) for own in letters_of(register, case)],
        history=[(event, events.worded(event)) for event in history_of(register, case.id)[::-1]],
    )


def received(visit: Visit) -> Response:
    """A submission's file as it came, or with `file` one of its drawings."""
    register = visit.desk.register
    stored = visit.pick("at", submissions_of(register, _case(visit).id))
    if name := visit.get("file"):
        content = register.kept(found(attachments_of(register, stored).get(name)))
        return attachment(content, plain_name(name))
    name = f"{stored.file}.zip" if stored.is_folder else stored.file
    return attachment(register.kept(stored.content), plain_name(name))


def _saved(visit: Visit) -> Response:
    return JSONResponse({"saved": tr("Saved.")(visit.lang)})


def save_details(visit: Visit) -> Response:
    seen = replace(_case(visit), revision=visit.position("revision", 10**9))
    register, sent = visit.desk.register, visit.form()
    with register.writing():
        case = edit_case(register, seen, sent, visit.person)
        if sent.get("code", case.code) != case.code:
            move_to_code(register, [case], visit.desk.pack(sent["code"]), visit.person)
    return _saved(visit)


def join_another(visit: Visit) -> Response:
    """The case is named by its number: in the query for a likely match, or else typed."""
    register = visit.desk.register
    into = require_case(register, visit.get("number") or visit.form().get("number", ""))
    joint = join(register, _case(visit), into, visit.person)
    stored = submissions_of(register, joint.id)
    go = visit.url("changes", stored[-1].address) if stored else visit.case_url(case=joint)
    return JSONResponse({"go": go})


def set_apart(visit: Visit) -> Response:
    keep_apart(visit.desk.register, _case(visit), visit.person)
    return _saved(visit)


def register_filed(visit: Visit) -> Response:
    """Makes a case of the project of the command line, with the decisions of its review file."""
    refuse_trial(visit)
    desk, submission = visit.desk, visit.submission
    found(submission.review)
    into = require_case(desk.register, visit.get("number")).id if visit.get("number") else None
    file = received_file(desk.register, found(submission.stored))
    # Those that the page shows include the rejections beside the project.
    shown = (ruling.decision for ruling in visit.context.result.review)
    decisions = list(dict.fromkeys((*desk.decisions(submission), *shown)))
    with desk.register.writing():
        address = desk.receive(file, visit.code, visit.person, into)
        case_id = found(found(desk.stored(address)).case_id)
        take_decisions(desk.register, case_id, decisions, visit.person)
    return JSONResponse({"go": visit.url("findings", address)})


PAGES = {
    "file": page,
    "received": received,
    "letter": letters.issued_letter,
    "export": letters.export,
}
ACTIONS = {"details": save_details, "join": join_another, "apart": set_apart}
