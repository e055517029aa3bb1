"""The gettext catalogue: which messages the code and the templates use, and their Spanish."""

import ast
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from jinja2 import Environment, nodes

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "engine" / "dictamen"
SPANISH = PACKAGE / "locale" / "es.po"

Use = tuple[str | tuple[str, str], str | None, Path]
"""A message's English (for one and for several, if it counts), its context, and a file."""


def _in_python(path: Path) -> Iterator[Use]:
    for call in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("tr", "say"):
            parts = [*call.args, *(keyword.value for keyword in call.keywords)]
            if parts and all(isinstance(part, ast.Constant) for part in parts):
                yield parts[0].value, parts[1].value if parts[1:] else None, path
        elif isinstance(call, ast.Call) and getattr(call.func, "id", "") == "plural":
            yield (call.args[0].value, call.args[1].value), None, path


def _in_template(path: Path) -> Iterator[Use]:
    for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
        if getattr(call.node, "name", "") == "t":
            english, *context = (
                part.value for part in (*call.args, *(k.value for k in call.kwargs))
            )
            yield english, context[0] if context else None, path


def uses() -> Iterator[Use]:
    for path in sorted(PACKAGE.rglob("*.py")):
        yield from _in_python(path)
    for path in sorted(PACKAGE.rglob("*.j2")):
        yield from _in_template(path)


def stored() -> Catalog:
    with SPANISH.open("rb") as file:
        return read_po(file)


def updated() -> Catalog:
    """The messages in use, each with the Spanish and the translator's comments that it has."""
    old = stored()
    new = Catalog(header_comment=old.header_comment, fuzzy=False)
    new.mime_headers = [*old.mime_headers, ("Plural-Forms", "nplurals=2; plural=(n != 1);")]
    for english, context, path in uses():
        known = old.get(english, context)
        spanish = known.string if known else ""
        if isinstance(english, str) and not isinstance(spanish, str):
            spanish = spanish[0]
        message = new.add(
            english,
            spanish,
            locations=[(path.relative_to(PACKAGE).as_posix(), None)],
            user_comments=known.user_comments if known else (),
            flags=["fuzzy"] if known and known.fuzzy else (),
            context=context,
        )
        message.flags.discard("python-format")
    return new


def write() -> None:
    """Bring the catalogue up to date, and compile it."""
    catalogue = updated()
    with SPANISH.open("wb") as text, SPANISH.with_suffix(".mo").open("wb") as compiled:
        write_po(text, catalogue, width=100)
        write_mo(compiled, catalogue)
