"""Follows the guides: runs their commands, makes their edits and expects their output."""

import io
import re
import shlex
import shutil
import sys
from pathlib import Path

import dictamen
from cases_for_tests import PASSWORD, certificate_in
from dictamen.base import data
from drawings_for_tests import house_dxf

DOCS = Path(__file__).parents[2] / "docs"


def run_commands(cli, block, lang):
    for step in block.split("$ dictamen ")[1:]:
        command, *shown = step.splitlines()
        run = cli(*shlex.split(command, comments=True), "--lang", lang)
        assert run.code == int(command.split()[-1] if "#" in command else 0), (
            command,
            run.out,
            run.err,
        )
        for words in (part for line in shown for part in line.split("…")):
            assert " ".join(words.split()) in " ".join(run.out.split()), command


def edit(block):
    head, *lines = block.splitlines()
    file = Path(head.removeprefix("--- "))
    old, new = ("".join(f"{n[1:]}\n" for n in lines if n[0] in signs) for signs in (" -", " +"))
    file.parent.mkdir(exist_ok=True)
    text = file.read_text("utf-8") if old else ""
    assert text.count(old) == 1, block
    file.write_text(text.replace(old, new), "utf-8")


def follow(cli, guide, lang, archive, editions):
    """The two editions are the catalogue's own summaries, as the project ships no norm's text."""
    Path(archive).mkdir()
    shutil.copy(data.EXAMPLES / "merida-b1.json", archive)
    rows = dictamen.load_code("ntcm-2020").catalogue.items()
    headed = {key: row for key, row in rows if not key[-1].islower()}
    text = "".join(f"{key}. {row.title.es}\n\n{row.summary.es}\n\n" for key, row in headed.items())
    Path(editions[0]).write_text(text, "utf-8")
    Path(editions[1]).write_text(text.replace("seis hiladas", "cuatro hiladas", 1), "utf-8")
    for kind, block in re.findall(r"```(\w+)\n(.*?)```", (DOCS / guide).read_text("utf-8"), re.S):
        edit(block) if kind == "diff" else run_commands(cli, block, lang)


def left_to_do(cli, folder):
    changes = cli("rules", "diff", folder, "ntcm-2017", "--json").json["changes"]
    return {change["clause"] for change in changes}


def test_the_guide_leads_to_the_bundled_edition(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(cli, "updating-a-norm.md", "en", "archive", ("old.txt", "new.txt"))
    assert Path("changes.pdf").read_bytes().startswith(b"%PDF")
    assert Path("handbook.docx").read_bytes().startswith(b"PK")
    assert left_to_do(cli, "my-2017") <= {"A.9.3"}


def test_the_spanish_guide_leads_to_its_clause_of_that_edition(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(cli, "actualizar-una-norma.md", "es", "archivo", ("anterior.txt", "nueva.txt"))
    assert Path("cambios.pdf").read_bytes().startswith(b"%PDF")
    assert left_to_do(cli, "mi-2017") == {"4.4", "A.9.3"}


def test_the_reviewers_guide_runs_as_it_is_written(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(data.EXAMPLES, "examples")
    house_dxf("plano.dxf", places=((0, 0), (12, 0)))
    certificate_in(tmp_path)
    monkeypatch.setattr(sys, "stdin", io.StringIO(f"{PASSWORD}\n"))
    # The server's options are checked, and it does not listen.
    served = []
    monkeypatch.setattr("dictamen.web.server.run", lambda *given, **_: served.append(given))
    guide = (DOCS / "guia-del-revisor.md").read_text("utf-8")
    for block in re.findall(r"```console\n(.*?)```", guide, re.S):
        run_commands(cli, block, "es")
    assert [(desk.office, reach.is_encrypted) for desk, _, reach, _ in served] == [(True, True)]
    assert Path("oficio-2.pdf").read_bytes().startswith(b"%PDF")
    assert Path("oficio.docx").read_bytes().startswith(b"PK")
    assert len(dictamen.load_project("casa.json").data["walls"]) == 14


def test_every_link_and_picture_of_the_manual_leads_somewhere():
    def anchors(page):
        headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
        return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}

    broken = []
    for page in (DOCS.parent / "README.md", *DOCS.glob("*.md")):
        for file, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((page.name, file, anchor))
    assert broken == []
