"""An office's server on loopback: a search as the register grows, and pages under load."""

import json
import random
import statistics
import tempfile
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

import httpx

from benchmarks.measure import Ratio, best_times, require_same
from dictamen.base import data
from dictamen.cases.accounts import add_account
from dictamen.cases.case import STATES, open_case, update
from dictamen.cases.history import Person
from dictamen.cases.register import Register
from tests.workbench_for_tests import client_of, serving

PASSWORD = "only for this benchmark"
HEAD = Person("Benchmark")
GIVEN = "José María Luis Ana Jesús Inés Raúl Sofía Andrés Mónica"
FAMILY = "Pérez Núñez Canché Pech López García Chí Martínez Dzul Gómez Ávila Uc Sánchez Tún Díaz"
WORKS = ("Casa habitación", "Ampliación", "Vivienda dúplex", "Residencial", "Barda perimetral")
SEARCHES = (
    "q=casa",
    "q=nunez",
    "q=maria perez",
    "q=2026/0137",
    "q=res",
    "q=nadie",
    "q=pech&state=awaiting",
    "reviewer=Revisor 3&deadline=overdue",
    "q=casa&deadline=week",
)
PAGES = ("findings", "grid", "clauses", "decisions", "reports")
PAUSE_SECONDS = (0.5, 1.5)
"""Between one reviewer's pages: far quicker than anyone reads them."""
IDLE_PAUSE_SECONDS = 0.2


def _fill(folder: Path, count: int, reviewers: int) -> None:
    chance, register = random.Random(1), Register(folder)

    def somebody() -> str:
        return " ".join((chance.choice(GIVEN.split()), *chance.sample(FAMILY.split(), 2)))

    with register.writing():
        for number in range(count):
            permit = {
                "number": f"{2026 - number // 5000}/{number % 5000:04}",
                "name": f"{chance.choice(WORKS)} {chance.choice(FAMILY.split())}",
                "owner": somebody(),
                "designer": somebody(),
                "site": f"Calle {chance.randrange(130)} núm. {chance.randrange(900)}",
            }
            update(
                register,
                open_case(register, permit, "ntcm-2020", HEAD),
                reviewer=f"Revisor {chance.randrange(8)}",
                state=chance.choice(list(STATES)),
                deadline=f"{chance.randrange(2020, 2040)}-{chance.randrange(1, 13):02}-15",
            )
    for number in range(reviewers):
        add_account(register, f"r{number}", f"Revisor {number}", PASSWORD, HEAD, is_head=False)
    register.close()


@contextmanager
def _office(cases: int, reviewers: int) -> Iterator[list[httpx.Client]]:
    """A running server, and a browser for each reviewer, logged in."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        _fill(folder, cases, reviewers)
        address = stack.enter_context(serving(folder, "--office"))
        clients = [stack.enter_context(client_of(address)) for _ in range(reviewers)]
        for number, client in enumerate(clients):
            sent = {"login": f"r{number}", "password": PASSWORD}
            client.post("/login", json=sent).raise_for_status()
        yield clients


def run_search(few: int = 500, many: int = 50_000) -> Iterator[Ratio]:
    """The whole first page, by HTTP. The worst of several kinds of search is reported."""
    with _office(few, 1) as (small,), _office(many, 1) as (large,):
        measured = []
        for query in SEARCHES:
            times = best_times(
                lambda query=query: small.get(f"/?{query}").raise_for_status(),
                lambda query=query: large.get(f"/?{query}").raise_for_status(),
                rounds=15,
            )
            measured.append((times[1] / times[0], query, *times))
        require_same("2026/0137" in large.get("/?q=2026/137").text, "the case is not found")
    ratio, query, in_few, in_many = max(measured)
    detail = f"{1000 * in_many:.1f} against {1000 * in_few:.1f} ms, for {query}"
    yield Ratio(f"A search among {many:,} cases, time over {few}", ratio, 3, detail)


def _own_pages(client: httpx.Client, number: int) -> list[str]:
    """Each reviewer has a case of their own: a two-storey house with its plans."""
    project = json.loads((data.EXAMPLES / "merida-plans.json").read_bytes())
    sent = client.post("/upload?file=casa.json", json=project | {"name": f"Casa {number}"})
    base = sent.raise_for_status().json()["go"].partition("findings")[0]
    return [*(base + page for page in PAGES), "/", "/?q=perez"]


def _timed(client: httpx.Client, page: str) -> float:
    start = time.perf_counter()
    client.get(page).raise_for_status()
    return time.perf_counter() - start


def _idle_times(clients: list[httpx.Client], pages: list[list[str]]) -> dict[str, float]:
    """Each page's median, asked alone and after a pause, as it is under load."""
    asked = [(client, page) for client, own in zip(clients, pages, strict=True) for page in own]
    for client, page in asked:
        client.get(page).raise_for_status()
    times: dict[str, list[float]] = {}
    for client, page in asked * 3:
        time.sleep(IDLE_PAUSE_SECONDS)
        times.setdefault(page, []).append(_timed(client, page))
    return {page: statistics.median(own) for page, own in times.items()}


def run_load(reviewers: int = 8, pages_each: int = 40) -> Iterator[Ratio]:
    """Each page's time over its own median when idle, while another reviewer asks for reports."""
    with _office(500, reviewers + 1) as (writer, *clients):
        pages = [_own_pages(client, number) for number, client in enumerate(clients)]
        report = _own_pages(writer, reviewers)[0].replace("findings", "report?format=pdf")
        writer.get(report).raise_for_status()
        idle = _idle_times(clients, pages)
        finished = threading.Event()

        def write_reports() -> int:
            count = 0
            while count < 10_000 and not finished.is_set():
                count += 1
                require_same(writer.get(report).content.startswith(b"%PDF"), "no report")
            return count

        def browse(number: int) -> list[float]:
            chance, ratios = random.Random(number), []
            for page in chance.choices(pages[number], k=pages_each):
                time.sleep(chance.uniform(*PAUSE_SECONDS))
                ratios.append(_timed(clients[number], page) / idle[page])
            return ratios

        with ThreadPoolExecutor(reviewers + 1) as pool:
            reports = pool.submit(write_reports)
            try:
                ratios = [own for listed in pool.map(browse, range(reviewers)) for own in listed]
            finally:
                finished.set()
    name = f"Pages with {reviewers} reviewers and a report being written, 95th percentile over idle"
    usual = 1000 * statistics.median(idle.values())
    detail = f"{len(ratios)} pages, {usual:.0f} ms idle; {reports.result()} reports"
    yield Ratio(name, statistics.quantiles(ratios, n=20)[-1], 3, detail)
