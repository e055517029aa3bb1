"""The files that the page hands out. Each is made anew, and none is named by the request."""

import io
import tempfile
from collections.abc import Callable
from pathlib import Path

from starlette.responses import Response

from dictamen.cases.decisions import review_text
from dictamen.document.write import FORMATS, render
from dictamen.project.save import write_project
from dictamen.report.build import review_document
from dictamen.report.comparison.document import comparison_document
from dictamen.report.comparison.sheets import comparison_sheets
from dictamen.report.context import DETAILS
from dictamen.report.letter_template import filled_letter, load_template
from dictamen.report.workbook import result_sheets, write_workbook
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


def reports(visit: Visit) -> Response:
    return visit.render("reports")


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
    elif (detail, suffix) == ("summary", ".docx") and (template := load_template()):
        content = filled_letter(visit.context, template, lang)
    else:
        content = render(review_document(result, detail), suffix, lang)
    return _download(
        visit, content, suffix, visit.code, *filter(None, [other or visit.get("detail")])
    )


def project(visit: Visit) -> Response:
    suffix = _one_of(f".{visit.get('format')}", (".json", ".xlsx"))
    content = written(suffix, lambda to: write_project(visit.submission.project, to, visit.lang))
    return _download(visit, content, suffix)


def review(visit: Visit) -> Response:
    return _download(visit, review_text(visit.desk.decisions(visit.submission)), ".review.json")
