"""The verdicts, and where they differ, on one screen."""

from collections.abc import Iterator

from dictamen.base.text import Text, format_ratio, tr
from dictamen.comparison.codes import Comparison, Entry
from dictamen.evaluate.causes import FAIL
from dictamen.report.audit import verdict_text
from dictamen.report.comparison.disagreements import Disagreement, disagreements
from dictamen.report.comparison.storeys import TITLE, whole
from dictamen.report.comparison.tables import element_of_line
from dictamen.report.statuses import STATUS
from dictamen.report.terminal import ScreenLine, cut, warning_lines, wrapped
from dictamen.report.wording import NOTHING_SHARED, how_many, percent, tally, topic_label

_MOST_STOREYS = 6
_AGREE = tr("The codes agree on every topic that they share.")
_DIFFER = tr("Verdicts that differ: {n}")
_ALONE = tr("Topics that only one code has: {n}")
_DETAILS = tr("Details: -o FILE")


def comparison_screen(
    comparison: Comparison, lang: str, columns: int, lines: int
) -> list[ScreenLine]:
    project, width = comparison.results[0].project, max(map(len, comparison.names))
    top = [ScreenLine(cut(project.name, columns))]
    for name, result in zip(comparison.names, comparison.results, strict=True):
        head = f"{cut(name, 24):{min(width, 24)}}  {verdict_text(result)(lang).upper():10}  "
        top += wrapped(head, result.verdict, tally(result)(lang), columns)
    top += _storeys(comparison, lang, columns)
    differing = disagreements(comparison)
    agreed = _AGREE if comparison.lines else NOTHING_SHARED
    top += [
        ScreenLine(),
        ScreenLine((_DIFFER.format(n=len(differing)) if differing else agreed)(lang)),
    ]
    alone = [_ALONE.format(n=len(comparison.unshared))] if comparison.unshared else []
    rows = (comparison.worst_of(topic, topic.codes[0]) for topic in comparison.unshared)
    if failing := sum(row.status == FAIL for row in rows if row):
        alone.append(tr("{n} failing").format(n=failing))
    footer = ScreenLine(cut(Text.join(" · ", (*alone, _DETAILS))(lang), columns))
    bottom = [ScreenLine(), *warning_lines(project.warnings, lang, columns), footer]
    room = max(lines - 2 - len(top) - len(bottom), 3)
    body = [
        ScreenLine("  " + _say(comparison, cause, lang, columns - 2)) for cause in differing[:room]
    ]
    rest = [ScreenLine(f"  ... (+{len(differing) - room:,})")] if differing[room:] else []
    return [*top, *body, *rest, *bottom]


def _storeys(comparison: Comparison, lang: str, columns: int) -> Iterator[ScreenLine]:
    """Each storey's strength under each code, where they are few enough for a screen."""
    if not 0 < len(comparison.storeys) <= _MOST_STOREYS:
        return
    yield ScreenLine()
    yield ScreenLine(cut(f"{TITLE(lang)} ({comparison.storeys[0].unit})", columns))
    for storey in comparison.storeys:
        sums = []
        for position, (name, own) in enumerate(zip(comparison.names, storey.sums, strict=True)):
            strength = whole(own.strength) if own and not own.unknown else "—"
            sums.append(f"{name} {strength} {percent(storey.difference(position))}".strip())
        place = " ".join(filter(None, (storey.storey, storey.direction)))
        yield ScreenLine(cut(f"  {place}: {' | '.join(sums)}", columns))


def _result(entry: Entry, lang: str) -> str:
    ratio = entry.worst.ratio if entry.worst else None
    return STATUS[entry.status](lang).lower() + ("" if ratio is None else f" {format_ratio(ratio)}")


def _say(comparison: Comparison, cause: Disagreement, lang: str, room: int) -> str:
    """Elements with the same statuses share a line, which has the numbers of the worst."""
    line, label = cause.worst, topic_label(cause.topic.name, cause.topic.label)
    place = how_many(comparison.results[0].fields.elements[line.where.kind], cause.element_count)
    place = (
        cause.record.name if cause.record else place if cause.lines[1:] else element_of_line(line)
    )
    entries = zip(comparison.names, line.entries, strict=True)
    results = " | ".join(f"{name} {_result(entry, lang)}" for name, entry in entries if entry)
    what = cut(f"{label(lang)}, {place(lang)}", max(room - len(results) - 2, 28))
    return cut(f"{what}: {results}", room)
