"""One request: what it asks about, and how its answer is written.

All that a page depends on is in its address, so that tabs are independent and survive a restart.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, TypeVar
from urllib.parse import urlencode

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PackageLoader
from markupsafe import Markup
from starlette.responses import HTMLResponse

from dictamen.base import data
from dictamen.base.text import Text, tr
from dictamen.cases.case import Case, case_at, case_with_id
from dictamen.cases.history import Person, local_time, this_computers_user
from dictamen.cases.plans import holder_of_plan, keep_source, link_plan, share_sources, sources_of
from dictamen.cases.submissions import Holder, ReceivedFile
from dictamen.document.html import HtmlWriter
from dictamen.document.model import Badge, Block, Link, Styled
from dictamen.document.style import templates
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.rulings import Decision
from dictamen.formula.boxes import Math
from dictamen.report import audit, movement, wording
from dictamen.report.context import Context
from dictamen.report.statuses import STATUS
from dictamen.report.working.verdicts import badge
from dictamen.texts.passages import passage_for
from dictamen.web.case_notices import notices_of
from dictamen.web.submissions import Desk, NotFound, Submission, found
from dictamen.web.work import WORK

T = TypeVar("T")

_CARRIED = ("code", "lang", "stage", "strict")
_NAMING = ("case", "old", "of")
"""What in a query may name a case, or a submission of it."""
_PAGE = 100
_MARKED = (Text, tuple, Badge, Styled, Link, Math)


@cache
def _environment(lang: str) -> Environment:
    """The report's templates, in which a `Text` or a document's content prints by itself."""
    writer = HtmlWriter(lang)

    def written(value: Any) -> Any:
        return Markup(writer.inline(value)) if isinstance(value, _MARKED) else value

    def blocks(listed: Iterable[Block]) -> Markup:
        # The page's policy admits no style attribute: its script sets the widths.
        return Markup(writer.blocks(listed).replace('<col style="width:', '<col data-width="'))

    loader = ChoiceLoader([PackageLoader("dictamen.web"), FileSystemLoader(data.REPORTS)])
    environment = templates().overlay(finalize=written, loader=loader)
    environment.globals = environment.globals | {
        "lang": lang,
        "t": lambda english, context="": tr(english, context=context)(lang),
        "blocks": blocks,
        "badge": badge,
        "wording": wording,
        "movement": movement,
        "audit": audit,
        "STATUS": STATUS,
        "local_time": local_time,
        "notices_of": notices_of,
        "passage_for": passage_for,
        "work_names": json.dumps({view: name(lang) for view, name in WORK.items()}),
    }
    return environment


@dataclass(frozen=True, slots=True)
class Slice:
    """One page of a long list."""

    rows: Sequence[Any]
    start: int
    total: int
    size: int = _PAGE


@dataclass(frozen=True, slots=True)
class Browser:
    """Where a request to an office's server comes from."""

    address: str = ""
    session: str = ""
    is_encrypted: bool = False


