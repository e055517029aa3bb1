"""The numbers of an office's letters: one series for each year, which only goes forward."""

import datetime

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.base.words import tidy
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register

LOCK = "letters"
"""Held from reading the next folio until it is taken, and by whatever else moves the series."""

_PREFIX = "folio prefix"
_LONGEST_PREFIX = 40
_MOST_DIGITS = 7


def prefix_of(register: Register) -> str:
    """What the office writes before the number, such as `DDU/`."""
    return register.setting(_PREFIX)


def next_number(register: Register, year: int) -> int:
    return register.counter(f"folio {year}") + 1


def folio_of(register: Register, number: int, year: int) -> str:
    return f"{prefix_of(register)}{number:04}/{year}"


def take(register: Register, number: int, year: int) -> None:
    register.advance(f"folio {year}", number)


def set_series(register: Register, prefix: str, typed_number: str, who: Person) -> None:
    """For an office that already numbers its letters, or has issued some that a backup lacks."""
    year, prefix, typed_number = datetime.date.today().year, tidy(prefix), typed_number.strip()
    if len(prefix) > _LONGEST_PREFIX or prefix[-1:].isdigit() or not prefix.isprintable():
        cause = tr("A prefix has at most {n} characters, and does not end in a digit.")
        raise InputError(Problem(cause.format(n=_LONGEST_PREFIX)))
    with register.lock(LOCK), register.writing():
        least = next_number(register, year)
        is_number = typed_number.isdecimal() and len(typed_number) <= _MOST_DIGITS
        if not is_number or int(typed_number) < least:
            cause = tr("The next number is at least {n}, since no folio may be given twice.")
            raise InputError(Problem(cause.format(n=least)))
        register.keep_setting(_PREFIX, prefix)
        take(register, int(typed_number) - 1, year)
        note(register, None, who, "folios", folio=folio_of(register, int(typed_number), year))
