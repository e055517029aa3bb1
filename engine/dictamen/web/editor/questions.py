"""The missing data of a draft, each as the places in the project that one answer fills."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from dictamen.base.records import Record
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.yamlfile import Path
from dictamen.evaluate.result import Result
from dictamen.fields import PRESET, PROJECT, Field
from dictamen.review.empty_places import value_at
from dictamen.review.missing import is_derived, missing_data
from dictamen.review.stand_ins import fields_along

_MOST_NAMES = 8


@dataclass(frozen=True, slots=True)
class Question:
    group: Text
    label: Text
    where: Text
    paths: tuple[Path, ...]


def awaits_slabs(project: Record) -> bool:
    """With neither slabs nor typed forces, there is nothing to load the walls."""
    walls = project.get("walls", ())
    return bool(walls) and not project.get("slabs") and not any("loads" in wall for wall in walls)


def questions(result: Result, draft: Record) -> list[Question]:
    """One for each field of the things in plan, and one for each field of every other record."""
    root = result.fields.root
    paths = [gap.path for gap in missing_data(result).gaps if _has_its_row(draft, gap.path)]
    if awaits_slabs(draft):
        paths = [path for path in paths if not is_derived(root, path)]
    shared: dict[tuple[Any, ...], list[Path]] = {}
    for path in sorted({*paths, *_presets(root, draft, paths)}, key=lambda p: _order(root, p)):
        shared.setdefault(_answered_with(root, draft, path), []).append(path)
    return [_question(root, draft, own) for own in shared.values()]


def _has_its_row(draft: Record, path: Path) -> bool:
    rows = (path[: at + 1] for at, step in enumerate(path) if isinstance(step, int))
    return all(value_at(draft, row) is not None for row in rows)


def _presets(root: Field, draft: Record, paths: Sequence[Path]) -> Iterator[Path]:
    """The presets that are not chosen yet, and would answer some of these."""
    for *owner, name in paths:
        choice, here = fields_along(root, tuple(owner))[-1].fields.get(PRESET), (*owner, PRESET)
        offered = choice.presets.values() if choice and not value_at(draft, here) else ()
        if any(name in preset.values for preset in offered):
            yield here


def _answered_with(root: Field, draft: Record, path: Path) -> tuple[Any, ...]:
    if root.fields[str(path[0])].parent == PROJECT:
        return path
    # A roof and a floor seldom carry the same loads.
    storey = value_at(draft, (*path[:2], "storey")) if path[0] == "slabs" else None
    return storey, *(step for step in path if isinstance(step, str))


def _order(root: Field, path: Path) -> list[int]:
    """As the fields are declared, with a preset ahead of what it gives."""
    owners, order = iter(fields_along(root, path)), []
    for step in path:
        position = step if isinstance(step, int) else list(next(owners).fields).index(step)
        order.append(-1 if step == PRESET else position)
    return order


def _question(root: Field, draft: Record, paths: list[Path]) -> Question:
    top, *inner = fields_along(root, paths[0])[1:]
    group, where = top.label if inner else root.label, EMPTY
    if inner and top.type == "list":
        rows = [value_at(draft, row) for row in dict.fromkeys(path[:2] for path in paths)]
        if top.parent == PROJECT:
            group = Text.join(" ", (top.singular, Text.same(str(rows[0].get(top.key, "")))))
        elif top.name == "slabs":
            group = tr("Slabs of storey {s}").format(s=rows[0]["storey"])
            where = _names(
                rows, [row for row in draft["slabs"] if row["storey"] == rows[0]["storey"]]
            )
        else:
            where = _names(rows, draft[top.name])
    *within, last = inner or [top]
    label = Text.join(" · ", (*(field.singular or field.label for field in within), last.label))
    return Question(group, label, where, tuple(paths))


def _names(rows: list[Record], among: list[Record]) -> Text:
    """Of some rows, unless they are all that there are."""
    if len(rows) == len(among):
        return EMPTY
    several = len({row.get("storey") for row in among}) > 1
    names = [f"{row.get('id')} ({row.get('storey')})" if several else row.get("id") for row in rows]
    more = f" … +{len(names) - _MOST_NAMES}" if names[_MOST_NAMES:] else ""
    return Text.same(", ".join(map(str, names[:_MOST_NAMES])) + more)
