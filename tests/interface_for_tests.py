"""What a program could rely on in release 0.2.0, as flat names. It runs under any later release.

Each function works in the current folder, which `lay_out_inputs` has filled.
"""

import contextlib
import inspect
import io
import json
import re
import shutil
import sys
from pathlib import Path
from unittest import mock
from urllib.parse import parse_qs, urlsplit

import dictamen
from dictamen.base import data
from dictamen.cli import main
from drawings_for_tests import house_dxf
from norms_for_tests import NEW, OLD, as_pdf, as_text, garden_pack
from surface_for_tests import JSON_COMMANDS, json_fields, python_names
from workbench_for_tests import client_of, serving

RELEASED = Path(__file__).parent / "released"
COMMANDS = {
    **{command: [command] for command in JSON_COMMANDS},
    "check a building": ["check building.json --code ntcm-2020"],
    "explain a building": ["explain building.json X00 V_R --code ntcm-2020 --storey 1"],
    "analyse": ["analyse building.json --code ntcm-2020"],
    "batch": ["batch failing.json house.json --code ntcm-2020 -o results"],
    "verify": ["verify failing.result.json house.json --code ntcm-2020"],
    "rules impact": ["rules impact ntcm-2020 merida failing.json house.json"],
    "rules new": ["rules new local --extends garden", "rules copy local 2.1"],
    "rules lint": ["rules lint garden", "rules test garden"],
    "rules attach": ["rules attach garden old.txt", "rules trace garden"],
    "rules revise": ["rules revise garden old.txt new.txt --into later", "rules clear later 3.1"],
    "lab strength": ["lab strength prisms.csv --code ntcm-2020 --property fm"],
    "lab cyclic": ["lab cyclic cyclic.csv --height 2.4m"],
    "lab hysteresis": ["lab hysteresis --wall M-1.94-3.0-53"],
}
HOME_PAGES = (
    "open template.xlsx workbench.css workbench.js busy.js checklist.js office.js rules.js "
    "icon.svg office office-template editor/editor.css"
)
PROJECT_PAGES = (
    "findings grid clauses decisions try compare changes reports review check?check=0&row=0 "
    "clause?key=5.4.2 value?kind=wall&name=V_mR&row=0 project?format=json project?format=xlsx "
    "report?format=md report?format=json report?format=md&detail=summary rules amend "
    "amend?rule=5.4.2-masonry-shear"
)


def lay_out_inputs(folder):
    for source in (RELEASED / "format_1", RELEASED / "0.2.0/inputs", data.EXAMPLES / "lab"):
        shutil.copytree(source, folder, dirs_exist_ok=True)
    garden_pack(folder / "garden")
    house_dxf(folder / "plan.dxf")
    (folder / "old.txt").write_text(as_text(OLD), "utf-8")
    (folder / "new.txt").write_text(as_text(NEW), "utf-8")
    return folder


def printed(command):
    """What a command writes to its standard output."""
    output = io.StringIO()
    with (
        mock.patch.object(sys, "argv", ["dictamen", *command.split(), "--lang", "en"]),
        contextlib.redirect_stdout(output),
        contextlib.suppress(SystemExit),
    ):
        main()
    return output.getvalue()


def fields_printed(name):
    """The JSON fields of one of `COMMANDS`, each after its command's place in the list."""
    documents = (json.loads(printed(f"{command} --json")) for command in COMMANDS[name])
    return {f"{at}{field}" for at, own in enumerate(documents) for field in json_fields(own)}


def public_names():
    """`python_names`, the members of all that the other functions return, and the defaults."""
    result = dictamen.check("house.json", "ntcm-2020", review="house.review.json")
    verification = dictamen.verify("failing.result.json", "house.json", "ntcm-2020")
    returned = {
        "analyse": dictamen.analyse("building.json", "ntcm-2020"),
        "batch": dictamen.batch(["failing.json"], "merida", "filed")[0],
        "calc": dictamen.calc("ntcm-2020", "V_mR", {"H": 250, "L": 400, "t": 12}),
        "changes": dictamen.changes("failing.json", "house.json", "ntcm-2020"),
        "compare": dictamen.compare("failing.json", ["ntcm-2020", "merida"]),
        "impact": dictamen.impact("ntcm-2020", "merida", ["failing.json"])[0],
        "import_drawing": dictamen.import_drawing("plan.dxf", units="m"),
        "import_model": dictamen.import_model("model.e2k"),
        "verify": verification,
        "difference": verification.differences[0],
        "ruling": result.review[0],
        "decision": result.review[0].decision,
        "where": result.checks[0].where,
        "Problem": dictamen.Problem,
    }
    names = python_names()
    for name, instance in returned.items():
        names |= {f"{name}.{member}" for member in dir(instance) if not member.startswith("_")}
    for name in dictamen.__all__:
        if inspect.isfunction(function := getattr(dictamen, name)):
            for argument in inspect.signature(function).parameters.values():
                if argument.default is not argument.empty:
                    names.add(f"{name}({argument.name}={argument.default!r})")
    return names


