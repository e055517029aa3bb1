"""A batch, an edition's impact and a verification, in the terminal; and a batch's summary."""

import csv
import io
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from rich.console import RenderableType
from rich.text import Text as Styled

from dictamen.archive.batch import BAD_INPUT, Filed
from dictamen.archive.impact import Impact
from dictamen.archive.verify import Discrepancy, Verification
from dictamen.base.releases import releases
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.version import VERSION
from dictamen.evaluate.causes import ERROR, FAIL, MANUAL, MISSING_DATA, OUT_OF_SCOPE, PASS, STATUSES
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.result import INCOMPLETE
from dictamen.fields import bundled_fields
from dictamen.report.audit import ELEMENTS_PASS
from dictamen.report.movement import moves_table, plain_table
from dictamen.report.statuses import STATUS
from dictamen.report.wording import name_place

_VERDICTS = {BAD_INPUT: tr("Unreadable")} | {
    verdict: STATUS[verdict] for verdict in (FAIL, INCOMPLETE, PASS)
}
_FILE, _VERDICT = tr("File"), tr("Verdict")
_FIELDS = {
    "verdict": _VERDICT,
    "counts": tr("Totals"),
    "status": tr("status"),
    "demand": tr("demand"),
    "capacity": tr("capacity"),
    "ratio": tr("ratio"),
    "reasons": tr("reasons"),
    "value": tr("value"),
    "row": EMPTY,
}


def batch_view(filed: Sequence[Filed], lang: str) -> Iterator[RenderableType]:
    statuses = (FAIL, ERROR, OUT_OF_SCOPE, MISSING_DATA, MANUAL)
    heads = (_FILE, _VERDICT, *(STATUS[s] for s in statuses))
    names = Counter(filing.file.name for filing in filed)
    rows: list[Sequence[Text | str]] = [
        (
            filing.file.name if names[filing.file.name] == 1 else str(filing.file),
            _outcome(filing),
            *(str((filing.counts or {}).get(s, "")) for s in statuses),
        )
        for filing in sorted(filed, key=lambda own: list(_VERDICTS).index(own.verdict))
    ]
    table = plain_table(heads, rows, lang)
    for column, status in zip(table.columns[2:], statuses, strict=True):
        column.max_width = max(map(len, STATUS[status](lang).split()))  # The names need the room.
    yield table
    counts = Counter(dict.fromkeys((word(lang) for word in _VERDICTS.values()), 0))
    counts.update(_outcome(own)(lang) for own in filed)
    totals = [f"{word}: {count}" for word, count in counts.items()]
    if resumed := sum(filing.resumed for filing in filed):
        totals.append(tr("Already done: {n}").format(n=resumed)(lang))
    if warned := sum(bool(filing.warnings) for filing in filed):
        totals.append(tr("With warnings: {n}").format(n=warned)(lang))
    yield Styled("\n" + " · ".join(totals), "bold")


def _outcome(filing: Filed) -> Text:
    if filing.stopped:
        return tr("Interrupted")
    return _verdict(filing.verdict, filing.partial)


def _verdict(verdict: str, partial: bool) -> Text:
    return ELEMENTS_PASS if partial and verdict == PASS else _VERDICTS[verdict]


def batch_summary(filed: Sequence[Filed], lang: str) -> bytes:
    """A CSV file with a row for each project."""
    heads = (
        *(_FILE, tr("Project"), _VERDICT),
        *(STATUS[status] for status in STATUSES),
        *(tr("Result"), tr("Problems"), tr("Warnings")),
    )
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(head(lang) for head in heads)
    for filing in filed:
        counts = (str((filing.counts or {}).get(status, "")) for status in STATUSES)
        said = (
            " | ".join(p.describe(lang) for p in ps) for ps in (filing.problems, filing.warnings)
        )
        verdict, result = (
            _outcome(filing)(lang),
            filing.result.name if filing.result else "",
        )
        writer.writerow(
            map(_inert, (str(filing.file), filing.name, verdict, *counts, result, *said))
        )
    return text.getvalue().encode("utf-8-sig", "replace")  # Excel needs the mark to read UTF-8.


