"""Who did what, and when. An event is a kind and its details, and is worded when it is shown."""

import getpass
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from operator import itemgetter
from typing import Any

from dictamen.cases.register import Register


@dataclass(frozen=True, slots=True)
class Person:
    """Whoever acts. Only in an office's server have they an account."""

    name: str
    account: str | None = None
    is_head: bool = True


@dataclass(frozen=True, slots=True)
class Event:
    time: str
    person: str
    account: str | None
    kind: str
    details: Mapping[str, Any]
    joined_case: str = ""
    """The number of the case that it happened in, if that was later joined to this one."""


def this_computers_user() -> Person:
    try:
        return Person(getpass.getuser())
    except (OSError, KeyError, ImportError):  # The system has no name for them.
        return Person("—")


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def local_time(stored: str) -> str:
    """A stored time as this computer's clock shows it, to the minute."""
    return f"{datetime.fromisoformat(stored).astimezone():%Y-%m-%d %H:%M}"


def note(
    register: Register, case_id: int | None, who: Person, kind: str, /, **details: Any
) -> None:
    """Adds to the history of a case, or with None to the office's."""
    register.insert(
        "history",
        case_id=case_id,
        time=now(),
        person=who.name,
        account=who.account,
        kind=kind,
        details=json.dumps(details),
    )


def history_of(register: Register, case_id: int | None) -> list[Event]:
    """Oldest first, with that of each case that was joined to this one."""
    return [event for _, event in sorted(_events(register, case_id, ""), key=itemgetter(0))]


def _events(register: Register, case_id: int | None, number: str) -> Iterator[tuple[int, Event]]:
    for row in register.rows("SELECT * FROM history WHERE case_id IS ?", case_id):
        details = json.loads(row["details"])
        if row["kind"] == "joined":
            yield from _events(register, details["case_id"], details["number"])
        if not (number and row["kind"] == "joined_to"):
            who = row["person"], row["account"]
            yield row["id"], Event(row["time"], *who, row["kind"], details, number)
