"""`dictamen explain` and `dictamen calc`."""

from typing import TYPE_CHECKING, Annotated

import typer

import dictamen
from dictamen.cli.common import (
    EXIT,
    CodeArgument,
    CodeOption,
    JsonOption,
    LangOption,
    ProjectArgument,
    language,
    pairs,
    say,
)
from dictamen.cli.output import progress_bar, show, show_json

if TYPE_CHECKING:
    from dictamen.evaluate.derive import Explanation

commands = typer.Typer()

Name = Annotated[str, typer.Argument(help=say("A value, such as V_R."))]


def _show(explanation: "Explanation") -> None:
    from dictamen.report.tree import explanation_tree

    show(explanation_tree(explanation, language()))


@commands.command(
    help=say("Show the tree from a value down to its inputs, each step with its clause.")
)
def explain(
    project: ProjectArgument,
    element: Annotated[str, typer.Argument(help=say("An id, or 'project'."))],
    name: Name,
    code: CodeOption,
    storey: Annotated[str | None, typer.Option(help=say("One storey."))] = None,
    case: Annotated[str | None, typer.Option(help=say("One load case."))] = None,
    pier: Annotated[
        int | None, typer.Option(help=say("One pier, by its number from the wall's first end."))
    ] = None,
    json: JsonOption = False,
    lang: LangOption = None,
) -> None:
    from dictamen.evaluate.explain import explain_value
    from dictamen.report.movement import remedies_view
    from dictamen.review.remedy import failures_through, find_remedies, remedies_to_dicts

    with progress_bar(say("Checking")):
        result = dictamen.check(project, code)
        explanations = explain_value(result, element, name, storey, case, pier)
        steps = [explanation.step for explanation in explanations]
        remedies = find_remedies(result, failures_through(result, steps))
    if json:
        trees = [explanation.to_dict() for explanation in explanations]
        show_json({"explanations": trees, "remedies": remedies_to_dicts(remedies)})
        return
    for explanation in explanations:
        _show(explanation)
    show(*remedies_view(remedies, language()))


@commands.command(
    help=say("Compute one value of a code, with no project. Exits 3 if it has no value.")
)
def calc(
    code: CodeArgument,
    name: Name,
    given: Annotated[
        list[str] | None, typer.Argument(metavar="SYMBOL=VALUE...", help="H=250 L=4m P=6t")
    ] = None,
    units: Annotated[str | None, typer.Option(help="mks | si")] = None,
    element: Annotated[
        str | None,
        typer.Option(help=say("The element kind, such as wall.")),
    ] = None,
    json: JsonOption = False,
    lang: LangOption = None,
) -> None:
    explanation = dictamen.calc(code, name, pairs(given), units=units, element=element)
    if json:
        show_json(explanation.to_dict())
    else:
        _show(explanation)
    raise typer.Exit(EXIT["incomplete" if explanation.value is None else "pass"])
