"""Tries an amendment in memory: what lint finds, and which examples no longer hold."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from dictamen.authoring.amend.amendment import Amendment
from dictamen.authoring.draft import Draft
from dictamen.authoring.findings import LintFinding
from dictamen.authoring.lint.run import lint_sources
from dictamen.authoring.run_example import run_example, trace_example
from dictamen.authoring.terms import Echo, echoes
from dictamen.base.errors import Problem
from dictamen.base.text import tr
from dictamen.base.yamlfile import YamlDocument, dump_yaml
from dictamen.packs.model import Example, Pack, Program, Rule
from dictamen.packs.sources import SourceFile

_ADVICE = ("jump", "unused", "unreachable")
"""Findings that a norm may call for, and that do not stop an amendment from being saved."""


@dataclass(frozen=True, slots=True)
class Expectation:
    """One result of one example of the amended rule. It never holds what the engine computed."""

    index: int
    name: str
    example: Example
    before: object
    holds: bool
    retyped: bool
    fault: Problem | None = None
    """Why the example cannot be run."""


@dataclass(frozen=True, slots=True)
class Preview:
    pack: Pack | None
    """None where the amended code does not load."""
    findings: tuple[LintFinding, ...]
    expectations: tuple[Expectation, ...] = ()
    """Those that moved, or that were typed anew."""
    moved_elsewhere: tuple[tuple[Rule, int], ...] = ()
    echoes: tuple[Echo, ...] = ()

    @property
    def faults(self) -> list[LintFinding]:
        return [finding for finding in self.findings if finding.kind not in _ADVICE]

    @property
    def can_be_saved(self) -> bool:
        sound = self.pack is not None and not self.faults
        return sound and all(expectation.holds for expectation in self.expectations)


def preview(base: Draft, amendment: Amendment) -> Preview:
    """What an amendment would do, before it is saved."""
    head = {"format": 1, "id": base.pack.id, "name": base.pack.name, "title": {"en": base.pack.id}}
    rows = dump_yaml({"clauses": list(map(dict, amendment.rows))})
    sources = replace(
        base.sources,
        manifest=YamlDocument("pack.yaml", head | {"extends": base.pack.id}, {}),
        rules={amendment.rule: SourceFile(amendment.path, amendment.text)},
        catalogue=(SourceFile(Path("clauses.yaml"), rows),),
        parent=base.sources,
        lenders=(),
        sha256=hashlib.sha256(f"{base.pack.sha256}{amendment.text}{rows}".encode()).hexdigest(),
    )
    draft, found = lint_sources(sources, amendment.rule)
    findings = tuple(finding for finding in found if finding.kind != "translation")
    if draft is None:
        return Preview(None, findings)
    old, new = base.program.rules.get(amendment.rule), draft.program.rules[amendment.rule]
    return Preview(
        draft.pack,
        (*findings, *_untested_additions(base.pack, draft.pack, old, new)),
        tuple(_expectations(draft.pack, old, new)),
        tuple(_moved_elsewhere(base, draft, new)),
        tuple(
            dict.fromkeys(
                echo
                for system, program in draft.pack.programs.items()
                for echo in _echoes(base.pack.programs[system], program, amendment.rule)
            )
        ),
    )


def _untested_additions(
    before: Pack, pack: Pack, old: Rule | None, rule: Rule
) -> Iterator[LintFinding]:
    """The example that comes with a new case or row has to take it."""
    if old is None:
        return
    for example in rule.examples[len(old.examples) :]:
        (name,) = example.expect
        variable = pack.program(example.units).variable(rule.element, name)
        known = {
            (case.when, case.value)
            for definition in before.program(example.units).rules[rule.id].definitions
            for case in definition.cases
        }
        stored = trace_example(pack, rule, example)[1].get(variable)
        branches = np.ravel(stored.branch).tolist() if stored else []
        taken = [variable.branches[branch][1] for branch in branches if branch >= 0]
        if taken and all((case.when, case.value) in known for case in taken):
            cause = tr("{value}: the example's data do not take what you added.")
            yield LintFinding("example", Problem(cause.format(value=variable.label)))


def _echoes(old: Program, new: Program, rule: str) -> list[Echo]:
    before = old.rules[rule].parts if rule in old.rules else ()
    after = new.rules[rule].parts
    pairs = zip(before, after, strict=False)
    return [echo for was, now in pairs for echo in echoes(new, [was], [now])]


def _expectations(pack: Pack, old: Rule | None, rule: Rule) -> Iterator[Expectation]:
    for index, example in enumerate(rule.examples):
        before = old.examples[index].expect if old and index < len(old.examples) else {}
        faults = run_example(pack, rule, replace(example, expect={}))
        departs = bool(run_example(pack, rule, example))
        for name, value in example.expect.items():
            alone = replace(example, expect={name: value})
            holds = not (departs and run_example(pack, rule, alone))
            retyped = value != before.get(name)
            if retyped or not holds:
                fault = next(iter(faults), None)
                yield Expectation(index, name, example, before.get(name), holds, retyped, fault)


def _moved_elsewhere(base: Draft, draft: Draft, amended: Rule) -> Iterator[tuple[Rule, int]]:
    """The other rules that read it, with how many of their examples held and no longer do."""
    program = draft.program
    changed = {program.variables[part.element, part.name] for part in amended.definitions}
    readers = set(changed)
    for variable in program.variables.values():
        if not readers.isdisjoint(variable.uses):
            readers.add(variable)
    reading = {d.rule for variable in readers for d in variable.definitions}
    reading |= {c.spec.rule for c in program.checks if not readers.isdisjoint(c.uses)}
    for rule in draft.rules():
        if rule.id in reading - {amended.id} and not rule.citation.borrowed_from:
            moved = sum(
                bool(run_example(draft.pack, rule, example))
                and not run_example(base.pack, rule, example)
                for example in rule.examples
            )
            if moved:
                yield rule, moved
