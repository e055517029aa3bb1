"""What was checked against what, what limits the verdict, and a place to sign."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from dictamen.base.text import Text, tr
from dictamen.base.version import VERSION
from dictamen.document.model import (
    Block,
    Heading,
    Inline,
    Paragraph,
    Signatures,
    code,
    facts,
    joined,
    strong,
)
from dictamen.evaluate.causes import MANUAL, PASS
from dictamen.evaluate.result import Result
from dictamen.fields import PROJECT, bundled_fields
from dictamen.formula.printers import one_line
from dictamen.packs.model import Pack
from dictamen.report.audit import notices as audit_notices
from dictamen.report.wording import STAGE, how_many

IDENTIFICATION = tr("Identification and signature")
SIGNATURES = (
    tr("Reviewer's name and licence"),
    tr("Signature"),
    tr("Place and date"),
)
_SYSTEMS = bundled_fields().root.fields["units"].choices

Pairs = list[tuple[Inline, Inline]]


def identification(result: Result) -> Iterator[Block]:
    """The last section of a report."""
    yield Heading(1, IDENTIFICATION, "signature")
    yield facts(cover_facts(result))
    yield from (Paragraph(notice, "small") for notice in _of_the_rules(result))
    yield Signatures(SIGNATURES)


def cover_facts(result: Result) -> Pairs:
    pack = result.code
    return [
        *project_facts(result),
        (tr("Code"), joined(". ", (strong(pack.name), pack.title))),
        (tr("Edition"), pack.edition),
        *hashes(result),
        (tr("Rules, SHA-256"), code(pack.sha256)),
        (tr("Program"), f"Dictamen {VERSION}"),
    ]


def project_facts(result: Result) -> Pairs:
    project, data = result.project, result.evaluator.data
    sizes = (
        (listed, data.count(kind))
        for kind, listed in result.fields.elements.items()
        if kind != PROJECT
    )
    return [
        (tr("Description"), project.data.get("description", "")),
        (
            tr("Elements"),
            joined(", ", (how_many(*size) for size in sizes if size[1])),
        ),
        (tr("Units"), _SYSTEMS[project.units]),
        (tr("Stages"), joined(", ", (STAGE[stage] for stage in result.stages))),
    ]


def hashes(result: Result) -> Pairs:
    project = result.project
    return [
        (tr("File"), one_line(PurePath(project.file).name)),
        (
            tr("File, SHA-256"),
            project.file_sha256 and code(project.file_sha256),
        ),
        (tr("Data, SHA-256"), code(project.sha256)),
    ]


def _not_covered(pack: Pack) -> int:
    return sum(clause.kind == "not_covered" for clause in pack.catalogue.values())


def notices(result: Result) -> Iterator[Text]:
    """All that a reader must know beside the verdict."""
    yield from audit_notices(result)
    yield from standing_notices(result)
    yield from _of_the_rules(result)


def letter_notices(result: Result) -> Iterator[Text]:
    """Those that concern the addressee. What a pass rests on matters only to a pass."""
    if result.verdict == PASS:
        yield from audit_notices(replace(result, unused_acceptances=None))
    yield from result.code.notices
    yield from _left_out(result)


def _of_the_rules(result: Result) -> Iterator[Text]:
    system, units = result.evaluator.program.system, result.project.units
    if system != units:
        yield tr(
            "The code is published in {a}. The project, given in {b}, was converted exactly: "
            "formulas are worked in the code's units, and results are given in the project's."
        ).format(a=_SYSTEMS[system], b=_SYSTEMS[units])


def standing_notices(result: Result) -> Iterator[Text]:
    """The code's own, and how far the verdict reaches."""
    yield from result.code.notices
    yield from _left_out(result)
    if result.open_counts[MANUAL] and result.strict:
        yield tr(
            "Strict review: the verdict cannot be a pass while a clause remains to be confirmed."
        )
    elif result.open_counts[MANUAL] and result.verdict == PASS:
        yield tr(
            "The verdict covers what can be computed. A person must still confirm the checklist."
        )


def _left_out(result: Result) -> Iterator[Text]:
    if count := _not_covered(result.code):
        yield tr(
            "Clauses of the code that these rules leave out, and that were not checked: {n}."
        ).format(n=count)