@dataclass(frozen=True)
class Visit:
    desk: Desk
    query: Mapping[str, str]
    project: str = ""
    view: str = ""
    body: bytes = b""
    person: Person = field(default_factory=this_computers_user)
    browser: Browser = field(default_factory=Browser)

    @property
    def lang(self) -> str:
        return self.query["lang"] if self.query.get("lang") in ("es", "en") else self.desk.lang

    @property
    def code(self) -> str:
        """The one asked for, or else the case's own."""
        if asked := self.get("code"):
            return asked
        if self.case and self.desk.shelf.pack(self.case.code):
            return self.case.code
        return self.desk.usual_code

    @cached_property
    def holder(self) -> Holder | None:
        """The case or the review file that the request is about, by its address or its query."""
        register = self.desk.register
        for address in filter(None, (self.project, *map(self.get, _NAMING))):
            if stored := self.desk.stored(address):
                return stored.holder
            if case := case_at(register, address):
                return case.id
            if holder := holder_of_plan(register, address):
                return holder
            # A plan may have no case yet. Anything else that is named has to exist.
            return None if address == self.project else found(None)
        return None

    @cached_property
    def case(self) -> Case | None:
        holder = self.holder
        return case_with_id(self.desk.register, holder) if isinstance(holder, int) else None

    @cached_property
    def submission(self) -> Submission:
        return self.desk.submission(self.project)

    @cached_property
    def context(self) -> Context:
        return self.context_of(self.submission)

    def context_of(self, submission: Submission, code: str = "") -> Context:
        stages = tuple(filter(None, self.get("stage").split(",")))
        return self.desk.context(submission, code or self.code, stages, bool(self.get("strict")))

    def get(self, name: str) -> str:
        return self.query.get(name, "")

    def position(self, name: str, size: int) -> int:
        """A place in a list of some size. Left out, it is the first."""
        asked = self.get(name) or "0"
        known = asked.isascii() and asked.isdigit() and len(asked) < 10 and int(asked) < size
        return found(int(asked) if known else None)

    def pick(self, name: str, among: Sequence[T]) -> T:
        return among[self.position(name, len(among))]

    def page_of(self, rows: Sequence[Any]) -> Slice:
        start = self.position("start", len(rows) or 1)
        return Slice(rows[start : start + _PAGE], start, len(rows))

    def form(self) -> dict[str, str]:
        """The fields that the page sent."""
        try:
            sent = json.loads(self.body)
            # JSON can spell half a character, which no file can hold.
            json.dumps(sent, ensure_ascii=False).encode()
        except (ValueError, RecursionError):
            raise NotFound from None
        plain = isinstance(sent, dict) and all(isinstance(entry, str) for entry in sent.values())
        return dict(found(sent if plain else None))

    def signed_form(self) -> dict[str, str]:
        """A form of decisions. Where there is an account, it signs them, and they are today's."""
        signature = {"name": self.person.name, "date": ""} if self.person.account else {}
        return self.form() | signature

    def record(self, made: Sequence[tuple[Decision, str | None]]) -> None:
        self.desk.record(self.submission, made, self.person)

    def receive(self, file: ReceivedFile) -> str:
        """Files a project in the request's case, or else in its own. Returns its address."""
        return self.desk.receive(file, self.code, self.person, self.holder)

    def link_plan(self, plan: str) -> None:
        """A plan that is started from a case, or from one of its plans, is that case's."""
        if self.project and plan != self.project:
            share_sources(self.desk.register, self.project, plan)
        if self.holder:
            link_plan(self.desk.register, plan, self.holder, self.person)

    def keep_source(self, plan: str) -> None:
        """Keeps the drawing or the model that was sent, to go with each submission of its plan."""
        keep_source(self.desk.register, plan, self.get("file"), self.body)

    def receive_plan(self, file: str, content: bytes) -> str:
        """Files the request's plan as a submission. One with no case joins its project's."""
        register = self.desk.register
        sources = sources_of(register, self.project)
        with register.writing():
            address = self.receive(ReceivedFile(file, content, attachments=sources))
            link_plan(register, self.project, found(self.desk.stored(address)).holder, self.person)
        return address

    @cached_property
    def carried(self) -> dict[str, str]:
        return {name: self.query[name] for name in _CARRIED if self.query.get(name)}

    def url(self, view: str, of: str = "", **more: object) -> str:
        """Another view of this project, or of the one named, under the same settings."""
        query = {name: value for name, value in (self.carried | more).items() if value != ""}
        return f"/p/{of or self.project}/{view}?{urlencode(query)}"

    def case_url(self, view: str = "file", case: Case | None = None, **more: object) -> str:
        """A page of this request's case, or of another. It opens under that case's own code."""
        query = {"lang": self.get("lang"), **more}
        given = {name: value for name, value in query.items() if value != ""}
        return f"/case/{found(case or self.case).address}/{view}?{urlencode(given)}"

    def again(self, **more: object) -> str:
        return "?" + urlencode({**self.query, **more})

    @cached_property
    def _positions(self) -> dict[Outcome, int]:
        return {outcome: at for at, outcome in enumerate(self.context.result.outcomes)}

    @cached_property
    def _settings(self) -> str:
        """The start of a query. A grid has hundreds of links, so it is encoded once."""
        return "".join(urlencode([setting]) + "&" for setting in self.carried.items())

    def check_url(self, outcome: Outcome, row: int, view: str = "check") -> str:
        return (
            f"/p/{self.project}/{view}?{self._settings}check={self._positions[outcome]}&row={row}"
        )

    def text(self, template: str, **values: Any) -> str:
        return _environment(self.lang).get_template(template).render(visit=self, **values)

    def render(self, template: str, status: int = 200, **values: Any) -> HTMLResponse:
        page = self.text(f"{template}.html.j2", **values)
        return HTMLResponse(page.encode(errors="replace"), status)
