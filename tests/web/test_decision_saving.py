"""A review file loses no decision shown as saved, and takes a list whole or not at all."""

import html
import json
import re

import httpx
import pytest

from dictamen.review.store import read_review
from editor_for_tests import FULL_DISK, KILLED, MOMENTS
from workbench_for_tests import client_of, saved, serving, starter

ROUTES = {"decide": 1, "decide-all": 3}
"""How many decisions each route is sent at once."""

NO_ROOM_FOR_A_LOCK = """
import os
open_file = os.open
def opening(path, *more, **options):
    if str(path).endswith(".lock") and pathlib.Path({flag!r}).with_suffix(".lock").exists():
        raise OSError(errno.ENOSPC, "No space left on device")
    return open_file(path, *more, **options)
os.open = opening
"""


class Reviewer:
    def __init__(self, client, folder):
        self.client, self.folder = client, folder
        self.base = client.get("/").headers["location"].partition("findings")[0]

    def pending(self):
        """What the page still asks, as it would send each thing back."""
        page = self.client.get(self.base + "decisions").raise_for_status().text
        found = re.findall(r'class="question is-open"[^>]*? data-scopes="([^"]*)"', page)
        return [scope for scopes in found for scope in json.loads(html.unescape(scopes))]

    def send(self, route, scopes, note):
        answer = {"decision": "accept", "note": note}
        if route == "decide":
            form = answer | {"scope": scopes[0]}
        else:
            form = {"answers": json.dumps([answer | {"scopes": json.dumps(scopes)}])}
        return self.client.post(self.base + route, json=form | {"name": "Ana"})

    def notes_on_disk(self):
        (path,) = self.folder.glob("*.review.json")
        return [decision.note for decision in read_review(path)]


@pytest.mark.parametrize("moment", MOMENTS)
@pytest.mark.parametrize(("route", "count"), ROUTES.items())
def test_a_server_killed_in_a_save_keeps_what_it_had_answered(tmp_path, route, count, moment):
    filed = saved(starter(), tmp_path / "casa.json")
    with serving(tmp_path, filed, prelude=KILLED) as address, client_of(address) as client:
        reviewer = Reviewer(client, tmp_path)
        asked = reviewer.pending()
        first, second, rest = asked[:count], asked[count : 2 * count], asked[2 * count :]
        assert "saved" in reviewer.send(route, first, "Seen").json()
        with pytest.raises(httpx.TransportError):
            reviewer.send(route, second, moment)

    written = "answering" in moment
    assert reviewer.notes_on_disk() == ["Seen"] * count + [moment] * count * written
    with serving(tmp_path, filed) as address, client_of(address) as reviewer.client:
        assert reviewer.pending() == (rest if written else second + rest)
        # Sent again, it is taken once: the dead server's lock does not stand in its way.
        assert reviewer.send(route, second, moment).status_code == (409 if written else 200)
        assert reviewer.pending() == rest
    assert reviewer.notes_on_disk() == ["Seen"] * count + [moment] * count


@pytest.mark.parametrize(("route", "count"), ROUTES.items())
def test_a_full_disk_refuses_the_decision_and_keeps_the_earlier_ones(tmp_path, route, count):
    flag, desk = tmp_path / "full", tmp_path / "desk"
    prelude = (FULL_DISK + NO_ROOM_FOR_A_LOCK).format(flag=str(flag))
    filed = saved(starter(), tmp_path / "casa.json")
    with serving(desk, filed, prelude=prelude) as address, client_of(address) as client:
        reviewer = Reviewer(client, tmp_path)
        assert reviewer.send(route, reviewer.pending()[:count], "Seen").is_success
        asked = reviewer.pending()

        for full in (flag, flag.with_suffix(".lock")):
            full.touch()
            refusal = reviewer.send(route, asked[:count], "Later")
            assert (refusal.status_code, "No space left on device" in refusal.text) == (422, True)
            assert (reviewer.notes_on_disk(), reviewer.pending()) == (["Seen"] * count, asked)
            assert not list(tmp_path.rglob("*.tmp"))
            full.unlink()

        assert reviewer.send(route, asked[:count], "Later").is_success
        assert reviewer.notes_on_disk() == ["Seen"] * count + ["Later"] * count
