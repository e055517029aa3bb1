"""The files that the page hands out. Each is made anew, and none is named by the request."""

import io
import tempfile
from collections.abc import Callable
from pathlib import Path

from starlette.responses import Response

from dictamen.cases.letters import letters_of, next_issue, written_letter
from dictamen.cases.submissions import can_be_answered
from dictamen.document.write import FORMATS, render
from dictamen.project.save import write_project
from dictamen.report.build import review_document
from dictamen.report.comparison.document import comparison_document
from dictamen.report.comparison.sheets import comparison_sheets
from dictamen.report.context import DETAILS, Context
from dictamen.report.letter import Issue, is_draft
from dictamen.report.workbook import result_sheets, write_workbook
from dictamen.review.store import review_text
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found, slug
from dictamen.web.views.comparisons import comparison


def _one_of(asked: str, known: tuple[str, ...]) -> str:
    return found(next((option for option in known if option == asked), None))


def written(suffix: str, write: Callable[[Path], None]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        write(path := Path(folder, f"download{suffix}"))
        return path.read_bytes()


def _download(visit: Visit, content: bytes, suffix: str, *words: str) -> Response:
    trial = ("tanteo" if visit.lang == "es" else "trial",) if visit.submission.of else ()
    name = "-".join(map(slug, (visit.submission.project.name, *trial, *words))) + suffix
    return attachment(content, name)


def attachment(content: bytes, name: str) -> Response:
    """`name` has to be safe in a header, as a slug is."""
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, headers=headers, media_type="application/octet-stream")


def seen_mark(visit: Visit) -> str:
    """Changes with anything that would change the case's next letter."""
    case, decisions = found(visit.case), visit.desk.decisions(visit.submission)
    rules = visit.context.result.code.sha256[:12]
    return f"{case.revision}-{case.submissions}-{len(decisions)}-{case.letters}-{rules}"


def reports(visit: Visit) -> Response:
    case, submission = visit.case, visit.submission
    if case is None or submission.of:
        return visit.render("reports", seen="", letters=[])
    is_last = can_be_answered(visit.desk.register, found(submission.stored))
    return visit.render(
        "reports",
        seen=seen_mark(visit) if is_last else "",
        letters=letters_of(visit.desk.register, case),
        is_draft=is_draft(visit.context.result),
    )


def _preview(visit: Visit) -> Issue:
    """The letter as the case would issue it on this submission, with no folio."""
    if visit.case is None:
        return Issue()
    register, stored = visit.desk.register, found(visit.submission.stored)
    if can_be_answered(register, stored):
        return next_issue(register, visit.case)
    return next_issue(register, visit.case, stored.position)


def report(visit: Visit) -> Response:
    result, lang, other = visit.context.result, visit.lang, visit.get("other")
    suffix = _one_of(f".{visit.get('format')}", (*FORMATS, ".xlsx", ".json", ".dxf"))
    detail = _one_of(visit.get("detail") or "governing", DETAILS)
    if suffix == ".json":
        result.write_json(stream := io.StringIO())
        return _download(visit, stream.getvalue().encode(), suffix, visit.code)
    if suffix == ".dxf":
        from dictamen.report.findings_dxf import findings_dxf

        return _download(visit, findings_dxf(result, lang), suffix, visit.code)
    if suffix == ".xlsx":
        sheets = comparison_sheets(comparison(visit)) if other else result_sheets([result])
        content = written(suffix, lambda path: write_workbook(sheets, path, lang))
    elif other:
        content = render(comparison_document(comparison(visit)), suffix, lang)
    elif detail == "summary":
        content = written_letter(Context(result, detail), _preview(visit), suffix, lang)
    else:
        permit = _preview(visit).permit_of(result)
        content = render(review_document(result, detail, permit=permit), suffix, lang)
    return _download(
        visit, content, suffix, visit.code, *filter(None, [other or visit.get("detail")])
    )


def project(visit: Visit) -> Response:
    suffix = _one_of(f".{visit.get('format')}", (".json", ".xlsx"))
    content = written(suffix, lambda to: write_project(visit.submission.project, to, visit.lang))
    return _download(visit, content, suffix)


def review(visit: Visit) -> Response:
    content = review_text(visit.desk.decisions(visit.submission)).encode(errors="replace")
    return _download(visit, content, ".review.json")
