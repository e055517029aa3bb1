"""The Spanish catalogue holds every message that the code uses, with its placeholders."""

import ast
import re
from collections import namedtuple
from string import Formatter

import pytest

import catalogue
from dictamen.base import text
from dictamen.base.errors import Problem
from dictamen.base.text import message, plural, tr

Form = namedtuple("Form", "id string fuzzy spoken")


def placeholders(words):
    try:
        return {name for _, name, _, _ in Formatter().parse(words) if name is not None}
    except ValueError:  # A lone brace, which the message is about.
        return set()


@pytest.fixture(scope="module")
def messages():
    """A message that counts is two: for one thing and for several."""
    found = []
    for entry in catalogue.updated():
        if entry.pluralizable:
            forms = zip(entry.id, entry.string or ("", ""), (1, 2), strict=True)
            found += [Form(en, es, entry.fuzzy, plural_of(entry.id, n)) for en, es, n in forms]
        elif entry.id:
            spoken = tr(entry.id, context=entry.context or "").es
            found.append(Form(entry.id, entry.string, entry.fuzzy, spoken))
    return found


def plural_of(forms, n):
    return text._spanish().ngettext(*forms, n)


def test_every_message_is_translated(messages):
    assert len(messages) > 1000
    assert [message.id for message in messages if not message.string or message.fuzzy] == []


def test_a_translation_has_the_placeholders_of_its_english(messages):
    assert [
        message.id
        for message in messages
        if placeholders(message.id) != placeholders(message.string)
    ] == []


def test_the_program_speaks_what_the_catalogue_says(messages):
    unspoken = [message.id for message in messages if message.spoken != message.string]
    assert unspoken == [], "run `make generated`"


def test_a_count_takes_the_form_of_its_number():
    said = [plural("{n} default used", "{n} defaults used", n) for n in (0, 1, 1200)]
    assert [one.en for one in said] == ["0 defaults used", "1 default used", "1,200 defaults used"]
    assert [one.es for one in said[:2]] == ["0 valores supuestos", "1 valor supuesto"]


def test_a_message_keeps_its_kind_and_arguments_and_has_words_for_each_reader():
    typed, built = text.Text.same("Set {f}."), text.Text.same("Mend {f}.")
    problem = Problem(
        message("afloat", typed, designer=built).format(f="M1"), text.Text.same("Do.")
    )
    assert (problem.kind, problem.arguments) == ("afloat", {"f": "M1"})
    assert (problem.as_reason.en, problem.as_reason.for_designer.en) == ("Set M1. Do", "Mend M1.")
    assert not Problem(typed).as_reason.for_designer


def test_no_message_bypasses_the_catalogue():
    def is_written_out(part):
        worded = isinstance(part, ast.Constant) and re.search("[a-z]", str(part.value))
        return worded or isinstance(part, ast.JoinedStr)

    bypassing = []
    for path in catalogue.PACKAGE.rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_bytes())):
            name = getattr(call.func, "id", "") if isinstance(call, ast.Call) else ""
            paired = name == "Text" and any(map(is_written_out, call.args))
            computed = name in ("tr", "say") and [type(part) for part in call.args] != [
                ast.Constant
            ]
            # `say` and the templates' `t` pass on what they are given.
            if paired or (computed and path.name not in ("common.py", "page_request.py")):
                bypassing.append(f"{path.name}:{call.lineno}")
    assert bypassing == []
