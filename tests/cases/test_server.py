"""The register through a real server: its workers, its plans, and commands run beside it."""

import json
import os
import re
import signal
from concurrent.futures import ThreadPoolExecutor

import pytest

from cases_for_tests import (
    ADMIXTURES,
    OVERLOAD,
    case_link,
    house,
    issue_link,
    link_in,
    send_decision,
    upload,
)
from drawings_for_tests import house_dxf
from editor_for_tests import OpenDraft
from workbench_for_tests import client_of, saved, serving

TELLING_WORKERS = """
import pathlib
from dictamen.web import workers
submit = workers.Workers._submit
def telling(self, *job):
    future = submit(self, *job)
    pathlib.Path({file!r}).write_text(" ".join(map(str, self._pool._processes)))
    return future
workers.Workers._submit = telling
"""
"""A server's prelude. It writes the ids of its workers in a file."""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desk")


@pytest.fixture(scope="module")
def client(folder):
    prelude = TELLING_WORKERS.format(file=str(folder / "workers"))
    with serving(folder, prelude=prelude) as address, client_of(address) as client:
        yield client


def verdict(client, base):
    return re.search(r'class="verdict (\w+)"', client.get(base + "findings").text)[1]


def test_an_upload_of_the_same_name_takes_no_decision_until_a_person_joins_it(client):
    first = upload(client, house("Homónima"))
    send_decision(client, first, ADMIXTURES, "reject", "Nota privada").raise_for_status()
    second = upload(client, house("Homónima"))
    page = client.get(second + "decisions")
    assert "Nota privada" not in page.text and "Rejections: 1" in page.text
    assert (verdict(client, first), verdict(client, second)) == ("fail", "pass")
    client.post(link_in(page, r"/case/\w+/join")).raise_for_status()
    assert verdict(client, second) == "fail"
    number = re.search('id="case">(.*?)<', client.get(first + "findings").text)[1]
    assert number in client.get(second + "report?format=html").text
    assert "a later submission" in client.get(first + "findings").text
    assert client.post("/upload?file=a.json&case=gone", json=house()).status_code == 404


def test_a_letter_sent_twice_is_issued_once_and_stays_as_it_was(client):
    base = upload(client, house("Dos clics"))
    with ThreadPoolExecutor(2) as pool:
        answers = list(pool.map(client.post, [issue_link(client, base)] * 2))
    assert sorted(answer.status_code for answer in answers) == [200, 409]
    letter = case_link(client, base) + "letter?at=0&format=pdf"
    issued = client.get(letter).content
    stale = issue_link(client, base)
    send_decision(client, base, ADMIXTURES, "reject")
    assert client.post(stale).status_code == 409
    assert client.get(letter).content == issued and issued.startswith(b"%PDF")


def test_a_report_is_written_in_a_worker_and_a_dead_worker_is_replaced(client, folder):
    base = upload(client, house("Con tanteo"))
    trial = link_in(client.post(base + "try", json={"thickness": "9"}), r"/p/t\w+/").split("/")[2]
    assert client.get(f"/p/{trial}/report?format=json").json()["verdict"] == "fail"
    for worker in (folder / "workers").read_text().split():
        os.kill(int(worker), signal.SIGTERM)
    assert client.get(base + "findings").is_success
    # The first may be sent before the server knows of the loss, and is then refused in words.
    answers = [client.get(base + "report?format=json") for _ in range(2)]
    assert answers[0].status_code in (200, 422)
    assert answers[1].json()["verdict"] == "pass"


def test_a_resubmission_may_be_a_drawing(client, tmp_path):
    base = upload(client, house("Dibujada", OVERLOAD))
    send_decision(client, base, ADMIXTURES, "reject")
    case = case_link(client, base)
    house_dxf(tmp_path / "plano.dxf")
    drawing = (tmp_path / "plano.dxf").read_bytes()
    sent = client.post(f"/upload?file=plano.dxf&case={case.split('/')[2]}", content=drawing)
    chosen = {"layers": ["MUROS"], "units": "m"}
    chosen["storeys"] = [{"name": "PB", "region": [-5, -5, 20, 20]}]
    made = client.post(sent.json()["go"].replace("/drawing?", "/import?"), json=chosen)
    draft = OpenDraft(client, made.raise_for_status().json()["go"])
    second = client.post(draft.base + "review").json()["go"].partition("findings")[0]
    assert case_link(client, second) == case
    assert len(client.get(second + "review").json()["decisions"]) == 1
    assert client.get(case + "received?at=1&file=plano.dxf").content == drawing
    assert draft.base in client.get(case + "file").text


def test_commands_add_back_up_and_restore_while_the_server_runs(client, folder, cli, tmp_path):
    def cases(*words):
        assert cli("cases", *words, "--folder", folder).code == 0

    kept = upload(client, house("Respaldada"))
    cases("backup", tmp_path / "respaldo.zip")
    cases("add", saved(house("Por comando"), tmp_path / "a.json"), "--code", "merida")
    assert "Por comando" in client.get("/?q=comando").text
    lost = upload(client, house("Posterior"))
    send_decision(client, kept, ADMIXTURES, "reject")
    cases("restore", tmp_path / "respaldo.zip")
    assert verdict(client, kept) == "pass"
    assert client.get(lost + "findings").status_code == 404
    assert send_decision(client, kept, ADMIXTURES, "reject").is_success


def test_a_project_of_the_command_line_is_filed_with_its_decisions(tmp_path):
    filed = saved(house(), tmp_path / "casa.json")
    with serving(tmp_path / "desk", filed) as address, client_of(address) as client:
        base = client.get("/").headers["location"].partition("findings")[0]
        send_decision(client, base, ADMIXTURES, "reject")
        assert "no cases yet" in client.get("/open").text
        case = client.post(base + "register").json()["go"].partition("findings")[0]
        assert verdict(client, case) == "fail"
    assert len(json.loads((tmp_path / "casa.review.json").read_bytes())["decisions"]) == 1
