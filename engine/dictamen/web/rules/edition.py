"""A new edition of the chosen code: its file, the clauses that are left, and each one's page."""

from pathlib import PureWindowsPath

from starlette.responses import JSONResponse, Response

from dictamen.authoring.editions import reviewing
from dictamen.authoring.editions.new_edition import NEW_SUMMARY
from dictamen.authoring.editions.worklist import edition_file, read_worklist
from dictamen.base.errors import Problem
from dictamen.base.files import Conflict
from dictamen.base.text import tr
from dictamen.packs.model import Clause, Pack
from dictamen.report.rules import revision as told
from dictamen.texts.store import attached_text
from dictamen.web.page_request import Visit
from dictamen.web.rules.amending import current_draft, is_bundled, typeset
from dictamen.web.submissions import found


def _unreviewed(pack: Pack) -> dict[str, Clause]:
    return {key: clause for key, clause in pack.catalogue.items() if clause.unreviewed}


def edition(visit: Visit) -> Response:
    """What is left of this edition, or else where to drop the next."""
    pack = current_draft(visit).pack
    changed, left = read_worklist(pack.id), _unreviewed(pack)
    code = reviewing.code_with_text(pack)
    return visit.render(
        "edition",
        pack=pack,
        left=left,
        changed=changed,
        done=[pack.catalogue[key] for key in changed if key in pack.catalogue and key not in left],
        old_text=attached_text(code) if code else None,
        told=told,
    )


def begin(visit: Visit) -> Response:
    pack, file = current_draft(visit).pack, PureWindowsPath(visit.get("file")).name
    project = visit.desk.submission(visit.get("project")).id
    folder = reviewing.begin_edition(pack, visit.body, file, visit.get("name"), visit.lang)
    code = visit.desk.adopt(folder)
    return JSONResponse({"go": visit.url("edition", project, code=code, begun=1)})


def _work(visit: Visit, pack: Pack) -> reviewing.ClauseWork:
    key = found(pack.catalogue.get(visit.get("key"))).citation.key
    return reviewing.clause_work(pack, key, read_worklist(pack.id).get(key), visit.lang)


def _after(pack: Pack, key: str) -> str:
    """The next clause that is left, from the start again past the last. Else nothing."""
    keys = list(pack.catalogue)
    at = keys.index(key)
    return next((own for own in keys[at + 1 :] + keys[:at] if pack.catalogue[own].unreviewed), "")


def clause(visit: Visit) -> Response:
    pack = current_draft(visit).pack
    work = _work(visit, pack)
    return visit.render(
        "edition_clause",
        pack=pack,
        work=work,
        key=work.clause.citation.key,
        left=len(_unreviewed(pack)),
        following=_after(pack, work.clause.citation.key),
        no_summary=NEW_SUMMARY,
        rules=[(rule, typeset(pack, rule)) for rule in work.rules],
        told=told,
    )


def settle(visit: Visit) -> Response:
    draft, form = current_draft(visit), visit.form()
    work = _work(visit, found(None if is_bundled(draft.pack) else draft.pack))
    if form.get("version") != draft.pack.sha256 or not work.clause.unreviewed:
        cause = tr("The code has changed since this page was opened.")
        raise Conflict(Problem(cause, tr("Load the page again.")))
    reviewing.settle_clause(draft, work, form, visit.lang)
    visit.desk.adopt(draft.pack.folder)
    if following := _after(draft.pack, work.clause.citation.key):
        return JSONResponse({"go": visit.url("edition-clause", key=following)})
    return JSONResponse({"go": visit.url("edition")})


def crop(visit: Visit) -> Response:
    """A clause's part of one page, in the old edition or in the new."""
    from dictamen.texts.pdf import region_pictures

    code = visit.desk.pack(visit.code).id
    changed, side = found(read_worklist(code).get(visit.get("key"))), visit.position("side", 2)
    region = visit.pick("at", changed.regions[side])
    (picture,) = region_pictures(edition_file(code, side), code, [region], changed.redrawn[side])
    return Response(picture, media_type="image/png")
