"""The workbench's server: its guards, its files, and every page of every example."""

import html
import json
import re
import socket
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import dictamen
from dictamen.base import data
from dictamen.review.store import read_review
from dictamen.web.app import UPLOAD_MB
from workbench_for_tests import client_of, saved, serving, starter

VIEWS = ("findings", "grid", "clauses", "decisions", "try", "compare", "changes", "reports")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("server") / "desk"


@pytest.fixture(scope="module")
def client(folder):
    with serving(folder) as address, client_of(address) as client:
        yield client


def opened(client, project):
    """The address under which the project's views are."""
    answer = client.post("/upload?file=casa.json", json=project)
    return answer.json()["go"].partition("findings")[0]


def links(page, view, after="<"):
    found = re.findall(
        rf'(?:href|data-load)="(/p/\w+/{view}\?[^"]*)"', page.text.partition(after)[2]
    )
    return list(dict.fromkeys(map(html.unescape, found)))


def decision(client, link, kind="accept", note="Seen"):
    scope = re.search(r'name="scope">\s*<option value="([^"]*)"', client.get(link).text)[1]
    return {"scope": html.unescape(scope), "decision": kind, "note": note, "name": "Ana"}


def pending(client, base):
    page = client.get(base + "decisions").text
    asked = re.findall(r'<li class="question is-(?:open|stale)".*?href="([^"]+)"', page, re.S)
    return [html.unescape(link) for link in asked]


@pytest.mark.parametrize("example", sorted(path.stem for path in data.EXAMPLES.glob("*.json")))
def test_every_view_of_an_example_opens_down_to_the_inputs(client, example):
    base, _, query = (
        client.post(f"/example?name={example}&lang=es").json()["go"].partition("findings")
    )
    pages = {view: client.get(base + view + query).raise_for_status() for view in VIEWS}
    asked = [link for page in pages.values() for link in links(page, "check")[:4]]
    asked += links(pages["clauses"], "clause")[::40]
    seen = set(asked)
    while asked:
        page = client.get(asked.pop()).raise_for_status()
        deeper = [link for link in links(page, "(?:value|remedy)")[:3] if link not in seen]
        seen.update(deeper)
        asked += deeper
    assert any("/value?" in address for address in seen)


def test_a_foreign_host_is_refused(client):
    port = client.base_url.port
    assert client.base_url.host == "127.0.0.1"
    assert client.get("/", headers={"Host": f"localhost:{port}"}).status_code == 200
    for host in ("other.test", f"other.test:{port}", f"localhost.other.test:{port}"):
        assert client.get("/", headers={"Host": host}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.test"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Origin": ""},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"},
    ],
)
def test_a_write_from_another_site_is_refused(client, headers):
    answer = client.post("/upload?file=a.json", json=starter("Ajeno"), headers=headers)
    assert answer.status_code == 403
    assert "Ajeno" not in client.get("/").text


