"""Brings the changes of a parent's rule into an amendment's copy of it.

Three versions are compared: the original that was copied, the author's, and the parent's present
one. What the author changed stays as the author wrote it. All the rest follows the parent.
"""

import json
import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

RuleData = dict[str, Any]

_LOCAL = ("constants", "conditions", "methods")
"""Their names mean nothing outside the file."""
_PARTS = ("inputs", *_LOCAL, "define", "check")
_TESTS = ("common", "examples", "unnoticed")
_WORDS = ("label", "note", "says", "symbol", "jump", "systems_differ", "out_of_scope")
_FORMULA = ("value", "cases", "table", "require", "manual")
"""A value or a check has just one of these, so they are taken together."""
_NAME = re.compile(r"[A-Za-z]\w*")


def edits(original: RuleData, copy: RuleData) -> int:
    """The number of named parts and of settings in which a copy differs from an original."""
    before, after = dict(_entries(original)), dict(_entries(copy))
    return sum(before.get(key) != after.get(key) for key in before.keys() | after.keys())


def _entries(rule: RuleData) -> Iterator[tuple[tuple[str, ...], Any]]:
    for key, value in rule.items():
        if key in _PARTS:
            yield from (((key, name), part) for name, part in value.items())
        else:
            yield (key,), value


def inherit(
    original: RuleData, copy: RuleData, present: RuleData, defined_apart: Collection[str]
) -> RuleData:
    """The copy with the parent's changes. The amendment's other files define `defined_apart`."""
    if copy["element"] != original["element"]:
        return copy  # It was written anew, and the parent's parts would not fit it.
    merged = _merged(original, copy, present, defined_apart)
    unheeded = _edited_constants(original, copy) & _names_read(copy) - _names_read(merged)
    if unheeded:
        # The parent no longer reads what the author changed. It then only adds to the copy.
        return _merged(original, copy, _with_additions(original, present), defined_apart)
    return merged


def _merged(
    original: RuleData, copy: RuleData, present: RuleData, defined_apart: Collection[str]
) -> RuleData:
    merged = _by_key(original, copy, present)
    for section in _PARTS:
        before, own, now = (rule.get(section, {}) for rule in (original, copy, present))
        parts = _by_key(before, own, now)
        if section in ("define", "check"):
            for name in before.keys() & own.keys() & now.keys():
                parts[name] = _part(before[name], own[name], now[name])
        merged[section] = parts
    for name in set(defined_apart) - copy.get("define", {}).keys():
        if name not in original.get("define", {}):
            merged["define"].pop(name, None)
    merged["examples"] = _examples(original, copy, present)
    _restore_needed(merged, copy, present, defined_apart)
    return {key: value for key, value in merged.items() if value not in ({}, [])}


def _by_key(
    original: Mapping[str, Any], copy: Mapping[str, Any], present: Mapping[str, Any]
) -> RuleData:
    """Each key's value from the copy if the author changed it, and else from the parent."""
    merged = {}
    for key in (*present, *copy):
        is_edited = copy.get(key) != original.get(key)
        source = copy if is_edited else present
        if key in source:
            merged[key] = source[key]
    return merged


def _part(original: RuleData, copy: RuleData, present: RuleData) -> RuleData:
    """One value or check. A new label does not keep it from following the parent's formula."""

    def with_formula_whole(part: RuleData) -> RuleData:
        formula = {key: part[key] for key in _FORMULA if key in part}
        return {key: part[key] for key in part if key not in _FORMULA} | {"formula": formula}

    if ("manual" in original) != ("manual" in present) and copy != original:
        return copy
    merged = _by_key(*map(with_formula_whole, (original, copy, present)))
    formula: RuleData = merged.pop("formula")
    return merged | formula


def _examples(original: RuleData, copy: RuleData, present: RuleData) -> list[Any]:
    before, own, now = (rule.get("examples", []) for rule in (original, copy, present))
    kept = [example for example in own if example in now or example not in before]
    return kept + [example for example in now if example not in before and example not in own]


def _restore_needed(
    merged: RuleData, copy: RuleData, present: RuleData, defined_apart: Collection[str]
) -> None:
    """Put back each input, constant or value that one side dropped and the other still reads."""
    dangling = _names_read(copy) - _names_given(copy)
    spare = {}
    for section in ("inputs", *_LOCAL, "define"):
        for name, part in present.get(section, {}).items():
            if name not in dangling and name not in defined_apart:
                spare[name] = section, part
        if section != "define":  # The parent may have moved a value to another file.
            spare |= {name: (section, part) for name, part in copy.get(section, {}).items()}
    while needed := _names_read(merged) & spare.keys() - _names_given(merged):
        for name in sorted(needed):
            section, part = spare.pop(name)
            merged[section] = {name: part} | merged[section]


def _names_given(rule: RuleData) -> set[str]:
    return {name for section in _PARTS if section != "check" for name in rule.get(section, {})}


def _names_read(rule: Any) -> set[str]:
    """Every word of a rule's formulas."""
    if isinstance(rule, dict):
        formulas = (rule[key] for key in rule if key not in (*_TESTS, *_WORDS, "field"))
        return set().union(*map(_names_read, formulas))
    if isinstance(rule, list):
        return set().union(*map(_names_read, rule))
    return set(_NAME.findall(json.dumps(rule)))


def _edited_constants(original: RuleData, copy: RuleData) -> set[str]:
    return {
        name
        for section in _LOCAL
        for name, part in copy.get(section, {}).items()
        if part != original.get(section, {}).get(name, part)
    }


def _with_additions(original: RuleData, present: RuleData) -> RuleData:
    """The original, with the parts that the parent has added and none of its other changes."""
    added = {section: present.get(section, {}) | original.get(section, {}) for section in _PARTS}
    return original | added
