"""An explanation as a tree in the terminal."""

from collections.abc import Iterator

from rich.text import Text as Styled
from rich.tree import Tree

from dictamen.base.text import Text, format_number, tr
from dictamen.base.units import unit_of
from dictamen.evaluate.causes import MISSING_DATA
from dictamen.evaluate.derive import Explanation, Step, Test
from dictamen.formula import tree
from dictamen.formula.plain import to_text
from dictamen.project.derived import WorkingLine
from dictamen.report.wording import cite, name_place

_ORIGINS = {
    "given": tr("given", context="an input"),
    "assumed": tr("assumed"),
    "derived": tr("derived"),
}
_ABOVE = tr(" (see above)")
_LEFT_OUT = tr("not given")
_HOLDS = {True: tr("yes"), False: tr("no"), None: tr("unknown")}


def explanation_tree(
    explanation: Explanation, lang: str, around: Step | None = None, *, needed: bool = True
) -> Tree:
    """What is not `needed` was only asked after, so that it is no fault if it is absent."""
    step = explanation.step
    label = Styled(f"{step.variable.name} = {step.amount.text(lang)}", "bold")
    about = [
        step.label,
        name_place(step.where) if _moved(step, around) else None,
        _source(step, needed),
    ]
    label.append("  " + Text.join(" · ", filter(None, about))(lang), "not bold dim")
    if explanation.repeated:
        label.append(_ABOVE(lang), "not bold dim")
    for line in () if explanation.repeated else _lines(step, needed):
        label.append(f"\n  {line(lang)}", "not bold")
    node = Tree(label)
    node.children = [
        explanation_tree(child, lang, step, needed=needed and _needs(step, child.step))
        for child in explanation.children
    ]
    if step.working and not explanation.repeated:
        node.children += (_working_tree(line, step.units, lang) for line in step.working.lines())
    return node


def _working_tree(line: WorkingLine, units: str, lang: str) -> Tree:
    label = Styled(line.working.amount(units), "bold")
    label.append(f"  {line.working.label(lang)}", "not bold dim")
    if line.repeated:
        label.append(_ABOVE(lang), "not bold dim")
    elif line.working.how:
        label.append(f"\n  {line.working.how(lang)}", "not bold")
    node = Tree(label)
    node.children = [_working_tree(inner, units, lang) for inner in line.lines]
    return node


def _needs(step: Step, used: Step) -> bool:
    untested = any(limit.holds is None for limit in step.limits)
    return untested or not used.reasons or not set(used.reasons).isdisjoint(step.reasons)


def _moved(step: Step, around: Step | None) -> bool:
    """Whether a step names an element, a case or a part that the step above it does not."""
    if around is None:
        return step.where.element is not None
    pairs = zip(step.where.names[1:], around.where.names[1:], strict=True)
    other_pier = step.where.pier not in (None, around.where.pier)
    return other_pier or any(own not in (None, other) for own, other in pairs)


def _source(step: Step, needed: bool) -> Text | None:
    if step.citation:
        return cite(step.citation)
    field = Text.same(step.variable.source.path if step.variable.source else "")
    origin = _ORIGINS.get(step.origin) or (None if needed or not field else _LEFT_OUT)
    return Text.join(": ", (origin, field)) if origin else None


def _test(word: Text, test: Test) -> Text:
    formula, numbers = to_text(test.formula), to_text(test.substituted)
    plain = numbers == formula or isinstance(test.substituted, tree.Boolean)
    shown = formula if plain else f"{formula}  [{numbers}]"
    return Text.same("{w} {f}: {h}").format(w=word, f=shown, h=_HOLDS[test.holds])


def _lines(step: Step, needed: bool) -> Iterator[Text]:
    if step.working and step.working.how:
        yield step.working.how
    yield from (_test(tr("case"), test) for test in step.conditions)
    yield from (_test(tr("limit"), test) for test in step.limits)
    if step.formula is not None and step.substituted is not None:
        forms = dict.fromkeys(map(to_text, (step.formula, step.substituted)))
        if not isinstance(step.formula, tree.Number | tree.String | tree.Boolean):
            yield from (Text.same(f"= {form}") for form in forms)
    if step.native.unit != step.amount.unit and step.native.value is not None:
        yield Text.same("= {v}").format(v=step.native.text)
    for output, value in step.method:
        unit = unit_of(output.kind, step.system)
        said = Text.same(f"{output.symbol} = {format_number(value)} {unit}")
        yield Text.join("  ", (said, output.label))
    yield from (reason.text for reason in step.reasons if needed or reason.status != MISSING_DATA)
    yield from (tr("Note: {n}").format(n=note) for note in step.notes)