def test_pages_allow_only_their_own_script(client):
    policy = client.get("/").headers["content-security-policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy


def test_an_upload_is_limited_even_with_no_stated_length(client):
    answer = client.post(
        "/upload?file=a.json", content=(b" " * 2**20 for _ in range(UPLOAD_MB + 1))
    )
    assert (answer.status_code, "64 MB" in answer.text) == (413, True)


def test_no_request_names_a_path(client, folder):
    private = saved(starter("Privado"), folder.parent / "private.json")
    base, pack = opened(client, starter()), data.RULES / "merida"
    for answer in (
        client.get("/..%2Fprivate.json"),
        client.get("/p/..%2Fprivate.json/findings"),
        client.get("/p/*/findings"),
        client.get("/base.html.j2"),
        client.get(base + "findings", params={"code": str(pack)}),
        client.get(base + "compare", params={"other": str(pack)}),
        client.get(base + "changes", params={"old": str(private)}),
        client.get(base + "project", params={"format": "/../x.json"}),
        client.post("/example", params={"name": str(private.with_suffix(""))}),
    ):
        assert answer.status_code == 404, answer.url
    client.post("/upload?file=../../out.json", json=starter("../../out")).raise_for_status()
    assert {entry.name for entry in folder.parent.iterdir()} == {"desk", "private.json"}


def test_a_malformed_request_is_refused_without_a_fault(client):
    base = opened(client, starter())
    for query in ("check?check=-1", "check?row=99999", "value?name=x", "grid?start=²", "remedy"):
        assert client.get(base + query).status_code == 404
    for body in (b"", b"[]", b'{"scope": 1}', b'{"scope": "[1]"}', rb'{"note": "\ud800"}'):
        assert client.post(base + "decide", content=body).status_code == 404
    assert client.post(base + "try", json={"id": "M9"}).status_code == 404
    assert client.get(base + "findings?stage=later").status_code == 422


def test_a_computed_failure_cannot_be_accepted(client):
    base = opened(client, starter("Falla", shear=20_000))
    failure = links(client.get(base + "findings"), "check")[0]
    answer = client.post(base + "decide", json=decision(client, failure))
    assert (answer.status_code, "nothing to decide" in answer.text) == (422, True)
    assert client.get(base + "report?format=json").json()["verdict"] == "fail"


def test_a_rejection_leaves_the_list_and_leads_to_where_it_is_corrected(client):
    base = opened(client, starter("Rechazada"))
    first, *rest = pending(client, base)
    client.post(base + "decide", json=decision(client, first, "reject")).raise_for_status()
    assert pending(client, base) == rest
    assert links(client.get(base + "findings"), "check") == [first]


def test_a_resubmission_shows_its_standing_rejections_and_its_choices_in_words(client):
    old, new = starter("Reingresada"), starter("Reingresada")
    new["walls"][0] |= {"support": "free_top", "outdoors": False}
    base = opened(client, old)
    client.post(base + "decide", json=decision(client, pending(client, base)[1], "reject", "Falta"))
    sent = client.post(f"/upload?file=casa.json&lang=es&old={base.split('/')[2]}", json=new)
    page = client.get(sent.json()["go"]).text
    assert "Rechazos vigentes (1)" in page
    assert "<td>sí</td><td><b>no</b>" in page
    assert "<td>extremo</td>" in page
    assert "free_top" not in page


def test_a_trial_changes_the_masonry_and_the_ties_of_a_wall(client):
    base = opened(client, starter("Tanteada"))
    boxes = re.findall(r'<input name="([^"]+)"', client.get(base + "try").text)
    typed = {"masonry.0.fm": "30", "ties.0.bars": "4#4", "ties.1.depth": "0.2 m"}
    assert set(typed) <= set(boxes)
    (link, _) = links(client.post(base + "try", json=typed), "project")
    wanted = starter("Tanteada")
    wanted["masonry"][0]["fm"], wanted["ties"][0]["bars"], wanted["ties"][1]["depth"] = (
        30,
        "4#4",
        20,
    )
    for url, project in ((link, wanted), (base + "project?format=json", starter("Tanteada"))):
        got = dictamen.load_project(client.get(url).json())
        assert got.data == dictamen.load_project(project).data


def test_a_trial_takes_no_decision(client):
    base = opened(client, starter("Tanteo"))
    sent = decision(client, pending(client, base)[0])
    trial = links(client.post(base + "try", json={"length": "333"}), "try")[0].partition("try")[0]
    assert client.post(trial + "decide", json=sent).status_code == 422


def test_decisions_sent_at_once_are_all_kept(client):
    base = opened(client, starter("A la vez"))
    sent = [decision(client, link, note=link) for link in pending(client, base)[:8]]
    with ThreadPoolExecutor(8) as pool:
        list(
            pool.map(
                lambda decision: client.post(base + "decide", json=decision).raise_for_status(),
                sent,
            )
        )
    kept = client.get(base + "review").json()["decisions"]
    assert sorted(decision["note"] for decision in kept) == sorted(
        decision["note"] for decision in sent
    )


def test_a_compared_ratio_opens_its_working_under_its_own_code(client):
    base = client.post("/example?name=merida-b1").json()["go"].partition("findings")[0]
    page = client.get(base + "compare?code=ntcm-2020&other=merida")
    panels = [client.get(link).text for link in links(page, "check")]
    # The shear of the thesis's example B.1 is resisted with 0.7 x 5,501.6 kgf.
    assert any("Mérida" in panel and "§4.4.1" in panel and "3,851.1" in panel for panel in panels)
    assert any("NTCM 2020" in panel and "§5.4.1" in panel for panel in panels)


def test_every_report_downloads(client):
    base = opened(client, starter())
    starts = {"html": b"<!doctype", "docx": b"PK", "xlsx": b"PK", "md": b"", "pdf": b"%PDF"}
    for name, start in starts.items():
        for query in ("detail=summary", "other=merida"):
            answer = client.get(f"{base}report?format={name}&{query}")
            assert answer.content.startswith(start)
            assert answer.headers["content-disposition"].endswith(f'.{name}"')


def test_the_findings_download_as_a_drawing(client):
    base = opened(client, json.loads((data.EXAMPLES / "merida-plans.json").read_bytes()))
    (link,) = (url for url in links(client.get(base + "reports"), "report") if "dxf" in url)
    assert b"DICTAMEN-PB-" in client.get(link).content


def test_the_grid_and_the_clauses_keep_to_a_storey(client):
    project = json.loads((data.EXAMPLES / "mexico-city-building.json").read_bytes())
    weak = project["walls"][0]
    weak["loads"][0]["Vu"] = 1e7
    base, top = opened(client, project), project["walls"][-1]["storey"]
    rows = client.get(base + "grid", params={"storey": top}).text.count('scope="row"')
    assert rows == sum(wall["storey"] == top for wall in project["walls"])
    for storey, fails in ((weak["storey"], True), (top, False)):
        listed = client.get(base + "clauses", params={"storey": storey, "status": "fail"})
        assert bool(links(listed, "clause")) == fails


_DIE_IN_THE_SECOND_WRITE = """
import os, pathlib
write, calls = pathlib.Path.write_bytes, []
def dying(path, content):
    if ".review" in path.name and (calls.append(path) or len(calls) == 2):
        write(path, content[: len(content) // 2])
        os._exit(9)
    return write(path, content)
pathlib.Path.write_bytes = dying
"""


def test_a_server_that_dies_in_mid_write_loses_no_saved_decision(tmp_path):
    filed, review = saved(starter(), tmp_path / "casa.json"), tmp_path / "casa.review.json"
    dying = serving(tmp_path / "desk", filed, prelude=_DIE_IN_THE_SECOND_WRITE)
    with dying as address, client_of(address) as client:
        base = client.get("/").headers["location"].partition("findings")[0]
        first, second = (decision(client, target, "reject") for target in pending(client, base)[:2])
        client.post(base + "decide", json=first).raise_for_status()
        with pytest.raises(httpx.TransportError):
            client.post(base + "decide", json=second)
    assert len(read_review(review)) == 1
    assert dictamen.check(filed, "ntcm-2020", review=review).verdict == "fail"
    with serving(tmp_path / "desk", filed) as address, client_of(address) as client:
        client.post(base + "decide", json=second).raise_for_status()
        assert len(read_review(review)) == 2

        review.write_text("{", "utf-8")
        for answer in (client.get(base + "findings"), client.post(base + "decide", json=first)):
            assert (answer.status_code, review.name in answer.text) == (422, True)
        assert review.read_text("utf-8") == "{"


def test_a_resubmitted_file_goes_on_with_an_earlier_review(client, cli, tmp_path):
    base = opened(client, starter("Antes"))
    client.post(base + "decide", json=decision(client, pending(client, base)[0], "reject"))
    review = saved(client.get(base + "review").json(), tmp_path / "a.review.json")
    filed = saved(starter(), tmp_path / "b.json")
    with serving(tmp_path, filed, "--review", review) as address, client_of(address) as later:
        assert "1 rejected" in later.get("/", follow_redirects=True).text
    assert cli("serve", filed, "--review", tmp_path / "mistyped.json").code == 2
    assert cli("serve", "--review", review).code == 2


def test_decisions_that_are_kept_elsewhere_are_pointed_out(client, folder, tmp_path):
    project = starter("Dos caminos")
    with serving(folder, saved(project, tmp_path / "a.json")) as address, client_of(address) as own:
        base = own.get("/").headers["location"].partition("findings")[0]
        own.post(base + "decide", json=decision(own, pending(own, base)[0], "reject"))
        assert "--review" not in own.get(base + "findings").text
        case = opened(client, project)
        assert f'--review "{tmp_path / "a.review.json"}"' in client.get(case + "findings").text
        client.post(case + "decide", json=decision(client, pending(client, case)[1], "reject"))
        assert "Rejections: 1" in own.get(base + "findings").text


def test_a_file_that_is_saved_while_it_is_open_is_pointed_out(tmp_path):
    filed = saved(starter(), tmp_path / "casa.json")
    with serving(tmp_path / "desk", filed) as address, client_of(address) as client:
        page = client.get("/", follow_redirects=True)
        assert "has changed" not in page.text
        saved(starter(shear=20_000), filed)
        assert "has changed" in client.get(page.url).text
        again = client.get("/", follow_redirects=True).text
        assert "has changed" not in again
        assert 'class="verdict fail"' in again


def test_a_port_that_is_taken_is_bad_input(cli, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = cli("serve", "--port", taken.getsockname()[1], "--no-browser", "--folder", tmp_path)
    assert (run.code, "--port 0" in run.err) == (2, True)
