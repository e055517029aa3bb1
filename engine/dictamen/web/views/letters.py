"""Issuing a case's letter, handing out those that were issued, and the series of folios."""

import datetime

from starlette.responses import JSONResponse, Response

from dictamen.base.errors import Problem
from dictamen.base.files import Conflict
from dictamen.base.text import tr
from dictamen.cases import folios
from dictamen.cases.export import case_files
from dictamen.cases.letters import DOCUMENT, frozen_files, issue_letter, letters_of
from dictamen.cases.reviewed import ReviewedCase
from dictamen.cases.zips import slug, zipped
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found
from dictamen.web.views.decisions import refuse_trial
from dictamen.web.views.downloads import attachment, seen_mark


def issue(visit: Visit) -> Response:
    """`seen` marks the case as its page showed it, so a second click issues no second letter."""
    refuse_trial(visit)
    desk, submission, case = visit.desk, visit.submission, found(visit.case)
    decisions = desk.decisions(submission)
    reviewed = ReviewedCase(case, found(submission.stored), decisions, visit.context.result)
    if visit.get("seen") != seen_mark(visit):
        cause = tr("This case was changed meanwhile.")
        raise Conflict(Problem(cause, tr("No letter was issued. Look at it again.")))
    issued = issue_letter(desk.register, reviewed, (".docx",), visit.lang, visit.person)
    return JSONResponse({"go": visit.case_url(issued=issued.folio), "folio": issued.folio})


def issued_letter(visit: Visit) -> Response:
    """The very bytes that were issued."""
    register = visit.desk.register
    issued = visit.pick("at", letters_of(register, found(visit.case)))
    name = f"{DOCUMENT}.{visit.get('format')}"
    content = register.kept(found(frozen_files(register, issued).get(name)))
    stem = tr("letter-{folio}").format(folio=slug(issued.folio[-40:]))(visit.lang)
    return attachment(content, f"{stem}.{visit.get('format')}")


def export(visit: Visit) -> Response:
    case = found(visit.case)
    files = case_files(visit.desk.register, case, visit.desk.shelf.pack(case.code))
    stem = tr("case-{number}").format(number=slug(case.number))(visit.lang)
    return attachment(zipped(files), f"{stem}.zip")


def series(visit: Visit) -> Response:
    register, year = visit.desk.register, datetime.date.today().year
    number = folios.next_number(register, year)
    folio = folios.folio_of(register, number, year)
    return visit.render("folios", prefix=folios.prefix_of(register), number=number, folio=folio)


def save_series(visit: Visit) -> Response:
    sent = visit.form()
    prefix, number = sent.get("prefix", ""), sent.get("number", "")
    folios.set_series(visit.desk.register, prefix, number, visit.person)
    return JSONResponse({"saved": tr("Saved.")(visit.lang)})
