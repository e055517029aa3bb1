"""How views tell the audit's findings, and what else a reader must know beside the verdict."""

from dictamen.base.text import EMPTY, Text, format_number, tr
from dictamen.evaluate.audit import PRESETS
from dictamen.evaluate.causes import INCONSISTENT as INCONSISTENT_REASON
from dictamen.evaluate.causes import PASS, Reason
from dictamen.evaluate.columns import take
from dictamen.evaluate.defaults import blanks_behind
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.packs.model import AUDIT_PREFIX
from dictamen.report.plain_words import lower_first
from dictamen.report.statuses import STATUS

INCONSISTENT = tr("Inconsistent data")
ELEMENTS_PASS = tr("The elements listed pass")

_PARTIAL = tr("The project holds only some elements: there is no verdict on the building.")
_COPY = tr("These data are an edited copy of the project with hash {hash}, and not that project.")
_NOT_COMPARED = tr("Dictamen's audit could not compare what was not given: {fields}.")
_PRESETS = tr("Some values come from presets, and have yet to be confirmed.")
_UNUSED = tr("Acceptances that count only with --review: {n}, in {file}.")
_THRESHOLDS = tr("This code sets thresholds of Dictamen's audit: {changes}.")
_THRESHOLD = tr("{value} in place of {usual}, in “{label}” (§{clause})")
_REMOVED = tr("This amendment drops checks of the code that it extends: {clauses}.")


def is_inconsistent(found: CheckRow | Reason | None) -> bool:
    """Whether a row, or the reason of one, is a finding of inconsistent data."""
    reasons = found.reasons if isinstance(found, CheckRow) else [found] if found else []
    return any(reason.code == INCONSISTENT_REASON for reason in reasons)


def status_text(row: CheckRow) -> Text:
    """A row's status in words, which tell inconsistent data from the rest of out of scope."""
    return INCONSISTENT if is_inconsistent(row) else STATUS[row.status]


def say_finding(row: CheckRow) -> Text:
    """An audit finding as a whole sentence, with its numbers."""
    spec = row.outcome.check.spec if row.outcome.check else None
    numbers = {
        name: Text.same("—" if value is None else f"{format_number(value, 3)} {row.unit}".strip())
        for name, value in (("demand", row.demand), ("capacity", row.capacity))
    }
    if spec is None or not spec.says:
        plain = tr("{label}: {demand} against {capacity}.")
        return row.label if row.demand is None else plain.format(label=row.label, **numbers)
    values = {name.removeprefix(AUDIT_PREFIX): Text.same("—") for name in spec.beside}
    values |= {
        amount.variable.name.removeprefix(AUDIT_PREFIX): amount.brief for amount in row.beside
    }
    return spec.says.format(**(numbers | values))


def say_blanks(result: Result, row: CheckRow) -> Text:
    """What a failing row takes to be absent because the project leaves it blank, if anything."""
    blank = [
        Text.same("{label} ({field})").format(label=variable.label, field=variable.source.path)
        for variable, rows in blanks_behind(row.outcome, result.evaluator)
        if variable.source and take(rows, row.row)
    ]
    said = tr("left blank, and taken as none: {fields}")
    return said.format(fields=Text.join(", ", blank)) if blank else EMPTY


def verdict_text(result: Result) -> Text:
    """The verdict in words. A project that holds only some elements passes only for those."""
    if result.partial and result.verdict == PASS:
        return ELEMENTS_PASS
    return STATUS[result.verdict]


def notices(result: Result) -> list[Text]:
    """What limits the verdict without changing it, as sentences to print beside it."""
    found = [_PARTIAL] if result.partial else []
    if origin := result.project.data.get("copy_of"):
        found.append(_COPY.format(hash=origin))
    if removed := dict.fromkeys(f"§{check.citation.clause}" for check in result.code.removed):
        found.append(_REMOVED.format(clauses=", ".join(removed)))
    if thresholds := result.code.practice.thresholds:
        changes = (
            _THRESHOLD.format(value=own.value, usual=own.usual, label=own.label, clause=own.clause)
            for own in thresholds
        )
        found.append(_THRESHOLDS.format(changes=Text.join("; ", changes)))
    if any(own.citation == PRESETS and own not in result.settled for own in result.outcomes):
        found.append(_PRESETS)
    if unused := result.unused_acceptances:
        found.append(_UNUSED.format(n=unused.count, file=unused.file.name))
    if labels := result.audit.lacking_labels:
        lowered = map(lower_first, labels)
        found.append(_NOT_COMPARED.format(fields=Text.join(", ", lowered)))
    return found
