"""Edits a YAML file in place, and keeps its comments and its layout."""

import copy
import json
import re
from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from operator import getitem
from typing import Any

import yaml

from dictamen.base.errors import InputError
from dictamen.base.yamlfile import Path, dump_yaml, parse_yaml
from dictamen.packs.sources import TEXT_KEYS

_PLAIN = re.compile(r"[\w(-][\w .*/+()<>=^'-]*")


def read_data(text: str) -> Any:
    """The content of a pack's file, with nothing shared between two places."""
    return json.loads(json.dumps(parse_yaml(text, "", TEXT_KEYS).data))


def with_value(text: str, path: Path, value: Any) -> str:
    """The file with another value at a path. A last key that is new is added."""

    def change(holder: Any) -> None:
        holder[path[-1]] = value

    def splice(holder: Any) -> str:
        if isinstance(holder, yaml.MappingNode) and path[-1] not in _keys(holder):
            first = holder.value[0][0].start_mark
            entry = f"{_flow(path[-1])}: {_flow(value)}"
            between = ", " if holder.flow_style else "\n" + " " * first.column
            return text[: first.index] + entry + between + text[first.index :]
        _, node = _entry(holder, path[-1])
        return text[: node.start_mark.index] + _flow(value) + text[node.end_mark.index :]

    return _edited(text, path[:-1], change, splice)


def with_item(text: str, path: Path, item: Any, at: int | None = None) -> str:
    """The file with one more item in the list at a path, which may be new: last, or `at`."""

    def change(holder: Any) -> None:
        items = holder.setdefault(path[-1], [])
        items.insert(len(items) if at is None else at, item)

    def splice(holder: Any) -> str:
        _, node = _entry(holder, path[-1])
        if at is not None and at < len(node.value):
            start = text.rindex("\n", 0, node.value[at].start_mark.index)
            return f"{text[:start]}\n{' ' * node.start_mark.column}- {_flow(item)}{text[start:]}"
        last = node.value[-1]
        while isinstance(last, yaml.CollectionNode) and not last.flow_style:
            last = last.value[-1][1] if isinstance(last, yaml.MappingNode) else last.value[-1]
        end = f"{text}\n".index("\n", last.end_mark.index)
        return f"{text[:end]}\n{' ' * node.start_mark.column}- {_flow(item)}{text[end:]}"

    return _edited(text, path[:-1], change, splice)


def without_key(text: str, path: Path) -> str:
    """The file without a key and its value."""

    def splice(holder: Any) -> str:
        key, node = _entry(holder, path[-1])
        start = text.rindex("\n", 0, key.start_mark.index)
        return text[:start] + text[f"{text}\n".index("\n", node.end_mark.index) :]

    return _edited(text, path[:-1], lambda holder: holder.pop(path[-1]), splice)


def _edited(
    text: str, path: Path, change: Callable[[Any], object], splice: Callable[[Any], str]
) -> str:
    """Where splicing the text gives anything but the change, as with an alias, write it anew."""
    wanted = copy.deepcopy(read_data(text))
    change(reduce(getitem, path, wanted))
    with suppress(LookupError, ValueError, InputError, yaml.YAMLError):
        root = yaml.compose(text, yaml.SafeLoader)
        spliced = splice(reduce(lambda node, step: _entry(node, step)[1], path, root))
        if read_data(spliced) == wanted:
            return spliced
    return dump_yaml(wanted)


def _keys(mapping: Any) -> list[str]:
    return [key.value for key, _ in mapping.value]


def _entry(node: Any, step: str | int) -> tuple[Any, Any]:
    if isinstance(node, yaml.SequenceNode):
        return None, node.value[int(step)]
    return {key.value: (key, inner) for key, inner in node.value}[step]


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(k)}: {_flow(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, str) and _PLAIN.fullmatch(value):
        with suppress(InputError):
            if read_data(value) == value:
                return value
    return json.dumps(value, ensure_ascii=False)
