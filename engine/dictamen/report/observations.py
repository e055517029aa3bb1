"""The findings and the reviewer's objections, numbered and worded once for every document."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import Badge, Inline
from dictamen.evaluate.causes import MISSING_DATA, Reason
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.rulings import OBSERVATION, Ruling
from dictamen.packs.model import Citation
from dictamen.report.audit import INCONSISTENT, is_inconsistent
from dictamen.report.conditions import as_unmet
from dictamen.report.context import Context
from dictamen.report.instances import Instance, inconsistencies, instances_of, worst_shortfalls
from dictamen.report.plain_words import lower_first, spoken, upper_first, without_keys
from dictamen.report.sections.decisions import citation_of, objections, state_badge, subject_of
from dictamen.report.shortfalls import Shortfall
from dictamen.report.wording import reason_citation, say_reason
from dictamen.report.working.verdicts import badge
from dictamen.review.authorship import summary_of
from dictamen.review.findings import Finding

CHECK, MISSING, DECISION = "check", "missing", "decision"
"""How the keys of some kinds of observation start."""
_OURS = tr("This is pending in the rules that were applied, and is no fault of the project.")


@dataclass(frozen=True)
class Observation:
    """`subject` is what causes it, and `reach` the elements that a masonry or a tie affects."""

    number: int
    badge: Inline
    title: Text
    subject: Text
    citation: Citation
    summary: Text
    reach: Text = EMPTY
    worst: tuple[Shortfall, ...] = ()
    """What falls short in the first of its instances."""
    find_instances: Callable[[], Sequence[Instance]] = tuple
    remarks: Sequence[Text] = ()
    """What a person wrote, or what does not add up."""
    finding: Finding | None = None
    ruling: Ruling | None = None
    of_the_project: bool = False
    """Whether its subject is a group of the project's own data, and no element."""
    key: str = ""
    """The same for its cause in any submission, whatever its elements and its figures."""

    @cached_property
    def instances(self) -> Sequence[Instance]:
        """On demand, as a report gives most failures as a table and has no use for them."""
        return self.find_instances()

    @property
    def heading(self) -> Text:
        """'Masonry B15: strength of the mortar'."""
        if not self.reach:
            return self.title
        return Text.join(": ", (self.subject, lower_first(self.title)))

    @property
    def missing(self) -> bool:
        return self.finding is not None and self.finding.status == MISSING_DATA


def observations_of(context: Context) -> list[Observation]:
    """The reviewer's own come first."""
    own = objections(context)
    observations = [
        *(_objection(context, number, ruling) for number, ruling in enumerate(own, 1)),
        *(_of_finding(context, *found) for found in enumerate(context.findings, len(own) + 1)),
    ]
    seen = Counter[str]()
    keyed = []
    for found in observations:
        key = _key(context, found)
        seen[key] += 1
        keyed.append(replace(found, key=key if seen[key] == 1 else f"{key}|#{seen[key]}"))
    return keyed


def check_key(outcome: Outcome) -> str:
    return f"{CHECK}|{outcome.rule}|{outcome.name}"


def decision_key(ruling: Ruling) -> str:
    target = ruling.decision.target
    kind = "observation" if ruling.decision.decision == OBSERVATION else "rejection"
    parts = (kind, target.clause, target.check, target.storey, target.element)
    return "|".join((DECISION, *(part or "" for part in parts)))


def _key(context: Context, found: Observation) -> str:
    if found.ruling:
        return decision_key(found.ruling)
    assert found.finding is not None
    reason, outcome = found.finding.reason, found.finding.worst.outcome
    if reason is None or is_inconsistent(reason):
        return "|".join((check_key(outcome), *(record.id for record in found.finding.records)))
    if reason.field:
        return f"{MISSING}|{reason.field}"
    if outcome.check and outcome.check.label == reason.label:
        return f"{check_key(outcome)}|scope"
    if reason.label.kind:
        return f"fault|{reason.label.kind}|{_member(context, reason)}"
    return "|".join(
        ("reason", reason.code, reason.clause, reason.limit or reason.name or outcome.name or "")
    )


