"""A pack as its author sees it: the loaded rules, beside the files that they came from."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path, PurePath

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import tr
from dictamen.base.yamlfile import YamlDocument
from dictamen.packs.assembly import citations
from dictamen.packs.copies import rules_in_force
from dictamen.packs.load import load_pack
from dictamen.packs.model import Pack, Program, Rule
from dictamen.packs.sources import Sources, read_sources


@dataclass(frozen=True, slots=True, eq=False)
class Draft:
    pack: Pack
    sources: Sources
    _documents: dict[str, YamlDocument] = field(default_factory=dict)

    @property
    def program(self) -> Program:
        """The rules in the pack's first unit system, for what does not depend on the system."""
        return next(iter(self.pack.programs.values()))

    def owns(self, rule: Rule) -> bool:
        """Whether a rule is a file of this pack, and neither inherited nor borrowed."""
        return rule.id in rules_in_force(self.sources)

    def document(self, rule: Rule) -> YamlDocument:
        """The YAML of one of the pack's own rules."""
        if rule.id not in self._documents:
            self._documents[rule.id] = rules_in_force(self.sources)[rule.id].document("rule")
        return self._documents[rule.id]

    def rules(self, patterns: Iterable[str] = ()) -> list[Rule]:
        """The rules that a pattern matches, in the norm's order. With no pattern, all of them."""
        rules = sorted(self.program.rules.values(), key=lambda rule: rule.citation.order)
        chosen: set[str] = set()
        for pattern in patterns:
            found = {rule.id for rule in rules if _matches(rule, pattern)}
            found = found or {rule.id for rule in rules if _cites(rule, pattern)}
            if not found:
                cause = tr("No rule matches '{p}'.")
                known = self.program.rules
                raise InputError(Problem(cause.format(p=pattern), suggest(pattern, known)))
            chosen |= found
        return [rule for rule in rules if rule.id in chosen or not chosen]


def open_draft(code: str | Path | Pack) -> Draft:
    pack = load_pack(code)
    return Draft(pack, read_sources(pack.folder))


def _cites(rule: Rule, clause: str) -> bool:
    """Whether any part of a rule is under a clause, as `rules show` finds it."""
    return any(f"{citation.clause}.".startswith(f"{clause}.") for citation in citations(rule))


def _matches(rule: Rule, pattern: str) -> bool:
    """A pattern names a rule's id or clause, or the end of the path of its file or its folder."""
    file = PurePath(rule.place.file)
    if fnmatchcase(rule.id, pattern) or fnmatchcase(rule.citation.clause, pattern):
        return True
    # A folder is named in full, or `5*` would take every rule of a pack kept in `5th-draft`.
    paths = (file, file.with_suffix(""), *([] if "*" in PurePath(pattern).name else [file.parent]))
    return bool(PurePath(pattern).parts) and any(path.match(pattern) for path in paths)
