"""What stood in for data that the project leaves out, and how the source was read."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from dictamen.base.text import Text, tr
from dictamen.base.units import unit_of
from dictamen.document.model import (
    Block,
    Column,
    Heading,
    Inline,
    Paragraph,
    Table,
    code,
    joined,
    plain,
)
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import rows_of, take
from dictamen.evaluate.rows import Assumption
from dictamen.formula import tree
from dictamen.formula.layout import TRUTH
from dictamen.packs.model import Variable
from dictamen.report.context import Context
from dictamen.report.notation import Notation, is_quantity
from dictamen.report.plain_words import lower_first, spoken
from dictamen.report.wording import clause_number
from dictamen.report.working.facts import ASSUMED
from dictamen.review.decisive import concerned_places

CLAUSE = tr("Clause")
_NOTHING = tr("No value was assumed.")
_IF_SO = tr("The project leaves out these data. The verdict holds only if they are as assumed.")
_MOST_READ = 1000
_NONE = tr("there are none")


def _default(context: Context, variable: Variable, *, bare: bool = False) -> Inline:
    names, node = Notation(context.program, variable.element), variable.default
    assert node is not None
    if isinstance(node, tree.Boolean):
        return TRUTH[node.value]
    if not is_quantity(variable):
        return names.option(variable, node)
    unitless = isinstance(node, tree.Number) and not node.unit
    formula = names.formula(tree.Compare(("==",), (tree.Symbol(variable.name), node)), 14)
    unit = unit_of(variable.kind, context.program.system) if unitless else ""
    meaning = (
        ("(", spoken(names.label(node.name), within=1), ")")
        if isinstance(node, tree.Symbol)
        else ""
    )
    return joined(" ", (formula, unit, "" if bare else meaning))


def _concerned(context: Context, assumption: Assumption) -> Text:
    kind = assumption.places[0].kind
    wanted = {(place.element, place.storey) for place in concerned_places(assumption)}
    # A pier has its wall's data, so the wall speaks for it.
    places = (context.where(kind, row) for row in range(context.data.count(kind)))
    rows = [row for row, at in enumerate(places) if (at.element, at.storey) in wanted]
    return context.named_kinds({kind: rows})


def assumptions(context: Context) -> Iterator[Block]:
    yield Heading(1, tr("Assumptions"), "assumptions")
    table = assumption_table(context)
    yield from (Paragraph(_IF_SO), table) if table.rows else [Paragraph(_NOTHING)]


def assumption_table(context: Context) -> Table:
    rows = [
        (
            (assumed.label, " ", code(assumed.field)),
            _default(context, assumed.variable) if assumed.variable else _NONE,
            _concerned(context, assumed),
        )
        for assumed in context.result.assumptions
    ]
    columns = [
        Column(tr("Data left out"), 5),
        Column(tr("Assumed"), 3),
        Column(tr("In"), 3),
    ]
    return Table(columns, rows)


def bearing_on(context: Context, outcome: Outcome, rows: Any) -> Iterator[Block]:
    """A line with the defaults that some rows of a check may rest on."""
    if said := assumed_behind(context, outcome, rows):
        yield Paragraph((ASSUMED, " ", joined("; ", said)), "small")


def assumed_behind(
    context: Context, outcome: Outcome, rows: Any, *, brief: bool = False
) -> list[Inline]:
    """Each of those defaults with its label, or if `brief` only the numbers, by their symbols."""
    reached: dict[Variable, None] = {}
    pending = list(outcome.check.uses if outcome.check else ())
    while pending:
        if (variable := pending.pop()) not in reached and _reaches(
            context, variable, outcome, rows
        ):
            reached[variable] = None
            pending += _read_by(context, variable, outcome, rows)
    assumed = (variable for variable in reached if variable.source and variable.kind != "boolean")
    if brief:
        return [_default(context, number, bare=True) for number in filter(is_quantity, assumed)]
    return [(spoken(variable.label), ": ", _default(context, variable)) for variable in assumed]


def assumed_in_words(context: Context, assumption: Assumption) -> Text:
    """What was assumed, with no symbols."""
    variable = assumption.variable
    return _default_in_words(context, variable) if variable else _NONE


def _default_in_words(context: Context, variable: Variable) -> Text:
    node = variable.default
    if isinstance(node, tree.Symbol):
        label = spoken(Notation(context.program, variable.element).label(node.name), within=1)
        return tr("the same as {l}").format(l=lower_first(label))
    rows = rows_of(context.result.computed[variable], context.data.frame(variable.frame).size)
    values = dict.fromkeys(context.cells.said(variable, row) for row in rows[:_MOST_READ].tolist())
    if len(values) > 1:
        return tr("worked out from the other data")
    return plain(next(iter(values)))


def _within(context: Context, column: Any, variable: Variable, outcome: Outcome, rows: Any) -> Any:
    """A variable's column on some rows of a check, or all of it if it lies in an inner list."""
    if variable.frame not in context.fields.lineage(outcome.frame):
        return column
    return take(column, context.data.index(outcome.frame, variable.frame)[rows])


def _reaches(context: Context, variable: Variable, outcome: Outcome, rows: Any) -> bool:
    assumed = context.result.computed.get(variable)
    if assumed is None or variable.definitions:
        return assumed is not None
    return bool(np.any(_within(context, assumed, variable, outcome, rows)))


def _read_by(context: Context, variable: Variable, outcome: Outcome, rows: Any) -> list[Variable]:
    """What the cases that those rows took read, without the cases that they did not take."""
    stored, branches = context.result.evaluator.store(variable), variable.branches
    taken = np.unique(_within(context, stored.branch, variable, outcome, rows)).tolist()
    formulas = []
    for definition, case in (branches[branch] for branch in taken if branch >= 0):
        tried = definition.cases[: definition.cases.index(case) + 1]
        limits = (limit.when for limit in (*definition.valid, *case.valid))
        formulas += [definition.applies, case.value or tree.TRUE, *limits, *(c.when for c in tried)]
    names = {
        leaf.name for node in formulas for leaf in tree.walk(node) if isinstance(leaf, tree.Symbol)
    }
    return [used for used in variable.uses if used.name in names]


def readings(context: Context) -> Iterator[Block]:
    if (table := reading_table(context)).rows:
        title = tr("How the code was read")
        yield from (Heading(1, title, "readings"), table)


def reading_table(context: Context) -> Table:
    """The notes of every rule that was used, whether or not its working is printed."""
    checked = (row for row in context.result.outcomes if row.check and not row.check.spec.manual)
    uses = [(outcome.citation, outcome.label, outcome.note) for outcome in checked]
    for definition, case, _ in context.cases_taken:
        uses.append((definition.citation, definition.label, definition.note))
        uses.append((case.citation, definition.label, case.note))
    noted: dict[Text, dict[str, Text]] = {}
    for citation, label, note in sorted(uses, key=lambda use: use[0].order):
        if note:
            noted.setdefault(note, {}).setdefault(clause_number(citation), label)
    columns = [Column(CLAUSE), Column(tr("On"), 2), Column(tr("Note"), 5)]
    rows = [(", ".join(on), next(iter(on.values())), note) for note, on in noted.items()]
    return Table(columns, rows)
