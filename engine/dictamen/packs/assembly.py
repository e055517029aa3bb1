"""Assembles a pack from its own files, its parent's and those it borrows, and links it."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.units import SYSTEMS
from dictamen.base.yamlfile import YamlDocument
from dictamen.fields import Fields, fields_with
from dictamen.formula import tree
from dictamen.packs.audit import with_audit
from dictamen.packs.choices import ChoiceKeys, element_named
from dictamen.packs.copies import checks_at_start, is_new_in, rules_in_force
from dictamen.packs.link import link
from dictamen.packs.model import Citation, Clause, Input, Pack, Place, Program, Requirement, Rule
from dictamen.packs.renumbering import Renumbering
from dictamen.packs.roles import declared_practice, declared_roles
from dictamen.packs.rulefile import FileReader
from dictamen.packs.sources import SourceFile, Sources
from dictamen.packs.thresholds import audit_with_thresholds


def build_pack(
    sources: Sources, assembly: "Assembly | None" = None, link: Callable[..., Program] = link
) -> Pack:
    """Lint gives an `assembly` and a `link` that go on past a fault."""
    assembly = assembly or Assembly(fields_with(sources.fields))
    fields = assembly.fields
    systems = sources.setting("systems", SYSTEMS)
    parts = {system: assembly.parts(sources, system) for system in systems}
    catalogue = assembly.catalogue(sources, parts[systems[0]][0].values())
    audit_files, thresholds = audit_with_thresholds(sources, assembly.problems)
    audits = {system: assembly.parts(audit_files, system) for system in systems if audit_files}
    if assembly.problems:
        raise InputError(assembly.problems)
    programs = {system: link(system, *parts[system], catalogue, fields) for system in systems}
    programs |= {system: with_audit(programs[system], *audit) for system, audit in audits.items()}
    spec = sources.manifest.data
    computed = frozenset(key for key, clause in catalogue.items() if clause.kind == "computed")
    rules = programs[systems[0]].rules.values()
    return Pack(
        id=spec["id"],
        name=spec.get("name", spec["id"]),
        title=Text.of(spec["title"]),
        edition=Text.of(spec.get("edition")),
        notices=tuple(map(Text.of, sources.setting("notices", ()))),
        sha256=sources.sha256,
        folder=sources.folder,
        catalogue=catalogue,
        programs=programs,
        assume=sources.setting("assume", {}),
        fields=fields,
        roles=declared_roles(sources),
        practice=declared_practice(sources, programs[systems[0]], thresholds),
        evidence=tuple(sources.setting("evidence", ())),
        remedies=_remedies(sources),
        unruled=computed - {citation.key for rule in rules for citation in citations(rule)},
        removed=assembly.removed(sources, rules, systems[0]),
        restated=assembly.restated(sources),
        ancestors=_ancestors(sources),
    )


@dataclass(frozen=True, slots=True)
class RuleFile:
    file: SourceFile
    borrowed_from: str = ""
    loan_note: Text = EMPTY
    renumberings: tuple[Renumbering, ...] = ()
    """Those of the editions that inherit it, oldest first."""

    def renumbered(self, rule: Rule) -> Rule:
        for renumbering in self.renumberings:
            rule = renumbering.apply(rule)
        return rule


@dataclass(slots=True)
class Assembly:
    """Parses each file once, and gathers every problem on the way."""

    fields: Fields
    problems: list[Problem] = field(default_factory=list)
    documents: dict[Path, YamlDocument | None] = field(default_factory=dict)

    def document(self, file: SourceFile, schema: str) -> YamlDocument | None:
        if file.path not in self.documents:
            try:
                self.documents[file.path] = file.document(schema)
            except InputError as error:
                self.problems.extend(error.problems)
                self.documents[file.path] = None
        return self.documents[file.path]

    def parts(self, sources: Sources, system: str) -> tuple[dict[str, Rule], tuple[Input, ...]]:
        """The rules by id, and the notation, in one unit system."""
        files = self.rule_files(sources)
        rules = self.rules(files, system, None)
        while not sources.is_bundled and (needed := self.gained(sources, system, rules, files)):
            files |= needed
            rules |= self.rules(needed, system, None)
        own = {(part.element, part.name) for rule in rules.values() for part in rule.definitions}
        notation = tuple(self.notation(sources, system, own).values())
        # Only now is it known what each symbol's choices are, and so which words are their labels.
        keys = ChoiceKeys(rules.values(), notation, self.fields)
        worded = {name: files[name] for name, rule in rules.items() if keys.respells(rule)}
        return rules | self.rules(worded, system, keys), notation

    def gained(
        self, sources: Sources, system: str, rules: Mapping[str, Rule], taken: Collection[str]
    ) -> dict[str, RuleFile]:
        """The bundled files that a user's pack could not list, and that those it lists now need."""
        given = {name for _, name in self.notation(sources, system, set())}
        given |= {name for rule in rules.values() for name in _declared(rule)}
        lacking = {name for rule in rules.values() for name in _symbols_read(rule)} - given
        if not lacking:
            return {}
        for name, file in self.rule_files(sources, everything=True).items():
            if name not in taken and (rule := self.rule(name, file, system, None)):
                offered = lacking & _declared(rule)
                if any(is_new_in(file.file, symbol, sources) for symbol in offered):
                    return {name: file}
        return {}

    def rules(
        self, files: Mapping[str, RuleFile], system: str, keys: ChoiceKeys | None
    ) -> dict[str, Rule]:
        read = {name: self.rule(name, file, system, keys) for name, file in files.items()}
        return {name: files[name].renumbered(rule) for name, rule in read.items() if rule}

    def rule(self, name: str, file: RuleFile, system: str, keys: ChoiceKeys | None) -> Rule | None:
        if not (document := self.document(file.file, "rule")):
            return None
        loan = file.borrowed_from, file.loan_note
        return FileReader(document, system, self.fields, self.problems, *loan, keys).rule(name)

    def rule_files(self, sources: Sources, *, everything: bool = False) -> dict[str, RuleFile]:
        """The files by their rules' ids. `everything` adds those that are not kept or borrowed."""
        spec = sources.manifest.data
        files = self.rule_files(sources.parent, everything=everything) if sources.parent else {}
        kept = list(files)
        if "keep" in spec and not everything:
            kept = self.named(sources, files, "keep")
        removed = self.named(sources, files, "remove")
        files = {
            name: rule_file
            for name, rule_file in files.items()
            if name in kept and name not in removed
        }
        if renumbering := Renumbering.of(spec):
            files = {
                name: replace(file, renumberings=(*file.renumberings, renumbering))
                for name, file in files.items()
            }
        for index, lender in enumerate(sources.lenders):
            offered, loan = self.rule_files(lender), spec["borrow"][index]
            borrowed = list(offered)
            if not everything:
                borrowed = self.named(sources, offered, "borrow", index, "rules")
            for name in borrowed:
                rule_file = offered[name]
                origin = rule_file.borrowed_from or lender.manifest.data["id"]
                note = Text.of(loan.get("note")) or rule_file.loan_note
                files[f"{origin}:{rule_file.file.path.stem}"] = replace(
                    rule_file, borrowed_from=origin, loan_note=note
                )
        return files | {name: RuleFile(file) for name, file in rules_in_force(sources).items()}

    def removed(
        self, sources: Sources, rules: Iterable[Rule], system: str
    ) -> tuple[Requirement, ...]:
        """The ancestors' computed checks that stand neither in their rule nor in a new place."""
        now = {(c.rule, c.name): c for rule in rules for c in rule.requirements if not c.manual}
        kept = self.rule_files(sources)
        files = {inherited.file.path for inherited in kept.values()}
        amendment = sources
        gone: dict[tuple[str, str], Requirement] = {}
        while sources.parent and not _is_another_code(sources):
            sources = sources.parent
            theirs = self.rule_files(sources)
            edited = {name: old for name, old in theirs.items() if old.file.path not in files}
            before = {
                (name, check.name): check
                for name, old in edited.items()
                if (document := self.document(old.file, "rule"))
                for check in FileReader(document, system, self.fields, [], old.borrowed_from)
                .rule(name)
                .requirements
            }
            unedited = theirs.keys() - edited.keys()
            new = [c for key, c in now.items() if key not in before and c.rule not in unedited]
            for key, check in before.items():
                if check.manual or key in now or any(_is_like(check, c) for c in new):
                    continue
                if check.rule in kept or not _came_later(check, amendment):
                    gone.setdefault(key, check)
        return tuple(sorted(gone.values(), key=lambda check: check.citation.order))

    def restated(self, sources: Sources) -> frozenset[str]:
        if not sources.parent:
            return frozenset()
        before, now = self.clauses(sources.parent), self.clauses(sources)
        anew = {key for key, clause in before.items() if now.get(key) != clause}
        return self.restated(sources.parent) | anew

    def named(self, sources: Sources, known: Iterable[str], *path: str | int) -> list[str]:
        """The rule ids that the manifest lists at `path`. One that does not exist is a problem."""
        names, options = sources.manifest.data, list(known)
        for step in path:
            names = names[step] if isinstance(step, int) else names.get(step, [])
        for index, name in enumerate(names):
            if name not in options:
                place = Place(sources.manifest.file, sources.manifest.line((*path, index)))
                cause = tr("There is no rule '{r}'.").format(r=name)
                self.problems.append(place.problem(cause, suggest(name, options)))
        return [name for name in names if name in options]

    def notation(
        self, sources: Sources, system: str, defined: set[tuple[str, str]]
    ) -> dict[tuple[str, str], Input]:
        """The pack's symbols, over those of its parent and lenders that it does not define."""
        inputs: dict[tuple[str, str], Input] = {}
        for other in filter(None, (*sources.lenders, sources.parent)):
            theirs = self.notation(other, system, defined)
            inputs |= {key: lent for key, lent in theirs.items() if key not in defined}
        reader = FileReader(sources.manifest, system, self.fields, self.problems)
        for element, specs in sources.manifest.data.get("notation", {}).items():
            path = ("notation", element)
            for symbol in reader.inputs(specs, reader.element(element, path), path):
                inputs[element_named(element, self.fields), symbol.name] = symbol
        return inputs

    def clauses(self, sources: Sources) -> dict[str, Clause]:
        """A pack's own clauses and its parent's. One that lists what it keeps inherits none."""
        inherits = not _is_another_code(sources)
        inherited = self.clauses(sources.parent) if sources.parent and inherits else {}
        if renumbering := Renumbering.of(sources.manifest.data):
            inherited = self._renumbered(inherited, renumbering, sources.manifest)
        own: dict[str, Clause] = {}
        for file in sources.catalogue:
            if not (document := self.document(file, "catalogue")):
                continue
            for index, row in enumerate(document.data["clauses"]):
                place = Place(document.file, document.line(("clauses", index)))
                title, summary, note = (Text.of(row.get(k)) for k in ("title", "summary", "note"))
                citation = Citation(row["clause"])
                clause = Clause(citation, title, summary, row["kind"], row["stage"], note, place)
                clause = self._for_checklist(clause, row)
                if own.setdefault(citation.key, clause) is not clause:
                    cause = tr("Clause {c} appears twice.")
                    self.problems.append(place.problem(cause.format(c=citation.clause)))
        return inherited | own

    def _renumbered(
        self, clauses: dict[str, Clause], renumbering: Renumbering, manifest: YamlDocument
    ) -> dict[str, Clause]:
        found: dict[str, Clause] = {}
        for key in (key for key in clauses if not renumbering.drops(key)):
            clause = renumbering.apply(clauses[key])
            if found.setdefault(clause.citation.key, clause) is not clause:
                cause = tr("Two clauses would have the number {c}.").format(c=clause.citation.key)
                place = Place(manifest.file, manifest.line(("renumber", "clauses", key)))
                self.problems.append(place.problem(cause))
        return found

    def _for_checklist(self, clause: Clause, row: Mapping[str, Any]) -> Clause:
        for path in row.get("about", ()):
            name, _, inner = path.partition(".")
            owner = self.fields.root.fields.get(name)
            if owner is None or (inner and inner not in self.fields.paths(owner)):
                cause = tr("There is no field '{f}'.").format(f=path)
                self.problems.append(clause.place.problem(cause))
        return replace(
            clause,
            look_in=row.get("look_in", "site" if clause.stage == "site" else "drawings"),
            about=tuple(row["about"]) if "about" in row else None,
            unless=row.get("unless", ""),
            unreviewed=row.get("unreviewed", ""),
        )

    def catalogue(self, sources: Sources, rules: Iterable[Rule]) -> dict[str, Clause]:
        """The pack's clauses, and those of other codes that its borrowed rules cite."""
        clauses = self.clauses(sources)
        lent = {code: self.clauses(lender) for code, lender in _lenders(sources).items()}
        for citation in (
            citation for rule in rules for citation in citations(rule) if citation.borrowed_from
        ):
            if clause := lent[citation.borrowed_from].get(citation.clause):
                cited = Citation(citation.clause, borrowed_from=citation.borrowed_from)
                clauses[cited.key] = replace(clause, citation=cited)
        return dict(sorted(clauses.items(), key=lambda item: item[1].citation.order))


