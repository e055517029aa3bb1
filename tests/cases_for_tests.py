"""Projects with a permit, and what a reviewer does to a case."""

import html
import json
import re
import subprocess

import dictamen
from browser_for_tests import program
from dictamen.cases.accounts import add_account
from dictamen.cases.case import case_with_id
from dictamen.cases.decisions import record_decisions
from dictamen.cases.history import Person
from dictamen.cases.reviewed import review_case
from dictamen.cases.submissions import ReceivedFile, receive
from dictamen.evaluate.rulings import Target
from dictamen.review.decide import decide
from workbench_for_tests import starter

CODE = "ntcm-2020"
OVERLOAD = 20_000
"""A shear that the starter's first wall fails."""
ADMIXTURES, UNITS = Target(CODE, "2.6"), Target(CODE, "1.4")
"""Two manual clauses."""
ANA = Person("Ana Pech")
PASSWORD = "una clave de prueba"


def house(name="Casa", shear=None, **permit):
    return starter(name, shear) | ({"permit": permit} if permit else {})


def file_in(register, project, into=None, code=CODE):
    """Returns the case that it went to."""
    pack, file = dictamen.load_code(code), ReceivedFile("casa.json", json.dumps(project).encode())
    stored = receive(register, file, file.project(pack.fields), pack, ANA, into)
    return case_with_id(register, stored.case_id)


def reviewed(register, case, code=CODE):
    return review_case(register, case_with_id(register, case.id), dictamen.load_code(code))


def rule_on(register, case, target, answer, note="Visto en E-01", replaces=None):
    decision = decide(reviewed(register, case).result, target, answer, note, ANA.name)
    record_decisions(register, case.id, [(decision, replaces)], ANA)
    return decision


def two_accounts(register):
    add_account(register, "ana", "Ana Pech", PASSWORD, ANA, is_head=True)
    add_account(register, "luis", "Luis Canul", PASSWORD, ANA, is_head=False)


def certificate_in(folder):
    """Makes one for 127.0.0.1, and returns its file and its key's."""
    certificate, key = folder / "oficina.pem", folder / "oficina.key"
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=x -addext subjectAltName=IP:127.0.0.1"
    command = [program("openssl"), *request.split(), "-keyout", key, "-out", certificate]
    subprocess.run(command, check=True, capture_output=True)
    return certificate, key


def log_in(client, login, password=PASSWORD):
    return client.post("/login", json={"login": login, "password": password})


def upload(client, project, **query):
    """The address under which the submission's views are."""
    answer = client.post("/upload", params={"file": "casa.json", **query}, json=project)
    return re.match(r"/p/\w+/", answer.raise_for_status().json()["go"])[0]


def send_decision(client, base, target, answer, note="Visto en E-01", **more):
    scope = json.dumps([None, target.code, target.clause, None, None, None, None])
    form = {"scope": scope, "decision": answer, "note": note, "name": "Ana"}
    return client.post(base + "decide", json=form | more)


def link_in(page, pattern):
    """The first address of a page that matches."""
    return html.unescape(re.search(rf'"({pattern}[^"]*)"', page.raise_for_status().text)[1])


def issue_link(client, base):
    return link_in(client.get(base + "reports"), r"/p/\w+/issue")


def case_link(client, base):
    """The address under which the views of a submission's case are."""
    return link_in(client.get(base + "findings"), r"/case/\w+/file").partition("file")[0]
