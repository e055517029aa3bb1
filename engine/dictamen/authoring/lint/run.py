"""Runs every lint over a pack, and leaves out what its parent or its lenders have to mend."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from dictamen.authoring.draft import Draft, open_draft
from dictamen.authoring.findings import LintFinding
from dictamen.authoring.lint import upkeep, whole_pack
from dictamen.authoring.lint.branches import branch_findings
from dictamen.authoring.lint.dimensions import dimension_findings
from dictamen.authoring.lint.long_conditions import long_conditions
from dictamen.authoring.lint.salvage import salvage
from dictamen.authoring.lint.systems import system_findings
from dictamen.authoring.logic.conditions import Reasoner
from dictamen.authoring.logic.number_properties import Traits
from dictamen.base.errors import InputError, Problem
from dictamen.packs.assembly import build_pack
from dictamen.packs.model import Pack, Rule
from dictamen.packs.sources import Sources, find_pack, read_sources

_LOAD_FAULTS = {"unknown_symbol": "unknown", "cycle": "cycle"}
_ONCE_A_LINE = ("dimensions", "systems", "gap", "jump", "overlap")
_CERTAIN = ("dimensions", "clause", "translation", "no_example", "unknown", "unreviewed")


def lint(code: str | Path | Pack, patterns: Iterable[str] = ()) -> list[LintFinding]:
    """The findings in order of file and line, all at once, whether or not the pack loads."""
    folder, patterns = code.folder if isinstance(code, Pack) else find_pack(code), list(patterns)
    try:
        draft = open_draft(code)
    except InputError as error:
        with suppress(InputError):
            return _salvaged(read_sources(folder), patterns) or _stoppers(error.problems)
        return _stoppers(error.problems)
    rules = draft.rules(patterns)
    found = [*_own(draft, [rule for rule in rules if draft.owns(rule)], whole=not patterns)]
    found += _not_at_home(draft, [rule for rule in rules if not draft.owns(rule)], not patterns)
    return _distinct(found)


def lint_sources(sources: Sources, rule: str) -> tuple[Draft | None, list[LintFinding]]:
    """A pack that is not on disk, if it loads, and the findings in one of its own rules."""
    try:
        draft = Draft(build_pack(sources), sources)
    except InputError as error:
        return None, _salvaged(sources, [rule]) or _stoppers(error.problems)
    return draft, _distinct(_own(draft, [draft.program.rules[rule]], whole=False))


def _stoppers(problems: Iterable[Problem]) -> list[LintFinding]:
    return [LintFinding(_load_fault(problem), problem) for problem in problems]


def _salvaged(sources: Sources, patterns: list[str]) -> list[LintFinding]:
    """What stops a pack from loading, and the findings that blanking those faults cannot cause."""
    draft, problems, blanked = salvage(sources)
    found = _stoppers(problems)
    if draft and found:
        with suppress(InputError):
            own = [rule for rule in draft.rules(patterns) if draft.owns(rule)]
            for finding in _own(draft, own, whole=not patterns):
                on_a_fault = (finding.problem.file, finding.problem.line) in blanked
                if finding.kind in _CERTAIN or (finding.kind == "systems" and not on_a_fault):
                    found.append(finding)
    return _distinct(found)


def _distinct(found: Iterable[LintFinding]) -> list[LintFinding]:
    # A fault of a formula shared by both unit systems is found in each.
    distinct: dict[tuple[str, int, str, str], LintFinding] = {}
    for finding in found:
        detail = "" if finding.kind in _ONCE_A_LINE else finding.problem.cause.en
        distinct.setdefault(
            (finding.problem.file, finding.problem.line or 0, finding.kind, detail), finding
        )
    return [distinct[key] for key in sorted(distinct)]


def _load_fault(problem: Problem) -> str:
    return _LOAD_FAULTS.get(problem.kind, "invalid")


def _own(draft: Draft, rules: list[Rule], *, whole: bool) -> Iterator[LintFinding]:
    used = upkeep.used_variables(draft.pack.programs.values())
    yield from _of_meaning(draft, rules)
    for rule in rules:
        yield from upkeep.unexampled(rule)
        yield from long_conditions(rule)
        yield from upkeep.unused((*rule.inputs, *rule.definitions), used)
        yield from upkeep.unused_locals(draft.document(rule))
    if whole:
        manifest = draft.sources.manifest
        notation = (
            symbol for symbol in draft.program.notation if symbol.place.file == manifest.file
        )
        yield from upkeep.unused(notation, used)
        for program in draft.pack.programs.values():
            for symbol in (
                symbol for symbol in program.notation if symbol.place.file == manifest.file
            ):
                yield from dimension_findings(program, symbol)
        yield from whole_pack.unknown_names(draft)
        yield from whole_pack.unreviewed(draft.pack)
    documents = [draft.document(rule) for rule in rules]
    if whole:
        documents += (draft.sources.manifest, *whole_pack.catalogue_documents(draft))
    if not whole_pack.is_in_one_language(draft):
        yield from (finding for document in documents for finding in upkeep.untranslated(document))


def _of_meaning(draft: Draft, rules: list[Rule]) -> Iterator[LintFinding]:
    """What depends on the rest of the pack, and so can go wrong in a rule that is sound at home."""
    programs, ids = draft.pack.programs, {rule.id for rule in rules}
    for rule in rules:
        yield from upkeep.uncatalogued(draft.pack, rule)
        for twins in zip(
            *(program.rules[rule.id].parts for program in programs.values()), strict=True
        ):
            parts = dict(zip(programs, twins, strict=True))
            faults = [f for s in programs for f in dimension_findings(programs[s], parts[s])]
            yield from faults
            if not faults and len(programs) > 1:
                yield from system_findings(
                    programs["mks"], programs["si"], parts["mks"], parts["si"]
                )
    for program in programs.values() if rules else ():
        reasoner = Reasoner(Traits(program))
        for variable in program.variables.values():
            yield from branch_findings(reasoner, variable, lambda finding: finding.rule in ids)


def _not_at_home(draft: Draft, rules: list[Rule], whole: bool) -> list[LintFinding]:
    """The findings in inherited and borrowed files that are not there in the pack they are from."""
    found = [*_of_meaning(draft, rules), *(upkeep.unruled(draft.pack) if whole else ())]
    for other in filter(None, (draft.sources.parent, *draft.sources.lenders)):
        if found:
            home = open_draft(other.folder)
            files = {finding.problem.file for finding in found}
            there = [rule for rule in home.rules() if rule.place.file in files]
            known = {
                _spot(finding)
                for finding in (*_of_meaning(home, there), *upkeep.unruled(home.pack))
            }
            found = [finding for finding in found if _spot(finding) not in known]
    return found


def _spot(finding: LintFinding) -> tuple[str, Path, int | None]:
    return finding.kind, Path(finding.problem.file).resolve(), finding.problem.line
