"""The designer's words for a finding.

An engine's message reaches a letter only through the words that were written for the designer. A
rule's text reaches it through `clauses/letter.yaml`, or else less whatever speaks of the program.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from dictamen.base import data
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.yamlfile import parse_yaml
from dictamen.evaluate.causes import FAIL, MISSING_DATA, OUT_OF_SCOPE
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.rulings import OBSERVATION
from dictamen.packs.model import AUDIT, Citation
from dictamen.report.audit import is_inconsistent
from dictamen.report.context import Context
from dictamen.report.observations import Observation
from dictamen.report.pages import with_page
from dictamen.report.plain_words import (
    KEY_WITHIN,
    lower_first,
    spoken,
    upper_first,
    without_bracketed_keys,
)
from dictamen.review.decide import is_stage_left_out
from dictamen.review.findings import Finding

_THE_REVIEW = tr("the review")
_UNCHECKED = tr("Could not be checked")
_LAYOUT = tr("Structural layout")
_NOT_MET = tr("Requirement not met")
_OFFICES = tr("Pending in this office")
_AUDIT_CLAUSE = r"\bD\.\d|(?<!\w)--\w|`"
_SUBSCRIPT = re.compile(r"(?<=\b[A-Z])_(?=\w)")


@dataclass(frozen=True, slots=True)
class Phrases:
    """What `clauses/letter.yaml` says of a check. Any of them may be empty."""

    title: Text = EMPTY
    fault: Text = EMPTY
    remedy: Text = EMPTY
    more_wall: bool = False
    offices: bool = False


@cache
def phrasebook() -> Mapping[str, Any]:
    path = data.CLAUSES / "letter.yaml"
    return dict(parse_yaml(path.read_text("utf-8"), path.name).data)


def phrases_of(finding: Finding | None) -> Phrases:
    """Those of the check that a finding is, and not of the checks that it only stops."""
    if finding is None or not is_its_own_check(finding):
        return Phrases()
    entry = phrasebook()["checks"].get(finding.worst.outcome.name, {})
    texts = (Text.of(entry.get(name)) for name in ("title", "fault", "remedy"))
    title, fault, remedy = texts
    return Phrases(title, fault, remedy, "more_wall" in entry, "offices" in entry)


def is_its_own_check(finding: Finding) -> bool:
    check, reason = finding.worst.outcome.check, finding.reason
    if check is None:
        return False
    return reason is None or is_inconsistent(reason) or reason.label == check.label


def is_the_offices(finding: Finding) -> bool:
    """Whether a finding is for the reviewer to clear, and no fault of the project."""
    if finding.worst.topic == "unreviewed" or is_stage_left_out(finding.worst.outcome):
        return True
    return phrases_of(finding).offices


@cache
def _about_the_program(lang: str) -> re.Pattern[str]:
    words = "|".join(phrasebook()["program_words"][lang])
    return re.compile(rf"(?i:\b(?:{words})\b)|{_AUDIT_CLAUSE}|{KEY_WITHIN}")


def quoted(context: Context, text: Text, kind: str = "wall") -> Text:
    """A rule's text without its keys, and without each clause of it that speaks of the program."""
    text = without_bracketed_keys(text, context.fields, kind)

    def side(lang: str) -> str:
        words = re.sub(r"\bDictamen\b", _THE_REVIEW(lang), _SUBSCRIPT.sub("", text(lang)))
        parts = re.split(r"(?<=[;.]) (?=\D)", words)
        kept = [part for part in parts if not _about_the_program(lang).search(part)]
        return " ".join(kept).rstrip(";")

    english, spanish = side("en"), side("es")
    return upper_first(Text(english, spanish)) if english and spanish else EMPTY


def label_of(context: Context, outcome: Outcome) -> Text:
    """A check's name, or its clause's title if the name is not for a designer."""
    clause = context.result.code.catalogue.get(outcome.citation.key)
    return quoted(context, outcome.label) or quoted(context, clause.title if clause else EMPTY)


def clause_of(context: Context, citation: Citation) -> Text:
    """'clause 5.4.1, p. 57'. The audit is no part of the code, and a letter never cites it."""
    if not citation.clause or citation.borrowed_from == AUDIT:
        return EMPTY
    said = tr("clause {n} of {c}") if citation.borrowed_from else tr("clause {n}")
    said = said.format(n=citation.clause, c=citation.borrowed_from.upper().replace("-", " "))
    return with_page(said, context.result.code, citation)


def heading_of(context: Context, found: Observation) -> Text:
    """What an observation is about, in a few words."""
    finding = found.finding
    if finding is None:
        title = quoted(context, found.title)
        # A clause's label says what should be so, and would read as a fact.
        if found.ruling and found.ruling.decision.decision != OBSERVATION:
            return Text.join(": ", (_NOT_MET, lower_first(title)))
        return title or tr("Reviewer's observation")
    if is_the_offices(finding):
        return _OFFICES
    if finding.status == MISSING_DATA:
        datum = spoken(finding.reason.label.for_designer) if finding.reason else EMPTY
        return quoted(context, datum or found.title) or tr("Other data")
    if title := phrases_of(finding).title:
        return title
    if not is_its_own_check(finding):
        return _LAYOUT if finding.reason and finding.reason.label.for_designer else _UNCHECKED
    label = label_of(context, finding.worst.outcome)
    check = finding.worst.outcome.check
    if finding.worst.citation.borrowed_from == AUDIT:
        return label or tr("Inconsistent data")
    if finding.status == OUT_OF_SCOPE:
        return tr("To be shown: {l}").format(l=lower_first(label))
    if finding.status == FAIL and check and not check.sides:
        return Text.join(": ", (_NOT_MET, lower_first(label)))
    return label


def written_remedy(finding: Finding) -> Text:
    """What `clauses/letter.yaml` says to do, if anything."""
    ratio = finding.worst.ratio
    excess = math.ceil((ratio - 1) * 100) if ratio and math.isfinite(ratio) else 100
    return phrases_of(finding).remedy.format(excess=excess)
