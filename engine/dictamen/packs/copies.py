"""An amendment's copies of its parent's rules: what each was copied from, and how it reads today.

`rules copy` keeps each original in the pack. A copy with none, made by hand or by an earlier
release, is taken for an edit of whichever released version of the rule it is nearest to.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path, PurePosixPath

from dictamen.base import data
from dictamen.base.errors import InputError
from dictamen.base.releases import released_files, releases
from dictamen.base.yamlfile import dump_yaml
from dictamen.packs.inheritance import RuleData, edits, inherit
from dictamen.packs.renumbering import Renumbering
from dictamen.packs.sources import SCHEMAS, SourceFile, Sources

POINTER = "# yaml-language-server: $schema="
"""Starts the line that tells an editor of a file's schema."""
_COMMENT = re.compile(r"(?:^|(?<=\s))#\s.*", re.MULTILINE)
_SCHEMAS = ("rule.schema.json", "pack.schema.json", "catalogue.schema.json")


def rules_in_force(sources: Sources) -> dict[str, SourceFile]:
    """A pack's own rule files, each copy with what the parent has changed since it was made."""
    if not sources.in_force:
        files = {name: _in_force(sources, name) for name in sources.rules}
        sources.in_force.update({name: file for name, file in files.items() if file})
    return sources.in_force


def rule_text(rule: str, home: Sources) -> tuple[Path, str]:
    """A rule's path within the pack that has it, and its YAML under the numbers of `home`."""
    if rule not in rules_in_force(home) and home.parent:
        path, text = rule_text(rule, home.parent)
        return path, _renumbered(text, home)
    source = rules_in_force(home)[rule]
    return source.path.relative_to(home.folder), _body(source.text)


def inherited_text(rule: str, sources: Sources) -> str | None:
    """The YAML of a rule as a pack would inherit it today, or None if no ancestor has it."""
    with suppress(KeyError):
        if sources.parent:
            return _renumbered(rule_text(rule, sources.parent)[1], sources)
    return None


def checks_at_start(rule: str, sources: Sources) -> set[str] | None:
    """The checks that an inherited rule had in the release that started a pack, if known."""
    release = _started_with(sources)
    if release is None or not _is_from_bundled(rule, sources.parent):
        return None
    then = _read(_released_text(rule, sources, release))
    return set(then.get("check", ())) if then else set()


def is_new_in(file: SourceFile, symbol: str, sources: Sources) -> bool:
    """Whether a bundled rule has gained a symbol since the release that started a user's pack."""
    if not file.path.is_relative_to(data.RULES):
        return False
    code = file.path.relative_to(data.RULES).parts[0]
    release = _started_with(sources) or releases()[-1]
    then = _read(_released_rules(release).get((code, file.path.stem))) or {}
    return symbol not in (*then.get("inputs", ()), *then.get("define", ()))


def _is_from_bundled(rule: str, sources: Sources | None) -> bool:
    while sources and rule not in sources.rules:
        sources = sources.parent
    return bool(sources and sources.is_bundled)


def _in_force(sources: Sources, name: str) -> SourceFile | None:
    """None for an unedited copy of a rule that the parent has since dropped."""
    file = sources.rules[name]
    copy = _read(file.text) if file.may_be_copy else None
    if copy is None:
        return file
    present_text = inherited_text(name, sources)
    originals = {text: rule for text in _originals(sources, name) if (rule := _read(text))}
    if not originals:
        return file
    # Of two that are equally near, the later blames the author for more, and is the safer.
    original_text = min(originals, key=lambda text: edits(originals[text], copy))
    original, present = originals[original_text], _read(present_text)
    if present is None:
        return None if present_text is None and copy == original else file
    if present == original:
        return file
    comments = [said for said in _COMMENT.findall(_body(file.text)) if said not in original_text]
    text = str(present_text)
    if copy != original:
        text = dump_yaml(inherit(original, copy, present, _defined_apart(sources, name)))
    text = "".join(f"{comment}\n" for comment in comments) + text
    return replace(file, text=text, written=file.text) if _read(text) else file


def _originals(sources: Sources, name: str) -> Iterator[str]:
    """The texts that a rule may have been copied from, newest first."""
    if recorded := sources.rules[name].original:
        yield recorded
        return
    first = _started_with(sources)
    since = releases()[releases().index(first) :] if first else releases()
    released = (_released_text(name, sources, release) for release in reversed(since))
    yield from filter(None, (inherited_text(name, sources), *released))


def _released_text(name: str, sources: Sources, release: str) -> str | None:
    """A rule as a pack would have inherited it in a release. Users' packs have no history."""
    parent = sources.parent
    if parent is None:
        return None
    if parent.is_bundled:
        text = _released_rules(release).get((parent.folder.name, name))
    else:
        text = parent.rules[name].text if name in parent.rules else None
    text = text or _released_text(name, parent, release)
    return _renumbered(_body(text), sources) if text else None


@cache
def _released_rules(release: str) -> dict[tuple[str, str], str]:
    """The text of each bundled rule of a release, by its code and its name."""
    files = {PurePosixPath(name): content for name, content in released_files(release).items()}
    rules = (path for path in files if path.parts[0] == "rules" and path.suffix == ".yaml")
    return {(path.parts[1], path.stem): files[path].decode() for path in rules}


def _started_with(sources: Sources) -> str | None:
    """The earliest release that can have started a pack, told by the schemas that it left there."""
    try:
        left = [(sources.folder / SCHEMAS / name).read_bytes().split() for name in _SCHEMAS]
    except OSError:
        return None
    for release in releases():
        if left == [released_files(release)[f"schemas/{name}"].split() for name in _SCHEMAS]:
            return release
    is_present = left == [(data.SCHEMAS / name).read_bytes().split() for name in _SCHEMAS]
    return releases()[-1] if is_present else None


def _defined_apart(sources: Sources, name: str) -> set[str]:
    """The values that the author has defined in the pack's files that are no copies."""
    others = (file for other, file in sources.rules.items() if other != name)
    own = (_read(file.text) for file in others if not inherited_text(file.path.stem, sources))
    return {value for rule in own if rule for value in rule.get("define", ())}


def _renumbered(text: str, sources: Sources) -> str:
    return Renumbering.of(sources.manifest.data).rule_file(text)


def _body(text: str) -> str:
    return text.partition("\n")[2] if text.startswith(POINTER) else text


@lru_cache(maxsize=1024)
def _read(text: str | None) -> RuleData | None:
    """A rule file's content, or None if it has faults, which loading it will report."""
    with suppress(InputError):
        if text:
            return dict(SourceFile(Path(), text).document("rule").data)
    return None
