"""JSON Schema validation, with each violation worded for the person who must mend it."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import jsonschema_rs

from dictamen.base import data
from dictamen.base.errors import Problem, excerpt, suggest
from dictamen.base.text import EMPTY, Text, message, tr
from dictamen.base.yamlfile import YamlDocument

_TYPES = {
    "object": tr("a group of fields"),
    "array": tr("a list"),
    "string": tr("text"),
    "number": tr("a number"),
    "integer": tr("a whole number"),
    "boolean": tr("true or false"),
    "null": tr("nothing"),
}
_BOUNDS = {
    "exclusiveMinimum": tr("greater than {limit}"),
    "exclusiveMaximum": tr("less than {limit}"),
    "minimum": tr("at least {limit}"),
    "maximum": tr("at most {limit}"),
}


class Validator:
    """One schema. A compiled gate passes good documents; `jsonschema` explains the others."""

    def __init__(self, schema: dict[str, Any]) -> None:
        self.schema = schema
        self._gate = jsonschema_rs.validator_for(schema)

    def problems(self, document: Any) -> list[Problem]:
        try:
            if self._gate.is_valid(document):
                return []
        except ValueError:
            pass  # A Python object that JSON has no type for, which jsonschema can place.
        from jsonschema import Draft202012Validator

        errors = Draft202012Validator(self.schema).iter_errors(document)
        return list(dict.fromkeys(problem for error in errors for problem in _explain(error)))


@cache
def bundled_validator(name: str) -> Validator:
    return Validator(json.loads((data.SCHEMAS / f"{name}.schema.json").read_bytes()))


def document_problems(document: YamlDocument, schema: str) -> list[Problem]:
    """Where a YAML file departs from a bundled schema, with lines."""
    return [
        replace(
            problem,
            file=document.file,
            line=document.line(problem.path),
            place=Text.same(".".join(map(str, problem.path))),
        )
        for problem in bundled_validator(schema).problems(document.data)
    ]


def _explain(error: Any) -> Iterator[Problem]:
    path = tuple(error.absolute_path)
    if error.validator == "additionalProperties":
        known = error.schema.get("properties", {})
        for key in (key for key in error.instance if key not in known):
            cause = tr("Unknown key '{k}'.").format(k=key)
            yield Problem(cause, suggest(str(key), known), path=(*path, key))
    elif error.validator == "required":
        for key in (key for key in error.validator_value if key not in error.instance):
            cause = message("missing_key", tr("'{k}' is missing.")).format(k=key)
            yield Problem(cause, tr("Add it."), path=path)
    else:
        yield Problem(*_wording(error), path=path)


def _wording(error: Any) -> tuple[Text, Text]:
    keyword, limit, found = error.validator, error.validator_value, excerpt(error.instance)
    refused = tr("{found} is not allowed here.").format(found=found)
    must = tr("It must be {what}.")
    hint: Mapping[str, str] | None = error.schema.get("x-expected")
    if hint and keyword not in _BOUNDS:
        return refused, must.format(what=Text.of(hint))
    if keyword in ("enum", "const"):
        options = limit if keyword == "enum" else [limit]
        return refused, suggest(str(error.instance), map(str, options))
    if keyword == "type":
        names = [limit] if isinstance(limit, str) else limit
        return refused, must.format(what=Text.join(" / ", (_TYPES[name] for name in names)))
    if keyword in _BOUNDS:
        return refused, must.format(what=_BOUNDS[keyword].format(limit=limit))
    if keyword in ("minLength", "minItems", "minProperties"):
        cause = tr("It is empty or too short.")
        return cause, tr("Fill it in, or leave it out.")
    return Text.join(" ", (refused, Text.same(f"({keyword}: {excerpt(limit)})"))), EMPTY
