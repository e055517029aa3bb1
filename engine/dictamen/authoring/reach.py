"""What depends on what, through names and through `meets`."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from dictamen.formula import tree
from dictamen.packs.model import Check, Part, Program, Requirement, Variable

User = Variable | Check


def askers(program: Program) -> Iterator[tuple[Part, str]]:
    """Each part that asks `meets`, with the clause that it asks about."""
    for part in (part for rule in program.rules.values() for part in rule.parts):
        for node in (node for formula, _ in part.formulas() for node in tree.walk(formula)):
            match node:
                case tree.Call(name="meets", args=(tree.String(clause),)):
                    yield part, clause


class Dependants:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.checks = {(check.spec.rule, check.spec.name): check for check in program.checks}
        self.users: dict[User, list[User]] = defaultdict(list)
        everything: list[User] = [*program.variables.values(), *program.checks]
        for user in everything:
            for used in user.uses:
                self.users[used].append(user)
        for asker, clause in askers(program):
            for check in program.checks:
                if check.spec.counts_for(check.spec.element, clause):
                    self.users[check].append(self.linked(asker))

    def linked(self, part: Part) -> User:
        if isinstance(part, Requirement):
            return self.checks[part.rule, part.name]
        return self.program.variables[part.element, part.name]

    def checks_on(self, parts: Iterable[Part]) -> list[Check]:
        """The checks whose outcome the parts can change, the parts themselves aside."""
        pending = list(map(self.linked, parts))
        start, reached = set(pending), set(pending)
        while pending:
            fresh = set(self.users[pending.pop()]) - reached
            reached |= fresh
            pending += fresh
        return [check for check in self.program.checks if check in reached - start]
