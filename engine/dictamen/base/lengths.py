"""Lengths in a message, which a page that is drawn in metres can restate in metres."""

from typing import Self

from dictamen.base.text import Text, format_number


class Lengths(str):
    """A length or a point as a message prints it, with its numbers in the project's units."""

    numbers: tuple[float, ...]

    def __new__(cls, *numbers: float) -> Self:
        printed = super().__new__(cls, _printed(numbers))
        printed.numbers = numbers
        return printed

    def __getnewargs__(self) -> tuple[float, ...]:  # type: ignore[override]
        return self.numbers

    def in_metres(self, metre: float) -> str:
        """`metre` is a metre in the project's units. A point is written as the editor takes it."""
        shown = [f"{round(number / metre, 3) + 0.0:g}" for number in self.numbers]
        if len(shown) == 1:
            return f"{shown[0]} m"
        return f"({'; '.join(shown)}) m"


def _printed(numbers: tuple[float, ...]) -> str:
    if len(numbers) == 1:
        return format_number(numbers[0])
    x, y = (format_number(round(number, 1) + 0.0, grouped=False) for number in numbers)
    return f"({x}, {y})"


def in_metres(said: Text, metre: float) -> Text:
    """A `message` with the `Lengths` among its arguments in metres. Any other text is unchanged."""
    if said.meaning is None or not said.arguments:
        return said
    arguments = dict(said.arguments)
    for name, argument in arguments.items():
        if isinstance(argument, Lengths):
            arguments[name] = argument.in_metres(metre)
        elif isinstance(argument, Text):
            arguments[name] = in_metres(argument, metre)
    return said.meaning.words.format(**arguments)