def _member(context: Context, reason: Reason) -> str:
    """The list, the storey and the id of what a fault of the building is in."""
    path = reason.label.arguments.get("path")
    if not isinstance(path, tuple) or len(path) < 2 or not isinstance(path[1], int):
        return ""
    record = context.result.project.filed.data[path[0]][path[1]]
    return f"{path[0]}|{record.get('storey', '')}|{record.get('id', '')}"


def stopped_checks(finding: Finding) -> list[Outcome]:
    """One of the checks that a finding leaves undecided in each clause."""
    outcomes = (outcome for outcome, _ in finding.parts if outcome.citation.clause)
    return list({outcome.citation.key: outcome for outcome in outcomes}.values())


def _summary(context: Context, citation: Citation) -> Text:
    return without_keys(summary_of(context.result.code, citation), context.fields)


def _objection(context: Context, number: int, ruling: Ruling) -> Observation:
    (label, place), citation, made = (
        subject_of(context, ruling),
        citation_of(ruling),
        ruling.decision,
    )
    return Observation(
        number,
        state_badge(ruling),
        without_keys(label, context.fields),
        place,
        citation,
        _summary(context, citation),
        remarks=[Text.same(f"{made.note} ({made.name}, {made.date})")],
        ruling=ruling,
    )


def _of_finding(context: Context, number: int, finding: Finding) -> Observation:
    reason, worst = finding.reason, finding.worst
    concerned = {kind: rows.tolist() for kind, rows in finding.elements.items()}
    subject, reach = context.named_kinds(concerned), EMPTY
    if finding.records:
        reach = context.counted(concerned)
        subject = Text.join(", ", (record.name for record in finding.records))
    citation = reason_citation(reason, context.program) if reason else worst.citation
    citation = citation if citation.clause else worst.citation
    if reason and worst.topic == "unreviewed":
        bare = (reason.label, EMPTY, Citation(""), EMPTY)
        return Observation(number, badge(finding.status), *bare, remarks=[_OURS], finding=finding)
    if is_inconsistent(reason):
        mark, remarks = Badge(finding.status, INCONSISTENT), inconsistencies(context, finding)
        title = without_keys(worst.label, context.fields)
        named = (title, subject, worst.citation)
        return Observation(number, mark, *named, EMPTY, remarks=remarks, finding=finding)
    if group := _group_of(context, reason):
        subject = group
    return Observation(
        number,
        badge(finding.status),
        _title(context, finding),
        subject,
        citation,
        EMPTY if finding.status == MISSING_DATA else _summary(context, citation),
        reach,
        worst_shortfalls(context, finding),
        partial(instances_of, context, finding),
        finding=finding,
        of_the_project=bool(group),
    )


def _group_of(context: Context, reason: Reason | None) -> Text:
    """'Building', if what is missing is the project's and not that of the element that needs it."""
    name, _, within = (reason.field if reason else "").partition(".")
    group = context.fields.root.fields.get(name)
    return (
        group.label
        if group and within and group.type == "object" and not context.fields.locate("wall", name)
        else EMPTY
    )


def _title(context: Context, finding: Finding) -> Text:
    """A yes-or-no check's label says what should be so, and is quoted lest it read as a fact."""
    reason, worst = finding.reason, finding.worst
    if reason and reason.code == "missing":
        return spoken(
            reason.label, within=1 if finding.records or _group_of(context, reason) else 0
        )
    said = say_reason(reason, context.program, worst.where.kind) if reason else worst.label
    title, check = upper_first(without_keys(said, context.fields)), worst.outcome.check
    if check and not reason and not check.sides:
        return tr("Requirement “{t}”").format(t=title)
    return as_unmet(title, reason, check)