def _inert(cell: str) -> str:
    """Keep a spreadsheet from running a name as a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def impact_view(impacts: Sequence[Impact], lang: str) -> Iterator[RenderableType]:
    for turned in (impact for impact in impacts if impact.changed):
        before, after = (
            _verdict(str(own), turned.partial)(lang) for own in (turned.before, turned.after)
        )
        yield Styled(f"{turned.file} ({turned.name}): {before} → {after}", "bold")
        yield moves_table(turned.moves, lang)
        yield ""
    total = tr("Projects that change verdict: {n} of {all}. Others in which a check turns: {m}.")
    changed = sum(impact.changed for impact in impacts)
    others = sum(bool(impact.moves) and not impact.changed for impact in impacts)
    read = sum(not impact.problems for impact in impacts)
    yield Styled(total.format(n=changed, all=read, m=others)(lang), "bold")


def verification_view(found: Verification, lang: str) -> Iterator[RenderableType]:
    yield from (sentence(lang) for sentence in _findings(found))
    differing = [difference for difference in found.differences if not difference.is_new_row]
    new = [difference for difference in found.differences if difference.is_new_row]
    if found.same_pack:
        differing, new = list(found.differences), []
    if differing:
        yield tr("Numbers that differ: {n}").format(n=len(differing))(lang)
        heads = (tr("Where"), tr("Filed"), tr("Computed"))
        rows = [(_place(own), _shown(own.filed), _shown(own.computed)) for own in differing]
        yield plain_table(heads, rows, lang)
    if new:
        yield tr("Lines that these rules add: {n}").format(n=len(new))(lang)
    if found.redone_by != VERSION:
        yield _today(found)(lang)


def _findings(found: Verification) -> Iterator[Text]:
    if found.verified:
        yield tr("Verified: the project, the rules and every number are those of the filed result.")
        return
    if not found.same_input:
        yield tr("The input differs from the one filed.")
    if found.same_input and not found.same_pack and found.filed_by in releases():
        yield tr(
            "The project is the one filed. Only the rules differ: these are newer than the ones "
            "used with Dictamen {v}."
        ).format(v=found.filed_by)
    elif not found.same_pack:
        yield tr("The pack differs from the one used.")
    if not found.same_pack:
        yield tr("To verify it, give the folder of the rules used, with --code.")
    agreed = tr("Checks and values that agree: {n} of the {all} filed.")
    yield agreed.format(n=found.rows_agreed, all=found.rows_filed)


def _today(found: Verification) -> Text:
    redone = tr("It was redone with Dictamen {v}, which filed it.").format(v=found.redone_by)
    today = tr("This version does not accept the project: 'dictamen check' says why.")
    if found.present_verdict:
        today = tr("Verdict under today's rules: {v}.").format(v=STATUS[found.present_verdict])
    return Text.join(" ", (redone, today))


def _place(difference: Discrepancy) -> Text:
    row = difference.row
    where = Where(
        **{key: row[key] for key in ("kind", "element", "storey", "case", "part") if key in row}
    )
    listed = bundled_fields().elements.get(where.kind)
    where = replace(where, singular=listed.singular if listed else Text.same(where.kind))
    named = (row.get(key) for key in ("check", "name", "field", "id"))
    parts = [
        name_place(where) if "kind" in row else EMPTY,
        tr("pier {n}").format(n=row["pier"]) if "pier" in row else EMPTY,
        Text.same(f"§{row['clause']}") if "clause" in row else EMPTY,
        *(Text.same(str(name)) for name in named if name),
        _FIELDS.get(difference.field, Text.same(difference.field)),
    ]
    return Text.join(" · ", parts)


def _shown(value: Any) -> Text:
    """A whole row is shown by its status or its value, and the counts by their names."""
    if isinstance(value, dict) and value.keys() <= STATUS.keys():
        counts = (Text.join(": ", (STATUS[s], Text.same(str(n)))) for s, n in value.items() if n)
        return Text.join(", ", counts)
    if isinstance(value, dict):
        return _shown(value.get("status", value.get("value", "…")))
    return STATUS.get(str(value), Text.same("—" if value is None else str(value)))