class _Tour:
    """Notes each address that answers, with its kind of content and its JSON fields."""

    def __init__(self, client):
        self.client = client
        self.names = set()

    def ask(self, method, address, **sent):
        answer = self.client.request(method, address, **sent)
        route = f"{method} {re.sub('[0-9a-f]{16,}|(?<=check=)[0-9]+', 'ID', address)}"
        kind = answer.headers.get("content-type", "").partition(";")[0]
        if answer.status_code < 400:
            self.names.add(f"{route} {kind}")
        if answer.status_code < 400 and kind == "application/json":
            self.names |= {f"{route} {field}" for field in json_fields(answer.json())}
            return answer.json()
        return answer.text


def routes():
    """The addresses of a workbench that answer, as a reviewer's browser asks for them."""
    with serving(Path("desk"), "house.json") as address, client_of(address) as client:
        tour = _Tour(client)
        base = client.get("/").headers["location"].partition("findings")[0]
        _review(tour, base)
        _office(tour)
        _plan(tour)
        _drawing(tour)
        _remedy(tour)
    printed(COMMANDS["rules revise"][0].replace("later", "revised"))
    revised = serving(Path("desk"), "house.json", "--code", "revised")
    with revised as address, client_of(address) as tour.client:
        _norm(tour, base)
    return tour.names


def _review(tour, base):
    target = json.dumps([None, "ntcm-2020", "5.4.2", None, None, None, None])
    decision = {"scope": target, "decision": "observation", "note": "Visto", "name": "Revisor"}
    tour.ask("POST", base + "decide", json=decision)
    manual = json.dumps([None, "ntcm-2020", "1.4", None, None, None, None])
    answers = [{"scopes": json.dumps([manual]), "decision": "accept", "note": "Visto"}]
    tour.ask("POST", base + "decide-all", json={"name": "Revisor", "answers": json.dumps(answers)})
    tour.ask("POST", base + "try", json={})
    tour.ask("POST", "/example?name=starter")
    for page in HOME_PAGES.split():
        tour.ask("GET", f"/{page}")
    for page in PROJECT_PAGES.split():
        tour.ask("GET", base + page)
    limit = {"label": "Espesor", "quantity": "wall.t", "comparison": ">=", "limit": "12 cm"}
    limit |= {"clause": "L.1", "given": "15 cm", "outcome": "pass", "name": "Local"}
    limit["version"] = dictamen.load_code("ntcm-2020").sha256
    tour.ask("POST", base + "amend", json=limit)
    tour.ask("POST", base + "save-amendment", json=limit)


def _remedy(tour):
    opened = tour.ask(
        "POST", "/upload?file=failing.json", content=Path("failing.json").read_bytes()
    )
    base = opened["go"].partition("findings")[0]
    outcomes = dictamen.check("failing.json", "merida").outcomes
    shear = next(at for at, outcome in enumerate(outcomes) if outcome.topic == "shear")
    tour.ask("GET", f"{base}remedy?code=merida&check={shear}&row=0")


def _norm(tour, base):
    tour.ask("POST", f"/attach?file=norma.pdf&project={base.split('/')[2]}", content=as_pdf(NEW))
    tour.ask("GET", base + "norm-page?key=3.1")
    tour.ask("POST", base + "clear?key=3.1")


def _office(tour):
    tour.ask("POST", "/office", json={"name": "Desarrollo Urbano"})
    logo = (RELEASED / "0.2.0/inputs/logo.png").read_bytes()
    tour.ask("POST", "/office-logo?file=logo.png", content=logo)
    tour.ask("GET", "/office-logo")
    template = tour.client.get("/office-template").content
    tour.ask("POST", "/office-template?file=oficio.docx", content=template)


def _plan(tour):
    base = tour.ask("POST", "/plan")["go"].partition("edit")[0]
    revision = re.search(r'"revision": "(\w+)"', tour.ask("GET", base + "edit"))[1]
    plan = {"project": json.loads(Path("building.json").read_bytes()), "underlays": {}}
    revision = tour.ask("POST", f"{base}save?revision={revision}", json=plan)["revision"]
    for page in ("verdict", "missing", "file"):
        tour.ask("GET", f"{base}{page}?revision={revision}")
    sheet = tour.ask("POST", base + "underlay?name=plano.pdf", content=as_pdf(OLD))
    tour.ask("GET", f"{base}underlay?file={sheet['file']}")
    tour.ask("POST", f"{base}page?source={sheet['source']}&page=2")
    tour.ask("POST", base + "copy", json=plan)
    tour.ask("POST", base + "review")


def _drawing(tour):
    opened = tour.ask("POST", "/upload?file=plan.dxf", content=Path("plan.dxf").read_bytes())
    address = urlsplit(opened["go"])
    base = address.path.partition("drawing")[0]
    query = f"?source={parse_qs(address.query)['source'][0]}&name=plan.dxf"
    chosen = {"layers": ["MUROS"], "units": "m"}
    chosen["storeys"] = [{"name": "PB", "region": [-5, -5, 20, 20]}]
    tour.ask("GET", f"{base}drawing{query}")
    tour.ask("POST", f"{base}walls{query}", json=chosen)
    tour.ask("POST", f"{base}import{query}", json=chosen)
