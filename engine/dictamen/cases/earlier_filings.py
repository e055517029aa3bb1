"""Reads the data folder of earlier releases, and tells apart the cases that it holds.

They kept everything under a project's name: `NAME/ID-FILE` for each upload, `NAME.review.json` for
the decisions, and `NAME/*.where` for the path of each review file that lay elsewhere.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from dictamen.base.errors import InputError
from dictamen.base.files import read_bytes
from dictamen.base.words import fold
from dictamen.building.check import evaluate_building
from dictamen.cases.case import number_key, permit_of
from dictamen.cases.codes import load_case_code, other_codes
from dictamen.cases.decisions import unreplaced_rejections
from dictamen.cases.register import Register
from dictamen.cases.submissions import ADDRESS_SIZE, ReceivedFile
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import REJECT, Decision
from dictamen.fields import Fields, bundled_fields
from dictamen.packs.model import STAGES, Pack
from dictamen.project.model import Project
from dictamen.review.beside import SUFFIX
from dictamen.review.decide import apply_review, is_on_data
from dictamen.review.store import read_review

NO_DATA = "0" * 64
"""As the hash of what a decision judged, it makes the decision stale on any project."""

_UPLOADS = "[0-9a-f]" * ADDRESS_SIZE + "-*"


@dataclass(frozen=True, eq=False)
class Upload:
    path: Path
    written: float
    project: Project | None
    """None if it can no longer be read."""

    @property
    def key(self) -> str:
        return self.path.parent.name

    @property
    def file(self) -> ReceivedFile:
        return ReceivedFile(self.path.name[ADDRESS_SIZE + 1 :], read_bytes(self.path))

    def stated(self, name: str) -> str:
        return permit_of(self.project)[name] if self.project else ""


@dataclass(eq=False)
class Filing:
    """What is to become one case."""

    key: str
    uploads: list[Upload] = field(default_factory=list)
    decisions: list[Decision] = field(default_factory=list)
    unplaced: int = 0

    def stated(self, name: str) -> str:
        """By the last upload that states it."""
        return next(filter(None, (upload.stated(name) for upload in self.uploads[::-1])), "")


class PacksAtHand:
    """The codes at hand, each loaded when it is first needed."""

    def __init__(self, register: Register, known: Sequence[Pack]) -> None:
        self.register = register
        self.loaded: dict[str, Pack | None] = {pack.id: pack for pack in known}

    def get(self, code: str) -> Pack | None:
        if code not in self.loaded:
            self.loaded[code] = None
            with suppress(InputError):
                self.loaded[code] = load_case_code(self.register, code)
        return self.loaded[code]

    def fields(self) -> Iterator[Fields]:
        """Those to try a project with: the bundled ones, and then each code's."""
        yield bundled_fields()
        for code in (*self.loaded, *other_codes(self.register)):
            if pack := self.get(code):
                yield pack.fields


def _read(path: Path, packs: PacksAtHand) -> Upload:
    upload = Upload(path, path.stat().st_mtime, None)
    file = upload.file
    for fields in packs.fields():
        with suppress(InputError):
            return replace(upload, project=file.project(fields))
    return upload


def filings_under(folder: Path, key: str, packs: PacksAtHand) -> list[Filing]:
    """The cases that one name hides, each with the decisions that may be its own."""
    review = folder / (key + SUFFIX)
    decisions = read_review(review) if review.exists() else ()
    uploads = [_read(path, packs) for path in sorted((folder / key).glob(_UPLOADS))]
    filings = _told_apart(key, sorted(uploads, key=lambda upload: upload.written))
    if len(filings) > 1:
        _place(decisions, filings, packs)
        return filings
    if not filings and not decisions:
        return []
    return [Filing(key, filings[0].uploads if filings else [], list(decisions))]


def _told_apart(key: str, uploads: list[Upload]) -> list[Filing]:
    """By file number. An upload with none joins the one filing that its parties do not rule out."""
    numbered: dict[str, Filing] = {}
    for upload in uploads:
        if number := upload.stated("number"):
            numbered.setdefault(number_key(number), Filing(key)).uploads.append(upload)
    filings, unassigned = list(numbered.values()), Filing(key)
    for upload in uploads:
        if upload.stated("number"):
            continue
        possible = [filing for filing in filings if _may_be_of(upload, filing)]
        if len(possible) == 1:
            possible[0].uploads.append(upload)
        elif possible:
            unassigned.uploads.append(upload)
        else:
            filings.append(Filing(key, [upload]))
    return [filing for filing in (*filings, unassigned) if filing.uploads]


def _may_be_of(upload: Upload, filing: Filing) -> bool:
    """Whether it has no other owner, or where either names none, no other site."""
    for party in ("owner", "site"):
        ours, theirs = fold(upload.stated(party)), fold(filing.stated(party))
        if ours and theirs:
            return ours == theirs
    return True


def _place(decisions: Sequence[Decision], filings: list[Filing], packs: PacksAtHand) -> None:
    """Gives each decision to the one filing with the data that it judged.

    Where several have those data, or none, each that it may be of gets it: a rejection with its
    force, and anything else stale.
    """

    @cache
    def result_of(upload: Upload, code: str, stages: tuple[str, ...]) -> Result | None:
        pack = packs.get(code)
        with suppress(InputError):
            if pack and upload.project:
                return apply_review(evaluate_building(upload.project, pack, stages), decisions)
        return None

    for decision in decisions:
        judged = [filing for filing in filings if _was_judged(filing, decision, result_of)]
        is_placed = len(judged) == 1
        for filing in judged or filings:
            if is_placed or decision.decision == REJECT:
                filing.decisions.append(decision)
            else:
                # It goes first, so that it replaces nothing which is the filing's own.
                filing.decisions.insert(0, replace(decision, data_sha256=NO_DATA))
            filing.unplaced += not is_placed


def _was_judged(
    filing: Filing,
    decision: Decision,
    result_of: Callable[[Upload, str, tuple[str, ...]], Result | None],
) -> bool:
    results = (
        result_of(upload, decision.target.code, stages)
        for upload in filing.uploads
        for stages in ((), STAGES)
    )
    return any(result is not None and is_on_data(decision, result) for result in results)


def merged(filings: list[Filing]) -> list[Filing]:
    """Oldest first. Names that share a file number and an applicant are one case."""
    for filing in filings:
        filing.uploads.sort(key=lambda upload: upload.written)
    filings.sort(key=lambda filing: filing.uploads[0].written if filing.uploads else 0)
    cases: list[Filing] = []
    numbered: dict[str, Filing] = {}
    for filing in filings:
        number = number_key(filing.stated("number"))
        first = numbered.get(number)
        if first is None or not _may_be_of(filing.uploads[-1], first):
            cases.append(replace(filing))
            if number and first is None:
                numbered[number] = cases[-1]
            continue
        first.uploads = sorted(first.uploads + filing.uploads, key=lambda upload: upload.written)
        first.decisions = _combined(first.decisions, filing.decisions)
        first.unplaced += filing.unplaced
    return cases


def _combined(earlier: list[Decision], later: list[Decision]) -> list[Decision]:
    """The decisions of two names. A rejection under one is not replaced from under the other."""
    rejections = unreplaced_rejections(earlier)
    rest = [decision for decision in earlier if decision not in rejections]
    return [*rest, *later, *rejections]
