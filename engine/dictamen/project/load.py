"""A file or a dict to a validated project, or to every problem that it has."""

import hashlib
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from dictamen.errors import InputError, Problem
from dictamen.fields import PROJECT, project_fields
from dictamen.files import decode, read_bytes
from dictamen.project.consistency import consistency_problems
from dictamen.project.jsonfile import parse_json
from dictamen.project.model import Project
from dictamen.project.normalise import normalise
from dictamen.project.schema import project_validator
from dictamen.text import Text

ProjectSource = str | os.PathLike[str] | Mapping[str, Any] | Project


def load_project(source: ProjectSource) -> Project:
    """Read and validate a project. Raises `InputError` with every problem found."""
    if isinstance(source, Project):
        return source
    if isinstance(source, Mapping):
        return validate(dict(source))
    file, content = os.fspath(source), read_bytes(Path(source))
    document, problems = parse_json(decode(content, file), file)
    project = validate(document, file, problems)
    return replace(project, file_sha256=hashlib.sha256(content).hexdigest())


def validate(document: Any, file: str = "", found: Iterable[Problem] = ()) -> Project:
    canonical, unreadable, warnings = normalise(document)
    problems = [*found, *unreadable, *project_validator().problems(canonical)]
    if isinstance(canonical, dict):
        problems += consistency_problems(canonical)

    def placed(listed: list[Problem]) -> tuple[Problem, ...]:
        listed.sort(key=lambda problem: [str(step).zfill(9) for step in problem.path[:2]])
        return tuple(replace(p, file=file, place=place_of(canonical, p.path)) for p in listed)

    if problems:
        raise InputError(placed(problems))
    return Project(canonical, file, warnings=placed(warnings))


def place_of(document: Any, path: Iterable[str | int]) -> Text:
    """A path in the engineer's words: 'Wall M1 (storey 2), Case C1, Pu'."""
    parts: list[Text] = []
    names: list[str] = []
    field, value = project_fields(), document
    for step in path:
        if isinstance(step, str):
            field = field.fields.get(step, field)
            value = value.get(step) if isinstance(value, dict) else None
            names.append(step)
            continue
        value = value[step]
        row = value if isinstance(value, dict) else {}
        name = Text("{what} {id}", "{what} {id}")
        if field.parent != PROJECT and field.parent in row:
            name = Text("{what} {id} (storey {storey})", "{what} {id} (nivel {storey})")
        label = row.get(field.key) or f"#{step + 1}"
        what = field.singular or field.label
        parts.append(name.format(what=what, id=label, storey=row.get(field.parent)))
        names = []
    return Text.join(", ", (*parts, Text.same(".".join(names))))