def citations(rule: Rule) -> list[Citation]:
    """Every place in the norm that a rule encodes."""
    return [
        rule.citation,
        *(definition.citation for definition in rule.definitions),
        *(case.citation for definition in rule.definitions for case in definition.cases),
        *(requirement.citation for requirement in rule.requirements),
    ]


def _declared(rule: Rule) -> set[str]:
    return {symbol.name for symbol in rule.inputs} | {value.name for value in rule.definitions}


def _symbols_read(rule: Rule) -> set[str]:
    nodes = (node for part in rule.parts for top, _ in part.formulas() for node in tree.walk(top))
    read = {node.name for node in nodes if isinstance(node, tree.Symbol)}
    return read.union(*(check.beside for check in rule.requirements))


def _came_later(check: Requirement, amendment: Sources) -> bool:
    """Whether a rule that an amendment leaves out gained a check after the amendment was begun."""
    then = checks_at_start(check.rule, amendment)
    if then is None:
        return False
    if not then and check.rule in amendment.setting("remove", ()):
        return False  # The rule itself came later, and the author has seen it.
    return check.name not in then


def _ancestors(sources: Sources) -> tuple[str, ...]:
    """The codes that a user's pack amends under the same clause numbers, nearest first."""
    renumbers = bool(Renumbering.of(sources.manifest.data))
    if sources.parent is None or sources.is_bundled or renumbers or _is_another_code(sources):
        return ()
    return (sources.parent.manifest.data["id"], *_ancestors(sources.parent))


def _is_like(check: Requirement, other: Requirement) -> bool:
    same_label = bool(check.label) and check.label == other.label
    return check.element == other.element and (check.name == other.name or same_label)


def _is_another_code(sources: Sources) -> bool:
    """A pack that lists what it keeps, and has its own catalogue, amends nothing."""
    return "keep" in sources.manifest.data and bool(sources.catalogue)


def _lenders(sources: Sources) -> dict[str, Sources]:
    found: dict[str, Sources] = {}
    for other in filter(None, (sources.parent, *sources.lenders)):
        found |= _lenders(other)
    return found | {lender.manifest.data["id"]: lender for lender in sources.lenders}


def _remedies(sources: Sources) -> tuple[Mapping[str, Any], ...]:
    """A pack's own, or else those of its parent or of the first lender that has any."""
    others = (_remedies(other) for other in (sources.parent, *sources.lenders) if other)
    return tuple(sources.manifest.data.get("remedies", ())) or next(filter(None, others), ())
